import pytest

from kadaru.engine.notation.parse import parse
from kadaru.engine.notation.shape import shape_of
from kadaru.engine.signs import Compound, Form, Reading
from kadaru.sources.load import load_signs
from tests.support import shared


@pytest.fixture
def merged(write):
    def merge(header, first, second):
        files = {"a.csv": first, "b.csv": second}
        return load_signs([write(n, f"id,name,code{header}\n{t}") for n, t in files.items()]).signs

    return merge


def test_signs_merge_by_id_and_the_earlier_value_wins(merged):
    one, two, three = merged(",mzl,unicode", "1,A,h,5,\n3,,c", "1,B,h,6,𒀀\n2,C,v\n3,D,c")
    assert (one.name, one.aliases, one.numbers, one.unicode) == ("A", ("B",), (("MZL", "5"),), "𒀀")
    assert two.forms == (Form("v", (), "b.csv"),)
    assert (three.name, three.aliases) == ("D", ())


def test_a_form_in_both_lists_appears_once_with_both_sources(merged):
    (sign,) = merged(",tags", "1,A,[hv]\n1,A,[hv]", "1,A,[ h v ],rare\n1,A,[hv]\n1,A,{hv}")
    assert sign.forms == (Form("[hv]", ("rare",), "a.csv; b.csv"), Form("{hv}", (), "b.csv"))


def test_a_form_absorbs_one_that_differs_only_in_proportions(merged):
    (sign,) = merged(",tags", "1,A,[hv]", "1,A,L[h'v],old ugly\n1,A,W[hEv]")
    assert sign.forms == (Form("[hv]", ("old",), "a.csv; b.csv"), Form("W[hEv]", (), "b.csv"))


def test_forms_of_different_periods_stay_apart(merged):
    (sign,) = merged(",tags", "1,A,[hv],old", "1,A,[h'v],new")
    assert [form.tags for form in sign.forms] == [("old",), ("new",)]


def test_readings_that_share_a_spelling_are_one(merged):
    (sign,) = merged(",logogram", "1,A,h,KÙ = pure; A", "1,A,h,KU3/KUG = holy; KUG; A = water; B")
    assert sign.readings == (
        Reading("logogram", "KÙ, KUG", ("pure",)),
        Reading("logogram", "A", ("water",)),
        Reading("logogram", "B"),
    )


def test_a_merged_reading_keeps_its_count_and_its_doubt(merged):
    header = ",hittite,frequency,frequencies,doubtful"
    (sign,) = merged(header, "1,A,h,a; e,,a = 5,a", "1,A,h,a/á; e,20,a = 9; e = 2,e")
    assert sign.frequency == 20
    assert sign.readings == (
        Reading("hittite", "a, á", (), 5, True),
        Reading("hittite", "e", (), 2),
    )


def test_compounds_are_one_by_name_or_by_spelling(merged):
    (sign,) = merged(
        ",compounds",
        "1,A,h,X: A.B; A.C = c; A.D",
        "1,A,h,A.B (X) = x; X: A.BB; Y: A.B; Z: A.C = z; A.D (W) = d; A.E",
    )
    assert sign.compounds == (
        Compound("A.B", ("x",), "X"),
        Compound("A.C", ("c",), "Z"),
        Compound("A.D (W)", ("d",)),
        Compound("A.B", (), "Y"),
        Compound("A.E"),
    )


def test_lists_that_are_numbered_differently_do_not_merge(errors):
    assert "hittite by HZL, ugaritic by Letter" in errors("hittite", "ugaritic")[0]


def test_our_list_with_stelzers_has_our_numbers_and_his_variants(hittite, stelzer):
    both = load_signs(["hittite", shared("stelzer/hzl.dat")])
    signs = {sign.id: sign for sign in both.signs}
    assert len(both.signs) == len(signs) == 402
    assert both.credits == hittite.credits + stelzer.credits

    def shapes(sign, source):
        own = (form for form in sign.forms if source in form.source.split("; "))
        return {shape_of(parse(form.code).root).code for form in own}

    for ours in hittite.signs:
        sign = signs[ours.id]
        assert (sign.name, sign.unicode, sign.numbers) == (ours.name, ours.unicode, ours.numbers)
        assert sign.forms[0].code == ours.forms[0].code
        assert {form.code for form in ours.forms} <= {form.code for form in sign.forms}
    for his in stelzer.signs:
        sign = signs[his.id]
        assert shapes(sign, "Stelzer") == shapes(his, "Stelzer")
        assert set(his.notes) <= set(sign.notes)
        assert all(form.source for form in sign.forms)
        assert len({form.code for form in sign.forms}) == len(sign.forms)
        assert len(set(sign.readings)) == len(sign.readings)
    bronze = [c for c in signs["316"].compounds if c.spelling.split()[0] == "UD.KA.BAR"]
    assert [compound.name for compound in bronze] == ["ZABAR"]
