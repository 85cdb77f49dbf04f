from pathlib import Path

import pytest
from fontTools.ttLib import TTFont


@pytest.mark.parametrize(("name", "flavor"), [("a.ttf", None), ("new/b.WOFF2", "woff2")])
def test_the_name_chooses_the_format(kadaru, name, flavor):
    result = kadaru("font", "-o", name, "--signs", "ugaritic", "--style", "solid")
    assert "Wrote 31 signs" in result.stdout
    with TTFont(name) as font:
        assert font.flavor == flavor
        assert 0x10380 in font.getBestCmap()
        assert font["name"].getDebugName(1).endswith(" Solid")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["-o", "a.otf"], "must end in .ttf or .woff2"),
        (["-o", "a.ttf", "--style", "lines"], "open"),
    ],
)
def test_what_cannot_be_a_font_is_refused(kadaru, arguments, message):
    result = kadaru("font", *arguments)
    assert result.exit_code == 2
    assert message in result.stderr
    assert not list(Path().iterdir())


def test_a_project_drawn_in_lines_is_told_which_style_its_font_has(kadaru):
    Path("site.toml").write_text('signs = ["ugaritic"]\n[drawing]\nstyle = "lines"')
    assert "it is open, not lines" in kadaru("font", "-o", "a.ttf").stderr
