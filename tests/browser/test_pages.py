import io
import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser.acting import found

KINDS_OF_PAGE = [
    "",
    "signs/343/",
    "signs/283/",
    "notation/",
    "credits/",
    "search/",
    "search/?code={ddhh}",
    "lesson/",
    "typeset/",
    "404.html",
]
LISTS = ["signs/", "gottstein/", "left-edge/", "right-edge/", "readings/", "chart/"]
# The items of a list are all alike, and axe takes a minute over a thousand of them.
SHORTEN = """document.querySelectorAll(
  "main section:nth-of-type(n+3), .group:nth-of-type(n+4), main li:nth-child(n+9)"
).forEach((part) => part.remove())"""


@pytest.mark.parametrize("address", KINDS_OF_PAGE + LISTS)
def test_a_page_fits_a_phone_and_has_no_serious_axe_finding(visit, address):
    page = visit(address)
    if "code=" in address:
        found(page)
        page.click("summary")
    page.set_viewport_size({"width": 340, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 340
    page.evaluate(SHORTEN)
    for scheme, width in (("dark", 340), ("light", 1280)):
        page.emulate_media(color_scheme=scheme)
        page.set_viewport_size({"width": width, "height": 700})
        violations = Axe().run(page, options={"preload": False}).response["violations"]
        serious = [v for v in violations if v["impact"] in ("serious", "critical")]
        assert [(v["id"], v["nodes"][0]["html"][:200]) for v in serious] == []


def test_the_site_can_be_read_without_javascript(newcomer, host):
    page = newcomer(java_script_enabled=False)
    page.goto(host.url + "search/")
    expect(page.locator("#pad")).to_be_hidden()
    page.locator("noscript a", has_text="reading").click()
    page.get_by_role("link", name="ANŠE donkey").click()
    expect(page.locator("h1")).to_contain_text("ANŠE")
    expect(page.locator(".plate svg")).to_be_visible()


def test_going_to_a_sign_by_name_or_number_loads_no_python(newcomer, own_host):
    page = newcomer(service_workers="allow")
    page.goto(own_host.url)
    page.wait_for_selector("#offline[data-stored=pages]")
    typed = {"302": 302, "HZL 8": 8, "#1": 1, "mzl 353": 302, "sza3": 294, "ša₃": 294, "anse": 302}
    typed |= {"ku": 206, "kù": 69, "ha": 367, "\U00012032": 302}
    for text, sign in typed.items():
        page.goto(own_host.url)
        page.get_by_role("combobox").fill(text)
        page.keyboard.press("Enter")
        expect(page).to_have_url(f"{own_host.url}signs/{sign}/")
    assert not [path for path in own_host.asked if re.search(r"pyodide|\.zip", path)]


def test_the_go_to_box_suggests_signs_and_hands_the_rest_to_search(visit, host):
    page = visit("notation/")
    page.get_by_role("combobox").fill("luga")
    expect(page.get_by_role("option").first).to_contain_text("LUGAL")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page).to_have_url(host.url + "signs/115/")
    page.get_by_role("combobox").fill("donkey")
    page.keyboard.press("Enter")
    assert found(page)[0] == "302"


def test_a_character_is_copied(visit):
    page = visit("signs/302/")
    page.get_by_role("button", name="Copy").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()") == "\U00012032"


def test_the_404_page_leads_back_from_any_depth(newcomer, host):
    page = newcomer()
    assert page.goto(host.url + "signs/no/such/sign/").status == 404
    link = page.get_by_role("link", name="All signs")
    expect(link).to_have_js_property("href", host.url + "signs/")
    expect(page.locator("body")).to_have_css("text-align", "center")


def test_print_leaves_out_the_navigation(visit):
    page = visit("signs/302/")
    page.emulate_media(media="print", color_scheme="dark")
    expect(page.locator(".masthead nav")).to_be_hidden()
    expect(page.locator("body")).to_have_css("color", "rgb(0, 0, 0)")


def test_the_chart_prints_on_one_sheet(visit):
    printed = visit("chart/").pdf(format="A4", margin=dict.fromkeys(("top", "bottom"), "1cm"))
    assert len(PdfReader(io.BytesIO(printed)).pages) == 1
