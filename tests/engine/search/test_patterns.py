import re
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kadaru.engine.errors import KadaruError
from kadaru.engine.search.words.patterns import matching

NAMES = ["".join(letters) for size in range(1, 5) for letters in product("aŠ3.", repeat=size)]
REPEATS = ["", "", "", "*", "+", "?", "{2}", "{,2}", "{2,}", "{1,2}?", "+?"]
ATOMS = ["a", "š", ".", r"\.", r"\d", r"\W", "[a3]", "[^a]", "[]a]", r"\x61", "{x}", "{}"]
ANCHORS = ["^", "$", r"\b", r"\B", r"\A", r"\Z", "(?<=a)", "(?<!š.)", ""]


def _grouped(inner):
    run = st.lists(inner, min_size=1, max_size=3).map("".join)
    choice = st.lists(run, min_size=1, max_size=3).map("|".join)
    opener = st.sampled_from(["(", "(", "(?:", "(?=", "(?!"])
    return run | st.builds("{}{}){}".format, opener, choice, st.sampled_from(REPEATS))


_atoms = st.builds(str.__add__, st.sampled_from(ATOMS), st.sampled_from(REPEATS))
patterns = st.recursive(_atoms | st.sampled_from(ANCHORS), _grouped, max_leaves=7)


@settings(max_examples=400)
@given(patterns)
def test_a_pattern_finds_what_python_finds(pattern):
    assert matching(pattern, NAMES) == list(filter(re.compile(pattern, re.I).search, NAMES))


@pytest.mark.parametrize("pattern", ["(a+)+$", "(.*)*x", "^(a|a|aa)*$", "(a?){60}a{60}b"])
def test_patterns_that_would_hang_python_are_answered(pattern):
    assert matching(pattern, ["a" * 80 + "!"]) == []


def test_a_simple_back_reference_or_possessive_repeat_works():
    assert matching(r"^(.).\1$", ["tat", "tar"]) == ["tat"]
    assert matching("^a*+.$", ["aa", "ab"]) == ["ab"]


@pytest.mark.parametrize("pattern", [r"(a*)*\1b", r"(.).*.*.*.*.*\1b", "((a?){999}){999}"])
def test_a_costly_pattern_is_refused(pattern):
    with pytest.raises(KadaruError, match="would take too long"):
        matching(pattern, ["a" * 80])
