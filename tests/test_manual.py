"""The manual's links lead somewhere, and its commands and examples run."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import kadaru
from tests.support import ROOT

PAGES = [*sorted(ROOT.glob("*.md")), *sorted((ROOT / "docs").glob("*.md"))]
# These need the network or never end; each has tests of its own.
NOT_RUN = re.compile(r"^(make |kadaru serve|.*stelzer-hzl).*", re.MULTILINE)


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```$", page.read_text("utf-8"), re.M | re.S)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_land_on_a_file_and_a_heading(page):
    prose = re.sub(r"`[^`\n]+`", "", page.read_text("utf-8"))
    for path, heading in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / path if path else page
        assert target.exists(), path
        if heading:
            titles = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert heading in [re.sub(r"[^\w -]", "", t).lower().replace(" ", "-") for t in titles]


def test_the_readme_lists_every_page():
    readme = (ROOT / "README.md").read_text("utf-8")
    assert [page.name for page in ROOT.glob("docs/*.md") if f"docs/{page.name}" not in readme] == []


@pytest.mark.parametrize(
    "name", ["README", "docs/publishing", "docs/searching", "docs/typesetting"]
)
def test_the_commands_run(name, tmp_path, hittite_site):
    page = ROOT / f"{name}.md"
    for text in blocks(page, "text")[:1]:
        (tmp_path / "tablet.txt").write_text(text, "utf-8")
    script = NOT_RUN.sub("", "".join(blocks(page, "sh")))
    assert "kadaru " in script
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    subprocess.run(["sh", "-ec", script], cwd=tmp_path, env=os.environ | {"PATH": path}, check=True)


def test_the_api_page_runs_and_lists_the_whole_api(tmp_path, hittite_site):
    page = ROOT / "docs/python-api.md"
    (tmp_path / "example.py").write_text(blocks(page, "python")[0], "utf-8")
    subprocess.run([sys.executable, "example.py"], cwd=tmp_path, check=True)
    assert (tmp_path / "alphabet/signs/31/index.html").exists()
    listed = re.findall(r"^\| `(\w+)", page.read_text("utf-8"), re.MULTILINE)
    assert sorted(listed) == sorted(kadaru.__all__)
