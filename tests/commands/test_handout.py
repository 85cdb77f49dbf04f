from pathlib import Path

import pytest

from tests.publish.book.reading import Book

SIGNS = "id,name,code,hittite,frequency\n1,AŠ,h,aš,5\n2,A,[vv2],a,90\n3,U,c,u,40\n"


@pytest.fixture
def project(kadaru):
    """Writes a project with these lines in its `site.toml`, from line 2 on."""

    def write(*lines):
        Path("s.csv").write_text(SIGNS, encoding="utf-8")
        Path("site.toml").write_text("\n".join(['signs = "s.csv"', *lines]), encoding="utf-8")

    return write


def entries(path):
    book = Book(Path(path).read_bytes())
    return [tag["/T"].split()[-1] for tag in book.tags if "\u2002" in tag.get("/T", "")]


@pytest.mark.parametrize(
    ("options", "names"),
    [
        (["--only", "u, 1"], ["AŠ", "U"]),
        (["--commonest", 2], ["A", "U"]),
        (["--only", "1, 3", "--commonest", 1], ["U"]),
    ],
)
def test_a_handout_takes_signs_by_name_number_and_frequency(kadaru, project, options, names):
    project()
    assert kadaru("handout", "-o", "h.pdf", "--title", "Week 1", *options).exit_code == 0
    assert entries("h.pdf") == names
    assert "Week1" in Book(Path("h.pdf").read_bytes()).text()


def test_an_unknown_sign_is_named_and_nothing_is_written(kadaru, project):
    project()
    assert (
        "--only: the list has no sign called 'NOPE'"
        in kadaru("handout", "-o", "h.pdf", "--only", "NOPE").output
    )
    assert not Path("h.pdf").exists()


def test_a_build_prints_the_handouts_beside_the_whole_book(kadaru, project):
    project("[[handouts]]", 'name = "week-1"', "commonest = 1")
    assert kadaru("build", "--pyodide", "cdn").exit_code == 0
    assert entries("site/week-1.pdf") == ["A"]
    assert entries("site/sign-list.pdf") == ["AŠ", "A", "U"]


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        (["[book]", 'signs = "9"'], "site.toml:3: the list has no sign numbered '9'"),
        (["[book]", 'parts = "dating"'], "site.toml:3: these signs give nothing for dating"),
        (["[[handouts]]", 'name = "a"', 'tags = "old"'], "site.toml:4: unknown tag 'old'"),
        (["[[handouts]]", 'name = "../a"'], "site.toml:3: '../a' cannot name a file"),
        (["[[handouts]]", 'name = "sign-list"'], "site.toml:3: there is already a sign-list.pdf"),
    ],
)
def test_check_stops_on_the_settings_that_a_build_stops_on(kadaru, project, lines, message):
    project(*lines)
    for result in (kadaru("check"), kadaru("build", "--pyodide", "cdn")):
        assert result.exit_code
        assert message in result.output


@pytest.mark.parametrize(
    ("name", "message"), [("key.typ", "key.typ:1: unknown variable"), ("a.ttf", "as a font")]
)
def test_check_tries_the_users_own_templates_and_fonts(kadaru, project, name, message):
    project()
    Path("theme/book").mkdir(parents=True)
    Path("theme/book", name).write_text("#nonesuch", encoding="utf-8")
    result = kadaru("check")
    assert result.exit_code
    assert message in result.output
