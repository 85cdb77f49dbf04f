from urllib.parse import unquote

import pytest

from kadaru import KadaruError, build
from kadaru.publish.theme import Assets, warn_of_strays
from kadaru.resources import THEME
from kadaru.sources.report import Report
from tests.support import build_project, override, page


def assets(site):
    return {path.name for path in (site / "assets").iterdir()}


def test_one_template_overrides_the_themes_and_the_rest_stay(project):
    override(project, "templates/footer.html", "<footer>{{ site.title }} at school</footer>")
    home = page(build_project(project), "")
    assert home.footer.text == "My Sign List at school"
    assert home.select_one(".masthead")


def test_a_changed_file_renames_itself_and_what_imports_it_and_nothing_else(project):
    before = assets(build_project(project))
    override(project, "static/photo.js", "export function imageOf() {}")
    changed = assets(build_project(project)) - before
    importers = {"tablet", "search", "lesson-picture", "lesson"}
    assert {name.split(".")[0] for name in changed} == {"photo", *importers, "pages"}


@pytest.mark.parametrize(
    "url", ["art/red%20clay.svg", '"./art/red clay.svg"', "'art/red clay.svg'"]
)
def test_a_stylesheet_can_name_a_file_beside_it(project, url):
    override(project, "static/custom.css", f"body {{ background: url({url}) }}")
    override(project, "static/art/red clay.svg", "<svg/>")
    site = build_project(project)
    named = next(site.glob("assets/custom.*.css")).read_text().split("(")[1].split(")")[0]
    assert (site / "assets" / unquote(named.strip("\"'"))).read_text() == "<svg/>"


@pytest.mark.parametrize(
    "text, cause",
    [
        ("{{ sight.title }}", "'sight' is undefined"),
        ("{% if %}", "Expected an expression"),
        ("{{ assets.address('cite.css') }}", "did you mean 'site.css'"),
        ("{% include 'nowhere.html' %}", "nowhere.html"),
    ],
)
def test_a_mistake_in_a_template_names_its_file_and_line(project, text, cause):
    override(project, "templates/footer.html", f"<footer>\n{text}\n</footer>")
    with pytest.raises(KadaruError, match=f"project.theme.templates.footer.html:2: .*{cause}"):
        build_project(project)


@pytest.mark.parametrize(
    "name, meant",
    [
        ("site.css", "static/site.css"),
        ("templates/foter.html", "templates/footer.html"),
        ("static/custom.css.txt", "static/custom.css"),
    ],
)
def test_an_override_that_overrides_nothing_is_pointed_out(project, name, meant):
    override(project, name, "")
    built = build(project / "site", config=project / "site.toml", pdf=False, pyodide="cdn")
    assert any(f"did you mean '{meant}'" in warning for warning in built.warnings)


@pytest.mark.parametrize(
    ("written", "renamed"),
    [
        ('@import "more.css";', '@import "{css}";'),
        ("@IMPORT url( more.css?v=3 ) print;", "@IMPORT url( {css} ) print;"),
        ("a{src:url('a.svg?v=3#x') format('svg')}", "a{src:url('{svg}#x') format('svg')}"),
        ('a{b:image-set("a.svg" 1x, "a.svg" 2x)}', 'a{b:image-set("{svg}" 1x, "{svg}" 2x)}'),
        ("a{b:url(my\\ a.svg)}", "a{b:url(my%20{svg})}"),
        ('/* @import "custom.css"; */ a{content:"a.svg"}', None),
    ],
)
def test_a_stylesheet_names_files_as_they_are_renamed(project, written, renamed):
    for name, text in (("custom.css", written), ("more.css", ""), ("a.svg", "<svg/>")):
        override(project, f"static/{name}", text)
    override(project, "static/my a.svg", "<svg/>")
    made = Assets(project / "theme")
    css, svg = (made.address(name).removeprefix("assets/") for name in ("more.css", "a.svg"))
    expected = (renamed or written).replace("{css}", css).replace("{svg}", svg)
    assert made.files[made.address("custom.css")].decode() == expected


def test_what_a_stylesheet_cannot_load_is_named_with_its_line(project):
    css = '@import "https://example.org/a.css";\na { b: url(gone.png); c: url(#x) url(icon.svg) }'
    override(project, "static/custom.css", css)
    report = Report()
    warn_of_strays(project / "theme", report.warn)
    blocked, missing = report.warnings
    assert "custom.css:1: the pages' security policy blocks https://example.org/a.css" in blocked
    assert missing.endswith("custom.css:2: there is no theme/static/gone.png")


def test_a_font_for_the_book_need_not_be_named(project):
    for name in ("book/Hebrew.TTF", "static/unused.ttf"):
        override(project, name, "")
    said = []
    warn_of_strays(project / "theme", lambda path, cause: said.append(path.name))
    assert said == ["unused.ttf"]


def test_a_script_that_does_not_fit_the_bundled_ones_is_named(project):
    override(project, "static/photo.js", "export { a as imageOf };\nexport function old() {}")
    override(project, "static/page.js", '// Mine\nimport { at, gone as g } from "./dom.js";')
    report = Report()
    warn_of_strays(project / "theme", report.warn)
    importing, exporting = sorted(report.warnings)
    assert "page.js:2: theme/static/dom.js exports no 'gone'" in importing
    assert "photo.js: exports no 'watchForFiles', which theme/static/tablet.js imports" in exporting


def test_a_copy_of_all_the_bundled_scripts_gets_no_warning(project):
    for path in (THEME / "static").glob("*.js"):
        override(project, f"static/{path.name}", path.read_text("utf-8"))
    report = Report()
    warn_of_strays(project / "theme", report.warn)
    assert report.warnings == []
