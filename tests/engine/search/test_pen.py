import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kadaru.engine.search.near.sketch import strokes_of, wedges_of_strokes
from kadaru.engine.search.pen.read import plain_strokes, understand
from kadaru.engine.search.query import Query
from kadaru.engine.search.run import search
from tests.bench.hands import HANDS, Hand, redrawn


def drawing(text):
    """Strokes are parted by `|`, and points by spaces: `0,0 9,0 | 5,5`."""
    return tuple(
        ("path", *(float(n) for point in stroke.split() for n in point.split(",")))
        for stroke in text.split("|")
    )


def kinds(strokes):
    return "".join(sorted(wedge.kind for wedge in wedges_of_strokes(plain_strokes(strokes))))


def backwards(stroke):
    points = list(zip(stroke[1::2], stroke[2::2], strict=True))
    return ("path", *(n for point in reversed(points) for n in point))


WAYS = {
    "a line": ("0,0 100,3", "h"),
    "a bowed line": ("0,0 6,25 9,50 6,75 0,100", "v"),
    "a line with a flick": ("0,0 100,0 92,-12", "h"),
    "a line gone over twice": ("0,0 0,100 3,5 2,98", "v"),
    "a tap": ("5,5", "c"),
    "a tap that slid": ("0,0 0,100 | 40,50 42,52", "cv"),
    "<": ("50,0 0,50 50,100", "c"),
    "a narrow <": ("100,20 0,50 100,80", "c"),
    "a flat <": ("20,0 0,50 20,100", "c"),
    "a < with a long lower arm": ("25,0 0,35 70,85", "c"),
    "a < that lies on one arm": ("60,0 0,60 80,62", "c"),
    "a round <": ("50,0 20,15 3,40 3,60 20,85 50,100", "c"),
    "a < drawn from its point": ("0,50 50,0 2,50 50,100", "c"),
    "< in two strokes": ("50,0 0,50 | 3,54 50,100", "c"),
    "< in two strokes that cross": ("50,0 -5,55 | -5,45 50,100", "c"),
    "a closed hook": ("50,0 0,50 50,100 50,0", "c"),
    "a hook with a hollow back": ("50,0 0,50 50,100 30,50 50,0", "c"),
    "two hooks, one over the other": ("40,0 0,30 40,60 0,90 40,120", "cc"),
    "two hooks side by side": ("40,0 0,40 40,80 85,0 45,40 85,80", "cc"),
    "a triangle and a tail": ("0,-15 0,15 25,0 0,-15 | 25,0 120,0", "h"),
    "a triangle on a line": ("-15,0 15,0 0,25 -14,2 | 0,0 0,120", "v"),
    "a triangle on a diagonal": ("10,-10 -10,10 18,18 10,-10 | 18,18 80,80", "d"),
    "a filled triangle": ("0,-15 0,15 25,0 0,-15 5,10 8,-9 12,6 16,-4 | 22,0 120,0", "h"),
    "a flag": ("0,0 0,-25 30,0 | 0,0 120,0", "h"),
    "a triangle of three strokes": ("0,-15 0,15 | 0,-15 25,0 | 0,15 25,0 | 25,0 120,0", "h"),
    "a Y": ("-15,0 0,22 15,0 | 0,22 0,120", "v"),
    "a Y of three strokes": ("-15,0 0,22 | 15,0 0,22 | 0,22 0,120", "v"),
    "a triangle alone": ("0,-15 0,15 25,0 0,-15", "h"),
    "a long triangle": ("-12,0 12,0 0,100 -12,0", "v"),
    "a crossbar": ("-20,0 20,0 | 0,2 0,100", "v"),
    "a triangle and its tail in one": ("25,0 0,-15 0,15 25,0 120,0", "h"),
    "a crossbar and its tail in one": ("-20,0 20,0 0,0 0,100", "v"),
    "a 7": ("-25,0 8,0 0,100", "v"),
    "two triangles on one tail": (
        "0,-15 0,15 25,0 0,-15 | 27,-15 27,15 52,0 27,-15 | 52,0 160,0",
        "hh",
    ),
    "two crossbars on one tail": ("-15,0 15,0 | -15,25 15,25 | 0,0 0,120", "vv"),
    "a double in one stroke": ("25,0 0,-18 0,18 25,0 35,-18 35,18 60,0 160,0", "hh"),
    "a head gone over twice": ("0,-15 0,15 25,0 0,-15 | 1,-14 1,14 24,1 0,-13 | 25,0 120,0", "h"),
    # What must not be taken for one wedge.
    "ME": ("0,0 0,100 | 2,50 110,50", "hv"),
    "ME with crossbars": ("-15,0 15,0 | 0,0 0,100 | 12,35 12,65 | 12,50 110,50", "hv"),
    "a vertical under a horizontal": ("0,0 100,0 | 50,2 50,90", "hv"),
    "a cross": ("0,50 100,50 | 40,0 40,100", "hv"),
    "crossed diagonals": ("0,30 200,80 | 0,70 200,20", "hh"),
    "diagonals that meet at their tails": ("0,0 70,50 | 0,100 70,50", "du"),
    "a hook before a vertical": ("50,0 0,50 50,100 | 52,0 52,100", "cv"),
    "a hook before a horizontal": ("30,20 0,50 30,80 | 15,50 120,50", "ch"),
    "a closed hook before a horizontal": ("30,20 0,50 30,80 30,20 | 30,50 120,50", "ch"),
    "a closed hook after a horizontal": ("130,20 100,50 130,80 130,20 | 0,50 100,50", "ch"),
}


