import pytest

from tests.publish.book.reading import SMALL, book_of


@pytest.fixture(scope="session")
def small():
    return book_of(SMALL)
