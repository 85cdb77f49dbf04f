import json
import re
from urllib.parse import unquote, urljoin, urlsplit
from xml.etree import ElementTree

import pytest

from kadaru import Index, KadaruError, Query, load, search
from tests.support import build_project, contents, page

MARKUP = "<img src=x onerror=alert(1)></script>&amp;\"'{{7*7}}"


@pytest.fixture
def bare(project):
    (project / "pages/about.md").unlink()
    return project


def test_every_link_is_relative_and_lands_on_a_file_and_an_anchor(hittite_site):
    files = contents(hittite_site)
    pages = {name: data.decode() for name, data in files.items() if name.endswith("index.html")}
    anchors = {name: set(re.findall(r' id="([^"]+)"', html)) for name, html in pages.items()}
    checked = 0
    for name, html in pages.items():
        for link in set(re.findall(r' (?:href|src|action)="([^"]*)"', html)):
            if link.startswith("https://") and name == "credits/index.html":
                continue
            target = urlsplit(urljoin(f"http://host/sub/{name}", link))
            assert (target.netloc, target.path[:5]) == ("host", "/sub/"), (name, link)
            file = re.sub("(^|/)$", r"\1index.html", unquote(target.path[5:]))
            assert file in files, (name, link)
            assert not target.fragment or target.fragment in anchors[file], (name, link)
            checked += 1
    assert checked > 10_000


def test_every_page_links_the_book_and_carries_a_policy(hittite_site):
    pages = [data for name, data in contents(hittite_site).items() if name.endswith(".html")]
    assert len(pages) > 375
    for html in pages:
        assert b'sign-list.pdf"' in html
        assert b"default-src 'none'" in html
        assert b"jsdelivr" not in html
    assert (hittite_site / "sign-list.pdf").read_bytes().startswith(b"%PDF")


def test_signs_json_names_a_page_and_a_drawing_for_everything(hittite_site, hittite):
    data = json.loads((hittite_site / "signs.json").read_bytes())
    assert data["format"] == 1
    assert [sign["id"] for sign in data["signs"]] == [sign.id for sign in hittite.signs]
    anse = data["signs"][301]
    assert (anse["name"], anse["page"]) == ("ANŠE", "signs/302/")
    assert anse["forms"][0]["gottstein"] == "b3c4"
    for sign in data["signs"]:
        for form in sign["forms"]:
            assert ElementTree.parse(hittite_site / form["svg"]).getroot().tag.endswith("svg")


def test_the_csv_download_reads_back_the_same(hittite_site, hittite):
    assert load(hittite_site / "signs.csv").signs == hittite.signs


def test_a_sign_page_has_forms_facts_and_relatives(hittite_site):
    li = page(hittite_site, "signs/343")
    assert [tag.text for tag in li.select(".plate .tag")] == ["old", "new"]
    assert [link["href"] for link in li.select(".plate [download]")] == ["1.svg", "2.svg"]
    assert li.select_one("[data-copy]")["data-copy"] == "\U000121f7"
    assert li.select_one("[rel=prev]")["href"] == "../../signs/342/"
    assert li.select_one("[rel=next]")["href"] == "../../signs/344/"

    def under(sign, heading):
        section = page(hittite_site, f"signs/{sign}").find("h2", string=heading).parent
        return [number.text for number in section.select(".number")]

    assert under(148, "Made of") == ["133", "364"]
    assert "148" in under(133, "Part of")
    assert "208" in under(206, "Easily confused with")


@pytest.mark.parametrize("address", ["gottstein", "left-edge", "right-edge"])
def test_an_index_by_shape_has_each_form_once(hittite_site, hittite, address):
    links = [link["href"] for link in page(hittite_site, address).select(".tiles a")]
    assert len(set(links)) == len(links) == sum(len(sign.forms) for sign in hittite.signs)


def test_credits_follow_the_sources(hittite_site, bare):
    assert "model-labelled" in page(hittite_site, "credits").main.text
    assert "Vanséveren" in page(hittite_site, "credits").main.text
    site = build_project(bare, signs=["ugaritic"])
    assert "Noto" in page(site, "credits").main.text


