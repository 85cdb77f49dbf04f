import csv
import datetime
import io

import openpyxl
import pytest
from odf import opendocument, table, text

from kadaru.sources.load import load_signs
from kadaru.sources.report import Report
from tests.sources.samples import CSV, SIGN

HEADER = ["id", "name", "code"]


def xlsx(sheets, change=lambda book: None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    change(book)
    book.save(data := io.BytesIO())
    return data.getvalue()


def ods(sheets):
    book = opendocument.OpenDocumentSpreadsheet()
    for name, rows in sheets.items():
        book.spreadsheet.addElement(sheet := table.Table(name=name))
        for row in rows:
            sheet.addElement(line := table.TableRow())
            for value in row:
                if isinstance(value, int):
                    cell = table.TableCell(valuetype="float", value=value)
                elif isinstance(value, datetime.date):
                    cell = table.TableCell(valuetype="date", datevalue=value.isoformat())
                else:
                    cell = table.TableCell(valuetype="string")
                cell.addElement(text.P(text=str(value)))
                line.addElement(cell)
    book.write(data := io.BytesIO())
    return data.getvalue()


formats = pytest.mark.parametrize(("name", "save"), [("a.xlsx", xlsx), ("a.ods", ods)])


@formats
def test_a_workbook_reads_as_its_csv_does(read, name, save):
    rows = [[int(c) if c.isdigit() else c for c in row] for row in csv.reader(io.StringIO(CSV))]
    assert read(name, save({"Signs": [["My list"], [""], *rows]})).signs == (SIGN,)


@formats
def test_each_sheet_is_read_or_named(read, name, save):
    sheets = {"A": [HEADER, [1, "A", "h"]], "To do": [["Ask"]], "B": [HEADER, [2, "B", "v"]]}
    report = Report()
    assert [sign.name for sign in read(name, save(sheets), report).signs] == ["A", "B"]
    assert report.warnings == [f"{name}: passed over the sheet 'To do', which has no header row"]


@formats
def test_dates_and_error_values_are_named_with_their_rows(read, name, save):
    rows = [[*HEADER, "mzl", "hittite"], [1, "A", "h", datetime.date(2026, 2, 1), "#NAME?"]]
    report = Report()
    assert read(name, save({"A": rows}), report).signs[0].readings == ()
    date, error = report.warnings
    assert date.startswith(f"{name}:2: number:MZL '2026-02-01' looks like a spreadsheet's date")
    assert error.startswith(f"{name}:2: passed over #NAME?")


@formats
def test_a_mistake_names_its_sheet_and_row(write, errors, name, save):
    sheets = {"A": [HEADER, [1, "A", "h"]], "B": [HEADER, [""], [2, "B", "[h"]]}
    assert errors(write(name, save(sheets)))[0].startswith(f"{name}[B]:3: bad code")


def test_a_merged_id_holds_for_all_its_rows(read):
    rows = [HEADER, [1, "A", "h"], [None, None, "v"]]
    data = xlsx({"A": rows}, lambda book: book["A"].merge_cells("A2:A3"))
    assert [form.code for form in read("a.xlsx", data).signs[0].forms] == ["h", "v"]


def test_a_workbook_without_codes_amends(write):
    sources = ["ugaritic", write("a.xlsx", xlsx({"A": [["id", "notes"], [1, "Week 1."]]}))]
    assert load_signs(sources).signs[0].notes[-1] == "Week 1."


def test_a_stray_cell_far_away_is_refused_before_it_fills_the_memory(write, errors):
    data = xlsx({"A": [HEADER]}, lambda book: book["A"].cell(1_000_000, 16_000, "x"))
    assert "may span at most" in errors(write("a.xlsx", data))[0]


@formats
@pytest.mark.parametrize("keep", [0, 300, -30])
def test_a_workbook_that_is_cut_short_is_refused(write, errors, name, save, keep):
    (error,) = errors(write(name, save({"A": [HEADER]})[:keep]))
    assert error.startswith(f"{name}: cannot be read as a workbook")
