import pytest

from tests.browser.others import bundled, firefox, webkit

SYSTEMS = {"firefox": firefox, "webkit": webkit}


@pytest.fixture(scope="module", params=SYSTEMS)
def running(request, playwright, tmp_path_factory):
    name = request.param
    if SYSTEMS[name].program():
        starting = SYSTEMS[name].started(tmp_path_factory.mktemp(name))
    elif bundled.is_there(playwright, name):
        starting = bundled.started(getattr(playwright, name))
    else:
        pytest.fail(f"needs {name}: run `python -m tests.browser.install`")
    with starting as driver:
        yield driver


@pytest.fixture
def other(running):
    """Firefox, and then WebKit, in a desktop's window."""
    running.resize(1280, 1000)
    return running
