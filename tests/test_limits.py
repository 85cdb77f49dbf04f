"""Each limit is refused by name, by the real command, under a cap on memory and processor time."""

import json
import subprocess
import sys

import pytest

pytest.importorskip("resource", reason="processes cannot be capped on this system")

MOST_BYTES = 1 << 30
MOST_SECONDS = 20

# The child caps itself: `preexec_fn` is not safe beside the threads that other tests leave.
CAPPED = f"""
import resource, runpy, sys
if sys.platform == "linux":  # macOS refuses a cap on the address space
    resource.setrlimit(resource.RLIMIT_AS, ({MOST_BYTES}, {MOST_BYTES}))
resource.setrlimit(resource.RLIMIT_CPU, ({MOST_SECONDS}, {MOST_SECONDS}))
runpy.run_module("kadaru", run_name="__main__")
"""

CODES = {
    "1,000 characters": "[h" + "0" * 100_000 + "]",
    "32 levels": "[" * 499 + "h" + "]" * 499,
    "200 wedges": "(" + "v3" * 400 + ")",
}
ALPHABET = ("--signs", "ugaritic")


@pytest.fixture
def run(tmp_path):
    def run_capped(*arguments, stdin=""):
        result = subprocess.run(
            [sys.executable, "-c", CAPPED, *arguments],
            input=stdin,
            capture_output=True,
            encoding="utf-8",
            cwd=tmp_path,
        )
        assert "Traceback" not in result.stderr
        return result

    return run_capped


def assert_refused(result, limit):
    assert result.returncode == 1
    assert f"at most {limit}" in result.stderr


def batch(run, queries, *options):
    result = run("search", "--batch", "-", *options, stdin="\n".join(map(json.dumps, queries)))
    assert result.returncode == 0
    return [json.loads(line) for line in result.stdout.splitlines()]


@pytest.mark.parametrize("limit", CODES)
@pytest.mark.parametrize(
    "command", [("inspect",), ("search", *ALPHABET), ("render", "-o", "a.svg")], ids=lambda c: c[0]
)
def test_a_code_on_the_command_line(run, command, limit):
    assert_refused(run(*command, CODES[limit]), limit)


def test_codes_in_a_list(run, tmp_path):
    forms = "".join(f"\t\t{code}\n" for code in CODES.values())
    (tmp_path / "a.dat").write_text(f"1\n\tFORM\n{forms}")
    result = run("check", "--signs", "a.dat")
    for limit in CODES:
        assert_refused(result, limit)


def test_codes_in_a_text(run):
    text = "\n".join(f"%{code}" for code in CODES.values())
    result = run("typeset", "-", "--json", *ALPHABET, stdin=text)
    for limit in CODES:
        assert_refused(result, limit)


def test_a_batch_names_each_limit_and_goes_on(run):
    strokes = [["line", n, 0, n, 50] for n in range(201)]
    queries = [*({"code": code} for code in CODES.values()), {"strokes": strokes}]
    *refused, last = batch(run, [*queries, {"strokes": strokes[:200]}], *ALPHABET)
    for answer, limit in zip(refused, [*CODES, "200 strokes"], strict=True):
        assert f"at most {limit}" in answer["error"]
    assert "results" in last


CODE = "L[{hh[hc]}v{h[vv2]h}v]"
LONG_LISTS = {
    "a.csv": lambda forms: "id,name,code\n" + "".join(f"{n},A,{CODE}\n" for n in range(forms)),
    "a.dat": lambda forms: "".join(f"{n}\n\tFORM\n\t\t{CODE}\n" for n in range(forms)),
    "a.toml": lambda forms: "id = 1\n" + f'[[forms]]\ncode = "{CODE}"\n' * forms,
}


@pytest.mark.parametrize("name", LONG_LISTS)
def test_a_list_of_too_many_forms(run, tmp_path, name):
    (tmp_path / name).write_text(LONG_LISTS[name](50_001))
    assert_refused(run("check", "--signs", name), "50,000 forms")


def test_the_forms_of_all_sources_count_together(run, tmp_path):
    (tmp_path / "a.csv").write_text(LONG_LISTS["a.csv"](49_990))
    assert_refused(run("build", *ALPHABET, "--signs", "a.csv", "--pyodide", "cdn"), "50,000 forms")


@pytest.mark.parametrize(
    "text",
    ["a-" * 20_000 + "a", "a-na\n" * 10_001, "a " * 5_000_000],
    ids=["word", "lines", "huge"],
)
def test_a_text_of_too_many_signs(run, tmp_path, text):
    (tmp_path / "a.txt").write_text(text)
    assert_refused(run("typeset", "a.txt", "--json"), "20,000 signs")


def test_below_the_limits_a_search_answers_or_is_cut_short(run):
    queries = [
        {"code": "(" + "[hv]{hv}" * 50 + ")"},
        {"code": "(" + "*" * 200 + ")"},
        {"code": "[" + "⟦**⟧" * 100 + "]"},
        {"code": "[{" * 16 + "hvc" * 66 + "}]" * 16},
        {"code": "{[h" + "c" * 198 + "]h}"},
        {"text": "(.*)*" * 20 + "x$"},
    ]
    answers = batch(run, queries)
    assert len(answers) == len(queries)
    assert all(answer.keys() & {"results", "error"} for answer in answers)
