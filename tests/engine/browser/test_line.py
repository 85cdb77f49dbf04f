import pytest

from kadaru.engine.text.typeset import typeset


def entries(text):
    """`8:d 337_` is sign 8 read as d, then sign 337 and a word end; `/` ends a line."""
    found = []
    for part in text.split():
        sign, _, value = part.rstrip("_/").partition(":")
        end = {"_": "word", "/": "line"}.get(part[-1], "")
        found.append({"sign": sign, "value": value, "end": end})
    return found


@pytest.mark.parametrize(
    ("chosen", "written"),
    [
        ("", ""),
        ("11_ 369 8_", "nu NINDA-an"),
        ("317 364/ 237", "wa-a\nDUMU"),
        ("8:d 337:IM 1", "{d}IM-aš"),
        ("115 242:GAL", "LUGAL.GAL"),
        ("1:ina_ 199", "INA É"),
        ("11 gone 11:nonsense", "nu-x-nu"),
        ("248 206 317", ":ku-wa"),
    ],
)
def test_signs_are_joined_as_editions_join_them(ask, chosen, written):
    assert ask("line", entries=entries(chosen))["transliteration"] == written


def test_a_kind_tells_a_determinative_from_the_logogram_that_is_spelled_alike(ask):
    line = [{"sign": "229", "value": "URU", "kind": "determinative"}, {"sign": "367"}]
    assert ask("line", entries=line)["transliteration"] == "{URU}ḫa"


def test_the_cuneiform_keeps_words_and_lines(ask):
    assert ask("line", entries=entries("11_ 369 8/ gone 11_"))["cuneiform"] == "𒉡 𒃻𒀭\nx𒉡"


def test_only_signs_that_the_page_lacks_are_described(ask):
    about = ask("line", entries=entries("11 8"), has=["11"])["about"]
    assert list(about) == ["8"]
    assert [choice["value"] for choice in about["8"]["choices"]][:3] == ["an", "d", "DINGIR"]


def test_every_reading_is_typeset_as_a_sign_that_has_it(ask, hittite_index):
    about = ask("line", entries=[{"sign": sign.id} for sign in hittite_index.signs])["about"]
    chosen = [{"sign": sign, **choice} for sign in about for choice in about[sign]["choices"]]
    readings = {(entry["sign"], entry["value"]) for entry in chosen}
    # Each ends a word, since GAP alone is an editor's remark, and the I of I-an a numeral.
    words = [one for entry in chosen for one in ({"sign": "8"}, entry | {"end": "line"})]
    text = ask("line", entries=words)["transliteration"]
    lines = typeset(text, hittite_index).to_json()["lines"]
    wrong = [
        (entry["value"], line["signs"])
        for entry, line in zip(chosen, lines, strict=True)
        if line["signs"][:-1] != ["8"] or (line["signs"][-1], entry["value"]) not in readings
    ]
    assert wrong == []
