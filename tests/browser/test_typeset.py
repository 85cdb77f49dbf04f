from io import BytesIO
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader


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


def test_a_line_that_nearly_fits_is_shrunk_rather_than_broken(visit):
    page = visit("typeset/")
    page.fill("#text", "pa-iz-zi " * 6)
    assert len(signs(page)) == 18
    first, last = (page.locator("#tablet a").nth(n).bounding_box() for n in (0, -1))
    assert last["y"] < first["y"] + first["height"] / 2


def test_errors_and_downloads_stand_above_the_tablet_and_lead_to_their_place(visit):
    page = visit("typeset/")
    page.fill("#text", "nu\n𒉡 qqq ša/ta qqq")
    signs(page)
    tops = [
        page.locator(part).bounding_box()["y"] for part in ("#save-png", "#problems", "#tablet")
    ]
    assert tops == sorted(tops)
    expect(page.locator("#problems p")).to_contain_text(["(2 times)", "leaves the sign open"])
    page.get_by_role("button", name="line 2, column 3").click()
    selected = "box => box.value.slice(box.selectionStart, box.selectionEnd)"
    assert page.eval_on_selector("#text", selected) == "qqq"


def test_a_file_of_xml_is_opened_and_outlasts_a_reload_however_long(visit, tmp_path):
    page = visit("typeset/")
    path = tmp_path / "KBo 1.1.xml"
    path.write_text(f'<AOxml><lb lnr="1"/><w a="{"a" * 70_000}"><d>D</d>UTU</w></AOxml>', "utf-16")
    page.set_input_files("#file", path)
    expect(page.locator("#tablet a")).to_have_count(2)
    with page.expect_download() as drawing:
        page.get_by_role("button", name="Download SVG").click()
    assert drawing.value.suggested_filename == "KBo 1.1.svg"
    page.reload()
    assert signs(page) == ["8", "316"]


def test_a_document_is_refused_and_the_text_is_kept(visit, tmp_path):
    page = visit("typeset/")
    before = page.input_value("#text")
    signs(page)
    (tmp_path / "a.pdf").write_bytes(b"%PDF-1.7")
    page.set_input_files("#file", tmp_path / "a.pdf")
    expect(page.locator("#problems")).to_contain_text("a.pdf is not plain text or XML")
    assert page.input_value("#text") == before


@pytest.mark.parametrize(("lines", "sheets"), [(5, 1), (30, 2)])
def test_printing_breaks_between_lines_and_leaves_no_sheet_blank(visit, lines, sheets):
    page = visit("typeset/")
    page.fill(
        "#text", "".join(f"{n}. nu LUGAL-uš É-ri an-da pa-iz-zi nu-za e-ša\n" for n in range(lines))
    )
    signs(page)
    printed = PdfReader(BytesIO(page.pdf(format="A4"))).pages
    counts = [sheet.extract_text().count("LUGAL") for sheet in printed]
    assert (len(counts), sum(counts), all(counts)) == (sheets, lines, True)
