"""Words as scholars type them, on the bundled list."""

import pytest

from kadaru.engine.search.query import Query
from kadaru.engine.search.run import search
from kadaru.engine.search.words.suggest import suggestions


@pytest.fixture
def ask(hittite_index):
    return lambda text, **more: search(hittite_index, Query(text=text, **more))


def names(index, ids):
    return [next(sign.name for sign in index.signs if sign.id == each) for each in ids]


@pytest.mark.parametrize(
    "text", ["NU.GÁL", "nu gal2", "nu-gál", "NU‑GÁL", "NU–GÁL", "NU\xadGÁL", "there is none"]
)
def test_a_compound_is_an_answer_with_its_meaning_and_its_signs(ask, hittite_index, text):
    first = ask(text)[0]
    assert first.exact
    assert first.matched[:2] == ("NU.GÁL", ("there is none",))
    assert names(hittite_index, first.matched.signs) == ["NU", "IG"]


def test_further_compounds_of_the_same_sign_are_named(ask):
    assert set(ask("there is none")[0].matched.others) == {"NU.Ì.GÁL", "NU.TUKU"}


def test_a_compound_is_found_by_its_name_and_its_signs_follow(ask):
    first, *rest = (result.matched for result in ask("zabar"))
    assert (first.spelling, first.name, first.meanings) == ("UD.KA.BAR", "ZABAR", ("bronze",))
    assert [matched.spelling for matched in rest] == ["KA", "BAR"]


def test_a_result_shows_the_reading_that_matched_and_not_the_signs_first(ask):
    assert ask("dumu")[0].matched[:2] == ("DUMU", ("child", "son"))
    assert ask("young")[0].matched[:2] == ("TUR", ("small", "young"))


@pytest.mark.parametrize(
    ("text", "spelling", "exact"),
    [
        ("sign for king", "LUGAL", True),
        ("What is the sign for king?", "LUGAL", True),
        ("what does LUGAL mean", "LUGAL", True),
        ("“king”", "LUGAL", True),
        ("ﬁsh", "KU₆", True),
        ("don\xadkey", "ANŠE", True),
        ("-ma", "ma", True),
        ("queen", "MUNUS.LUGAL", True),
        ("*IŠ-TU*", "IŠ-TU", True),
        ("ish-tu", "IŠ-TU", True),
        ("nu.gal", "NU.GÁL", False),
        ("DINGIRMEŠ", "DINGIR.MEŠ", False),
        ("lugla", "LUGAL", False),
        ("donkye", "ANŠE", False),
        ("oxen", "GU₄", False),
        ("LUGAL-xyz", "LUGAL", False),
        ("HZL no. 115", "LUGAL", True),
        ("ḫaššu-", "LUGAL", False),
        ("siun", "DINGIR", False),
        ("šiu", "DINGIR", False),
        ("nepiš", "AN", False),
        ("gloss wedge", "GLOSSENKEIL", False),
    ],
)
def test_this_word_comes_first(ask, text, spelling, exact):
    first = ask(text)[0]
    assert (first.matched.spelling, first.exact) == (spelling, exact)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("{d}UTU", "d UTU"),
        ("ᵈUTU", "d UTU"),
        ("LÚSANGA", "LÚ SANGA"),
        ("ᴸᵁSANGA", "LÚ SANGA"),
        ("⸢nu⸣-za", "nu za"),
        ("nu\xadza", "nu za"),
        ("LÚ.DUB.SAR", "LÚ DUB.SAR SAR"),
    ],
)
def test_a_word_gives_its_signs_in_order(ask, text, expected):
    assert [result.matched.spelling for result in ask(text)] == expected.split()


@pytest.mark.parametrize(
    ("text", "kind"),
    [("determinative", "determinative"), ("Sumerograms", "logogram"), ("cv", "CV")],
)
def test_the_name_of_a_kind_finds_the_signs_of_that_kind(ask, text, kind):
    exact = {result.sign for result in ask(text) if result.exact}
    assert exact == {result.sign for result in ask("", kinds=(kind,))}


def test_the_name_of_a_period_puts_its_forms_first(ask):
    assert ask("Late New Script") == ask("is:late")


def test_an_exact_search_makes_no_guess(ask):
    assert ask("lugla", exact=True) == []


@pytest.mark.parametrize("text", ["zebra", "xq", "lggla", "dtermintiv"])
def test_what_finds_nothing_gets_suggestions_that_find_something(ask, hittite_index, text):
    offered = suggestions(hittite_index.names, text)
    assert ask(text) == []
    assert offered
    assert all(map(ask, offered))


def test_an_unknown_number_is_not_taken_for_a_slip(ask, hittite_index):
    assert ask("HZL 999") == suggestions(hittite_index.names, "HZL 999") == []


@pytest.mark.parametrize("source", ["hittite_index", "stelzer_index"])
def test_every_compound_is_found_by_its_spelling(request, source):
    index = request.getfixturevalue(source)
    words = index.names.vocabulary.words
    for written, numbers in index.names.vocabulary.compounds_written.items():
        exact = {result.sign for result in search(index, Query(text=written)) if result.exact}
        assert index.signs[words[numbers[0]].sign].id in exact, written
