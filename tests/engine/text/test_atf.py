"""ATF, as CDLI, ORACC and eBL write it."""

import pytest

from kadaru.engine.text.read.signs.unicode_names import atf_name
from tests.engine.text.corpus import causes, pieces, spelled

HEADER = "&P000001 = A letter\n#atf: lang akk\n"
LETTER = f"""{HEADER}@obverse
a+1. a-na
#tr.en: to
  a man in a city
>>Q000002 014
<< A 1
|| B 2
// K.1 2
=: na-a
o.2'. ma
$ single ruling
@translation labeled en project
@label 1
1. a man
&P000002 = Another
1. an
"""


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("%sux _lugal_ %akk a %h nu %n ana bel %sb na", "LUGAL A NU note NA"),
        ("|KAxA| |GA2×AN| |PA.LU| |UD.DU|", "NAG AMA SIPA UD DU"),
        ("|U.GUD| HA@g |3×AN| |GI%GI| |UD×(U.U.U)| |DAG.KISIM₅×GA|", "UL GIR MUL GILIM ITU UBUR"),
        ("$KU ku@v ku~a ku@g", "KU KU KU unknown"),
        ("ri(RA) s,ix(SZE) ki!#(DI) ilani(DINGIR.MESZ)", "RA ŠE DI ! AN MEŠ"),
        ("ta5 sza10 iu2 _ensi2_ {d}suen", "UD SA PI PA TE SI AN EN ZU"),
        ("ya ia", "PI IA"),
        ("1(asz) 3(asz) 1(gesz2) 6(u)", "AŠ AŠ AŠ AŠ DIŠ U U U U U U"),
        ("n(disz) 2(ban2) 1(iku)", "illegible unknown unknown"),
        ("a*-na* {{an}} {+ma} ; & !qt", "A NA AN MA"),
        (':" a :r:-na', "GLOSSENKEIL A • NA"),
        ("dumumesz", "unknown"),
    ],
)
def test_a_line(read, line, expected):
    tablet = read(f"{HEADER}1. {line}")
    assert (spelled(tablet), causes(tablet)) == (expected, [])


def test_only_the_transliteration_is_set(read):
    tablet = read(LETTER)
    assert spelled(tablet) == "A NA MA AN"
    assert [line.label for line in tablet.lines if line.kind == "text"] == ["a+1", "o.2′", "1"]


@pytest.mark.parametrize("label", ["o 1.", "r ii 3'.", "(o 3)"])
def test_a_label_may_name_its_side(names, label):
    assert names(f"{HEADER}{label} a") == "A"


def test_a_sign_is_found_by_the_name_that_unicode_and_oracc_give_it(read, hittite_index):
    characters = [sign.unicode for sign in hittite_index.signs if len(sign.unicode) == 1]
    named = {name: char for char in characters if (name := atf_name(char))}
    assert len(named) > 300
    for name, char in named.items():
        tablet = read(f"{HEADER}1. |{name}|")
        (piece,) = pieces(tablet)
        # Hittite editions give the name EZEN to the sign that Unicode calls EZEN×ŠE.
        assert hittite_index.signs[piece.sign].unicode == char or name == "EZEN", name


def test_ya_is_the_sign_ia_in_hittite(names):
    assert names("#atf: lang hit\n1. ya") == names("1. sza-ya")[3:] == "IA"
    assert names("1. 3(diš) i-ya-mi\n#tr.en: I make three") == "EŠ₅ I IA MI"


def test_a_colon_in_a_word_is_no_gloss_wedge(read):
    tablet = read(f"{HEADER}1. ti:ia")
    assert (spelled(tablet), "another order" in causes(tablet)[0]) == ("TI IA", True)


def test_captions_are_as_in_print(read):
    words = read(f"{HEADER}1. _szesz_-ia s,a-t,u").lines[-1].words
    assert [
        (run.text, run.italic) for word in words for run in word.caption if run.text != "-"
    ] == [
        ("ŠEŠ", False),
        ("ia", True),
        ("ṣa", True),
        ("ṭu", True),
    ]
