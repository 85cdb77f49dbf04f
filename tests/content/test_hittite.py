"""The bundled Hittite list is whole, and its facts agree with each other and with Unicode."""

import re
import unicodedata

import pytest

from kadaru import gottstein_code
from kadaru.engine.frequency import known_as
from kadaru.engine.notation.parse import parse
from tests.support import shared

COMPOSED = {"280", "281", "282", "285"}
UNNUMBERED = {"92B", "119B", "313B", "364L"}  # in HZL
WITHOUT_CHARACTER = COMPOSED | {"28", "313B", "364L"}
DATING = ["LI", "AK", "IG", "AL", "AZ", "SAR", "TAR", "URU", "ḪA", "DA", "KI", "DI", "UN", "EN"]
DATING += ["E", "DU", "GI", "Ù", "QA", "TA"]
# Unicode names these after another reading, or after parts that we do not list.
NAMED_OTHERWISE = {
    "18": "DIM TIMES SHE",
    "19": "LUL",
    "29": "SUD2",
    "45": "LAGAB TIMES GUD PLUS GUD",
    "48": "ONE THIRD DISH",
    "50": "HUB2 TIMES UD",
    "70": "SHA6",
    "92": "PIRIG TIMES ZA",
    "93": "PIRIG TIMES UD",
    "94": "PIRIG TIMES KAL",
    "96": "DUN3 GUNU GUNU",
    "102": "UMUM TIMES KASKAL",
    "110": "UD TIMES U PLUS U PLUS U GUNU",
    "111": "AB GUNU",
    "114": "EZEN TIMES BAD",
    "116": "RAB GAM",
    "129": "DU SHESHIG",
    "168": "GUD TIMES KUR",
    "172": "NE SHESHIG",
    "188": "DAG KISIM5 TIMES GUD",
    "189": "DAG KISIM5 TIMES GA",
    "190": "DAG KISIM5 TIMES A PLUS MASH",
    "211": "LAGAR GUNU",
    "219": "MA GUNU",
    "220": "LU3",
    "222": "DUN3 GUNU GUNU",
    "223": "DUN3 GUNU",
    "232": "DAG KISIM5 TIMES LA",
    "239": "IGI GUNU",
    "244": "HA GUNU",
    "248": "PUNCTUATION VERTICAL COLON",
    "258": "GI CROSSING GI",
    "260": "GISH CROSSING GISH",
    "275": "U GUD",
    "276": "AMAR TIMES KUG",
    "279": "NIM TIMES GAN2 TENU",
    "309": "SHUBUR",
    "315": "TE GUNU",
    "347": "FIVE U",
    "368": "THREE DISH",
    "371": "FIVE DISH",
    "372": "SIX DISH",
    "373": "SEVEN DISH",
    "374": "EIGHT DISH",
}


@pytest.fixture(scope="module")
def signs(hittite):
    return {sign.id: sign for sign in hittite.signs}


def spellings(sign):
    values = (value for reading in sign.readings for value in reading.value.split(", "))
    return {sign.name, *sign.aliases, *values}


def as_unicode_spells(value):
    """ŠÀ -> SHA3"""
    letters = unicodedata.normalize("NFKD", value.upper().replace("Š", "SH"))
    index = "2" if "\u0301" in letters else "3" if "\u0300" in letters else ""
    return re.sub("[^A-Z0-9]", "", letters) + index


def unicode_words(sign):
    words = " ".join(map(unicodedata.name, sign.unicode)).split()
    return [word for word in words if word not in ("CUNEIFORM", "NUMERIC", "SIGN")]


def test_every_number_from_1_to_375_has_a_name_a_form_and_a_reading(hittite):
    ids = [sign.id for sign in hittite.signs]
    assert [id for id in ids if id not in UNNUMBERED] == [str(n) for n in range(1, 376)]
    assert set(ids) >= UNNUMBERED
    assert [s.id for s in hittite.signs if s.name == s.id or not (s.forms and s.readings)] == []


def test_every_picture_has_a_form(signs):
    pictures = [path.stem for path in shared("ullikummi/glyphs").glob("*.png")]
    encoded = {
        f"{int(sign.id):03}{form.source.removeprefix('Ullikummi ').lower()}"
        for sign in signs.values()
        for form in sign.forms
        if form.source.startswith("Ullikummi")
    }
    assert len(pictures) == 490
    assert set(pictures) - encoded == set()


def test_just_the_signs_without_a_picture_are_composed(signs):
    for sign in signs.values():
        for form in sign.forms:
            composed = sign.id in COMPOSED
            assert ("composed" in form.tags) == composed, sign.id
            source = "composed after Ullikummi A" if composed else "Ullikummi [ABC]|after Stelzer"
            assert re.fullmatch(source, form.source), sign.id


def test_no_sign_has_one_form_twice(signs):
    trees = {sign.id: [parse(form.code) for form in sign.forms] for sign in signs.values()}
    assert [number for number, own in trees.items() if len(set(own)) < len(own)] == []


@pytest.mark.parametrize("name", DATING)
def test_the_signs_that_date_a_tablet_have_an_old_and_a_new_form(signs, name):
    (sign,) = (sign for sign in signs.values() if sign.name == name)
    assert {"old", "new"} <= {tag for form in sign.forms for tag in form.tags}


