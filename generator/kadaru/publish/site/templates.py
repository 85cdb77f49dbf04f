"""The Jinja environment: the theme's templates, and what they may call."""

from __future__ import annotations

import base64
import hashlib
import traceback
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from jinja2 import Environment, FunctionLoader, StrictUndefined, TemplateError
from markupsafe import Markup, escape

from ...engine import prose
from ...engine.drawing.layout import lay_out
from ...engine.drawing.svg import svg
from ...engine.errors import KadaruError
from ...engine.notation.parse import parse
from ...engine.signs import PERIOD_LABELS
from ...sources.textfile import read_text
from ..theme import TEMPLATES, theme_files
from .catalogue import Catalogue


class Templates:
    def __init__(
        self, own_theme: Path, catalogue: Catalogue, shared: Mapping[str, Any], with_old: bool
    ) -> None:
        self.catalogue = catalogue
        self.files = theme_files(own_theme, TEMPLATES, with_old)
        # Stylesheets for the templates of version 0.1.0, which have no block `sheets`.
        self._default_sheets = {"typeset.html": ["typeset.css"]}
        if not with_old:  # that version's tools.css has all the rules of its search page
            self._default_sheets["search.html"] = ["picture.css", "search.css"]
        self.jinja = Environment(
            loader=FunctionLoader(self._source),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            auto_reload=False,
        )
        self.jinja.filters |= {
            "prose": self._prose,
            "unlinked": self._unlinked,
            "plain": prose.plain,
        }
        self.jinja.filters |= {"draw": self._draw, "sha256": _sha256}
        self.jinja.filters |= {"roughly": _roughly, "anchor": _anchor, "period": PERIOD_LABELS.get}
        self.jinja.globals |= shared

    def render(self, name: str, **values: Any) -> bytes:
        try:
            return self.jinja.get_template(name).render(values).encode()
        except (TemplateError, KadaruError, TypeError, ArithmeticError, RecursionError) as error:
            paths = set(map(str, self.files.values()))
            frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename in paths]
            where = f"{frames[-1].filename}:{frames[-1].lineno}" if frames else self.files[name]
            raise KadaruError(f"{where}: {type(error).__name__}: {error}") from error

    def own_sheets(self, name: str, **values: Any) -> list[str]:
        """The stylesheets that a template names in its block `sheets`."""
        template = self.jinja.get_template(name)
        block = template.blocks.get("sheets")
        if not block:
            return self._default_sheets.get(name, [])
        return "".join(block(template.new_context(values))).split()

    def _source(self, name: str) -> tuple[str, str, None] | None:
        path = self.files.get(name)
        return (read_text(path), str(path), None) if path else None

    def _prose(self, text: str, root: str | None) -> Markup:
        """A meaning or note, with its italics and, given a `root`, its links to other signs."""
        parts = []
        for kind, part in prose.runs(text):
            card = self.catalogue.by_id.get(part) if kind == prose.REFERENCE else None
            if card and root is None:
                parts.append(escape(card.label))
            elif card:
                link = Markup('<a href="{}" title="{}">{}</a>')
                parts.append(link.format(f"{root}{card.page}", card.sign.name, card.label))
            elif kind == prose.ITALIC:
                parts.append(Markup("<i>{}</i>").format(part))
            else:
                parts.append(escape(f"#{part}" if kind == prose.REFERENCE else part))
        return Markup().join(parts)

    def _unlinked(self, text: str) -> Markup:
        """Prose that stands inside a link."""
        return self._prose(text, None)

    def _draw(self, code: str) -> Markup:
        return Markup(svg(lay_out(parse(code)), self.catalogue.look))


def _roughly(count: int) -> str:
    """Two digits are all that an approximate count can claim: 12,319 is 12,000."""
    return f"{round(count, 2 - len(str(count))):,}"


def _anchor(spelling: str) -> str:
    """A compound's id on its sign's page. `addressOf` in names.js makes the same."""
    return prose.plain(spelling).replace(" ", "_")


def _sha256(inline: str) -> Markup:
    """How a content security policy names an inline script or style."""
    return Markup(f"'sha256-{base64.b64encode(hashlib.sha256(inline.encode()).digest()).decode()}'")
