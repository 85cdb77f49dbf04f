import pytest

from kadaru.engine.index import Index
from kadaru.engine.text.typeset import Setting, typeset
from kadaru.sources.load import load_signs
from tests.engine.text.corpus import spelled


@pytest.fixture(scope="session")
def ugaritic_index():
    return Index(load_signs(["ugaritic"]))


@pytest.fixture
def read(hittite_index):
    return lambda text, **options: typeset(text, hittite_index, Setting(**options))


@pytest.fixture
def names(read):
    return lambda text, **options: spelled(read(text, **options))
