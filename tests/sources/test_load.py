import re

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from kadaru.engine.errors import KadaruError
from kadaru.sources.csv_file import write_csv
from kadaru.sources.load import load_signs
from tests.sources.samples import SAMPLES


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("hitite", "did you mean 'hittite'?"),
        ("gone.dat", "gone.dat: no such file or folder"),
        ("empty", "empty: holds no sign files"),
        ("empty/a.pdf", "expected a folder of sign files, or a .toml, .csv, .tsv, .xlsx, .ods"),
    ],
)
def test_a_source_that_is_none_is_refused(write, errors, source, message):
    write("empty/a.pdf", "")
    (error,) = errors(source)
    assert message in error


def test_the_errors_of_all_sources_come_in_one_run(write, errors):
    found = errors(write("a.dat", "1"), "gone.csv", write("b.csv", "id,name,code\n1,A,x"))
    assert [error.split(": ")[0] for error in found] == ["a.dat:1", "gone.csv", "b.csv:2"]


def test_a_flood_of_errors_is_counted_and_cut(read):
    with pytest.raises(KadaruError, match=r"^300 problems \(the first 200 are shown\)") as caught:
        read("a.csv", "id,name,code\n" + "1,A,\n" * 300)
    assert str(caught.value).count("\n") == 200


PIECES = [
    *"\n\t \"'[]{}()=,;:.|#<>\\*0x\r\0é\u0301",
    *('"""', "'''", "[[", "\n\t", "\n\t\t", "\n[forms]\n", "\n[[forms]]\n", "\\u0000", "1e999"),
    *("FORM", "id", "reading:", "number:", "list:credits", "unicode", "U+110000", "true"),
]
edits = st.lists(
    st.tuples(st.integers(0, 999), st.integers(0, 12), st.sampled_from(PIECES)),
    min_size=1,
    max_size=4,
)
fuzzing = settings(max_examples=200, suppress_health_check=list(HealthCheck))


def assert_read_or_refused(read, name, content):
    """What is read must be whole enough to be exported; what is refused must name the file."""
    try:
        sign_list = read(name, content)
    except KadaruError as error:
        assert re.search(rf"^{name}(:\d+)?: ", str(error), re.M)
    else:
        assert read("back.csv", write_csv(sign_list)) == sign_list


@pytest.mark.parametrize("name", SAMPLES)
@fuzzing
@given(edits)
def test_a_damaged_file_is_read_or_refused(read, name, edits):
    text = SAMPLES[name]
    for place, length, piece in edits:
        start = place % len(text)
        text = text[:start] + piece + text[start + length :]
    assert_read_or_refused(read, name, text)


@pytest.mark.parametrize("name", SAMPLES)
@settings(fuzzing, max_examples=50)
@given(st.binary())
def test_any_bytes_are_read_or_refused(read, name, content):
    assert_read_or_refused(read, name, content)


def test_a_source_named_twice_is_read_once(write):
    assert load_signs(["ugaritic", "ugaritic"]) == load_signs(["ugaritic"])
