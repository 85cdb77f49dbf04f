import pytest

from kadaru.engine.lesson import feedback
from kadaru.engine.notation.parse import parse, parse_live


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
