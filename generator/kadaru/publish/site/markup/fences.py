"""Takes comments and fenced blocks out of a page. One pass finds both: each may hold the other."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple

from .blocks import ITEM

# A fence may stand in a quotation or a list's item.
_FENCE = re.compile(
    r"(?P<before>(?: *>| *(?:[-+*]|[0-9]{1,9}[.)]) )*+(?P<indent> *))"
    r"(?P<mark>`{3,}(?!.*`)|~{3,}) *(?P<info>.*)"
)
_TOKEN = re.compile(r"\\.|`+|<!--|</[a-z][a-z0-9]*>|<(?:br|hr|img)\b[^<>]*>", re.IGNORECASE)
_PARAGRAPH_END = re.compile(r"\n *(?:\n|<!--|```|~~~|[-+*] |#+ )|\Z")
_CODE_INDENT = "    "


class Fence(NamedTuple):
    line: int
    language: str
    options: str
    text: str


class Scanner:
    """`stash` gives the line that stands for a fenced block. `warn` takes a line and a cause."""

    def __init__(self, stash: Callable[[Fence], str], warn: Callable[[int, str], None]) -> None:
        self.stash, self.warn = stash, warn
        self.text, self.at = "", 0
        self.has_html = False

    def scan(self, lines: list[str]) -> list[str]:
        self.text, self.at = "\n".join(lines) + "\n", 0
        done: list[str] = []
        in_list = in_code = False
        while self.at < len(self.text):
            line, after_gap = self._line(), not done or not done[-1]
            if line:
                in_list = bool(ITEM.match(line)) or (in_list and (line[0] == " " or not after_gap))
                in_code = line.startswith(_CODE_INDENT) and not in_list and (in_code or after_gap)
            if in_code and not self._hides_more(line):
                self.at += len(line) + 1
                done.append(line)
            elif fence := _FENCE.match(line):
                done.append(fence["before"] + self.stash(self._fenced(fence)))
            else:
                kept = self._without_comments()
                if kept.strip() or not line.startswith(" "):
                    done += kept.split("\n") if kept.strip() else [""]
        return done

    def _line(self) -> str:
        return self.text[self.at : self.text.index("\n", self.at)]

    def _number(self, position: int) -> int:
        return self.text.count("\n", 0, position) + 1

    def _hides_more(self, line: str) -> bool:
        """An indented comment could be a sample of code. If it runs on, it is taken as meant."""
        return line.lstrip().startswith("<!--") and "-->" not in line

    def _fenced(self, fence: re.Match[str]) -> Fence:
        number, mark = self._number(self.at), fence["mark"]
        quotes, _, inside = fence["before"].rpartition(">")
        depth = quotes.count(">") + 1 if ">" in fence["before"] else 0
        margin = re.compile(rf"(?: *>){{{depth}}} {{0,{len(inside)}}}")
        self.at += len(fence.string) + 1
        lines = []
        while self.at < len(self.text) and (found := margin.match(self._line())):
            line = found.string[found.end() :]
            self.at += len(found.string) + 1
            if re.fullmatch(rf" {{0,3}}{mark}{mark[0]}* *", line):
                break
            lines.append(line)
        else:
            if not depth:
                self.warn(number, f"this {mark} is never closed, so it takes the rest of the page")
        language, _, options = fence["info"].strip("{}. ").partition(" ")
        return Fence(number, language, options, "\n".join(lines))

    def _without_comments(self) -> str:
        """The next line. A comment or a span of code may draw further lines into it."""
        text, kept, position = self.text, "", self.at
        while token := _TOKEN.search(text, position, text.index("\n", position)):
            position = token.end()
            if token[0] == "<!--":
                kept += text[self.at : token.start()]
                self.at = position = self._end_of_comment(token.start())
            elif token[0][0] == "`":
                end = _PARAGRAPH_END.search(text, position)
                closing = re.compile(f"(?<!`){token[0]}(?!`)")
                if end and (found := closing.search(text, position, end.start())):
                    position = found.end()
            elif token[0][0] == "<" and not self.has_html:
                self.has_html = True
                self.warn(self._number(position), f"HTML such as {token[0][:40]} is shown as text")
        start, self.at = self.at, text.index("\n", position) + 1
        return kept + text[start : self.at - 1]

    def _end_of_comment(self, start: int) -> int:
        end = self.text.find("-->", start + 2)
        if end < 0:
            cause = "this comment is never closed with -->, so the rest of the page is left out"
            self.warn(self._number(start), cause)
            return len(self.text) - 1
        return end + len("-->")
