import json

from playwright.sync_api import expect

from tests.browser.acting import draw, forms_of, found, on_picture, traced

# Makes a stroke and at once chooses a result, so that the choice comes before the stroke's search.
HASTY = """(sign) => {
  document.querySelector(".pad [data-action=undo]").click();
  document.querySelector(`[data-sign="${sign}"] .figure`).click();
}"""


def copy(page, step, index):
    """Draws what a step shows, and gives the sign's id."""
    target, side = step.get_attribute("data-target"), step.get_attribute("data-broken")
    whole = index.layout(forms_of(index, target)[0])
    lost = 0 if side == "left" else whole.width
    left = [w for w in whole.wedges if not side or abs(w.head.real - lost) > 0.3 * whole.width]
    draw(page, *traced(whole._replace(wedges=left)))
    found(page)
    return target


def test_a_learner_can_finish_the_lesson(visit, hittite_index):
    page = visit("lesson/")
    step, feedback = page.locator(".step:not([hidden])"), page.locator("#feedback")
    written = json.loads(step.get_attribute("data-written"))
    page.mouse.click(*on_picture(page, *written[0][2:4]))
    for sign, name, *_ in written[:3]:
        found(page)
        page.locator(f"[data-sign]:not([data-sign='{sign}']) button").first.click()
        expect(feedback).to_contain_text("Not ")
        page.click(f"[data-sign='{sign}'] button")
        expect(feedback).to_contain_text(f"Yes: it is {name}.")
    page.get_by_role("button", name="Next").click()
    for title in ("Draw a sign", "Hooks", "Double wedges", *["Name a broken sign"] * 2):
        expect(step.locator("h2")).to_have_text(title)
        page.click(f"[data-sign='{copy(page, step, hittite_index)}'] button")
        expect(feedback).to_contain_text("Yes")
        page.get_by_role("button", name="Next").click()
    page.fill("#code", "[cc")
    expect(feedback).to_contain_text("This sign has no hooks")
    for _ in range(5):
        page.fill("#code", step.get_attribute("data-answer"))
        expect(feedback).to_contain_text("That is the sign")
        page.get_by_role("button", name="Next").click()
    expect(page.locator(".steps .solved")).to_have_count(11)
    expect(page.get_by_role("link", name="Search for your own sign")).to_be_visible()


def test_a_late_search_leaves_the_feedback_alone(visit, hittite_index):
    page = visit("lesson/")
    page.get_by_role("button", name="Step 2").click()
    page.evaluate(HASTY, copy(page, page.locator(".step:not([hidden])"), hittite_index))
    assert found(page)
    assert page.inner_text("#feedback").startswith("Yes")


def test_a_drawing_is_marked_when_the_pen_rests(visit, hittite_index):
    page = visit("lesson/")
    page.get_by_role("button", name="Step 2").click()
    copy(page, page.locator(".step:not([hidden])"), hittite_index)
    expect(page.locator("#feedback")).to_contain_text("Now choose it")
    draw(page, (570, 370))
    expect(page.locator("#feedback")).to_have_text("Too many: 1 hook.")
    expect(page.locator("#pad .hook.flagged")).to_have_count(1)


def test_every_step_can_show_its_answer(visit):
    page = visit("lesson/")
    page.wait_for_selector(".frame img")
    for presses in (3, *[1] * 10):
        for _ in range(presses):
            page.get_by_role("button", name="Show the answer").click()
        page.get_by_role("button", name="Next").click()
    expect(page.locator(".steps .solved")).to_have_count(11)
