import io
import sys
import tarfile
import zipfile

import pytest

from kadaru import KadaruError
from kadaru.publish.runtime import node, pyodide
from kadaru.publish.runtime.bundle import prepare_runtime
from kadaru.publish.runtime.pyodide import SHA256, VERSION, find_pyodide


@pytest.fixture
def real(hittite_site):
    return hittite_site / "pyodide" / VERSION


@pytest.fixture
def bare_machine(real, tmp_path, monkeypatch):
    """An empty cache, and no program on the path but those that a test puts there."""
    (tmp_path / "bin").mkdir()
    monkeypatch.setenv("KADARU_CACHE", str(tmp_path / "cache"))
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    monkeypatch.setattr(node, "find_spec", lambda name: None)
    return tmp_path


def mock_npm(machine, files):
    with tarfile.open(machine / "package.tgz", "w") as archive:
        for name, data in files.items():
            member = tarfile.TarInfo(f"package/{name}")
            member.size = len(data)
            archive.addfile(member, io.BytesIO(data))
    npm = machine / "bin/npm"
    npm.write_text(
        f"#!{sys.executable}\nimport shutil\n"
        f"shutil.copy({str(machine / 'package.tgz')!r}, 'pyodide-{VERSION}.tgz')"
    )
    npm.chmod(0o755)


def test_npm_is_asked_once_and_then_the_cache_serves(bare_machine, real):
    mock_npm(bare_machine, {name: (real / name).read_bytes() for name in SHA256})
    first = find_pyodide(None, pytest.fail)
    (bare_machine / "bin/npm").unlink()
    assert find_pyodide(None, pytest.fail) == first
    for name, (size, _) in pyodide.SIZES.items():
        assert (first / name).stat().st_size == size


@pytest.mark.parametrize(
    "files, cause",
    [
        (None, "npm is not installed"),
        (dict.fromkeys(SHA256, b"other"), "wrong SHA-256 sum"),
        ({}, "damaged archive"),
    ],
)
def test_without_a_sound_pyodide_the_cdn_is_used_and_the_build_says_so(bare_machine, files, cause):
    if files is not None:
        mock_npm(bare_machine, files)
    said = []
    assert find_pyodide(None, said.append) is None
    assert cause in said[0]
    assert pyodide.CDN_URL in said[0]
    assert not (bare_machine / "cache").exists()


def test_a_given_folder_must_hold_pyodide(tmp_path):
    with pytest.raises(KadaruError, match=r"it lacks pyodide\.mjs"):
        find_pyodide(tmp_path, pytest.fail)


def test_without_node_the_engine_ships_as_source(bare_machine, real):
    said = []
    runtime = prepare_runtime(real, said.append)
    assert "kadaru/engine/index.py" in zipfile.ZipFile(io.BytesIO(runtime.engine)).namelist()
    assert (set(runtime.pyodide), runtime.stdlib) == (set(SHA256), b"")
    assert "start more slowly" in said[0]


def test_the_trimmed_library_is_compiled_and_far_smaller(hittite_site, real):
    trimmed = next(hittite_site.glob("assets/stdlib.*.zip"))
    assert {name.rsplit(".")[-1] for name in zipfile.ZipFile(trimmed).namelist()} == {"pyc"}
    assert trimmed.stat().st_size < (real / pyodide.STDLIB).stat().st_size - 1_000_000
