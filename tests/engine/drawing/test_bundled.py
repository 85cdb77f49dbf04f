"""The codes of the bundled lists are plain, and signs that readers confuse are drawn apart."""

import pytest

from kadaru import load
from tests.engine.drawing.pictures import wedges

PADDING = "0EAKRM"
MOST_PADDING, LONGEST = 0.15, 70
PIXEL = 1.16 / 22  # of a drawing 22 pixels high, on a canvas 1 high


def main_form(signs, number):
    return wedges(next(sign for sign in signs.signs if sign.id == number).forms[0].code)


@pytest.mark.parametrize("source", ["hittite", "ugaritic"])
def test_codes_are_short_and_little_padded(source):
    codes = [form.code for sign in load(source).signs for form in sign.forms]
    written = "".join(codes)
    assert sum(map(written.count, PADDING)) / len(written) <= MOST_PADDING
    assert max(map(len, codes)) <= LONGEST


@pytest.mark.parametrize("number", ["313", "312", "214"], ids=["KI", "DI", "DA"])
def test_hooks_show_in_a_small_drawing(hittite, number):
    hooks = [wedge for wedge in main_form(hittite, number) if wedge.kind == "c"]
    assert min(hook.width for hook in hooks) > 6 * PIXEL


def test_the_middle_wedge_of_ba_is_set_in_further_than_that_of_ma(hittite):
    ba, ma = (main_form(hittite, number) for number in ("205", "208"))
    assert (ba[1].head - ba[0].head).real - (ma[1].head - ma[0].head).real > 3 * PIXEL
