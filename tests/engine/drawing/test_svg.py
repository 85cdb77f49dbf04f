import re
from xml.etree import ElementTree

import pytest

from kadaru.engine.drawing.hatching import HATCH_STEP, hatch
from kadaru.engine.drawing.layout import lay_out
from kadaru.engine.drawing.styles import STYLES
from kadaru.engine.drawing.svg import GREEN, Look, escape, ink, path_data, svg
from kadaru.engine.errors import KadaruError
from kadaru.engine.notation.parse import parse, parse_live

MARKUP = '"/><script>alert(1)</script>&'


def drawing(code, **options):
    return ElementTree.fromstring(svg(lay_out(parse(code)), **options))


def layers(code, **options):
    return {path.get("class"): path for path in drawing(code, **options).iterfind("{*}path")}


def contours(path):
    return path.get("d").count("M")


@pytest.mark.parametrize(("style", "each"), [("open", 2), ("ink", 2), ("solid", 1), ("lines", 1)])
def test_only_open_heads_have_a_hole(style, each):
    assert contours(layers("L[hvc]", look=Look(style))[None]) == 3 * each


def test_every_style_and_weight_draws_differently():
    looks = [Look(style, weight=weight) for style in STYLES for weight in (0.5, 1, 2)]
    assert len({svg(lay_out(parse("[hvc]")), look) for look in looks}) == len(looks)


@pytest.mark.parametrize(("style", "attribute"), [("open", "fill"), ("lines", "stroke")])
def test_colour(style, attribute):
    assert layers("h", look=Look(style, "#804000"))[None].get(attribute) == "#804000"
    assert layers("h", look=Look(style))[None].get(attribute) == "currentColor"


def test_size_is_the_height_and_the_width_keeps_its_proportion():
    root = drawing("Wh", look=Look(size=24))
    _, _, width, height = map(int, root.get("viewBox").split())
    assert root.get("height") == "24"
    assert float(root.get("width")) == pytest.approx(24 * width / height, abs=0.05)


def test_tall_and_flat_signs_are_drawn_to_one_scale():
    assert len({drawing(code).get("viewBox").split()[3] for code in ("h", "v", "c", "{hhh}")}) == 1


@pytest.mark.parametrize(("code", "highlight"), [("[vv2v]", [1]), ("[vv2!v]", [])])
def test_highlighted_wedges_are_a_green_layer(code, highlight):
    drawn = layers(code, look=Look("solid"), highlight=highlight)
    assert (contours(drawn[None]), contours(drawn["match"])) == (2, 2)
    assert drawn["match"].get("fill") == GREEN


def test_damage_lies_under_the_wedges_and_the_cursor_over_them():
    assert list(layers("[h#*v!|]")) == ["damage", "wildcard", None, "match", "cursor"]


def test_a_wildcard_is_a_star_of_three_lines():
    assert contours(layers("*")["wildcard"]) == 3


def test_the_hatching_of_neighbours_joins_up():
    left, right = (hatch([quad]) for quad in lay_out(parse("[0#0#]")).damage)
    border = [
        {round(p.imag, 6) for line in lines for p in line if abs(p.real - 0.5) < 1e-9} - {0, 1}
        for lines in (left, right)
    ]
    assert border[0] == border[1] == {n * HATCH_STEP for n in range(1, 8)}


def test_an_empty_code_is_an_empty_canvas():
    root = ElementTree.fromstring(svg(lay_out(parse_live(""))))
    assert len(root) == 0
    assert float(root.get("width")) > 0


def test_a_title_names_the_picture_and_without_one_it_is_decoration():
    assert drawing("h", title="AŠ").get("role") == "img"
    assert drawing("h").get("aria-hidden") == "true"


def test_markup_in_a_title_stays_text():
    title, _ = drawing("h", title=MARKUP)
    assert (title.text, len(title)) == (MARKUP, 0)


def test_markup_in_an_unchecked_colour_stays_text():
    (path,) = drawing("h", look=Look(colour=MARKUP))
    assert path.get("fill") == MARKUP


def test_characters_that_xml_forbids_are_replaced():
    assert escape("a\x00\ud800b") == "a\ufffd\ufffdb"


@pytest.mark.parametrize(
    ("look", "message"),
    [
        (Look(colour=MARKUP), "is no colour"),
        (Look(colour="url(#x)"), "is no colour"),
        (Look(colour="red\n"), "is no colour"),
        (Look(colour="blurple"), "is no colour"),
        (Look(style="gothic"), "expected one of open, solid, lines, ink"),
        (Look(weight=0), "weight must be from"),
        (Look(weight=float("nan")), "weight must be from"),
        (Look(size=1e9), "size must be from"),
    ],
)
def test_a_bad_look_is_refused(look, message):
    with pytest.raises(KadaruError, match=message):
        look.checked()


@pytest.mark.parametrize("style", STYLES)
def test_a_drawing_needs_no_css_and_no_ids(style):
    text = svg(lay_out(parse("[h#*v!|]")), Look(style), title="A")
    assert not re.search(r"<style|style=|\bid=", text)


def test_path_data_is_relative_and_in_whole_units():
    assert path_data([[(0.1 + 0.1j,), (0.2j,), (1 + 0.2j, 1 + 0j)]]) == "M30 30l-30 30q300 0 300-60"


def test_ink_of_a_damaged_void_is_as_large_as_the_void():
    drawn = ink(lay_out(parse("L0#")))
    assert drawn.left <= 0 and drawn.right >= 450 and drawn.bottom >= 300
