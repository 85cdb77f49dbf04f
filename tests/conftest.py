import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

from kadaru import cli
from kadaru.engine.search.index import Index
from kadaru.sources.load import load_signs
from tests.support import shared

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
