import pytest

from kadaru.engine.signs import Credit, Form, Kind
from kadaru.sources.load import load_signs
from kadaru.sources.report import Report

FORM = 'forms = [{ code = "h" }]\n'


def test_a_folder_is_read_in_the_order_of_its_ids(write):
    for name, sign_id in zip("abcde", ("10", "WORD", "9B", "9", "100"), strict=True):
        write(f"signs/{name}.toml", f'id = "{sign_id}"\n{FORM}')
    assert [sign.id for sign in load_signs(["signs"]).signs] == ["9", "9B", "10", "100", "WORD"]


@pytest.mark.parametrize("source", ["signs", "signs/list.toml", "signs/a.toml"])
def test_list_toml_names_the_list_its_kinds_and_its_credits(write, source):
    write(
        "signs/list.toml",
        'title = "T"\nnumbering = "N"\nkinds = [{ id = "luwian" }]\n'
        '[[credits]]\ntitle = "A"\nsummary = "B"\ntext = "C"',
    )
    write("signs/a.toml", f'id = 1\nreadings = [{{ kind = "Luwian", value = "a" }}]\n{FORM}')
    found = load_signs([source])
    assert (found.title, found.label(found.signs[0])) == ("T", "N 1")
    assert found.kinds == (Kind("luwian", "Luwian", "syllable"),)
    assert found.credits == (Credit("A", "B", ("C",)),)


def test_short_ways_of_writing_a_sign(read):
    text = 'id = 7\nunicode = ["U+12000", "𒀁"]\nnumbers.MZL = 12\nnotes = "S\\u030C"\n'
    (sign,) = read("a.toml", text + '[forms]\ncode = "h"\ntags = "Old"').signs
    assert (sign.id, sign.name, sign.unicode, sign.notes) == ("7", "7", "𒀀𒀁", ("Š",))
    assert (sign.numbers, sign.forms) == ((("MZL", "12"),), (Form("h", ("old",)),))


def test_other_files_in_the_folder_are_no_signs(write):
    for name in ("site.toml", "._a.toml", "a.toml~", "README.md", "b.toml.txt"):
        write(f"signs/{name}", "title = 'x'")
    write("signs/a.TOML", f"id = 1\n{FORM}")
    report = Report()
    assert len(load_signs(["signs"], report).signs) == 1
    assert [warning.split(": ")[0][6:] for warning in report.warnings] == ["b.toml.txt"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('nmae = "A"', "3: unknown key 'nmae'; did you mean 'name'?"),
        ("name = [1]", "3: name must be text in quotes, not a list in [ ]"),
        ("name = true", "3: name must be text in quotes, not true"),
        ("name = 0x" + "f" * 5000, "3: name must be text in quotes, not so large a number"),
        ("name" + ".a" * 20 + " = 1", "3: name must be text in quotes, not a table"),
        ('name = "\\u0000"', "3: name holds the control character U+0000"),
        ('notes = [\n"a",\n1.5]', "5: each of notes must be text in quotes, not 1.5"),
        ('readings = ["a"]', "3: each of readings must be a table, not the text 'a'"),
        ('readings = [\n{ kind = "hittite" }]', "4: value is missing"),
        ('readings = [{ kind = "hitite", value = "a" }]', "did you mean 'hittite'?"),
        ('unicode = "U+D800"', "3: 'U+D800' is no character"),
        ('[[compounds]]\nspelling = "A"\nnotes = "B"', "5: notes belongs at the top of the file"),
        ('[numbers]\nMZL = 1\nname = "A"', "5: name belongs at the top of the file"),
        ("format = 2\nnew = 1", "3: this is format 2, but this kadaru reads format 1; upgrade"),
        ("name = “A”", "3: not valid TOML: Invalid value; TOML needs straight quotes"),
        ("name = ANŠE", "3: not valid TOML: Invalid value; text needs quotes"),
        ('code = "[h"v]"', "put a code between ''' and '''"),
        ("name = " + "[" * 2000, "3: not valid TOML: nested too deeply"),
    ],
    ids=lambda value: value[:30],
)
def test_a_mistake_is_reported_once_with_its_line(write, errors, text, message):
    (error,) = errors(write("a.toml", f"id = 1\n{FORM}{text}"))
    assert error.startswith("a.toml:")
    assert message in error


def test_a_key_of_very_many_parts_is_refused_with_its_line(write, errors):
    """Later patch releases of `tomllib` refuse the key; earlier ones read it as a table."""
    (error,) = errors(write("a.toml", f"id = 1\n{FORM}name{'.a' * 1100} = 1"))
    assert error.startswith(("a.toml:3: not valid TOML", "a.toml:3: name must be text in quotes"))


def test_all_errors_of_all_files_come_in_one_run(write, errors):
    write("s/a.toml", 'id = 1\n[[forms]]\ncode = "h"\n[[forms]]\n# code = "v"\n[[forms]]\ncode = 5')
    write("s/b.toml", f"{FORM}\nid = 1")
    write("s/c.toml", "id = ")
    write("s/d.toml", "")
    write("s/list.toml", 'kinds = [\n{ id = "a" },\n{ id = "a" }]')
    places = [error.split(": ")[0][2:] for error in errors("s")]
    assert places == [
        *("list.toml:3", "a.toml:4", "a.toml:7", "b.toml:3", "c.toml:1", "d.toml:1", "d.toml:1")
    ]


def test_a_broken_list_toml_does_not_make_its_kinds_unknown(write, errors):
    write("s/list.toml", "kinds = [")
    write("s/a.toml", f'id = 1\nreadings = [{{ kind = "luwian", value = "a" }}]\n{FORM}')
    (error,) = errors("s")
    assert "list.toml:1: not valid TOML" in error
