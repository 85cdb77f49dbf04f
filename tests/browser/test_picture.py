"""Working through a tablet: the picture, its box, and the line below it."""

import base64
import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from PIL import Image
from playwright.sync_api import expect

from kadaru.engine.picture.grey import MAX_PIXELS
from tests.browser.acting import drag, found, on_picture, started, toucher
from tests.support import ROOT

OFFER = """([how, data]) => {
  const transfer = new DataTransfer();
  const bytes = Uint8Array.from(atob(data), (char) => char.charCodeAt(0));
  transfer.items.add(new File([bytes], "copy.png", { type: "image/png" }));
  const event = how === "drop"
    ? new DragEvent(how, { dataTransfer: transfer, bubbles: true })
    : new ClipboardEvent(how, { clipboardData: transfer, bubbles: true });
  document.body.dispatchEvent(event);
}"""
# Starts a search at the moment when the page asks for the next box.
TICK_ON_LOOKING_AHEAD = """() => {
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (message) {
    post.call(this, message);
    const left = document.querySelector("[name=broken][value=left]");
    if (message.method === "next_box" && !left.checked) left.click();
  };
}"""
FORGET = """() => new Promise((done) => {
  localStorage.clear();
  const root = location.pathname.replace("search/", "");
  indexedDB.deleteDatabase(`kadaru ${root} tablet`).onsuccess = done;
})"""


@pytest.fixture
def signs(hand_copy):
    return hand_copy[1]


@pytest.fixture
def blank(visit):
    """The search page, with nothing left from another test."""
    page = visit("search/")
    page.evaluate(FORGET)
    return page


@pytest.fixture
def page(blank, hand_copy):
    blank.set_input_files("#photo", hand_copy[0])
    blank.wait_for_selector(".frame img")
    return blank


def middle(page, edges):
    return on_picture(page, (edges[0] + edges[2]) / 2, (edges[1] + edges[3]) / 2)


def put_box(page, edges):
    page.press(".frame", "Escape")
    drag(page, on_picture(page, *edges[:2]), on_picture(page, *edges[2:]))
    return found(page)


def choose(page, sign):
    assert sign in found(page)
    page.click(f"[data-sign='{sign}'] .figure")
    found(page)


def is_on(page, edges):
    box, (x, y) = page.locator(".box").bounding_box(), middle(page, edges)
    return 0 < x - box["x"] < box["width"] and 0 < y - box["y"] < box["height"]


def text(page, button="copy-text"):
    expect(page.locator("#line")).to_have_attribute("aria-busy", "false")
    return page.get_attribute(f"[data-action={button}]", "data-copy")


def test_after_one_tap_each_sign_costs_one_click(page, signs):
    requests = []
    page.on("request", lambda request: requests.append(request.method))
    page.mouse.click(*middle(page, signs[0][1]))
    for sign, edges in signs[:3]:
        found(page)
        assert is_on(page, edges)
        choose(page, sign)
    assert text(page) == "nu NINDA-an"
    for name, copied in (("transliteration", "nu NINDA-an"), ("cuneiform", "𒉡 𒃻𒀭")):
        page.get_by_role("button", name=f"Copy {name}").click()
        expect(page.locator(f"[data-copy='{copied}']")).to_have_text("Copied")
        assert page.evaluate("navigator.clipboard.readText()") == copied
    assert set(requests) <= {"GET"}


def test_the_line_can_be_corrected(page, signs):
    for sign, edges in signs[1:3]:
        put_box(page, edges)
        choose(page, sign)
    page.get_by_role("group", name="Reading").get_by_role("radio", name="DINGIR").check()
    assert text(page) == "NINDA.DINGIR"
    page.get_by_role("button", name="Word end").click()
    page.get_by_role("button", name="Unreadable").click()
    assert text(page) == "NINDA.DINGIR x"
    page.get_by_role("button", name="Undo", exact=True).click()
    found(page)
    assert (text(page), is_on(page, signs[3][1])) == ("NINDA.DINGIR", True)

    put_box(page, signs[0][1])  # one that was passed over goes to its place
    choose(page, signs[0][0])
    assert text(page) == "nu NINDA.DINGIR"
    put_box(page, signs[1][1])  # and one that is boxed again is replaced
    page.fill("[name=text]", "LUGAL")
    choose(page, "115")
    assert text(page) == "nu LUGAL.DINGIR"
    expect(page.locator("[name=text]")).to_have_value("")
    page.get_by_role("button", name="Remove").click()
    assert text(page) == "nu DINGIR"


