import pytest

from kadaru.engine.errors import KadaruError
from kadaru.engine.index import Index
from kadaru.publish.book import process
from kadaru.publish.font.assemble import make_font
from kadaru.sources.book_settings import BookSettings
from kadaru.sources.settings import Settings
from tests.publish.book.reading import SMALL


def test_the_second_process_gives_the_same_bytes_and_passes_errors_on(small):
    with process.Printer() as printer:
        assert printer.font(SMALL, Settings()) == make_font(Index(SMALL), Settings())
        assert printer.books(SMALL, Settings()) == ({"sign-list.pdf": small.data}, [])
        with pytest.raises(KadaruError, match="no sign numbered '7'"):
            printer.books(SMALL, Settings(book=BookSettings(signs=("7",))))


@pytest.mark.parametrize("ending", ["raise MemoryError", "import os; os._exit(9)"])
def test_a_process_that_runs_out_of_memory_is_one_line(monkeypatch, ending):
    monkeypatch.setattr(process, "_START", ending)
    with process.Printer() as printer, pytest.raises(KadaruError, match=r"^.*--no-pdf.*memory.*$"):
        printer.books(SMALL, Settings())
