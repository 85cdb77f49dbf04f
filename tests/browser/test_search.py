import json
import re
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from tests.browser.acting import draw, forms_of, found, started, state, strokes, traced
from tests.browser.hosting import hosted
from tests.support import build_with_pyodide, shared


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
        page.click("[data-sign='302'] > a")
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
    draw(page, *traced(hittite_index.layout(forms_of(hittite_index, "343")[1])))
    assert found(page)[0] == "343"
    assert [stroke[0] for stroke in strokes(page)].count("hook") == 5
    assert found(page) == on_the_command_line(kadaru, strokes=strokes(page))
    assert set(page.locator(".match-kind").all_text_contents()) == {""}
    page.get_by_label("left", exact=True).check()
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


def test_a_result_opens_to_show_its_variants_beside_the_query(visit, hittite_index):
    page = visit("search/?code=[{cc}{cc}]&text=li")
    page.click("[data-sign='343'] button")
    forms = forms_of(hittite_index, "343")
    expect(page.locator("dialog .variants svg")).to_have_count(len(forms))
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
    page.click("#filters summary")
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


def test_a_word_is_answered_while_python_is_held_up(newcomer, own_host):
    own_host.faults["pyodide"] = "held"
    page = newcomer()
    page.goto(own_host.url + "search/")
    page.fill("[name=text]", "king")
    expect(page.locator("[data-sign]").first).to_contain_text(re.compile("LUGAL.*king"))
    page.fill("[name=text]", "NU.GÁL")
    expect(page.locator("[data-sign]").first).to_contain_text("there is none")
    expect(page.locator("[data-sign]").first.locator(".run img")).to_have_count(2)
    expect(page.locator("#engine")).to_have_attribute("data-state", "starting")


def test_a_compound_is_shown_with_its_meaning_and_its_signs(visit):
    page = visit("search/?text=NU.GÁL")
    found(page)
    first = page.locator("[data-sign]").first
    expect(first.locator(".name")).to_have_text("NU.GÁL")
    expect(first.locator(".gloss")).to_have_text("there is none")
    expect(first.locator(".run svg")).to_have_count(2)
    page.fill("[name=text]", "k")  # only the start of a word
    assert "133" in found(page)
    page.fill("[name=text]", "queen")
    page.get_by_role("link", name="MUNUS.LUGAL").click()
    expect(page.locator(":target")).to_contain_text("queen")


def test_a_result_shows_the_value_that_readers_know(visit):
    expect(visit("search/?text=%23317").locator("[data-sign='317'] > a")).to_contain_text("PI wa")


def test_a_dead_end_leads_on(visit):
    page = visit("search/?text=lgual+")
    assert "115" in found(page)
    page.fill("[name=text]", "dunkay")
    page.get_by_role("button", name="donkey").click()
    assert found(page)[0] == "302"
    page.fill("[name=text]", "qqqqqqqq")
    expect(page.locator("#instead").get_by_role("link", name="readings")).to_be_visible()


def test_an_address_shared_from_the_first_release_gives_its_search(visit, kadaru):
    page = visit("search/?broken=left&strokes=200.60.200.340_230.200.420.200_120.200.118")
    drawn = [["line", 200, 60, 200, 340], ["line", 230, 200, 420, 200], ["hook", 120, 200, 118]]
    assert found(page) == on_the_command_line(kadaru, strokes=drawn, broken=["left"])
    assert strokes(page) == drawn
