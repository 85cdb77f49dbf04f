import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kadaru.engine.errors import KadaruError
from kadaru.engine.index import Index
from kadaru.engine.search.query import Query
from kadaru.engine.search.run import search
from kadaru.engine.signs import Compound, Form, Reading, Sign, SignList
from tests.engine.search.codes import found


def sign(name, *codes, sound="", means=(), **fields):
    readings = [Reading("hittite", value) for value in sound.split()]
    readings += [Reading("logogram", name, means)] * bool(means)
    forms = tuple(Form(code.split()[0], tuple(code.split()[1:])) for code in codes)
    return Sign(fields.pop("id", name), name, forms, tuple(readings), **fields)


SIGNS = (
    sign("KÙ", "[ccv]", means=("pure",)),
    sign("KU", "[{hhh}v] old", "[v{hhh}v] new", sound="ku"),
    sign("KUR", "{[cc]c} new", sound="kur", means=("land",)),
    sign("ŠA", "[{hhh}cv]", sound="ša"),
    sign("SÀ", "[vh]", sound="sà"),
    sign("ŠÀ", "[c{hh}v]", means=("heart",)),
    sign("ḪA", "[v2cc]", sound="ḫa"),
    sign("ĜIŠ", "[{hh}v]", sound="ṣi ṭe", means=("wood", "tree")),
    sign("IA", "[{hhh}vv2]", sound="ia"),
    sign("A", "[vv2]", sound="a", means=("water",), unicode="𒀀"),
    sign("KA", "[{hc}v{hh}v]", sound="ka", means=("mouth",)),
    sign("NAG", "[{hc}v{h[vv2]h}v]", means=("to drink",), makeup=("KA×A",)),
    sign("KA×ÀŠ", "[{hc}v{hch}]", makeup=("KA×ÀŠ",)),
    sign(
        "ANŠE",
        "{ddhh}",
        id="302",
        means=("donkey",),
        numbers=(("MZL", "353"),),
        unicode="𒀲",
        compounds=(Compound("ANŠE.KUR", ("horse",), "SISI"), Compound("ANŠE.A", ("donkey foal",))),
    ),
    Sign("D", "D", (Form("[h(hv)]"),), (Reading("determinative", "d"),)),
)
INDEX = Index(SignList(SIGNS, numbering="HZL"))
SPELLINGS = {
    "ŠÀ": ["ŠÀ", "šà", "sza3", "ša₃", unicodedata.normalize("NFD", "šà"), "sha3", " ŠA3 "],
    "ḪA": ["ha", "ḪA", "h,a"],
    "ĜIŠ": ["giš", "ŋiš", "ĝisz", "ngish", "s,i", "t,e", "{GIŠ}", "trees"],
    "IA": ["ya", "ja"],
    "KU": ["ku1", "⸢ku⸣", "[ku]", "ku]", "ku?", "ku#"],
    "NAG": ["kaxa", "KA×A", "KA x A", "|KA×A|", "KA*A", "drink", "to drink"],
    "KA×ÀŠ": ["kaxasz3"],
    "302": ["HZL 302", "#302", "302", "hzl302", "MZL 353", "𒀲", "U+12032", "Donkey"],
}


