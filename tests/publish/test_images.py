import io
import struct
from pathlib import Path

import pytest
from pypdf import PdfReader

from kadaru.engine.errors import KadaruError
from kadaru.publish.images import convert, export


def page(words="ḫa", width=120, height=40):
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}">'
        f'<text y="20" font-family="Libertinus Serif">{words}</text></svg>'
    )


def test_a_png_has_the_size_of_its_drawing():
    data = convert([page()], "png")
    assert data.startswith(b"\x89PNG")
    assert struct.unpack(">II", data[16:24]) == (120, 40)
    assert convert([page()], "png", transparent=True) != data


def test_a_pdf_has_a_page_for_each_drawing_and_markup_stays_text():
    title = '#panic("no") *bold* ]'
    pdf = PdfReader(io.BytesIO(convert([page("#eval[1]"), page("ḫa", 400, 800)], "pdf", title)))
    assert [p.extract_text().strip() for p in pdf.pages] == ["#eval[1]", "ḫa"]
    assert list(pdf.pages[1].mediabox) == [0, 0, 300, 600]
    assert pdf.metadata.title == title
    assert pdf.metadata.creation_date is None


@pytest.mark.parametrize("to", ["svg", "png", "pdf"])
def test_the_same_pages_give_the_same_bytes(tmp_path, to):
    export([page()], tmp_path / f"a.{to.upper()}")
    assert (tmp_path / f"a.{to.upper()}").read_bytes() == convert([page()], to)


def test_a_huge_png_is_refused_and_the_old_file_stays(tmp_path):
    (tmp_path / "a.png").write_bytes(b"old")
    with pytest.raises(KadaruError, match="9,000 by 9,000 pixels is too large"):
        export([page(width=9000, height=9000)], tmp_path / "a.png")
    assert (tmp_path / "a.png").read_bytes() == b"old"


def test_a_full_disk_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def half(path, data):
        path.write_text("half")
        raise OSError(28, "No space left on device")

    (tmp_path / "a.svg").write_text("old")
    monkeypatch.setattr(Path, "write_bytes", half)
    with pytest.raises(KadaruError, match="cannot be written: No space"):
        export([page()], tmp_path / "a.svg")
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("a.svg", "old")]
