import json
import struct
import unicodedata
from pathlib import Path

import pytest
from pypdf import PdfReader

from kadaru.publish import images

SIGNS = "id,name,code\n11,nu,(hd)\n158,šá,[hv]\n"


@pytest.fixture
def typeset(kadaru):
    """With a list of two signs, which loads at once."""
    Path("signs.csv").write_text(SIGNS, "utf-8")
    return lambda *words, stdin=None: kadaru("typeset", *words, "--signs", "signs.csv", stdin=stdin)


def test_json_from_standard_input(kadaru):
    result = kadaru("typeset", "-", "--json", stdin="nu NINDA-an\n")
    assert result.exit_code == 0
    assert json.loads(result.stdout) == {"lines": [{"signs": ["11", "369", "8"], "unknown": []}]}


@pytest.mark.parametrize(
    "data",
    [
        "nu\r\nšá\r\n".encode("utf-8-sig"),
        "nu\r\nšá".encode("utf-16"),
        "nu\ršá".encode("cp1252"),
        unicodedata.normalize("NFD", "\n nu\xa0\nšá\n\n").encode(),
    ],
)
def test_files_as_people_save_them(typeset, data):
    Path("a.txt").write_bytes(data)
    lines = json.loads(typeset("a.txt", "--json").stdout)["lines"]
    assert [line["signs"] for line in lines] == [["11"], ["158"]]


def test_an_unknown_sign_is_reported_and_the_rest_is_set(typeset):
    Path("a.txt").write_text("nu\nnu-nuu")
    result = typeset("a.txt", "-o", "a.svg")
    assert result.exit_code == 1
    assert "a.txt:2:4: unknown sign 'nuu'; nearest: nu" in result.stderr
    assert Path("a.svg").read_text("utf-8").count('class="unknown"') == 1
    result = typeset("a.txt", "--json")
    assert result.exit_code == 1
    assert json.loads(result.stdout)["lines"][1] == {"signs": ["11"], "unknown": ["nuu"]}


def test_a_long_text_breaks_into_pages(typeset):
    text = "$ #panic() <b>\n" + "nu-šá\n" * 40
    options = ("--transliteration", "--paper", "letter", "--landscape")
    assert typeset("-", "-o", "a.pdf", *options, stdin=text).exit_code == 0
    pages = PdfReader("a.pdf").pages
    assert len(pages) > 2
    assert list(pages[0].mediabox) == pytest.approx([0, 0, 792, 612])
    words = "".join(page.extract_text() for page in pages)
    assert "#panic() <b>" in words
    assert words.count("šá") == 40


def test_each_option_changes_the_drawing(typeset):
    choices = [
        *("", "--align right", "--align center", "--align justify", "--width 3", "--numbered"),
        *("--transliteration", "--spacing 2", "--leading 2", "--style ink", "--colour red"),
        *("--weight 2", "--size 20"),
    ]
    drawings = set()
    for options in choices:
        typeset("-", "-o", "a.svg", *options.split(), stdin="1 nu nu-šá nu\nnu nu šá nu")
        drawings.add(Path("a.svg").read_bytes())
    assert len(drawings) == len(choices)


def test_the_settings_give_the_look(typeset):
    Path("site.toml").write_text('format = 1\n[drawing]\ncolour = "navy"\n')
    typeset("-", "-o", "a.svg", stdin="nu")
    assert 'fill="navy"' in Path("a.svg").read_text()


def test_a_png_shrinks_to_fit_unless_a_size_was_given(typeset, monkeypatch):
    monkeypatch.setattr(images, "MAX_SIDE", 500)
    result = typeset("-", "-o", "a.png", stdin="nu " * 9)
    assert (result.exit_code, "so that the text fits" in result.stderr) == (0, True)
    assert 450 < struct.unpack(">I", Path("a.png").read_bytes()[16:20])[0] <= 500
    assert "too large" in typeset("-", "-o", "a.png", "--size", 96, stdin="nu " * 9).stderr


@pytest.mark.parametrize(
    ("arguments", "text", "status", "message"),
    [
        ("-", "nu", 2, "either -o FILE or --json"),
        ("- --json -o a.svg", "nu", 2, "either -o FILE or --json"),
        ("- -o a.svg --width 1", "nu", 2, "width must be from 3 to 200"),
        ("none.txt -o a.svg", "", 1, "none.txt: cannot be read"),
        (". -o a.svg", "", 1, "cannot be read"),
        ("- -o a.svg", "\n# only a comment", 1, "holds no text"),
        ("- -o a.svg", "{\\rtf1 nu}", 1, "RTF"),
        ("- -o a.svg", "<AOxml><lb/><w>nu", 1, "<stdin>: line 1: the XML ends before"),
        pytest.param("- -o a.svg", "𒉡" * 20_001, 1, "at most 20,000 signs", id="signs"),
        pytest.param("- -o a.svg", " " * 4_100_000, 1, "at most 20,000 signs", id="bytes"),
    ],
)
def test_bad_input_writes_nothing(typeset, arguments, text, status, message):
    result = typeset(*arguments.split(), stdin=text)
    assert (result.exit_code, Path("a.svg").exists()) == (status, False)
    assert message in result.stderr


def test_the_text_is_never_overwritten(typeset):
    Path("a.svg").write_text("nu")
    assert typeset("a.svg", "-o", "a.svg").exit_code == 1
    assert Path("a.svg").read_text() == "nu"


def test_xml_is_read_whatever_the_file_is_called(typeset):
    xml = '<AOxml>\n<lb lnr="1"/><w>nu</w>\n<lb lnr="2"/>\n<lb/><w>šá/nu</w></AOxml>'
    Path("a.txt").write_text(xml, "utf-16")
    result = typeset("a.txt", "--json")
    assert [line["signs"] for line in json.loads(result.stdout)["lines"]] == [["11"], [], ["158"]]
    assert (result.exit_code, "a.txt:4:9: 'šá/nu' leaves the sign" in result.stderr) == (0, True)
