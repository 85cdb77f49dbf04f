"""Files as people really save them."""

import unicodedata

import pytest

from kadaru.sources.report import Report
from kadaru.sources.settings import load_settings
from tests.sources.samples import SAMPLES, SIGN

SAVED = {
    "clean": lambda text: text,
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "two marks": lambda text: "\ufeff\ufeff" + text,
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 big-endian": lambda text: ("\ufeff" + text).encode("utf-16-be"),
    "UTF-16 unmarked": lambda text: text.encode("utf-16-le"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "CR": lambda text: text.replace("\n", "\r"),
    "no last line end": str.rstrip,
    "DOS end mark": lambda text: text + "\x1a",
    "empty lines": lambda text: "\n" + text.replace("\n", "\n \n"),
    "trailing spaces": lambda text: text.replace("\n", "  \n"),
    "decomposed": lambda text: unicodedata.normalize("NFD", text),
    "no-break spaces": lambda text: text.replace(" ", "\xa0"),
    "zero-width spaces": lambda text: text.replace("Š", "\u200bŠ"),
    "curly quotes": lambda text: text.replace('h\'h""', "h'h\"").replace("h'h\"", "h’h”"),
}


@pytest.mark.parametrize("name", SAMPLES)
@pytest.mark.parametrize("way", SAVED)
def test_a_list_reads_the_same_however_it_was_saved(read, name, way):
    assert read(name, SAVED[way](SAMPLES[name])).signs == (SIGN,)


@pytest.mark.parametrize("way", SAVED)
def test_settings_read_the_same_however_they_were_saved(write, way):
    write("site.toml", SAVED[way]('title = "Šapinuwa é"\n[drawing]\nweight = 1.5\n'))
    settings = load_settings()
    assert (settings.title, settings.look.weight) == ("Šapinuwa é", 1.5)


@pytest.mark.parametrize(("page", "name"), [("1252", "ŠÀ"), ("1250", "Hrozný řš")])
def test_a_code_page_is_named_in_a_warning(read, page, name):
    report = Report()
    signs = read("a.csv", f"id,name,code\n1,{name},h".encode(f"cp{page}"), report).signs
    assert signs[0].name == name
    assert report.warnings == [
        f"a.csv:2: not UTF-8, so read as Windows-{page}, which has no ḫ or ṣ"
    ]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("id,name,code\n1,Знак,h".encode("cp1251"), "a.csv:2: byte 0xC7 is not valid UTF-8"),
        ("id,name,code\n1,Ú,h\n2,".encode() + b"\xe9,v", "a.csv:3: byte 0xE9 is not valid UTF-8"),
        ("id,name,code\n1,A,h".encode("utf-16")[:-1], "is not valid UTF-16"),
        (b"id,name,code\n1,A\0,h", "a.csv:2: holds a NUL byte"),
        (b"id,name,code\n1,\x1b[1mA,h", "a.csv:2: holds the control character U+001B"),
        (b"PK\x03\x04", "a.csv: this is an office file"),
    ],
)
def test_a_file_that_cannot_be_told_is_refused_with_the_cause(write, errors, content, message):
    assert message in errors(write("a.csv", content))[0]
