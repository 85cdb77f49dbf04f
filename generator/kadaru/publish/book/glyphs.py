"""Keeps missing glyphs out of the book: what Typst's own fonts lack is replaced.

Typst itself is asked which characters those are, so there is no table to keep up to date.
"""

from __future__ import annotations

import json
import re
import unicodedata
from collections.abc import Iterable
from functools import cache

import typst

# Half brackets, angle brackets, aleph and ayin, by the look-alikes that editions print for them.
_STAND_INS = str.maketrans("⸢⸣⸤⸥\u3008\u3009ꜣꜥ", "⌈⌉⌊⌋⟨⟩ʾʿ")
_NO_GLYPH = ("Cc", "Cs", "Co", "Cn")  # control, surrogate, private, unassigned

# A character with its combining marks, as one font must supply them all.
_MARKS = "\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff\ufe00-\ufe0f\ufe20-\ufe2f"
_CLUSTER = re.compile(rf'([^"\\][{_MARKS}]+|[^\x00-\x7e])')
# JSON escapes nothing but control characters, quotes and backslashes.
_ESCAPE = re.compile(r"\\(?:u....|.)")

# A missing character is drawn as the same box as a private one that no font has.
_PROBE = rb"""
#set text(top-edge: "bounds", bottom-edge: "bounds", ligatures: false)
#context {
  let tofu = measure("\u{10FFFD}")
  let lacking(text) = measure(text) == tofu or {
    let (base, ..marks) = text.codepoints()
    marks != () and measure(text).width - measure(base).width > tofu.width * 0.9
  }
  [#metadata(json(bytes(sys.inputs.texts)).filter(lacking)) <lacking>]
}
"""


@cache
def embedded_fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False)


def printable(documents: Iterable[str]) -> list[str]:
    """JSON documents, with a look-alike or `[U+12000]` for each character that cannot be set."""
    split = [_split(document) for document in documents]
    clusters = {cluster for pieces in split for cluster in pieces[1::2]}
    composed = {cluster: unicodedata.normalize("NFC", cluster) for cluster in clusters}
    lacking = _lacking({text for c in composed.values() for text in (c, c.translate(_STAND_INS))})

    def replacement(cluster: str) -> str:
        usable = (text for text in (cluster, cluster.translate(_STAND_INS)) if text not in lacking)
        return next(usable, "".join(c if " " <= c <= "~" else f"[U+{ord(c):04X}]" for c in cluster))

    table = {cluster: replacement(text) for cluster, text in composed.items()}
    for pieces in split:
        pieces[1::2] = [table[cluster] for cluster in pieces[1::2]]
    return ["".join(pieces) for pieces in split]


def _split(document: str) -> list[str]:
    """Plain text and clusters by turns, with spaces for control characters."""
    if re.search(r'\\[^"]', document):
        document = _ESCAPE.sub(lambda found: found[0] if found[0][1] in '"\\' else " ", document)
    return [document] if document.isascii() and "\x7f" not in document else _CLUSTER.split(document)


def _lacking(texts: set[str]) -> set[str]:
    unfit = {text for text in texts if any(unicodedata.category(c) in _NO_GLYPH for c in text)}
    compiler = typst.Compiler(
        _PROBE,
        font_paths=embedded_fonts(),
        sys_inputs={"texts": json.dumps(sorted(texts - unfit))},
    )
    return unfit | set(json.loads(compiler.query("<lacking>", field="value", one=True)))