def test_characters_are_cuneiform_and_few_signs_lack_one(signs):
    assert {sign.id for sign in signs.values() if not sign.unicode} == WITHOUT_CHARACTER
    names = [unicodedata.name(char) for sign in signs.values() for char in sign.unicode]
    assert [name for name in names if not name.startswith("CUNEIFORM ")] == []


def test_unicode_names_a_character_after_a_reading_or_the_parts_of_its_sign(signs):
    def own(sign):
        return {as_unicode_spells(value) for value in spellings(sign)}

    def names_of(part):
        names = {as_unicode_spells(part)}
        for sign in signs.values():
            if {part, part.lower()} & spellings(sign):
                names |= own(sign) | set(unicode_words(sign))
        return names

    def agrees(sign):
        words = set(unicode_words(sign))
        parts = re.findall(r"[^×.+&() ]+", " ".join(sign.makeup))
        return own(sign) & words or (parts and all(words & names_of(part) for part in parts))

    others = {
        sign.id: " ".join(unicode_words(sign))
        for sign in signs.values()
        if sign.unicode and not agrees(sign)
    }
    assert others == NAMED_OTHERWISE


def test_mzl_numbers_are_in_borgers_range_and_only_combinations_lack_one(signs):
    for sign in signs.values():
        numbers = dict(sign.numbers).get("MZL")
        assert sign.makeup or numbers or sign.id in UNNUMBERED, sign.id
        assert not numbers or all(1 <= int(n) <= 907 for n in numbers.split(", ")), sign.id


def test_numerals_determinatives_and_the_gloss_wedge_are_there(signs):
    def values(kind):
        return {r.value for sign in signs.values() for r in sign.readings if r.kind == kind}

    assert values("numeral") >= {str(n) for n in (*range(1, 12), 20, 30, 40, 50, 60, 100, 1000)}
    assert values("determinative") >= {"d", "m", "f", "LÚ", "GIŠ", "URU", "KUR", "NA₄", "MEŠ"}
    assert signs["248"].name == "GLOSSENKEIL"


@pytest.mark.parametrize(("number", "value"), [("143", "ZU₉"), ("8", "DINGIR"), ("317", "wa")])
def test_a_sign_goes_by_the_spellings_of_editions(signs, number, value):
    assert value in spellings(signs[number])


def test_the_credit_says_who_made_what_and_how_well_it_agrees(hittite):
    credit = hittite.credits[0]
    for words in ("model-labelled", "Ullikummi", "Sylvie Vanséveren", "Rüster and Neu"):
        assert words in credit.summary
    (agreement,) = (text for text in credit.text if "%" in text)
    assert "Stelzer" in agreement and "after" in agreement


def test_a_hundred_signs_make_most_of_all_text(hittite):
    counts = sorted((sign.frequency for sign in hittite.signs), reverse=True)
    assert round(100 * sum(counts[:100]) / sum(counts)) == 93
    assert [s.id for s in hittite.signs if s.frequency < sum(r.frequency for r in s.readings)] == []


@pytest.mark.parametrize(("number", "value"), [("237", "DUMU"), ("317", "wa"), ("288", "ši")])
def test_a_sign_is_known_by_its_commonest_reading(signs, number, value):
    assert known_as(signs[number]) == value


def test_a_value_that_stelzer_queries_is_doubtful(signs, stelzer):
    queried = {
        (sign.id, value)
        for sign in stelzer.signs
        for reading in sign.readings
        if reading.doubtful or reading.value.endswith("?")
        for value in reading.value.rstrip("?").split("/")
    }
    ours = [r for s in signs.values() for r in s.readings if (s.id, r.value) in queried]
    assert len(ours) >= 18
    assert [reading.value for reading in ours if not reading.doubtful] == []


def test_no_sign_has_one_compound_twice(signs):
    spelt = {s.id: [(c.spelling, c.meanings) for c in s.compounds] for s in signs.values()}
    assert [number for number, own in spelt.items() if len(set(own)) < len(own)] == []


def test_the_common_akkadograms_are_there(signs):
    spelt = {compound.spelling for sign in signs.values() for compound in sign.compounds}
    assert spelt >= {"*I-NA*", "*IŠ-TU*", "*UM-MA*", "*A-NA*", "*Ú-UL*"}


def test_forty_signs_or_more_are_dated(signs):
    dated = [s for s in signs.values() if any({"old", "new"} & set(f.tags) for f in s.forms)]
    assert len(dated) >= 40


@pytest.mark.parametrize("number", ["312", "313"])
def test_late_di_and_ki_have_the_extra_vertical(signs, number):
    def verticals(tag):
        return {gottstein_code(f.code)[:2] for f in signs[number].forms if tag in f.tags}

    assert (verticals("old"), verticals("late")) == ({"a1"}, {"a2"})


def test_new_mes_has_horizontals_for_the_hooks_of_the_old(signs):
    codes = {form.tags: gottstein_code(form.code) for form in signs["360"].forms}
    assert (codes["old",], codes["new",]) == ("a1c3", "a1b3")
