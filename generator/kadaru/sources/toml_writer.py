"""A sign -> the text of a sign file, laid out as one would write it by hand."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator

from ..engine.signs import Compound, Form, Reading, Sign

_BARE_KEY = re.compile(r"[A-Za-z0-9_-]+")


def sign_lines(sign: Sign) -> Iterator[str]:
    """All but `format`. Empty lists are written too, to show where things go."""
    yield f"id = {_value(sign.id)}"
    yield f"name = {_value(sign.name)}"
    yield f"aliases = {_value(sign.aliases)}"
    if sign.numbers:
        numbers = (f"{_key(scheme)} = {_value(number)}" for scheme, number in sign.numbers)
        yield f"numbers = {{ {', '.join(numbers)} }}"
    single = {"unicode": sign.code_points, "makeup": sign.makeup, "frequency": sign.frequency}
    yield from (f"{key} = {_value(value)}" for key, value in single.items() if value)
    yield from _array("readings", [_inline(reading) for reading in sign.readings])
    yield from _array("compounds", [_inline(compound) for compound in sign.compounds])
    yield from _array("notes", [_value(note) for note in sign.notes])
    for form in sign.forms:
        yield from ("", "[[forms]]", *_entries(form))


def _array(key: str, items: list[str]) -> list[str]:
    return [f"{key} = [", *(f"  {item}," for item in items), "]"] if items else [f"{key} = []"]


def _inline(item: Reading | Compound) -> str:
    return f"{{ {', '.join(_entries(item))} }}"


def _entries(item: Form | Reading | Compound) -> Iterator[str]:
    for key, value in item._asdict().items():
        if key == "code" and "'''" not in value and "\n" not in value:
            yield f"code = '''{value}'''"  # so that whoever edits it may type ' and "
        elif value:
            yield f"{key} = {_value(value)}"


def _key(name: str) -> str:
    return name if _BARE_KEY.fullmatch(name) else _value(name)


def _value(value: object) -> str:
    """TOML writes text, numbers, truth and lists as JSON does."""
    return json.dumps(value, ensure_ascii=False)
