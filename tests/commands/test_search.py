import json

import pytest

LIST = """id,name,code,hittite
1,AŠ,h,aš
2,ME,[vh],me
3,PA,(v{hh}),pa
3,PA,[{hh}v],
4,MAŠ,(hv),maš
"""


@pytest.fixture
def search(kadaru, tmp_path):
    (tmp_path / "list.csv").write_text(LIST, "utf-8")
    return lambda *words, **more: kadaru("search", *words, "--signs", "list.csv", **more)


def answers(result):
    assert result.exit_code == 0
    return [json.loads(line) for line in result.stdout.splitlines()]


def signs(answer):
    return "".join(result["sign"] for result in answer["results"])


def test_the_bundled_list_is_searched_by_default(kadaru):
    header, first = kadaru("search", "{ddhh}", "--limit", 1).stdout.splitlines()
    assert header.split() == ["HZL", "Name", "Match", "Readings", "Form", "Code"]
    assert first.split()[:3] == ["302", "ANŠE", "exact"]


def test_json_has_the_documented_fields(search):
    (answer,) = answers(search("[hv]", "--exact", "--json"))
    assert answer.pop("ms") >= 0
    assert answer == {"results": [{"sign": "3", "form": 2, "exact": True, "wedges": [0, 2]}]}


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("(hv) --limit 2", "43"),
        ("(hv) --limit 2 --order number", "34"),
        ("--text masz", "4"),
        ("--gottstein a1b1", "24"),
        ("--contains MAŠ", "3"),
        ("--kind VC --kind CVC", "14"),
        ("--wedges 4 --period old", "3"),
        ("[vh] --broken left --broken top --mode gottstein --limit 1", "2"),
    ],
)
def test_each_flag_reaches_the_search(search, words, expected):
    assert signs(*answers(search(*words.split(), "--json"))) == expected


def test_no_match_is_no_error(search):
    result = search("--text", "zebra")
    assert (result.exit_code, result.stdout, result.stderr) == (0, "", "No sign matches.\n")


def test_a_text_that_finds_nothing_gets_suggestions(search):
    assert search("--text", "mxx").stderr == "No sign matches.\n"
    assert "Did you mean 'me'" in search("--text", "mx").stderr
    assert "me" in answers(search("--text", "mx", "--json"))[0]["suggestions"]
    assert search("--text", "me", "--gottstein", "a9").stderr == "No sign matches.\n"


def test_a_drawing_may_be_pen_tracks_and_is_answered_with_its_code(search):
    head, tail = ["path", -15, 0, 15, 0, 0, 25, -15, 0], ["path", 0, 25, 0, 100]
    asked = {"strokes": [head, tail, ["line", 15, 55, 110, 55]], "limit": 1}
    (answer,) = answers(search("--batch", "-", stdin=json.dumps(asked)))
    assert (signs(answer), answer["code"]) == ("2", "[vh]")


@pytest.mark.parametrize(
    ("words", "status", "message"),
    [
        ("[hx]", 1, "character 3"),
        ("--gottstein 3a", 1, "not a Gottstein code"),
        ("--contains NOPE", 1, "no sign is called 'NOPE'"),
        ("h --contains NOPE", 1, "no sign is called 'NOPE'"),
        ("--batch absent.jsonl", 1, "absent.jsonl"),
        ("--batch .", 1, "Error"),
        ("", 2, "give a CODE"),
        ("h --limit 0", 2, "--limit"),
        ("h --broken up", 2, "--broken"),
        ("h --batch -", 2, "only --signs"),
    ],
)
def test_bad_input_is_1_and_bad_usage_2(search, words, status, message):
    result = search(*words.split())
    assert (result.exit_code, result.stdout) == (status, "")
    assert message in result.stderr


def test_a_batch_goes_on_after_any_bad_line(search):
    bad = [b"{", b"[]", b"{}", b'{"code": "[h"}', b"\xff", b"[" * 100_000, b"9" * 5000]
    bad += [b'{"text": "(\\ud800*"}', b'{"strokes": [["line", 0, 0, 0, Infinity]]}']
    lines = [b'{"text": "me"}', *bad, b"", b'{"strokes": [["line", 0, 5, 90, 5]], "limit": 1}']
    first, *errors, last = answers(search("--batch", "-", stdin=b"\n".join(lines)))
    assert (signs(first), signs(last)) == ("2", "1")
    assert [list(error) for error in errors] == [["error"]] * len(bad)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_batch_file_may_come_from_windows(search, tmp_path, encoding):
    text = '{"text": "aš"}\r\n{"code": "h", "exact": true}\r\n'
    (tmp_path / "asked.jsonl").write_bytes(text.encode(encoding))
    assert [signs(answer) for answer in answers(search("--batch", "asked.jsonl"))] == ["1", "1243"]


@pytest.mark.parametrize("text", ["\U00010381", "U+10381"])
def test_a_ugaritic_character_finds_its_letter(kadaru, text):
    printed = kadaru("search", "--signs", "ugaritic", "--text", text, "--json").stdout
    assert [result["sign"] for result in json.loads(printed)["results"]] == ["2"]
