"""The notes of the signs as a last place to look: `ḫaššu` in "In Hittite, LUGAL is *ḫaššu-*"."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

from ... import prose

_OPTIONAL = re.compile(r"(?<=\w)\((\w+)\)")  # šiu(n)-


def clauses(note: str, spellings: Mapping[str, int], default: int) -> Iterator[tuple[int, str]]:
    """The parts of a note, each with the word that it speaks of, or else with `default`.

    `spellings` has the numbers of the sign's words. A part starts where the note names one.
    """
    word, said = default, list[str]()
    for token in prose.plain(note).split():
        if token.isupper() and token in spellings:
            yield word, " ".join(said)
            word, said = spellings[token], []
        else:
            said += dict.fromkeys((_OPTIONAL.sub(r"\1", token), _OPTIONAL.sub("", token)))
    yield word, " ".join(said)
