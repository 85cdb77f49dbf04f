"""Markdown as GitHub reads it."""

import re

import pytest
from bs4 import BeautifulSoup

from kadaru.engine.drawing.svg import DEFAULT_LOOK
from kadaru.engine.index import Index
from kadaru.engine.signs import Form, Reading, Sign, SignList
from kadaru.publish.site import page_folder
from kadaru.publish.site.catalogue import Catalogue
from kadaru.publish.site.markdown_pages import text_pages
from kadaru.publish.site.page_links import Links
from kadaru.sources.report import Report

ONE_SIGN = SignList((Sign("1", "A", (Form("h"),), (Reading("hittite", "a"),)),))


@pytest.fixture
def convert(tmp_path, monkeypatch):
    """The page `a.md`, its HTML with no space round tags, and what is reported."""
    monkeypatch.setattr(page_folder, "CONTENT", tmp_path / "none")

    def run(text, **others):
        for name, content in {"a": text, **others}.items():
            (tmp_path / f"{name}.md").write_text(content, "utf-8")
        report = Report()
        folder = page_folder.PageFolder(tmp_path, report)
        links = Links(folder, ["search/"], "https://example.org/course/")
        page = text_pages(links, Catalogue(Index(ONE_SIGN), DEFAULT_LOOK), report)[0]
        said = [line.partition("a.md:")[2] for line in (*report.errors, *report.warnings)]
        return page, re.sub(r"\s*(<[^>]+>)\s*", r"\1", str(page.html)), said

    return run


@pytest.mark.parametrize(
    ("text", "html"),
    [
        ("a\n1. b\n2. c", "<p>a</p><ol><li>b</li><li>c</li></ol>"),
        ("see line\n14. It", "<p>see line\n14. It</p>"),
        ("7) a", '<ol start="7"><li>a</li></ol>'),
        ("- a\n  - b\n- c", "<ul><li>a<ul><li>b</li></ul></li><li>c</li></ul>"),
        ("- a\n    - b", "<ul><li>a<ul><li>b</li></ul></li></ul>"),
        ("1. a\n\n   b\n2. c", "<ol><li><p>a</p><p>b</p></li><li><p>c</p></li></ol>"),
        ("- a\n\n1. b", "<ul><li>a</li></ul><ol><li>b</li></ol>"),
        ("- a\nb\n\nc", "<ul><li>a\nb</li></ul><p>c</p>"),
        ("- a\n  ```\n  x\n  ```", '<ul><li>a<pre dir="ltr"><code>x</code></pre></li></ul>'),
        ("> ~~~\n> x\n> ~~~~", '<blockquote><pre dir="ltr"><code>x</code></pre></blockquote>'),
        ("* * *", "<hr />"),
        ("~~a~~ a_b_c \\<b\\> c\\\nd", "<p><del>a</del>a_b_c &lt;b&gt; c<br />d</p>"),
        ("Term\n:   said", "<dl><dt>Term</dt><dd>said</dd></dl>"),
    ],
)
def test_blocks_begin_and_end_as_on_github(convert, text, html):
    assert convert(text)[1:] == (html, [])


@pytest.mark.parametrize(
    ("text", "selector"),
    [
        ("| a |\n|---|\n| 1 |\n- b", "table + ul"),
        ("- a\n  | b |\n  |---|", "li table"),
        ("- [x] done", "li input[checked][disabled]"),
        ("> [!NOTE]\n> Mind.", ".admonition.note .admonition-title"),
        ("See https://example.org/a.", "a[href='https://example.org/a']"),
        ("1. Read:\n   ```cuneiform\n   a\n   ```", "li figure.tablet"),
        ("a[^1]\n\n[^1]: b", ".footnote li"),
    ],
)
def test_what_github_adds_to_markdown(convert, text, selector):
    _, html, said = convert(text)
    assert BeautifulSoup(html, "html.parser").select(selector)
    assert said == []


def test_a_bar_in_a_tables_code_loses_its_backslash(convert):
    html = convert("| a |\n|---|\n| `b\\|<c>` |\n\n`d\\|e`")[1]
    assert [code.text for code in BeautifulSoup(html, "html.parser")("code")] == ["b|<c>", "d\\|e"]


