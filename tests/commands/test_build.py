import json
import os
import subprocess
import sys

import pytest

from tests.support import contents, page, shared

QUICK = ("--no-pdf", "--pyodide", "cdn")


def test_stelzers_list_becomes_a_site_with_his_credit(kadaru, tmp_path):
    result = kadaru("build", "--signs", shared("stelzer/hzl.dat"), *QUICK)
    assert result.exit_code == 0
    assert "402 signs and 1,321 forms" in result.stdout
    assert "Making pages" in result.stderr
    signs = json.loads((tmp_path / "site/signs.json").read_bytes())["signs"]
    assert sum(len(sign["forms"]) for sign in signs) == 1321
    assert "Permission is hereby granted" in page(tmp_path / "site", "credits").main.text
    assert not page(tmp_path / "site", "").select("[href$='.pdf']")


def test_a_failed_build_leaves_the_previous_site_whole(kadaru, project):
    arguments = ("build", "--config", project / "site.toml", *QUICK)
    assert kadaru(*arguments).exit_code == 0
    before = contents(project.parent / "site")
    (project / "signs/1.toml").write_text(
        'format = 1\nid = "1"\nname = "X"\n[[forms]]\ncode = "[h"'
    )
    result = kadaru(*arguments)
    assert result.exit_code == 1
    assert "1.toml:5" in result.stderr
    assert contents(project.parent / "site") == before


def test_the_project_itself_is_refused_as_the_output(kadaru, project):
    for out, cause in ((project, "no build of ours wrote"), (project / "pages/out", "lies in")):
        result = kadaru("build", "--config", project / "site.toml", "--out", out, *QUICK)
        assert result.exit_code == 1
        assert cause in result.stderr


def test_the_same_input_gives_the_same_bytes(hittite_site, tmp_path):
    environment = os.environ | {"PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo"}
    command = [sys.executable, "-m", "kadaru", "build"]
    subprocess.run(command, cwd=tmp_path, env=environment, check=True)
    first, second = contents(hittite_site), contents(tmp_path / "site")
    assert [name for name in first | second if first.get(name) != second.get(name)] == []


@pytest.mark.parametrize("out", ["file", "file/inside", "loop"])
def test_an_output_that_cannot_be_a_folder_is_refused_at_once(kadaru, tmp_path, out):
    (tmp_path / "file").write_text("mine")
    (tmp_path / "loop").symlink_to("loop")
    result = kadaru("build", "--out", out, *QUICK)
    assert (result.exit_code, "is not a folder" in result.stderr) == (1, True)
    assert "Making pages" not in result.stderr
