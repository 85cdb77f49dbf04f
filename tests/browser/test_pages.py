import io

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser.acting import found
from tests.browser.hosting import hosted
from tests.support import build_project

KINDS_OF_PAGE = [
    "",
    "signs/343/",
    "signs/283/",
    "notation/",
    "credits/",
    "downloads/",
    "notices/",
    "search/",
    "search/?code={ddhh}",
    "lesson/",
    "practice/",
    "typeset/",
    "404.html",
]
LISTS = ["signs/", "gottstein/", "left-edge/", "right-edge/", "readings/", "chart/"]
LISTS += ["compounds/", "meanings/", "determinatives/", "dating/"]
# The items of a list are all alike, and axe takes a minute over a thousand of them.
SHORTEN = """document.querySelectorAll(
  "main section:nth-of-type(n+3), .group:nth-of-type(n+4), main li:nth-child(n+9),"
    + "main tr:nth-child(n+9), .senses div:nth-child(n+9)"
).forEach((part) => part.remove())"""


@pytest.mark.parametrize("address", KINDS_OF_PAGE + LISTS)
def test_a_page_fits_a_phone_and_has_no_serious_axe_finding(visit, address):
    page = visit(address)
    if "code=" in address:
        found(page)
        page.click("summary:text('Filters')")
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
    expect(page.locator(".plate svg").first).to_be_visible()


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


def faces(page, selector):
    """The families with which the browser really draws an element's own text."""
    page.evaluate("document.fonts.ready")
    tools = page.context.new_cdp_session(page)
    for domain in ("DOM", "CSS"):
        tools.send(f"{domain}.enable")
    top = tools.send("DOM.getDocument")["root"]["nodeId"]
    node = tools.send("DOM.querySelector", {"nodeId": top, "selector": selector})
    used = tools.send("CSS.getPlatformFontsForNode", node)["fonts"]
    return {font["familyName"] if font["isCustomFont"] else "a system font" for font in used}


def test_letters_and_signs_are_in_the_sites_own_fonts(visit):
    page = visit("signs/367/")
    assert page.inner_text("h1 bdi") == "ḪA"
    assert faces(page, "h1 bdi") == {"EB Garamond"}
    (signs,) = faces(page, ".cuneiform")
    assert signs != "a system font"


def test_text_shows_before_its_face_arrives(newcomer, own_host):
    own_host.faults[".woff2"] = "held"
    page = newcomer()
    page.goto(own_host.url + "signs/367/", wait_until="domcontentloaded")
    expect(page.locator("h1")).to_be_visible()
    waiting = "[...document.fonts].filter((f) => f.status == 'loading' && /Text/.test(f.family))"
    assert set(page.evaluate(f"{waiting}.map((face) => face.display)")) == {"swap"}


ARABIC = "قائمة العلامات."
LONG = "KISIM₅×(" + ".".join(["MAŠ"] * 14) + ")"
# Where each full stop of the Arabic text stands, against the letter before it.
FULL_STOPS = """(text) => {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), sides = [];
  while (walker.nextNode()) {
    const node = walker.currentNode, start = node.data.indexOf(text);
    const left = (n) => {
      const range = new Range();
      range.setStart(node, start + n);
      range.setEnd(node, start + n + 1);
      return range.getBoundingClientRect().left;
    };
    if (start < 0 || !node.parentElement.getClientRects().length) continue;
    const runsLeft = left(text.length - 1) < left(text.length - 2);
    sides.push(runsLeft ? "left" : node.parentElement.outerHTML);
  }
  return sides;
}"""
OUTSIDE = """[...document.querySelectorAll("main *:not(svg *, .jump *, .specimen *)")]
  .filter((part) => [...part.getClientRects()].some((at) => at.left < 0 || at.right > innerWidth))
  .map((part) => part.outerHTML.slice(0, 80))"""


def test_arabic_runs_from_the_right_and_long_names_wrap(newcomer, tmp_path):
    (tmp_path / "site.toml").write_text(
        f'title = "{ARABIC}"\ndescription = "{ARABIC}"\nsigns = ["signs"]', "utf-8"
    )
    (tmp_path / "signs").mkdir()
    for number, name in enumerate((ARABIC, LONG), 1):
        (tmp_path / f"signs/{number}.toml").write_text(
            f'format = 1\nid = "{number}"\nname = "{name}"\nnotes = ["{ARABIC}"]\n'
            f'readings = [{{ kind = "logogram", value = "{name}", meanings = ["{ARABIC}"] }}]\n'
            f'compounds = [{{ spelling = "{LONG}.A", meanings = ["{ARABIC}"] }}]\n'
            f'forms = [{{ code = "h", tags = ["old"] }}, {{ code = "v", tags = ["new"] }}]',
            "utf-8",
        )
    page = newcomer(viewport={"width": 340, "height": 700})
    with hosted(build_project(tmp_path)) as host:
        for address in ("", "signs/1/", "signs/2/", *set(LISTS) - {"chart/", "determinatives/"}):
            page.goto(host.url + address)
            assert set(page.evaluate(FULL_STOPS, ARABIC)) == {"left"}, address
            assert page.evaluate(OUTSIDE) == [], address
