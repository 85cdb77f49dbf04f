from urllib.parse import unquote

import pytest

from kadaru import KadaruError, build
from tests.support import contents, page


@pytest.fixture
def publish(project):
    def run(files):
        for name, text in files.items():
            (project / "pages" / name).parent.mkdir(exist_ok=True)
            (project / "pages" / name).write_text(text, "utf-8")
        built = build(project / "site", config=project / "site.toml", pdf=False, pyodide="cdn")
        return built.folder, [warning for warning in built.warnings if "Pyodide" not in warning]

    return run


def test_pages_get_plain_addresses_however_they_are_named(publish):
    addresses = {
        "Read Me.md": "read-me",
        "Über.markdown": "uber",
        "UP.MD": "up",
        "week1/index.md": "week1",
        "week1/a.md": "week1/a",
        "Credits.md": "credits",
    }
    site, warnings = publish({name: f"# {name}" for name in addresses})
    assert {page(site, address).h1.text: address for address in addresses.values()} == addresses
    assert warnings == []


def test_what_editors_leave_behind_is_not_published(publish):
    litter = ["about.md~", "~$about.md", "Thumbs.db", "about.md.bak", "notes.md.txt"]
    site, warnings = publish(dict.fromkeys(litter, "\0private"))
    assert not [name for name, data in contents(site).items() if data == b"\0private"]
    assert [warning.split(": ")[1] for warning in warnings] == [
        "not published; to make it a page, rename it notes.md"
    ]


def test_links_between_files_lead_where_they_do_in_an_editor(publish):
    links = "[a](../Read%20Me.md) [b](b.md) [c](tel:123) [d](search/?code=h) ![e](p%201.png)"
    site, warnings = publish(
        {"Read Me.md": "x", "week1/a.md": links, "week1/b.md": "x", "week1/p 1.png": "x"}
    )
    main = page(site, "week1/a").main
    assert [a["href"] for a in main.select("a")] == [
        "../../read-me/",
        "../../week1/b/",
        "tel:123",
        "../../search/?code=h",
    ]
    assert (main.img["src"], warnings) == ("../../week1/p%201.png", [])


def test_links_that_cannot_work_are_named_with_their_lines(publish):
    _, warnings = publish({"a.md": "[a](nope.md)\n\n![b](https://example.org/b.png)"})
    assert len(warnings) == 2
    assert "a.md:3: pages load no picture from elsewhere" in warnings[0]
    assert "a.md:1: the link to nope.md leads to nothing" in warnings[1]


@pytest.mark.parametrize("name", ["About!.md", "about/index.html", "about"])
def test_two_files_cannot_share_an_address(publish, name):
    with pytest.raises(KadaruError, match="same address"):
        publish({name: "x"})


def test_front_matter_gives_the_title_and_comments_are_dropped(publish):
    text = '---\ntitle: "Hello"\ntags:\n  - a\n---\nSeen <!-- todo --> `<!-- code -->`'
    main = page(publish({"a.md": text})[0], "a").main
    assert main.text.split() == ["Hello", "Seen", "<!--", "code", "-->"]


def test_pages_that_differ_only_in_accents_or_script_get_addresses_of_their_own(publish):
    addresses = {"sa.md": "sa", "ša.md": "ša", "水.md": "水", "Μάθημα 1/α.md": "μάθημα-1/α"}
    site, warnings = publish({name: f"# {name}\n[a](/水.md)" for name in addresses})
    assert {page(site, address).h1.text: address for address in addresses.values()} == addresses
    assert warnings == []


def test_a_linked_folder_is_published_and_a_link_to_nothing_is_named(publish, project, tmp_path):
    (tmp_path / "elsewhere").mkdir()
    (tmp_path / "elsewhere/a.md").write_text("# Linked")
    for name, target in (("week", tmp_path / "elsewhere"), ("gone", "nothing"), ("loop", project)):
        (project / "pages" / name).symlink_to(target, target_is_directory=True)
    site, warnings = publish({})
    assert page(site, "week/a").h1.text == "Linked"
    assert [warning.rpartition("leads ")[2] for warning in warnings] == [
        "nowhere",
        "to a folder that holds it",
    ]


def test_the_address_that_version_0_1_gave_a_page_in_another_script_leads_on(publish):
    names = ("Урок 1.md", "Неделя 2/a.md", "Урок 3.md", "Тест 3.md", "Урок 4.md", "4.md")
    site, _ = publish({name: f"# {name}" for name in names})
    for old, name in (("1", names[0]), ("2/a", names[1])):
        target = page(site, old).select_one("[http-equiv=refresh]")["content"].split("url=")[1]
        assert page(site, f"{old}/{unquote(target)}").h1.text == name
    assert ((site / "3").exists(), page(site, "4").h1.text) == (False, "4.md")
