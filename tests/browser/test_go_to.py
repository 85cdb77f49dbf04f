"""The box at the top of every page."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.acting import found


@pytest.fixture
def without_python(newcomer, own_host):
    """The home page of a site whose Python never arrives."""
    own_host.faults |= {"pyodide": "held", ".zip": "held"}
    page = newcomer()
    page.goto(own_host.url)
    return page


def test_going_to_a_sign_by_name_or_number_loads_no_python(newcomer, own_host):
    page = newcomer(service_workers="allow")
    page.goto(own_host.url)
    page.wait_for_selector("#offline[data-stored=pages]")
    typed = {"302": 302, "HZL 8": 8, "#1": 1, "mzl 353": 302, "sza3": 294, "ša₃": 294, "anse": 302}
    typed |= {"ku": 206, "kù": 69, "ha": 367, "\U00012032": 302, "sign for king": 115}
    for text, sign in typed.items():
        page.goto(own_host.url)
        page.get_by_role("combobox").fill(text)
        page.keyboard.press("Enter")
        expect(page).to_have_url(f"{own_host.url}signs/{sign}/")
    assert not [path for path in own_host.asked if re.search(r"pyodide|\.zip", path)]


@pytest.mark.parametrize("text", ["king", "luga", "lugla"])
def test_a_suggestion_is_chosen_with_the_keys(without_python, own_host, text):
    page = without_python
    page.get_by_role("combobox").fill(text)
    expect(page.get_by_role("option").first).to_contain_text("LUGAL king")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page).to_have_url(own_host.url + "signs/115/")


def test_a_compound_shows_its_signs_and_leads_to_its_own_place(without_python):
    page = without_python
    page.get_by_role("combobox").fill("NU\u2011GÁL")
    first = page.get_by_role("option").first
    expect(first).to_contain_text("NU.GÁL there is none")
    expect(first.locator(".cuneiform")).to_have_text("\U00012261\U00012145")
    first.click()
    expect(page.locator(":target")).to_contain_text("there is none")


def test_the_search_page_answers_a_word_before_python(without_python, own_host):
    without_python.goto(own_host.url + "search/?text=king", wait_until="commit")
    expect(without_python.locator("[data-sign]").first).to_contain_text("LUGAL")


def test_what_the_table_cannot_answer_goes_to_the_search_page(visit):
    page = visit("notation/")
    page.get_by_role("combobox").fill("what does donkey mean?")
    page.keyboard.press("Enter")
    assert found(page)[0] == "302"


def test_keys_belong_to_the_input_method_while_it_composes(without_python, own_host):
    page, box = without_python, without_python.get_by_role("combobox")
    box.focus()
    tools = page.context.new_cdp_session(page)
    tools.send("Input.imeSetComposition", {"text": "ku", "selectionStart": 2, "selectionEnd": 2})
    expect(page.get_by_role("option").first).to_be_visible()
    press = """(box, init) =>
        box.dispatchEvent(new KeyboardEvent("keydown", { ...init, cancelable: true }))"""
    # Safari ends the composition before the key goes down, and tells by the key's code.
    for composing in ({"isComposing": True}, {"keyCode": 229}):
        for key in ("ArrowDown", "ArrowUp", "Escape", "Enter"):
            assert box.evaluate(press, {"key": key} | composing), key
        box.evaluate("(box) => box.form.requestSubmit()")
        expect(page.get_by_role("option").first).to_be_visible()
        assert page.locator("[aria-selected=true]").count() == 0
    assert page.url == own_host.url
    tools.send("Input.insertText", {"text": "kù"})
    page.keyboard.press("Enter")
    expect(page).to_have_url(own_host.url + "signs/69/")