@pytest.mark.parametrize(
    "text",
    [
        "a <!-- secret\n\n# secret\n\n--> z",
        "a\n<!--\n```cuneiform\nsecret\n```\n\n`sign:secret`\n-->\nz",
        "<!-- ```\nsecret -->a\n\nz<!-- secret -->",
        "- a\n\n    <!-- secret\n\n    secret -->\n- z",
        "a\n\n    <!-- secret\n\nsecret -->\n\nz",
        "> a <!-- secret\n>\n> secret --> z",
        "a `\n<!-- secret `\n\n-->z",
        "# a <!-- secret -->\nz",
    ],
)
def test_a_comment_is_dropped_whatever_it_holds(convert, text):
    page, html, said = convert(text)
    assert re.findall(r"\w+", BeautifulSoup(html, "html.parser").get_text(" ")) == ["a", "z"]
    assert ("secret" in html + page.title, said) == (False, [])


@pytest.mark.parametrize("text", ["`<!-- a -->`", "```\n<!-- a -->\n```", "    <!-- a -->"])
def test_a_comment_in_code_is_shown(convert, text):
    assert "<code>&lt;!-- a --&gt;</code>" in convert(text)[1]


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("a\n\n<!-- secret", "3: this comment is never closed"),
        ("a\n\n```\nb", "3: this ``` is never closed"),
        ("<a>-na\n\n<sup>d</sup>U <sup>m</sup>", "3: HTML such as </sup> is shown as text"),
        ("---\ntitle: a\ndraft: true\n---", "3: published in spite of draft"),
    ],
)
def test_what_may_surprise_is_named_once_with_its_line(convert, text, warning):
    _, html, (said,) = convert(text)
    assert said.startswith(warning)
    assert "secret" not in html


@pytest.mark.parametrize(
    ("front", "title"),
    [
        ("---\ntitle: No\n---", "No"),
        ("---\ntitle: Week 1: signs\n---", "Week 1: signs"),
        ("--- \ntitle: >\n  Two\n  lines\nnav:\n  title: x\n...", "Two lines"),
        ("+++\ntitle = 'It'\n[extra]\ntitle = 'x'\n+++", "It"),
        ("---\n---", "A"),
    ],
)
def test_front_matter_gives_the_title(convert, front, title):
    page, html, _ = convert(f"{front}\nText")
    assert (page.title, html) == (title, "<p>Text</p>")


def test_text_between_two_rules_is_no_front_matter(convert):
    assert "Mind this: it" in convert("---\n\nMind this: it stays.\n\n---\nText")[1]


def test_headings_have_githubs_ids_and_keep_those_in_ascii(convert):
    html = convert("# Ḫa & *ḫi*: 1\n# हिन्दी\n# A\n# A\n# Offline")[1]
    ids = re.findall(r'<h1 id="(.*?)"', html)
    assert ids == ["ḫa--ḫi-1", "हिन्दी", "a", "a-1", "offline-"]
    assert '<span id="ha-hi-1">' in html


@pytest.mark.parametrize(
    ("target", "href"),
    [
        ("/", "../"),
        ("/search/?code=h", "../search/?code=h"),
        ("/course/search/", "../search/"),
        ("/pages/b.md#Übung", "../b/#übung"),
        ("/b.md", "../b/"),
        ("../pages/b.md", "../b/"),
        ("b", "../b/"),
        ("#offline", "#offline-"),
        ("/elsewhere/", "/elsewhere/"),
        ("//example.org/a", "//example.org/a"),
    ],
)
def test_a_link_leads_where_it_does_in_the_repository(convert, target, href):
    assert convert(f"[a]({target})", b="")[1] == f'<p><a href="{href}">a</a></p>'


def test_each_block_runs_as_its_first_letter_does(convert):
    assert convert("1 שלום `[hv]`.\n\n- سلام\n- peace\n\nAnd שלום.")[1] == (
        '<p dir="rtl">1 שלום<code dir="ltr">[hv]</code>.</p>'
        '<ul dir="rtl"><li>سلام</li><li dir="ltr">peace</li></ul><p>And שלום.</p>'
    )
