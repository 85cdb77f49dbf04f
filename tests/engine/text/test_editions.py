"""The conventions of editions, and what pasting does to them."""

import pytest

from kadaru.engine.index import Index
from kadaru.engine.signs import Form, Sign, SignList
from kadaru.engine.text.typeset import Setting, typeset
from tests.engine.text.corpus import causes, pieces, spelled


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("nu (Rest der Zeile leer) (collated) an", "NU note note AN"),
        ("nu Vs. I bricht ab.", "NU note"),
        ("nu (Rasur) an Rasur ($ erasure $)", "NU erasure AN erasure erasure"),
        ("nu (14′) an", "NU note AN"),
        ("[(nu-za)] [(2)] ki(-)it ḫa[-]an", "NU ZA MIN KI ID ḪA AN"),
        ("za(sic) zaˢⁱᶜ", "ZA ! ZA !"),
        ("kán² ¹²nu an ³ kán{2} kán<sup>12</sup> kánᵃ⁾ Éᴹᴱˢ¹²", "GÁN NU AN GÁN GÁN GÁN É MEŠ"),
        ("¹Šu ᴺᴬ⁴KIŠIB ᵈ¹⁰", "DIŠ ŠU NA₄ DUB AN U"),
        ("ki/e ag/k pí/é", "KI AK BI"),
        ("III-ŠU ᵈXXX XII IV", "EŠ₅ ŠU AN EŠ U MIN LIMMU"),
        ("I-NA I X an I-ŠU", "I NA I illegible AN I ŠU"),
        ("nu (i.e. ma) (so!) (lies: ma) (B: ma) (Siegel) [(A NA)]", "NU" + " note" * 5 + " A NA"),
        ("{Rasur} *Rasur* gap (gap) [gap]", "erasure erasure GAB note note"),
        ("GUR_4 GUR_{4} NA<sub>4</sub> wa_{a} {d}+EN", "LAGAB LAGAB NA₄ WA×A AN EN"),
        ("ːku ṷa 𒊩𒌆 𒌋𒌋𒌋", "GLOSSENKEIL KU PI NIN EŠ"),
        ("1. nu\n2 UDU\nii 3. nu\n4 UDU", "NU MIN LU NU LIMMU LU"),
        ("1½ 2 ¹/₂ 10+2", "DIŠ BAR MIN BAR U MIN"),
        ("10+x n+1 [x+]2", "U illegible illegible DIŠ illegible MIN"),
        ("〈〈an〉〉 〈an〉", "« AN » ⟨ AN ⟩"),
        ("“nu” / an", "NU AN"),
        ("a\xadna LU\xadGL", "A NA unknown"),
        ("ngish KA*A KA×GAR h˘a ẖa ḥa şa", "GIŠ NAG GU₇ ḪA ḪA ḪA ZA"),
        ("KARAŠ", "KI KAL BAD"),
        ("{d}?UTU ḫa?-an", "AN ? UD ḪA ? AN"),
        ("𒌋𒁹𒁹 𒐉 𒌀 𒂔 𒅆𒊒 \U00100000", "U MIN LIMMU BAD AM QA BUR PÀ SI×SÁ"),
        ("𒅆𒊒𒉡", "IGI RU NU"),
    ],
)
def test_conventions_that_leave_no_doubt(read, text, expected):
    tablet = read(text)
    assert (spelled(tablet), causes(tablet)) == (expected, [])


