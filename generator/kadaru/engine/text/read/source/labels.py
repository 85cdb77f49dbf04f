"""The label that opens a line: `3.`, `x+1`, `Rs. V? 3′`, `u. Rd. 3`.

A bare number is a numeral, as in `1 UDU`. A prime, a stop, a bracket, a tab or the name of a place
on the tablet makes it a label.
"""

from __future__ import annotations

import re

from ..dialect import Dialect
from .remarks import PUBLICATION

PRIME = "['′’ʹ″‴\"”´]"
_DOUBT = r"(?:[?!]|\([?!]\))?"
_DIGITS = r"\d{1,4}[a-z]?"
_NUMBER = rf"(?:[a-zA-Z] ?\+ ?)?{_DIGITS}"
_ANY = rf"{_NUMBER}(?: ?{PRIME}+[a-z]?)?{_DOUBT}"
_PRIMED = rf"{_NUMBER} ?{PRIME}+[a-z]?{_DOUBT}"
_MORE = rf"(?:[-–/]{_ANY}){{0,4}}"  # a range, or the numbers of the line on joined fragments
_SIDE = (
    r"(?:(?:(?:Vs|Rs|Ro|Vo|[Oo]bv|[Rr]ev)(?:erse)?|(?:Seite|[Ss]ide) [A-Da-d]|Rd|Rand|Kol|[Cc]ol"
    r"|[Cc]olumn|[Ee]dge|[Ll]ine|Zeile)\b\.?"
    r"|(?:lk|li|re|[rlou]|[Ll]eft|[Rr]ight|[Ll]ower|[Uu]pper)\.?\s*(?=Rd|Rand|Kol|col|edge)"
    r"|(?:l[oe]|ri|[lurbt])\. ?e\.|(?:[orlZ]|[Ll]l)\.(?=\s)"
    r"|[or](?=\s+(?:[ivx]+\s+)?\d+['′]?(?:[.)]|\s+[^\so\]])))"
    rf"{_DOUBT}\s*+"
)
_COLUMN = rf"(?:[ivx]{{1,4}}|[IVX]{{1,4}}){_DOUBT}\s++"
_PART = rf"(?:{_COLUMN}|(?:\([IVX]{{1,4}}\){_DOUBT}|[a-d])\s++)"  # of a side
_PLACE = rf"(?:(?:{_SIDE}){{1,3}}{_PART}?|{_COLUMN})"
_SOURCE = rf"(?:(?:\{{€[\d+]+\}}|\(Frg\.[^()]{{1,12}}\)|{PUBLICATION}|§ ?{_ANY})\s*+){{1,3}}"
_MANUSCRIPT = r"[A-H][\d₀-₉]?\s+"
# No numeral is written so: 10a, 07, 12-13, 12/13, and KTU's 1.4:V:12.
_NO_NUMERAL = r"\d{1,4}[a-c]|0\d{1,3}|\d{1,4}[-–]\d{1,4}|\d{2,4}/\d{2,4}|\d\.\d+:[IVX]+:\d+"
_JOINED = rf"(?:\s?/\s?(?:{_PLACE})?{_ANY}){{0,8}}"
_END = r"(?:\s+#(?=\s))?(?=\s|$|(?<=[^\w.])[\[⸢⌈˹]|(?<=[.)′])[a-zšḫáéíú]{2})"

_LABEL = re.compile(
    rf"\s*+(?:\(((?:{_PLACE})?{_ANY}{_MORE})\)"
    rf"|((?:{_SOURCE}|{_MANUSCRIPT})?(?![xX]\s+{_DIGITS}(?:\s|$)){_PLACE}{_ANY}{_MORE}{_JOINED}"
    rf"|(?:{_SOURCE}|{_MANUSCRIPT}|[a-d]\s+)?{_PRIMED}{_MORE}{_JOINED}"
    rf"|(?!§){_SOURCE}(?<=\s){_ANY}{_JOINED}"
    rf"|[a-z] ?\+ ?{_DIGITS}|§ ?{_ANY}|(?:{_NO_NUMERAL})(?=\s+\S))[.:)]?"
    rf"|((?:{_COLUMN})?{_NUMBER}{_MORE})[.:)]"
    rf"|\[({_PRIMED})\]|({_NUMBER})(?= *+\t\s*+\S)){_END}"
)
_ATF_LABEL = re.compile(r"([^\s\[{]{1,30})[.:](?=\s|$)")
_BARE_LABEL = re.compile(rf"\s*+((?:{_COLUMN})?{_NUMBER})(?=\s|$)")


def label_of(source: str, dialect: Dialect) -> tuple[str, int]:
    """A line's label, and where its text begins."""
    found = (
        _LABEL.match(source)
        or (_ATF_LABEL.match(source) if dialect.atf else None)
        or (_BARE_LABEL.match(source) if dialect.numbered else None)
    )
    return (tidy(next(filter(None, found.groups()))), found.end()) if found else ("", 0)


def tidy(label: str) -> str:
    """With true primes, and without the numbers that TLHdig gives to fragments."""
    label = " ".join(re.sub(r"\{€[\d+]*\}", "", label).split())
    return re.sub("['’ʹ´]", "′", re.sub('["”]', "″", label))
