"""Index in, Anki deck out: a card for each sign, commonest first.

Anki knows a note by its guid, which is made from the list's name and the sign's id alone. So a
newer deck updates the notes that a learner has, and leaves their progress as it is.
"""

from __future__ import annotations

import calendar
import hashlib
import re
import sqlite3
from contextlib import closing, suppress
from datetime import date
from html import escape
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

from ...engine import prose
from ...engine.frequency import commonest_first
from ...engine.index import Index
from ...sources.settings import Settings
from ..archive import zipped
from .cards import BACK, CSS, FIELDS, FRONT, fields, tags

DECK = "sign-list.apkg"

# A change to FIELDS needs a new id, since Anki cannot update a note whose fields have changed.
NOTE_TYPE_ID = 1_726_031_157
UNDATED = date(2020, 1, 1)
DAY = 86_400
_SQLITE_VERSION = slice(96, 100)  # where a database names the library that wrote it


def make_deck(index: Index, settings: Settings) -> bytes:
    """The same input gives the same bytes."""
    import genanki  # slow to import, and a preview needs only DECK

    sign_list = index.sign_list
    title = settings.title_for(sign_list)
    list_name = sign_list.numbering or sign_list.title or title
    note_type = genanki.Model(
        NOTE_TYPE_ID,
        "Cuneiform sign",
        fields=[{"name": name} for name in FIELDS],
        templates=[{"name": "Name the sign", "qfmt": FRONT, "afmt": BACK}],
        css=CSS,
    )
    # In a deck's name, :: would begin a subdeck.
    deck = genanki.Deck(_number(list_name), re.sub(":+", ":", title), _about(index, settings))
    positions = {sign.id: position for position, sign in enumerate(index.signs)}
    for rank, sign in enumerate(commonest_first(index.signs), 1):
        values = fields(index, positions[sign.id], settings.look)
        guid = genanki.guid_for("kadaru", list_name, sign.id)
        deck.add_note(
            genanki.Note(note_type, values, None, tags(sign_list, sign, rank), guid, rank)
        )

    published = _seconds(_day(settings.edition.date))
    with TemporaryDirectory(prefix="kadaru-deck-") as folder:
        path = Path(folder, "collection.anki2")
        with closing(sqlite3.connect(path)) as database:
            database.execute("PRAGMA synchronous = OFF")
            ids = count(_seconds(UNDATED) * 1000)
            genanki.Package(deck).write_to_db(database.cursor(), published, ids)
            # Anki takes a note with an unchanged time for an unchanged note.
            times = [(published + _number(repr(n.fields)) % DAY, n.guid) for n in deck.notes]
            database.execute("CREATE INDEX by_guid ON notes (guid)")
            database.executemany("UPDATE notes SET mod = ? WHERE guid = ?", times)
            database.execute("DROP INDEX by_guid")
            database.commit()
            database.execute("VACUUM")
        collection = bytearray(path.read_bytes())
    collection[_SQLITE_VERSION] = bytes(4)
    return zipped({path.name: bytes(collection), "media": b"{}"})


def _about(index: Index, settings: Settings) -> str:
    credits = index.sign_list.credits
    title = settings.title_for(index.sign_list)
    lines = [
        settings.description,
        settings.edition.citation(title, settings.base_url),
        settings.edition.licence,
        *(text for credit in credits for text in (prose.plain(credit.summary), credit.licence)),
    ]
    return "".join(f'<p dir="auto">{escape(line)}</p>' for line in lines if line)


def _number(text: str) -> int:
    """An id in the range that genanki advises."""
    return 1 << 30 | int.from_bytes(hashlib.sha256(text.encode()).digest()[:4]) >> 2


def _day(written: str) -> date:
    """The day of `2026-03-01`, and the first one of `2026-03` or `Spring 2026`."""
    with suppress(ValueError):
        if found := re.search(r"\b(2[0-9]{3})(?:-([0-9]{2}))?(?:-([0-9]{2}))?\b", written):
            return date(*(int(part or 1) for part in found.groups()))
    return UNDATED


def _seconds(day: date) -> int:
    return calendar.timegm(day.timetuple())
