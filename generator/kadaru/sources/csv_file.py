"""CSV, one row a form: read as spreadsheets save it, and written so that it reads back the same."""

from __future__ import annotations

import csv
import io
from pathlib import Path

from ..engine.signs import Sign, SignList
from . import csv_cells as cells
from . import csv_columns as columns
from .amend import Source
from .csv_columns import NUMBER
from .csv_counts import COLUMNS as COUNTS
from .csv_counts import count_cells
from .csv_rows import read_rows
from .csv_signs import read_tables
from .intake import Intake
from .textfile import read_data


def read_csv(path: Path, intake: Intake) -> Source:
    text = read_data(path, intake.report.warn)
    return read_tables([read_rows(text, path, may_amend=bool(intake.earlier_ids))], intake)


def write_csv(sign_list: SignList) -> str:
    """The whole list, with a byte-order mark so that Excel takes it as UTF-8."""
    schemes = dict.fromkeys(name for sign in sign_list.signs for name, _ in sign.numbers)
    headings = columns.kind_headings(sign_list.kinds)
    header = [*columns.REQUIRED, "tags", "source", *(NUMBER + name for name in schemes), "unicode"]
    header += [*headings.values(), "aliases", "makeup", "compounds", "notes", *columns.OF_LIST]
    counts = [count_cells(sign) for sign in sign_list.signs]
    header += [column for column in COUNTS if any(row[column] for row in counts)]
    out = io.StringIO()
    writer = csv.writer(out, quoting=csv.QUOTE_ALL)
    writer.writerow(map(cells.defuse, header))
    row = columns.list_cells(sign_list)
    for sign, of_sign in zip(sign_list.signs, counts, strict=True):
        row |= _sign_cells(sign, headings) | of_sign
        for form in sign.forms:
            row |= {"id": sign.id, "name": sign.name, "code": form.code, "source": form.source}
            row["tags"] = cells.write_list(form.tags, ";, ")
            writer.writerow([cells.defuse(row[c]) if row.get(c) else "" for c in header])
            row = {}
    return "\ufeff" + out.getvalue()


def _sign_cells(sign: Sign, headings: dict[str, str]) -> dict[str, str]:
    row = {NUMBER + name: number for name, number in sign.numbers}
    for kind, heading in headings.items():
        row[heading] = "; ".join(
            cells.write_entry(cells.escape(reading.value, ";="), reading.meanings)
            for reading in sign.readings
            if reading.kind == kind
        )
    heads = (
        ": ".join(cells.escape(part, ";=:") for part in (c.name, c.spelling) if part)
        for c in sign.compounds
    )
    meanings = (compound.meanings for compound in sign.compounds)
    return row | {
        "unicode": sign.code_points,
        "aliases": cells.write_list(sign.aliases),
        "makeup": cells.write_list(sign.makeup),
        "compounds": "; ".join(map(cells.write_entry, heads, meanings)),
        "notes": cells.write_list(sign.notes),
    }
