"""Stelzer's `.dat` format: sign id, section, entry and meaning, by depth of indentation."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from ..engine.names import Names
from ..engine.notation.tree import CANVAS_WIDTHS, CLOSERS
from ..engine.signs import Compound, Form, Reading, Sign, SignList
from ..engine.spelling import parts, subscripted
from .compounds import unite
from .intake import Intake
from .report import unknown
from .stelzer import REPLACEMENTS, describe
from .textfile import read_data

_READINGS = {
    "HIT": "hittite",
    "HURR": "foreign",
    "AKK": "akkadian",
    "SUM": "logogram",
    "DET": "determinative",
}
_SECTIONS = ("FORM", "NAME", "LIG", "COMP", "NOTE", *_READINGS)
_LEVELS = ("a sign id", "a section", "an entry", "a meaning")
_ITALIC = re.compile(r"<([^<>\s](?:[^<>]*[^<>\s])?)>")


@dataclass
class _Line:
    where: str
    text: str
    children: list[_Line] = field(default_factory=list)


def read_dat(path: Path, intake: Intake) -> SignList:
    text = read_data(path, intake.report.warn)
    about, source = describe(text, path)
    signs = parse_dat(text, str(path), intake, source)
    beside = path.with_name(REPLACEMENTS)
    if beside.exists():
        signs = _add_replacements(signs, beside, intake)
    return about._replace(signs=signs)


def parse_dat(text: str, name: str, intake: Intake, source: str = "") -> tuple[Sign, ...]:
    outline = list(_outline(text, name, intake))  # all forms are counted before any is parsed
    return tuple(_sign(top, intake, source) for top in outline)


def _outline(text: str, name: str, intake: Intake) -> Iterator[_Line]:
    """Each sign's lines as a tree. Spaces count by the narrowest indentation in the file."""
    step = min(map(len, re.findall(r"^ +(?=\S)", text, re.M)), default=4)
    path: list[_Line] = []
    for number, raw in enumerate(text.split("\n"), 1):
        if not raw.strip():
            continue
        indent = raw[: len(raw) - len(raw.lstrip())]
        depth, odd = divmod(len(indent.expandtabs(step)), step)
        line = _Line(f"{name}:{number}", raw.strip())
        deepest = min(len(path), len(_LEVELS) - 1)
        if odd and not indent.endswith("\t "):  # one space after the tabs is a slip
            intake.report.error(
                line.where, f"the indentation is ambiguous: not in steps of {step} spaces"
            )
        elif depth > deepest:
            intake.report.error(
                line.where, f"indented too far: expected {_LEVELS[deepest]} at most"
            )
        else:
            if depth == 2 and path[1].text.upper() == "FORM":
                intake.count_forms(line.where, 1)
            if depth:
                path[depth - 1].children.append(line)
            elif path:
                yield path[0]
            path[depth:] = [line]
    yield from path[:1]


def _sign(top: _Line, intake: Intake, source: str) -> Sign:
    entries: dict[str, list[_Line]] = {section: [] for section in _SECTIONS}
    for section in top.children:
        heading = section.text.upper()
        if heading not in entries:
            intake.report.error(section.where, unknown("section", section.text, _SECTIONS))
            continue
        entries[heading] += section.children
        if heading not in ("LIG", *_READINGS):
            for meaning in (line for entry in section.children for line in entry.children):
                intake.report.error(
                    meaning.where, f"indented too far: {heading} entries have no meanings"
                )
    names = list(dict.fromkeys(name for line in entries["NAME"] for name in line.text.split()))
    name = subscripted(names[0]) if names else top.text
    sign = Sign(
        id=intake.unused_id(top.where, top.text),
        name=name,
        forms=tuple(_form(line, intake, source) for line in entries["FORM"]),
        readings=tuple(
            _reading(kind, line, intake)
            for section, kind in _READINGS.items()
            for line in entries[section]
        ),
        aliases=tuple(alias for alias in names if alias != name),
        makeup=tuple(line.text for line in entries["COMP"]),
        compounds=tuple(Compound(_prose(e, intake), _meanings(e, intake)) for e in entries["LIG"]),
        notes=tuple(_prose(line, intake) for line in entries["NOTE"]),
    )
    return intake.sign(top.where, sign)


def _form(line: _Line, intake: Intake, source: str) -> Form:
    """A code may hold spaces, so it ends at the first space outside its brackets."""
    depth = 0
    end = len(line.text)
    start = len(line.text) - len(line.text[1:].lstrip()) if line.text[0] in CANVAS_WIDTHS else 0
    for position, char in enumerate(line.text[start:], start):
        depth += (char in CLOSERS) - (char in CLOSERS.values())
        if char == "\t" or (char.isspace() and depth <= 0):
            end = position
            break
    return intake.form(line.where, line.text[:end], line.text[end:].split(), source)


def _reading(kind: str, line: _Line, intake: Intake) -> Reading:
    """`dal?` is doubtful, and keeps its mark. In `mil/mel?` only one spelling is in doubt."""
    value = _ITALIC.sub(r"\1", line.text)
    doubtful = all(word.endswith("?") for word in re.split(r"[,/\s]+", value))
    return Reading(kind, value, _meanings(line, intake), doubtful=doubtful)


def _meanings(line: _Line, intake: Intake) -> tuple[str, ...]:
    return tuple(_prose(meaning, intake) for meaning in line.children)


def _prose(line: _Line, intake: Intake) -> str:
    escaped = line.text.replace("\\", "\\\\").replace("*", "\\*")
    return intake.prose(line.where, _ITALIC.sub(r"*\1*", escaped))


def _add_replacements(signs: tuple[Sign, ...], path: Path, intake: Intake) -> tuple[Sign, ...]:
    """Each name for a run of signs becomes a compound of the first of them.

    One file serves all the lists beside it, so a run that starts with another list's sign is
    passed over.
    """
    names = Names(SignList(signs))
    named: list[list[Compound]] = [[] for _ in signs]
    for number, line in enumerate(read_data(path, intake.report.warn).split("\n"), 1):
        words = line.split()
        if len(words) != 2 or not parts(words[1]):
            if words:
                intake.report.error(
                    f"{path}:{number}", "expected a name, then signs joined by dots"
                )
            continue
        name, spelling = map(subscripted, words)
        for position in names.exactly(parts(spelling)[0])[:1]:
            named[position].append(Compound(spelling, name=name))
    return tuple(
        sign._replace(compounds=unite(sign.compounds, more)) if more else sign
        for sign, more in zip(signs, named, strict=True)
    )