def test_at_the_end_of_a_line_the_box_goes_to_the_next(page, signs):
    second = next(n for n, (_, edges) in enumerate(signs) if edges[1] > signs[0][1][3])
    for sign, edges in (signs[0], signs[second - 1]):
        put_box(page, edges)
        choose(page, sign)
    assert is_on(page, signs[second][1])
    choose(page, signs[second][0])
    assert text(page) == "nu ni\nwa"


def test_the_keyboard_alone_will_do(page, signs):
    put_box(page, signs[0][1])
    before = page.locator(".box").bounding_box()
    for key in ("Shift+ArrowRight", "ArrowLeft"):
        page.keyboard.press(key)
    after = page.locator(".box").bounding_box()
    assert after["x"] < before["x"]
    assert after["width"] > before["width"]
    place = found(page).index(signs[0][0]) + 1
    for key in (str(place), "Space", "x", "x", "Backspace"):
        found(page)
        page.keyboard.press(key)
    assert text(page) == "nu x"


def test_picture_box_and_line_survive_a_reload_until_the_picture_is_closed(page, signs):
    put_box(page, signs[0][1])
    choose(page, signs[0][0])
    page.get_by_role("button", name="Zoom in").click()
    ranked, box = found(page), page.locator(".box").bounding_box()
    page.reload()
    page.wait_for_selector(".box")
    assert (found(page), text(page)) == (ranked, "nu")
    assert page.locator(".box").bounding_box() == box
    page.get_by_role("button", name="Close the picture").click()
    page.reload()
    assert text(page) == "nu"
    expect(page.get_by_role("button", name="Open a picture")).to_be_visible()


def test_a_picture_that_lies_on_its_side_can_be_turned(blank, hand_copy, signs, tmp_path):
    with Image.open(hand_copy[0]) as upright:
        upright.transpose(Image.Transpose.ROTATE_90).save(tmp_path / "side.png")
        width = upright.width
    blank.set_input_files("#photo", tmp_path / "side.png")
    blank.click(".turn summary")
    blank.get_by_role("button", name="Turn right").click()
    sign, (left, top, right, bottom) = signs[2]
    assert sign in put_box(blank, (top, width - left, bottom, width - right))[:3]


def test_wheel_and_drag_move_the_picture(page):
    start, beside = on_picture(page, 300, 80), on_picture(page, 400, 80)
    page.mouse.move(*start)
    page.mouse.wheel(0, -200)
    expect(page.locator(".frame img")).not_to_be_in_viewport(ratio=1)
    assert on_picture(page, 300, 80) == pytest.approx(start, abs=2)
    assert on_picture(page, 400, 80)[0] > beside[0] + 20
    page.get_by_role("radio", name="Move").check()
    drag(page, start, (start[0] - 50, start[1] + 20))
    assert on_picture(page, 300, 80) == pytest.approx((start[0] - 50, start[1] + 20), abs=2)


def test_on_a_phone_fingers_pinch_and_tap_and_all_is_in_view(newcomer, host, hand_copy, signs):
    page = newcomer(has_touch=True, is_mobile=True, viewport={"width": 390, "height": 664})
    page.goto(host.url + "search/#picture")
    page.set_input_files("#photo", hand_copy[0])
    assert on_picture(page, 0, 0)[0] == pytest.approx(0, abs=1)
    assert page.locator(".frame img").bounding_box()["width"] == pytest.approx(390, abs=1)
    touch, (x, y) = toucher(page), middle(page, signs[2][1])
    touch("Start", (x - 20, y), (x + 20, y))
    touch("Move", (x - 40, y), (x + 40, y))
    touch("End")
    assert page.locator(".frame img").bounding_box()["width"] == pytest.approx(780, abs=5)
    expect(page.locator(".box")).to_be_hidden()
    page.touchscreen.tap(*middle(page, signs[2][1]))
    assert signs[2][0] in found(started(page))[:3]
    page.tap(f"[data-sign='{signs[2][0]}'] .figure")
    assert (bool(found(page)), text(page)) == (True, "an")
    for width, height in ((390, 664), (750, 340)):
        page.set_viewport_size({"width": width, "height": height})
        for part in (".box", "[data-sign]", ".written label", ".values label"):
            expect(page.locator(part).first).to_be_in_viewport(ratio=0.95)
        assert page.evaluate("document.documentElement.scrollWidth") == width


