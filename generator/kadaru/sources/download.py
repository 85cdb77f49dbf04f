"""Fetches a file once, checks it against its sum and keeps it."""

from __future__ import annotations

import hashlib
from pathlib import Path

from ..engine.errors import KadaruError
from ..resources import CACHE_VARIABLE
from .files import write_whole as write_whole

TIMEOUT_SECONDS = 20
MOST_BYTES = 20_000_000


def has_sum(path: Path, sha256: str) -> bool:
    return path.is_file() and hashlib.sha256(path.read_bytes()).hexdigest() == sha256


def fetch(url: str, target: Path, sha256: str, advice: str) -> None:
    if has_sum(target, sha256):
        return
    from http.client import HTTPException  # slow to import, and most runs download nothing
    from urllib.error import HTTPError
    from urllib.request import urlopen

    try:
        with urlopen(url, timeout=TIMEOUT_SECONDS) as response:
            data = response.read(MOST_BYTES)
    except (OSError, HTTPException, ValueError) as error:
        answered = isinstance(error, HTTPError)
        cause = f"{error}." if answered else f"{getattr(error, 'reason', error)}. Are you offline?"
        raise KadaruError(f"could not download {url}: {cause}\n{advice}") from None
    found = hashlib.sha256(data).hexdigest()
    if found != sha256:
        raise KadaruError(
            f"{url} is not the expected file and was not kept: "
            f"its SHA-256 sum is {found}, not {sha256}.\n{advice}"
        )
    try:
        write_whole(target, data)
    except OSError as error:
        raise KadaruError(
            f"could not keep {target}: {error.strerror}. "
            f"Set {CACHE_VARIABLE} to a folder that you can write to.\n{advice}"
        ) from None
