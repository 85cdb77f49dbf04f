"""The practice page: naming, drawing, repeats and progress."""

from datetime import datetime, timedelta

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from kadaru.engine.frequency import commonest_first
from kadaru.publish.site.practice import SET_SIZE
from tests.browser.acting import draw, forms_of, started, traced

# Puts `sign` alone on the list of what is to be asked, by marking the rest as known for ever.
ONLY = """([mode, sign, signs]) => {
  const known = Object.fromEntries(signs.map((each) => [each, { streak: 1, due: 1e9 }]));
  delete known[sign];
  const key = `kadaru ${location.pathname.replace("practice/", "")} practice`;
  localStorage.setItem(`${key} ${mode}`, JSON.stringify(known));
  localStorage.setItem(`${key} choices`, JSON.stringify({ mode, set: "1" }));
}"""


@pytest.fixture(scope="module")
def names(hittite):
    """The name of each sign by its id, commonest first."""
    return {sign.id: sign.name for sign in commonest_first(hittite.signs)}


@pytest.fixture
def page(visit):
    page = visit("practice/")
    page.evaluate("localStorage.clear()")
    page.reload()
    return page


def asked(page):
    return page.locator("#card[data-state=asking][data-sign]").get_attribute("data-sign")


def say(page, text):
    page.fill("[name=answer]", text)
    page.press("[name=answer]", "Enter")


def name_it(page, names):
    """Answers rightly and goes on. Returns the sign that was asked."""
    sign = asked(page)
    say(page, names[sign])
    expect(page.locator("#card")).to_have_attribute("data-state", "right")
    page.press("[name=answer]", "Enter")
    return sign


def ask_only(page, mode, sign, names):
    page.evaluate(ONLY, [mode, sign, list(names)])
    page.reload()
    assert asked(page) == sign


def test_a_set_is_the_commonest_signs_and_leads_to_the_next(page, names):
    assert {name_it(page, names) for _ in range(SET_SIZE)} == set(list(names)[:SET_SIZE])
    expect(page.locator("#done")).to_contain_text("All right at the first try")
    page.get_by_role("button", name="Next set").click()
    assert asked(page) in list(names)[SET_SIZE : 2 * SET_SIZE]


def test_the_question_does_not_give_the_name_away(page):
    asked(page)
    assert page.locator("#question").text_content() == ""


def test_a_missed_sign_comes_back_beside_the_one_that_was_named(page, names):
    missed = asked(page)
    say(page, "lugal")
    expect(page.locator("#verdict .other figure")).to_contain_text("LUGAL")
    page.get_by_role("button", name="Next").click()
    assert [name_it(page, names) for _ in range(4)][-1] == missed


def test_any_reading_counts_but_a_slip_or_a_compound_does_not(page, names):
    ask_only(page, "name", "8", names)
    for text in ("dingri", "AN.BAR"):
        say(page, text)
        expect(page.locator("#verdict")).to_have_text(f"No sign is read “{text}”. Try again.")
    say(page, "dingir")
    expect(page.locator("#card")).to_have_attribute("data-state", "right")


def test_progress_survives_a_reload_and_can_be_erased(page, names):
    name_it(page, names)
    page.reload()
    expect(page.locator("#known")).to_have_text(f"1 of {SET_SIZE} known")
    page.once("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Start over").click()
    expect(page.locator("#known")).to_have_text(f"0 of {SET_SIZE} known")


def test_a_known_sign_rests_and_then_comes_back(newcomer, host, names):
    page = newcomer()
    page.goto(host.url + "practice/")
    ask_only(page, "name", "8", names)
    name_it(page, names)
    expect(page.locator("#done")).to_be_visible()
    page.clock.set_fixed_time(datetime.now() + timedelta(days=2))
    page.reload()
    assert name_it(page, names) == "8"
    expect(page.locator("#done")).to_be_visible()


def test_a_drawing_is_marked_with_its_missing_and_extra_wedges(page, names, hittite_index):
    ask_only(page, "draw", "8", names)
    wedges = list(traced(hittite_index.layout(forms_of(hittite_index, "8")[0])))
    across = [wedge for wedge in wedges if abs(wedge[1] - wedge[3]) < 1]
    draw(started(page), *across, (560, 60))
    page.get_by_role("button", name="Check").click()
    expect(page.locator(".said")).to_have_text("Missing: 1 vertical. Too many: 1 hook.")
    expect(page.locator("#verdict .match")).to_have_count(1)
    assert Axe().run(page).violations_count == 0

    page.get_by_role("button", name="Next").click()
    draw(page, *wedges)
    page.get_by_role("button", name="Check").click()
    expect(page.locator("#card")).to_have_attribute("data-state", "right")


def test_both_exercises_work_offline(newcomer, own_host, names, hittite_index):
    page = newcomer(service_workers="allow")
    page.goto(own_host.url + "search/")
    page.wait_for_selector("#offline[data-stored=all]")
    own_host.faults[""] = "down"
    page.goto(own_host.url + "practice/")
    name_it(page, names)
    ask_only(page, "draw", "8", names)
    draw(started(page), *traced(hittite_index.layout(forms_of(hittite_index, "8")[0])))
    page.get_by_role("button", name="Check").click()
    expect(page.locator("#card")).to_have_attribute("data-state", "right")
