"""Sites whose themes were copied from version 0.1.0 go on working in the browser."""

import re
import shutil

import pytest
from playwright.sync_api import expect

from kadaru import build
from kadaru.publish.old_theme import OLD_THEME
from kadaru.resources import THEME
from tests.browser.acting import draw, found, started
from tests.browser.hosting import hosted
from tests.support import ROOT

STORED = ROOT / "tests/cases/format-1"
AN = ((100, 200, 220, 200), (220, 200, 420, 200), (340, 80, 340, 320))
COPIED = {
    "all of it": ("static/*", "templates/*"),
    "one script": ("static/pad.js",),
    "the templates": ("templates/*",),
}


@pytest.fixture(params=COPIED)
def old_host(request, tmp_path):
    for top in (STORED / "theme", OLD_THEME):
        for path in (path for pattern in COPIED[request.param] for path in top.glob(pattern)):
            copy = tmp_path / "theme" / path.relative_to(top)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(path, copy)
    config = shutil.copy(STORED / "site.toml", tmp_path)
    made = build(tmp_path / "site", config=config, signs=[STORED / "signs"], pdf=False)
    with hosted(made.folder) as host:
        yield host


def test_every_tool_works_and_stays_for_offline_use(old_host, newcomer):
    page, faults = newcomer(service_workers="allow"), []
    page.on("pageerror", faults.append)
    page.goto(old_host.url + "search/")
    page.wait_for_selector("#offline[data-stored=all]")
    old_host.faults[""] = "down"

    page.reload()
    draw(started(page), *AN)
    assert found(page)[0] == "8"
    page.click("#results .figure")
    expect(page.locator("#compare h2")).to_contain_text("AN")
    page.keyboard.press("Escape")
    page.set_input_files("#photo", THEME / "static/icon-512.png")
    expect(page.locator("#pad image")).to_have_attribute("href", re.compile("^blob:"))

    page.goto(old_host.url + "typeset/#text=ku")
    expect(page.locator("#copy")).to_have_attribute("data-copy", re.compile("𒆪"))

    page.goto(old_host.url + "lesson/")
    started(page).click("#reveal")
    expect(page.locator("#feedback")).to_contain_text("It is called")

    page.goto(old_host.url + "practice/")
    started(page).check("[name=mode][value=draw]")
    draw(page, *AN)
    page.click("[name=check]")
    expect(page.locator("#verdict")).not_to_be_empty()

    page.fill(".go-to input", "tukul")
    page.press(".go-to input", "Enter")
    page.wait_for_url("**/signs/206/")
    assert faults == []
