import pytest
from playwright.sync_api import expect

from kadaru.publish.preview import TYPES
from kadaru.publish.runtime import pyodide
from tests.browser.acting import found, started
from tests.browser.hosting import hosted
from tests.support import build_project

SPOIL_SNAPSHOT = """async () => {
  const cache = await caches.open((await caches.keys()).find((name) => name.includes("snapshot")));
  const [key] = await cache.keys();
  await cache.put(key, new Response(new Uint8Array(4096)));
}"""


def test_names_are_found_and_typing_is_kept_while_python_starts(newcomer, own_host):
    own_host.faults[".wasm"] = "held"
    page = newcomer()
    page.goto(own_host.url + "search/")
    expect(page.locator("#engine progress")).to_be_visible()
    page.fill("[name=text]", "anše")
    expect(page.locator("[data-sign='302'] img")).to_be_visible()
    page.fill("[name=text]", "")
    page.get_by_label("Type a code").click()
    page.fill("#code", "{ddhh}")
    own_host.released.set()
    assert found(page)[0] == "302"
    assert not [path for path in own_host.asked if "python_stdlib" in path]


def test_a_later_visit_starts_from_the_snapshot_and_survives_a_spoiled_one(newcomer, host):
    page = newcomer()
    page.goto(host.url + "search/?code={ddhh}")
    first = found(page)
    page.wait_for_selector("#engine[data-saved]", state="attached")
    page.reload()
    assert found(page) == first
    expect(page.locator("#engine")).to_have_attribute("data-from", "snapshot")
    page.goto(host.url)
    page.evaluate(SPOIL_SNAPSHOT)
    page.go_back()
    assert found(page) == first
    expect(page.locator("#engine")).to_have_attribute("data-from", "files")


@pytest.mark.parametrize(
    "file, fault",
    [(".wasm", "cut"), (".wasm", "garbled"), ("asm.mjs", 503), ("stdlib", "down"), ("index.", 404)],
)
def test_a_failed_download_gives_a_message_and_a_retry(newcomer, own_host, file, fault):
    own_host.faults[file] = fault
    page = newcomer()
    page.goto(own_host.url + "search/?code={ddhh}")
    expect(page.locator("#engine")).to_contain_text("could not start", timeout=30_000)
    own_host.faults.clear()
    page.get_by_role("button", name="Try again").click()
    assert found(started(page))[0] == "302"


def test_a_page_from_before_a_deployment_recovers_on_retry(newcomer, project, hittite_site):
    with hosted(build_project(project, pyodide=None)) as host:
        host.faults["assets/index."] = "held"
        page = newcomer()
        page.goto(host.url + "search/?code=[vh]")
        (project / "signs/1.toml").unlink()
        (project / "pages/about.md").unlink()
        build_project(project, pyodide=None)
        host.released.set()
        page.get_by_role("button", name="Try again").click()
        assert set(found(started(page))) == {"357", "364", "8"}


def test_a_host_that_does_not_know_the_wasm_type_will_do(newcomer, own_host, monkeypatch):
    monkeypatch.setitem(TYPES, ".wasm", "application/octet-stream")
    page = newcomer()
    page.goto(own_host.url + "search/?code={ddhh}")
    assert found(page)[0] == "302"


def test_a_download_that_stalls_times_out(newcomer, own_host):
    own_host.faults[".wasm"] = "held"
    page = newcomer()
    page.clock.install()
    page.goto(own_host.url + "search/")
    for _ in range(100):
        page.clock.fast_forward(60_000)
        if page.get_attribute("#engine", "data-state") == "failed":
            break
    expect(page.locator("#engine")).to_contain_text("the download stalled")


def test_search_works_with_pyodide_from_another_origin(newcomer, own_host, project, monkeypatch):
    monkeypatch.setattr(pyodide, "CDN_ORIGIN", own_host.origin)
    monkeypatch.setattr(pyodide, "CDN_URL", f"{own_host.url}pyodide/{pyodide.VERSION}/")
    with hosted(build_project(project, pyodide="cdn")) as site:
        page = newcomer(service_workers="allow")
        page.goto(site.url + "search/?code=[vh]")
        assert found(page)[0] == "357"
        page.wait_for_selector("#offline[data-stored=all]")
    assert any(path.endswith("python_stdlib.zip") for path in own_host.asked)


def test_a_host_that_does_not_know_the_type_of_a_module_will_do(newcomer, own_host, monkeypatch):
    monkeypatch.setitem(TYPES, ".mjs", "text/plain")
    page = newcomer()
    page.goto(own_host.url + "search/?code={ddhh}")
    assert found(page)[0] == "302"


def test_without_webassembly_the_page_says_so_and_leads_to_the_indexes(newcomer, host):
    page = newcomer()
    page.add_init_script("delete globalThis.WebAssembly")
    page.goto(host.url + "search/")
    expect(page.locator("#engine")).to_contain_text("needs WebAssembly")
    page.locator("#engine").get_by_role("link", name="wedge count").click()
    expect(page).to_have_url(host.url + "gottstein/")


def test_a_page_opened_as_a_file_says_so_and_leads_to_the_indexes(newcomer, hittite_site):
    page = newcomer()
    page.goto((hittite_site / "search/index.html").as_uri())
    expect(page.locator("#engine")).to_contain_text("opened as a file")
    page.locator("#engine").get_by_role("link", name="reading").click()
    expect(page.locator("main")).to_contain_text("LUGAL")


def test_the_bar_says_how_much_is_left(newcomer, own_host):
    own_host.faults[".wasm"] = "held"
    page = newcomer()
    page.goto(own_host.url + "search/")
    expect(page.locator("#engine .left")).to_contain_text("3.6 MB to go")


def test_the_typesetter_is_fetched_only_by_its_page_and_can_be_tried_again(newcomer, own_host):
    page = newcomer()
    page.goto(own_host.url + "search/?code={ddhh}")
    found(page)
    assert not [path for path in own_host.asked if "assets/text." in path]
    own_host.faults["assets/text."] = 503
    page.goto(own_host.url + "typeset/")
    expect(page.locator("#engine")).to_contain_text("The typesetter could not be loaded")
    own_host.faults.clear()
    page.get_by_role("button", name="Try again").click()
    expect(page.locator("#tablet svg").first).to_be_visible()
