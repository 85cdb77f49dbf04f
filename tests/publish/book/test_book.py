import re
from io import BytesIO

import pikepdf
import pymupdf
import pytest

from kadaru.engine.signs import Credit, Form, Sign
from kadaru.sources.book_settings import PAPERS, PARTS, BookSettings
from kadaru.sources.load import load_signs
from kadaru.sources.settings import Settings
from tests.publish.book.reading import SMALL, book_of, one_sign, resolved, squeezed
from tests.support import shared

FORM_INDEXES = ("gottstein", "left", "right")


@pytest.fixture(scope="module")
def full(stelzer):
    return book_of(stelzer)


def form_names(sign_list):
    return [
        (sign.id, variant) for sign in sign_list.signs for variant in range(1, len(sign.forms) + 1)
    ]


def drawn_forms(book, part):
    """Each drawing of a form, with the id and variant that its alternative text names."""
    found = (
        (re.fullmatch(r"HZL (\S+).*, form (\d+): .*", f["/Alt"]), f) for f in book.figures(part)
    )
    return [((alt[1], int(alt[2])), figure) for alt, figure in found if alt]


def assert_complete_and_linked(book, sign_list):
    ids = [sign.id for sign in sign_list.signs]
    assert [name for name, _ in drawn_forms(book, "catalogue")] == form_names(sign_list)
    for part in FORM_INDEXES:
        drawn = drawn_forms(book, part)
        names = [name for name, _ in drawn]
        assert set(names) == set(form_names(sign_list))
        assert part != "gottstein" or len(names) == len(set(names))  # an edge may be doubtful
        for (sign_id, _), figure in drawn:
            link = figure["/P"]
            while link["/S"] != "/Link":
                link = link["/P"]
            kids = map(resolved, link["/K"])
            aims = {kid["/Obj"]["/Dest"] for kid in kids if isinstance(kid, dict) and "/Obj" in kid}
            assert aims == {f"sign-{ids.index(sign_id)}"}
    headings = [tag for tag in book.tags if "/T" in tag and "\u2002" in tag["/T"]]
    assert [(tag["/T"].split()[0], tag.raw_get("/Pg")) for tag in headings] == [
        (sign_id, book.destinations[f"sign-{n}"].page) for n, sign_id in enumerate(ids)
    ]


def test_a_link_lands_just_above_the_number_of_its_entry(small):
    for position, sign in enumerate(SMALL.signs):
        aim = small.destinations[f"sign-{position}"]
        under = [
            piece.text.split()[0]
            for piece in small.pieces(small.page_of(f"sign-{position}"))
            if abs(piece.origin[0] - aim.left) < 1 and 0 < aim.top - (842 - piece.origin[1]) < 25
        ]
        assert under[:1] == [sign.id]


def test_every_form_is_in_the_catalogue_and_each_index_and_links_land_on_its_entry(small):
    assert_complete_and_linked(small, SMALL)


def test_so_it_is_with_all_of_stelzers_forms(full, stelzer):
    assert_complete_and_linked(full, stelzer)


def test_stelzers_list_takes_at_most_16_mb_and_carries_his_licence(full, stelzer):
    assert len(full.data) <= 16_000_000
    assert squeezed(stelzer.credits[0].licence) in full.text(full.parts["credits"])


def test_the_parts_follow_the_title_page_in_order(small):
    assert ("title", *small.parts) == PARTS
    assert squeezed("A Small List 4 signs in 5 forms") in small.text([0])


def test_an_entry_has_all_that_is_known_of_its_sign(small):
    text = small.text(small.parts["catalogue"])
    for fact in ("MZL 11 · U+12038", "OS a1b2", "DINGIR ‘god’", "AN.NA = NAGGA ‘tin’", "KU₅"):
        assert squeezed(fact) in text
    assert "h2v" not in text


def test_syllables_and_akkadograms_are_italic_and_logograms_upright(small):
    fonts = [small.piece("catalogue", word).font for word in ("aš", "INA", "uš", "DINGIR")]
    assert ["Italic" in font for font in fonts] == [True, True, True, False]


def test_a_reference_is_a_link_if_the_book_has_that_sign(small):
    assert [link["/Dest"] for link in small.links(small.parts["catalogue"][0])] == ["sign-2"]
    assert squeezed("Not HZL 92B, nor HZL 999.") in small.text()


def test_each_reading_and_syllable_links_to_its_sign(small):
    def aims(part):
        return list(dict.fromkeys(link["/Dest"] for link in small.links(small.parts[part][0])))

    assert aims("readings") == ["sign-1", "sign-0", "sign-2", "sign-3"]
    assert aims("chart") == ["sign-1", "sign-0", "sign-3"]
    assert "ta160" in small.text(small.parts["readings"])


def test_the_contents_and_the_guide_cite_the_right_pages(small):
    page = small.parts["left"][0] + 1
    assert f"Indexbyleftedge{page}" in small.text(small.parts["contents"]).replace(".", "")
    assert f"Indexbyleftedge,page{page}" in small.text(small.parts["guide"])
    assert small.text([page - 1]).endswith(str(page))


def test_bookmarks_nest_and_lead_to_their_pages(small):
    outline = small.pdf.outline
    tops = [item for item in outline if not isinstance(item, list)]
    starts = [pages[0] for pages in small.parts.values()]
    assert [small.pdf.get_destination_page_number(item) for item in tops] == starts
    under = {top.title: outline[outline.index(top) + 1] for top in tops[:-1]}
    assert [squeezed(item.title) for item in under["Catalogue"]] == [
        "1AŠ",
        "8AN",
        "92BKU₅",
        "160TA",
    ]
    assert under["Gottstein index"][0].title == "1 wedge"
    assert under["Gottstein index"][1][0].title == "b1"


