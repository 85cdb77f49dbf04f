"""The colophon, the key, and the indexes and tables that follow the catalogue."""

import re

import pytest

from kadaru.engine.index import Index
from kadaru.engine.signs import Compound, Form, Reading, Sign
from kadaru.publish.book.document import document
from kadaru.sources.book_settings import BookSettings
from kadaru.sources.edition import Edition
from kadaru.sources.settings import Settings, load_settings
from tests.publish.book.reading import SMALL, book_of, one_sign, squeezed


def part_text(book, part):
    return book.text(book.parts[part])


def test_the_colophon_has_the_edition_and_how_to_cite_it():
    settings = Settings(
        base_url="https://example.org/",
        edition=Edition("A class", "2.1", "2026-03-01", "CC BY 4.0"),
        book=BookSettings(parts=("credits",)),
    )
    text = book_of(SMALL, settings).text()
    assert squeezed("Version 2.1 Date 2026-03-01 Address https://example.org/") in text
    cited = "A class, A Small List, version 2.1, 2026-03-01, https://example.org/"
    assert squeezed(f"Licence CC BY 4.0 Cite as {cited}") in text


def test_only_the_bundled_list_is_cited_as_the_bundled_edition():
    bundled = load_settings(Settings.path)
    assert bundled.for_sources([]).edition.version
    assert bundled.for_sources(["hittite"]).edition == bundled.edition
    assert bundled.for_sources(["hittite", "mine.csv"]).edition == Edition()


def test_a_source_is_named_once_and_its_forms_have_a_mark():
    forms = (*(Form(code, source="Usual") for code in "hvc"), Form("d", source="Seldom"))
    book = book_of(one_sign(forms=forms), parts=("key", "catalogue"))
    catalogue = part_text(book, "catalogue")
    assert (catalogue.count("Usual"), catalogue.count("Seldom")) == (1, 1)
    assert "b1a1c1c1[1]" in catalogue
    assert squeezed("[1] Source of the form: Seldom") in part_text(book, "key")


def test_the_key_explains_the_marks_that_the_book_uses_and_no_others(small):
    key = part_text(small, "key")
    for mark in ("HZL", "MZL", "U+…", "OS Old Script", "NS New Script", "Akk. Akkadian", "A.B = C"):
        assert squeezed(mark) in key
    assert not re.search("LNS|A×B|commonest", key)


def test_compounds_are_sorted_run_on_and_set_apart_from_their_meanings():
    compounds = (Compound("ZA.A", ("last",)), Compound("BA.A", ("first",)))
    book = book_of(one_sign(compounds=compounds), parts=("catalogue",))
    assert "BA.A‘first’·ZA.A‘last’" in book.text()
    word, meaning, last = (book.piece("catalogue", t) for t in ("BA.A", "‘first’", "‘last’"))
    assert word.origin[1] == last.origin[1]
    assert word.color != meaning.color


@pytest.mark.parametrize(
    ("part", "words"),
    [
        ("glance", "1 AŠ 8 AN 92B KU₅ 160 TA"),
        ("compounds", "NAGGA = AN.NA ‘tin’ 8"),
        ("meanings", "god DINGIR 8"),
        ("concordance", "MZL → HZL 11 1 AŠ"),
        ("determinatives", "d before gods 8"),
        ("dating", "Sign Old New 8 AN"),
        ("cvc", "CaC t tan 160"),
    ],
)
def test_a_table_has_its_lines_and_links(small, part, words):
    assert squeezed(words) in part_text(small, part)
    assert small.links(small.parts[part][0])


def test_the_dating_table_has_each_dated_form_oldest_first():
    forms = (Form("v", ("late",)), Form("h", ("old",)), Form("c"), Form("d", ("middle",)))
    signs = (*SMALL.signs, Sign("200", "X", forms))
    book = book_of(SMALL._replace(signs=signs), parts=("dating",))
    drawn = [figure["/Alt"].split(":")[0] for figure in book.figures("dating")]
    assert [alt[-1] for alt in drawn if "200" in alt] == ["2", "4", "1"]
    assert [alt[-1] for alt in drawn if "AN" in alt] == ["1", "2"]


def test_a_rare_value_is_grey_in_the_chart(hittite):
    book = book_of(hittite, parts=("chart",))
    assert book.piece("chart", "pa").color == 0
    assert book.piece("chart", "pà").color > 0


def test_a_group_that_runs_on_repeats_its_heading_in_each_column():
    signs = (
        Sign(str(n), "TA", (Form("[hv]"),), (Reading("hittite", "ta"),)) for n in range(1, 101)
    )
    book = book_of(SMALL._replace(signs=tuple(signs)), parts=("gottstein", "left", "readings"))
    for part, count, head in (
        ("gottstein", 4, "a1b1"),
        ("left", 4, "horizontal"),
        ("readings", 5, "T"),
    ):
        columns = list(book.columns(part, count))
        filled = [texts for texts in columns if {"TA", "ta"} & set(texts)]
        assert len(filled) > 1
        assert all(
            any(head in text.replace(",", " ").split() for text in texts) for texts in filled
        )


def test_a_doubtful_right_edge_is_filed_under_both_kinds(hittite):
    data = document(
        Index(hittite), Settings(book=BookSettings(parts=("right",), signs=("RU", "ŠUR", "EL")))
    )
    signs, forms = data["book"]["signs"], data["book"]["forms"]
    for position, sign in enumerate(signs):
        sections = {
            section["label"]
            for section in data["right"]
            for group in section["groups"]
            if any(forms[form]["sign"] == position for form in group["forms"])
        }
        assert "Verticals" in sections, sign["name"]
        assert len(sections) > 1, sign["name"]
