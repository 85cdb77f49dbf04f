"""The parts are separate PDFs until they are bound, and must be one document afterwards."""

import typst

from kadaru.publish.book.glyphs import embedded_fonts
from kadaru.publish.book.pdf import Binder, Section
from tests.publish.book.reading import Book, resolved


def pairs(array):
    return list(zip(array[::2], map(resolved, array[1::2]), strict=True))


def test_sections_are_bound_in_the_order_of_their_pages_and_link_to_each_other():
    def section(source):
        return Section(typst.compile(source.encode(), font_paths=embedded_fonts()))

    binder = Binder()
    binder.add(section("= Two (7 0 R) <two>\n#pagebreak()\n= Three"), 2, {})
    binder.add(section('= One\n#link("book:two")[on]'), 1, {"two": 2})
    book = Book(binder.finish())
    assert [book.text([n]) for n in range(3)] == ["Oneon", "Two(70R)", "Three"]
    assert [item.title for item in book.pdf.outline] == ["One", "Two (7 0 R)", "Three"]
    (link,) = book.links(0)
    assert (book.page_of(link["/Dest"]), link["/Contents"]) == (1, "Page 2")


def test_bookmarks_of_the_top_level_are_chained_both_ways(small):
    def titles(end, step):
        item = small.root["/Outlines"][end]
        while item:
            yield item["/Title"]
            item = item.get(step) and item[step]

    forwards = list(titles("/First", "/Next"))
    assert forwards == list(titles("/Last", "/Prev"))[::-1]
    assert len(forwards) == small.root["/Outlines"]["/Count"] == len(small.parts)


def test_the_book_is_tagged_as_one_document_and_every_figure_has_alternative_text(small):
    assert small.root["/MarkInfo"]["/Marked"]
    assert small.root["/Lang"] == "en"
    assert [tag["/S"] for tag in small.tags].count("/Document") == 1
    assert all(tag["/Alt"] for tag in small.tags if tag["/S"] == "/Figure")
    for tag in small.tags:
        assert tag.indirect_reference in tag["/P"]["/K"]


def test_every_page_and_link_leads_back_to_its_own_tags(small):
    parents = pairs(small.root["/StructTreeRoot"]["/ParentTree"]["/Nums"])
    assert [key for key, _ in parents] == list(range(len(parents)))
    for number, page in enumerate(small.pdf.pages):
        tags = map(resolved, parents[page["/StructParents"]][1])
        assert {tag.raw_get("/Pg") for tag in tags if "/Pg" in tag} == {page.indirect_reference}
        for link in small.links(number):
            kids = parents[link["/StructParent"]][1]["/K"]
            owned = [kid.raw_get("/Obj") for kid in kids if isinstance(kid, dict) and "/Obj" in kid]
            assert link.indirect_reference in owned


def test_no_link_leads_nowhere(small):
    links = [link for page in range(len(small.pdf.pages)) for link in small.links(page)]
    assert {link["/Dest"] for link in links if "/Dest" in link} <= set(small.destinations)
    assert {link["/A"]["/URI"][:6] for link in links if "/Dest" not in link} == {"https:"}


def test_table_cells_keep_distinct_names_and_their_headers(small):
    cells = pairs(small.root["/StructTreeRoot"]["/IDTree"]["/Names"])
    assert all(name == cell["/ID"] for name, cell in cells)
    cited = {h for tag in small.tags for a in tag.get("/A", []) for h in a.get("/Headers", [])}
    assert cited
    assert cited <= {name for name, _ in cells}
