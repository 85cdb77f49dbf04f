"""Any text sets, or is refused with a message."""

from xml.etree import ElementTree

from hypothesis import given, settings
from hypothesis import strategies as st

from kadaru.engine.text.typeset import ALIGNMENTS, Setting, typeset

NAMES = ["nu", "an", "LUGAL", "ZABAR", "ša₃", "12", "KA×U", "𒉡"]
FRAGMENTS = [
    *NAMES,
    *"-.=[]⸢⸣<>«»(){}^#?!%`/:…|*_+× \t\n§$@ᵈ²½ₓxdmnš10\u0301\u200b\x00",
    *["`r", "`n", "`w", "`f", "`F", "/old", "/2", "%[hv]", "%0#", "%|", "%*", "   ", "1. ", "(DI)"],
]
TEXTS = st.lists(st.sampled_from(FRAGMENTS) | st.characters(), max_size=25).map("".join)
SETTINGS = st.builds(
    Setting,
    align=st.sampled_from(ALIGNMENTS),
    width=st.sampled_from([0, 3, 10]),
    transliteration=st.booleans(),
    numbered=st.booleans(),
    spacing=st.sampled_from([0.25, 1]),
    leading=st.just(1),
    period=st.sampled_from(["", "old"]),
)


def check(text, setting, index):
    tablet = typeset(text, index, setting)
    for drawing in (tablet.svg(str), *tablet.pages((794, 1123))):
        assert float(ElementTree.fromstring(drawing.encode()).get("width")) > 0
    lines = tablet.to_json()["lines"]
    assert [name for line in lines for name in line["unknown"]] == [u.name for u in tablet.unknown]
    assert all(u.column > 0 and u.message.isprintable() for u in tablet.unknown)
    assert tablet.cuneiform.count("\n") >= len(lines) - 1


@settings(max_examples=100)
@given(TEXTS, SETTINGS)
def test_any_text_gives_a_well_formed_drawing(hittite_index, text, setting):
    check(text, setting, hittite_index)


@given(st.lists(st.sampled_from(NAMES), min_size=1, max_size=6), st.data())
@settings(max_examples=60)
def test_brackets_never_change_which_signs_are_set(hittite_index, names, data):
    text = "-".join(names)
    start = data.draw(st.integers(0, len(text) - 1))
    end = data.draw(st.integers(start + 1, len(text)))
    opener, closer = data.draw(st.sampled_from(["[]", "⸢⸣", "<>"]))
    marked = text[:start] + opener + text[start:end] + closer + text[end:]
    assert typeset(marked, hittite_index).to_json() == typeset(text, hittite_index).to_json()