@pytest.mark.parametrize(
    ("text", "expected", "told"),
    [
        ("ša/ta-an", "ŠA ? AN", "'ša/ta' leaves the sign open, and is set as 'ša'"),
        ("d/ta", "DA ?", "is set as 'da'"),
        ("e/iš", "EŠ ?", "is set as 'eš'"),
        ("x/ta", "illegible ?", "is set as 'x'"),
        ("ša²", "ŠA", "footnote mark; for an index, write 'ša2'"),
        ("I NINDA", "DIŠ NINDA", "'I' is set as the numeral 1"),
        ("II UDU X NINDA", "MIN LU U NINDA", "'X' is set as the numeral 10"),
        ("nu (2) an", "NU note AN", "(2) is taken for a line number"),
        ("1 É\n§\n2 É\n3 É", "DIŠ É MIN É EŠ₅ É", "(1, 2, 3) are set as numerals"),
        ("5 [n]u-za", "IÁ NU ZA", "(5) are set as numerals"),
        ("Vs. I 1 nu\n2 É\n4 É", "NU É LIMMU É", "(2) are taken for line numbers"),
        ("X NINDA", "illegible NINDA", "for the numeral, write 10"),
        ("I-EN", "DIŠ EN", "'I' is set as the numeral 1"),
        ("I LI-IM", "DIŠ LI IM", "'I' is set as the numeral 1"),
        ("II X-ŠU", "MIN U ŠU", "'X' is set as the numeral 10"),
        ("nu-kánᵃ", "NU GÁN A", "if it is a footnote mark"),
        ("wa-a?-zi", "PI A ? ZI", "but may be aḫ"),
        ("A\xadNA", "DIŠ", "may be A-NA"),
        ("pa-a?-ša", "PA A ? ŠA", "but may be aḫ"),
        ("𒋼𒀀𒉡", "KAR NU", "𒋼𒀀 is set as KAR, but may be TE.A"),
        ("𒈜", "NAR", "may be LUL"),
        ("ta₅", "UD", "the ORACC Sign List gives UD"),
    ],
)
def test_a_doubt_is_told(read, text, expected, told):
    tablet = read(text)
    assert spelled(tablet) == expected
    assert [told in cause for cause in causes(tablet)] == [True]


def test_what_an_ansi_save_leaves_of_a_letter_is_a_gap(read):
    saved = "ḫa-an wa-aḫ-ḫi {URU}ḫa MUḪALDIM".encode("cp1252", "replace").decode("cp1252")
    tablet = read(saved)
    assert spelled(tablet) == "unknown AN PI unknown unknown URU unknown unknown"
    assert tablet.unknown[0].cause.startswith("'?a' may be ḫa or ṣa or ṭa: a file saved as ANSI")


@pytest.mark.parametrize(
    "label",
    [
        *("x+1", "x + 1", "Rs.? IV 3′", "rev. iii 4″", "r. Kol. 3′/lk. Kol. 1′", "o. Rd. 2"),
        *("lo.e. 1", "left edge 1", "A Vs. I 5", "KBo 3.7 Vs. I 1", "ii 4", "o 1", "r 3", "§ 2 5′"),
        *("A 2′", "a 3′", "Rs.? (III) 4", "lk. Rd. a 1", "KUB XXXIII 10 II 4", "line 5", "Zeile 5"),
        *("10a", "07", "12-13", "12/13"),
    ],
)
def test_labels(read, label):
    tablet = read(f"{label} 2 NINDA")
    assert (tablet.lines[0].label, spelled(tablet)) == (label, "MIN NINDA")


def test_what_only_looks_like_a_label(names):
    assert names("x 4 NINDA\n1.KAM\n[2] UDU") == "illegible LIMMU NINDA DIŠ KAM MIN LU"


@pytest.mark.parametrize(
    "remark",
    [
        "Vs. I",
        "Rs. IV bricht ab",
        "(Lücke von ca. 5 Zeilen)",
        "3 lines broken",
        "KUB 17.10 Vs. I",
        "iv",
    ],
)
def test_a_line_of_the_editors_words_is_a_remark(read, remark):
    assert [(line.kind, line.label) for line in read(remark).lines] == [("remark", remark)]


@pytest.mark.parametrize(
    ("text", "lengths"),
    [
        ("[ca. 5 Zeichen]", [5]),
        ("[ 3-5 signs ]", [4]),
        ("[(±6)]", [6]),
        ("[o o] [ _ (_) ]", [1] * 4),
        ("[---]", [3]),
        ("[..5..] [2-4] [-ca.6-] [about four signs] [ca. zehn Zeichen]", [5, 3, 6, 4, 10]),
        (f"[{' ' * 20}]", [4]),
        ("[ca. 999 signs]", [30]),
    ],
)
def test_a_gap_has_the_length_that_the_editor_gives(read, text, lengths):
    assert [(p.kind, p.length) for p in pieces(read(text))] == [("lost", n) for n in lengths]


