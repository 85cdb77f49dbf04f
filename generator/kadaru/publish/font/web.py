"""The fonts of a site: the signs and the text face, with the stylesheet that declares them."""

from __future__ import annotations

import posixpath
from collections.abc import Callable
from functools import cached_property, partial

from ...engine.index import Index
from ...sources.settings import Settings
from ..theme import Assets
from .assemble import make_font, packed
from .text_face import FILES, WEIGHTS, text_face

FONT = "sign-list.ttf"
TEXT_FAMILY, SIGN_FAMILY = "Sign List Text", "Sign List Signs"
# Garamond is small for its size, and more so in the italics and subscripts that readings need.
TEXT_SIZES = {"normal": "size-adjust: 108%;", "italic": "size-adjust: 115%;"}
SUBSCRIPTS = "size-adjust: 145%; unicode-range: U+2080-2089, U+2093;"

# Ugaritic, Old Persian, Sumero-Akkadian and the private planes. With the joiners left out, a page
# without cuneiform never fetches the font.
SIGN_RANGES = ((0x10380, 0x103DF), (0x12000, 0x1254F), (0xF0000, 0x10FFFD))
_LAST_OF_TEXT = 0x2FFF  # below this a sign's Unicode would take a letter or mark from the text


class SiteFonts:
    """Nothing is made until it is asked for."""

    def __init__(
        self, index: Index, settings: Settings, ttf: Callable[[], bytes] | None = None
    ) -> None:
        self.index, self.settings = index, settings
        self._make_ttf = ttf or partial(make_font, index, settings)

    @cached_property
    def ttf(self) -> bytes:
        return self._make_ttf()

    def stylesheet(self, assets: Assets, text: str = "") -> str:
        """The address of the CSS. `text` is what the site shows beside the list and settings."""

        def face(style: str) -> bytes:
            return text_face(style, text + repr((self.index.sign_list, self._own_words())))

        rules = []
        for style in FILES:
            address = assets.later(f"text-{style}.woff2", partial(face, style))
            which = f"font-style: {style}; font-weight: {WEIGHTS};"
            for size in (TEXT_SIZES[style], SUBSCRIPTS):
                rules.append(_font_face(TEXT_FAMILY, address, "swap", f"{which} {size}"))
        # WOFF2 would be a third smaller, but packing it would take a sixth of a build's time.
        signs = assets.later("signs.woff", lambda: packed(self.ttf, "woff"))
        # Declared for all weights, so that no browser smears the signs of a bold heading.
        extent = f"font-weight: 1 1000; unicode-range: {self._unicode_range()};"
        rules.append(_font_face(SIGN_FAMILY, signs, "block", extent))
        return assets.add("fonts.css", "".join(rules).encode())

    def _own_words(self) -> tuple[object, ...]:
        settings = self.settings
        titles = [handout.title for handout in settings.handouts]
        return settings.title, settings.description, settings.edition, titles

    def _unicode_range(self) -> str:
        used = {ord(character) for sign in self.index.signs for character in sign.unicode}
        others = (
            f"U+{point:X}"
            for point in sorted(used)
            if point > _LAST_OF_TEXT and not any(a <= point <= b for a, b in SIGN_RANGES)
        )
        return ", ".join([*(f"U+{first:X}-{last:X}" for first, last in SIGN_RANGES), *others])


def _font_face(family: str, address: str, display: str, more: str) -> str:
    """Until the file arrives, `swap` shows another face. For signs that would be empty boxes."""
    source = f'url({posixpath.basename(address)}) format("{address.rpartition(".")[2]}")'
    rule = f'font-family: "{family}"; src: {source}; font-display: {display}; {more}'
    return f"@font-face {{ {rule} }}\n"
