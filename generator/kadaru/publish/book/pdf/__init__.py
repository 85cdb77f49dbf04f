"""Several PDFs from Typst in, one compact PDF out. This reads Typst's output, not any PDF."""

from .binding import bind
from .section import Section

__all__ = ["Section", "bind"]
