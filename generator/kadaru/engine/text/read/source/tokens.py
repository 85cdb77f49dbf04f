"""The characters that mean something in a transliteration, in all the shapes editors give them."""

from __future__ import annotations

import re

from ....errors import MAX_CODE_LENGTH
from ....spelling import CUNEIFORM, HYPHENS, UNSEEN
from . import remarks
from .labels import PRIME

HALF_OPEN, HALF_CLOSE = "⸢⌈˹⌜「", "⸣⌉˺⌝⌐」"
_LEFT_ANGLES, _RIGHT_ANGLES = "<‹\u3008⟨", ">›\u3009⟩"
ANGLES = {
    **dict.fromkeys(_LEFT_ANGLES, "⟨"),
    **dict.fromkeys(_RIGHT_ANGLES, "⟩"),
    **dict.fromkeys(("«", "《", "⟪", *(angle * 2 for angle in _LEFT_ANGLES)), "«"),
    **dict.fromkeys(("»", "》", "⟫", *(angle * 2 for angle in _RIGHT_ANGLES)), "»"),
}
STOPS = ".·˙"

# Superscript letters and digits, but for ˤ and ᶜ, which stand for ayin.
_LIFTED = "ʰ-ʸˠ-ˣᴬ-ᵡᵸᶛᶝ-ᶿⁱⁿ¹²³⁰⁴-⁹ꟲ-ꟴ"
_CHARACTERS = f"{CUNEIFORM}\U00100000-\U001000ff"  # the Ullikummi fonts have private ones
_JOINERS = f"\\-{STOPS}{HYPHENS}⁻"
_CLITICS = "=⸗꞊"
_BRACKETS = f"\\[\\]⟦⟧〚〛{HALF_OPEN}{HALF_CLOSE}{''.join(key for key in ANGLES if len(key) == 1)}"
_SILENT = f'{UNSEEN}"“”„†'
_PUNCTUATION = "(){}⁽⁾^°|*#?!%`/:ː꞉∶…_˽▒○•\\\\"
_SPECIAL = f"\\s{_JOINERS}{_CLITICS}{_BRACKETS}{_LIFTED}{_CHARACTERS}{_SILENT}{_PUNCTUATION}"
_LETTER = f"[^{_SPECIAL}]"
_IN_CODE = f"[^\\s{_JOINERS}{_CLITICS}{HALF_OPEN}{HALF_CLOSE}<>`…]"
_FIRST = r"(?<![^\s\[{<⟨*⟦])"  # in a word
_LANGUAGES = (
    "sux|akk|hit|hur|xhu|xlu|luw|plq|xht|uga|elx|peo|egy|arc|grc|qpc|qeb|eg|es|[omn][ab]|[sl]b"
    "|(?:e?oakk|ur3akk)|[aesn]"
)

# The first that matches wins, and the last matches anything.
TOKEN = re.compile(
    "|".join(
        f"(?P<{name}>{pattern})"
        for name, pattern in (
            ("gap", rf"(?<![\w-]){remarks.GAP}"),
            ("remark", rf"{_FIRST}{remarks.BARE}|\([$#].{{0,200}}?[$#]\)|\{{[FG]:[^{{}}]*\}}"),
            ("inner_label", rf"(?<!\S)(?:\(\d{{1,4}}[a-z]?{PRIME}*\)|\d{{1,4}}{PRIME}+)(?!\S)"),
            ("sic", rf"[({{]sic!?[)}}]|ˢⁱᶜ|(?<![\w{_JOINERS}])sic!?(?![\w{_JOINERS}])"),
            ("layout", r"(?<!\S)(?://?|;|&\d*|!(?:qt|bs|cm|zz))(?!\S)|(?<![^\s-])\$(?=[A-ZŠṢṬ])"),
            ("index", r"(?<=\w)(?:_\{(?:[2-9]|\d\d|[aeiuúx])\}|_\d\d?|<sub>\w{1,2}</sub>)"),
            ("letters", f"{_LETTER}+(?:_(?!\\d){_LETTER}+)*"),
            ("lost", r"…+|\.(?: ?\.){2,}|\.\."),
            ("dashes", rf"(?<=\[) ?[\-{HYPHENS}](?: ?[\-{HYPHENS}]){{0,60}} ?(?=\])"),
            ("joiner", f"[{_JOINERS}]"),
            ("space", r"\s+|`w|˽"),
            ("clitic", f"[{_CLITICS}]"),
            ("raise", r"\^?\{\{?\+?|<sup>"),
            ("lower", r"\}\}?|</sup>"),
            ("erasure", r"\*|\[\[|[⟦⟧〚〛]|\]\]|°(?=[^°\\]{0,200}\\[^°]{0,200}°)|\\"),
            ("toggle", r"[\^°]"),
            ("bracket", f"{'|'.join(key for key in ANGLES if len(key) == 2)}|[{_BRACKETS}]"),
            ("footnote", f"⁽?[{_LIFTED}]{{1,4}}⁾"),
            ("half", "¹[/⁄]₂"),
            ("lifted", f"[{_LIFTED}][{_LIFTED}\u0300-\u036f]*"),
            ("cuneiform", f"[{_CHARACTERS}]+"),
            ("illegible", r"▒|\?°\?"),
            ("lost_letter", rf"\?{{1,4}}(?=[\[\]{HALF_OPEN}]?(?![\d_]){_LETTER})"),
            ("flag", r"[(⁽][?!]{1,2}[)⁾]|[?!]"),
            ("round", r"\("),
            ("number", r"#\d\w*"),
            ("slash", r"/(?=\S)"),
            ("colon", r":r:|::|:['\".]?(?![\w.])|[:ː꞉∶]"),
            ("bar", r"\|[^\s|]{1,60}\||[|•]"),
            ("underscore", r"_+|○"),
            ("language", rf"%(?:{_LANGUAGES})(?:-x-\w+|[a-z]{{2,8}})?(?:/n)?(?![^\s_])"),
            ("code", f"%{_IN_CODE}{{0,{MAX_CODE_LENGTH + 1}}}"),
            ("fill", "`[fF]"),
            ("silent", f"[{_SILENT}]"),
            ("other", r"`\S?|."),
        )
    ),
    re.S,
)
GAP = re.compile(remarks.GAP)
ROUND = re.compile(r"\(((?:[^()]|\([^()]{0,40}\)){1,200})\)")
INSCRIBED = re.compile(r"\([^()\s]{1,40}\)")
# `d-UTU`, but not the letters of an alphabet, as in `m-l-k`.
DETERMINATIVE = re.compile(
    r"(?:[mf]?d|[mf])[-.](?=\[?(?:[^\W_]{2}|[A-ZÀ-Ý\d]|[aeiuú]-\w\w|d[-.]\w\w))"
)
# ATF's words in another script or in normalized spelling, up to the next change of language.
NO_SIGNS = re.compile(r"%(?:n|arc|grc|\S+/n)\s([^%]*)")


def opens_inside(text: str, openers: str, closers: str) -> bool:
    """Whether a bracket closes that was never opened, so that the line begins within it."""
    first = re.search(f"[{re.escape(openers + closers)}]", re.sub(f"%{_IN_CODE}*", "", text))
    return first is not None and first[0] in closers
