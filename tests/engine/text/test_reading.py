"""Transliteration -> signs, on the bundled lists."""

import pytest

from kadaru.engine.errors import KadaruError
from kadaru.engine.index import Index
from kadaru.engine.signs import Compound, Form, Reading, Sign, SignList
from kadaru.engine.text.typeset import Setting, typeset
from kadaru.sources.load import load_signs
from tests.engine.text.corpus import pieces

SMALL = Index(
    SignList(
        (
            Sign(
                "1", "A", (Form("v"), Form("h", ("old",)), Form("d", ("new",)), Form("u", ("old",)))
            ),
            Sign("2", "BA", (Form("c"),), compounds=(Compound("BA.A.BA", name="ZU.ZU"),)),
            Sign("3", "DIŠ", (Form("Nv"),), compounds=(Compound("DIŠ.LOOP", name="LOOP"),)),
            Sign("4", "U", (Form("Pc"),), (Reading("hittite", "u"),)),
        )
    )
)


@pytest.mark.parametrize(
    "text",
    ["ŠÀ-ḫa", "ša₃-ha", "sza3.HA", "CA3-ha", "sha3-kha", "S\u030cA\u0300‑ḫa", "#294–#367", "𒊮𒄩"],
)
def test_every_spelling_gives_the_same_signs(names, text):
    assert names(text) == "ŠÀ ḪA"


@pytest.mark.parametrize(
    "text",
    ["{d}UTU", "ᵈUTU", "^d^UTU", "d-UTU", "d.UTU", "dUTU", "°D°UTU", "<sup>d</sup>UTU", "^{d}UTU"],
)
def test_determinatives(names, text):
    assert names(text) == "AN UD"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("ᵐᵈU", "DIŠ AN U"),
        ("{m.d}U", "DIŠ AN U"),
        ("f.d-IŠTAR", "MUNUS AN IŠTAR"),
        ("{I}A-ni", "DIŠ A NI"),
        ("dU mA", "AN U DIŠ A"),  # not du and ma
        ("ᴸᵁSANGA ᵍⁱˢGU", "LÚ ŠID GIŠ GU"),
        ("{lu}A", "LU A"),
        ("KUR{MEŠ}-aš", "KUR MEŠ AŠ"),
        ("{ḪUR.SAG}A", "ḪAR SAG A"),
        ("JIC ĜIŠ ja", "GIŠ GIŠ IA"),
        ("n=a-at", "NA AD"),
        ("Š=I", "IGI"),
        ("nu=kán", "NU GÁN"),
        ("ta=an", "TA AN"),
        ("ku=ul", "KU UL"),
        ("nu-u=š-ši", "NU UŠ IGI"),
        ("an-n=a-a=z", "AN NA AZ"),
        ("nu⸗wa⸗r⸗a-an", "NU PI RA AN"),
        ("m=a 2=ŠU", "MA MIN ŠU"),
        ("ZABAR-it", "UD KA BAR ID"),
        ("TA.ÀM", "TA A AN"),
        ("I+NA", "I NA"),
        ("KAxU |KA×U| KISIM₅×(Ú.MAŠ)", "KA×U KA×U KISIM₅×(Ú.MAŠ)"),
        ("waₐ wa(a) wa_a", "WA×A WA×A WA×A"),
        ("ki!(DI) kuₓ(KI)", "DI ! KI"),
        ("nu? an(!)", "NU ? AN !"),
        ("ḫi-<im->mu", "ḪI ⟨ IM ⟩ MU"),
        ("ḫa<-an>-da <<nu>>", "ḪA ⟨ AN ⟩ DA « NU »"),
        ("šu[m-(mi U)RU-Z]a", "TAG MI URU ZA"),
        (":ku-wa", "GLOSSENKEIL KU PI"),
        ("x-nu X xx x+2", "illegible NU illegible illegible illegible illegible MIN"),
        ("… [...] [. . .] [ ] []", "lost lost lost lost lost"),
        ("[     -z]i", "lost ZI"),
        ("] nu [", "lost NU fill"),
        ("[nu ]an", "NU AN"),
        ("nu\u200b-za\xa0\tan", "NU ZA AN"),
        ("_LUGAL_ ŠA*", "LUGAL ŠA"),
        ("nu`wan`f%[hv]-za`F", "NU AN fill code ZA fill"),
    ],
)
def test_conventions(names, text, expected):
    assert names(text) == expected


@pytest.mark.parametrize(
    ("number", "expected"),
    [
        ("7", "IMIN"),
        ("11", "U.DIŠ"),
        ("12", "U MIN"),
        ("15", "U IÁ"),
        ("23", "MAN EŠ₅"),
        ("80", "DIŠ.U U"),
        ("100", "ME"),
        ("101", "DIŠ ME DIŠ"),
        ("600", "ÀŠ ME"),
        ("3500", "EŠ₅ IGI IÁ ME"),
        ("20000", "MIN SIG₇"),
        ("302", "EŠ₅ ME MIN"),  # not HZL 302
        ("3(diš) 2(u)", "EŠ₅ MAN"),
        ("½ 1/2", "BAR BAR"),
        ("0 007 1234567", "unknown unknown unknown"),
    ],
)
def test_numerals(names, number, expected):
    assert names(number) == expected


def test_a_list_without_numerals_counts_in_tens_and_ones():
    assert typeset("23 100", SMALL).to_json()["lines"] == [
        {"signs": ["4", "4", "3", "3", "3"], "unknown": ["100"]}
    ]


def test_a_compound_may_have_stops_in_its_name_but_may_not_hold_itself():
    assert typeset("A-ZU.ZU LOOP", SMALL).to_json()["lines"] == [
        {"signs": ["1", "2", "1", "2"], "unknown": ["LOOP"]}
    ]


