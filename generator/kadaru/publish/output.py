"""Puts a finished site in its folder, whole or not at all, and touches nothing that is not ours.

The site is written beside the folder and the two are exchanged in one step. Where the system
cannot do that, finished files are moved in one by one, assets before the pages that name them.
"""

from __future__ import annotations

import ctypes
import json
import os
import shutil
import sys
import tempfile
import unicodedata
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path, PurePosixPath

from filelock import FileLock

from ..engine.errors import KadaruError
from ..sources.files import MANIFEST, move, write_whole
from .addresses import digest

STAGE = ".kadaru-building"
# What a fresh checkout of a Pages branch holds, or a file manager leaves behind.
HARMLESS = {".git", ".gitignore", ".gitkeep", ".nojekyll", "CNAME"}
HARMLESS |= {".DS_Store", "Thumbs.db", "desktop.ini"}


def check_folder(folder: Path) -> None:
    """Refuse a folder that is neither empty nor ours."""
    nearest = next(path for path in (folder, *folder.absolute().parents) if os.path.lexists(path))
    if not nearest.is_dir():
        raise KadaruError(f"{nearest}: is not a folder")
    if folder.is_dir() and not (folder / MANIFEST).exists():
        others = sorted(set(os.listdir(folder)) - HARMLESS - {STAGE})
        if others:
            raise KadaruError(
                f"{folder}: holds files that no build of ours wrote ({_some(others)}). "
                "Nothing was changed; choose an empty folder with --out"
            )


def write_site(given: Path, files: Mapping[str, bytes]) -> None:
    folder = given.resolve()
    with FileLock(Path(tempfile.gettempdir(), f"kadaru-{digest(os.fsencode(folder))}.lock")):
        check_folder(given)
        ours = _written(folder) | {MANIFEST, ".nojekyll"}
        beside = _can_stage_beside(folder)
        stage = folder.with_name(f".{folder.name}{STAGE}") if beside else folder / STAGE
        shutil.rmtree(stage, ignore_errors=True)  # left by a build that was killed
        try:
            if beside and folder.exists():
                _make_like(folder, stage)
            _write(stage, {**files, MANIFEST: _manifest(files)})
            present = list(_walk(folder))
            ours |= _other_spellings(folder, present, ours)
            foreign = [n for n in present if n not in ours or (folder / n).is_symlink()]
            _refuse_clashes(given, foreign, {*files, *_other_spellings(folder, foreign, files)})
            if not folder.exists():
                stage.rename(folder)
            elif not (beside and _exchanged(stage, folder, foreign)):
                _move_in(stage, folder, files, set(present) - set(foreign))
        except OSError as error:
            cause = f"could not write the site: {error.strerror}"
            if isinstance(error, PermissionError) and error.filename2:
                cause += f". Is {Path(error.filename2).name} open in another program?"
            raise KadaruError(f"{given}: {cause}") from None
        finally:
            shutil.rmtree(stage, ignore_errors=True)


def _some(names: list[str]) -> str:
    return ", ".join(names if len(names) <= 3 else [*names[:3], "…"])


def _manifest(names: Iterable[str]) -> bytes:
    return json.dumps({"format": 1, "files": sorted(names)}, indent=0).encode()


def _written(folder: Path) -> set[str]:
    try:
        return set(json.loads((folder / MANIFEST).read_bytes())["files"])
    except FileNotFoundError:
        return set()
    except (ValueError, LookupError, TypeError):
        raise KadaruError(
            f"{folder / MANIFEST}: is damaged, so our files cannot be told from yours. "
            "Nothing was changed; empty the folder or choose another with --out"
        ) from None


def _walk(folder: Path, prefix: str = "") -> Iterator[str]:
    """Files, links and empty folders. Links are never followed."""
    for entry in list(os.scandir(folder)) if folder.is_dir() else ():
        name = prefix + entry.name
        if name != STAGE:
            is_folder = entry.is_dir(follow_symlinks=False)
            yield from (is_folder and list(_walk(Path(entry.path), f"{name}/"))) or [name]


