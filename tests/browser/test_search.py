import json
import re
from urllib.parse import parse_qs, urlencode, urlsplit

import pytest
from playwright.sync_api import expect

from tests.browser.acting import draw, found, on_pad, started, traced
from tests.browser.hosting import hosted
from tests.support import ROOT, build_with_pyodide, shared

ME = [(200, 60, 200, 340), (230, 200, 420, 200)]


def state(page):
    return parse_qs(urlsplit(page.evaluate("location.href")).query)


def strokes(page):
    text = state(page).get("strokes", [""])[0]
    numbers = [[int(n) for n in stroke.split(".")] for stroke in text.split("_") if stroke]
    return [["line" if len(stroke) == 4 else "hook", *stroke] for stroke in numbers]


def on_the_command_line(kadaru, **query):
    printed = kadaru("search", "--batch", "-", stdin=json.dumps(query)).stdout
    return [result["sign"] for result in json.loads(printed)["results"]]


def test_a_student_finds_the_donkey_in_stelzers_list(newcomer, tmp_path):
    site = build_with_pyodide(tmp_path / "site", signs=[shared("stelzer/hzl.dat")], pdf=False)
    with hosted(site) as host:
        page = newcomer()
        page.goto(host.url)
        page.get_by_role("link", name="Draw a sign").click()
        page.get_by_label("Type a code").click()
        page.locator("#code").press_sequentially("{ddhh}")
        assert "302" in found(page)[:3]
        # A list of this size makes Python's memory grow, which a snapshot must allow for.
        page.wait_for_selector("#engine[data-warm]", state="attached")
        page.reload()
        expect(started(page).locator("#engine")).to_have_attribute("data-from", "snapshot")
        page.click("[data-sign='302'] a")
        expect(page.locator("h1")).to_contain_text("ANŠE")


def test_typing_draws_the_code_with_its_cursor_and_selection(visit):
    page = visit("search/?code=")
    page.locator("#code").press_sequentially("{ddhh")
    assert found(page)[0] == "302"
    expect(page.locator(".preview .cursor")).to_have_count(1)
    expect(page.locator("[data-sign='302'][data-match=exact] .match")).to_have_count(1)
    page.keyboard.press("Shift+ArrowLeft")
    expect(page.locator(".preview .match")).to_have_count(1)
    expect(page.locator(".preview .cursor")).to_have_count(0)
    assert state(page) == {"code": ["{ddhh"]}


def test_buttons_alone_can_write_a_nested_code(visit):
    page = visit("search/?code=")
    for key in ("[]", "{}", "h", "h", "→", "()", "⌫", "v"):
        page.locator(".keys button").get_by_text(key, exact=True).click()
    expect(page.locator("#code")).to_have_value("[{hh}v]")


def test_a_code_in_the_text_box_is_offered_as_one(visit):
    page = visit("search/?text={ddhh}")
    page.get_by_role("button", name="Search for it as a code").click()
    assert found(page)[0] == "302"


def test_a_mistake_in_the_code_is_pointed_at(visit):
    page = visit("search/?code=[hx")
    expect(page.locator("#code-note")).to_contain_text("character 3: expected a wedge")


def test_a_drawing_is_ranked_as_on_the_command_line(visit, kadaru, hittite_index):
    page = visit("search/")
    draw(page, *traced(hittite_index.layout(hittite_index.forms_of[342][1])))
    assert found(page)[0] == "343"
    assert [stroke[0] for stroke in strokes(page)].count("hook") == 5
    assert found(page) == on_the_command_line(kadaru, strokes=strokes(page))
    page.get_by_label("left").check()
    ranked = found(page)
    assert ranked == on_the_command_line(kadaru, strokes=strokes(page), broken=["left"])
    page.reload()
    assert found(page) == ranked


@pytest.mark.parametrize(
    "query",
    [
        {"code": "[{hh}c]"},
        {"code": "[cc]", "mode": "gottstein", "broken": "right", "wedges": 9},
        {"code": "[{hhh}v]", "exact": True, "order": "wedges", "kinds": "CV"},
        {"text": "ku"},
        {"text": "^k.r$"},
        {"gottstein": "a3b2+", "period": "old", "contains": "A"},
    ],
)
def test_a_query_in_the_url_is_ranked_as_on_the_command_line(visit, kadaru, query):
    page = visit("search/?" + urlencode(query).replace("True", "1"))
    assert found(page) == on_the_command_line(kadaru, **query)[:20] != []


