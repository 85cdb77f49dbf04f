import json


def test_json(kadaru):
    result = kadaru("inspect", "{[hc]h}", "--json")
    assert result.exit_code == 0
    assert result.stdout == (
        '{"normal": "[{hh}c]", "gottstein": "b2c1", "extended": "b2w1", '
        '"category": 3, "designation": "BC"}\n'
    )


def test_text(kadaru):
    facts = dict(line.split() for line in kadaru("inspect", "v2").stdout.splitlines())
    assert facts == {
        "normal": "{vv}",
        "gottstein": "a2",
        "extended": "a2",
        "category": "2",
        "designation": "A",
    }


def test_gottstein_mode_changes_the_normal_form_only(kadaru):
    facts = json.loads(kadaru("inspect", "[dc]", "--mode", "gottstein", "--json").stdout)
    assert (facts["normal"], facts["gottstein"], facts["extended"]) == ("[cc]", "c2", "c1w1")


def test_a_bad_code_is_bad_input(kadaru):
    result = kadaru("inspect", "[hx]")
    assert (result.exit_code, result.stdout) == (1, "")
    assert "character 3: expected a wedge" in result.stderr
    assert result.stderr.endswith("  [hx]\n    ^\n")


def test_an_unknown_mode_is_bad_usage(kadaru):
    assert kadaru("inspect", "h", "--mode", "loose").exit_code == 2
