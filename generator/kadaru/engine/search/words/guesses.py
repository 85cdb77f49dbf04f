"""What a text that finds nothing may have been meant for."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import suppress

from ...errors import KadaruError
from ...signs import DETERMINATIVE
from ...spelling import loose_key
from .found import BEGINNING, GUESSED
from .patterns import looks_like_pattern
from .suggest import alike
from .vocabulary import Vocabulary

SHORTEST_SLIP = 4  # letters; a shorter text is one slip away from too many readings
LONG_WORD = 8  # letters; from here on two slips are forgiven
MOST_CORRECTIONS = 3
MOST_WORDS = 8

_QUESTION = (
    "a|an|character|cuneiform|do|does|for|glyph|hittite|how|i|in|is|logogram|mean|meaning|means|"
    "number|of|reading|s|sign|signs|sumerogram|symbol|the|to|value|what|which|word|write|you"
)
_LEADING = re.compile(rf"^(?:(?:{_QUESTION})[ '’:]+)+(?=\S)", re.IGNORECASE)
_TRAILING = re.compile(rf" (?:{_QUESTION})$", re.IGNORECASE)
_PUNCTUATION = " ?!.,;:\"“”„‘’'«»"
_DAMAGE = re.compile(r"[\[\]⸢⸣˹˺⌈⌉<>⟨⟩#!?]")
_NUMBER_MARK = re.compile(r"\b(?:no|nr|number)\.? ?(?=\d)", re.IGNORECASE)
_ENDING = re.compile(r"(?<=\w\w)(?:ing|ed|es|en)$")

_LookUp = Callable[[str], dict[int, int]]


def guess(vocabulary: Vocabulary, text: str, look_up: _LookUp) -> dict[int, int]:
    """The tier of each word. A text that was only tidied keeps its tiers; the rest are GUESSED."""

    def tried(other: str) -> dict[int, int]:
        with suppress(KadaruError):  # the user wrote no such pattern
            return look_up(other) if other else {}
        return {}

    asked = _without_question(text)
    unmarked = _without_marks(vocabulary, asked)
    for tidied in dict.fromkeys((asked, unmarked, *_unglued(vocabulary, asked))):
        if tidied != text and (tiers := tried(tidied)):
            return tiers
    if looks_like_pattern(asked):
        return {}
    if noted := vocabulary.notes.look_up(asked, begun=False).partly:
        return dict.fromkeys(noted, GUESSED)
    answers = list(map(tried, _corrections(vocabulary, asked)))
    if not any(answers) and not any(map(str.isdigit, asked)):
        answers = list(map(tried, re.split(r"[\s.,;^-]+", asked)[:MOST_WORDS]))
    return {n: GUESSED for tiers in answers for n, tier in tiers.items() if tier < BEGINNING}


def _without_question(text: str) -> str:
    """`what does LUGAL mean?` -> `LUGAL`, and `HZL no. 8` -> `HZL 8`."""
    text = _LEADING.sub("", _NUMBER_MARK.sub("", text).strip(_PUNCTUATION))
    while (shorter := _TRAILING.sub("", text)) != text:
        text = shorter
    return text.strip(_PUNCTUATION)


def _determinatives(vocabulary: Vocabulary) -> list[str]:
    return [vocabulary.words[n].matched.spelling for n in vocabulary.kinds.get(DETERMINATIVE, ())]


def _without_marks(vocabulary: Vocabulary, text: str) -> str:
    """`ᵈ⸢UTU⸣` and `{d}UTU` -> `d.UTU`. Raised letters have no accents, so `ᴸᵁ` is LÚ."""

    def lowered(letters: re.Match[str]) -> str:
        plain = unicodedata.normalize("NFKC", letters[0])
        same = (each for each in _determinatives(vocabulary) if loose_key(each) == loose_key(plain))
        return f"{{{next(same, plain)}}}"

    raised = "".join(c for c in text if unicodedata.decomposition(c).startswith("<super>"))
    if raised:
        text = re.sub(f"[{re.escape(raised)}]+", lowered, text)
    return re.sub(r"[{}^]+", ".", _DAMAGE.sub("", text)).strip(".")


def _unglued(vocabulary: Vocabulary, text: str) -> Iterator[str]:
    """`LÚSANGA` -> `LÚ.SANGA`: a determinative that lost its superscript. The longest first."""
    for known in sorted(_determinatives(vocabulary), key=len, reverse=True):
        if text.startswith(known) and text[len(known) :][:1].isupper():
            yield f"{known}.{text.removeprefix(known)}"
        elif text.endswith(known) and known.isupper() and text != known:
            yield f"{text.removesuffix(known)}.{known}"


def _corrections(vocabulary: Vocabulary, text: str) -> list[str]:
    """`drinking` -> `drink`, `lugla` -> `LUGAL`."""
    stem = _ENDING.sub("", text.lower())
    stems = [each for each in (stem, f"{stem}e", stem[:-1]) if each in vocabulary.meanings.whole]
    if stem != text.lower() and stems:
        return stems[:1]
    if len(text) < SHORTEST_SLIP:
        return []
    return alike(vocabulary, text, 2 if len(text) >= LONG_WORD else 1)[:MOST_CORRECTIONS]
