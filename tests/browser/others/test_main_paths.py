"""The main paths in Firefox and WebKit. Chromium's tests, a folder up, go into the details."""

import pytest

from tests.browser.others.driver import element

FOUND = """!document.querySelector("#results[aria-busy=true]") &&
  [...document.querySelectorAll("[data-sign]")].map((item) => item.dataset.sign)"""
OVERHANG = "document.documentElement.scrollWidth - document.documentElement.clientWidth"
NARROWEST_WEBKIT = 447


def started(other, url):
    other.open(url)
    other.wait_for("#engine[data-state=ready]")


def test_a_code_is_found_and_a_later_visit_starts_from_the_snapshot(other, host):
    started(other, host.url + "search/?code={ddhh}")
    assert other.until(FOUND)[0] == "302"
    other.wait_for("#engine[data-saved][data-warm]")  # no snapshot is being written any more
    started(other, host.url + "search/?code={ddhh}&again")
    assert other.until(FOUND)[0] == "302"
    assert other.run(element("#engine") + ".dataset.from") == "snapshot"


def test_a_word_is_found(other, host):
    other.open(host.url + "search/")
    other.type("[name=text]", "king")
    other.wait_for("[data-sign='115']")


def test_a_text_is_typeset(other, host):
    started(other, host.url + "typeset/")
    other.wait_for("#tablet svg path")


@pytest.mark.parametrize("address", ["", "search/", "typeset/", "lesson/", "signs/8/", "chart/"])
def test_a_narrow_window_does_not_scroll_sideways(other, host, address):
    other.resize(NARROWEST_WEBKIT, 900)
    other.open(host.url + address)
    assert other.run(OVERHANG) == 0


def test_the_site_works_with_its_server_gone(other, own_host):
    other.open(own_host.url + "search/")
    other.wait_for("#offline[data-stored=all]")
    own_host.faults["/"] = "down"
    other.open(own_host.url + "signs/302/")
    assert "ANŠE" in other.text("h1")
    started(other, own_host.url + "search/?code={ddhh}")
    assert other.until(FOUND)[0] == "302"
