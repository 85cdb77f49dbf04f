"""Markdown pages -> HTML, with their signs drawn and their links followed."""

from __future__ import annotations

import re
from html import unescape
from typing import NamedTuple
from xml.etree.ElementTree import Element

from markupsafe import Markup

from ...engine.errors import KadaruError
from ...sources.report import Report
from ...sources.textfile import read_text
from ..addresses import way_up
from .catalogue import Catalogue
from .markup import OnLines, OnTree, converter
from .markup.direction import mark_directions
from .markup.fences import Fence, Scanner
from .markup.front_matter import split_front_matter
from .markup.headings import heading_text, name_headings
from .page_links import ELSEWHERE, Link, Links
from .page_signs import drawn_code, linked_sign, tablet

_INLINE = re.compile(r"(draw|sign):\s*(.+)", re.DOTALL)
_UNPUBLISHED = (("draft", "true"), ("published", "false"))  # as Hugo and Jekyll have it


class TextPage(NamedTuple):
    """`address` is empty for the home page. `links` are those that stay within the site."""

    address: str
    title: str
    html: Markup
    links: list[Link]


def text_pages(links: Links, catalogue: Catalogue, report: Report) -> list[TextPage]:
    pages = []
    for address, source in links.folder.pages.items():
        try:
            pages.append(_Page(address, links, catalogue, report).read())
        except KadaruError as error:
            report.give_up(str(error))
        except RecursionError:
            report.error(source.path, "its lists or quotations are nested too deeply")
    return pages


class _Page:
    def __init__(self, address: str, links: Links, catalogue: Catalogue, report: Report) -> None:
        self.path = links.folder.pages[address].path
        self.address = address
        self.links = links
        self.catalogue = catalogue
        self.report = report
        self.root = way_up(address)
        self.text = read_text(self.path, report.warn)
        self.title = ""
        self.followed: list[Link] = []
        self.markdown = converter()
        scanner = Scanner(self.fenced, lambda line, why: report.warn(f"{self.path}:{line}", why))
        self.markdown.preprocessors.register(OnLines(scanner.scan), "fences", 28)
        self.markdown.treeprocessors.register(OnTree(self.set_text), "signs", 6)  # before "toc"
        self.markdown.treeprocessors.register(OnTree(self.follow_links), "links", -1)  # last

    def read(self) -> TextPage:
        front, body = split_front_matter(self.text)
        self.title = front.get("title", "").strip()
        for key, value in _UNPUBLISHED:
            if front.get(key, "").lower() == value:
                advice = "to hold a page back, move it out of pages/"
                self.report.warn(
                    self.where(f"(?im)^{key}"), f"published in spite of {key}; {advice}"
                )
        html = Markup(self.markdown.convert(body))
        title = self.title or self.path.stem.capitalize()
        return TextPage(self.address, title, html, self.followed)

    def where(self, pattern: str) -> str:
        found = re.search(pattern, self.text)
        line = self.text.count("\n", 0, found.start() if found else 0) + 1
        return f"{self.path}:{line}"

    def fenced(self, fence: Fence) -> str:
        if fence.language.lower() == "cuneiform":
            html = tablet(fence, str(self.path), self.catalogue, self.root, self.report)
        else:
            named = Markup(' class="language-{}"').format(fence.language) if fence.language else ""
            html = Markup('<pre dir="ltr"><code{}>{}\n</code></pre>').format(named, fence.text)
        return self.markdown.htmlStash.store(str(html))

    def set_text(self, top: Element) -> None:
        name_headings(top, self.markdown)
        mark_directions(top)
        blocks = {code for block in top.iter("pre") for code in block}
        for element in list(top.iter("code")):
            if element not in blocks and (inline := _INLINE.fullmatch(element.text or "")):
                element.tag = "span"
                element.text = self.markdown.htmlStash.store(self.inline(*inline.groups()))
        if not self.title and (heading := top.find(".//h1")) is not None:
            self.title = heading_text(heading, self.markdown)

    def inline(self, how: str, written: str) -> str:
        what = unescape(written).strip()
        try:
            if how == "draw":
                return str(drawn_code(what, self.catalogue))
            return str(linked_sign(what, self.catalogue, self.root))
        except KadaruError as error:
            self.report.error(self.where(rf"`\s*{how}:\s*{re.escape(what)}\s*`"), str(error))
            return ""

    def follow_links(self, top: Element) -> None:
        for element in top.iter():
            for attribute in {"href", "src"} & set(element.attrib):
                element.set(attribute, self.link(element.attrib[attribute], attribute))

    def link(self, target: str, attribute: str) -> str:
        where = self.where(rf"[(<:] *{re.escape(target)}(?![\w/#])")
        if not ELSEWHERE.match(target):
            href, link = self.links.follow(self.address, target, where)
            self.followed.append(link)
            return href
        if attribute == "src" and "//" in target:
            self.report.warn(where, f"pages load no picture from elsewhere: copy {target} here")
        return target
