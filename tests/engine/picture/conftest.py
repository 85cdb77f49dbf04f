import pytest

from kadaru.engine.picture.recogniser import Recogniser
from kadaru.sources.pictures import weights


@pytest.fixture(scope="session")
def recogniser():
    return Recogniser(weights())


@pytest.fixture(scope="session")
def code_of(hittite):
    """The code of each sign's main form, by the sign's name."""
    return {sign.name: sign.forms[0].code for sign in hittite.signs}
