import sys
from pathlib import Path
from types import SimpleNamespace

import click
import pytest

from kadaru import cli
from kadaru.commands import check


@pytest.mark.parametrize(
    "error",
    [
        MemoryError(),
        RuntimeError("can't start new thread"),
        ImportError("_typst.abi3.so: failed to map segment from shared object"),
    ],
    ids=repr,
)
def test_running_out_of_memory_is_one_line(kadaru, monkeypatch, error):
    def exhaust(*_):
        raise error

    monkeypatch.setattr(check, "trial", exhaust)
    result = kadaru("check")
    assert (result.exit_code, result.stderr.count("\n")) == (1, 1)
    assert result.stderr.startswith("Error: out of memory")


def test_on_windows_the_star_of_a_code_stays_a_wedge(tmp_path, monkeypatch, capsys):
    (tmp_path / "vvv").touch()
    monkeypatch.chdir(tmp_path)
    windows = SimpleNamespace(**vars(click.core.os) | {"name": "nt"})
    monkeypatch.setattr(click.core, "os", windows)
    monkeypatch.setattr(sys, "argv", ["kadaru", "inspect", "*"])
    with pytest.raises(SystemExit) as ended:
        cli.main()
    assert (ended.value.code, "vvv" in capsys.readouterr().out) == (0, False)


def test_a_warning_that_explains_an_error_is_printed_with_it(kadaru):
    Path("signs").mkdir()
    Path("signs/1.toml.txt").touch()
    result = kadaru("build", "--signs", "signs", "--no-pdf")
    assert "does not end in .toml" in result.stderr
    assert "holds no sign files" in result.stderr


@pytest.mark.parametrize(
    ("settings", "is_ours"),
    [
        ('signs = ["ugaritic"]\nmistake =', True),
        ("[server]\nport = 1", False),
        ("theme = 'x'", False),
    ],
)
def test_only_our_own_settings_are_taken_from_a_folder_above(
    kadaru, monkeypatch, settings, is_ours
):
    Path("site.toml").write_text(settings)
    Path("a/b").mkdir(parents=True)
    monkeypatch.chdir("a/b")
    result = kadaru("search", "--text", "LUGAL")
    assert ("LUGAL" in result.stdout, "site.toml:2" in result.stderr) == (not is_ours, is_ours)
