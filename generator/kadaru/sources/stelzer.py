"""Stelzer's published lists: how to fetch them, recognise them and credit them."""

from __future__ import annotations

import hashlib
import os
from pathlib import Path
from typing import NamedTuple

from ..engine.signs import Credit, SignList
from ..resources import CONTENT, cache_folder
from .download import fetch

REPOSITORY = "dstelzer/cuneiformtools"
COMMIT = "350858c1e34f9de5f407a24be44221858d817056"
BASE_URL = f"https://raw.githubusercontent.com/{REPOSITORY}/{COMMIT}/hantatallas/data"
URL_VARIABLE = "KADARU_STELZER_URL"

REPLACEMENTS = "replacements.dat"
DOWNLOADS = {"stelzer-hzl": "hzl.dat", "stelzer-akkadian": "huehnergard.dat"}
SHA256 = {
    "hzl.dat": "f8369ab9a12171795a4930f9d553c6e2292809a01eaae414c5079a2cbca5a10f",
    "huehnergard.dat": "43a5f9b19a731cdfaf654c2bd0ba4555ae1474b95a63c5b41a3778743f0f5ec0",
    REPLACEMENTS: "a0d942d459f5e62c0126ddd6ca57a734b9aee92c21efdce00063cc54cee8a1b4",
}


class _Known(NamedTuple):
    title: str
    numbering: str
    basis: str
    # Of the text without white space, so that a renamed or re-saved copy keeps its credit.
    fingerprint: str


_KNOWN = {
    "hzl.dat": _Known(
        "Hittite Sign List",
        "HZL",
        "Hittite list, which follows Rüster and Neu’s *Hethitisches Zeichenlexikon*",
        "0b163453afe4b7ab",
    ),
    "huehnergard.dat": _Known(
        "Akkadian Sign List",
        "Huehnergard",
        "Akkadian list, which follows Huehnergard’s grammar",
        "4b6f43b2ebc42eb8",
    ),
    "uga.dat": _Known("Ugaritic Alphabet", "", "Ugaritic list", "d147f15470dc60dc"),
}


def download(source: str) -> Path:
    """The cached file of a named download, fetched first if need be."""
    folder = cache_folder() / "stelzer" / COMMIT[:12]
    base = (os.environ.get(URL_VARIABLE) or BASE_URL).rstrip("/")
    name = DOWNLOADS[source]
    advice = (
        f"To do it by hand, save {name} and {REPLACEMENTS} from {BASE_URL}/ "
        f"in one folder and pass --signs FOLDER/{name}"
    )
    for file in (name, REPLACEMENTS):
        fetch(f"{base}/{file}", folder / file, SHA256[file], advice)
    return folder / name


def describe(text: str, path: Path) -> tuple[SignList, str]:
    """What is known of a `.dat` file beyond its signs, and the source to give its forms."""
    fingerprint = hashlib.sha256("".join(text.split()).encode()).hexdigest()[:16]
    for known in _KNOWN.values():
        if known.fingerprint == fingerprint:
            return SignList((), known.title, known.numbering, credits=(_credit(known),)), "Stelzer"
    namesake = _KNOWN.get(path.name.lower())
    return SignList((), numbering=namesake.numbering if namesake else ""), ""


def _credit(known: _Known) -> Credit:
    terms = (CONTENT / "licences" / "mit.txt").read_text(encoding="utf-8").strip()
    return Credit(
        title=f"Stelzer’s {known.title.replace('Sign List', 'sign list')}",
        summary=f"Forms and readings from Daniel Stelzer’s {known.basis}.",
        text=(f"It is published in the GitHub repository {REPOSITORY} under the MIT licence.",),
        licence=f"Copyright 2025 Daniel Stelzer\n\n{terms}",
    )