def test_strokes_can_be_moved_erased_undone_and_cleared(visit):
    page = visit("search/")
    draw(page, *ME)
    drawn = strokes(page)
    assert "357" in found(page)[:3]
    page.get_by_role("radio", name="Move").check()
    draw(page, (300, 200, 300, 100))
    assert strokes(page)[0] == drawn[0]
    assert strokes(page)[1][2] == pytest.approx(100, abs=3)
    page.get_by_label("Erase").check()
    draw(page, (200, 300))
    assert len(strokes(page)) == 1
    page.get_by_role("button", name="Undo").click()
    page.keyboard.press("Control+z")
    assert strokes(page) == drawn
    page.get_by_role("button", name="Clear").click()
    assert (found(page), state(page)) == ([], {})


def test_a_finger_draws_on_a_phone(newcomer, host):
    page = newcomer(has_touch=True, is_mobile=True, viewport={"width": 390, "height": 780})
    page.goto(host.url + "search/")
    touch = page.context.new_cdp_session(page)
    for kind, place in (("Start", (250, 60)), ("Move", (250, 200)), ("Move", (250, 340))):
        point = dict(zip("xy", on_pad(page, *place), strict=True))
        touch.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": [point]})
    touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    page.touchscreen.tap(*on_pad(page, 130, 200))
    expect(page).to_have_url(re.compile(r"strokes=[\d.]+_"))
    assert [stroke[0] for stroke in strokes(page)] == ["line", "hook"]
    assert found(started(page))
    expect(page.locator("[data-sign]").first).to_be_in_viewport()


def test_a_photo_is_traced_without_leaving_the_browser(visit, host):
    page = visit("search/")
    methods = set()
    page.on("request", lambda request: methods.add(request.method))
    page.set_input_files("#photo", ROOT / "theme/static/icon-512.png")
    page.get_by_label("Zoom").fill("1")
    expect(page.locator("#pad image")).to_have_attribute("width", "1200")
    draw(page, *ME)
    assert "357" in found(page)[:3]
    assert methods <= {"GET"}
    expect(page.locator("#pad image")).to_have_attribute("href", re.compile("^blob:"))
    page.set_input_files("#photo", ROOT / "LICENSE")
    expect(page.locator(".photo")).to_contain_text("cannot show that file")


def test_a_result_opens_to_show_its_variants_beside_the_query(visit):
    page = visit("search/?code=[{cc}{cc}]&text=li")
    page.click("[data-sign='343'] button")
    expect(page.locator("dialog .variants svg")).to_have_count(2)
    expect(page.locator("dialog .yours svg")).to_be_visible()
    page.get_by_role("link", name="Open the entry").click()
    expect(page.locator("h1")).to_contain_text("LI")


def test_one_click_on_a_sign_page_finds_the_signs_around_it(visit):
    page = visit("signs/133/")
    page.get_by_role("link", name="Find every sign that contains KA").click()
    assert "148" in found(page)
    expect(page.locator("#narrowing")).to_contain_text("contains #133")


def test_a_longer_list_starts_as_the_short_one_did(visit):
    page = visit("search/?code=[hv]")
    short = found(page)
    page.get_by_role("button", name="Show more").click()
    assert (len(found(page)), found(page)[:20]) == (60, short)


def test_the_style_and_colour_can_be_changed(visit):
    page = visit("search/?text=an")
    page.click("summary")
    page.get_by_label("Style").select_option("lines")
    page.get_by_label("Colour").select_option(label="Clay")
    expect(page.locator("[data-sign='8'] path")).to_have_attribute("stroke", "#b0522d")


def test_markup_in_the_url_stays_text(visit):
    markup = '"><img src=x>'
    names = ("code", "text", "contains", "gottstein", "strokes", "style", "colour", "broken")
    page = visit("search/?" + urlencode(dict.fromkeys(names, markup)))
    expect(page.locator("#outcome")).to_contain_text("Cannot search")
    page.fill("#code", "h")
    expect(page.locator("#outcome")).to_contain_text(markup)
    assert not page.locator("img").count()
