"""The characters that mean something in a transliteration, in all the shapes editors give them."""

from __future__ import annotations

import re

from ...errors import MAX_CODE_LENGTH

HALF_OPEN, HALF_CLOSE = "⸢⌈˹⌜", "⸣⌉˺⌝"
ANGLES = {
    **dict.fromkeys("<‹\u3008⟨", "⟨"),
    **dict.fromkeys(">›\u3009⟩", "⟩"),
    **dict.fromkeys(("<<", "«"), "«"),
    **dict.fromkeys((">>", "»"), "»"),
}

_RAISED = "ʰ-ʸˠ-ˤᴬ-ᵡᵸᶛ-ᶿⁱⁿ¹²³⁰⁴-⁹"
_CUNEIFORM = "\U00012000-\U0001254f"
_JOINERS = "\\-.·‐‑‒–—−"
_CLITICS = "=⸗꞊"
_UNSEEN = "\xad\u200b-\u200f\u2060\ufeff"
_BRACKETS = f"\\[\\]{HALF_OPEN}{HALF_CLOSE}{''.join(dict.fromkeys(''.join(ANGLES)))}"
_SPECIAL = f"\\s{_JOINERS}{_CLITICS}{_BRACKETS}{_RAISED}{_CUNEIFORM}{_UNSEEN}(){{}}^°|*#?!%`/:…"
_IN_CODE = f"[^\\s{_JOINERS}{_CLITICS}{HALF_OPEN}{HALF_CLOSE}<>`…]"

# The first that matches wins, and the last matches anything.
TOKEN = re.compile(
    "|".join(
        f"(?P<{name}>{pattern})"
        for name, pattern in (
            ("letters", f"[^{_SPECIAL}]+"),
            ("lost", r"…+|\.(?: ?\.){2,}"),
            ("divider", r"(?<!\S)\.(?!\S)"),
            ("joiner", f"[{_JOINERS}]"),
            ("space", r"\s+|`w"),
            ("clitic", f"[{_CLITICS}]"),
            ("raise", r"\^?\{\+?|<sup>"),
            ("lower", r"\}|</sup>"),
            ("toggle", r"[\^°]"),
            ("bracket", f"<<|>>|[{_BRACKETS}]"),
            ("raised", f"[{_RAISED}][{_RAISED}\u0300-\u036f]*"),
            ("cuneiform", f"[{_CUNEIFORM}]+"),
            ("flag", r"\([?!]{1,2}\)|[?!]"),
            ("aside", r"\([^()\s\[\]]{1,40}\)"),
            ("number", r"#\d\w*"),
            ("form", r"/\w+"),
            ("code", f"%{_IN_CODE}{{0,{MAX_CODE_LENGTH + 1}}}"),
            ("fill", "`[fF]"),
            ("silent", f"[|*{_UNSEEN}]"),
            ("other", r"`\S?|."),
        )
    ),
    re.S,
)
INSCRIBED = re.compile(r"\([^()\s]{1,40}\)")
# `d-UTU`, but not the letters of an alphabet, as in `m-l-k`.
DETERMINATIVE = re.compile(
    r"(?:[mf]?d|[mf])[-.](?=\[?(?:[^\W_]{2}|[A-ZÀ-Ý\d]|[aeiuú]-\w\w|d[-.]\w\w))"
)
# A raised letter that was pasted as plain text, as in `dUTU`, if a capital follows.
CLOSE_UP = re.compile(r"(?:[mf]?d|[mf])(?=[^\W\d])")
UNREAD = re.compile(r"x+(?=x$)|x(?=\+)")


def opens_inside(text: str, openers: str, closers: str) -> bool:
    """Whether a bracket closes that was never opened, so that the line begins within it."""
    first = re.search(f"[{re.escape(openers + closers)}]", re.sub(f"%{_IN_CODE}*", "", text))
    return first is not None and first[0] in closers
