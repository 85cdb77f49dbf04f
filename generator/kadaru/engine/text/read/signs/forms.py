"""Which of its forms a sign is set in."""

from __future__ import annotations

from ....notation.gottstein import gottstein
from ....notation.parse import parse
from ....notation.shape import shape_of
from ....signs import PERIODS, Form, Sign, period_tags


def for_period(forms: list[Form], period: str) -> Form:
    """The first form of the period; failing that an undated one, then the nearest in time."""
    if not period:
        return forms[0]
    wanted = period_tags(period)

    def distance(form: Form) -> tuple[int, int]:
        dated = [tag for tag in form.tags if tag in PERIODS]
        place = next((n for n, tag in enumerate(wanted) if tag in dated), len(wanted))
        apart = (abs(PERIODS.index(tag) - PERIODS.index(period)) for tag in dated)
        return place, min(apart, default=0)

    return min(forms, key=distance)


def matching(forms: list[Form], choice: str) -> list[Form]:
    """The forms that a number or a tag picks, as in URU/2 and URU/old."""
    if choice.isdecimal() and choice.isascii() and len(choice) < 7:
        return forms[int(choice) - 1 : int(choice)] if int(choice) else []
    return [form for form in forms if choice.lower() in map(str.lower, form.tags)]


def of_one_wedge(forms: list[Form]) -> list[Form]:
    return [form for form in forms if gottstein(shape_of(parse(form.code).root)).category == 1]


def described(sign: Sign) -> str:
    tags = dict.fromkeys(tag for form in sign.forms for tag in form.tags)
    count = "only form 1" if len(sign.forms) == 1 else f"forms 1 to {len(sign.forms)}"
    return f"the list has {count}" + (f", tagged {', '.join(tags)}" if tags else "")