def test_the_credits_name_the_sources_and_cite_the_paper(small):
    text = small.text(small.parts["credits"])
    assert "Drawnbysomebody.Moreaboutit." in text
    assert "10.1515/itit-2024-0067" in text


def test_the_same_input_gives_the_same_bytes(small):
    assert book_of(SMALL).data == small.data
    assert "/CreationDate" not in small.pdf.metadata


def test_the_book_is_pdf_ua_and_both_qpdf_and_mupdf_find_no_fault(small):
    assert small.is_accessible
    assert not small.warnings
    with pikepdf.open(BytesIO(small.data), attempt_recovery=False) as pdf:
        assert pdf.check_pdf_syntax() == []
    pymupdf.TOOLS.mupdf_warnings()  # forgets earlier ones
    with pymupdf.open(stream=small.data) as pdf:
        pdf.tobytes(garbage=1, clean=True)
        assert not pdf.is_repaired
    assert pymupdf.TOOLS.mupdf_warnings() == ""


def test_signs_are_vectors_and_fonts_are_embedded(small):
    descriptors = [font["/DescendantFonts"][0]["/FontDescriptor"] for font in small.fonts]
    assert descriptors
    assert all("/FontFile2" in d or "/FontFile3" in d for d in descriptors)
    assert not any(page.images for page in small.pdf.pages)


def test_the_title_page_has_the_settings():
    book = BookSettings(parts=("title",), subtitle="For beginners")
    settings = Settings(
        title="Mine", description="All of it.", base_url="https://example.org/", book=book
    )
    made = book_of(SMALL, settings)
    assert made.pdf.metadata.title == "Mine"
    assert made.text().startswith("MineForbeginnersAllofit.")
    assert made.links(0)[0]["/A"]["/URI"] == "https://example.org/"


@pytest.mark.parametrize(
    ("paper", "size"), list(zip(PAPERS, [(595, 842), (612, 792), (420, 595)], strict=True))
)
def test_on_each_paper_the_tables_to_keep_take_one_sheet_each(hittite, paper, size):
    book = book_of(hittite, paper=paper, parts=("key", "dating", "chart"))
    whole = book_of(SMALL, paper=paper)
    assert {(round(p.mediabox.width), round(p.mediabox.height)) for p in whole.pdf.pages} == {size}
    assert len(whole.parts["guide"]) == len(book.parts["chart"]) == len(book.parts["key"]) == 1
    assert len(book.parts["dating"]) == (2 if paper == "a5" else 1)


def long_list(lines):
    """Signs whose notes take so many lines each."""
    signs = (
        Sign(str(n), "X", (Form("h"),), notes=(f"<{n}>",) * count)
        for n, count in enumerate(lines, 1)
    )
    return SMALL._replace(signs=tuple(signs))


def test_an_entry_is_split_across_pages_only_if_it_is_longer_than_one():
    lines = (40, 40, 40, 50, 3, 200, 3)
    book = book_of(long_list(lines), parts=("catalogue",))
    texts = [book.text([page]) for page in book.parts["catalogue"]]
    counts = [[text.count(f"<{n}>") for text in texts if f"<{n}>" in text] for n in range(1, 8)]
    assert tuple(map(sum, counts)) == lines
    assert [len(pages) > 1 for pages in counts] == [count == 200 for count in lines]


def test_running_heads_give_the_range_and_the_wider_margin_is_at_the_binding():
    book = book_of(long_list([40] * 6), parts=("title", "catalogue"))
    heads = [re.search(r"HZL\d–\d", book.text([page]))[0] for page in (1, 2, 3)]
    assert heads == ["HZL1–2", "HZL3–4", "HZL5–6"]
    even, odd = (book.destinations[name].left for name in ("sign-0", "sign-2"))
    assert odd > even + 20


def test_a_long_catalogue_has_bookmarks_for_ranges_of_signs():
    ranges = book_of(long_list([0] * 60), parts=("catalogue",)).pdf.outline[1]
    assert [item.title for item in ranges[::2]] == ["HZL 1–25", "HZL 26–50", "HZL 51–60"]
    assert len(ranges[1]) == 25


def test_a_handout_without_a_catalogue_has_numbers_but_no_links_and_names_its_sources():
    book = book_of(SMALL, parts=("chart",))
    assert len(book.pdf.pages) == 1
    assert not book.links(0)
    assert "ta160" in book.text()
    assert "Drawnbysomebody." in book.text()


def test_a_licence_notice_cannot_be_left_out():
    licensed = SMALL._replace(credits=(Credit("T", "S", licence="Keep this\nnotice.\n\nAlways."),))
    assert "Keepthisnotice.Always." in book_of(licensed, parts=("chart",)).text()


def test_an_alphabet_has_no_chart_and_no_word_of_hittite():
    book = book_of(load_signs(["ugaritic"]), paper="a5", signs=("1-4", "27-31"))
    assert "chart" not in book.parts
    assert not re.search("Hittite|HZL", book.text(), re.IGNORECASE)
    assert not book.lacks_glyphs()


def test_an_akkadian_list_keeps_its_own_numbering():
    sign_list = load_signs([shared("stelzer/huehnergard.dat")])
    text = book_of(sign_list, signs=("1-4",)).text()
    assert "Huehnergard1–" in text
    assert not re.search("Hittite|HZL", text)


@pytest.mark.parametrize("code", ["0", "*", "X[h#v!|]", "[" + "v" * 200 + "]"])
def test_a_list_of_one_odd_form_makes_a_book(code):
    book = book_of(one_sign(forms=(Form(code),)))
    assert len(book.figures("catalogue")) == 1
    assert book.is_accessible
