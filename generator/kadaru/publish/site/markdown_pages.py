"""Markdown pages, with signs drawn inline and transliterations typeset."""

from __future__ import annotations

import re
from collections.abc import Callable
from html import unescape
from typing import Any, NamedTuple
from urllib.parse import quote, unquote
from xml.etree.ElementTree import Element

from markdown import Markdown
from markdown.inlinepatterns import InlineProcessor
from markdown.preprocessors import Preprocessor
from markdown.treeprocessors import Treeprocessor
from markupsafe import Markup

from ...engine.drawing.layout import lay_out
from ...engine.drawing.svg import Look, svg
from ...engine.errors import KadaruError
from ...engine.notation.parse import parse
from ...engine.text.typeset import Setting, typeset
from ...sources.report import Report, unknown
from ...sources.textfile import read_text
from ..addresses import way_up
from .catalogue import Catalogue
from .page_folder import PageFolder

BLOCK_SIGN_SIZE = 44

_FENCE = re.compile(r" {0,3}(`{3,}|~{3,})\s*(\S*)(.*)")
_INLINE = re.compile(r"(draw|sign):\s*(.+)", re.DOTALL)
# \x02 opens the disguise that Markdown gives an e-mail address.
_ELSEWHERE = re.compile(r"(?!javascript:|vbscript:|data:)[a-z][a-z0-9+-]+:|[/#\x02]", re.IGNORECASE)
_FRONT_MATTER = re.compile(r"---\n(?:[\w-]+:.*\n(?:[ \t-]+\S.*\n)*)+---\n")
_TITLE = re.compile(r"^title: *[\"']?(.*?)[\"']? *$", re.MULTILINE)


class TextPage(NamedTuple):
    """`address` is empty for the home page. `links` lead from `file:line` to within the site."""

    address: str
    title: str
    html: Markup
    links: list[tuple[str, str]]


def text_pages(folder: PageFolder, catalogue: Catalogue, report: Report) -> list[TextPage]:
    return [_Page(address, folder, catalogue, report).read() for address in folder.pages]


class _Page:
    def __init__(
        self, address: str, folder: PageFolder, catalogue: Catalogue, report: Report
    ) -> None:
        self.path = folder.pages[address].path
        self.address = address
        self.folder = folder
        self.catalogue = catalogue
        self.report = report
        self.root = way_up(address)
        self.text = read_text(self.path, report.warn)
        self.title = ""
        self.links: list[tuple[str, str]] = []
        self.markdown = Markdown(
            extensions=["fenced_code", "tables", "toc", "def_list", "footnotes"],
            extension_configs={"tables": {"use_align_attribute": True}},  # the policy bans style=
        )
        # HTML in a page stays text, like everything else that a user writes. Comments are dropped.
        self.markdown.preprocessors.deregister("html_block")
        self.markdown.inlinePatterns.register(_Comment(r"<!--.*?-->"), "html", 90)
        self.markdown.preprocessors.register(_Lines(self.set_blocks), "cuneiform", 28)
        self.markdown.treeprocessors.register(_Elements(self.finish), "signs", 4)

    def read(self) -> TextPage:
        body, front = self.text, _FRONT_MATTER.match(self.text)
        if front:  # as other site generators have it; blanked, so that lines keep their numbers
            self.title = next(iter(_TITLE.findall(front[0])), "")
            body = "\n" * front[0].count("\n") + body[front.end() :]
        html = Markup(self.markdown.convert(body))
        return TextPage(self.address, self.title or self.path.stem.capitalize(), html, self.links)

    def where(self, pattern: str) -> str:
        found = re.search(pattern, self.text)
        line = self.text.count("\n", 0, found.start() if found else 0) + 1
        return f"{self.path}:{line}"

    def set_blocks(self, lines: list[str]) -> list[str]:
        done: list[str] = []
        start = 0
        while start < len(lines):
            fence, end = _FENCE.match(lines[start]), start
            if fence:
                closing = (n for n in range(start + 1, len(lines)) if lines[n].strip() == fence[1])
                end = next(closing, len(lines))
            if fence and fence[2].lower() == "cuneiform":
                figure = self.block(fence[3], "\n".join(lines[start + 1 : end]), start + 1)
                done += ["", self.markdown.htmlStash.store(figure), ""]
            else:
                done += lines[start : end + 1]
            start = end + 1
        return done

    def block(self, options: str, text: str, line: int) -> str:
        by_id = self.catalogue.by_id
        try:
            look = self.catalogue.look._replace(size=BLOCK_SIGN_SIZE)
            tablet = typeset(text, self.catalogue.index, *_block_options(options, look))
            drawn = tablet.svg(lambda sign: self.root + by_id[sign].page)
        except KadaruError as error:
            self.report.error(f"{self.path}:{line}", str(error))
            return ""
        for tell, found in (
            (self.report.error, tablet.unknown),
            (self.report.warn, tablet.warnings),
        ):
            for problem in found:
                tell(f"{self.path}:{line + problem.line}:{problem.column}", problem.cause)
        return f'<figure class="tablet">{drawn}</figure>'

    def finish(self, top: Element) -> None:
        blocks = {code for block in top.iter("pre") for code in block}
        for element in list(top.iter()):
            inline = _INLINE.fullmatch(element.text or "")
            if element.tag == "code" and inline and element not in blocks:
                element.tag = "span"
                element.text = self.markdown.htmlStash.store(self.inline(*inline.groups()))
            elif element.tag == "h1" and not self.title:
                self.title = unescape(re.sub("\x02.*?\x03", "", "".join(element.itertext())))
            for attribute in {"href", "src"} & set(element.attrib):
                element.set(attribute, self.link(element.attrib[attribute], attribute))

    def inline(self, how: str, written: str) -> str:
        what, catalogue = unescape(written).strip(), self.catalogue
        names = catalogue.index.names
        try:
            if how == "draw":
                drawing = Markup(svg(lay_out(parse(what)), catalogue.look, title=what))
                return Markup('<span class="inline-sign">{}</span>').format(drawing)
            found = names.numbered(what) or names.exactly(what)
            if not found:
                hints = "".join(f"; did you mean {name!r}?" for name in names.nearest(what, 1))
                raise KadaruError(f"unknown sign {what!r}{hints}")
        except KadaruError as error:
            self.report.error(self.where(rf"`\s*{how}:\s*{re.escape(what)}\s*`"), str(error))
            return ""
        card = catalogue.cards[found[0]]
        link = Markup('<a class="inline-sign" href="{}">{}</a>')
        return link.format(self.root + card.page, card.forms[0].svg)

    def link(self, target: str, attribute: str) -> str:
        where = self.where(re.escape(target))
        if _ELSEWHERE.match(target):
            if attribute == "src" and "//" in target:
                self.report.warn(where, f"pages load no picture from elsewhere: copy {target} here")
            return target
        path = re.split("[?#]", target)[0]
        address = self.folder.leads_to(self.folder.pages[self.address], unquote(path))
        self.links.append((where, address))
        return self.root + quote(address) + target[len(path) :]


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


class _Comment(InlineProcessor):
    def handleMatch(self, m: re.Match[str], data: str) -> Any:  # type: ignore[override]
        return "", m.start(), m.end()


class _Lines(Preprocessor):
    def __init__(self, change: Callable[[list[str]], list[str]]) -> None:
        super().__init__()
        self.change = change

    def run(self, lines: list[str]) -> list[str]:
        return self.change(lines)


class _Elements(Treeprocessor):
    def __init__(self, change: Callable[[Element], None]) -> None:
        super().__init__()
        self.change = change

    def run(self, root: Element) -> None:
        self.change(root)
