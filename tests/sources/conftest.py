import pytest

from kadaru.engine.errors import KadaruError
from kadaru.sources.load import load_signs


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Writes a file in an empty working folder, so that messages name it briefly."""
    monkeypatch.chdir(tmp_path)

    def write_file(name, content):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    return write_file


@pytest.fixture
def read(write):
    """The list in a file of this name and content."""
    return lambda name, content, report=None: load_signs([write(name, content)], report)


@pytest.fixture
def errors():
    """The messages with which sources are refused, without the count and the quoted codes."""

    def refused(*sources):
        with pytest.raises(KadaruError) as caught:
            load_signs(sources)
        return [line for line in str(caught.value).split("\n") if ": " in line and line[0] != " "]

    return refused
