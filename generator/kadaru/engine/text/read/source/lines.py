"""Text -> lines: labels, rulings, remarks and comments. `scan` reads the words."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ....errors import Budget
from ...pieces import BLANK, ERASURE, NOTE, REMARK, RULING, SIGN, TEXT, Line
from ..dialect import Dialect
from ..problems import Problems
from ..written import Written
from .labels import label_of
from .scan import scan_line

_LINE_BREAK = re.compile("\r\n|[\n\r\v\f\x85\u2028\u2029]")
_RULING = re.compile(r"[-_–—─¬]{3,}|[§¶] ?\d*['′’]*|\$ *\(?(?:single +)?ruling\)?[?!*]*", re.I)
_DOUBLE_RULING = re.compile(r"[=═]{3,}|§§|\$ *\(?(?:double|triple) +ruling\)?[?!*]*", re.I)
# After # comes the rest of what ATF says about a text: links, parallels and other orders of signs.
_COMMENT = re.compile(r"#(?!\d)|>>|//|\|\||=[:={.]\s|<<\s*(?:[A-Z]\d*|[PQX]\d+)\s[^>]*$")
_REMARK = re.compile(r"[$@&]\s*")
_TRANSLATION = re.compile(r"@translation\b")
_AFTER_TRANSLATION = re.compile(r"&[A-Z]\d|@end\s+translation|@transliteration")
_LINE_END = re.compile(r"(`[nr])")
_CLOSING_RULINGS = {"§§": 2, "¶¶": 2, "===": 2, "§": 1, "¶": 1, "¬¬¬": 1}
_LEAST_COUNTING = 3  # lines whose first numbers count up, before that is taken for no accident


def text_lines(
    text: str, dialect: Dialect, problems: Problems, work: Budget
) -> Iterator[Line[Written]]:
    counter = _Counter(problems)
    for number, source in _without_comments(text, dialect):
        bare = source.strip()
        if not bare:
            yield Line(BLANK, number, [])
        elif _DOUBLE_RULING.fullmatch(bare):
            yield from [ruling(number)] * 2
        elif _RULING.fullmatch(bare):
            yield ruling(number)
        elif remark := _REMARK.match(bare):
            yield Line(REMARK, number, [], " ".join(bare[remark.end() :].split()))
        else:
            for line in _lines_of(source, number, dialect, work):
                counter.see(line)
                yield line


def ruling(number: int) -> Line[Written]:
    return Line(RULING, number, [])


def _without_comments(text: str, dialect: Dialect) -> Iterator[tuple[int, str]]:
    """Each line with its number. A translation is left out too."""
    in_translation = in_comment = False
    for number, source in enumerate(_LINE_BREAK.split(text.rstrip()), 1):
        bare = source.strip()
        if _TRANSLATION.match(bare) or (in_translation and not _AFTER_TRANSLATION.match(bare)):
            in_translation = True
            continue
        # In ATF, an indented line continues the one above.
        continued = in_comment and dialect.atf and source[:1].isspace() and bool(bare)
        in_comment = _COMMENT.match(bare) is not None or (
            continued and not label_of(source, dialect)[0] and not _REMARK.match(bare)
        )
        if not in_comment and not (in_translation and bare.startswith("@")):
            yield number, source
        in_translation = False


def _lines_of(source: str, number: int, dialect: Dialect, work: Budget) -> Iterator[Line[Written]]:
    label, start = label_of(source, dialect)
    # An edition may close a paragraph at the end of its last line.
    body = source.rstrip()
    closing = next((mark for mark in _CLOSING_RULINGS if body.endswith(mark)), "")
    for part in _LINE_END.split(body.removesuffix(closing)[start:]):
        work.spend()
        if part == "`r":
            yield ruling(number)
        elif part != "`n":
            words = scan_line(part, (number, start + 1), dialect, work)
            kinds = {name.kind for word in words for name in word.pieces}
            if not label and NOTE in kinds and kinds <= {NOTE, ERASURE}:
                yield Line(REMARK, number, [], " ".join(part.split()))
            elif words or label:
                yield Line(TEXT, number, words, label)
                label = ""
        start += len(part)
    yield from [ruling(number)] * _CLOSING_RULINGS.get(closing, 0)


class _Counter:
    """Warns once of bare numbers that open lines and keep step with them: 1, 2, 3 or 5, 10, 15."""

    def __init__(self, problems: Problems) -> None:
        self.problems = problems
        self.lines = 0
        self.in_step: dict[int, list[Written]] = {}  # by how far the number is from the count
        self.warned = False

    def see(self, line: Line[Written]) -> None:
        if line.kind != TEXT or self.warned:
            return
        self.lines += 1
        first = line.words[0].pieces if len(line.words) > 1 and not line.label else []
        if len(first) == 1 and first[0].kind == SIGN and re.fullmatch(r"\d{1,4}", first[0].name):
            names = self.in_step.setdefault(int(first[0].name) - self.lines, [])
            names.append(first[0])
            if len(names) == _LEAST_COUNTING:
                self.warned = True
                self.problems.warn(
                    names[0],
                    f"{', '.join(name.name for name in names)} open their lines and are set as "
                    "numerals; if they are line numbers, put a stop after each, or use the "
                    "option for numbered lines",
                )
