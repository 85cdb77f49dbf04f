"""The signs in a Markdown page: codes and names drawn in the line, and texts set as a block."""

from __future__ import annotations

from typing import Any

from markupsafe import Markup

from ...engine.drawing.layout import lay_out
from ...engine.drawing.svg import Look, svg
from ...engine.errors import KadaruError
from ...engine.notation.parse import parse
from ...engine.text.typeset import Setting, typeset
from ...sources.report import Report, unknown
from .catalogue import Catalogue
from .markup.fences import Fence

BLOCK_SIGN_SIZE = 44


def drawn_code(code: str, catalogue: Catalogue) -> Markup:
    drawing = Markup(svg(lay_out(parse(code)), catalogue.look, title=code))
    return Markup('<span class="inline-sign">{}</span>').format(drawing)


def linked_sign(name: str, catalogue: Catalogue, root: str) -> Markup:
    names = catalogue.index.names
    found = names.numbered(name) or names.exactly(name)
    if not found:
        hints = "".join(f"; did you mean {near!r}?" for near in names.nearest(name, 1))
        raise KadaruError(f"unknown sign {name!r}{hints}")
    card = catalogue.cards[found[0]]
    link = Markup('<a class="inline-sign" href="{}">{}</a>')
    return link.format(root + card.page, card.forms[0].svg)


def tablet(fence: Fence, file: str, catalogue: Catalogue, root: str, report: Report) -> str:
    try:
        look = catalogue.look._replace(size=BLOCK_SIGN_SIZE)
        text = typeset(fence.text, catalogue.index, *_block_options(fence.options, look))
        drawn = text.svg(lambda sign: root + catalogue.by_id[sign].page)
    except KadaruError as error:
        report.error(f"{file}:{fence.line}", str(error))
        return ""
    for tell, problems in ((report.error, text.unknown), (report.warn, text.warnings)):
        for problem in problems:
            tell(f"{file}:{fence.line + problem.line}:{problem.column}", problem.cause)
    return f'<figure class="tablet" dir="ltr">{drawn}</figure>'


def _block_options(options: str, look: Look) -> tuple[Setting, Look]:
    """`align=justify size=48`. Each value is read as the type of the option's default."""
    defaults: dict[str, Any] = Setting()._asdict() | Look(size=1.0)._asdict()
    given: dict[str, Any] = {}
    for option in options.split():
        name, _, value = option.partition("=")
        if name not in defaults:
            raise KadaruError(unknown("option", name, defaults))
        default = defaults[name]
        try:
            if isinstance(default, bool):
                given[name] = {"": True, "true": True, "false": False}[value]
            else:
                given[name] = value if isinstance(default, str) else float(value)
        except (KeyError, ValueError):
            expected = "true or false" if isinstance(default, bool) else "a number"
            raise KadaruError(f"{name} must be {expected}, not {value!r}") from None
    setting = Setting(**{name: v for name, v in given.items() if name in Setting._fields})
    look = look._replace(**{name: v for name, v in given.items() if name in Look._fields})
    return setting.checked(), look.checked()