def test_broken_sides_filters_and_strokes_change_the_ranking(page, signs):
    left, top, right, bottom = signs[2][1]
    plain = put_box(page, (left, top, right, bottom))
    page.get_by_label("left", exact=True).check()
    assert found(page) != plain
    page.get_by_label("left", exact=True).uncheck()
    page.fill("[name=text]", "king")
    assert "115" in found(page)
    page.fill("[name=text]", "")
    page.get_by_role("radio", name="Draw", exact=True).check()
    drag(page, *(on_picture(page, right - 20, y) for y in (top + 6, bottom - 6)))
    assert signs[2][0] in found(page)[:3]
    expect(page.locator(f"[data-sign='{signs[2][0]}'] .match")).to_have_count(1)
    page.keyboard.press("Control+z")
    assert found(page) == plain


def test_looking_ahead_does_not_swallow_a_search(page, signs):
    page.evaluate(TICK_ON_LOOKING_AHEAD)
    put_box(page, signs[2][1])
    expect(page.get_by_label("left", exact=True)).to_be_checked()
    assert found(page)


def test_a_picture_can_be_traced_without_a_box(page):
    page.get_by_role("radio", name="Draw", exact=True).check()
    for start, end in (((300, 40), (300, 160)), ((315, 100), (400, 100))):
        drag(page, on_picture(page, *start), on_picture(page, *end))
    assert "357" in found(page)[:3]


def test_blank_paper_says_so(page):
    assert put_box(page, (2, 2, 30, 30)) == []
    expect(page.locator("#outcome")).to_contain_text("no writing in the box")
    page.press(".frame", "Escape")
    drag(page, on_picture(page, 100, -45), on_picture(page, 150, -10))
    expect(page.locator("#outcome")).to_contain_text("outside the picture")
    page.mouse.click(*on_picture(page, 300, -30))
    expect(page.locator("#outcome")).to_contain_text("no sign where you tapped")


def test_a_file_that_is_no_picture_is_refused_and_nothing_is_lost(page, tmp_path):
    (tmp_path / "copy.pdf").write_bytes(b"%PDF-1.7")
    Image.new("1", (MAX_PIXELS // 1000 + 1, 1000)).save(tmp_path / "vast.png")
    for path, said in (
        (ROOT / "LICENSE", "“LICENSE” is not a picture"),
        (tmp_path / "copy.pdf", "Take a screenshot"),
        (tmp_path / "vast.png", f"at most {MAX_PIXELS // 1_000_000}"),
    ):
        page.set_input_files("#photo", path)
        expect(page.get_by_role("alert")).to_contain_text(said)
        expect(page.locator(".frame img")).to_be_visible()


@pytest.mark.parametrize("how", ["drop", "paste"])
def test_a_cutting_of_one_sign_is_named_at_once(blank, hand_copy, signs, tmp_path, how):
    sign, edges = signs[2]
    with Image.open(hand_copy[0]) as whole:
        whole.crop(edges).save(tmp_path / "one.png")
    blank.evaluate(OFFER, [how, base64.b64encode((tmp_path / "one.png").read_bytes()).decode()])
    expect(blank).to_have_url(re.compile("#picture$"))
    blank.wait_for_selector(".box")
    assert sign in found(blank)[:3]


def test_the_forms_of_a_result_can_be_compared_before_it_is_chosen(page, signs):
    put_box(page, signs[2][1])
    page.get_by_role("button", name="Compare the forms of AN", exact=True).click()
    expect(page.locator("dialog .yours canvas")).to_be_visible()
    page.get_by_role("button", name="Add to the line").click()
    assert text(page) == "an"
    found(page)
    violations = Axe().run(page, options={"preload": False}).response["violations"]
    assert [(v["id"], v["nodes"][0]["html"][:200]) for v in violations] == []
