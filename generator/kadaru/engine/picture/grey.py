"""A picture as plain data, and the checks on it and on a box in it."""

from __future__ import annotations

from math import isfinite
from typing import NamedTuple

from ..errors import KadaruError

MAX_PIXELS = 60_000_000
SMALLEST_BOX = 4  # pixels each way

Bounds = tuple[float, float, float, float]  # left, top, right and bottom, in pixels


class Picture(NamedTuple):
    """`grey` has a byte for each pixel, row by row, from 0 for black to 255 for white."""

    width: int
    height: int
    grey: bytes

    def __repr__(self) -> str:
        return f"Picture({self.width}, {self.height}, …)"


def check_size(width: int, height: int) -> None:
    if width * height > MAX_PIXELS:
        raise KadaruError(
            f"a picture may have at most {MAX_PIXELS // 1_000_000} megapixels, "
            f"and this one is {width:,} by {height:,} pixels"
        )


def check_picture(picture: Picture) -> None:
    width, height, grey = picture
    check_size(width, height)
    if min(width, height) < 1 or len(grey) != width * height:
        raise KadaruError(f"a picture of {width} by {height} pixels needs one byte for each")


def checked_box(picture: Picture, box: Bounds | None) -> Bounds:
    """The part of a box that is in the picture. No box means the whole picture."""
    check_picture(picture)
    width, height, _ = picture
    if box is None:
        box = (0, 0, width, height)
    try:
        left, top, right, bottom = box
        numbers = all(map(isfinite, box))
    except (TypeError, ValueError, OverflowError):
        numbers = False
    if not numbers:
        raise KadaruError("a box is four numbers: left, top, right, bottom")
    named = "the box " + ",".join(f"{side:g}" for side in box)
    if right <= left or bottom <= top:
        raise KadaruError(f"{named} is empty: expected left, top, right, bottom")
    inside = (max(left, 0), max(top, 0), min(right, width), min(bottom, height))
    least = min(inside[2] - inside[0], inside[3] - inside[1])
    if least <= 0:
        raise KadaruError(f"{named} is outside the picture, which is {width} by {height} pixels")
    if least < SMALLEST_BOX:
        raise KadaruError(
            f"{named} is too small: it must cover {SMALLEST_BOX} pixels of the picture each way"
        )
    return inside