def test_nothing_in_the_theme_assumes_hittite(bare):
    site = build_project(bare, signs=["ugaritic"])
    for name, data in contents(site).items():
        assert not re.search(b"Hittite|HZL", data) or name.endswith(".zip"), name
    assert not (site / "chart").exists()


def test_markup_in_a_list_stays_text(bare):
    text = json.dumps(MARKUP)
    (bare / "site.toml").write_text(f'title = {text}\ndescription = {text}\nsigns = ["signs"]')
    (bare / "signs/x.toml").write_text(
        f"format = 1\nid = {text}\nname = {text}\nnotes = [{text}]\nmakeup = [{text}]\n"
        f'readings = [{{ kind = "logogram", value = {text}, meanings = [{text}] }}]\n'
        f'[[forms]]\ncode = "[hv]"\ntags = [{text}]\nsource = {text}\n'
    )
    site = build_project(bare)
    address = json.loads((site / "signs.json").read_bytes())["signs"][-1]["page"]
    assert page(site, address).select_one(".tag").text == MARKUP
    assert MARKUP in ElementTree.parse(site / address / "1.svg").find("{*}title").text
    for name, data in contents(site).items():
        assert b"<img src=x" not in data or not name.endswith((".html", ".svg")), name


def test_awkward_ids_get_pages_of_their_own_inside_the_site(bare):
    ids = ["ka", "KA", "ká", "../up", "a/b", "CON", "nul.txt", "..", "index.html", "x" * 300]
    (bare / "odd.csv").write_text("id,name,code\n" + "".join(f"{i},N,h\n" for i in ids), "utf-8")
    site = build_project(bare, signs=[bare / "odd.csv"])
    signs = json.loads((site / "signs.json").read_bytes())["signs"]
    assert len({sign["page"].lower() for sign in signs}) == len(ids)
    for sign in signs:
        assert re.fullmatch(r"signs/[\w~-]{1,70}/", sign["page"], re.ASCII)
        assert sign["page"].lower() not in ("signs/con/", "signs/nul/")
        assert page(site, sign["page"]).select_one(".label").text == sign["id"]


def test_a_base_url_gives_a_sitemap_and_canonical_links(project):
    site = build_project(project)
    assert not (site / "sitemap.xml").exists()
    assert not page(site, "signs/8").select("[rel=canonical]")
    build_project(project, base_url="https://example.org/list")
    places = [loc.text for loc in ElementTree.parse(site / "sitemap.xml").findall(".//{*}loc")]
    assert page(site, "signs/8").select_one("[rel=canonical]")["href"] in places
    assert "https://example.org/list/signs/8/" in places
    assert 'href="https://example.org/list/search/"' in (site / "404.html").read_text("utf-8")


def test_the_look_of_site_toml_reaches_drawings_and_the_search_page(project):
    (project / "site.toml").write_text(
        'signs = ["signs"]\n[drawing]\nstyle = "lines"\ncolour = "navy"\nsize = 144'
    )
    site = build_project(project)
    assert 'fill="none" stroke="navy"' in (site / "signs/8/1.svg").read_text("utf-8")
    assert json.loads(page(site, "search").select_one("#python").text)["look"]["style"] == "lines"
    assert b"--sign-scale: 1.5" in next(site.glob("assets/scale.*.css")).read_bytes()


def test_a_sign_without_wedges_does_not_stop_a_build(bare):
    (bare / "void.csv").write_text("id,name,code\n1,GAP,0\n2,ANY,*\n")
    site = build_project(bare, signs=[bare / "void.csv"], pdf=True)
    assert page(site, "signs/1").h1.text == "No. 1 GAP"


@pytest.mark.parametrize("name", ["search.md", "Signs.md", "signs.json", "assets/x.png"])
def test_a_page_may_not_take_the_place_of_the_sites_own(project, name):
    (project / "pages" / name).parent.mkdir(exist_ok=True)
    (project / "pages" / name).write_text("# Mine")
    with pytest.raises(KadaruError, match=f"{name}: the site has its own"):
        build_project(project)


@pytest.mark.parametrize("source", ["hittite", "ugaritic"])
def test_every_example_on_the_search_page_finds_something(bare, source):
    examples = page(build_project(bare, signs=source), "search").select(".welcome code")
    index = Index(load(source))
    assert len(examples) > 5
    assert [e.text for e in examples if not search(index, Query(text=e.text))] == []
