import struct
from pathlib import Path

import pytest
from pypdf import PdfReader

from kadaru.engine.drawing.styles import STYLES


def test_each_format(kadaru):
    for name in ("a.svg", "a.png", "a.pdf"):
        assert kadaru("render", "[{hh}v]", "-o", name, "--size", 200).exit_code == 0
    assert "<title>[{hh}v]</title>" in Path("a.svg").read_text()
    assert struct.unpack(">I", Path("a.png").read_bytes()[20:24]) == (200,)
    assert [page.mediabox.height for page in PdfReader("a.pdf").pages] == [150]


def test_every_style_and_weight_draws_differently(kadaru):
    drawings = set()
    for options in (*(["--style", style] for style in STYLES), ["--weight", 1.5]):
        kadaru("render", "[hc]", "-o", "a.svg", *options)
        drawings.add(Path("a.svg").read_text())
    assert len(drawings) == len(STYLES) + 1


def test_options_overrule_the_settings_one_by_one(kadaru):
    Path("site.toml").write_text('format = 1\n[drawing]\ncolour = "navy"\nsize = 50\n')
    kadaru("render", "h", "-o", "a.svg", "--size", 70)
    assert 'height="70"' in Path("a.svg").read_text()
    assert 'fill="navy"' in Path("a.svg").read_text()


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["[hv", "-o", "a.svg"], 1, "expected ]"),
        (["h", "-o", "a.svg", "--colour", '"><a'], 1, "no colour"),
        (["h", "-o", "a.gif"], 2, ".svg, .png or .pdf"),
        (["h", "-o", "a.svg", "--style", "bold"], 2, "solid"),
        (["h"], 2, "--output"),
    ],
)
def test_bad_input_writes_nothing(kadaru, arguments, status, message):
    result = kadaru("render", *arguments)
    assert (result.exit_code, list(Path().iterdir())) == (status, [])
    assert message in result.stderr
