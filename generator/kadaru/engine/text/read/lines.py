"""Text -> lines: line numbers, rulings, remarks and comments. `scan` reads the words."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator

from ...errors import Budget, KadaruError
from .. import limits
from ..pieces import BLANK, REMARK, RULING, TEXT, Line
from .scan import scan
from .written import Written

_RULING = re.compile(r"(?:[-_–—─]{3,}|[§¶] ?\d*['′’]*|\$ *(?:single +)?ruling)", re.I)
_DOUBLE_RULING = re.compile(r"(?:[=═]{3,}|§§|\$ *double +ruling)", re.I)
_COMMENT = re.compile(r"#(?!\d)")
_REMARK = re.compile(r"[$@&]\s*")
_PILED_ACCENTS = re.compile("[\u0300-\u036f]{31}")  # normalizing them takes quadratic time
_LINE_END = re.compile(r"(`[nr])")

_PRIMES = "['′’ʹ″\"”]"
_NUMBER = r"(?:x\+)?\d{1,4}[a-z]?"
_SIDE = r"(?:obv|rev|Obv|Rev|Vs|Rs|Ro|Vo)\.?\??\s+"
_COLUMN = r"(?:[ivx]{1,4}|[IVX]{1,4})\s+"
# A bare number is a numeral, as in `1 UDU`. A prime, a stop, a bracket or a tab makes it a label.
_LABEL = re.compile(
    rf"\s*(?:\((?P<a>{_NUMBER}{_PRIMES}*)\)"
    rf"|(?P<b>{_SIDE}(?:{_COLUMN})?{_NUMBER}{_PRIMES}*)[.:)]?"
    rf"|(?P<c>(?:{_COLUMN})?{_NUMBER}{_PRIMES}+)[.:)]?"
    rf"|(?P<d>(?:{_COLUMN})?{_NUMBER})[.:)]"
    rf"|(?P<f>§ ?{_NUMBER}{_PRIMES}*)"
    rf"|(?P<e>{_NUMBER})(?= *\t\s*\S))(?=\s|$)"
)
_BARE_LABEL = re.compile(rf"\s*((?:{_COLUMN})?{_NUMBER})(?=\s|$)")


def read_lines(text: str, numbered: bool = False) -> Iterator[Line[Written]]:
    """The lines one by one, so that a caller can stop at a limit."""
    if len(text) > limits.MAX_CHARACTERS:
        raise KadaruError(limits.TOO_LONG)
    if _PILED_ACCENTS.search(text):
        raise KadaruError("a letter may have at most 30 accents")
    text = unicodedata.normalize("NFC", text.lstrip("\ufeff"))
    count = limits.budget(limits.MAX_LINES, "lines")
    work = limits.budget(limits.MAX_TOKENS, "names, joiners and brackets")
    previous = BLANK
    for number, source in enumerate(re.split("\r\n|[\n\r\v\u2028\u2029]", text.rstrip()), 1):
        for line in _lines_of(source, number, numbered, work):
            if line.kind != BLANK or previous != BLANK:
                count.spend()
                yield line
            previous = line.kind


def _lines_of(source: str, number: int, numbered: bool, work: Budget) -> Iterator[Line[Written]]:
    bare = source.strip()
    if not bare:
        yield Line(BLANK, number, [])
    elif _DOUBLE_RULING.fullmatch(bare):
        yield from [_ruling(number)] * 2
    elif _RULING.fullmatch(bare):
        yield _ruling(number)
    elif remark := _REMARK.match(bare):
        yield Line(REMARK, number, [], " ".join(bare[remark.end() :].split()))
    elif not _COMMENT.match(bare):
        yield from _text_lines(source, number, numbered, work)


def _text_lines(source: str, number: int, numbered: bool, work: Budget) -> Iterator[Line[Written]]:
    found = _LABEL.match(source) or (_BARE_LABEL.match(source) if numbered else None)
    start = found.end() if found else 0
    label = _tidy(next(filter(None, found.groups()))) if found else ""
    # An edition may close a paragraph at the end of its last line.
    body = source.rstrip().rstrip("§¶")
    closing = min(2, len(source.rstrip()) - len(body))
    for part in _LINE_END.split(body[start:]):
        work.spend()
        if part == "`r":
            yield _ruling(number)
        elif part != "`n" and ((words := scan(part, start, work)) or label):
            yield Line(TEXT, number, words, label)
            label = ""
        start += len(part)
    yield from [_ruling(number)] * closing


def _ruling(number: int) -> Line[Written]:
    return Line(RULING, number, [])


def _tidy(label: str) -> str:
    return re.sub("['’ʹ]", "′", re.sub('["”]', "″", " ".join(label.split())))
