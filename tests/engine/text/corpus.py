"""Ways to look at a typeset text, and the measures on published ones that tests and bench share."""

import csv
import re

from kadaru.engine.text.typeset import typeset

RAISED = dict(zip("ABDEGHIJKLMNOPRTUVWdmf", "ᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁⱽᵂᵈᵐᶠ", strict=True))


def pieces(tablet):
    return [piece for line in tablet.lines for word in line.words for piece in word.pieces]


def spelled(tablet):
    """A text as its signs' names; other pieces stand as their kind, and marks as themselves."""
    return " ".join(p.text if p.kind in ("sign", "mark") else p.kind for p in pieces(tablet))


def causes(tablet):
    return [warning.cause for warning in tablet.warnings]


def flattened(text):
    return re.sub("[{}]", "", text)


def partly_raised(text):
    return re.sub("{(.*?)}", lambda found: "".join(RAISED.get(c, c) for c in found[1]), text)


def saved_as_ansi(text):
    return re.sub("[⌈⌉]", "", text).encode("cp1252", "replace").decode("cp1252")


def set_whole(text, index):
    """For each line, whether it has no unknown sign."""
    return [not line["unknown"] for line in typeset(text, index).to_json()["lines"]]


def survives(text, change, index):
    """For each line of a changed text: whether its signs are the same, and if it is reported."""
    before, after = typeset(text, index), typeset(change(text), index)
    reported = {problem.line for problem in after.unknown + after.warnings}
    lines = zip(before.to_json()["lines"], after.to_json()["lines"], strict=True)
    return [(a == b, number in reported) for number, (a, b) in enumerate(lines, 1)]


def agrees_with_key(xml, index):
    """For each line of TLHdig, whether the characters of our signs spell its `cu` attribute."""
    ways = {
        sign.id: "|".join(filter(None, [sign.unicode, *map(re.escape, sign.aliases)])) or "$^"
        for sign in index.signs
    }
    keys = (re.sub("[▒?°|]", "", key) for key in re.findall(r'<lb [^>]*cu="([^"]*)"', xml))
    return [
        re.fullmatch("".join(f"(?:{ways[sign]})" for sign in line["signs"]), key) is not None
        for line, key in zip(typeset(xml, index).to_json()["lines"], keys, strict=True)
    ]


def _rows(table):
    return list(csv.DictReader(table.splitlines(), delimiter="\t", quoting=csv.QUOTE_NONE))


def as_its_unicode(table, index):
    """For each reading of a table, whether the table's Unicode for it gives the same signs."""
    return [
        typeset(row["reading"], index).to_json() == typeset(row["cuneiform"], index).to_json()
        for row in _rows(table)
        if row["cuneiform"]
    ]


def share_known(table, index):
    """Of all the signs that a table of readings counts."""
    rows = _rows(table)
    known = (row for row in rows if not typeset(row["reading"], index).unknown)
    return sum(int(row["count"]) for row in known) / sum(int(row["count"]) for row in rows)
