import json
import re
from urllib.parse import unquote, urljoin, urlsplit
from xml.etree import ElementTree

import pytest

from kadaru import Index, KadaruError, Query, load, search
from kadaru.engine.drawing.svg import DEFAULT_LOOK
from kadaru.publish.site.catalogue import Catalogue
from kadaru.publish.site.examples import search_examples
from kadaru.resources import CONTENT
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
            if link.startswith("https://") and name in ("credits/index.html", "notices/index.html"):
                continue
            target = urlsplit(urljoin(f"http://host/sub/{name}", link))
            assert (target.netloc, target.path[:5]) == ("host", "/sub/"), (name, link)
            file = re.sub("(^|/)$", r"\1index.html", unquote(target.path[5:]))
            assert file in files, (name, link)
            anchor = "" if file == "search/index.html" else unquote(target.fragment)  # its tabs
            assert not anchor or anchor in anchors[file], (name, link)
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
    anse = next(sign for sign in data["signs"] if sign["id"] == "302")
    assert (anse["name"], anse["page"]) == ("ANŠE", "signs/302/")
    assert anse["forms"][0]["gottstein"] == "b3c4"
    assert anse["frequency"] >= anse["readings"][0]["frequency"] > 0
    for sign in data["signs"]:
        for form in sign["forms"]:
            assert ElementTree.parse(hittite_site / form["svg"]).getroot().tag.endswith("svg")


def test_the_csv_download_reads_back_the_same(hittite_site, hittite):
    assert load(hittite_site / "signs.csv").signs == hittite.signs


def test_credits_follow_the_sources(hittite_site, bare):
    assert "model-labelled" in page(hittite_site, "credits").main.text
    for source in ("Vanséveren", "Stelzer’s tags", "ORACC", "TLHdig –", "TLHdig-TF", "Garamond"):
        assert source in page(hittite_site, "credits").main.text
    site = build_project(bare, signs=["ugaritic"])
    assert "Noto" in page(site, "credits").main.text


@pytest.mark.parametrize("source", ["hittite", "ugaritic", "starter"])
def test_model_labelled_is_explained_where_it_first_stands(source):
    (credit,) = load(CONTENT / "starter/signs" if source == "starter" else source).credits
    assert "model-labelled: written by a language model and not checked by" in credit.summary


def test_the_site_is_cited_as_its_settings_say(bare):
    edition = 'author = "A. Scribe"\nversion = "2.1"\ndate = 2026-03-01\nlicence = "CC0"'
    (bare / "site.toml").write_text(f'title = "Signs"\nsigns = ["signs"]\n[edition]\n{edition}')
    site = build_project(bare, base_url="https://example.org/")
    line = "A. Scribe, Signs, version 2.1, 2026-03-01, https://example.org/"
    assert page(site, "signs/8").select_one(".citation").text == f"Cite as: {line} · Licence: CC0"
    assert page(site, "downloads").select_one("[data-copy]")["data-copy"] == line


def test_a_page_of_the_project_keeps_an_address_that_the_site_has_since_taken(bare):
    (bare / "pages/downloads.md").write_text("# Mine")
    site = build_project(bare)
    assert page(site, "downloads").h1.text == "Mine"
    assert page(site, "downloads-2").h1.text == "Downloads"
    assert page(site, "").header.find("a", string="Downloads")["href"] == "./downloads-2/"


def test_nothing_in_the_theme_assumes_hittite(bare):
    site = build_project(bare, signs=["ugaritic"])
    for name, data in contents(site).items():
        assert not re.search(b"Hittite|HZL", data) or name.endswith((".zip", ".bin")), name
    assert not (site / "chart").exists()


def test_markup_in_a_list_stays_text(bare):
    text = json.dumps(MARKUP)
    (bare / "site.toml").write_text(f'title = {text}\ndescription = {text}\nsigns = ["signs"]')
    (bare / "signs/x.toml").write_text(
        f"format = 1\nid = {text}\nname = {text}\nnotes = [{text}]\nmakeup = [{text}]\n"
        f"compounds = [{{ spelling = {text}, meanings = [{text}] }}]\n"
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
def test_every_example_for_the_search_page_finds_something(source):
    index = Index(load(source))
    examples = [e for typed, _ in search_examples(Catalogue(index, DEFAULT_LOOK)) for e in typed]
    assert len(examples) > 5
    assert [e for e in examples if not search(index, Query(text=e))] == []
