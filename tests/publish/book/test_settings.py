import pytest

from kadaru.engine.errors import KadaruError
from kadaru.publish.book import subset
from kadaru.sources.book_settings import PARTS
from kadaru.sources.settings import load_settings
from tests.publish.book.reading import SMALL, book_of
from tests.support import ROOT


@pytest.fixture
def settings(tmp_path):
    """Settings whose `[book]` table has these lines, from line 2 on."""

    def read(*lines):
        (tmp_path / "site.toml").write_text("\n".join(["[book]", *lines]), encoding="utf-8")
        return load_settings(tmp_path / "site.toml")

    return read


@pytest.fixture
def own(tmp_path):
    """Writes a file of the user's own book theme."""

    def write(name, text):
        path = tmp_path / "theme/book" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")

    return write


@pytest.mark.parametrize(
    ("lines", "ids"),
    [
        ([], "1 8 92B 160"),
        (['signs = ["160", 1]'], "1 160"),
        (['signs = "2–92, 160"'], "8 92B 160"),
        (['signs = "92b"'], "92B"),
        (['signs = "dingir, TA"'], "8 160"),
        (['kinds = ["cv", "akkadian"]'], "1 160"),
        (['kinds = "logogram"'], "8 92B"),
        (['tags = "Old"'], "8 92B"),
        (['signs = "1-10"', 'kinds = "VC"', 'tags = "old"'], "8"),
    ],
)
def test_a_subset_is_picked_by_number_kind_and_tag(settings, lines, ids):
    assert [sign.id for sign in subset(SMALL, settings(*lines).book).signs] == ids.split()


def test_a_handout_has_only_the_chosen_parts_signs_and_forms(settings):
    book = book_of(SMALL, settings('parts = ["Readings", "catalogue"]', 'tags = ["new"]'))
    assert list(book.parts) == ["readings", "catalogue"]
    assert len(book.figures("catalogue")) == 1
    assert "NSa1b2" in book.text()
    assert {link["/Dest"] for link in book.links(0)} == {"sign-0"}


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ('paper = "a3"', "unknown paper 'a3'"),
        ('parts = ["catalog"]', "unknown part 'catalog'; did you mean 'catalogue'"),
        ("parts = []", "parts is empty"),
        ("parts = true", "must be text in quotes"),
        ('tag = "old"', "did you mean 'tags'"),
        ('signs = "7"', "no sign numbered '7'; it runs from 1 to 160"),
        ('signs = "200-300"', "no sign numbered '200-300'"),
        ('signs = "dingr"', "no sign called 'dingr'; did you mean 'DINGIR'"),
        ('signs = "9-1"', "write 1-9"),
        ('kinds = "logogramm"', "did you mean 'logogram'"),
        ('tags = "olde"', "did you mean 'old'"),
        ('kinds = "V"', "no sign is left by kinds"),
        ("commonest = 2", "no sign of this list has a frequency"),
        ("commonest = 0", "must be 1 or more"),
        ('parts = "chart"\nsigns = "92B"', "these signs give nothing for chart"),
    ],
)
def test_a_bad_setting_is_named_with_its_line(settings, line, message):
    with pytest.raises(KadaruError, match=rf"site\.toml:2: .*{message}"):
        book_of(SMALL, settings(line))


def test_all_mistakes_in_a_subset_are_reported_together(settings):
    with pytest.raises(KadaruError, match=r"(?s)2 problems.*:2: .*:3: "):
        subset(SMALL, settings('signs = "7"', 'tags = "x"').book)


def test_a_users_template_replaces_only_the_one_of_its_name(settings, own):
    own("chart.typ", '#import "common.typ": *\n#part-pages("chart", include "more/words.typ")')
    own("more/words.typ", "\ufeffMy own chart")
    text = book_of(SMALL, settings('parts = ["chart", "catalogue"]')).text()
    assert "Myownchart" in text
    assert "DINGIR" in text


def test_a_template_may_print_nothing_but_a_blank_page(settings, own):
    own("book.typ", "")
    assert len(book_of(SMALL, settings('parts = ["title", "chart"]')).pdf.pages) == 1


def test_the_helpers_give_page_numbers_and_links_across_parts(settings, own):
    own(
        "guide.typ",
        '#import "common.typ": *\n#part-pages("guide")[Here #context page-number(); '
        'there #pages.at("part-chart"); #to-heading("part-chart")[go].]',
    )
    book = book_of(SMALL, settings('parts = ["title", "guide", "catalogue", "chart"]'))
    assert "Here2there4go." in book.text([1])
    assert [link["/Dest"] for link in book.links(1)] == ["part-chart"]
    assert book.parts["chart"][0] + 1 == 4


FIRST_EDITION = sorted((ROOT / "tests/cases/format-1/theme/book").glob("*.typ"))


@pytest.mark.parametrize(
    "paths", [*zip(FIRST_EDITION), FIRST_EDITION], ids=lambda paths: paths[0].name
)
def test_a_template_of_the_first_edition_still_sets_the_book(settings, own, paths):
    for path in paths:
        own(path.name, path.read_text(encoding="utf-8"))
    book = book_of(SMALL, settings())
    assert ("title", *book.parts) == PARTS
    assert "DINGIR" in book.text(book.parts["catalogue"])
    page = book.parts["left"][0] + 1
    assert f"Indexbyleftedge{page}" in book.text(book.parts["contents"]).replace(".", "")
    assert book.text([page - 1]).endswith(str(page))


def test_a_picture_without_a_description_costs_only_the_mark_of_pdf_ua(settings, own):
    own("logo.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')
    own("chart.typ", '#import "common.typ": *\n#part-pages("chart", image("logo.svg"))')
    book = book_of(SMALL, settings('parts = "chart"'))
    assert not book.is_accessible
    assert ["chart.typ:2: " in warning for warning in book.warnings] == [True]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\n#let x = nonesuch", "unknown variable: nonesuch"),
        ("\n#let x = (pages: nonesuch)", "unknown variable: nonesuch"),
        ('\n#import "@preview/anything:0.1.0"', "cannot use the package @preview/anything"),
    ],
)
def test_a_mistake_in_a_users_template_is_named_with_its_line(settings, own, text, message):
    own("style.typ", text)
    with pytest.raises(KadaruError, match=rf"theme.book.style\.typ:2: .*{message}"):
        book_of(SMALL, settings())
