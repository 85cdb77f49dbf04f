"""Markdown -> HTML as GitHub makes it. Nothing here knows of signs or of the site."""

from __future__ import annotations

import string
from collections.abc import Callable
from typing import Any
from xml.etree.ElementTree import Element

from markdown import Markdown
from markdown.inlinepatterns import SubstituteTagInlineProcessor
from markdown.preprocessors import Preprocessor
from markdown.treeprocessors import Treeprocessor
from markdown.util import AtomicString

from .blocks import Interruptions, Lists

_EXTENSIONS: dict[str, dict[str, Any]] = {
    "def_list": {},
    "footnotes": {},
    "tables": {"use_align_attribute": True},  # the pages' security policy bans style=
    "toc": {},
    "pymdownx.betterem": {},
    "pymdownx.magiclink": {},
    "pymdownx.quotes": {"callouts": True},
    "pymdownx.saneheaders": {},
    "pymdownx.tasklist": {},
    "pymdownx.tilde": {"subscript": False},
}


def converter() -> Markdown:
    """HTML in a page stays text, like everything else that a user writes."""
    markdown = Markdown(extensions=list(_EXTENSIONS), extension_configs=_EXTENSIONS)
    markdown.preprocessors.deregister("html_block")
    markdown.inlinePatterns.deregister("html")
    markdown.ESCAPED_CHARS = list(string.punctuation)
    markdown.inlinePatterns.register(SubstituteTagInlineProcessor(r"\\\n", "br"), "break", 175)
    blocks = markdown.parser.blockprocessors
    for name in ("olist", "ulist", "indent"):
        blocks.deregister(name)
    blocks.register(Lists(markdown.parser), "lists", 78)  # both come before tables and headings
    blocks.register(Interruptions(markdown.parser), "interruptions", 77)
    definitions: Any = blocks["defindent"]  # it would also claim what is indented in other lists
    definitions.ITEM_TYPES, definitions.LIST_TYPES = ["dd"], ["dl"]
    markdown.treeprocessors.register(OnTree(_unescape_bars), "bars", 15)  # after "inline"
    return markdown


def _unescape_bars(top: Element) -> None:
    """In a table, even the bar in a piece of code is written with a backslash."""
    for code in top.iterfind(".//table//code"):
        code.text = AtomicString((code.text or "").replace("\\|", "|"))


class OnLines(Preprocessor):
    def __init__(self, change: Callable[[list[str]], list[str]]) -> None:
        super().__init__()
        self.change = change

    def run(self, lines: list[str]) -> list[str]:
        return self.change(lines)


class OnTree(Treeprocessor):
    def __init__(self, change: Callable[[Element], None]) -> None:
        super().__init__()
        self.change = change

    def run(self, root: Element) -> None:
        self.change(root)
