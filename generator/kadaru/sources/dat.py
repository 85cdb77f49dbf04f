"""Stelzer's `.dat` format: sign id, section, entry and meaning, by depth of indentation."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from ..engine import prose
from ..engine.notation.tree import CANVAS_WIDTHS, CLOSERS
from ..engine.search.names import Names
from ..engine.signs import Compound, Form, Reading, Sign, SignList
from ..engine.spelling import key, parts, subscripted
from .report import Report, unknown
from .stelzer import REPLACEMENTS, describe
from .textfile import read_text

_READINGS = {
    "HIT": "hittite",
    "HURR": "foreign",
    "AKK": "akkadian",
    "SUM": "logogram",
    "DET": "determinative",
}
_SECTIONS = ("FORM", "NAME", "LIG", "COMP", "NOTE", *_READINGS)
_LEVELS = ("a sign id", "a section", "an entry", "a meaning")


@dataclass
class _Line:
    where: str
    text: str
    children: list[_Line] = field(default_factory=list)


def read_dat(path: Path, report: Report) -> SignList:
    text = read_text(path, report.warn)
    about, source = describe(text, path)
    signs = parse_dat(text, str(path), report, source)
    beside = path.with_name(REPLACEMENTS)
    if beside.exists() and not report.errors:
        signs = _add_replacements(signs, beside, report)
    return about._replace(signs=signs)


def parse_dat(text: str, name: str, report: Report, source: str = "") -> tuple[Sign, ...]:
    return tuple(_sign(line, report, source) for line in _outline(text, name, report))


def _outline(text: str, name: str, report: Report) -> Iterator[_Line]:
    """Each sign's lines as a tree. Spaces count by the narrowest indentation in the file."""
    step = min(map(len, re.findall(r"^ +(?=\S)", text.replace("\xa0", " "), re.M)), default=4)
    path: list[_Line] = []
    for number, raw in enumerate(text.split("\n"), 1):
        if not raw.strip():
            continue
        indent = raw[: len(raw) - len(raw.lstrip())]
        depth, odd = divmod(len(indent.expandtabs(step)), step)
        line = _Line(f"{name}:{number}", raw.strip())
        deepest = min(len(path), len(_LEVELS) - 1)
        if odd:
            report.error(line.where, f"the indentation is ambiguous: not in steps of {step} spaces")
        elif depth > deepest:
            report.error(line.where, f"indented too far: expected {_LEVELS[deepest]} at most")
        else:
            if depth:
                path[depth - 1].children.append(line)
            elif path:
                yield path[0]
            path[depth:] = [line]
    yield from path[:1]


def _sign(top: _Line, report: Report, source: str) -> Sign:
    entries: dict[str, list[_Line]] = {section: [] for section in _SECTIONS}
    for section in top.children:
        heading = section.text.upper()
        if heading not in entries:
            report.error(section.where, unknown("section", section.text, _SECTIONS))
            continue
        entries[heading] += section.children
        if heading not in ("LIG", *_READINGS):
            for meaning in (line for entry in section.children for line in entry.children):
                report.error(meaning.where, f"indented too far: {heading} entries have no meanings")
    names = list(dict.fromkeys(name for line in entries["NAME"] for name in line.text.split()))
    name = subscripted(names[0]) if names else top.text
    sign = Sign(
        id=report.unused_id(top.where, top.text),
        name=name,
        forms=tuple(_form(line, report, source) for line in entries["FORM"]),
        readings=tuple(
            Reading(kind, line.text, _meanings(line))
            for section, kind in _READINGS.items()
            for line in entries[section]
        ),
        aliases=tuple(alias for alias in names if alias != name),
        makeup=tuple(line.text for line in entries["COMP"]),
        compounds=tuple(Compound(_prose(line.text), _meanings(line)) for line in entries["LIG"]),
        notes=tuple(_prose(line.text) for line in entries["NOTE"]),
    )
    return report.sign(top.where, sign)


def _form(line: _Line, report: Report, source: str) -> Form:
    """A code may hold spaces, so it ends at the first space outside its brackets."""
    depth = 0
    end = len(line.text)
    for position, char in enumerate(line.text):
        depth += (char in CLOSERS) - (char in CLOSERS.values())
        outside = char.isspace() and depth <= 0
        if (outside or char == "\t") and line.text[:position].strip() not in CANVAS_WIDTHS:
            end = position
            break
    return report.form(line.where, line.text[:end], line.text[end:].split(), source)


def _meanings(line: _Line) -> tuple[str, ...]:
    return tuple(_prose(meaning.text) for meaning in line.children)


def _prose(text: str) -> str:
    escaped = re.sub(r"[*\\]", r"\\\g<0>", text)
    return re.sub(r"<([^<>\s](?:[^<>]*[^<>\s])?)>", r"*\1*", escaped)


def _add_replacements(signs: tuple[Sign, ...], path: Path, report: Report) -> tuple[Sign, ...]:
    """Each name for a run of signs becomes a compound of the first of them.

    One file serves all the lists beside it, so a run that starts with another list's sign is
    passed over.
    """
    names = Names(SignList(signs))
    compounds = [list(sign.compounds) for sign in signs]
    for number, line in enumerate(read_text(path, report.warn).split("\n"), 1):
        words = line.split()
        if len(words) != 2 or not parts(words[1]):
            if words:
                report.error(f"{path}:{number}", "expected a name, then signs joined by dots")
            continue
        name, spelling = map(subscripted, words)
        for position in names.exactly(parts(spelling)[0])[:1]:
            _name_compound(compounds[position], name, spelling)
    return tuple(s._replace(compounds=tuple(c)) for s, c in zip(signs, compounds, strict=True))


def _name_compound(compounds: list[Compound], name: str, spelling: str) -> None:
    if any(key(compound.name) == key(name) for compound in compounds):
        return
    for n, compound in enumerate(compounds):
        if not compound.name and key(prose.plain(compound.spelling)) == key(spelling):
            compounds[n] = compound._replace(name=name)
            return
    compounds.append(Compound(spelling, name=name))
