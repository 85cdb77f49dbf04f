"""SVG pages -> an SVG, PNG or PDF file. The same pages give the same bytes on any machine."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from pathlib import Path

from ..engine.errors import KadaruError
from ..sources.download import write_whole
from ..sources.papers import PAPER_SIZES

SVG, PNG, PDF = FORMATS = ("svg", "png", "pdf")
PIXELS_PER_INCH = 96
MAX_PIXELS = 40_000_000
MAX_SIDE = 30_000  # many viewers stop at 32,767
# Width and height in pixels.
PAPERS = {
    name: (round(width * PIXELS_PER_INCH / 25.4, 6), round(height * PIXELS_PER_INCH / 25.4, 6))
    for name, (width, height) in PAPER_SIZES.items()
}

_EXTENT = re.compile(r'<svg [^>]*\bwidth="([\d.]+)" height="([\d.]+)"')
# Pages and title reach Typst as data, so nothing in them is ever read as markup.
_TEMPLATE = b"""
#let data = json(bytes(sys.inputs.data))
#set document(title: data.title, date: none)
#for sheet in data.pages {
  let (width, height) = (sheet.width * 0.75pt, sheet.height * 0.75pt)
  page(
    width: width, height: height, margin: 0pt, fill: if data.white { white } else { none },
    place(image(bytes(sheet.svg), format: "svg", width: width, height: height, alt: data.title)),
  )
}
"""


def format_of(path: Path) -> str:
    suffix = path.suffix.lower().lstrip(".")
    if suffix not in FORMATS:
        raise KadaruError(f"{path}: expected a name that ends in .svg, .png or .pdf")
    return suffix


def png_scale(width: float, height: float) -> float:
    """By how much an image of so many pixels could grow, or must shrink, to be a PNG."""
    return min(float((MAX_PIXELS / (width * height)) ** 0.5), MAX_SIDE / max(width, height))


def export(pages: Sequence[str], path: Path, title: str = "", transparent: bool = False) -> None:
    """Write the file whole or not at all. Only a PDF holds more than one page."""
    data = convert(pages, format_of(path), title, transparent)
    try:
        write_whole(path, data)
    except OSError as error:
        raise KadaruError(f"{path}: cannot be written: {error.strerror}") from None


def convert(pages: Sequence[str], to: str, title: str = "", transparent: bool = False) -> bytes:
    """A PNG is white behind the signs unless `transparent`; SVG and PDF have no background."""
    if to != PDF and len(pages) != 1:
        raise ValueError(f"{to} holds one page, not {len(pages)}")
    if to == SVG:
        return f"{pages[0]}\n".encode()
    extents = list(map(_extent, pages))
    if to == PNG and png_scale(*extents[0]) < 1:
        raise KadaruError(
            "a PNG of {:,.0f} by {:,.0f} pixels is too large".format(*extents[0])
            + f": the limits are {MAX_SIDE:,} a side and {MAX_PIXELS:,} in all. "
            "Give a smaller --size, or write a PDF or an SVG"
        )
    data = {
        "title": title.encode(errors="replace").decode() or None,
        "white": to == PNG and not transparent,
        "pages": [
            {"svg": page, "width": width, "height": height}
            for page, (width, height) in zip(pages, extents, strict=True)
        ],
    }
    return _compile(json.dumps(data, ensure_ascii=False), to)


def _extent(page: str) -> tuple[float, float]:
    found = _EXTENT.match(page)
    if not found:
        raise ValueError("a page needs a width and a height in pixels")
    return max(1.0, float(found[1])), max(1.0, float(found[2]))


def _compile(data: str, to: str) -> bytes:
    import typst  # not for an SVG, which is written without it

    try:
        made = typst.compile(
            _TEMPLATE,
            format="png" if to == PNG else "pdf",
            ppi=PIXELS_PER_INCH,
            sys_inputs={"data": data},
            ignore_system_fonts=True,
        )
    except typst.TypstError as error:
        raise KadaruError(f"Typst could not make the {to.upper()}: {error.message}") from None
    return made if isinstance(made, bytes) else made[0]
