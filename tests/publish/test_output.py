import errno
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from kadaru import KadaruError
from kadaru.publish import output
from kadaru.publish.output import MANIFEST, write_site
from tests.support import contents

OLD = {"index.html": b"old", "signs/1/index.html": b"one", "assets/a.css": b"a"}
NEW = {"index.html": b"new", "signs/2/index.html": b"two", "assets/b.css": b"b"}
THEIRS = {".git/objects/ab": b"object", "CNAME": b"example.org", "signs/1/notes.txt": b"mine"}


@pytest.fixture(params=["exchanged", "moved in"])
def site(request, tmp_path, monkeypatch):
    if request.param == "moved in":
        monkeypatch.setattr(output, "_exchanged", lambda *_: False)
    write_site(tmp_path / "site", OLD)
    return tmp_path / "site"


def put(folder, files):
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)


def published(folder):
    return {name: data for name, data in contents(folder).items() if name != MANIFEST}


def test_a_build_replaces_our_files_and_keeps_all_others(site):
    put(site, THEIRS)
    (site / ".git/refs").mkdir()
    (site / "link").symlink_to("CNAME")
    write_site(site, NEW)
    assert published(site) == NEW | THEIRS | {"link": b"example.org"}
    assert (site / ".git/refs").is_dir()
    assert (site / "link").is_symlink()
    assert os.listdir(site.parent) == ["site"]


def test_folders_that_we_emptied_go(site):
    write_site(site, NEW)
    assert os.listdir(site / "signs") == ["2"]


def test_someone_elses_folder_is_refused(tmp_path):
    put(tmp_path, {"thesis.tex": b"years", "index.html": b"theirs"})
    with pytest.raises(KadaruError, match=r"no build of ours wrote \(index.html, thesis.tex\)"):
        write_site(tmp_path, NEW)
    assert contents(tmp_path) == {"thesis.tex": b"years", "index.html": b"theirs"}


def test_a_fresh_checkout_of_a_pages_branch_is_taken(tmp_path):
    put(tmp_path / "site", {".git/HEAD": b"ref", "CNAME": b"x", ".nojekyll": b""})
    write_site(tmp_path / "site", NEW | {".nojekyll": b""})
    assert set(published(tmp_path / "site")) == {*NEW, ".git/HEAD", "CNAME", ".nojekyll"}


@pytest.mark.parametrize("name", ["assets/b.css", "signs/2", "assets/b.css/inner"])
def test_a_users_file_is_never_overwritten(site, name):
    put(site, {name: b"mine"})
    with pytest.raises(KadaruError, match="would overwrite"):
        write_site(site, NEW)
    assert published(site) == OLD | {name: b"mine"}


def test_a_link_or_a_manifest_cannot_lead_outside(site, tmp_path):
    put(tmp_path, {"outside/precious": b"keep"})
    (site / MANIFEST).write_text('{"files": ["../outside/precious", "index.html", "signs/2"]}')
    (site / "signs/2").symlink_to(tmp_path / "outside")
    with pytest.raises(KadaruError, match="would overwrite"):
        write_site(site, NEW)
    (site / "signs/2").unlink()
    write_site(site, NEW)
    assert contents(tmp_path / "outside") == {"precious": b"keep"}


def test_a_damaged_manifest_stops_the_build(site):
    (site / MANIFEST).write_text("[")
    with pytest.raises(KadaruError, match="is damaged"):
        write_site(site, NEW)
    assert published(site) == OLD


def test_a_full_disk_leaves_the_old_site_and_no_litter(site, monkeypatch):
    write = Path.write_bytes

    def until_full(path, data):
        if data == b"b":
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
        return write(path, data)

    monkeypatch.setattr(Path, "write_bytes", until_full)
    with pytest.raises(KadaruError, match="No space left"):
        write_site(site, NEW)
    assert published(site) == OLD
    assert os.listdir(site.parent) == ["site"]


def test_the_working_folder_can_be_the_output(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for files in (OLD, NEW):
        write_site(Path(), files)
    assert published(Path()) == NEW


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no modes")
@pytest.mark.parametrize("mode", [0o700, 0o775])
def test_a_rebuild_keeps_the_folders_mode(site, mode):
    site.chmod(mode)
    write_site(site, NEW)
    assert site.stat().st_mode & 0o777 == mode


@pytest.mark.parametrize(("old", "new"), [("Copy.PNG", "copy.png"), ("Week/a.png", "week/a.png")])
def test_a_file_renamed_in_case_alone_stays_where_case_is_ignored(site, monkeypatch, old, new):
    def unlink_in_any_case(path, missing_ok=False):
        for other in list(site.rglob("*")):
            if str(other).lower() == str(path).lower():
                os.unlink(other)

    write_site(site, {old: b"picture"})
    monkeypatch.setattr(Path, "unlink", unlink_in_any_case)
    write_site(site, {new: b"picture"})
    assert published(site) == {new: b"picture"}


def test_a_file_can_become_a_folder_and_back(site):
    for files in ({"a": b"file"}, {"a/b": b"inside"}, {"a": b"file"}):
        write_site(site, files)
        assert published(site) == files


def test_a_file_that_is_open_elsewhere_is_named_but_only_if_it_must_change(tmp_path, monkeypatch):
    replace = Path.replace

    def as_on_windows(path, target):
        if target.suffix == ".pdf":
            raise PermissionError(errno.EACCES, "Access is denied", str(path), None, str(target))
        return replace(path, target)

    write_site(tmp_path / "site", {"book.pdf": b"old"})
    monkeypatch.setattr(output, "_exchanged", lambda *_: False)
    monkeypatch.setattr(Path, "replace", as_on_windows)
    write_site(tmp_path / "site", NEW | {"book.pdf": b"old"})
    with pytest.raises(KadaruError, match=r"Is book\.pdf open in another program"):
        write_site(tmp_path / "site", {"book.pdf": b"new"})


KILLED = """
import os, signal, sys
from pathlib import Path
from kadaru.publish.output import write_site

def count(event, _, left=[int(sys.argv[2])]):
    if event.startswith(("open", "os.", "shutil.", "ctypes.")) and event != "os.kill":
        left[0] -= 1
        if left[0] == 0:
            os.kill(os.getpid(), signal.SIGKILL)

sys.addaudithook(count)
write_site(Path(sys.argv[1]), {files})
"""


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot exchange two folders")
def test_a_build_killed_at_any_step_leaves_one_whole_site(tmp_path):
    site, found = tmp_path / "site", []
    write_site(site, OLD)
    put(site, THEIRS)
    for step in range(1, 1000, 7):
        write_site(site, OLD)
        command = [sys.executable, "-c", KILLED.format(files=NEW), site, str(step)]
        status = subprocess.run(command).returncode
        assert published(site) in (OLD | THEIRS, NEW | THEIRS), step
        if status != -signal.SIGKILL:
            break
        found.append(published(site)["index.html"])
    assert status == 0
    assert set(found) == {b"old", b"new"}
    assert os.listdir(tmp_path) == ["site"]
