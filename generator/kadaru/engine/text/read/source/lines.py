"""Text -> lines: labels, rulings, remarks and comments. `scan` reads the words."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import islice

from ....errors import Budget
from ...limits import MAX_LINES
from ...pieces import BLANK, ERASURE, NOTE, REMARK, RULING, TEXT, Line
from ..dialect import Dialect
from ..problems import Problems
from ..written import Written
from .labels import label_of
from .numbering import numbered_lines
from .scan import scan_line

_LINE_BREAK = re.compile("\r\n|[\n\r\v\f\x85\u2028\u2029]")
_RULING = re.compile(r"[-_–—─¬]{3,}|[§¶] ?\d*['′’]*|\$ *\(?(?:single +)?ruling\)?[?!*]*", re.I)
_DOUBLE_RULING = re.compile(r"[=═]{3,}|§§|\$ *\(?(?:double|triple) +ruling\)?[?!*]*", re.I)
# After # comes the rest of what ATF says about a text: links, parallels and other orders of signs.
_COMMENT = re.compile(r"#(?!\d)|>>|//|\|\||=[:={.]\s|<<\s*(?:[A-Z]\d*|[PQX]\d+)\s[^>]*$")
_REMARK = re.compile(r"[$@&]\s*|(?=(?:iii?|iv|vi?)['′]?$)")  # the latter heads a column
_TRANSLATION = re.compile(r"@translation\b")
_AFTER_TRANSLATION = re.compile(r"&[A-Z]\d|@end\s+translation|@transliteration")
_LINE_END = re.compile(r"(`[nr])")
_CLOSING_RULINGS = {"§§": 2, "¶¶": 2, "===": 2, "§": 1, "¶": 1, "¬¬¬": 1}


def text_lines(
    text: str, dialect: Dialect, problems: Problems, work: Budget
) -> Iterator[Line[Written]]:
    numbered = set()
    if not dialect.numbered:
        written = (line for line in _without_comments(text, dialect) if _is_text(line[1].strip()))
        numbered = numbered_lines(islice(written, MAX_LINES), dialect, problems)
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
            own = dialect._replace(numbered=True) if number in numbered else dialect
            yield from _lines_of(source, number, own, work)


def _is_text(line: str) -> bool:
    ruled = _RULING.fullmatch(line) or _DOUBLE_RULING.fullmatch(line)
    return bool(line) and not ruled and not _REMARK.match(line)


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
