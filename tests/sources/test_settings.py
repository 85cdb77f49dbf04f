from pathlib import Path

import pytest

from kadaru.engine.errors import KadaruError
from kadaru.sources.settings import load_settings


def test_a_folder_without_settings_gets_the_bundled_ones(write):
    assert load_settings().signs == ("hittite",)


def test_settings_are_read_and_paths_start_beside_the_file(write):
    write(
        "my/site.toml",
        "title = 'T'\nbase_url = 'https://example.org/a'\nsigns = ['ugaritic', 'lists\\b.csv']\n"
        "[drawing]\nstyle = 'Solid'\nweight = 2\n[book]\npaper = 'A5'",
    )
    settings = load_settings(Path("my/site.toml"))
    assert (settings.title, settings.base_url) == ("T", "https://example.org/a/")
    assert settings.signs == ("ugaritic", Path("my/lists/b.csv"))
    assert (settings.look.style, settings.look.weight, settings.book.paper) == ("solid", 2, "a5")
    assert settings.pages == Path("my/pages")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\ntitel = 'T'", "site.toml:2: unknown setting 'titel'; did you mean 'title'?"),
        ("base-url = ''", "did you mean 'base_url'?"),
        ("[drawings]", "site.toml:1: unknown setting 'drawings'; did you mean 'drawing'?"),
        (
            "[drawing]\ncolor = 'red'",
            "site.toml:2: unknown setting 'color'; did you mean 'colour'?",
        ),
        ("[drawing]\nstyle = 'soild'", "site.toml:2: unknown style 'soild'; did you mean 'solid'?"),
        ("[drawing]\ntitle = 'T'", "site.toml:2: title belongs at the top of the file"),
        ("[book]\npapr = 'a4'", "did you mean 'paper'?"),
        ("qqq = 1", "expected one of: format, title"),
        ("[drawing]\nweight = '1'", "site.toml:2: weight must be a number, not the text '1'"),
        ("[drawing]\nweight = nan", "site.toml:2: "),
        ("[drawing]\ncolour = '\"><x'", "site.toml:2: "),
        ("drawing = 'open'", "drawing must be a table"),
        ("base_url = 'example.org'", "site.toml:1: the base URL must be like"),
        ("format = 2", "site.toml:1: this is format 2, but this kadaru reads format 1; upgrade"),
    ],
)
def test_a_mistake_is_named_with_its_line(write, text, message):
    write("site.toml", text)
    with pytest.raises(KadaruError) as caught:
        load_settings()
    assert message in str(caught.value)


def test_all_mistakes_come_in_one_run(write):
    write("site.toml", "titel = 'T'\nsigns = [1.5]\n[drawing]\nstyle = 'x'")
    with pytest.raises(KadaruError, match=r"(?s)^3 problems.*toml:1: .*toml:2: .*toml:4: "):
        load_settings()


def test_a_missing_file_is_named(write):
    with pytest.raises(KadaruError, match=r"other\.toml: cannot be read"):
        load_settings(Path("other.toml"))
