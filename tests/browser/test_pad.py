"""The drawing pad, under a mouse, a finger and a pen."""

import pytest
from playwright.sync_api import expect

from tests.browser.acting import draw, found, on_pad, started, state, strokes, toucher, track

ME = [(200, 60, 200, 340), (230, 200, 420, 200)]


@pytest.fixture
def phone(newcomer, host):
    page = newcomer(has_touch=True, is_mobile=True, viewport={"width": 390, "height": 664})
    page.goto(host.url + "search/")
    return page


def kinds(page):
    return [stroke[0] for stroke in strokes(page)]


def test_strokes_can_be_moved_erased_undone_and_cleared(visit):
    page = visit("search/")
    draw(page, *ME)
    assert "357" in found(page)[:3]
    drawn = strokes(page)
    page.get_by_role("radio", name="Move").check()
    draw(page, (300, 200, 300, 100))
    found(page)
    assert strokes(page)[0] == drawn[0]
    assert strokes(page)[1][2] == pytest.approx(100, abs=3)
    page.get_by_role("radio", name="Erase").check()
    draw(page, (200, 300))
    assert len(strokes(page)) == 1
    page.get_by_role("button", name="Undo").click()
    page.keyboard.press("Control+z")
    found(page)
    assert strokes(page) == drawn
    page.get_by_role("button", name="Clear").click()
    assert (found(page), state(page)) == ([], {})


def test_a_sign_drawn_as_it_looks_is_shown_as_it_was_understood(visit):
    page = visit("search/")
    track(page, (170, 130), (100, 200), (170, 270))
    track(page, (210, 60), (290, 60), (250, 110), (210, 60))
    track(page, (250, 110), (250, 340))
    track(page, (290, 165), (290, 235))
    track(page, (290, 200), (470, 200))
    assert found(page)[0] == "288"
    assert kinds(page) == ["hook", "line", "line"]
    shown = [page.locator(f"#pad .{kind}").count() for kind in ("hook", "wedge", "read")]
    assert shown == [1, 2, 5]
    page.get_by_role("radio", name="Erase").check()
    draw(page, (250, 300))
    found(page)
    assert page.locator("#pad .read").count() == 3  # the head went with its tail


def test_the_code_of_a_drawing_can_be_copied_and_typed_on(visit):
    page = visit("search/")
    draw(page, *ME)
    expect(page.locator("#drawn-code code")).to_have_text("[vh]")
    page.get_by_role("button", name="Copy").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()") == "[vh]"
    page.get_by_role("button", name="Edit").click()
    expect(page.locator("#code")).to_be_focused()
    assert state(page) == {"code": ["[vh]"]}


def test_on_a_phone_results_come_into_view_and_the_pad_stays_put(phone):
    touch, pad, first = toucher(phone), phone.locator("#pad"), phone.locator("[data-sign]").first
    before = pad.bounding_box()
    for kind, y in (("Start", 60), ("Move", 200), ("Move", 340)):
        touch(kind, on_pad(phone, 250, y))
    touch("End")
    phone.touchscreen.tap(*on_pad(phone, 130, 200))
    assert found(started(phone))
    assert kinds(phone) == ["line", "hook"]
    expect(phone.locator("#drawn-code")).to_be_visible()
    assert pad.bounding_box() == before
    expect(first.locator(".name")).to_be_in_viewport(ratio=1)
    phone.set_viewport_size({"width": 750, "height": 340})
    for part in (pad, first, phone.get_by_role("button", name="Clear")):
        expect(part).to_be_in_viewport(ratio=1)


def test_a_tap_on_clear_just_after_a_quick_stroke_counts(phone):
    touch, clear = toucher(phone), phone.locator(".pad [data-action=clear]")
    button = clear.bounding_box()
    places = [on_pad(phone, x, 200) for x in range(60, 560, 100)]
    for _ in range(3):
        touch("Start", places[0])
        for place in places[1:]:
            touch("Move", place)
        touch("End")
        phone.touchscreen.tap(button["x"] + 10, button["y"] + 10)
        expect(clear).to_be_disabled(timeout=10_000)


@pytest.mark.parametrize("palm_lifts_first", [False, True])
def test_a_pen_wins_over_a_resting_palm(phone, palm_lifts_first):
    touch, session = toucher(phone), phone.context.new_cdp_session(phone)
    places = [on_pad(phone, 200, y) for y in (60, 200, 340, 340)]
    touch("Start", on_pad(phone, 480, 330))
    if palm_lifts_first:
        touch("End")
    for kind, (x, y) in zip(("Pressed", "Moved", "Moved", "Released"), places, strict=True):
        pen = {"x": x, "y": y, "pointerType": "pen", "button": "left", "clickCount": 1}
        session.send("Input.dispatchMouseEvent", {"type": f"mouse{kind}", **pen})
    if not palm_lifts_first:
        touch("End")
    expect(phone.locator(".pad.used")).to_be_visible()
    assert kinds(phone) == ["line"]
