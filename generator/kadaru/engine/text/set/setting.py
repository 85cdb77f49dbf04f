"""The options of typesetting. How each sign is drawn is a matter for `Look`."""

from __future__ import annotations

from typing import NamedTuple

from ...errors import KadaruError
from ...signs import PERIODS

LEFT, RIGHT, CENTRE, JUSTIFY = ALIGNMENTS = ("left", "right", "centre", "justify")
WIDTHS = (3, 200)
SPACINGS = (0.25, 4.0)


class Setting(NamedTuple):
    """Lengths are in sign heights. `spacing` and `leading` scale the usual gaps."""

    align: str = LEFT
    width: float = 0.0  # 0: that of the longest line
    period: str = ""
    transliteration: bool = False
    numbered: bool = False  # a bare number that opens a line is its line number
    spacing: float = 1.0
    leading: float = 1.0

    def checked(self) -> Setting:
        align = CENTRE if self.align == "center" else self.align
        if align not in ALIGNMENTS:
            raise KadaruError(
                f"unknown alignment {self.align!r}: expected one of {', '.join(ALIGNMENTS)}"
            )
        if self.period and self.period not in PERIODS:
            raise KadaruError(
                f"unknown period {self.period!r}: expected one of {', '.join(PERIODS)}"
            )
        for name, value, (least, most) in (
            ("width", self.width or WIDTHS[0], WIDTHS),
            ("spacing", self.spacing, SPACINGS),
            ("leading", self.leading, SPACINGS),
        ):
            if not least <= value <= most:
                raise KadaruError(f"{name} must be from {least:g} to {most:g}, not {value:g}")
        return self._replace(align=align)


DEFAULT_SETTING = Setting()
