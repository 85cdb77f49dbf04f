from xml.etree import ElementTree

from playwright.sync_api import expect


def signs(page):
    expect(page.locator("#tablet")).to_have_attribute("aria-busy", "false")
    links = page.eval_on_selector_all("#tablet a", "all => all.map(a => a.getAttribute('href'))")
    return [link.split("/")[-2] for link in links]


def test_the_sample_sets_whole(visit):
    page = visit("typeset/")
    assert len(signs(page)) > 20
    expect(page.locator("#problems")).to_be_empty()


def test_a_text_is_set_as_typed_and_kept_in_the_url(visit):
    page = visit("typeset/")
    page.fill("#text", "nu=kán {d}UTU")
    assert signs(page) == ["11", "61", "8", "316"]
    page.reload()
    assert signs(page) == ["11", "61", "8", "316"]
    page.get_by_role("button", name="Copy as Unicode").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()").endswith(" \U0001202d\U00012313")
    page.locator("#tablet a").first.click()
    expect(page.locator("h1")).to_contain_text("NU")


def test_an_unknown_sign_is_named_and_the_rest_is_set(visit):
    page = visit("typeset/")
    page.fill("#text", "nu\nan-lugall <img/src=x>")
    assert signs(page)[:2] == ["11", "8"]
    expect(page.locator("#problems")).to_contain_text("line 2, column 4")
    expect(page.locator("#problems")).to_contain_text("LUGAL")
    assert not page.locator("img").count()


def test_the_tablet_downloads_as_svg_and_png(visit):
    page = visit("typeset/")
    signs(page)
    with page.expect_download() as drawing:
        page.get_by_role("button", name="Download SVG").click()
    assert len(ElementTree.parse(drawing.value.path()).findall(".//{*}path")) > 10
    with page.expect_download() as picture:
        page.get_by_role("button", name="Download PNG").click()
    data = picture.value.path().read_bytes()
    assert data.startswith(b"\x89PNG")
    assert len(data) > 50_000  # a blank sheet packs far smaller


def test_a_long_line_is_broken_rather_than_shrunk(visit):
    page = visit("typeset/")
    page.fill("#text", "pa-iz-zi " * 20)
    assert len(signs(page)) == 60
    assert page.locator("#tablet a").first.bounding_box()["height"] > 35