def test_an_alphabet_needs_no_joiners_and_has_a_word_divider():
    tablet = typeset("mlk . ʾab.d 10", Index(load_signs(["ugaritic"])))
    assert tablet.to_json()["lines"] == [
        {"signs": ["15", "14", "12", "31", "1", "2", "31", "5"], "unknown": ["10"]}
    ]


@pytest.mark.parametrize(
    ("text", "hatched"),
    [
        ("[nu] za", [((0, 1),), ()]),
        ("⸢nu⸣ za# ˹an˺", [((0, 1),)] * 3),
        ("u[š]", [((0.5, 1),)]),
        ("[L]UGA[L]", [((0, 0.2), (0.8, 1))]),
        ("n[=a]", [((0.5, 1),)]),
        ("ZAB[AR]", [(), ((0.8, 1),), ((0, 1),)]),
        ("nu [za\nan", [(), ((0, 1),), ()]),
        ("nu z]a an", [((0, 1),), ((0, 0.5),), ()]),
        ("[%[hv]] nu", [((0, 1),), ()]),
    ],
)
def test_the_share_of_a_sign_in_brackets_is_hatched(hittite_index, text, hatched):
    assert [piece.hatched for piece in pieces(typeset(text, hittite_index))] == hatched


def test_only_what_is_wholly_in_a_break_counts_as_restored(hittite_index):
    found = pieces(typeset("[nu z]a ⸢an⸣", hittite_index))
    assert [piece.restored for piece in found] == [True, False, False]


@pytest.mark.parametrize(
    ("text", "label"),
    [
        ("1. A", "1"),
        ("12' A", "12′"),
        ("3’’. A", "3′′"),
        ("(4) A", "4"),
        ("5a) A", "5a"),
        ("6\tA", "6"),
        ("obv. ii 7 A", "obv. ii 7"),
        ("§ 8 A", "§ 8"),
    ],
)
def test_line_numbers(text, label):
    (line,) = typeset(text, SMALL).lines
    assert (line.label, [word.pieces[0].text for word in line.words]) == (label, ["A"])


def test_a_bare_number_is_a_numeral_unless_lines_are_said_to_be_numbered(names):
    assert names("1 UDU") == "DIŠ LU"
    assert names("1 UDU", numbered=True) == "LU"


def test_rulings_remarks_and_comments_are_no_lines_of_text():
    text = "\n@obverse\n# a note\nA\n---\nBA`nA`rBA §\n\n\nA\n===\n$ broken\n"
    tablet = typeset(text, SMALL)
    assert " ".join(line.kind for line in tablet.lines) == (
        "remark text ruling text text ruling text ruling blank text ruling ruling remark"
    )
    assert [line["signs"] for line in tablet.to_json()["lines"]] == [
        ["1"],
        ["2"],
        ["1"],
        ["2"],
        ["1"],
    ]


def test_forms_by_number_tag_and_period():
    def codes(text, period=""):
        return "".join(p.code for p in pieces(typeset(text, SMALL, Setting(period=period))))

    assert codes("A A/2 A/new A/old/2") == "vhdu"
    assert codes("A A/1 A/new BA", "old") == "hvdc"


def test_a_missing_period_warns_but_a_missing_form_is_a_gap():
    tablet = typeset("BA/old A/5 A/0 A/odl", SMALL)
    assert [piece.kind for piece in pieces(tablet)] == ["sign"] + ["unknown"] * 3
    assert [problem.column for problem in tablet.warnings] == [1]
    assert tablet.unknown[0].message == (
        "line 1, column 8: 'A' has no form '5': the list has forms 1 to 4, tagged old, new"
    )


def test_an_unknown_sign_is_placed_and_the_rest_is_set(hittite_index):
    tablet = typeset("nu\r\n2. [an-LUGL]-uš`n%[hv anse 𒉡𒐫", hittite_index)
    assert [(u.line, u.column, u.name) for u in tablet.unknown] == [
        (2, 8, "LUGL"),
        (2, 18, "%[hv"),
        (2, 23, "anse"),
        (2, 29, "𒐫"),
    ]
    assert "LUGAL" in tablet.unknown[0].nearest
    assert "expected ]" in tablet.unknown[1].message
    assert tablet.unknown[2].nearest[0] == "ANŠE"
    assert tablet.to_json()["lines"][1] == {"signs": ["8", "132"], "unknown": ["LUGL"]}


def test_the_text_as_unicode(hittite_index):
    tablet = typeset("1. nu=za [x] qqq?\n§\nᵈU … `F", hittite_index)
    assert tablet.cuneiform == "𒉡𒍝 x (qqq)\n𒀭𒌋 …"
    assert typeset("A-BA", SMALL).cuneiform == "(A)(BA)"


def test_the_limit_counts_signs():
    assert len(pieces(typeset("9 " * 2_222 + "A A", SMALL))) == 20_000
    for text in ("9\n" * 2_222 + "A A A", "A" * 1_000_001, "`r" * 40_001):
        with pytest.raises(KadaruError, match="at most 20,000 signs"):
            typeset(text, SMALL)


@pytest.mark.parametrize(
    ("text", "limit"),
    [("A" + "\u0301\u0323" * 50_000, "accents"), ("A" + "-" * 300_000, "joiners and brackets")],
    ids=["accents", "joiners"],
)
def test_a_text_of_one_sign_cannot_run_away(text, limit):
    with pytest.raises(KadaruError, match=limit):
        typeset(text, SMALL)


@pytest.mark.parametrize(
    "options",
    [{"align": "top"}, {"width": 1}, {"width": float("nan")}, {"period": "x"}, {"leading": 0}],
)
def test_bad_options_are_named(options):
    with pytest.raises(KadaruError, match=next(iter(options))):
        typeset("A", SMALL, Setting(**options))
