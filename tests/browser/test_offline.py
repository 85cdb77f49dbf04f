import json

from playwright.sync_api import expect

from tests.browser.acting import found, started
from tests.browser.chromium import options
from tests.browser.hosting import hosted
from tests.support import build_project

KEPT = """async () => Object.fromEntries(await Promise.all((await caches.keys()).map(
  async (name) => [name, (await (await caches.open(name)).keys()).map(({ url }) => url)],
)))"""
NEXT_WORKER = """() => {
  const workers = navigator.serviceWorker;
  window.replaced = new Promise((done) =>
    workers.addEventListener("controllerchange", () => {
      const check = () => workers.controller.state === "activated" && done();
      workers.controller.addEventListener("statechange", check);
      check();
    }),
  );
}"""


def go_offline(page, host):
    host.faults["/"] = "down"
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    page.context.set_offline(True)


def test_after_one_visit_everything_works_with_the_network_off(newcomer, own_host, hittite_site):
    page = newcomer(service_workers="allow")
    page.goto(own_host.url + "search/")
    expect(page.locator("#offline")).to_have_text("Works offline")
    go_offline(page, own_host)
    page.goto(own_host.url + "search/?code={ddhh}")
    assert found(page)[0] == "302"
    page.click("[data-sign='302'] a")
    expect(page.locator("h1")).to_contain_text("ANŠE")
    expect(page.locator("body")).to_have_css("background-color", "rgb(250, 246, 238)")
    pages = [s["page"] for s in json.loads((hittite_site / "signs.json").read_bytes())["signs"]]
    fetch = "pages => Promise.all(pages.map(async (p) => (await fetch('../../' + p)).text()))"
    for address, html in zip(pages, page.evaluate(fetch, pages), strict=True):
        assert html == (hittite_site / address / "index.html").read_text("utf-8")
    page.goto(own_host.url + "typeset/")
    expect(page.locator("#tablet svg")).to_be_visible()


def test_a_snapshot_made_first_is_not_taken_for_a_file_of_the_site(newcomer, own_host):
    own_host.faults["sw.js"] = "held"
    page = newcomer(service_workers="allow")
    page.goto(own_host.url + "search/")
    page.wait_for_selector("#engine[data-saved]", state="attached")
    own_host.released.set()
    expect(page.locator("#offline")).to_have_text("Works offline")
    page.goto(own_host.url + "search/?code={ddhh}")
    assert found(page)[0] == "302"
    expect(page.locator("#engine")).to_have_attribute("data-from", "snapshot")


def test_the_site_can_be_installed(newcomer, host):
    page = newcomer(service_workers="allow")
    page.goto(host.url)
    page.wait_for_selector("#offline[data-stored]")
    tools = page.context.new_cdp_session(page)
    assert json.loads(tools.send("Page.getAppManifest")["data"])["start_url"] == "search/"
    errors = tools.send("Page.getInstallabilityErrors")["installabilityErrors"]
    assert {error["errorId"] for error in errors} <= {"in-incognito"}


def test_a_new_deployment_replaces_the_cache_and_the_snapshot(newcomer, project, hittite_site):
    with hosted(build_project(project, pyodide=None)) as host:
        page = newcomer(service_workers="allow")
        page.goto(host.url + "search/?code=[ccc]")
        assert "331" not in found(page)
        page.wait_for_selector("#offline[data-stored=all]")
        page.wait_for_selector("#engine[data-warm]", state="attached")
        page.evaluate("caches.open('kadaru /another-site/ site 1')")
        old = page.evaluate(KEPT)

        new_sign = 'format = 1\nid = "331"\nname = "EŠ"\n[[forms]]\ncode = "[ccc]"'
        (project / "signs/331.toml").write_text(new_sign, "utf-8")
        build_project(project, pyodide=None)
        page.add_init_script(f"({NEXT_WORKER})()")
        page.goto(host.url + "search/?code=[ccc]&new")
        assert found(page)[0] == "331"
        page.evaluate("Promise.race([replaced, new Promise((done) => setTimeout(done, 60000))])")
        page.wait_for_selector("#engine[data-warm]", state="attached")
        new = page.evaluate(KEPT)
        assert (len(old), len(new)) == (3, 3)
        assert set(old) & set(new) == {"kadaru /another-site/ site 1"}

        go_offline(page, host)
        page.reload()
        assert found(page)[0] == "331"
        page.click("[data-sign='331'] a")
        expect(page.locator("h1")).to_contain_text("EŠ")


def test_emptied_caches_are_filled_again(newcomer, own_host):
    page = newcomer(service_workers="allow")
    page.goto(own_host.url + "search/")
    expect(page.locator("#offline")).to_have_text("Works offline")
    page.goto(own_host.url)
    page.wait_for_selector("#offline[data-stored]")
    page.evaluate("async () => Promise.all((await caches.keys()).map((n) => caches.delete(n)))")
    page.reload()
    expect(page.locator("#offline")).to_have_text("Signs are stored for offline use")
    page.goto(own_host.url + "search/")
    expect(page.locator("#offline")).to_have_text("Works offline")
    go_offline(page, own_host)
    page.goto(own_host.url + "search/?code={ddhh}")
    assert found(page)[0] == "302"


def test_python_is_downloaded_once(playwright, own_host, tmp_path):
    """In a profile on disk, since a private window's cache has no room for so large a file."""
    with playwright.chromium.launch_persistent_context(tmp_path, **options(playwright)) as context:
        pages = [context.pages[0], context.new_page()]
        for page, address in zip(pages, ("search/", "typeset/"), strict=True):
            page.goto(own_host.url + address)
            started(page)
        for page in pages:
            expect(page.locator("#offline")).to_have_text("Works offline")
    assert sum(path.endswith(".wasm") for path in own_host.asked) == 1


def test_with_save_data_nothing_is_stored_until_the_visitor_asks(newcomer, own_host):
    page = newcomer(service_workers="allow")
    page.add_init_script("Object.defineProperty(navigator.connection, 'saveData', {value: true})")
    page.goto(own_host.url)
    offer = page.get_by_role("button", name="Store for offline use")
    expect(offer).to_be_visible()
    assert not [path for path in own_host.asked if "sw.js" in path or "pages." in path]
    offer.click()
    expect(page.locator("#offline")).to_have_text("Signs are stored for offline use")
