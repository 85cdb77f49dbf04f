import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kadaru.engine.errors import NotationError
from kadaru.engine.notation.parse import parse, parse_live
from kadaru.engine.notation.tree import Adjusted, Group, Stroke, Tree, strokes, write
from kadaru.sources.load import load_signs
from tests.engine.notation.codes import scrambled_codes, valid_codes
from tests.support import shared


def test_a_code_becomes_a_tree_with_its_wedges_numbered_in_written_order():
    column = Group("{", (Stroke("0"), Stroke("h", 0, "2'")))
    row = Group("[", (Adjusted(column, "EE"), Stroke("*", 1), Adjusted(Stroke("v", 2), "T")))
    assert parse("L[{0h2'}EE*vT]") == Tree(row, 1.5)


@pytest.mark.parametrize(
    ("letter", "width"), [("", 1), *zip("NPSLWX", (1 / 3, 2 / 3, 1, 1.5, 2, 3), strict=True)]
)
def test_canvas_sizes(letter, width):
    assert parse(f"{letter}h").width == width


@pytest.mark.parametrize(
    "code",
    [*"hvduc0*|", "[]", "{}", "()", "⟦⟧", *(f"h{m}" for m in "'\"23#!?TEMRAK"), "0'\"", "[h]TEEM"],
)
def test_each_item_of_the_syntax_is_read_and_written(code):
    assert write(parse(code)) == code


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("W[ {0,[hc],h},\tv\n]", "W[{0[hc]h}v]"),
        ("[hw]", "[hc]"),
        ("[h’v”c‘“]", "[h'v\"c'\"]"),
        ("[h´v″cʼ]", "[h'v\"c']"),
        ("hE2", "h2E"),
        ("h''", "h'"),
    ],
)
def test_other_spellings_of_a_code(typed, meant):
    assert parse(typed) == parse(meant)


@pytest.mark.parametrize(
    ("code", "position", "reason"),
    [
        ("", 0, "expected a wedge"),
        ("L", 1, "expected a wedge"),
        ("[hx]", 2, "expected a wedge (h v d u c), 0, * or an opening bracket, but found 'x'"),
        ("[Hv]", 1, "wedges are written in lower case"),
        ("[h{v", 4, "expected } to close the { at character 3, but the code ends here"),
        ("[h{v]}", 4, "expected } to close the { at character 3, but found ]"),
        ("[h]]", 3, "expected the end of the code, but found an unopened ]"),
        ("]", 0, "expected a wedge"),
        ("hv", 1, "put wedges side by side in [ ]"),
        ("[hv]2", 4, "expected a wedge before the modifier 2"),
        ("['h]", 1, "expected a wedge before the modifier '"),
        ("h23", 2, "expected a wedge with one head before 3"),
        ("02", 1, "expected a wedge with one head before 2"),
        ("[Eh]", 1, "expected a wedge or a closing bracket before the adjustment E"),
        ("[hL]", 2, "a canvas size such as L comes first"),
        ("LWh", 1, "a canvas size such as W comes first"),
    ],
)
def test_an_error_points_at_the_character_and_says_what_was_expected(code, position, reason):
    with pytest.raises(NotationError) as caught:
        parse(code)
    assert caught.value.position == position
    assert reason in caught.value.reason


@pytest.mark.parametrize("padding", [0, 300])
def test_the_caret_stands_under_the_character(padding):
    with pytest.raises(NotationError) as caught:
        parse(f"[h{' ' * padding}\nx]")
    summary, excerpt, caret = str(caught.value).split("\n")
    assert summary.startswith(f"character {padding + 4}: ")
    assert excerpt[caret.index("^")] == "x"


@pytest.mark.parametrize("read", [parse, parse_live])
@pytest.mark.parametrize(
    ("most", "too_much", "limit"),
    [
        ("h" + " " * 999, "h" + " " * 1000, "1,000 characters"),
        ("[" * 32 + "h" + "]" * 32, "[" * 33 + "h" + "]" * 33, "32 levels"),
        (f"[{'h' * 200}0]", f"[{'h' * 200}*]", "200 wedges"),
        (f"[{'h2' * 100}]", f"[{'h2' * 99}h3]", "200 wedges"),
    ],
    ids=["length", "levels", "wedges", "heads"],
)
def test_a_limit_is_reached_but_not_passed(read, most, too_much, limit):
    assert write(read(most)) == most.strip()
    with pytest.raises(NotationError, match=limit):
        read(too_much)


@pytest.mark.parametrize(
    ("typed", "selection", "shown"),
    [
        ("", None, "[]"),
        ("", (0, 0), "|"),
        ("L[{hh", None, "L[{hh}]"),
        ("hv", None, "[hv]"),
        ("[hc", (2, 2), "[h|c]"),
        ("[{hh", (4, 4), "[{hh|}]"),
        ("[{hh}]", (4, 4), "[{hh|}]"),
        ("[{hh}]", (5, 5), "[{hh}|]"),
        ("[h2'v]", (2, 2), "[h2'|v]"),
        ("[{hh}Ev]", (5, 5), "[{hh}E|v]"),
        ("Lh", (0, 0), "L[|h]"),
        ("[hv]", (99, 99), "[[hv]|]"),
        ("[hv2c]", (2, 5), "[hv!2c!]"),
        ("[hv2c]", (5, 2), "[hv!2c!]"),
    ],
)
def test_live_typing_closes_brackets_and_carries_the_cursor(typed, selection, shown):
    assert write(parse_live(typed, selection)) == shown


@given(valid_codes, st.data())
def test_every_beginning_of_a_code_can_be_drawn_with_one_cursor(code, data):
    typed = code[: data.draw(st.integers(0, len(code)))]
    cursor = data.draw(st.integers(0, len(typed)))
    leaves = list(strokes(parse_live(typed, (cursor, cursor)).root))
    assert [leaf for leaf in leaves if leaf.kind != "|"] == list(strokes(parse_live(typed).root))
    assert sum(leaf.kind == "|" for leaf in leaves) == 1


@given(valid_codes)
def test_a_random_code_is_written_as_it_was_read(code):
    assert write(parse(code)) == code
    assert parse_live(code) == parse(code)


@settings(max_examples=400)
@given(scrambled_codes, st.sampled_from([parse, parse_live]))
def test_any_text_gives_a_tree_or_an_error_with_a_position(text, read):
    try:
        tree = read(text)
    except NotationError as error:
        assert 0 <= error.position <= len(text)
        assert "expected" in str(error)
    else:
        assert parse(write(tree)) == tree


@pytest.mark.parametrize("name", ["hittite", "ugaritic", "hzl.dat", "huehnergard.dat", "uga.dat"])
def test_every_real_code_survives_printing_and_parsing(name):
    signs = load_signs([shared(f"stelzer/{name}") if "." in name else name]).signs
    for form in (form for sign in signs for form in sign.forms):
        written = write(parse(form.code))
        assert parse(written) == parse(form.code)
        assert set(written) == set(form.code.replace("w", "c")) - set(", ")
