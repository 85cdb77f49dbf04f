import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

from kadaru import cli
from kadaru.engine.drawing.svg import DEFAULT_LOOK
from kadaru.engine.index import Index
from kadaru.publish.images import convert
from kadaru.publish.site.catalogue import Catalogue
from kadaru.publish.site.lesson_picture import lesson_picture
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


@pytest.fixture(scope="session")
def hand_copy(hittite_index, tmp_path_factory):
    """The lesson's picture as a PNG file, and the id and edges of each sign in it."""
    picture = lesson_picture(Catalogue(hittite_index, DEFAULT_LOOK))
    path = tmp_path_factory.mktemp("copy") / "copy.png"
    path.write_bytes(convert([str(picture.svg)], "png"))
    return path, [
        (s.sign, (s.x - s.width / 2, s.y - s.height / 2, s.x + s.width / 2, s.y + s.height / 2))
        for s in picture.signs
    ]


@pytest.fixture
def project(tmp_path):
    """A folder as `kadaru init` leaves it."""
    start_project(tmp_path / "project")
    return tmp_path / "project"
