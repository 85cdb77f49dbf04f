"""Gives headings the ids that GitHub gives them, in any script."""

from __future__ import annotations

import unicodedata
from html import unescape
from xml.etree.ElementTree import Element, SubElement

from markdown import Markdown
from markdown.extensions import toc

HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
_THEME_IDS = ("main", "offline", "python")  # the theme's scripts act on these


def anchor(text: str) -> str:
    """`Übung 1: ḫa` -> `übung-1-ḫa`."""
    kept = (
        char
        for char in unicodedata.normalize("NFC", text.lower())
        if char in " -_" or unicodedata.category(char).startswith(("L", "M", "Nd", "Nl"))
    )
    return beside_theme("".join(kept).replace(" ", "-"))


def beside_theme(name: str) -> str:
    return f"{name}-" if name in _THEME_IDS else name


def heading_text(heading: Element, markdown: Markdown) -> str:
    return unescape(toc.strip_tags(toc.render_inner_html(toc.remove_fnrefs(heading), markdown)))


def name_headings(top: Element, markdown: Markdown) -> None:
    """A heading also answers to its id in ASCII, `ubung` for Übung, which shared links may hold."""
    headings = [(e, heading_text(e, markdown)) for e in top.iter() if e.tag in HEADINGS]
    taken: set[str] = set()
    for heading, text in headings:
        name = stem = anchor(text) or "section"
        repeats = 0
        while name in taken:
            repeats += 1
            name = f"{stem}-{repeats}"
        taken.add(name)
        heading.set("id", name)
    in_ascii: set[str] = set()
    for heading, text in headings:
        name = toc.unique(toc.slugify(text, "-"), in_ascii)
        if name not in taken and name not in _THEME_IDS:
            SubElement(heading, "span", id=name)
