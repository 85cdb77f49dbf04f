import unicodedata

import pathops
import pytest

from kadaru.engine.drawing.svg import Look
from kadaru.engine.signs import Credit, Form, Sign, SignList
from kadaru.publish.font.assemble import FILLED_STYLES, packed
from kadaru.publish.font.characters import characters, private_characters
from kadaru.sources.edition import Edition
from kadaru.sources.load import load_signs
from kadaru.sources.settings import Settings
from tests.publish.font.shaping import Font, is_sanitary

DATED = (Form("h"), Form("h2", ("old",)), Form("h3", ("new", "late")), Form("[hh]", ("middle",)))
LIST = SignList(
    (
        Sign("1", "AŠ", DATED, unicode="𒀸"),
        Sign("2", "DIŠ", (Form("v"), Form("v2", ("old",))), unicode="𒁹"),
        Sign("3", "PAIR", (Form("[hv]"), Form("[hvv]", ("new",))), unicode="𒀸𒁹"),
        Sign("4", "THREE", (Form("[hvc]"),), unicode="𒀸𒁹𒌋"),
        Sign("5", "RARE", (Form("d"),), unicode="𒈜", frequency=1),
        Sign("6", "COMMON", (Form("u"),), unicode="𒈜", frequency=9),
        Sign("92B", "NONE", (Form("{hh}"),)),
        Sign("divider", "", (Form("[vv]"),)),
    ),
    title="Trial",
)


@pytest.fixture(scope="module")
def font():
    return Font(LIST)


@pytest.fixture(scope="module")
def bundled(hittite):
    return Font(hittite)


@pytest.mark.parametrize(
    ("text", "features", "codes"),
    [
        ("𒁹𒀸", {}, ["v", "h"]),
        ("𒀸𒁹", {}, ["[hv]"]),
        ("𒀸𒁹", {"liga": False}, ["[hv]"]),
        ("𒀸𒁹𒌋", {}, ["[hvc]"]),
        ("𒀸\u200c𒁹", {}, ["h", "v"]),
        ("𒀸 𒁹", {}, ["h", "v"]),
        ("𒈜\U000f00a0", {}, ["u", "d"]),
        ("\U000f0b82", {}, ["{hh}"]),
        ("𒁹𒀸", {"ss01": True}, ["v2", "h2"]),
        ("𒁹𒀸", {"ss02": True}, ["v2", "[hh]"]),
        ("𒁹𒀸", {"ss03": True}, ["v", "h3"]),
        ("𒀸𒁹", {"ss03": True}, ["[hvv]"]),
        ("𒀸𒁹", {"ss04": True}, ["[hvv]"]),
        ("𒀸𒁹", {"cv02": True}, ["[hvv]"]),
        ("𒁹𒀸", {"cv03": True}, ["v", "h3"]),
        ("𒁹𒀸", {"ss01": True, "cv04": True}, ["v2", "[hh]"]),
        ("𒁹𒀸", {"ss01": True, "cv01": True}, ["v", "h"]),
        ("𒀸", {"salt": 2}, ["h3"]),
    ],
)
def test_text_and_features_choose_the_form(font, text, features, codes):
    assert font.codes(text, **features) == codes


def test_a_private_code_point_depends_on_the_id_alone():
    private = private_characters(LIST)
    assert private["92B"] == "\U000f0b82"
    assert {unicodedata.category(character) for character in private.values()} == {"Co"}
    for sign in LIST.signs:
        assert private_characters(SignList((sign,))) == {sign.id: private[sign.id]}


def test_no_two_signs_share_a_character_whatever_their_ids():
    ids = ["8", "08", "8a", "8A", "99999", *(f"x{n}" for n in range(2000))]
    signs = [Sign(sign_id, "", (Form("h"),)) for sign_id in ids]
    signs.append(Sign("own", "", (Form("h"),), unicode="\U000f0100"))  # where 8 would be
    typed = characters(SignList(tuple(signs)))
    assert len(set(typed.values())) == len(signs)
    assert typed["own"] == "\U000f0100"


def assert_reaches_every_form(font):
    typed = characters(font.index.sign_list)
    reached = set()
    for sign in font.index.signs:
        assert len(font.shaped(sign.unicode or typed[sign.id])) == 1, sign.id
        for n in range(1, len(sign.forms) + 1):
            reached.update(font.shaped(typed[sign.id], **{f"cv{n:02}": True}))
    assert len(reached - {".notdef"}) == len(font.index.forms)


def test_each_bundled_sign_is_one_glyph_and_variants_reach_every_form(bundled, tmp_path):
    assert_reaches_every_form(bundled)
    assert is_sanitary(bundled.data, tmp_path)


def test_so_it_is_with_stelzers_list_and_an_alphabet(stelzer, tmp_path):
    for sign_list in (stelzer, load_signs(["ugaritic"])):
        font = Font(sign_list)
        assert_reaches_every_form(font)
        assert is_sanitary(font.data, tmp_path)


def test_no_glyph_has_overlaps(bundled):
    """Then it makes no difference by which rule it is filled."""
    for glyph in bundled.tables.getGlyphOrder():
        path = bundled.path(glyph)
        assert pathops.simplify(path).area == pytest.approx(path.area, rel=0.002), glyph


def test_forms_beyond_the_99_variants_are_alternates():
    forms = tuple(Form("[" + "v" * (1 + n % 11) + "h" * (n // 11) + "]") for n in range(101))
    font = Font(SignList((Sign("1", "X", forms, unicode="𒀸"),)))
    assert font.codes("𒀸", salt=100) == [forms[100].code]


@pytest.mark.parametrize("style", FILLED_STYLES)
def test_each_style_passes_the_sanitizer_in_both_formats_with_odd_forms(style, tmp_path):
    odd = tuple(map(Form, ["0", "*", "X[h#v!|]", "[" + "v" * 200 + "]"]))
    sign_list = LIST._replace(signs=(*LIST.signs, Sign("7", "", odd, unicode="a b")))
    font = Font(sign_list, Settings(title="قائمة " * 20, look=Look(style)))
    assert is_sanitary(font.data, tmp_path)
    assert is_sanitary(packed(font.data, "woff2"), tmp_path)


def test_styles_differ_in_outline_and_name(font):
    solid = Font(LIST, Settings(look=Look("solid")))
    assert solid.points("uF0020") != font.points("uF0020")
    assert [f.tables["name"].getDebugName(1) for f in (font, solid)] == ["Trial", "Trial Solid"]


def test_the_font_carries_credit_and_licence():
    credited = LIST._replace(credits=(Credit("T", "By *someone*.", licence="Keep this."),))
    names = Font(credited, Settings(edition=Edition(licence="CC BY 4.0"))).tables["name"]
    assert [names.getDebugName(n) for n in (10, 13)] == ["By someone.", "CC BY 4.0\n\nKeep this."]


def test_the_same_input_gives_the_same_bytes(font, monkeypatch):
    first = packed(font.data, "woff2")
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1234567890")  # fontTools takes this for the time
    assert Font(LIST).data == font.data
    assert packed(font.data, "woff2") == first
