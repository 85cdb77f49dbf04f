"""The picture with which the lesson starts: two lines of the list's own signs, drawn in pen."""

from __future__ import annotations

from typing import NamedTuple

from markupsafe import Markup

from ...engine.drawing.svg import UNITS, Look, ink
from ...engine.frequency import commonest_first
from .catalogue import Card, Catalogue

# The sentence with which Hrozný showed Hittite to be Indo-European.
HITTITE = ("nu NINDA-an e-ez-za-at-te-ni", "wa-a-tar-ma e-ku-ut-te-ni")
WORDS = ((2, 3, 2), (3, 2, 2))  # for any other list: the signs in each word of each line
SIZES = range(3, 10)  # of those signs, in wedges

PEN = Look(style="lines", colour="#2b2622", weight=1.15)
PAPER = "#fbf8f0"
SIGN_PIXELS = 64
# In heights of a sign.
MARGIN, LINE_PITCH, SIGN_GAP, WORD_GAP = 0.6, 1.35, 0.04, 0.5
SLANT = -4  # degrees

Text = list[list[list[Card]]]  # lines of words of signs


class Written(NamedTuple):
    """A sign in the picture, with its centre and size in pixels."""

    sign: str
    name: str
    x: int
    y: int
    width: int
    height: int


class LessonPicture(NamedTuple):
    svg: Markup
    signs: list[Written]


def lesson_picture(catalogue: Catalogue) -> LessonPicture:
    lines = _hittite(catalogue) or _commonest(catalogue)
    drawn, signs, width = [], [], 0.0
    for row, words in enumerate(lines):
        x, y = MARGIN, MARGIN + row * LINE_PITCH
        for word in words:
            for card in word:
                markup, left, _, right, _ = ink(catalogue.index.layout(card.forms[0].number), PEN)
                size = (right - left) / UNITS
                place = f"translate({x * UNITS - left:.0f} {y * UNITS:.0f}) skewX({SLANT})"
                drawn.append(f'<g transform="{place}">{markup}</g>')
                box = (round(n * SIGN_PIXELS) for n in (x + size / 2, y + 0.5, size + 0.1, 1.1))
                signs.append(Written(card.sign.id, card.sign.name, *box))
                x += size + SIGN_GAP
            x += WORD_GAP
        width = max(width, x - WORD_GAP + MARGIN)
    height = 2 * MARGIN + 1 + (len(lines) - 1) * LINE_PITCH
    document = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width * SIGN_PIXELS:.0f}" '
        f'height="{height * SIGN_PIXELS:.0f}" '
        f'viewBox="0 0 {width * UNITS:.0f} {height * UNITS:.0f}">'
        f'<rect width="100%" height="100%" fill="{PAPER}"/>{"".join(drawn)}</svg>'
    )
    return LessonPicture(Markup(document), signs)


def _hittite(catalogue: Catalogue) -> Text:
    """Nothing, unless the list has all of the sentence."""
    named = catalogue.index.names.exactly
    found = [[[named(name) for name in w.split("-")] for w in line.split()] for line in HITTITE]
    if not all(signs for line in found for word in line for signs in word):
        return []
    return [[[catalogue.cards[signs[0]] for signs in word] for word in line] for line in found]


def _commonest(catalogue: Catalogue) -> Text:
    cards = [catalogue.by_id[sign.id] for sign in commonest_first(catalogue.index.signs)]
    cards.sort(key=lambda card: card.forms[0].counts.category not in SIZES)
    lines: Text = []
    for lengths in WORDS:
        words = []
        for length in lengths:
            words.append(cards[:length])
            del cards[:length]
        lines.append([word for word in words if word])
    return [words for words in lines if words]
