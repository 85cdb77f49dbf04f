import random

import pytest

from kadaru.engine.drawing.layout import lay_out
from kadaru.engine.lesson import feedback, mark_drawing
from kadaru.engine.notation.parse import parse, parse_live
from kadaru.engine.search.near.sketch import strokes_of
from tests.bench.hands import Hand, redrawn
from tests.engine.search.codes import index_of


@pytest.mark.parametrize(
    "written, solved, message, wedges",
    [
        ("", False, "", ()),
        ("[{", False, "", ()),
        ("[{hh", False, "1 more to go", (0, 1)),
        ("[{hh}v", True, "That is the sign", (0, 1, 2)),
        ("[v{hh}]", False, "stand otherwise", ()),
        ("[{hh}vv]", False, "has 1 vertical.", ()),
        ("c", False, "has no hooks", ()),
    ],
)
def test_feedback_says_what_to_do_next(written, solved, message, wedges):
    found = feedback(parse("L[{hh'}0v]"), parse_live(written))
    assert (found.solved, tuple(sorted(found.wedges))) == (solved, wedges)
    assert message in found.message
    assert bool(message) == bool(found.message)


def tracing(code):
    return strokes_of(lay_out(parse(code)).wedges)


@pytest.mark.parametrize(
    ("drawn", "marked"),
    [
        ("[{hh}cv]", (True, 1, (), (), "That is the sign.")),
        ("[{hh}dv]", (True, 1, (), (), "That is the sign.")),
        ("[{hhh}{cc}vv]", (True, 2, (), (), "That is the sign.")),
        ("[{hh}c]", (False, 1, (3,), (), "Missing: 1 vertical.")),
        ("[cv]", (False, 1, (0, 1), (), "Missing: 2 horizontals.")),
        ("[v{hh}cv]", (False, 1, (), (0,), "Too many: 1 vertical.")),
        ("[{hh}ch]", (False, 1, (3,), (3,), "Missing: 1 vertical. Too many: 1 horizontal.")),
        ("[{cc}vv]", (False, 2, (0, 1, 2), (), "Missing: 3 horizontals.")),
        ("v", (False, 1, (0, 1, 2), (), "Missing: 2 horizontals and 1 hook.")),
        ("[c{hh}v]", (False, 1, (), (), "That is more like S2.")),
    ],
)
def test_a_drawing_is_marked_against_the_nearest_form(drawn, marked):
    index = index_of(("[{hh}cv]", "[{hhh}{cc}vv]"), "[c{hh}v]")
    assert mark_drawing(index, 0, tracing(drawn)) == marked


def test_the_right_wedges_in_the_wrong_places_are_not_the_sign():
    assert not mark_drawing(index_of("[{hh}v]"), 0, tracing("[v{hh}]")).right


def test_every_stroke_of_an_extra_wedge_is_named():
    head = ("path", 2.9, 0, 3.1, 0, 3, 0.2, 2.9, 0)
    strokes = (head, (0, 0.3, 2, 0.3), (0, 0.7, 2, 0.7), ("path", 3, 0.2, 3, 1))
    assert mark_drawing(index_of("{hh}"), 0, strokes).extra == (0, 3)


def test_an_empty_drawing_and_a_form_without_wedges_are_marked_too():
    assert mark_drawing(index_of("h"), 0, ()).message == "Draw the sign first."
    assert mark_drawing(index_of("0"), 0, tracing("h")).extra == (0,)


def test_bundled_forms_are_right_when_drawn_with_heads(hittite_index):
    rng, hand = random.Random(1), Hand("triangle", shake=0.002)
    forms = range(0, len(hittite_index.forms), 20)
    right = [
        mark_drawing(
            hittite_index,
            hittite_index.sign_of[form],
            redrawn(strokes_of(hittite_index.layout(form).wedges), hand, rng),
        ).right
        for form in forms
    ]
    assert sum(right) >= 0.85 * len(right)
