"""Index in, PDF out. Python gathers plain data; the templates in `theme/book` set it in type."""

from __future__ import annotations

from ...engine.index import Index
from ...sources.settings import Settings
from .compile import press
from .document import document
from .subset import subset

__all__ = ["make_book", "subset"]


def make_book(index: Index, settings: Settings) -> bytes:
    """The book as a PDF. The same input gives the same bytes.

    Raises KadaruError if `[book]` asks for signs that the list lacks, or a template fails.
    """
    chosen = subset(index.sign_list, settings.book)
    if chosen is not index.sign_list:
        index = Index(chosen)
    data = document(index, settings)
    del index  # Typst can use the memory of its trees and layouts
    return press(data, settings.theme)
