"""The page of licences, which every site must carry."""

import re

from kadaru.publish.runtime.bundle import STAND_INS
from kadaru.publish.runtime.pyodide import VERSION
from kadaru.resources import CONTENT
from tests.support import ROOT, page


def words(text):
    return " ".join(text.split())


def test_every_licence_is_there_in_full(hittite_site):
    shown = words(page(hittite_site, "notices").text)
    licences = list((CONTENT / "licences").glob("*.txt"))
    assert len(licences) > 10
    assert [path.name for path in licences if words(path.read_text("utf-8")) not in shown] == []
    assert words((ROOT / "LICENSE").read_text("utf-8").removeprefix("MIT License")) in shown


def test_it_names_the_versions_that_are_shipped_and_what_was_changed(hittite_site):
    shown = page(hittite_site, "notices").text
    wasm = (hittite_site / "pyodide" / VERSION / "pyodide.asm.wasm").read_bytes()
    python = re.search(r"CPython ([\d.]+)", shown)[1]
    assert f"Pyodide {VERSION}" in shown
    assert python.encode() in wasm
    replaced = [re.sub(r"(/__init__)?\.py", "", name).replace("/", ".") for name in STAND_INS]
    assert [module for module in replaced if module not in shown] == []


def test_every_page_links_to_it(hittite_site):
    for address in ("", "search", "signs/8"):
        assert page(hittite_site, address).select("footer a[href$='notices/']")