@pytest.mark.parametrize(
    "text", ["a *ma* nu", "a [[ma]] nu", "a-⟦ma⟧-nu", "a 〚ma〛 nu", "a °ma\\nu°", "a* *ma* nu"]
)
def test_erased_signs(read, text):
    assert [(p.text, p.erased) for p in pieces(read(text))] == [
        ("A", False),
        ("MA", True),
        ("NU", False),
    ]


def test_each_gloss_wedge_has_its_own_form(read):
    single, double, colon, atf = (p.code for p in pieces(read("𒀹 𒑱 : :'")))
    assert single == atf != double == colon


@pytest.mark.parametrize(
    ("tags", "period", "chosen"),
    [
        (["old", "middle", "new", "late"], "middle", "middle"),
        (["old", "middle", "new", "late"], "late", "late"),
        (["new", "", "old"], "middle", "old"),
        (["old", "", "new"], "late", "new"),
        (["old", "late"], "new", "late"),
        (["old", ""], "new", ""),
        (["new", ""], "old", ""),
        (["late", "middle"], "old", "middle"),
    ],
)
def test_a_period_without_a_form_takes_the_nearest(tags, period, chosen):
    forms = tuple(Form(code, (tag,)) for code, tag in zip("hvdu", tags, strict=False))
    index = Index(SignList((Sign("1", "A", forms),)))
    for tablet in (typeset("A", index, Setting(period=period)), typeset(f"A/{period}", index)):
        assert pieces(tablet)[0].code == "hvdu"[tags.index(chosen)]


def test_the_bundled_forms_follow_the_period(read, hittite_index):
    def tags(text, period):
        chosen = pieces(read(text, period=period))
        forms = ((hittite_index.signs[piece.sign].forms, piece.code) for piece in chosen)
        return [next(form.tags for form in own if form.code == code) for own, code in forms]

    dating = "KI DI UN EN E DU GI Ù QA TA MEŠ"
    assert set(tags(dating, "old")) == {("old",)}
    assert set(tags(dating, "new")) == {("new",)}
    assert tags("EN KI", "middle") == [("middle",), ("old",)]
    assert tags("KI DI EN", "late") == [("new", "late"), ("new", "late"), ("new",)]


@pytest.mark.parametrize(
    ("text", "italic"),
    [
        ("A-NA Ú-UL ŠA Ù", "A NA Ú UL ŠA Ù"),
        ("DINGIR-LIM EN-YA DUMU{MEŠ}-ŠU-NU", "LIM YA ŠU NU"),
        ("{URU}ḪAT-TI ZI-IQ-ZI-QU", "ḪAT TI ZI IQ ZI QU"),
        ("{URU}A-ri-in {d}U-aš-ša", "A ri in aš ša"),
        ("ŠU LUGAL É.GAL {m}GE₆-LÚ SAG-DU", ""),
    ],
)
def test_akkadograms_are_italic_in_captions(read, text, italic):
    runs = (run for word in read(text).lines[0].words for run in word.caption)
    assert " ".join(run.text for run in runs if run.italic) == italic


@pytest.mark.parametrize(
    ("texts", "letters"),
    [
        ("ỉl 'il ’il ‘il ʾil ˀil i͗l ˒il", "I Lamda"),
        ("bʿl b'l b’l b‘l bʕl bᶜl bˤl b̊ʿl b‛l", "Beta Ain Lamda"),
        ("b.l b|l b·l", "Beta Word divider Lamda"),
        ("ġś ǵs₂ ḡŚ", "Ghain Ssu"),
        ("pu", "Pu U"),
        ("bxx b[x]x", "Beta illegible illegible"),
        ("b[--]", "Beta lost"),
        ("m<l>k", "Mem ⟨ Lamda ⟩ Kaf"),
        ("bl/d bl/ʿ", "Beta Lamda ?"),
    ],
)
def test_ugaritic(ugaritic_index, texts, letters):
    assert {spelled(typeset(text, ugaritic_index)) for text in texts.split()} == {letters}


def test_an_alphabet_has_no_numerals_and_erases_single_letters(ugaritic_index):
    tablet = typeset("3 m[[l]]k\n1.4:V:12 b", ugaritic_index)
    assert [line.label for line in tablet.lines] == ["3", "1.4:V:12"]
    assert [piece.erased for piece in pieces(tablet)] == [False, True, False, False]
