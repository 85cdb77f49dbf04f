"""The software that a site redistributes, with the licence texts that must go with it."""

from __future__ import annotations

import tomllib
from typing import NamedTuple

from ...resources import CONTENT

LICENCES = CONTENT / "licences"


class Notice(NamedTuple):
    """`text` is the copyright line and the licence, and is empty for the public domain."""

    name: str
    role: str
    licence: str
    source: str
    text: str


def notices() -> dict[str, list[Notice]]:
    """Under `own` what this project made, and under `pyodide` all that is built into Pyodide."""
    groups = tomllib.loads((LICENCES / "notices.toml").read_text("utf-8"))
    return {group: [_notice(entry) for entry in entries] for group, entries in groups.items()}


def _notice(entry: dict[str, str]) -> Notice:
    terms = (LICENCES / entry["text"]).read_text("utf-8") if "text" in entry else ""
    text = f"{entry.get('copyright', '')}\n\n{terms}".strip("\n")
    return Notice(entry["name"], entry["role"], entry["licence"], entry.get("source", ""), text)
