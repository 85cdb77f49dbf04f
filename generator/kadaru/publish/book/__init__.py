"""Index in, PDF out. Python gathers plain data; the templates in `theme/book` set it in type."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from ...engine.errors import KadaruError
from ...engine.index import Index
from ...sources.files import files_in
from ...sources.report import Report, ReportedError
from ...sources.settings import Settings
from ..theme import BOOK
from .compile import press
from .document import document
from .subset import subset

__all__ = ["check_book", "make_book", "make_books", "subset"]

Warn = Callable[[str], None]


def make_book(index: Index, settings: Settings, warn: Warn = lambda warning: None) -> bytes:
    """The PDF that `settings.book` describes. The same input gives the same bytes.

    Raises KadaruError if it asks for signs that the list lacks, or a template fails.
    """
    chosen = subset(index.sign_list, settings.book)
    return press(
        document(index if chosen is index.sign_list else Index(chosen), settings), settings.theme
    )


def make_books(index: Index, settings: Settings, warn: Warn) -> dict[str, bytes]:
    """The book and the handouts, by the names of their files."""
    return {each.book.file: make_book(index, each, warn) for each in _of_each_book(settings)}


def check_book(index: Index, settings: Settings, report: Report) -> None:
    """Reports all that `make_books` would stop on. Only a user's own templates need Typst."""
    own_templates = bool(files_in(settings.theme / BOOK))
    for each in _of_each_book(settings):
        try:
            if own_templates:
                make_book(index, each, report.warnings.append)
            else:
                document(Index(subset(index.sign_list, each.book)), each)
        except KadaruError as error:
            report.errors += error.errors if isinstance(error, ReportedError) else [str(error)]


def _of_each_book(settings: Settings) -> list[Settings]:
    return [replace(settings, book=book) for book in (settings.book, *settings.handouts)]
