"""What the typesetting page asks."""

from __future__ import annotations

from ..text.pieces import Problem
from ..text.set.fitting import width_for_window
from ..text.typeset import Setting
from ..text.typeset import typeset as set_text
from . import Json, Service, look_of


def typeset(service: Service, asked: Json) -> Json:
    """`room` is the window's width in pixels. `places` has an entry for each of `problems`."""
    tablet = set_text(asked["text"], service.index, Setting(**asked["setting"]), look_of(asked))
    if not tablet.setting.width:
        tablet.break_lines(width_for_window(tablet.block, tablet.look, asked["room"]))
    gaps, warnings = _by_cause(tablet.unknown), _by_cause(tablet.warnings)
    return {
        "svg": tablet.svg(lambda sign: asked["root"] + service.pages[service.positions[sign]]),
        "problems": [_message(alike) for alike in (*gaps, *warnings)],
        "places": [
            {"line": first.line, "column": first.column, "length": len(first.name), "gap": is_gap}
            for groups, is_gap in ((gaps, True), (warnings, False))
            for first, *_ in groups
        ],
        "cuneiform": tablet.cuneiform,
    }


def _by_cause(problems: list[Problem]) -> list[list[Problem]]:
    groups: dict[str, list[Problem]] = {}
    for problem in problems:
        groups.setdefault(problem.cause, []).append(problem)
    return list(groups.values())


def _message(alike: list[Problem]) -> str:
    return alike[0].message + (f" ({len(alike):,} times)" if len(alike) > 1 else "")
