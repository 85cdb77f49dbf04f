import pytest

from kadaru.publish.old_theme import OLD_THEME, outdated
from kadaru.publish.theme import STATIC, Assets, theme_files, warn_of_strays
from kadaru.resources import THEME
from tests.support import override

SCRIPTS = sorted({path.name for path in OLD_THEME.glob("static/*.js")} - {"go-to.js"})


def copy(top, project, *names):
    for name in names:
        override(project, name, (top / name).read_text("utf-8").replace("  ", "\t") + "// Mine\n")


@pytest.mark.parametrize("script", SCRIPTS)
def test_an_edited_script_is_told_by_the_version_that_it_was_copied_from(tmp_path, script):
    name = f"static/{script}"
    copy(THEME, tmp_path, name)
    assert outdated(tmp_path / "theme") == {}
    copy(OLD_THEME, tmp_path, name)
    assert list(outdated(tmp_path / "theme")) == [name]


def test_a_script_written_afresh_is_told_by_its_names(tmp_path):
    override(tmp_path, "static/search.js", 'import { imageOf as a } from "./photo.js";')
    assert outdated(tmp_path / "theme") == {}
    override(tmp_path, "static/search.js", 'import { attachPhoto as a } from "./photo.js";')
    assert list(outdated(tmp_path / "theme")) == ["static/search.js"]


def test_any_script_may_import_a_name_that_only_the_old_ones_export(tmp_path):
    override(tmp_path, "static/mine.js", 'import { bounds, never } from "./strokes.js";')
    assert outdated(tmp_path / "theme") == {}
    override(tmp_path, "static/mine.js", 'import { bounds, moved } from "./strokes.js";')
    assert list(outdated(tmp_path / "theme")) == ["static/mine.js"]


def test_old_templates_count_only_when_they_make_the_whole_search_page(tmp_path):
    copy(OLD_THEME, tmp_path, "templates/search.html", "templates/lesson.html", "static/go-to.js")
    assert outdated(tmp_path / "theme") == {}
    copy(OLD_THEME, tmp_path, "templates/controls.html")
    assert list(outdated(tmp_path / "theme")) == [
        "templates/controls.html",
        "templates/search.html",
    ]


def test_an_old_script_is_published_with_its_fellows_and_a_warning(tmp_path):
    copy(OLD_THEME, tmp_path, "static/pad.js")
    assets = Assets(tmp_path / "theme")
    sources = theme_files(tmp_path / "theme", STATIC, assets.are_old)
    assert sources["search.js"] == OLD_THEME / "static/search.js"
    assert b"// Mine" in assets.files[assets.address("pad.js")]
    assert b"// Mine" not in assets.files[assets.todays.address("pad.js")]
    said = []
    warn_of_strays(tmp_path / "theme", lambda path, cause: said.append(cause))
    [warning] = said
    assert "search page of version 0.1.0" in warning
    assert "to fit pad.js" in warning
