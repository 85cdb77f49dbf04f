"""Keeps missing glyphs out of the book: what Typst's own fonts lack is replaced.

Typst itself is asked which characters those are, so there is no table to keep up to date.
"""

from __future__ import annotations

import json
import re
import unicodedata
from functools import cache

import typst

# Editorial marks, by the look-alikes that editions print for them.
_STAND_INS = str.maketrans("⸢⸣⸤⸥〈〉⟦⟧ꜣꜥ", "⌈⌉⌊⌋⟨⟩⟦⟧ʾʿ")

# A character with its combining marks, as one font must supply them all.
_MARKS = "\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff\ufe00-\ufe0f\ufe20-\ufe2f"
_CLUSTER = re.compile(f'[^"\\\\][{_MARKS}]+|[^\\x00-\\x7e]')
_ESCAPE = re.compile(r"\\(?:u....|.)")

# A missing character is drawn as the same box as a private-use one, which no font has.
_PROBE = rb"""
#set text(top-edge: "bounds", bottom-edge: "bounds")
#context {
  let tofu = measure("\u{10FFFD}")
  let lacking(text) = measure(text) == tofu or {
    let points = text.codepoints()
    points.len() > 1 and measure(text).width >= measure(points.first()).width + tofu.width * 0.9
  }
  [#metadata(json(bytes(sys.inputs.texts)).filter(lacking)) <lacking>]
}
"""


@cache
def embedded_fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False)


def printable(document: str) -> str:
    """A JSON document, with `[U+12000]` or a look-alike for each character that cannot be set."""
    document = _ESCAPE.sub(_without_controls, document)
    clusters = sorted(set(_CLUSTER.findall(document)))
    wanted = {cluster: unicodedata.normalize("NFC", cluster) for cluster in clusters}
    lacking = _lacking({form for c in wanted.values() for form in (c, c.translate(_STAND_INS))})

    def replacement(cluster: str) -> str:
        usable = (form for form in (cluster, cluster.translate(_STAND_INS)) if form not in lacking)
        spelled = (c if c.isascii() else f"[U+{ord(c):04X}]" for c in cluster)
        return next(usable, "".join(spelled))

    table = {cluster: replacement(composed) for cluster, composed in wanted.items()}
    return _CLUSTER.sub(lambda found: table[found[0]], document)


def _without_controls(escape: re.Match[str]) -> str:
    """JSON escapes nothing but control characters, quotes and backslashes."""
    return escape[0] if escape[0][1] in '"\\' else " "


def _lacking(texts: set[str]) -> set[str]:
    unfit = {text for text in texts if any(unicodedata.category(c) in _NO_GLYPH for c in text)}
    compiler = typst.Compiler(
        _PROBE,
        font_paths=embedded_fonts(),
        sys_inputs={"texts": json.dumps(sorted(texts - unfit))},
    )
    return unfit | set(json.loads(compiler.query("<lacking>", field="value", one=True)))


_NO_GLYPH = ("Cc", "Cs", "Co", "Cn")
