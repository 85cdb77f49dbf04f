"""Determinatives that have lost their superscript, or some of it."""

import json

import pytest

from kadaru.engine.index import Index
from kadaru.engine.signs import Form, Reading, Sign, SignList
from kadaru.engine.text.typeset import typeset
from tests.engine.text.corpus import causes, flattened, partly_raised, spelled
from tests.support import ROOT

PASTED = (ROOT / "tests/cases/pasted-text.jsonl").read_text("utf-8").splitlines()
MARKED = """
    {LÚ.MEŠ}SANGA LÚ{MEŠ} {MUNUS.MEŠ}zi-in-tu-ḫi-eš {ḪUR.SAG}za-li ḪUR.SAG{MEŠ} {NA₄}pé-ru-ni {d}10
    {m}{d}AMAR.UTU GU₄{ḪI.A}-ri KUR.KUR{MEŠ}.ḪI.A É.{GIŠ}KIN.TI ḫa-a-ra-aš{MUŠEN} ÉRIN{MEŠ}
    {URU}Ḫa-at-ti{KI} {URU}KÙ.BABBAR {f}Da-nu-ḫé-pa {f}a-ar {SAL}ŠU.GI {TÚG}NÍG.LÁM {É}ḫi-i-li
    {ÍD}Ma-la {TU₇}ga-an {UZU}ŠÀ {MUŠ}il-lu {A.ŠÀ}ku-e-ra {GIŠ}ŠÚ.A {D}IŠKUR {URU}Da-la UD.12{KAM}
    [{LÚ}]SANGA {L[Ú}SANG]A DINGIR{M]EŠ} {GI[Š}BANŠUR x{ḪI.A} {LÚ}KÚR=ma
"""


def raised(tablet):
    return [run.text for word in tablet.lines[0].words for run in word.caption if run.raised]


@pytest.mark.parametrize("case", [*map(json.loads, PASTED)], ids=lambda case: case["kind"])
def test_text_as_people_paste_it(hittite_index, ugaritic_index, case):
    index = ugaritic_index if case.get("signs") else hittite_index
    pasted, typed = (typeset(case[field], index) for field in ("text", "same_as"))
    assert pasted.to_json() == typed.to_json()
    assert pasted.to_json()["lines"][0]["signs"]
    assert not pasted.unknown


@pytest.mark.parametrize("change", [flattened, partly_raised])
def test_the_signs_are_those_of_the_marked_text_and_nothing_is_in_doubt(read, change):
    for word in MARKED.split():
        tablet = read(change(word))
        assert (word, spelled(tablet), causes(tablet)) == (word, spelled(read(word)), [])


@pytest.mark.parametrize(
    "name",
    [
        *("DIM", "DU", "DUMU", "URUDU", "GIŠIMMAR", "MUŠEN", "da", "[d]a", "[D]UG", "⸢D⸣UG"),
        *("⸢M⸣EŠ", "⸢URU⸣DU", "⸢GI⸣M", "⸢m⸣a-a-an", "an-⸢d⸣a", "QA-DU"),
    ],
)
def test_a_known_reading_is_not_split(read, name):
    tablet = read(name)
    assert (len(tablet.to_json()["lines"][0]["signs"]), causes(tablet)) == (name.count("-") + 1, [])


@pytest.mark.parametrize("name", ["LUGL", "DUGG", "MUŠENN", "DUL3", "lugall", "URU2"])
def test_a_slip_is_not_made_into_a_determinative(read, name):
    assert not raised(read(name))


@pytest.mark.parametrize(
    ("text", "signs", "told"),
    [
        ("GIŠEN", "GIŠ EN", "is read as '{GIŠ}EN', but may be '{GI}ŠEN'"),
        ("ᴳᴵŠEN", "GIŠ EN", "is read as '{GIŠ}EN', but may be '{GI}ŠEN'"),
        ("URUDUTU", "URUDU TU", "may be '{URU}{D}UTU'"),
        ("mDU", "DIŠ DU", "may be '{m}{D}U'"),
        ("⸢D⸣IM", "AN IM", "but may be the one sign DIM"),
        ("[D]U", "AN U", "but may be the one sign DU"),
        ("DIM-aš", "DIM AŠ", "if D is a determinative here, write '{D}IM'"),
        ("2ŠU", "MIN ŠU", "is unknown, and is read as '2{ŠU}'"),
        ("DUTU DIM", "AN UD DIM", "if D is a determinative here, write '{D}IM'"),
        ("dza-li di-na", "AN ZA LI DI NA", "if d is a determinative here, write '{d}i'"),
        ("DUTU Di-na", "AN UD AN I NA", "'Di' is read as '{D}i'"),
        ("DINGIRLIM", "AN IGI", "is unknown, and is read as 'DINGIR{LIM}'"),
        ("1EN", "DIŠ EN", "is unknown, and is read as '1{EN}'"),
        ("SILIG", "SI UR", "is unknown, and is read as '{SI}LIG'"),
    ],
)
def test_a_choice_is_told(read, text, signs, told):
    tablet = read(text)
    assert spelled(tablet) == signs
    assert [told in cause for cause in causes(tablet)] == [True]


def test_half_brackets_split_no_syllable_in_a_text_that_marks_its_determinatives(names):
    assert names("⸢m⸣a-a-an {d}U") == "MA A AN AN U"


@pytest.mark.parametrize(
    ("text", "signs"),
    [
        ("{L}[{Ú.MEŠ}NAR] {N}[{IN}]{DA}a É{Ḫ}[{I.A}", "LÚ MEŠ NAR NINDA A É ḪI A"),
        ("<sup>U</sup>[<sup>RU</sup>a {m}[{d}U", "URU A DIŠ AN U"),
        ("<lb/><w><d>U</d><del_in/><d>RU</d>a</w>", "URU A"),
    ],
)
def test_a_determinative_may_be_raised_on_both_sides_of_a_bracket(names, text, signs):
    assert names(text) == signs


def test_the_caption_raises_what_was_taken_for_a_determinative(read):
    assert "".join(raised(read("LÚ.MEŠSANGA UDUḪI.A ḪUR.SAGza LÚMEŠ"))) == "LÚ.MEŠḪI.AḪUR.SAGMEŠ"


def test_an_unknown_name_keeps_the_determinative_that_is_written_as_one(names):
    assert names("ᴷᵁŠqqq dQQQ") == "SU unknown AN unknown"


def test_a_list_brings_its_own_determinatives_and_their_sides():
    def sign(number, name, *meanings):
        readings = (Reading("determinative", name, meanings),) if meanings else ()
        return Sign(number, name, (Form("v"),), readings)

    own = (sign("1", "TOK", "before tools"), sign("2", "PEL", "after birds"), sign("3", "GIŠ"))
    tablet = typeset("TOKza zaPEL PELza GIŠza", Index(SignList((*own, sign("4", "za")))))
    assert spelled(tablet) == "TOK za za PEL unknown unknown"