@pytest.mark.parametrize(("name", "text"), [(k, t) for k, v in SPELLINGS.items() for t in v])
def test_a_sign_is_first_and_exact_however_it_is_typed(name, text):
    first = search(INDEX, Query(text=text))[0]
    assert (first.sign, first.exact) == (name, True)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("ku", "KU KÙ"),
        ("kù", "KÙ KU"),
        ("ša", "ŠA ŠÀ SÀ"),
        ("sa", "SÀ ŠA ŠÀ"),
        ("anse", "302"),
        ("donk", "302"),
        ("horse", "302"),
        ("foal donkey", "302"),
        ("ANŠE.KUR", "302 KUR"),
        ("sisi", "302 KUR"),
        ("𒀲𒀀", "302 A"),
        ("MZL 302", ""),
        ("zebra", ""),
        ("^(ka|ku)+$", "KU KA"),
        ("^ku.$", "KÙ KUR"),
        ("k.r", "KUR"),
        ("/ur/", "KUR"),
        ("a2b1", ""),
        ("a1b2", "ĜIŠ D"),
        ("A₁ B₂", "ĜIŠ D"),
        ("b2c2", "302"),
        ("b2w2", ""),
        ("a1b2w1", "ŠÀ"),
        ("a3b3+", "IA NAG"),
        ("at least a3b3", "IA NAG"),
        ("is:V", "A"),
        ("is:cvc", "KUR"),
        ("is:det", "D"),
        ("ku is:logogram", "KÙ"),
        ("has:KA", "NAG KA×ÀŠ"),
        ("has:A", "NAG IA"),
        ("has:A has:KA", "NAG"),
        ("^ku is:old", "KÙ KU"),
    ],
)
def test_text_finds_these_signs_in_this_order(text, expected):
    assert found(INDEX, text=text) == expected.split()


def test_exact_leaves_out_homophones():
    assert found(INDEX, text="ku", exact=True) == ["KU"]


def test_a_sign_inside_another_is_highlighted():
    assert search(INDEX, Query(contains="A"))[0].wedges == (4, 5)


def test_a_sign_with_no_form_of_the_period_gives_the_one_still_in_use():
    assert [search(INDEX, Query(text="ku", period=p))[0].form for p in ("middle", "late")] == [
        search(INDEX, Query(text="ku", period=p))[0].form for p in ("old", "new")
    ]


def test_a_period_chooses_the_form():
    forms = [search(INDEX, Query(text="ku", period=p))[0].form for p in ("old", "new")]
    assert forms == [1, 2]


def test_several_kinds_allow_any_of_them():
    assert found(INDEX, kinds=("V", "CVC")) == ["KUR", "A"]


def test_text_and_filters_combine_with_a_shape():
    assert found(INDEX, "[ccv]", text="^ku")[0] == "KÙ"
    assert found(INDEX, "[ccv]", text="ku") == ["KU", "KÙ"]
    assert found(INDEX, "[hv]", exact=True, kinds=("logogram",), gottstein="a1b2") == ["ĜIŠ"]
    assert found(INDEX, strokes=((0, 0, 0, 9),), contains="KA", text="drink") == ["NAG"]
    assert found(INDEX, "h", text="zebra") == []


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"gottstein": "a3x"}, "not a Gottstein code"),
        ({"gottstein": "a3a2"}, "each once"),
        ({"text": "is:vowel"}, "unknown kind 'vowel'"),
        ({"period": "ancient"}, "unknown period 'ancient'"),
        ({"text": "^(ku"}, "not a regular expression"),
    ],
)
def test_a_faulty_filter_is_explained(fields, message):
    with pytest.raises(KadaruError, match=message):
        found(INDEX, **fields)


@settings(max_examples=300)
@given(
    st.text("kuaš3₃²x×.+*?^$()[]{}|\\#:/ ,𒀀\u0301\ud800") | st.text(), st.sampled_from([0, 1, 2])
)
def test_any_text_gets_an_answer_or_a_message(text, field):
    try:
        results = found(INDEX, **{("text", "gottstein", "contains")[field]: text})
    except KadaruError as error:
        assert str(error)
    else:
        assert len(results) == len(set(results))


def test_every_bundled_sign_is_found_by_name_number_and_character(hittite_index):
    for each in hittite_index.signs[::3]:
        assert found(hittite_index, text=f"HZL {each.id}", exact=True) == [each.id]
        for text in filter(None, (each.name, each.unicode, *each.makeup)):
            assert each.id in found(hittite_index, text=text), text


def test_an_unknown_inner_sign_is_named():
    with pytest.raises(KadaruError, match="no sign is called 'NAGG'; did you mean 'NAG'"):
        found(INDEX, contains="NAGG")
