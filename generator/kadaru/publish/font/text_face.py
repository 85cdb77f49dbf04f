"""The face of the site's text, cut down to the characters that the site may show."""

from __future__ import annotations

import unicodedata
from contextlib import suppress

import fontpkg_eb_garamond as package
import fontTools
from fontTools.ttLib import TTFont

from ...resources import cache_folder
from ...sources.files import write_whole
from ..addresses import digest
from .assemble import saved

FILES = {"normal": "EBGaramond[wght].ttf", "italic": "EBGaramond-Italic[wght].ttf"}
WEIGHTS = "400 800"
# No ligatures: they would join letters that are separate in a transliteration.
FEATURES = ("ccmp", "kern", "lnum", "mark", "mkmk", "pnum", "tnum")

# What a reader may type or paste, and what the theme prints, whatever the list holds.
_LETTERS = "āēīōūḫḥẖšśṣşṭţṯḏḍġĝǧğŋẓḳəıœ"
ALWAYS = frozenset(
    "".join(map(chr, [*range(0x20, 0x7F), *range(0xA0, 0x100)]))
    + _LETTERS
    + _LETTERS.upper()
    + "ʾʿʔʕ₀₁₂₃₄₅₆₇₈₉ₓₐₑᵢᵤᵈᶠᵐ⁰⁴⁵⁶⁷⁸⁹⸢⸣⟨⟩‹›‘’‚“”„′″‐‑–—−…•†→←↑↓≈≤≥\u2002\u2009\u202f"
    + "\u0300\u0301\u0302\u0303\u0304\u0306\u0308\u030c\u0323\u032e\u032f\u0331"
)


def text_face(style: str, text: str) -> bytes:
    """A WOFF2 file for `ALWAYS` and the text. It takes a second to make, so it is kept."""
    source = package.ROOT / "files" / FILES[style]
    # A list's capitals are searched for in small letters, and the other way round.
    cased = "".join(set(text) - ALWAYS)
    wanted = ALWAYS | set(unicodedata.normalize("NFC", cased + cased.upper() + cased.lower()))
    with TTFont(source, recalcTimestamp=False, lazy=True) as font:
        covered = "".join(sorted(wanted & set(map(chr, font.getBestCmap()))))
        recipe = repr((covered, FEATURES, fontTools.version)).encode()
        kept = cache_folder() / "text-face" / f"{digest(source.read_bytes(), recipe)}.woff2"
        with suppress(OSError):
            if _is_whole(data := kept.read_bytes()):
                return data
        data = _cut(font, covered)
    with suppress(OSError):  # a build needs no cache
        write_whole(kept, data)
    return data


def face_notice() -> tuple[str, str, str, str, str]:
    """The face's name, role, licence, source and licence text, for the page of notices."""
    return (
        package.FAMILY,
        "The type of the text, cut down to the characters in use",
        "SIL Open Font License 1.1",
        "https://github.com/octaviopardo/EBGaramond12",
        (package.ROOT / "LICENSE").read_text("utf-8").strip(),
    )


def _is_whole(woff2: bytes) -> bool:
    return woff2[:4] == b"wOF2" and int.from_bytes(woff2[8:12]) == len(woff2)


def _cut(font: TTFont, characters: str) -> bytes:
    from fontTools import subset  # slow to import, and not needed once the face is kept

    copyright_and_licence = [0, 13, 14]
    options = subset.Options(layout_features=list(FEATURES), hinting=False)
    options.name_IDs = sorted({*options.name_IDs, *copyright_and_licence})
    cutter = subset.Subsetter(options)
    cutter.populate(text=characters)
    cutter.subset(font)
    font.flavor = "woff2"
    return saved(font)
