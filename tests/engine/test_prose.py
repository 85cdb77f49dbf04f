import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kadaru.engine.prose import ITALIC, PLAIN, REFERENCE, plain, runs


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", []),
        ("see *ḫu* (#24)", ["see ", (ITALIC, "ḫu"), " (", (REFERENCE, "24"), ")"]),
        ("#287B, #233L2", [(REFERENCE, "287B"), ", ", (REFERENCE, "233L2")]),
        ("*as in #3*", [(ITALIC, "as in "), (REFERENCE, "3")]),
        (r"*a\*b*", [(ITALIC, "a*"), (ITALIC, "b")]),
        (r"\#3", ["#", "3"]),
    ],
)
def test_markup(text, expected):
    assert runs(text) == [(PLAIN, run) if isinstance(run, str) else run for run in expected]


@pytest.mark.parametrize("text", ["2 * 3 * 4", "*open", "C#5", "&#38;", "#", "#12th", "#٣", r"a\b"])
def test_text_that_only_resembles_markup_is_left_alone(text):
    assert runs(text) == [(PLAIN, text)]


def test_plain_text_drops_the_stars_and_keeps_the_references():
    assert plain(r"\*ku, *ŠA* and #12") == "*ku, ŠA and #12"


@given(st.text("*#\\1A &\n"))
def test_any_text_can_be_escaped(text):
    assert plain(re.sub(r"[*#\\]", r"\\\g<0>", text)) == text
