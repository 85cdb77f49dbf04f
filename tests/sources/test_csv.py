import csv
import io
import re

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from kadaru.engine.signs import (
    STANDARD_KINDS,
    Compound,
    Credit,
    Form,
    Kind,
    Reading,
    Sign,
    SignList,
)
from kadaru.sources.csv_file import write_csv
from kadaru.sources.load import load_signs
from kadaru.sources.report import Report
from tests.sources.samples import CSV, SIGN
from tests.support import shared

HEADER, *BODY = csv.reader(io.StringIO(CSV))


def saved(rows, **dialect):
    out = io.StringIO()
    csv.writer(out, **dialect).writerows(rows)
    return out.getvalue()


SPREADSHEETS = {
    "semicolons": saved([HEADER, *BODY], delimiter=";"),
    "tabs": saved([HEADER, *BODY], delimiter="\t"),
    "Excel's sep line": "sep=;\n" + saved([HEADER, *BODY], delimiter=";"),
    "all quoted": saved([HEADER, *BODY], quoting=csv.QUOTE_ALL),
    "a title": 'My "list, of signs\n,,,\n' + CSV,
    "empty rows": saved([HEADER, [""] * 10, BODY[0], [], BODY[1], [""] * 10]),
    "header case and spaces": saved([[f" {cell.upper()} " for cell in HEADER], *BODY]),
    "the header again": saved([HEADER, BODY[0], HEADER, BODY[1]]),
    "columns reordered": saved([row[::-1] for row in (HEADER, *BODY)]),
    "empty columns": saved([["", *row, ""] for row in (HEADER, *BODY)]),
    "short rows": CSV.replace(",,,,,,,", ""),
    "the name once": CSV.replace("302,ANŠE,[", "302,,["),
    "full-width digits": CSV.replace("\n302,", "\n３０２,"),
    "whole numbers with a point": CSV.replace("\n302,", "\n302.0,"),
}


@pytest.mark.parametrize("way", SPREADSHEETS)
def test_a_table_reads_the_same_however_it_was_laid_out(read, way):
    report = Report()
    assert read("a.csv", SPREADSHEETS[way], report).signs == (SIGN,)
    assert report.warnings == []


def test_ids_with_real_decimals_stay_as_they_are(read):
    assert [s.id for s in read("a.csv", "id,name,code\n1.0,A,h\n1.1,B,v").signs] == ["1.0", "1.1"]


def test_numbers_characters_and_kinds_of_a_lists_own(read):
    text = "id,name,code,MZL,number:Labat,unicode,reading:Luwian\n1,A,h,839,579,U+12000 𒀁,a\n"
    sign_list = read("a.csv", text)
    assert sign_list.signs[0].numbers == (("Labat", "579"), ("MZL", "839"))
    assert sign_list.signs[0].unicode == "𒀀𒀁"
    assert sign_list.kinds == (Kind("Luwian", "Luwian", "syllable"),)


def test_counts_and_doubts_have_columns_of_their_own(read):
    header = "id,name,code,hittite,logogram,frequency,frequencies,doubtful\n"
    (sign,) = read("a.csv", header + '1,A,h,a; e; i?,a,"1,200",hittite: a = 9; e = 2,e').signs
    assert sign.frequency == 1200
    assert sign.readings == (
        Reading("hittite", "a", (), 9),
        Reading("hittite", "e", (), 2, doubtful=True),
        Reading("hittite", "i?"),
        Reading("logogram", "a"),
    )


def test_a_count_that_is_none_is_passed_over_with_a_warning(read):
    report = Report()
    read("a.csv", "id,name,code,frequency,doubtful\n1,A,h,high,e", report)
    assert report.warnings == [
        "a.csv:2: passed over 'e' in doubtful: the sign has no such reading",
        "a.csv:2: passed over the frequency 'high', which is no whole number",
    ]


def test_a_cell_may_span_lines(read):
    text = 'id,name,code,notes\n1,A,h,"One\n""Two"" here" \n'
    assert read("a.csv", text).signs[0].notes == ("One", '"Two" here')


def test_an_escaped_space_at_the_edge_of_an_entry_is_trimmed_too(read):
    assert read("a.csv", "id,name,code,notes\n1,A,h,\\ a;\\ ;b").signs[0].notes == ("a", "b")


