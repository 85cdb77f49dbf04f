"""What users made with version 0.1.0 still opens whole and builds. See `tests/cases/format-1`."""

import json
import shutil

import pytest

from kadaru import build
from kadaru.resources import THEME
from tests.support import ROOT, page

STORED = ROOT / "tests/cases/format-1"


@pytest.fixture
def stored(tmp_path):
    shutil.copytree(STORED, tmp_path / "stored")
    return tmp_path / "stored"


def built(project, pdf=False, old_search_page=False, **options):
    made = build(project / "site", config=project / "site.toml", pdf=pdf, pyodide="cdn", **options)
    # Sign 1 refers to 356, which is not among the few that are kept here.
    others = [w for w in made.warnings if "Pyodide" not in w and "#356" not in w]
    assert ["search page of version 0.1.0" in w for w in others] == [True] * old_search_page, others
    return made.folder


def with_keys_of(old, new):
    """`new` without the fields that were added since."""
    if isinstance(old, dict):
        return {key: with_keys_of(value, new[key]) for key, value in old.items()}
    if isinstance(old, list):
        return [with_keys_of(*pair) for pair in zip(old, new, strict=True)]
    return new


def assert_same_list(site, name):
    old, new = (json.loads(path.read_bytes()) for path in (STORED / name, site / "signs.json"))
    assert with_keys_of(old, new) == old
    for sign in old["signs"]:
        assert sign["name"] in page(site, sign["page"]).h1.text
        assert all((site / form["svg"]).exists() for form in sign["forms"])


def test_a_project_from_init_builds_whole(stored):
    site = built(stored / "starter")
    assert_same_list(site, "starter.json")
    assert len(page(site, "about").select("figure.tablet a")) == 4


@pytest.mark.parametrize("source", ["signs", "signs.csv"])
def test_sign_files_and_a_downloaded_csv_open_whole(stored, source):
    shutil.rmtree(stored / "theme")
    assert_same_list(built(stored, signs=[stored / source]), "signs.json")


def test_a_theme_that_overrides_every_template_builds(stored):
    site = built(
        stored,
        pdf=True,
        old_search_page=True,
        signs=[stored / "signs"],
        base_url="https://example.org/",
    )
    assert "weapon" in page(site, "signs/206").main.text
    sheets = [link["href"] for link in page(site, "").select("link[rel=stylesheet]")]
    assert "--rubric: navy" in (site / sheets[-1]).read_text("utf-8")
    linked = [link["href"] for link in page(site, "compounds").select("link[rel=stylesheet]")]
    names = [address.split("/")[-1].split(".")[0] for address in linked]
    assert names == ["site", "signs", "words", "fonts", "custom"]
    assert "var(--rubric)" in (THEME / "static/site.css").read_text("utf-8")


@pytest.mark.parametrize(
    "names",
    [
        ("base", "header", "footer"),
        ("parts", "controls", "list"),
        ("sign", "home", "search", "text"),
    ],
    ids="-".join,
)
def test_some_old_templates_work_among_todays(stored, names):
    for path in (stored / "theme/templates").iterdir():
        if path.stem not in names:
            path.unlink()
    assert "weapon" in page(built(stored, signs=[stored / "signs"]), "signs/206").main.text


@pytest.mark.parametrize("names", [(), ("base",), ("search", "typeset")], ids="-".join)
def test_each_stylesheet_is_linked_once_and_the_users_rules_come_last(stored, names):
    for path in (stored / "theme").glob("[st]*/*"):
        if path.stem not in names:
            path.unlink()
    site = built(stored, signs=[stored / "signs"])
    for address in ("search", "lesson", "typeset"):
        links = page(site, address).select("link[rel=stylesheet]")
        sheets = [link["href"].split("/")[-1].split(".")[0] for link in links]
        assert len(set(sheets)) == len(sheets)
        assert address in sheets
        assert [name for name in sheets if name != "fonts"][-1] == "custom"
