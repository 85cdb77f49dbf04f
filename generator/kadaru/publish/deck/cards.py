"""What a card shows: the sign in front, and behind it the name, readings and other forms."""

from __future__ import annotations

import html

from ...engine import prose
from ...engine.drawing.svg import DEFAULT_LOOK, Look, svg
from ...engine.frequency import readings_by_use
from ...engine.index import Index
from ...engine.kinds import SIGN_KINDS, kinds_of
from ...engine.signs import PERIOD_LABELS, Reading, Sign, SignList
from ...engine.spelling import subscripted

GRADES = (25, 50, 100, 200)  # a sign among so many commonest has the tag `commonest-25` and so on

FIELDS = ("Name", "Number", "Sign", "Readings", "Forms")
FRONT = '<div class="sign">{{Sign}}</div>'
BACK = """{{FrontSide}}
<hr id="answer">
<div class="name"><bdi>{{Name}}</bdi> <span class="faint">{{Number}}</span></div>
{{Readings}}
<div class="forms">{{Forms}}</div>"""
CSS = """.card { font: 20px/1.45 "Gentium Plus", Cambria, "Noto Serif", serif; text-align: center; }
svg { max-width: 100%; }
.sign svg { width: auto; height: 150px; margin: 16px 0; }
.name { font-size: 1.6em; }
.faint, th, figcaption { opacity: 0.7; font-size: 16px; font-weight: normal; }
table { margin: 12px auto; border-spacing: 12px 4px; }
th { text-align: right; vertical-align: baseline; }
td { text-align: start; vertical-align: baseline; }
.syllable { font-style: italic; }
figure { display: inline-block; margin: 8px 12px; vertical-align: top; }
figure svg { width: auto; height: 56px; }
"""


def fields(index: Index, position: int, look: Look) -> list[str]:
    """The HTML of each of FIELDS. Drawings take the colour of the text, for Anki's night mode."""
    sign, sign_list = index.signs[position], index.sign_list
    look = DEFAULT_LOOK._replace(style=look.style, weight=look.weight)
    drawings = [svg(index.layout(form), look) for form in index.forms_of[position]]
    captions = [", ".join(PERIOD_LABELS.get(tag, tag) for tag in form.tags) for form in sign.forms]
    figures = [
        f"<figure>{drawing}<figcaption>{_text(caption)}</figcaption></figure>"
        for drawing, caption in zip(drawings, captions, strict=True)
    ]
    label = sign_list.label(sign)
    return [
        _text(subscripted(sign.name) or label),
        _text(label) if label != sign.name else "",
        drawings[0],
        _readings(sign_list, sign),
        "".join(figures) if len(figures) > 1 else "",
    ]


def tags(sign_list: SignList, sign: Sign, rank: int) -> list[str]:
    kinds = kinds_of(sign_list, sign)
    grades = [f"commonest-{size}" for size in GRADES if sign.frequency and rank <= size]
    return grades + [kind for kind in SIGN_KINDS if kind in kinds]


def _readings(sign_list: SignList, sign: Sign) -> str:
    """A row for each kind, with the kind and the reading that are met most often first."""
    by_kind: dict[str, list[Reading]] = {}
    for reading in readings_by_use(sign):
        by_kind.setdefault(reading.kind, []).append(reading)
    rows = []
    for kind_id, readings in by_kind.items():
        kind = sign_list.kind(kind_id)
        separator = "<br>" if any(reading.meanings for reading in readings) else ", "
        values = separator.join(_reading(reading, kind.role) for reading in readings)
        rows.append(f"<tr><th>{_text(kind.label)}</th><td>{values}</td></tr>")
    return f"<table>{''.join(rows)}</table>" if rows else ""


def _reading(reading: Reading, role: str) -> str:
    doubt = "?" if reading.doubtful else ""
    value = f'<span class="{role}">{_text(subscripted(reading.value))}</span>{doubt}'
    meanings = "; ".join(map(_prose, reading.meanings))
    return f"{value} <bdi>‘{meanings}’</bdi>" if meanings else value


def _prose(text: str) -> str:
    wrappers = {prose.PLAIN: "{}", prose.ITALIC: "<i>{}</i>", prose.REFERENCE: "no.&nbsp;{}"}
    return "".join(wrappers[kind].format(_text(part)) for kind, part in prose.runs(text))


def _text(text: str) -> str:
    """Anki would take `[sound:…]` and `[latex]` for commands, and `\\(` for mathematics."""
    return html.escape(text).replace("[", "&#91;").replace("\\", "\\\u2060")
