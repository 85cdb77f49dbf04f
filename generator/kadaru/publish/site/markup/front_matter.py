"""The settings that other site generators keep at the top of a page, in YAML or TOML."""

from __future__ import annotations

import re
import tomllib
from contextlib import suppress
from typing import Any

import yaml

_BLOCK = re.compile(r"\s*?^(---|\+\+\+) *\n(.*?)^(?:\1|\.\.\.) *$", re.DOTALL | re.MULTILINE)
_ENTRY = re.compile(r"""^([\w-]+) *(?::(?= |$)|=) *["']?(.*?)["']? *$""", re.MULTILINE)
_REMARKS = re.compile(r"(?:\s*#.*\n)*\s*")


def split_front_matter(text: str) -> tuple[dict[str, str], str]:
    """Its plain values, and the page with empty lines in its place, which keeps their numbers."""
    block = _BLOCK.match(text)
    values = _values(*block.groups()) if block else None
    if not block or values is None:
        return {}, text
    plain = {str(k).lower(): str(v) for k, v in values.items() if not isinstance(v, list | dict)}
    return plain, "\n" * block[0].count("\n") + text[block.end() :]


def _values(fence: str, inside: str) -> dict[Any, Any] | None:
    """None if this is ordinary text between two rules."""
    with suppress(yaml.YAMLError, ValueError, RecursionError):
        # BaseLoader leaves every value as text, so that the title `No` is not `False`.
        found = tomllib.loads(inside) if fence == "+++" else yaml.load(inside, yaml.BaseLoader)
        if isinstance(found, dict) and (not found or any(" " not in key for key in found)):
            return found
    # `title: Week 1: signs` is no YAML, but it is clear enough.
    remarks = _REMARKS.match(inside)
    if not inside.strip() or (remarks and _ENTRY.match(inside, remarks.end())):
        return dict(_ENTRY.findall(inside))
    return None
