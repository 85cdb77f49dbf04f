import pytest

from kadaru.engine.compounds import written_as
from kadaru.engine.index import Index
from kadaru.engine.signs import Compound, Form, Reading, Sign, SignList
from kadaru.publish import indexes


def sign(number, name, *readings, forms=("h",), **fields):
    made = tuple(Form(form.split()[0], tuple(form.split()[1:])) for form in forms)
    return Sign(str(number), name, made, readings, **fields)


KA = sign(
    1,
    "KA",
    Reading("hittite", "ka", (), 5),
    Reading("logogram", "KA", ("mouth, word",), 2),
    Reading("logogram", "ZÚ", ("tooth",), 9),
    forms=("h new late", "v", "c old", "d new"),
    numbers=(("MZL", "24, 100"),),
)
UD = sign(
    2,
    "UD",
    Reading("determinative", "UD.KA", ("before days",)),
    forms=("h old", "v old"),
    numbers=(("MZL", "9"),),
    compounds=(
        Compound("UD.KA.BAR", ("bronze",), "ZABAR"),
        Compound("*UD-KA*", ("to blow", "(royal) word", "word")),
        Compound("UD.BAR"),
        Compound("ZABAR.KA×A"),
        Compound("UD.NOPE"),
    ),
)
INDEX = Index(SignList((KA, UD, sign(3, "BAR"), sign(4, "NAG", makeup=("KA×A",)))))


def ids(signs):
    return "".join(each.id for each in signs)


@pytest.mark.parametrize(
    ("printed", "spellings", "names"),
    [
        ("É.GI₄(.A)", ["É.GI₄.A", "É.GI₄"], []),
        ("*UP-NU*, *UP-NI*", ["UP-NU", "UP-NI"], []),
        ("KI.KAL.BAD (KARAŠ, GÁRAŠ)", ["KI.KAL.BAD"], ["KARAŠ", "GÁRAŠ"]),
        ("É (GIŠ.)KIN.TI", ["É GIŠ.KIN.TI", "É KIN.TI"], []),
        ("ŠÀ.NE.UŠ (!)", ["ŠÀ.NE.UŠ"], []),
        ("DUG.KISIM₅×(A.MAŠ)", ["DUG.KISIM₅×(A.MAŠ)"], []),
    ],
)
def test_a_printed_compound_is_spelled_out(printed, spellings, names):
    assert written_as(Compound(printed)) == (spellings, names)


def test_a_signs_compounds_are_sorted_and_have_their_runs():
    found = indexes.compounds_by_sign(INDEX)
    assert [(entry.heading, ids(entry.run)) for entry in found["2"]] == [
        ("UD.BAR", "23"),
        ("*UD-KA*", "21"),
        ("UD.KA.BAR", "213"),
        ("UD.NOPE", ""),
        ("ZABAR.KA×A", "2134"),
    ]
    assert found["1"] == []


def test_a_named_compound_is_indexed_under_its_name_too():
    last = indexes.compound_index(INDEX)[-1]
    assert last.letter == "Z"
    assert [(e.heading, e.also) for e in last.entries] == [
        ("ZABAR", "UD.KA.BAR"),
        ("ZABAR.KA×A", ""),
    ]


def test_every_bundled_compound_has_a_run_with_its_own_sign(hittite_index):
    for sign_id, listed in indexes.compounds_by_sign(hittite_index).items():
        assert all(sign_id in [each.id for each in entry.run] for entry in listed), sign_id


def test_meanings_are_filed_under_their_first_full_word():
    found = [
        (initial.letter, entry.meaning, [word.spelling for word in entry.words])
        for initial in indexes.meaning_index(INDEX)
        for entry in initial.entries
    ]
    assert found == [
        ("B", "to blow", ["*UD-KA*"]),
        ("B", "bronze", ["ZABAR"]),
        ("M", "mouth", ["KA"]),
        ("T", "tooth", ["ZÚ"]),
        ("W", "(royal) word", ["*UD-KA*"]),
        ("W", "word", ["KA", "*UD-KA*"]),
    ]


def test_common_readings_come_first():
    found = indexes.readings_by_kind(INDEX.sign_list, KA)
    assert [(kind.id, [r.value for r in readings]) for kind, readings in found] == [
        ("logogram", ["ZÚ", "KA"]),
        ("hittite", ["ka"]),
    ]


def test_a_concordance_runs_by_the_other_lists_numbers():
    (found,) = indexes.concordances(INDEX.sign_list)
    assert found.scheme == "MZL"
    assert [(n, each.name) for n, each in found.rows] == [("9", "UD"), ("24", "KA"), ("100", "KA")]


def test_a_determinative_of_two_signs_has_both():
    assert [(d.reading.value, ids(d.run)) for d in indexes.determinatives(INDEX)] == [
        ("UD.KA", "21")
    ]


def test_dated_forms_run_oldest_first():
    assert [entry.variant for entry in indexes.dated_forms(INDEX, 0)] == [3, 4, 1]


def test_only_signs_that_change_date_a_tablet():
    periods, (row,) = indexes.dating_table(INDEX)
    assert (periods, row.sign.name) == (("old", "new", "late"), "KA")
    assert [[entry.variant for entry in cell] for cell in row.cells] == [[3], [4], [1]]
