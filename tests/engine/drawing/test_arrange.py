"""What makes a plain code look like a sign: contacts, hooks, inscribed signs, tenû, diagonals."""

from cmath import phase
from itertools import pairwise
from math import degrees

import pytest
from pytest import approx

from kadaru.engine.drawing.proportions import HEAD_WIDTH, HOOK_RISE
from tests.engine.drawing.pictures import wedges


def of_kind(kind, code):
    return [wedge for wedge in wedges(code) if wedge.kind == kind]


def slope(wedge):
    return abs(degrees(phase(wedge.tail - wedge.head)))


@pytest.mark.parametrize("canvas", ["", "W"])
@pytest.mark.parametrize("code", ["[{hhh}v]", "[{hhhh}v]", "[{hh'h}v]", "[{hh}vv2]"])
def test_horizontals_meet_a_stem_below_its_head_and_evenly(canvas, code):
    horizontals, vertical = of_kind("h", canvas + code), of_kind("v", canvas + code)[0]
    steps = [b.head.imag - a.head.imag for a, b in pairwise(horizontals)]
    assert steps == approx([steps[0]] * len(steps))
    assert [h.tail.real for h in horizontals] == approx([vertical.head.real] * len(horizontals))
    assert vertical.width * 0.7 < horizontals[0].head.imag < horizontals[-1].head.imag < 0.9


@pytest.mark.parametrize("canvas", ["", "W"])
def test_horizontals_reach_verticals_that_stand_on_another(canvas):
    top, *_, vertical, _, _ = wedges(canvas + "[{hhhh}{[vv]h}]")
    assert top.tail.real == approx(vertical.head.real)


def test_horizontals_do_not_run_on_into_a_frame():
    *outside, frame = of_kind("h", "[{hh}{h(h[vvv])h}v]")[:3]
    assert all(h.tail.real < frame.head.real + frame.width for h in outside)


def test_horizontals_do_not_run_through_a_vertical_to_a_tenu():
    *horizontals, vertical = wedges("W[{hh}v[vv]T]")[:3]
    assert [h.tail.real for h in horizontals] == approx([vertical.head.real] * 2)


def test_a_hook_lies_at_the_end_of_each_tail():
    *horizontals, upper, lower = wedges("[{hh}{cc}]")
    assert [upper.head, lower.head] == approx([h.tail for h in horizontals], abs=0.02)


@pytest.mark.parametrize("code", ["[{h[h2c]h}v]", "[c{chhhh}v]", "[hc{c0}v]", "[{vv}{vv}{0c}]"])
def test_a_hook_among_other_wedges_is_no_speck_and_no_sliver(code):
    for hook in of_kind("c", code):
        assert hook.width > HEAD_WIDTH
        assert 1.2 < hook.width / abs(hook.tail - hook.head) < 1.7


def test_hooks_in_a_run_nest_and_are_alike():
    for before, after in pairwise(wedges("[ccc]")):
        assert before.head.real < after.head.real < before.tail.real
        assert before.width == after.width


def test_the_arms_of_hooks_stay_on_the_canvas():
    assert all(hook.head.imag - hook.width * HOOK_RISE > -0.05 for hook in wedges("{ccccc}"))


def test_a_hook_between_two_stems_crosses_neither():
    _, left, hook, right = wedges("[hvcv]")
    assert left.head.real - 0.02 < hook.head.real < hook.tail.real < right.head.real + 0.02


@pytest.mark.parametrize("sign", ["[{hh}v]", "({hh}v)", "[vv2]", "[{cc}{cc}]", "{[vvv]v}T"])
def test_an_inscribed_sign_is_smaller_all_over_and_lies_within_its_frame(sign):
    top, *inside, bottom = wedges("{h" + sign + "h}")
    scales = [small.width / full.width for small, full in zip(inside, wedges(sign), strict=True)]
    assert 0.45 < min(scales) <= max(scales) < 0.85
    for point in [point for wedge in inside for point in (wedge.head, wedge.tail)]:
        assert top.head.imag < point.imag < bottom.head.imag + 1e-9
        assert top.head.real < point.real < top.tail.real + 1e-9


@pytest.mark.parametrize("code", ["{d[{hh}v]u}", "({du}[{hh}v])"])
def test_a_sign_between_two_diagonals_keeps_off_them(code):
    (down,), (up,), (vertical,) = (of_kind(kind, code) for kind in "duv")

    def level(diagonal):
        run = diagonal.tail - diagonal.head
        return diagonal.head.imag + (vertical.head - diagonal.head).real * run.imag / run.real

    assert down.tail == approx(up.tail)
    assert level(down) - 0.06 < vertical.head.imag < vertical.tail.imag < level(up) + 0.06


@pytest.mark.parametrize("code", ["{[vvv]v}T", "[{hhh}{[vvv]v}Tv]", "[hvv{[vvv]v}T]"])
def test_a_tenu_keeps_its_size_among_neighbours_and_comes_down_to_their_feet(code):
    cluster = of_kind("d", code)
    assert min(wedge.width for wedge in cluster) > HEAD_WIDTH * 0.75
    assert max(wedge.tail.imag for wedge in cluster) > 0.85


def test_horizontals_run_up_to_the_slanting_sides_of_a_tenu():
    top, middle, _ = of_kind("h", "[{hhh}{[vvv]v}T]")
    assert top.tail.real > middle.tail.real + 0.1


@pytest.mark.parametrize("code", ["{du}", "{d'u}", "{d'h}", "{d(u[vv])}"])
def test_wedges_that_close_on_each_other_meet_and_lie_shallow(code):
    upper, lower, *_ = wedges(code)
    assert upper.tail == approx(lower.tail)
    assert max(slope(upper), slope(lower)) < 30


def test_the_base_under_a_shortened_diagonal_is_nearly_level():
    assert slope(wedges("{d'u}")[1]) < 15


def test_diagonals_on_a_ramp_end_on_it():
    *standing, ramp = wedges("{[ddd]u}")
    along = (ramp.tail - ramp.head) / abs(ramp.tail - ramp.head)
    assert [((d.tail - ramp.head) / along).imag for d in standing] == approx([0] * 3, abs=0.03)
