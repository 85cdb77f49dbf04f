from playwright.sync_api import expect

from tests.browser.acting import draw, traced


def test_a_learner_can_finish_the_lesson(visit, hittite_index):
    page = visit("lesson/")
    step, feedback = page.locator(".step:not([hidden])"), page.locator("#feedback")
    page.fill("#code", "[cc")
    expect(feedback).to_contain_text("This sign has no hooks")
    for _ in range(5):
        page.fill("#code", step.get_attribute("data-answer"))
        expect(feedback).to_contain_text("That is the sign")
        page.get_by_role("button", name="Next").click()
    for _ in range(3):
        target = step.get_attribute("data-target")
        whole = hittite_index.layout(hittite_index.forms_of[int(target) - 1][0])
        lost = 0 if step.get_attribute("data-broken") == "left" else whole.width
        left = [w for w in whole.wedges if abs(w.head.real - lost) > 0.3 * whole.width]
        draw(page, *traced(whole._replace(wedges=left)))
        page.locator(f"[data-sign]:not([data-sign='{target}']) button").first.click()
        expect(feedback).to_contain_text("Not ")
        page.click(f"[data-sign='{target}'] button")
        expect(feedback).to_contain_text("Yes")
        page.get_by_role("button", name="Next").click()
    expect(page.locator(".steps .solved")).to_have_count(8)
    expect(page.get_by_role("link", name="Search for your own sign")).to_be_visible()
