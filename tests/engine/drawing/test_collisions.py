"""What headroom, crowding and contacts put right after the boxes are shared out."""

from itertools import pairwise

import pytest
from pytest import approx

from kadaru.engine.drawing.proportions import (
    BROAD_HEAD,
    HEAD_DEPTH,
    HOOK_CLEARANCE,
    LEGIBLE_HOOK,
    TENU_CLEARANCE,
    TENU_FILL,
)
from tests.engine.drawing.pictures import wedges


def of_kind(kind, code):
    return [wedge for wedge in wedges(code) if wedge.kind == kind]


@pytest.mark.parametrize("code", ["[{hhh}v]", "[{hhhh}v]", "[v{h0}]", "({hhh}v)", "{0[{hhh}v]EE}"])
def test_horizontals_keep_below_the_head_of_a_vertical(code):
    (vertical,) = of_kind("v", code)
    neck = vertical.head.imag + vertical.width * HEAD_DEPTH
    assert min(h.head.imag for h in of_kind("h", code)) > neck


def test_lowered_horizontals_stay_even_and_still_meet_the_stem():
    *horizontals, vertical = wedges("[{hhhh}v]")
    steps = [b.head.imag - a.head.imag for a, b in pairwise(horizontals)]
    assert steps == approx([steps[0]] * 3)
    assert [h.tail.real for h in horizontals] == approx([vertical.head.real] * 4)
    assert (vertical.head.imag, vertical.tail.imag) == approx((0, 1))


def test_a_vertical_still_stands_on_a_lowered_horizontal():
    vertical, *_, base = wedges("L{[0v{hh}]h}")
    assert vertical.tail.imag == approx(base.head.imag)


def test_nothing_is_lowered_where_heads_are_clear():
    assert [h.head.imag for h in of_kind("h", "W[{hh}0v]")] == approx([0.25, 0.75])


def test_diagonals_still_meet_when_the_lower_is_crossed():
    down, up, *_ = wedges("L{d(u[0vvv])}")
    assert down.tail == approx(up.tail)


def test_hooks_keep_out_of_the_heads_of_a_double_vertical():
    _, upper, lower, double, _ = wedges("L[h{cc}v2]")
    assert upper.tail.real == approx(lower.tail.real)
    assert upper.tail.real <= double.head.real - double.width / 2 + 1e-9


@pytest.mark.parametrize("code", ["L[{cc}{hh}]", "L[h{cc}v]", "W[{[hc][hc]}{hh}]"])
def test_hooks_do_not_close_on_what_follows(code):
    following = wedges(code)[-1].head.real
    assert [following - c.tail.real for c in of_kind("c", code)] == approx([HOOK_CLEARANCE] * 2)


def test_a_large_hook_takes_a_head_between_its_arms():
    hook, horizontal = wedges("L[ch]")
    assert hook.tail == approx(horizontal.head)


def test_a_column_of_hooks_gives_way_as_one():
    upper, lower, _ = wedges("L[{cc}{h0}]")
    assert upper.head.real == approx(lower.head.real)


def test_a_hook_between_two_stems_crosses_neither():
    _, left, hook, right = wedges("L[hvcv]")
    assert left.head.real - 1e-9 <= hook.head.real < hook.tail.real < right.head.real


def test_a_tail_stops_at_the_point_of_a_hook_it_is_kerned_into():
    horizontal, hook = wedges("L[hcK]")
    assert horizontal.tail == approx(hook.head)


def test_a_tail_stops_at_the_second_head_of_a_double():
    top, middle, _, double, _ = wedges("L[{hhh}v2]")
    assert top.tail.real < middle.tail.real == approx(double.head.real)


def test_a_tail_that_crosses_a_hook_is_left_whole():
    assert wedges("L(hc')")[0].tail == approx(1.5 + 0.5j)


def test_a_tenu_takes_no_more_than_it_can_fill():
    horizontal, *_ = wedges("X[h[vv]T]")
    assert horizontal.tail.real == approx(3 - TENU_FILL - TENU_CLEARANCE)


def test_horizontals_run_up_to_the_slanting_sides_of_a_tenu():
    top, middle, bottom = of_kind("h", "W[{hhh}{[vv]v}T]")
    assert (top.tail.real, bottom.tail.real) == approx((middle.tail.real + 1 / 3,) * 2)


def test_horizontals_do_not_run_through_a_vertical_to_a_tenu():
    *horizontals, vertical = wedges("W[{hh}v[vv]T]")[:3]
    assert [h.tail.real for h in horizontals] == approx([vertical.head.real] * 2)


def test_a_small_hook_swells_where_there_is_room_and_only_there():
    assert of_kind("c", '{hc"h}')[0].width > 1 / 6
    assert [c.width for c in wedges("{ccccc}")] == approx([1 / 5] * 5)
    assert of_kind("c", "{0c00}")[0].width == approx(LEGIBLE_HOOK)


def test_heads_that_stand_out_from_a_crowd_broaden():
    outer, inner, *_ = wedges("[vv'v'v'v]")
    assert (outer.width, inner.width) == approx((BROAD_HEAD, 1 / 5))
    outer, inner, below, _ = wedges("L{0hh'h'h0}")
    assert outer.width > inner.width == approx(below.head.imag - inner.head.imag)
