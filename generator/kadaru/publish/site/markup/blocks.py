"""Where blocks begin and end, by GitHub's rules. The `markdown` package follows older ones.

On GitHub a list or table may follow text with no empty line between, and what belongs to a list's
item is whatever is indented as far as the item's text. No extension offers either.
"""

from __future__ import annotations

import re
from itertools import pairwise
from xml.etree.ElementTree import Element, SubElement

from markdown.blockprocessors import BlockProcessor
from markdown.util import HTML_PLACEHOLDER_RE

# `kind` is the bullet, or the mark after the number. More than four spaces after it start code.
ITEM = re.compile(
    r" {0,3}(?:(?P<number>[0-9]{1,9})(?=[.)])|(?=[-+*]))(?P<kind>.)(?: {1,4}(?=\S)| |$)"
)
_RULE = re.compile(r" {0,3}([-*_])(?: *\1){2,} *$")
_HEADING = re.compile(r" {0,3}#{1,6} ")
_QUOTE = re.compile(r" {0,3}>")
_UNDER_TABLE_HEAD = re.compile(r"(?=.*\|) {0,3}\|?(?: *:?-+:? *(?:\||$))+ *$")


def _item(line: str) -> re.Match[str] | None:
    return None if _RULE.match(line) else ITEM.match(line)


def _is_stashed(line: str) -> bool:
    """Whether the line stands for a fenced block."""
    return bool(HTML_PLACEHOLDER_RE.fullmatch(line.strip()))


def _starts_block(line: str) -> bool:
    return _is_stashed(line) or any(p.match(line) for p in (ITEM, _RULE, _HEADING, _QUOTE))


class Interruptions(BlockProcessor):
    """Cuts a run of lines in two where another kind of block starts."""

    def test(self, parent: Element, block: str) -> bool:
        return bool(_interruption(block.split("\n"))) or _is_indented_heading(block)

    def run(self, parent: Element, blocks: list[str]) -> None:
        lines = blocks[0].split("\n")
        if _is_indented_heading(blocks[0]):
            blocks[0] = blocks[0].lstrip(" ")
        else:
            cut = _interruption(lines)
            blocks[:1] = "\n".join(lines[:cut]), "\n".join(lines[cut:])


def _is_indented_heading(block: str) -> bool:
    return block.startswith(" ") and bool(_HEADING.match(block))


def _interruption(lines: list[str]) -> int:
    """The first line that starts a new block, or 0."""
    in_table = len(lines) > 1 and _UNDER_TABLE_HEAD.match(lines[1])
    for n, (above, line) in enumerate(pairwise(lines), 1):
        item, below = _item(line), "".join(lines[n + 1 : n + 2])
        if _is_stashed(above) or _is_stashed(line) or _HEADING.match(line):
            return n
        if in_table:
            if n > 1 and _starts_block(line):
                return n
        elif item and line[item.end() :] and (item["number"] in (None, "1") or _QUOTE.match(above)):
            return n  # a sentence may wrap before "14. ", so only "1. " starts a list here
        elif "|" in line and _UNDER_TABLE_HEAD.match(below) and not _QUOTE.match(line):
            return n
    return 0


class Lists(BlockProcessor):
    def test(self, parent: Element, block: str) -> bool:
        return bool(_item(block.partition("\n")[0]))

    def run(self, parent: Element, blocks: list[str]) -> None:
        lines = "\n\n".join(blocks).split("\n")
        first = ITEM.match(lines[0])
        assert first
        items = _items(lines, first["kind"])
        rest = lines[sum(map(len, items)) :]
        blocks[:] = "\n".join(rest).split("\n\n") if rest else []
        element = SubElement(parent, "ol" if first["number"] else "ul")
        if first["number"] and int(first["number"]) != 1:
            element.set("start", str(int(first["number"])))
        # In the state "list" a paragraph gets no <p>.
        self.parser.state.set("spaced list" if _is_spaced(items) else "list")
        for item in items:
            self.parser.parseChunk(SubElement(element, "li"), "\n".join(item).strip("\n"))
        self.parser.state.reset()


def _items(lines: list[str], kind: str) -> list[list[str]]:
    """The lines of each item of the list that `lines` start with, without their indentation."""
    items: list[list[str]] = []
    indent = 0
    for line in lines:
        if items and not line[:indent].strip():
            items[-1].append(line[indent:])
        elif (item := _item(line)) and item["kind"] == kind:
            indent = max(item.end(), item.end("kind") + 1)
            items.append([line[indent:]])
        elif items[-1][-1] and not _starts_block(line) and not _is_stashed(items[-1][-1]):
            items[-1].append(line.lstrip())  # a paragraph goes on
        else:
            break
    return items


def _is_spaced(items: list[list[str]]) -> bool:
    """Whether an empty line parts two items, or two blocks of one. Inner lists do not count."""
    for item in items:
        in_inner_list = False
        for above, line in pairwise(["start", *item]):
            if line and not above and not (in_inner_list and (line[0] == " " or _item(line))):
                return True
            in_inner_list = in_inner_list or bool(_item(line))
    return any(len(item) > 1 and not item[-1] for item in items[:-1])