def _folded(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()


def _other_spellings(folder: Path, present: list[str], names: Collection[str]) -> set[str]:
    """The present files that are one of `names` on a file system that ignores case."""
    spelled = {_folded(name): name for name in names}
    found = set()
    for name in present:
        if name not in names and (other := spelled.get(_folded(name))):
            with suppress(OSError):
                if (folder / name).samefile(folder / other):
                    found.add(name)
    return found


def _with_folders(names: Iterable[str]) -> set[str]:
    paths = map(PurePosixPath, names)
    return {str(part) for path in paths for part in (path, *path.parents)}


def _refuse_clashes(folder: Path, foreign: list[str], files: Collection[str]) -> None:
    if not foreign:
        return
    parents = {str(parent) for name in files for parent in PurePosixPath(name).parents}
    clashes = [
        name
        for name in foreign
        if any(str(path) in files for path in (name, *PurePosixPath(name).parents))
        or (name in parents and not _is_real_folder(folder / name))
    ]
    if clashes:
        raise KadaruError(
            f"{folder}: the site would overwrite files that no build of ours wrote "
            f"({_some(clashes)}). Nothing was changed; move them away"
        )


def _is_real_folder(path: Path) -> bool:
    return path.is_dir() and not path.is_symlink()


def _can_stage_beside(folder: Path) -> bool:
    """A mount point cannot be exchanged, and the working folder must not vanish under a shell."""
    in_use = os.path.ismount(folder) or Path.cwd().resolve().is_relative_to(folder)
    return not in_use and os.access(folder.parent, os.W_OK)


def _make_like(folder: Path, stage: Path) -> None:
    """The new folder takes the old one's place, so it needs its group, mode and access lists."""
    stage.mkdir()
    if sys.platform != "win32":
        with suppress(OSError):
            os.chown(stage, folder.stat().st_uid, folder.stat().st_gid)
    with suppress(OSError):  # some network drives have no modes
        shutil.copystat(folder, stage)


def _write(stage: Path, files: Mapping[str, bytes]) -> None:
    for parent in {os.path.dirname(name) for name in files}:
        (stage / parent).mkdir(parents=True, exist_ok=True)
    for name, data in files.items():
        (stage / name).write_bytes(data)


def _exchanged(stage: Path, folder: Path, foreign: list[str]) -> bool:
    """Others' files are hard-linked into the new site first, so they are never out of place."""
    if sys.platform not in ("linux", "darwin"):
        return False
    try:
        for name in foreign:
            (stage / name).parent.mkdir(parents=True, exist_ok=True)
            if _is_real_folder(folder / name):
                (stage / name).mkdir(exist_ok=True)
            else:
                os.link(folder / name, stage / name, follow_symlinks=False)
        for parent in {parent for name in foreign for parent in PurePosixPath(name).parents}:
            shutil.copymode(folder / parent, stage / parent)
        libc, paths = ctypes.CDLL(None), (os.fsencode(stage), os.fsencode(folder))
        exchange, here = 2, -100  # RENAME_EXCHANGE or RENAME_SWAP, and AT_FDCWD
        if sys.platform == "darwin":
            return not libc.renamex_np(*paths, exchange)
        return not libc.renameat2(here, paths[0], here, paths[1], exchange)
    except (OSError, AttributeError):
        return False


def _move_in(stage: Path, folder: Path, files: Mapping[str, bytes], old: set[str]) -> None:
    # Until the end both sites' files count as ours, so that a later build can clear up.
    write_whole(folder / MANIFEST, _manifest(old | set(files)))
    stale = old - set(files) - {MANIFEST}
    in_the_way = _in_the_way(stale, files)
    _remove(folder, in_the_way)
    for name in sorted(files, key=lambda n: (n.endswith((".html", "sw.js")), n)):
        target = folder / name
        # On Windows an open file cannot be replaced, and the book is often open in a viewer.
        if not (name in old and target.is_file() and target.read_bytes() == files[name]):
            target.parent.mkdir(parents=True, exist_ok=True)
            move(stage / name, target)
    _remove(folder, stale - in_the_way)
    move(stage / MANIFEST, folder / MANIFEST)


def _in_the_way(stale: set[str], files: Collection[str]) -> set[str]:
    """The old files that must go before the new ones come.

    Where case is ignored, removing `Copy.PNG` afterwards would remove the new `copy.png`.
    """
    new = _with_folders(files)
    folders, taken = new - set(files), set(map(_folded, new))
    return {
        name
        for name in stale
        if name in folders or any(_folded(p) in taken for p in _with_folders([name]) - folders)
    }


def _remove(folder: Path, names: Iterable[str]) -> None:
    for name in names:
        with suppress(OSError):  # a folder that still holds something stays
            (folder / name).unlink(missing_ok=True)
            os.removedirs((folder / name).parent)
