"""Small projects in `tests/cases/authoring`, each with one kind of fault that authors meet."""

import re
import shutil

import pymupdf
import pytest

import kadaru as api
from tests.support import ROOT, page

QUICK = ("--no-pdf", "--pyodide", "cdn")


@pytest.fixture
def case(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def copy(name):
        shutil.copytree(ROOT / "tests/cases/authoring" / name, tmp_path, dirs_exist_ok=True)
        return tmp_path

    return copy


@pytest.fixture
def built(case, kadaru):
    """The site of a case, and the warnings of its build."""

    def build(name, *options):
        folder = case(name)
        result = kadaru("build", *QUICK, *options)
        assert result.exit_code == 0, result.stderr
        return folder / "site", warnings(result)

    return build


def warnings(result):
    found = re.findall(r"^Warning: (.*)", result.stderr.replace("\\", "/"), re.MULTILINE)
    return [warning for warning in found if "Pyodide" not in warning]


def test_anchors(built):
    site, warned = built("anchors")
    main = page(site, "p").main
    assert [a["href"] for a in main.select("a")] == ["#übung", "#урок", "#missing"]
    assert [h2["id"] for h2 in main.select("h2")] == ["übung", "урок"]
    assert warned == ["pages/p.md:3: the link to p/#missing leads to no heading"]


def test_build_in_subfolder(case, kadaru, monkeypatch):
    project = case("build-in-subfolder")
    monkeypatch.chdir(project / "signs")
    assert kadaru("check").stdout == "1 sign, 1 form: no faults, no notes.\n"
    assert "Wrote 1 sign and 1 form" in kadaru("build", *QUICK).stdout
    assert (project / "site/signs/1/index.html").exists()
    assert not (project / "signs/site").exists()


def test_check_misses_book_settings(case, kadaru):
    case("check-misses-book-settings")
    result = kadaru("check")
    assert result.exit_code == 1
    assert re.search(r"site.toml:3: .*'9'", result.stderr)


def test_comment_published(built):
    site, warned = built("comment-published")
    assert (page(site, "p").main.text.split(), warned) == (["Quiz"], [])


def test_correct_a_bundled_sign(case, kadaru):
    folder = case("correct-a-bundled-sign")
    result = kadaru("check", "--signs", "hittite", "--signs", "fix")
    assert any("'mace' of TUKUL gives way" in w and "amend = true" in w for w in warnings(result))
    result = kadaru("check", "--signs", "hittite", "--signs", "meaning")
    assert (result.exit_code, "amend = true" in result.stderr) == (1, True)

    for path in folder.glob("*/206.toml"):
        path.write_text("amend = true\n" + path.read_text("utf-8"), "utf-8")
    (ku,) = (sign for sign in api.load("hittite", "fix", "meaning").signs if sign.id == "206")
    assert [r.meanings for r in ku.readings if "TUKUL" in r.value] == [("mace",)]
    assert (ku.forms[-1].code, ku.notes[-1]) == ("[v{hhh}v]", "Learn it in week 1.")


def test_front_matter(built):
    site, _ = built("front-matter")
    texts = [page(site, name).main.text.split() for name in "pqr"]
    assert texts == [["One", "Text"], ["Two", "Text"], ["Three", "Text"]]


def test_github_markdown(built):
    main = page(built("github-markdown")[0], "p").main
    assert [li.text for li in main.select("ul li")] == ["a", "b"]
    assert [p.text for p in main.select("p")] == ["Learn:", "#2 is a sign.", "Values:"]
    assert main.ol["start"] == "3"
    assert [td.text for td in main.select("td")] == ["1", "2"]


@pytest.mark.parametrize(
    ("source", "status", "said"),
    [
        ("h.csv", 0, "such as syllable, hittite or logogram"),
        ("s", 1, "code goes under a line [[forms]]"),
        ("u.txt", 0, "1 sign, 1 form"),
        ("list.xlsx", 0, "no faults"),
    ],
)
def test_messages(case, kadaru, source, status, said):
    case("messages")
    result = kadaru("check", "--signs", source)
    assert (result.exit_code, said in result.output) == (status, True), result.output


def test_non_latin_page_names(built):
    site, _ = built("non-latin-page-names")
    assert [page(site, address).h1.text for address in ("урок-1", "тест-1")] == ["A", "B"]


def test_padded_id(case, hittite):
    case("padded-id")
    assert [s.id for s in api.load("hittite", "s.csv").signs] == [s.id for s in hittite.signs]


def test_pages_without_site_toml(built):
    _, (warning,) = built("pages-without-site-toml", "--signs", "s.csv")
    assert warning.startswith("pages: passed over, as there is no site.toml")


def test_passed_over_in_signs_folder(case, kadaru):
    case("passed-over-in-signs-folder")
    warned = warnings(kadaru("check", "--signs", "signs"))
    assert [warning.split(": ")[0] for warning in warned] == ["signs/more.csv", "signs/week2"]
    result = kadaru("check", *(f"--signs=signs{name}" for name in ("", "/more.csv", "/week2")))
    assert ("3 signs" in result.stdout, warnings(result)) == (True, [])


def test_root_links(built):
    site, warned = built("root-links")
    assert page(site, "p").main.a["href"] == "../search/"
    assert warned == ["pages/p.md:3: the link to /missing/ leads to nothing in the site"]


def test_spreadsheet_damage(case, kadaru):
    case("spreadsheet-damage")
    warned = "\n".join(warnings(kadaru("check", "--signs", "s.csv")))
    for damage in ("'02-Jan' looks like", "'01/02/26' looks like", "#NAME?"):
        assert damage in warned
    assert api.load("comma.csv").signs[0].id == "302"


def test_variant_swallowed(case, kadaru):
    case("variant-swallowed")
    result = kadaru("check", "--signs", "hittite", "--signs", "v")
    assert re.search(r"208 MA +the form W\[\{h'hh\}v\] is folded into", result.stdout)
    assert warnings(result)[0].startswith("v/208.toml:1: the form")


def test_long_name_in_book(case, kadaru):
    folder = case("long-name-in-book")
    assert kadaru("build", "--pyodide", "cdn").exit_code == 0
    with pymupdf.open(folder / "site/sign-list.pdf") as book:
        words = [word for word in book[0].get_text("words") if re.search("[A-Z]{2}", word[4])]
        assert "GUD+GUD" in "".join(word[4] for word in words)
        assert max(word[2] for word in words) < book[0].rect.width / 2


def test_right_to_left(case, kadaru):
    folder = case("right-to-left")
    result = kadaru("build", "--pyodide", "cdn")
    assert any("no font for 水" in warning for warning in warnings(result))
    assert page(folder / "site", "").select_one(".lede")["dir"] == "auto"
    with pymupdf.open(folder / "site/sign-list.pdf") as book:
        lines = (line for block in book[0].get_text("rawdict")["blocks"] for line in block["lines"])
        letters = [letter for line in lines for span in line["spans"] for letter in span["chars"]]
    first = next(letter for letter in letters if letter["c"] == "ق")
    level = [letter for letter in letters if abs(letter["origin"][1] - first["origin"][1]) < 3]
    assert min(level, key=lambda letter: letter["origin"][0])["c"] == "."
