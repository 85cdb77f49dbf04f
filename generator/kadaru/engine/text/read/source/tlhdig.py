"""The XML of the Thesaurus Linguarum Hethaeorum digitalis -> lines of written names.

Each `lb` opens a line. Its `cu` attribute, TLHdig's own cuneiform, is not read.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from ....errors import Budget, KadaruError
from ... import limits
from ...pieces import REMARK, TEXT, Line
from ..dialect import Dialect
from ..problems import Problems, quoted
from ..written import Written, lowered
from . import labels, remarks
from .lines import ruling
from .markup import CHARACTERS, CLOSE, OPEN, Markup, read_markup
from .scan import Scanner
from .words import Words

_ROOT = "AOxml"
_MOST_UNCLOSED = 20  # tags that one closing tag may close
_RULINGS = {"parsep": 1, "parsep_dbl": 2}
# Tags whose content is about the text, and not the text.
_ABOUT = re.compile(r"AOHeader|note|AO:(?:Manuscripts|TxtPubl|InvNr|CTH-Nr|KolonNr|ParagrNr)")
_ITALIC = {"aGr": True, "AO:Akkgram": True, "sGr": False, "AO:Sumgram": False}
_FLAG = re.compile(r"\(?[?!]+\)?|\(?sic!?\)?")


def tlhdig_lines(
    xml: str, dialect: Dialect, problems: Problems, work: Budget
) -> Iterator[Line[Written]]:
    found = False
    for line in _by_line(_text_of(xml, problems)):
        for made in _Line(line, dialect, work).read():
            found |= made.kind == TEXT
            yield made
    if not found:
        raise KadaruError("this XML has no <lb> lines, so it is not a text from TLHdig")


def _text_of(xml: str, problems: Problems) -> Iterator[Markup]:
    """The markup of the text itself. The first tag that does not pair up is reported."""
    work = limits.budget(2 * limits.MAX_TOKENS, "tags")
    opened: list[str] = []
    hidden_from: int | None = None  # the depth of the tag whose content is being left out
    line, faulty = 1, False
    for markup in read_markup(xml):
        work.spend()
        line, name = markup.place[0], markup.text
        if _opens_line(markup):
            hidden_from = None
        elif markup.kind == OPEN:
            if hidden_from is None and _ABOUT.fullmatch(name):
                hidden_from = len(opened)
            opened.append(name)
        elif markup.kind == CLOSE and opened and name != "lb":
            if opened[-1] != name and not faulty:
                faulty = True
                cause = f"the XML is faulty: {quoted(name)} closes inside {quoted(opened[-1])}"
                problems.warn_at(*markup.place, name, cause)
            if name in (innermost := opened[: -_MOST_UNCLOSED - 1 : -1]):
                del opened[-1 - innermost.index(name) :]
            if name == _ROOT:
                opened.clear()
        if hidden_from is None:
            yield markup
        elif len(opened) <= hidden_from:
            hidden_from = None
    if _ROOT in opened:
        raise KadaruError(
            f"line {line}: the XML ends before </{_ROOT}>, so the file is cut short. "
            "To set part of a text, give only its <lb> lines"
        )


def _opens_line(markup: Markup) -> bool:
    return markup.text == "lb" and markup.kind not in (CHARACTERS, CLOSE)


def _by_line(text: Iterator[Markup]) -> Iterator[list[Markup]]:
    line: list[Markup] = []
    for markup in text:
        if _opens_line(markup):
            yield line
            line = []
        line.append(markup)
    yield line


class _Line:
    """An `lb` and all up to the next; or what stands before the first."""

    def __init__(self, markup: list[Markup], dialect: Dialect, work: Budget) -> None:
        self.markup = markup
        self.dialect = dialect
        self.work = work
        self.words = Words()
        self.following: list[Line[Written]] = []  # rulings and remarks
        self.in_word = False

    def read(self) -> Iterator[Line[Written]]:
        tags = [markup.text for markup in self.markup if markup.kind != CHARACTERS]
        has_text = tags[:1] == ["lb"] or "w" in tags
        words = self.words
        words.broken = words.empty_break = _begins_inside(tags, "del")
        words.damaged, words.erased = _begins_inside(tags, "laes"), _begins_inside(tags, "ras")
        for markup in self.markup:
            words.place = markup.place
            if markup.kind != CHARACTERS:
                self.tag(markup)
            elif has_text:
                self.characters(markup)
        if has_text:
            first = self.markup[0]
            yield Line(TEXT, first.place[0], words.finish(), labels.tidy(first.get("lnr")))
        yield from self.following

    def characters(self, markup: Markup) -> None:
        if markup.text.strip():
            self.scan(re.sub(r"\s", " ", markup.text))
        elif not (self.in_word and "\n" in markup.text):  # which only indents the XML
            self.words.end_word()

    def scan(self, text: str) -> None:
        raised = self.words.raised
        Scanner(text, self.words.place, self.words, self.dialect).read(self.work)
        self.words.raised = raised

    def tag(self, tag: Markup) -> None:
        words, name, opens = self.words, tag.text, tag.kind == OPEN
        if name == "w":
            self.in_word = opens
            words.end_word()
            words.raised, words.italic = False, None
        elif name == "d":
            words.set_raised(opens)
        elif name in _ITALIC:
            words.italic = _ITALIC[name] if opens else None
            words.seam()
        elif name in ("num", "c"):
            words.open = None
        elif tag.kind != CLOSE:
            self.event(tag)

    def event(self, tag: Markup) -> None:
        """A tag that has no content: a bracket, a flag, a gap or a ruling."""
        words, name, number = self.words, tag.text, tag.place[0]
        bracket, _, side = name.partition("_")
        if bracket == "del":
            words.set_broken(side == "in")
        elif bracket == "laes":
            words.set_damaged(side == "in")
        elif name == "ras_X":
            words.remark("(Rasur)")
        elif bracket == "ras":
            words.set_erased(side == "in")
        elif bracket == "add":
            words.angle("⟨" if side == "in" else "⟩")
        elif name in _RULINGS:
            self.following += [ruling(number)] * _RULINGS[name]
        elif name == "space":
            count = tag.get("c")
            if words.broken:
                words.spaces(int(count) if re.fullmatch(r"\d{1,4}", count) else 1)
        elif name == "gap":
            self.gap(" ".join(tag.get("c").split()), tag)
        elif name in ("corr", "materlect", "surpl", "subscr"):
            self.beside(name, tag.get("c").strip())

    def gap(self, remark: str, tag: Markup) -> None:
        remark = re.sub("<[^<>]*>", "", remark)
        within = remarks.is_erasure(remark) or remark.startswith("(") or self.in_word
        if within and tag.get("t") != "line" and self.markup[0].text == "lb":
            self.words.remark(remark)
        elif remark:
            self.following.append(Line(REMARK, tag.place[0], [], remark))

    def beside(self, name: str, content: str) -> None:
        """What is written above, below or beside a sign."""
        words = self.words
        if _FLAG.fullmatch(content):
            words.flag("!" if "sic" in content else content.strip("()"), content)
        elif name == "subscr":
            if words.names and not words.joiner:
                words.open = words.names[-1]
            words.seam()
            words.letters(lowered(content))
        elif name == "corr":
            words.flag("", content)
        elif name == "surpl":
            words.open = None
            self.scan(f"«{content}»")
            words.open = None
        else:
            words.set_raised(True)
            self.scan(content)
            words.set_raised(False)


def _begins_inside(tags: list[str], bracket: str) -> bool:
    first = next((tag for tag in tags if tag in (f"{bracket}_in", f"{bracket}_fin")), "")
    return first.endswith("_fin")
