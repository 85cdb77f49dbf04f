import unicodedata

import pytest

from kadaru.sources.load import load_signs


@pytest.fixture(scope="module")
def ugaritic():
    return load_signs(["ugaritic"])


def test_thirty_letters_and_the_word_divider(ugaritic):
    assert [sign.id for sign in ugaritic.signs] == [str(n) for n in range(1, 32)]
    assert [sign.readings[0].kind for sign in ugaritic.signs] == ["letter"] * 30 + ["mark"]


def test_each_sign_has_the_name_of_its_character(ugaritic):
    names = [unicodedata.name(sign.unicode) for sign in ugaritic.signs]
    ours = [sign.name.upper() for sign in ugaritic.signs]
    assert [name.removeprefix("UGARITIC ").removeprefix("LETTER ") for name in names] == ours


def test_no_two_signs_share_a_code(ugaritic):
    assert len({sign.forms[0].code for sign in ugaritic.signs}) == 31


def test_the_credit_says_model_labelled(ugaritic):
    assert "model-labelled" in ugaritic.credits[0].summary
