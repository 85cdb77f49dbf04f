"""Proportions, in numbers. A point is x + yj on a canvas 1 high, with y downwards."""

import pytest
from pytest import approx

from kadaru.engine.drawing.layout import lay_out
from kadaru.engine.notation.parse import parse, parse_live
from tests.engine.drawing.pictures import wedges


@pytest.mark.parametrize(
    ("letter", "width"),
    [("N", 1 / 3), ("P", 2 / 3), ("", 1), ("S", 1), ("L", 1.5), ("W", 2), ("X", 3)],
)
def test_a_horizontal_spans_its_canvas(letter, width):
    layout = lay_out(parse(letter + "h"))
    assert layout.width == approx(width)
    assert (layout.wedges[0].head, layout.wedges[0].tail) == approx((0.5j, width + 0.5j))


@pytest.mark.parametrize(
    ("modifiers", "start", "end"),
    [("", 0, 1), ("'", 1 / 3, 1), ('"', 0, 2 / 3), ("'\"", 1 / 3, 2 / 3), ("?", 1, 0)],
)
def test_a_straight_stroke_loses_a_third_at_either_end(modifiers, start, end):
    (h,), (v,) = wedges("h" + modifiers), wedges("v" + modifiers)
    assert (h.head.real, h.tail.real) == approx((start, end))
    assert (v.head.imag, v.tail.imag) == approx((start, end))


@pytest.mark.parametrize(("modifiers", "start", "end"), [("'", 0.29, 1), ("'\"", 0.145, 0.855)])
def test_a_diagonal_loses_the_same_to_one_cut_as_to_two(modifiers, start, end):
    (d,), (u,) = wedges("d" + modifiers), wedges("u" + modifiers)
    assert (d.head, d.tail) == approx((complex(start, start), complex(end, end)))
    assert (u.head, u.tail) == approx((complex(start, 1 - start), complex(end, 1 - end)))


@pytest.mark.parametrize(
    ("code", "height"), [("c", 1), ("c'", 2 / 3), ('c"', 1 / 2), ("c'\"", 1 / 3), ("Nc", 2 / 3)]
)
def test_a_hook_is_twice_as_tall_as_wide(code, height):
    (hook,) = wedges(code)
    assert (hook.width, hook.tail - hook.head) == approx((height, height / 2))


@pytest.mark.parametrize(("code", "width"), [("v", 1 / 3), ("Xh", 1 / 3), ("[vvvvv]", 1 / 5)])
def test_a_head_is_a_third_wide_unless_crowded(code, width):
    assert wedges(code)[0].width == approx(width)


@pytest.mark.parametrize("code", ["h2", "h3", "v2", "v3", "d2", "u3", "c2", "h2?"])
def test_the_heads_of_a_double_follow_each_other_under_one_number(code):
    placed = wedges(code)
    assert len(placed) == int(code[1])
    assert [w.tail for w in placed[:-1]] == approx([w.head for w in placed[1:]])
    assert len({(w.number, w.width) for w in placed}) == 1


@pytest.mark.parametrize(("code", "margin"), [("hM", 0.1), ("NhM", 1 / 15), ("hMM", 0.2)])
def test_a_margin_is_a_fifth_but_no_more_than_a_tenth(code, margin):
    assert wedges(code)[0].head.real == approx(margin)


def test_tenu_fills_the_diamond_in_the_largest_centred_square():
    (wedge,) = wedges("WhT")
    assert (wedge.head, wedge.tail) == approx((0.75 + 0.75j, 1.25 + 0.25j))


def test_tenu_changes_what_straight_wedges_count_as():
    assert [w.kind for w in wedges("[hvdc]T")] == ["u", "d", "d", "c"]


def test_an_expanded_node_takes_no_leftover_unless_it_has_an_a():
    # Four shares of 3/8. The vertical uses 1/3 of its own, and half of that is kerned.
    leftover = 3 / 8 - 1 / 3 + 1 / 6
    assert wedges("L[hEhv]")[0].tail.real == approx(3 / 4)
    assert wedges("L[hEAhv]")[0].tail.real == approx(3 / 4 + leftover / 2)


def test_k_lets_a_neighbour_halfway_into_a_stroke():
    plain, kerned = wedges("W[{h0}{0h}]"), wedges("W[{h0}{0hK}]")
    assert plain[0].tail.real == approx(plain[1].head.real)
    assert kerned[0].tail.real - kerned[1].head.real == approx(1 / 2)


def test_two_stems_do_not_kern():
    _, first, second = wedges("L[hvv]")
    assert second.head.real - first.head.real == approx(1 / 3)


def test_a_void_without_height_stops_kerning_in_a_column():
    vertical, horizontal = wedges("{vh}")
    assert vertical.tail.imag == approx(horizontal.head.imag)
    vertical, horizontal = wedges('{v0"h}')
    assert horizontal.head.imag - vertical.tail.imag == approx(1 / 6)


def test_wedges_are_numbered_as_written_and_voids_are_not():
    assert [w.number for w in wedges("[0h2{*0v}c]")] == [0, 0, 1, 2, 3]


def test_an_exclamation_mark_highlights():
    assert [w.highlighted for w in wedges("[vv2!v]")] == [False, True, True, False]


@pytest.mark.parametrize(
    ("code", "left", "right"), [("[0#0]", 0, 0.5), ("[vv#]", 0.5, 1), ("W[hv#]", 5 / 3, 2)]
)
def test_damage_covers_the_room_of_its_stroke(code, left, right):
    (quad,) = lay_out(parse(code)).damage
    assert quad == approx((left, right, right + 1j, left + 1j))


@pytest.mark.parametrize(
    ("code", "bars"),
    [
        ("[v|v]", [(0.5, 0.5 + 1j)]),
        ("{h|h}", [(0.5j, 1 + 0.5j)]),
        ("(c|)", [(0.5, 0.5 + 1j), (0.5j, 1 + 0.5j)]),
        ("[h|v]", [(2 / 3, 2 / 3 + 1j)]),
        ("[v|h]", [(1 / 3, 1 / 3 + 1j)]),
    ],
)
def test_the_cursor_is_a_bar_clear_of_stems_or_a_cross(code, bars):
    assert list(lay_out(parse(code)).cursors) == [approx(bar) for bar in bars]


@pytest.mark.parametrize("code", ["L[{hh}{[vv]v}Tv2]", "W[{cc}(h[0v]){du}]"])
def test_the_cursor_moves_no_wedge(code):
    expected = [approx((w.head, w.tail, w.width)) for w in wedges(code)]
    for position in range(2, len(code)):
        placed = lay_out(parse_live(code, (position, position))).wedges
        assert [(w.head, w.tail, w.width) for w in placed] == expected


def test_the_deepest_and_the_fullest_codes_are_laid_out():
    assert len(wedges("[h{v" * 16 + "}]" * 16)) == 32
    assert len(wedges("(" + "hvdc" * 50 + ")")) == 200