@pytest.mark.parametrize(("text", "expected"), WAYS.values(), ids=WAYS)
def test_a_wedge_is_understood_however_it_is_drawn(text, expected):
    strokes = drawing(text)
    assert kinds(strokes) == expected
    assert kinds(strokes[::-1]) == expected
    assert kinds(tuple(map(backwards, strokes))) == expected


def test_each_wedge_says_where_it_is_and_which_strokes_made_it():
    strokes = drawing("25,0 120,0 | 160,-30 130,0 160,30 | 0,-15 0,15 25,0 0,-15")
    assert [wedge.to_json() for wedge in understand(strokes)] == [
        {"stroke": ["line", 0, 0, 120, 0], "made_by": [0, 2]},
        {"stroke": ["hook", 145, 0, 60], "made_by": [1]},
    ]


def test_lines_and_hooks_are_taken_at_their_word_but_a_line_may_be_given_a_head():
    stated = ((0, 50, 50, 0), (0, 50, 50, 100), (90, 50, 40))
    assert plain_strokes(stated) == stated
    assert kinds((*stated, *drawing("120,0 120,100"))) == "cduv"
    assert kinds(((25, 0, 120, 0), *drawing("0,-15 0,15 25,0 0,-15"))) == "h"


@pytest.mark.parametrize(
    "hand", [Hand(), Hand("triangle", "closed"), Hand("crossbar", "two strokes")]
)
def test_nearly_every_bundled_form_keeps_its_wedges(hittite_index, hand):
    rng, forms = random.Random(1), range(0, len(hittite_index.forms), 8)
    traced = [strokes_of(hittite_index.layout(form).wedges) for form in forms]
    kept = [len(understand(redrawn(t, hand._replace(shake=0.002), rng))) == len(t) for t in traced]
    assert sum(kept) >= 0.9 * len(kept)


def test_the_tracks_and_what_was_understood_of_them_find_the_same(hittite_index):
    traced = strokes_of(hittite_index.layout(40).wedges)
    tracks = redrawn(traced, HANDS["head: triangle"], random.Random(1))
    results = search(hittite_index, Query(strokes=tracks))
    assert results == search(hittite_index, Query(strokes=plain_strokes(tracks)))
    assert results[0].sign == hittite_index.signs[hittite_index.sign_of[40]].id


@pytest.mark.parametrize(
    ("name", "text"),
    [
        (
            "AN",
            "0,38 0,62 20,50 0,38 | 20,50 34,50 | 35,38 35,62 55,50 35,38 | 55,50 150,51"
            " | 80,0 106,0 93,22 80,0 | 93,22 94,110",
        ),
        (
            "PA",
            "0,25 0,47 20,36 0,25 | 20,36 120,37 | 0,58 0,80 20,69 0,58 | 20,69 120,68"
            " | 48,-8 74,-8 61,14 48,-8 | 61,14 62,115",
        ),
        (
            "MA",
            "0,12 0,32 18,22 0,12 | 18,22 110,23 | 0,42 0,62 18,52 0,42 | 18,52 75,52"
            " | 0,72 0,92 18,82 0,72 | 18,82 110,81 | 103,-5 129,-5 116,17 103,-5 | 116,17 117,100",
        ),
        ("EŠ", "30,0 0,35 32,70 | 70,0 40,36 72,70 | 110,2 80,35 112,72"),
        ("IGI", "35,20 0,50 35,82 | 55,0 56,100 | 68,50 150,51"),
        ("UD", "30,5 5,25 | 5,26 30,45 | 30,55 5,75 | 6,76 31,95 | 55,0 56,100"),
    ],
    ids=lambda value: value[:3],
)
def test_a_sign_drawn_the_way_it_looks_comes_first(hittite_index, name, text):
    first = search(hittite_index, Query(strokes=drawing(text)))[0]
    assert next(sign.name for sign in hittite_index.signs if sign.id == first.sign) == name


_POINTS = st.lists(st.tuples(st.integers(0, 12), st.integers(0, 12)), min_size=1, max_size=9)


@settings(max_examples=300)
@given(st.lists(_POINTS, min_size=1, max_size=6), st.sampled_from([1e-300, 1, 1e7]))
def test_any_scribble_is_some_wedges_and_every_stroke_has_a_part_in_one(tracks, scale):
    strokes = [("path", *(n * scale for point in track for n in point)) for track in tracks]
    made_by = {n for wedge in understand(strokes) for n in wedge.made_by}
    assert made_by == set(range(len(strokes)))
