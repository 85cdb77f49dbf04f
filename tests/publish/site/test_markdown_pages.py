import pytest

from kadaru import KadaruError
from tests.support import build_project, page


@pytest.fixture
def written(project):
    def publish(text, name="test"):
        (project / f"pages/{name}.md").write_text(text, "utf-8")
        return page(build_project(project), name.replace("index", "")).main

    return publish


def test_codes_and_signs_are_drawn_inline(written):
    main = written("# T\n\nSee `draw:{h'h\"}`, `sign:dingir` and `sign:#1`, but `code`.")
    assert [svg.title.text for svg in main.select("p svg")] == [
        "{h'h\"}",
        "AN, HZL 8",
        "AŠ, HZL 1",
    ]
    assert [link["href"] for link in main.select("p a")] == ["../signs/8/", "../signs/1/"]
    assert [code.text for code in main.select("code")] == ["code"]


def test_a_fenced_block_is_typeset_with_links_and_options(written):
    main = written("Text\n```cuneiform style=lines colour=red transliteration\na-an me\n```\nEnd")
    figure = main.select_one("figure.tablet")
    assert [a["href"] for a in figure.select("a")] == [
        "../signs/364/",
        "../signs/8/",
        "../signs/357/",
    ]
    assert figure.select('[stroke="red"]')
    assert "a-an" in figure.text
    assert not figure.find_parent("p")


def test_examples_inside_other_fences_are_left_alone(written):
    main = written("````\n```cuneiform\nnothing\n```\n````\n\n    draw:[")
    assert [pre.text.strip() for pre in main.select("pre")] == [
        "```cuneiform\nnothing\n```",
        "draw:[",
    ]


def test_html_and_script_links_stay_harmless(written):
    main = written("<script>alert(1)</script>\n\nA <b onclick=x>b</b> [c](javascript:alert(1))")
    assert "<script>alert(1)</script>" in main.text
    assert not main.select("script, b")
    assert main.a["href"].startswith("../")


def test_links_are_written_from_the_top_and_pictures_are_published(written, project):
    (project / "pages/copy.png").write_bytes(b"picture")
    main = written("[a](about.md#x) [b](search/) [c](https://example.org/) ![d](copy.png)")
    assert [a["href"] for a in main.select("a")] == [
        "../about/#x",
        "../search/",
        "https://example.org/",
    ]
    assert main.img["src"] == "../copy.png"
    assert (project / "site/copy.png").read_bytes() == b"picture"


def test_index_md_joins_the_home_page_and_a_bundled_page_can_be_replaced(written):
    assert "Welcome, class." in written("Welcome, class.", "index").text
    assert written("# R & D\n\nOurs.", "notation").h1.text == "R & D"


def test_all_mistakes_of_a_page_are_reported_with_their_lines(written):
    with pytest.raises(KadaruError) as caught:
        written(
            "# T\n\n`draw:[hx]`\n\n`sign:dingur`\n\n```cuneiform\na\nme qqq\n```\n\n"
            "```cuneiform aling=left\na\n```\n\n```cuneiform width=wide\na\n```"
        )
    message = str(caught.value)
    assert "test.md:3: character 3: expected a wedge" in message
    assert "test.md:5: unknown sign 'dingur'; did you mean 'DINGIR'?" in message
    assert "test.md:9:4: unknown sign" in message
    assert "test.md:12: unknown option 'aling'; did you mean 'align'?" in message
    assert "test.md:16: width must be a number, not 'wide'" in message
