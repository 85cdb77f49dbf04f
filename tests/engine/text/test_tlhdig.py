"""TLHdig's XML. The sample is made up, with that corpus's tags."""

import pytest

from kadaru.engine.errors import KadaruError
from tests.engine.text.corpus import causes, pieces, spelled

XML = """<?xml version="1.0"?><AOxml><AOHeader><docID>an</docID></AOHeader><body><text>
<AO:Manuscripts><AO:TxtPubl>KBo 1.1</AO:TxtPubl></AO:Manuscripts>
<lb lnr="{€1} Vs. I 1′" cu="𒀀"/> <w><space c="20"/></w> <w>n<del_fin/>u</w> <parsep/>
<lb lnr="Vs. I 2′"/> <clb/> <w trans="a > b"><d>D</d><sGr>UTU</sGr><aGr>-ŠI</aGr></w> <w>qqq</w>
<lb lnr="Vs. I 3′"/> <parsep_dbl/>
<gap t="line" c="Vs. I bricht ab"/>
</text></body></AOxml>"""


def test_each_lb_is_a_line_with_its_label(read):
    tablet = read(XML)
    assert [(line.kind, line.label) for line in tablet.lines] == [
        ("text", "Vs. I 1′"),
        ("ruling", ""),
        ("text", "Vs. I 2′"),
        ("text", "Vs. I 3′"),
        ("ruling", ""),
        ("ruling", ""),
        ("remark", "Vs. I bricht ab"),
    ]
    assert [line["signs"] for line in tablet.to_json()["lines"]] == [
        ["11"],
        ["8", "316", "288"],
        [],
    ]


def test_a_line_may_begin_in_a_break(read):
    gap, nu = pieces(read(XML))[:2]
    assert (gap.length, nu.hatched) == (4, ((0, 0.5),))


def test_an_unknown_sign_has_its_place_in_the_file(read):
    (unknown,) = read(XML).unknown
    assert XML.splitlines()[unknown.line - 1][unknown.column - 1 :].startswith("qqq")


def test_captions_follow_the_tags(read):
    caption = read(XML).lines[2].words[0].caption
    assert [tuple(run) for run in caption if run.text != "-"] == [
        ("D", False, True),
        ("UTU", False, False),
        ("ŠI", True, False),
    ]


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ('wi<del_in/><subscr c="i"/>-wu<subscr c="ú"/>', "WA×I WA×Ú"),
        ('<d>D</d><corr c="?"/>U<corr c="sic"/><note c="&lt;d&gt;an"/>', "AN ? U !"),
        ("<sGr>GUR<del_in/>.<del_fin/>RA</sGr>˽<num>2</num>", "GUR RA MIN"),
        ('a-<add_in/>na<add_fin/><surpl c="an"/><materlect c="a"/>', "A ⟨ NA ⟩ « AN » A"),
        ('<c type="sign">DIN<del_in/>GIR</c>', "AN"),
        ('nu</w> <gap c="(Rasur)"/> <w><ras_in/><ras_fin/>', "NU erasure erasure"),
        ("&#353;a-<!-- an --><![CDATA[nu]]><note>an</note>", "ŠA NU"),
        ("\n  <sGr>LUGAL</sGr>\n  <d>MEŠ</d>\n", "LUGAL MEŠ"),
        ("&an;", "unknown"),
    ],
)
def test_words(read, word, expected):
    tablet = read(f"<lb/><w>{word}</w>")
    assert (spelled(tablet), causes(tablet)) == (expected, [])


@pytest.mark.parametrize(
    ("word", "expected"), [("<sGr>DINGIR</sGr>aš", "AN AŠ"), ('pa<subscr c="a"/>', "PA A")]
)
def test_a_tag_may_be_all_that_divides_two_signs(read, word, expected):
    tablet = read(f"<lb/><w>{word}</w>")
    assert (spelled(tablet), len(causes(tablet))) == (expected, 1)


def test_tags_that_overlap_are_read_with_a_warning(read):
    tablet = read("<lb/><w><sGr>LUGAL</w></sGr> <w>nu</w>")
    assert (spelled(tablet), causes(tablet)) == (
        "LUGAL NU",
        ["the XML is faulty: 'w' closes inside 'sGr'"],
    )


@pytest.mark.parametrize(
    ("xml", "cause"),
    [
        (XML[: XML.index("<gap")], "line 5: the XML ends before </AOxml>"),
        (XML[: XML.index("Vs. I 2′")], "line 4, column 1: the XML has an unfinished tag"),
        ('<!DOCTYPE a [<!ENTITY b "nu nu">]><lb/><w>&b;</w>', "declares entities"),
        ('<?xml version="1.0"?><TEI><p>nu</p></TEI>', "not a text from TLHdig"),
        ("<lb/>" + " " * 10_000_000, "XML 10,000,000 characters"),
    ],
    ids=["cut", "cut in a tag", "entities", "other", "long"],
)
def test_bad_xml_is_refused_by_cause(read, xml, cause):
    with pytest.raises(KadaruError, match=cause):
        read(xml)


def test_angle_brackets_of_an_edition_are_no_xml(names):
    assert names("<a>-na") == "⟨ A ⟩ NA"
