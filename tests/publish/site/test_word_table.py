"""names.js, run in Node on the table that the build writes, must answer as the engine does."""

import gzip
import json
import shutil
import subprocess

import pytest

from kadaru.engine.drawing.svg import DEFAULT_LOOK
from kadaru.engine.search.filters import is_gottstein
from kadaru.engine.search.query import Query
from kadaru.engine.search.run import search
from kadaru.publish.runtime.node import node_command
from kadaru.publish.site.catalogue import Catalogue
from kadaru.publish.site.data import names_json
from kadaru.publish.site.word_table import texts_of
from kadaru.resources import THEME

PROGRAM = """
import { readFileSync } from "node:fs";
const { table, texts } = JSON.parse(readFileSync(0, "utf8"));
globalThis.document = { documentElement: { dataset: { root: "./", names: "names.json" } } };
globalThis.location = { href: "https://example.org/" };
globalThis.fetch = async () => ({ json: async () => table });
const { lookUp } = await import("./names.js");
const answers = [];
for (const text of texts) answers.push(await lookUp(text, 12));
console.log(JSON.stringify(answers));
"""
TYPED = [
    *("king", " King ", "sign for king", "NU.GÁL", "nu‑gál", "NU GAL2", "there is none", "ﬁsh"),
    *("don\xadkey", "determinative", "ŠÀ", "sza3", "sha3", "⸢ku⸣", "HZL 302", "mzl 353", "𒀭"),
]


@pytest.fixture(scope="module")
def table(hittite_index):
    return names_json(Catalogue(hittite_index, DEFAULT_LOOK))


def answers_of_script(folder, table, texts):
    for name in ("names.js", "dom.js"):
        shutil.copy(THEME / "static" / name, folder)
    (folder / "package.json").write_text('{"type": "module"}')
    (folder / "main.js").write_text(PROGRAM)
    given = json.dumps({"table": json.loads(table), "texts": texts}).encode()
    command = [*node_command("node"), folder / "main.js"]
    return json.loads(subprocess.run(command, input=given, capture_output=True, check=True).stdout)


def assert_same_answers(index, texts, answers):
    for text, answer in zip(texts, answers, strict=True):
        theirs = [
            (each["sign"], each["exact"], *plain(each["matched"]))
            for each in answer
            if not each["begun"]
        ]
        ours = [(r.sign, r.exact, *r.matched) for r in search(index, Query(text=text))]
        assert theirs == ours[: len(theirs)], text
        assert theirs or is_gottstein(text) or not any(exact for _, exact, *_ in ours), text


def plain(matched):
    signs = tuple(each["sign"] for each in matched["signs"])
    meanings, others = tuple(matched["meanings"]), tuple(matched["others"])
    return matched["spelling"], meanings, signs, matched["name"], others


def test_the_script_answers_as_the_engine_does(tmp_path, hittite_index, table):
    texts = TYPED + texts_of(hittite_index.names)[::13]
    answers = answers_of_script(tmp_path, table, texts)
    assert all(answer and not answer[0]["begun"] for answer in answers[: len(TYPED)])
    assert_same_answers(hittite_index, texts, answers)


def test_so_it_does_on_stelzers_list(tmp_path, stelzer_index):
    table = names_json(Catalogue(stelzer_index, DEFAULT_LOOK))
    texts = texts_of(stelzer_index.names)[::29]
    assert_same_answers(stelzer_index, texts, answers_of_script(tmp_path, table, texts))


def test_an_unfinished_word_gives_the_common_words_that_begin_so(tmp_path, table):
    begun, unknown, inherited = answers_of_script(tmp_path, table, ["luga", "zzz", "constructor"])
    assert (begun[0]["reading"], begun[0]["sure"]) == ("LUGAL", False)
    assert unknown == inherited == []


def test_swapped_letters_give_the_word_but_never_for_sure(tmp_path, table):
    found = answers_of_script(tmp_path, table, ["lugla", "kign", "donkye"])
    assert [(first["reading"], first["sure"]) for first, *_ in found] == [
        ("LUGAL", False),
        ("LUGAL", False),
        ("ANŠE", False),
    ]


def test_the_table_crosses_a_slow_line_in_half_a_second(table):
    assert len(gzip.compress(table)) < 1_600_000 / 8 / 2
