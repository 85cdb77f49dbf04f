"""Canvases, modifiers and marks, in numbers. A point is x + yj, with y downwards."""

import pytest
from pytest import approx

from kadaru.engine.drawing.layout import lay_out
from kadaru.engine.notation.parse import parse, parse_live
from tests.engine.drawing.pictures import wedges


@pytest.mark.parametrize(
    ("letter", "width"), [("N", 1 / 3), ("P", 2 / 3), ("S", 1), ("L", 1.5), ("W", 2), ("X", 3)]
)
def test_a_horizontal_spans_its_canvas(letter, width):
    layout = lay_out(parse(letter + "h"))
    assert layout.width == approx(width)
    assert (layout.wedges[0].head.real, layout.wedges[0].tail.real) == approx((0, width))


def test_a_code_without_a_canvas_letter_is_as_wide_as_it_needs_from_1_to_3():
    widths = [lay_out(parse("[" + "hv" * n + "]")).width for n in (1, 2, 3, 20)]
    assert widths[0] == 1 < widths[1] < widths[2] < widths[3] == 3
    assert lay_out(parse("S[hvhvhv]")).width == 1


def test_a_narrow_sign_stands_in_the_middle_of_its_canvas():
    first, second = wedges("[vv]")
    assert first.head.real + second.head.real == approx(1)


@pytest.mark.parametrize(
    ("modifiers", "start", "end"),
    [("", 0, 1), ("'", 0.3, 1), ('"', 0, 0.7), ("'\"", 0.3, 0.7), ("?", 1, 0)],
)
def test_a_straight_stroke_loses_nearly_a_third_at_either_end(modifiers, start, end):
    (h,), (v,) = wedges("Sh" + modifiers), wedges("v" + modifiers)
    assert (h.head.real, h.tail.real) == approx((start, end), abs=0.07)
    assert (v.head.imag, v.tail.imag) == approx((start, end))


@pytest.mark.parametrize("kind", "du")
@pytest.mark.parametrize("modifiers", ["'", '"', "'\""])
def test_a_diagonal_loses_the_same_to_one_cut_as_to_two(kind, modifiers):
    (whole,), (cut,) = wedges("S" + kind), wedges("S" + kind + modifiers)
    assert cut.tail - cut.head == approx((whole.tail - whole.head) * 0.71)


def test_marks_make_a_hook_smaller_and_e_makes_it_larger():
    heights = [wedges(code)[0].width for code in ("c'\"", 'c"', "c'", "c", "cE")]
    assert heights == sorted(set(heights))


def test_a_head_is_a_third_wide_unless_crowded():
    assert [wedges(code)[0].width for code in ("v", "Xh", "[vv]")] == approx([1 / 3] * 3)
    assert wedges("[vvvvv]")[0].width < wedges("[vvv]")[0].width < 1 / 3


@pytest.mark.parametrize("code", ["h2", "h3", "v2", "v3", "d2", "u3", "c2", "h2?"])
def test_the_heads_of_a_double_follow_each_other_under_one_number(code):
    placed = wedges(code)
    assert len(placed) == int(code[1])
    assert [w.tail for w in placed[:-1]] == approx([w.head for w in placed[1:]])
    assert len({(w.number, w.width) for w in placed}) == 1


def test_each_m_adds_a_margin_and_makes_heads_smaller():
    (plain,), (once,), (twice,) = (wedges(code) for code in ("Sh", "ShM", "ShMM"))
    assert plain.head.real < once.head.real < twice.head.real
    assert plain.width > once.width > twice.width
    assert once.head.real + once.tail.real == approx(1)


def test_tenu_turns_by_45_degrees():
    (up,), (down,) = wedges("hT"), wedges("vT")
    assert (up.tail - up.head) / abs(up.tail - up.head) == approx((1 - 1j) / 2**0.5)
    assert (down.tail - down.head) / abs(down.tail - down.head) == approx((1 + 1j) / 2**0.5)


def test_tenu_changes_what_straight_wedges_count_as():
    assert [w.kind for w in wedges("[hvdc]T")] == ["u", "d", "d", "c"]


def test_k_brings_neighbours_nearer_in_a_row_and_in_a_column():
    def step(code):
        first, second = wedges(code)
        return abs(second.head - first.head)

    assert step("[vvK]") < step("[vv]")
    assert step("{hhK}") < step("{hh}")
    assert step("{ccK}") < step("{cc}")


def test_a_void_without_height_lifts_a_vertical_off_a_horizontal():
    vertical, horizontal = wedges("{vh}")
    assert vertical.tail.imag == approx(horizontal.head.imag)
    vertical, horizontal = wedges('{v0"h}')
    assert horizontal.head.imag - vertical.tail.imag > 0.1


def test_a_void_without_height_at_the_top_of_a_column_lowers_it_a_little():
    assert 0.1 < wedges('{0"v}')[0].head.imag < 0.2 < wedges("{0v}")[0].head.imag


def test_wedges_are_numbered_as_written_and_voids_are_not():
    assert [w.number for w in wedges("[0h2{*0v}c]")] == [0, 0, 1, 2, 3]


def test_an_exclamation_mark_highlights():
    assert [w.highlighted for w in wedges("[vv2!v]")] == [False, True, True, False]


@pytest.mark.parametrize(("code", "left", "right"), [("S[0#0]", 0, 0.5), ("Wh#", 0, 2)])
def test_damage_covers_the_room_of_its_stroke(code, left, right):
    (quad,) = lay_out(parse(code)).damage
    assert quad == approx((left, right, right + 1j, left + 1j))


def test_damage_moves_with_its_stroke():
    layout = lay_out(parse("W[hv#]"))
    ((left, right, _, _),) = layout.damage
    assert (left + right) / 2 == approx(layout.wedges[1].head)


def test_the_cursor_is_a_bar_between_its_neighbours():
    row, column = lay_out(parse("[v|v]")), lay_out(parse("{h|h}"))
    ((top, bottom),), ((left, right),) = row.cursors, column.cursors
    assert row.wedges[0].head.real < top.real == bottom.real < row.wedges[1].head.real
    assert column.wedges[0].head.imag < left.imag == right.imag < column.wedges[1].head.imag


def test_the_cursor_in_a_crossing_is_a_cross():
    (top, bottom), (left, right) = lay_out(parse("(c|)")).cursors
    assert (top + bottom) / 2 == approx((left + right) / 2)
    assert (top.real, left.imag) == (bottom.real, right.imag)


@pytest.mark.parametrize("code", ["L[{hh}{[vv]v}Tv2]", "W[{cc}(h[0v]){du}]"])
def test_the_cursor_moves_no_wedge(code):
    expected = [approx((w.head, w.tail, w.width)) for w in wedges(code)]
    for position in range(2, len(code)):
        placed = lay_out(parse_live(code, (position, position))).wedges
        assert [(w.head, w.tail, w.width) for w in placed] == expected


def test_the_deepest_and_the_fullest_codes_are_laid_out():
    assert len(wedges("[h{v" * 16 + "}]" * 16)) == 32
    assert len(wedges("(" + "hvdc" * 50 + ")")) == 200
