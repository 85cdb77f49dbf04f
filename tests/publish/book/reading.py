"""Makes books and reads them back."""

import re
from functools import cached_property
from io import BytesIO
from types import SimpleNamespace

import pymupdf
from pypdf import PdfReader

from kadaru.engine.index import Index
from kadaru.engine.signs import Compound, Credit, Form, Reading, Sign, SignList
from kadaru.publish.book import make_book
from kadaru.sources.book_settings import BookSettings
from kadaru.sources.settings import Settings

SMALL = SignList(
    (
        Sign(
            "1",
            "AŠ",
            (Form("h"),),
            (Reading("hittite", "aš"), Reading("akkadian", "INA", ("in",))),
            numbers=(("MZL", "11"),),
            unicode="𒀸",
            notes=("Not #92B, nor #999.",),
        ),
        Sign(
            "8",
            "AN",
            (Form("(h2v)", ("old",)), Form("L[h2v]", ("new",))),
            (
                Reading("hittite", "an"),
                Reading("logogram", "DINGIR", ("god",)),
                Reading("determinative", "d", ("before gods",)),
            ),
            compounds=(Compound("AN.NA", ("tin",), "NAGGA"), Compound("d^UTU-uš", ("sun god",))),
        ),
        Sign("92B", "KU5", (Form("L[{hh}cv]", ("old",)),), (Reading("logogram", "KU5"),)),
        Sign(
            "160",
            "TA",
            (Form("[{hh}{vv}]"),),
            (Reading("hittite", "ta"), Reading("hittite", "tan")),
        ),
    ),
    title="A Small List",
    numbering="HZL",
    credits=(Credit("The source", "Drawn by *somebody*.", ("More about it.",)),),
)


def book_of(sign_list, settings=None, **book):
    settings = settings or Settings(book=BookSettings(**book))
    warnings = []
    return Book(make_book(Index(sign_list), settings, warnings.append), warnings)


def one_sign(**fields):
    return SMALL._replace(signs=(Sign("1", "X", (Form("h"),))._replace(**fields),))


def squeezed(text):
    """Without white space, which a PDF holds only as distance."""
    return re.sub(r"[\s\u200b\u2060\u2067\u2069]", "", text)


class Book:
    def __init__(self, data, warnings=()):
        self.data, self.warnings = data, list(warnings)
        self.shown = pymupdf.open(stream=data)
        self.pdf = PdfReader(BytesIO(data), strict=True)
        self.root = self.pdf.trailer["/Root"]
        self.destinations = self.pdf.named_destinations
        self._numbers = {page.indirect_reference.idnum: n for n, page in enumerate(self.pdf.pages)}

    def page_of(self, name):
        return self._numbers[self.destinations[name].page.idnum]

    @cached_property
    def parts(self):
        """The pages of each part that has a heading, counted from 0."""
        starts = sorted((self.page_of(n), n[5:]) for n in self.destinations if n[:5] == "part-")
        ends = [page for page, _ in starts[1:]] + [len(self.pdf.pages)]
        return {part: range(start, end) for (start, part), end in zip(starts, ends, strict=True)}

    def text(self, pages=None):
        pages = range(len(self.pdf.pages)) if pages is None else pages
        return squeezed("".join(self.shown[n].get_text() for n in pages))

    def pieces(self, page):
        """Each piece of text on a page, with its `text`, `bbox`, `font`, `size` and `color`."""
        blocks = self.shown[page].get_text("dict")["blocks"]
        spans = (span for block in blocks for line in block["lines"] for span in line["spans"])
        return [SimpleNamespace(**span) for span in spans if span["text"].strip()]

    def piece(self, part, text):
        """The first piece of a part that has this word."""
        found = (piece for page in self.parts[part] for piece in self.pieces(page))
        return next(piece for piece in found if text in piece.text.split())

    def columns(self, part, count):
        """The text of each column of a part, from below the running head."""
        for page in self.parts[part]:
            pieces = [p for p in self.pieces(page) if 55 < p.bbox[1] < 785]
            left = 70 if page % 2 == 0 else 45
            for n in range(count):
                inside = (p for p in pieces if (p.bbox[0] - left) * count // 488 == n)
                if texts := [piece.text.strip() for piece in inside]:
                    yield texts

    @property
    def is_accessible(self):
        return b"<pdfuaid:part>1<" in self.root["/Metadata"].get_data()

    def links(self, page):
        return [link.get_object() for link in self.pdf.pages[page].get("/Annots", [])]

    @cached_property
    def tags(self):
        """Every element of the structure, in reading order."""

        def walk(tag):
            yield tag
            for kid in map(resolved, tag.get("/K", [])):
                if isinstance(kid, dict) and "/S" in kid:
                    yield from walk(kid)

        return list(walk(self.root["/StructTreeRoot"]))[1:]

    def figures(self, part):
        return [
            tag
            for tag in self.tags
            if tag["/S"] == "/Figure"
            and self._numbers[tag.raw_get("/Pg").idnum] in self.parts[part]
        ]

    @cached_property
    def fonts(self):
        found = (page["/Resources"].get("/Font", {}).values() for page in self.pdf.pages)
        return [font.get_object() for fonts in found for font in fonts]

    def lacks_glyphs(self):
        """Whether any text shows glyph 0, which is the box for a missing character."""
        shown = (
            operands[0] if operator == b"TJ" else operands
            for page in self.pdf.pages
            for operands, operator in page.get_contents().operations
            if operator in (b"TJ", b"Tj")
        )
        strings = (s.original_bytes for run in shown for s in run if hasattr(s, "original_bytes"))
        return any(s[n : n + 2] == b"\0\0" for s in strings for n in range(0, len(s), 2))


def resolved(item):
    return item.get_object()
