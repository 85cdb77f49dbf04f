"""Floors for the figures that are measured on published texts."""

import pytest

from kadaru.engine.text.typeset import typeset
from tests.engine.text import corpus
from tests.support import shared


def text(name):
    return shared(f"texts/{name}").read_text("utf-8")


def test_gilgamesh_sets_whole_with_stelzers_list(stelzer_index):
    tablet = typeset(text("gilgamesh.txt"), stelzer_index)
    assert (tablet.unknown, tablet.warnings) == ([], [])
    assert len(tablet.to_json()["lines"]) == 31
    assert tablet.svg().count('class="ruling"') == 3


@pytest.mark.parametrize(
    ("name", "lines", "floor"),
    [("ud-hittite.txt", 136, 134), ("kbo-3-7.txt", 123, 123), ("amarna.atf", 1614, 1614)],
)
def test_lines_set_whole(hittite_index, name, lines, floor):
    whole = corpus.set_whole(text(name), hittite_index)
    assert len(whole) == lines
    assert sum(whole) >= floor


@pytest.mark.parametrize(
    ("change", "floor"),
    [(corpus.flattened, 117), (corpus.partly_raised, 123), (corpus.saved_as_ansi, 80)],
)
def test_a_damaged_paste_keeps_its_signs_or_says_so(hittite_index, change, floor):
    lines = corpus.survives(text("kbo-3-7.txt"), change, hittite_index)
    assert sum(same for same, _ in lines) >= floor
    assert [n for n, (same, reported) in enumerate(lines, 1) if not same and not reported] == []


def test_tlhdig_sets_whole_and_agrees_with_its_own_cuneiform(hittite_index):
    files = [path.read_text("utf-8") for path in shared("texts/tlhdig").glob("*.xml")]
    assert sum(sum(corpus.set_whole(xml, hittite_index)) for xml in files) == 167
    assert sum(sum(corpus.agrees_with_key(xml, hittite_index)) for xml in files) >= 165


def test_nearly_all_signs_of_the_corpus_are_known(hittite_index):
    assert corpus.share_known(text("reading-counts.tsv"), hittite_index) >= 0.9999


def test_the_unicode_of_the_corpus_gives_the_signs_of_its_readings(hittite_index):
    assert corpus.as_its_unicode(text("reading-counts.tsv"), hittite_index).count(False) <= 23
