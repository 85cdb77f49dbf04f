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
    *[
        "[[",
        "]]",
        "(Rasur)",
        "Vs. ",
        "ca. 5 signs",
        "GIŠ",
        "MEŠ",
        "D",
        "ᴳᴵ",
        "Š",
        "ᴷᵁ",
        "¹",
        "I",
        "X",
    ],
    *["o", "𒀹", "𒈨𒌍", "▒", "\xad", "\\", "°", "%n ", ":r:", "(diš)", "|KA×A|", "&P1\n", "ʾ", "𐎝"],
]
TAGS = [
    *(f"<{slash}{tag}>" for tag in ("w", "d", "aGr", "c", "note") for slash in ("", "/")),
    *(f"<{tag}_{side}/>" for tag in ("del", "laes", "ras", "add") for side in ("in", "fin")),
    *(
        f'<{tag} c="{content}"/>'
        for tag in ("lb", "gap", "space", "corr", "subscr", "surpl", "materlect")
        for content in ("", "a", "?", "12")
    ),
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


@settings(max_examples=40)
@given(TEXTS)
def test_any_text_sets_in_an_alphabet(ugaritic_index, text):
    check(text, Setting(transliteration=True), ugaritic_index)


@settings(max_examples=60)
@given(st.lists(st.sampled_from([*TAGS, *NAMES, *"-.? \n"]), max_size=20).map("".join))
def test_any_xml_gives_one_line_for_each_lb(hittite_index, body):
    xml = f'<lb lnr="1"/>{body}'
    check(xml, Setting(transliteration=True), hittite_index)
    assert len(typeset(xml, hittite_index).to_json()["lines"]) == xml.count("<lb")


@given(st.lists(st.sampled_from(NAMES), min_size=1, max_size=6), st.data())
@settings(max_examples=60)
def test_brackets_never_change_which_signs_are_set(hittite_index, names, data):
    text = "-".join(names)
    start = data.draw(st.integers(0, len(text) - 1))
    end = data.draw(st.integers(start + 1, len(text)))
    opener, closer = data.draw(st.sampled_from(["[]", "⸢⸣", "<>"]))
    marked = text[:start] + opener + text[start:end] + closer + text[end:]
    assert typeset(marked, hittite_index).to_json() == typeset(text, hittite_index).to_json()
