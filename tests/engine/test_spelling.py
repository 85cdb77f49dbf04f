import unicodedata

import pytest

from kadaru.engine import spelling


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("ŠÀ", "ša3"),
        ("sza₃", "ša3"),
        (unicodedata.normalize("NFD", "LÚ"), "lu2"),
        ("KÚR", "kur2"),
        ("ku1", "ku"),
        ("ku10", "ku10"),
        ("s,i", "ṣi"),
        ("t,ú", "ṭu2"),
        ("KA×ÀŠ", "kaxaš3"),
        ("LÚ.MEŠ", "lu2.meš"),
        ("a'", "aʾ"),
    ],
)
def test_case_accents_and_digraphs_are_levelled(typed, expected):
    assert spelling.strict_key(typed) == expected


def test_each_key_is_looser_than_the_last():
    assert spelling.strict_key("ḫa") != spelling.strict_key("ha")
    assert spelling.key("ḪA") == spelling.key("ha")
    assert spelling.key("ĝiš") == spelling.key("ŋiš") == spelling.key("giš") != spelling.key("gis")
    assert spelling.loose_key("ĜÍŠ") == spelling.loose_key("gish") == "gis"


def test_spellings_by_ear_and_of_make_ups():
    assert [spelling.respelled(text) for text in ("sha3", "ngish", "ya")] == ["ša3", "ĝiš", "ia"]
    assert {spelling.makeup_key(t) for t in ("|KA×(A)|", "ka x a", "KA*A")} == {"kaxa"}


def test_an_index_is_split_from_its_sound():
    split = [spelling.split_index(key) for key in ("ku3", "ku", "kux", "30")]
    assert split == [("ku", "3"), ("ku", ""), ("ku", "x"), ("30", "")]


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        ("GU₄/GUD (GUDR)", ["GU₄", "GUD", "GUDR"]),
        ("NÍTA(Ḫ)", ["NÍTA", "NÍTAḪ"]),
        ("KUD, KU₅?", ["KUD", "KU₅"]),
        ("[unknown]", []),
    ],
)
def test_a_printed_value_may_hold_several_readings(value, expected):
    assert spelling.spellings(value) == expected


def test_a_make_up_is_split_into_names():
    assert spelling.parts("KISIM₅×(Ú.MAŠ)") == ["KISIM₅", "Ú", "MAŠ"]


def test_only_an_index_is_subscripted():
    assert [spelling.subscripted(name) for name in ("NU11", "3×AN")] == ["NU₁₁", "3×AN"]


def test_readings_sort_as_in_a_sign_list():
    ordered = ["a", "ḫa", "hu", "ku", "kú", "kù", "ku₄", "ku₁₀", "kur", "su", "ṣa", "ša", "ta"]
    ordered += ["ṭa", "9", "10"]
    assert sorted(ordered[1::2] + ordered[::2], key=spelling.alphabetical) == ordered
    assert [spelling.initial(reading) for reading in ("šà", "ʾa", "10")] == ["Š", "A", "…"]


def test_syllables_have_a_pattern():
    patterns = [spelling.syllable_pattern(r) for r in ("ú", "ša₁₀", "aḫ", "kur", "waₐ", "KA×A.3")]
    assert patterns == ["V", "CV", "VC", "CVC", "CV", ""]


@pytest.mark.parametrize(
    ("pasted", "typed"),
    [
        ("LU\xadGAL", "LUGAL"),
        ("nu\u2011za nu–za", "nu-za nu-za"),
        ("ﬁeld\xa0 ﬂour", "field flour"),
        ("pı\u0301\u200b", "pí"),
    ],
)
def test_what_pasting_changes_is_changed_back(pasted, typed):
    assert spelling.unpasted(pasted) == typed
    assert [*map(spelling.key, pasted.split())] == [*map(spelling.key, typed.split())]


def test_the_spellings_of_older_editions_have_the_usual_keys():
    keys = [spelling.strict_key(text) for text in ("u̯a", "i̯a", "ḳa", "b‘l", "bʕl")]
    assert keys == ["wa", "ia", "qa", "bʿl", "bʿl"]


def test_respellings_are_tried_together_and_then_one_by_one():
    assert spelling.respellings("ngish") == ("ĝiš", "ngiš", "ĝish")
    assert spelling.respellings("ia") == ("ya",)
    assert spelling.respellings("lugal") == ()


def test_cuneiform_characters():
    assert [spelling.is_cuneiform(text) for text in ("𒀭a", "𐎀", "𒑱")] == [True] * 3
    assert [spelling.is_cuneiform(text) for text in ("", "a𒀭", "😀")] == [False] * 3


def test_letters_that_look_alike_have_one_key():
    assert {spelling.strict_key(text) for text in ("ḫa", "ẖa", "h˘a")} == {"ḫa"}
    assert [spelling.strict_key(text) for text in ("ˇsa", "şa", "țu")] == ["ša", "ṣa", "ṭu"]
