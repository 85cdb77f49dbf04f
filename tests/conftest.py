import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

from kadaru import cli
from kadaru.engine.index import Index
from kadaru.publish.starter import start_project
from kadaru.sources.load import load_signs
from tests.support import build_with_pyodide, shared

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def hittite():
    return load_signs(["hittite"])


@pytest.fixture(scope="session")
def hittite_index(hittite):
    return Index(hittite)


@pytest.fixture(scope="session")
def stelzer():
    return load_signs([shared("stelzer/hzl.dat")])


@pytest.fixture(scope="session")
def stelzer_index(stelzer):
    return Index(stelzer)


@pytest.fixture
def kadaru(tmp_path, monkeypatch):
    """Runs the command in an empty folder. A traceback fails the test."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, stdin=None):
        words = [str(argument) for argument in arguments]
        return CliRunner().invoke(cli.kadaru, words, input=stdin, catch_exceptions=False)

    return run


@pytest.fixture(scope="session")
def hittite_site(tmp_path_factory):
    """The whole default build, with the book and real Pyodide."""
    return build_with_pyodide(tmp_path_factory.mktemp("hittite") / "site")


@pytest.fixture
def project(tmp_path):
    """A folder as `kadaru init` leaves it."""
    start_project(tmp_path / "project")
    return tmp_path / "project"
