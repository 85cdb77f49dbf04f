import io
import json
import sqlite3
import zipfile
from contextlib import closing

import pytest
from bs4 import BeautifulSoup

from kadaru.engine.index import Index
from kadaru.engine.signs import Form, Reading, Sign, SignList
from kadaru.publish.deck import make_deck
from kadaru.sources.edition import Edition
from kadaru.sources.settings import Settings

GOD = Reading("logogram", "DINGIR", ("god",), frequency=9)
AN = Sign("8", "AN", (Form("(h2v)"), Form("h2", ("old",))), (Reading("hittite", "an"), GOD))
LIST = SignList(
    (
        Sign("1", "AŠ", (Form("h"),), frequency=2),
        AN._replace(frequency=9),
        Sign("9", "Z", AN.forms),
    ),
    numbering="HZL",
)


@pytest.fixture
def deck(tmp_path):
    """The notes in the order in which Anki will teach them, and the deck's own facts."""

    def read(sign_list, **settings):
        made = make_deck(Index(sign_list), Settings(**settings))
        path = zipfile.ZipFile(io.BytesIO(made)).extract("collection.anki2", tmp_path)
        with closing(sqlite3.connect(path)) as database:
            database.row_factory = sqlite3.Row
            notes = "SELECT n.*, did FROM notes n JOIN cards c ON nid = n.id ORDER BY due"
            decks = json.loads(database.execute("SELECT decks FROM col").fetchone()[0])
            return [{**row, "deck": decks[str(row["did"])]} for row in database.execute(notes)]

    return read


def fields(note):
    return [BeautifulSoup(field, "html.parser") for field in note["flds"].split("\x1f")]


def test_there_is_a_card_for_each_sign_commonest_first(deck):
    notes = deck(LIST)
    assert [note["sfld"] for note in notes] == ["AN", "AŠ", "Z"]
    assert {"commonest-25", "VC", "logogram"} <= set(notes[0]["tags"].split())
    assert not notes[2]["tags"].strip()


def test_the_front_does_not_give_the_answer_away_and_the_back_has_it_all(deck):
    _, number, front, readings, forms = fields(deck(LIST)[0])
    assert front.svg and not front.text
    assert number.text == "HZL 8"
    assert readings.get_text(" ").split() == ["Logogram", "DINGIR", "‘god’", "Hittite", "an"]
    assert [caption.text for caption in forms("figcaption")] == ["", "Old Script"]


def test_a_newer_deck_has_the_same_notes_with_a_later_time(deck):
    old = deck(LIST, edition=Edition(date="2026-03-01"))
    changed = AN._replace(name="DINGIR", forms=(Form("v"),), frequency=1)
    newer = LIST._replace(signs=(Sign("0", "NEW", AN.forms, frequency=99), changed))
    added, new = deck(newer, title="Renamed", edition=Edition(date="2026-03-02"))
    assert [new[key] for key in ("guid", "mid", "did")] == [
        old[0][k] for k in ("guid", "mid", "did")
    ]
    assert new["mod"] > old[0]["mod"]
    assert added["guid"] not in {note["guid"] for note in old}


def test_without_a_date_only_a_changed_note_has_another_time(deck):
    changed = LIST._replace(signs=(LIST.signs[0]._replace(name="RUM"), *LIST.signs[1:]))
    same = [old["mod"] == new["mod"] for old, new in zip(deck(LIST), deck(changed), strict=True)]
    assert same == [True, False, True]


def test_the_notes_of_another_list_are_other_notes(deck):
    other = deck(LIST._replace(numbering="MZL"))
    assert not {note["guid"] for note in deck(LIST)} & {note["guid"] for note in other}


def test_a_users_text_stays_text(deck):
    text = "<b>a</b> & [sound:x.mp3] {{Sign}}"
    sign = Sign("1", text, (Form("h"), Form("v", (text,))), (Reading("logogram", text, (text,)),))
    (note,) = deck(SignList((sign,)), title="A::B", description=text)
    assert "<b>" not in note["flds"] + note["deck"]["desc"]
    assert "[sound" not in note["flds"]
    assert fields(note)[3].text.count("<b>a</b> & [sound:x.mp") == 2
    assert note["deck"]["name"] == "A:B"


@pytest.mark.parametrize("date", ["", "2026-13-45", "Spring 2026"])
def test_the_same_input_gives_the_same_bytes(date, monkeypatch):
    settings = Settings(edition=Edition(date=date))
    first = make_deck(Index(LIST), settings)
    monkeypatch.setattr("time.time", lambda: 1e9)
    assert make_deck(Index(LIST), settings) == first