def test_what_is_passed_over_is_named(read):
    report = Report()
    read("a.csv", "id,name,code,logogramm,\n1,A,h,A,stray\n", report)
    assert report.warnings == [
        "a.csv:1: passed over the unknown column 'logogramm'; did you mean 'logogram'?",
        "a.csv:2: passed over a cell whose column has no heading",
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "a.csv:1: expected a header row"),
        ("Title\nid;name;kode\n", "a.csv:2: expected a header row"),
        ("id,name,code\n", "a.csv: holds no signs"),
        ("id,name,code\n1.23E+03,A,h", "a.csv:2: id 1.23E+03 may be rounded"),
        ("id,name,code,Code\n1,A,h,h", "a.csv:1: the column 'Code' appears twice"),
        ("id,name,code,reading:x:logo\n1,A,h,a", "a.csv:1: unknown role 'logo'"),
        ('id,name,code,notes\n1,A,h,"open\n2,B,v,\n', "a.csv:2: a quote is opened"),
        ('id,name,code,notes\n1,A,h,"open\n2,B,v,"shut"\n', "a.csv:2: a quote is opened"),
        (f"id,name,code\n1,A,{'h' * 200_000}", "at most 1,000 characters"),
    ],
    ids=lambda value: value[:30],
)
def test_a_table_that_cannot_be_read_is_refused_with_the_cause(write, errors, text, message):
    assert message in errors(write("a.csv", text))[0]


def test_all_errors_come_in_one_run_with_their_lines(write, errors):
    rows = ['1,A,h,,"a\nb"', "1,B,v", ",C,h", "4,D,", "5,E,[h,v],,", "6,F,h,U+ZZ", "7,G,h,,= x"]
    assert sorted(
        errors(write("a.csv", "\n".join(["id,name,code,unicode,hittite", *rows, "8,H,h,,,x"])))
    ) == [
        "a.csv:10: more cells than the header has; quote a cell with a separator",
        "a.csv:4: duplicate id '1': name is 'B' here but 'A' at a.csv:2",
        "a.csv:5: the id is empty; every row needs its sign's id",
        "a.csv:6: the code is missing",
        "a.csv:7: 'v]' is no character or code point such as U+1202D",
        "a.csv:7: bad code at character 3: expected ] to close the [ at character 1, but the code "
        "ends here",
        "a.csv:8: 'U+ZZ' is no character or code point such as U+1202D",
        "a.csv:9: an entry of reading:hittite has nothing before its =",
    ]


def assert_no_formula(text):
    for delimiter in ",;\t":
        for row in csv.reader(io.StringIO(text.lstrip("\ufeff")), delimiter=delimiter):
            assert not [cell for cell in row if re.match(r"[=+\-@]", cell)]


@pytest.mark.parametrize(
    "names", ["hittite", "ugaritic", "hzl.dat", "huehnergard.dat", "uga.dat", "hittite hzl.dat"]
)
def test_a_real_list_reads_back_the_same_with_its_title_and_credits(read, names):
    sign_list = load_signs([shared(f"stelzer/{n}") if "." in n else n for n in names.split()])
    text = write_csv(sign_list)
    assert read("a.csv", text) == sign_list
    assert_no_formula(text)


@pytest.mark.parametrize("name", ["=1+1", "+A", "-wa", "@A", "'=A", "A;=1+1", "A\n=1", "A\t=1"])
def test_a_cell_that_looks_like_a_formula_is_defused_and_restored(read, name):
    sign = Sign(name, name, (Form("h", (name,), name),), aliases=(name,), notes=(name,))
    text = write_csv(SignList((sign,), title=name))
    assert_no_formula(text)
    assert read("a.csv", text).signs == (sign,)


def test_standard_kinds_keep_an_order_of_the_lists_own(read):
    readings = (Reading("logogram", "A"), Reading("hittite", "a"))
    kinds = (STANDARD_KINDS[5], STANDARD_KINDS[0])
    sign_list = SignList((Sign("1", "A", (Form("h"),), readings),), kinds=kinds)
    assert read("a.csv", write_csv(sign_list)) == sign_list


words = st.text("aŠ=+-@;|:,'\"\\ \n\t*", min_size=1, max_size=6).map(str.strip).filter(bool)
counts = st.sampled_from([0, 7, 123456])
several = st.lists(words, max_size=2, unique=True).map(tuple)


@st.composite
def awkward_lists(draw):
    kind = Kind(draw(words), draw(words), "other")
    sign = Sign(
        id=draw(words),
        name=draw(words),
        forms=(Form("h'\"", draw(several), draw(words)), Form("v")),
        readings=tuple(
            Reading(kind.id, value, draw(several), draw(counts), draw(st.booleans()))
            for value in draw(st.lists(words | st.just("a"), min_size=1, max_size=3))
        ),
        frequency=draw(counts),
        aliases=draw(several),
        numbers=(("MZL", draw(words)),),
        makeup=draw(several),
        compounds=(Compound(draw(words), draw(several), draw(words | st.just(""))),),
        notes=draw(several),
    )
    credit = Credit(draw(words), draw(words), draw(several), draw(words | st.just("")))
    return SignList((sign,), draw(words), draw(words), (kind,), (credit, credit))


@settings(suppress_health_check=list(HealthCheck))
@given(awkward_lists())
def test_any_list_reads_back_the_same(read, sign_list):
    text = write_csv(sign_list)
    assert read("a.csv", text) == sign_list
    assert_no_formula(text)
