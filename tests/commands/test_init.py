import re

import pytest

from kadaru.sources.load import load_signs
from tests.support import contents, page


def test_a_new_project_checks_and_builds(kadaru, tmp_path, monkeypatch):
    assert kadaru("init", "mine").exit_code == 0
    monkeypatch.chdir(tmp_path / "mine")
    assert kadaru("check").exit_code == 0
    assert "4 signs" in kadaru("build", "--pyodide", "cdn").stdout
    assert page(tmp_path / "mine/site", "about").select("figure.tablet a")


def test_init_replaces_nothing(kadaru, tmp_path):
    (tmp_path / "site.toml").write_text("mine")
    result = kadaru("init", ".")
    assert result.exit_code == 1
    assert "already has site.toml" in result.stderr
    assert contents(tmp_path) == {"site.toml": b"mine"}


def test_init_works_in_a_fresh_repository(kadaru, tmp_path):
    (tmp_path / ".gitignore").write_text("mine")
    assert kadaru("init", ".").exit_code == 0
    assert (tmp_path / ".gitignore").read_text() == "mine"
    assert (tmp_path / ".github/workflows/pages.yml").exists()


@pytest.mark.parametrize("bundled", ["hittite", "ugaritic"])
def test_a_project_can_start_from_a_bundled_list(kadaru, bundled):
    example = re.search(r"kadaru copy (\S+)", kadaru("init", "--from", bundled).stderr)[1]
    assert kadaru("copy", example).exit_code == 0
    result = kadaru("check")
    assert (result.exit_code, result.stderr) == (0, "")
    assert f"\n{len(load_signs([bundled]).signs)} signs" in f"\n{result.stdout}"
