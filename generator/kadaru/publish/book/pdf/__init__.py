"""Several PDFs from Typst in, one compact PDF out. This reads Typst's output, not any PDF."""

from .binding import Binder
from .section import Section

__all__ = ["Binder", "Section"]
