"""A static site generator for a cuneiform sign list. These names are the whole public API."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from .engine.drawing import layout as _layout
from .engine.drawing import svg as _svg
from .engine.drawing.svg import DEFAULT_LOOK, Look
from .engine.errors import KadaruError, NotationError
from .engine.index import Index
from .engine.notation import gottstein as _gottstein
from .engine.notation import normalize as _normalize
from .engine.notation import parse as _parse
from .engine.search.query import Query, Result
from .engine.signs import Form, Reading, Sign, SignList
from .engine.text.typeset import Setting, typeset
from .sources.searching import search

if TYPE_CHECKING:
    from .publish.build import build

__all__ = [
    "Form",
    "Index",
    "KadaruError",
    "Look",
    "NotationError",
    "Query",
    "Reading",
    "Result",
    "Setting",
    "Sign",
    "SignList",
    "build",
    "gottstein_code",
    "load",
    "normalize",
    "render",
    "search",
    "typeset",
]


def load(*sources: str | Path) -> SignList:
    """Read and merge sources; with none, the bundled Hittite list."""
    from .sources.load import load_signs

    return load_signs(sources)


def normalize(code: str, mode: str = "standard") -> str:
    return _normalize.normal_form(_parse.parse(code).root, mode).code


def gottstein_code(code: str, extended: bool = False) -> str:
    counts = _gottstein.gottstein(_normalize.normal_form(_parse.parse(code).root))
    return counts.extended if extended else counts.code


def render(code: str, look: Look = DEFAULT_LOOK) -> str:
    """The code as an SVG document."""
    return _svg.svg(_layout.lay_out(_parse.parse(code)), look.checked(), title=code)


def __getattr__(name: str) -> Any:
    # Typst and Jinja take longer to import than a search takes to run.
    if name == "build":
        from .publish.build import build

        return build
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
