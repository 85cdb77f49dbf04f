import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.acting import started
from tests.browser.chromium import executable, launch
from tests.browser.hosting import hosted

PATIENCE_MS = 90_000


@pytest.fixture(scope="session")
def playwright():
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as driver:
        if not executable(driver):
            pytest.fail("needs Chromium: run `python -m tests.browser.install`")
        yield driver


@pytest.fixture(scope="session")
def browser(playwright):
    return launch(playwright)


@pytest.fixture(scope="session")
def host(hittite_site):
    with hosted(hittite_site) as server:
        yield server


@pytest.fixture
def own_host(hittite_site):
    """A server that one test may break."""
    with hosted(hittite_site) as server:
        yield server


@pytest.fixture
def newcomer(browser):
    """Opens a page in a browser that has never seen the site."""
    contexts = []

    def open_page(**options):
        contexts.append(browser.new_context(**{"service_workers": "block"} | options))
        contexts[-1].set_default_timeout(PATIENCE_MS)
        return contexts[-1].new_page()

    yield open_page
    for context in contexts:
        context.close()


@pytest.fixture(scope="session")
def regular(browser, host):
    """A browser that has been here before, so that Python starts quickly."""
    context = browser.new_context(
        service_workers="block", permissions=["clipboard-read", "clipboard-write"]
    )
    context.set_default_timeout(PATIENCE_MS)
    with context.new_page() as page:
        page.goto(host.url + "search/")
        page.wait_for_selector("#engine[data-warm]", state="attached")
    return context


@pytest.fixture
def visit(regular, host):
    """Opens an address. A script error, a breach of the policy or another origin fails the test."""
    page, faults = regular.new_page(), []
    page.on("pageerror", faults.append)
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    page.on("request", lambda request: host.url in request.url or faults.append(request.url))

    def go(address):
        page.goto(host.url + address)
        if page.locator("#engine").count():
            started(page)
        return page

    yield go
    page.close()
    assert [fault for fault in faults if not str(fault).startswith(f"blob:{host.origin}")] == []
