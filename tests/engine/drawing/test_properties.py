"""What holds for any code, in every style."""

import re
from cmath import isfinite
from statistics import mean
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kadaru.engine.drawing.layout import lay_out
from kadaru.engine.drawing.styles import STYLES
from kadaru.engine.drawing.svg import WEIGHTS, Look, svg
from kadaru.engine.notation.parse import parse
from kadaru.engine.notation.tree import NO_WEDGE, strokes

MOST_BYTES = 1600

_letters = st.sampled_from(["", "", "", "", *"TEMRAK", "EA", "TE", "TK", "EER", "MM", "TT"])
_cuts = st.sampled_from(["", "", "'", '"', "'\"", "#"])
_wedge = st.tuples(st.sampled_from("hvduc*"), st.sampled_from(["", "", *"23?"]), _cuts, _letters)
_leaf = st.one_of(_wedge, _wedge, st.tuples(st.just("0"), _cuts, _letters)).map("".join)


def _group(nodes):
    return st.builds(
        lambda brackets, children, letters: brackets[0] + "".join(children) + brackets[1] + letters,
        st.sampled_from(["[]", "{}", "()", "⟦⟧"]),
        st.lists(nodes | st.just("|"), max_size=5),
        _letters,
    )


codes = st.tuples(st.sampled_from("NPSLWX"), st.recursive(_leaf, _group, max_leaves=14)).map(
    "".join
)
looks = st.builds(Look, st.sampled_from(list(STYLES)), weight=st.sampled_from([1, *WEIGHTS]))


def points(path):
    """The ends and control points of a path. Its curves stay within them."""
    for command, text in re.findall(r"([Mlq])([^Mlq]+)", path.get("d")):
        numbers = [int(n) for n in re.findall(r"-?\d+", text)]
        if command == "M":
            here = 0j
        reached = [here + complex(x, y) for x, y in zip(numbers[::2], numbers[1::2], strict=True)]
        yield from reached
        here = reached[-1]


def clipped(text):
    root = ElementTree.fromstring(text)
    left, top, width, height = map(int, root.get("viewBox").split())
    return [
        point
        for path in root
        for reach in [float(path.get("stroke-width", 0)) / 2]
        for point in points(path)
        if not left + reach <= point.real <= left + width - reach
        or not top + reach <= point.imag <= top + height - reach
    ]


@settings(max_examples=200)
@given(codes, looks)
def test_a_drawing_is_well_formed_and_nothing_is_clipped(code, look):
    assert clipped(svg(lay_out(parse(code)), look)) == []


@settings(max_examples=200)
@given(codes)
def test_each_wedge_is_placed_once_a_head_under_its_own_number(code):
    tree = parse(code)
    written = [s.wedge for s in strokes(tree.root) if s.wedge != NO_WEDGE for _ in range(s.heads)]
    placed = lay_out(tree).wedges
    assert [wedge.number for wedge in placed] == written
    assert all(isfinite(w.head) and isfinite(w.tail) and w.width >= 0 for w in placed)


@given(codes, looks, st.sets(st.integers(0, 8)))
def test_highlighting_moves_just_the_numbered_wedges_to_their_own_layer(code, look, numbers):
    layout = lay_out(parse(code))
    alone = layout._replace(wedges=tuple(w for w in layout.wedges if w.number in numbers))
    lit, expected = (
        {path.get("class"): path.get("d") for path in ElementTree.fromstring(text)}
        for text in (svg(layout, look, numbers), svg(alone, look))
    )
    assert lit.get("match") == expected.get(None)


@pytest.mark.parametrize("style", STYLES)
def test_bundled_forms_are_whole(hittite, style):
    codes = [form.code for sign in hittite.signs[::3] for form in sign.forms]
    assert [code for code in codes if clipped(svg(lay_out(parse(code)), Look(style)))] == []


@pytest.mark.parametrize("source", ["hittite", "stelzer"])
def test_real_forms_stay_on_their_canvas_and_draw_small(source, request):
    signs = request.getfixturevalue(source).signs
    layouts = [lay_out(parse(form.code)) for sign in signs for form in sign.forms]
    strays = [
        point
        for layout in layouts
        for wedge in layout.wedges
        for point in (wedge.head, wedge.tail)
        if not (-0.1 < point.real < layout.width + 0.1 and -0.1 < point.imag < 1.1)
    ]
    assert strays == []
    assert mean(len(svg(layout)) for layout in layouts) <= MOST_BYTES
