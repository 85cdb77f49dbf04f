"""Puts glyphs, characters, features and names together as a TrueType file."""

from __future__ import annotations

import io
import re
from typing import Any

from fontTools.fontBuilder import FontBuilder
from fontTools.ttLib import TTFont

from ...engine import prose
from ...engine.drawing.styles import DEFAULT_STYLE, STYLES
from ...engine.drawing.svg import Look
from ...engine.errors import KadaruError
from ...engine.index import Index
from ...engine.signs import SignList
from ...sources.settings import Settings
from ..addresses import digest, page_slug
from .characters import characters, private_characters
from .features import Family, feature_file
from .outlines import EM, Glyph, blank_glyph, box_glyph, form_glyph

FILLED_STYLES = tuple(name for name, style in STYLES.items() if style.filled)

ASCENT, DESCENT = 920, 280
# Advances by character. A zero-width non-joiner keeps two signs from being read as one.
BLANKS = {" ": 400, "\xa0": 400, "\u200b": 0, "\u200c": 0, "\u200d": 0}
LONGEST_FAMILY = 31  # Windows ignores a font with a longer name
LONGEST_NAME = 8_000  # characters: all names share 64 kB
_SECONDS_TO_1970 = 2_082_844_800  # a font counts from 1904
_USE_TYPO_METRICS, _REGULAR = 0x80, 0x40


def make_font(index: Index, settings: Settings) -> bytes:
    """The list's font in the look of the settings. The same input gives the same bytes."""
    look = filled(settings.look)
    private = private_characters(index.sign_list)
    glyphs = {".notdef": box_glyph()}
    families, by_character = [], {}
    for sign, forms in zip(index.signs, index.forms_of, strict=True):
        main = _glyph_name(private[sign.id])
        names = [main, *(f"{main}.{n}" for n in range(2, len(forms) + 1))]
        for name, form in zip(names, forms, strict=True):
            glyphs[name] = form_glyph(index.layout(form), look)
        families.append(Family(sign.forms, names))
        by_character[private[sign.id]] = main

    typed = {text: by_character[private[i]] for i, text in characters(index.sign_list).items()}
    by_character |= {text: name for text, name in typed.items() if len(text) == 1}
    # A run is only joined if the font has each of its characters, be it a sign of the list or not.
    for character in dict.fromkeys("".join([*BLANKS, *typed])):
        if character not in by_character:
            name = by_character[character] = _glyph_name(character)
            glyphs[name] = blank_glyph(BLANKS[character]) if character in BLANKS else box_glyph()
    ligatures = {
        tuple(by_character[character] for character in text): name
        for text, name in typed.items()
        if len(text) > 1
    }

    builder = _builder(glyphs, by_character)
    builder.setupNameTable(_names(index.sign_list, settings, look), mac=False)
    builder.addOpenTypeFeatures(feature_file(families, ligatures))
    return saved(builder.font)


def filled(look: Look) -> Look:
    """A glyph is an area, so a style of lines gives way to the default one."""
    return look if look.style in FILLED_STYLES else look._replace(style=DEFAULT_STYLE)


def packed(font: bytes, flavor: str) -> bytes:
    """As `woff` or `woff2`."""
    opened = TTFont(io.BytesIO(font), recalcBBoxes=False, recalcTimestamp=False)
    opened.flavor = flavor
    return saved(opened)


def saved(font: Any) -> bytes:
    buffer = io.BytesIO()
    font.save(buffer)
    return buffer.getvalue()


def _glyph_name(character: str) -> str:
    return f"u{ord(character):04X}"


def _builder(glyphs: dict[str, Glyph], by_character: dict[str, str]) -> Any:
    if len(glyphs) > 0xFFFF:
        raise KadaruError(f"a font holds at most 65,535 glyphs; this list needs {len(glyphs):,}")
    builder = FontBuilder(EM, isTTF=True)
    builder.font.recalcTimestamp = False
    builder.updateHead(created=_SECONDS_TO_1970, modified=_SECONDS_TO_1970)
    builder.setupGlyphOrder(list(glyphs))
    builder.setupCharacterMap({ord(character): name for character, name in by_character.items()})
    builder.setupGlyf({name: glyph.outline for name, glyph in glyphs.items()})
    builder.setupHorizontalMetrics({name: (g.advance, g.bearing) for name, g in glyphs.items()})
    builder.setupHorizontalHeader(ascent=ASCENT, descent=-DESCENT)
    inked = [glyph.outline for glyph in glyphs.values() if glyph.outline.numberOfContours]
    builder.setupOS2(
        version=4,
        achVendID="NONE",
        fsType=0,  # may be embedded in any document
        fsSelection=_USE_TYPO_METRICS | _REGULAR,
        sTypoAscender=ASCENT,
        sTypoDescender=-DESCENT,
        sTypoLineGap=0,
        usWinAscent=max(ASCENT, *(glyph.yMax for glyph in inked)),
        usWinDescent=max(DESCENT, *(-glyph.yMin for glyph in inked)),
        ulCodePageRange1=1,  # Word passes over a font that claims no code page
    )
    builder.setupPost()
    return builder


def _names(sign_list: SignList, settings: Settings, look: Look) -> dict[str, str]:
    """Each style is a family of its own, so that several can be installed side by side."""
    style = "" if look.style == DEFAULT_STYLE else f" {look.style.capitalize()}"
    title = settings.title_for(sign_list)
    family = title[: LONGEST_FAMILY - len(style)].rstrip() + style
    plain = page_slug(family).title() if family.isascii() else f"Signs{digest(family.encode())}"
    postscript = re.sub("[^A-Za-z0-9]", "", plain) + "-Regular"
    edition, credits = settings.edition, sign_list.credits
    notices = [edition.licence, *(credit.licence for credit in credits)]
    names = {
        "familyName": family,
        "styleName": "Regular",
        "uniqueFontIdentifier": f"{postscript} {edition.version}".strip(),
        "fullName": family,
        "version": f"Version 1.000; {edition.version}".rstrip("; "),
        "psName": postscript,
        "designer": edition.author,
        "description": " ".join(prose.plain(credit.summary) for credit in credits),
        "vendorURL": settings.base_url,
        "licenseDescription": "\n\n".join(filter(None, notices)),
    }
    return {key: text[:LONGEST_NAME] for key, text in names.items() if text}
