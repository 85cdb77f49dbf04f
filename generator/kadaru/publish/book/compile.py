"""Runs Typst on the templates and the data."""

from __future__ import annotations

import json
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import typst

from ...engine.errors import KadaruError
from .glyphs import Typefaces
from .templates import Templates

Warn = Callable[[str], None]

_PAGES_QUERY = """
#context [#metadata(query(heading).filter(it => it.has("label")).map(it => (
  str(it.label), it.location().page()
)).to-dict()) <kadaru-pages>]
"""


def compile_book(data: dict[str, Any], templates: Templates, warn: Warn) -> bytes:
    """Each item of `data` becomes a JSON file, and `book` among them lists the parts."""
    typefaces, parts = Typefaces(templates), data["book"]["parts"]
    # A PDF's own title needs no font, so it does not go through `printable`.
    inputs = {"about": json.dumps(data["book"]["about"]), "parts": json.dumps(parts), "pages": "{}"}
    with TemporaryDirectory(prefix="kadaru-book-") as temporary:
        folder = Path(temporary)
        main = templates.write(folder, typefaces.printable(data, warn), parts)
        try:
            if templates.ask_for_pages:
                inputs["pages"] = json.dumps(dict.fromkeys(_headings(data["book"]), 1))
                inputs["pages"] = _pages(main, typefaces, inputs)
            return _pdf(main, typefaces, inputs, templates, warn)
        except typst.TypstError as error:
            raise KadaruError(templates.explained(error)) from None


def _pdf(
    main: Path, typefaces: Typefaces, inputs: dict[str, str], templates: Templates, warn: Warn
) -> bytes:
    """Typst refuses what falls short of PDF/UA, such as a user's logo without a description."""
    options: dict[str, Any] = {"font_paths": typefaces.fonts, "sys_inputs": inputs}
    try:
        pdf: bytes = typst.compile(main, root=main.parent, pdf_standards="ua-1", **options)
    except typst.TypstError as error:
        pdf = typst.compile(main, root=main.parent, **options)
        warn(f"{templates.explained(error)}. The book is made, but not marked as accessible")
    return pdf


def _pages(main: Path, typefaces: Typefaces, inputs: dict[str, str]) -> str:
    """The page of each labelled heading, as JSON."""
    asking = main.with_name("kadaru-pages.typ")
    asking.write_text(f'#include "{main.name}"{_PAGES_QUERY}', encoding="utf-8")
    compiler = typst.Compiler(asking, main.parent, typefaces.fonts, sys_inputs=inputs)
    try:
        return compiler.query("<kadaru-pages>", field="value", one=True)
    except RuntimeError:  # a query does not say where a template fails; compiling it will
        return inputs["pages"]


def _headings(book: dict[str, Any]) -> list[str]:
    """The labels of the bundled templates' headings."""
    sections = (f"{side}-{n}" for side, all_ in book["sections"].items() for n in range(len(all_)))
    entries = (f"sign-{n}" for n in range(len(book["signs"])))
    return [*(f"part-{part}" for part in book["parts"]), *sections, *entries]
