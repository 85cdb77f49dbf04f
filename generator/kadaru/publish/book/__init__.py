"""Index in, PDF out. Python gathers plain data; the templates in `theme/book` set it in type."""

from __future__ import annotations

from dataclasses import replace

from ...engine.errors import KadaruError
from ...engine.index import Index
from ...sources.report import Report, ReportedError
from ...sources.settings import Settings
from .compile import Warn, compile_book
from .document import document
from .glyphs import Typefaces
from .subset import subset
from .templates import Templates

__all__ = ["check_book", "make_book", "make_books", "subset"]


def make_book(index: Index, settings: Settings, warn: Warn = lambda warning: None) -> bytes:
    """The PDF that `settings.book` describes. The same input gives the same bytes.

    Raises KadaruError if it asks for signs that the list lacks, or a template fails.
    """
    return compile_book(document(index, settings), Templates(settings.theme), warn)


def make_books(index: Index, settings: Settings, warn: Warn) -> dict[str, bytes]:
    """The book and the handouts, by the names of their files."""
    return {each.book.file: make_book(index, each, warn) for each in _of_each_book(settings)}


def check_book(index: Index, settings: Settings, report: Report) -> None:
    """Reports all that `make_books` would stop on. Only a user's own templates need to be set."""
    templates = Templates(settings.theme)
    warnings: list[str] = []
    for each in _of_each_book(settings):
        try:
            data = document(index, each)
            if templates.own:
                compile_book(data, templates, warnings.append)
            else:
                Typefaces(templates).printable(data, warnings.append)
        except KadaruError as error:
            report.errors += error.errors if isinstance(error, ReportedError) else [str(error)]
    report.warnings += dict.fromkeys(warnings)


def _of_each_book(settings: Settings) -> list[Settings]:
    return [replace(settings, book=book) for book in (settings.book, *settings.handouts)]
