import pytest

IGI = [["hook", 120, 200, 118], ["line", 200, 60, 200, 340], ["line", 230, 200, 420, 200]]


def signs(answer):
    return [result["sign"] for result in answer["results"]]


@pytest.mark.parametrize("query", [{}, {"code": "[{"}, {"text": " "}, {"broken": ["left"]}])
def test_nothing_to_search_for_is_no_error(ask, query):
    assert ask("search", query=query) == {"results": [], "idle": True}


def test_a_result_has_all_that_its_card_shows(ask):
    answer = ask("search", query={"strokes": IGI}, count=3, look={"colour": "navy"})
    first = answer["results"][0]
    said = [first[field] for field in ("sign", "name", "known", "label", "page", "badge")]
    assert said == ["288", "IGI", "ši", "HZL 288", "signs/288/", ""]
    assert 'class="match"' in first["svg"]
    assert (len(answer["results"]), answer["total"], answer["more"]) == (3, None, True)


def test_a_code_may_be_unfinished_and_its_results_are_labelled(ask):
    results = ask("search", query={"code": "{ddhh"})["results"]
    assert (results[0]["sign"], results[0]["badge"]) == ("302", "exact")
    assert {result["badge"] for result in results if not result["exact"]} <= {"near"}


def test_a_list_that_is_not_ranked_says_how_long_it_is(ask):
    short, whole = (ask("search", query={"kinds": ["CV"]}, count=count) for count in (5, 999))
    assert short["total"] == len(whole["results"])
    assert (short["more"], whole["more"], signs(short)) == (True, False, signs(whole)[:5])


def test_a_compound_comes_with_its_signs_drawn(ask):
    matched = ask("search", query={"text": "NU.GÁL"})["results"][0]["matched"]
    assert "there is none" in matched["meanings"]
    assert [sign["page"] for sign in matched["signs"]] == ["signs/11/", "signs/67/"]
    assert all(sign["svg"].startswith("<svg") for sign in matched["signs"])


def test_only_an_unknown_word_gets_suggestions(ask):
    assert "donkey" in ask("search", query={"text": "dnokye"})["suggestions"]
    ruled_out = ask("search", query={"text": "donkey", "gottstein": "a1"})
    assert (ruled_out["results"], ruled_out["suggestions"]) == ([], [])


@pytest.mark.parametrize(("text", "is_code"), [("{ddhh}", True), ("du", False), ("hu", False)])
def test_a_code_among_the_words_is_noticed(ask, text, is_code):
    assert ask("search", query={"text": text})["is_code"] is is_code


@pytest.mark.parametrize(
    ("details", "said"),
    [
        ({"query": {"contains": "NOPE"}}, "NOPE"),
        ({"query": {"strokes": [["line", 1]]}}, "stroke 1"),
        ({"query": {"text": "an"}, "look": {"colour": '"><'}}, "no colour"),
    ],
)
def test_a_bad_request_is_answered_with_its_cause(ask, details, said):
    assert said in ask("search", **details)["error"]


def test_a_mistake_in_a_code_has_a_position(ask):
    assert ask("draw", code="[hx")["position"] == ask("search", query={"code": "[hx"})["position"]


def test_a_code_is_drawn_with_its_cursor(ask):
    answer = ask("draw", code="[hv", selection=[2, 2])
    assert (answer["gottstein"], 'class="cursor"' in answer["svg"]) == ("a1b1", True)


def test_of_a_signs_forms_only_the_one_that_matched_is_marked(ask):
    forms = ask("variants", result={"sign": "343", "form": 2, "wedges": [0]})["forms"]
    assert [n for n, form in enumerate(forms, 1) if 'class="match"' in form["svg"]] == [2]
    assert any("Old Script" in form["tags"] for form in forms)


def test_the_pad_is_told_which_strokes_make_which_wedge(ask):
    hook = ["path", 170, 130, 100, 200, 170, 270]
    head = ["path", 210, 60, 290, 60, 250, 110, 210, 60]
    strokes = [hook, head, ["path", 250, 110, 250, 340]]
    wedges = ask("read", strokes=strokes)["wedges"]
    assert [(w["stroke"][0], w["made_by"]) for w in wedges] == [("hook", [0]), ("line", [1, 2])]
    assert {type(number) for wedge in wedges for number in wedge["stroke"][1:]} == {int}
    assert ask("encode", strokes=strokes) == {"code": "[cv]"}


def test_a_step_of_the_lesson_is_checked(ask):
    half, whole = (ask("check", shown="[hv]", code=code) for code in ("[h", "[hv"))
    assert (half["solved"], half["wedges"], whole["solved"]) == (False, [0], True)
