import json
from itertools import combinations

import pytest
import typst
from pymupdf import Rect

from kadaru.engine.signs import Compound, Credit, Form, Kind, Reading, Sign, SignList
from kadaru.publish.book.glyphs import Typefaces, embedded_fonts
from kadaru.publish.book.templates import Templates
from kadaru.sources.book_settings import BookSettings
from kadaru.sources.load import load_signs
from kadaru.sources.settings import Settings
from tests.publish.book.reading import SMALL, Book, book_of, one_sign, squeezed
from tests.support import shared


def printed(text):
    typefaces = Typefaces(Templates(Settings().theme))
    return json.loads(typefaces.printable({"text": text}, lambda warning: None)["text"])


def everywhere(text):
    """A book with the text in every field that a list or its settings have."""
    readings = (Reading("k", text, (text,)), Reading("k", "ta"), Reading("k", "at"))
    sign = Sign(
        text, text + "!", (Form("[hv]", (text,), text), Form("h")), readings, makeup=(text,)
    )
    sign = sign._replace(numbers=((text, text),), compounds=(Compound(text, (text,), text),))
    sign_list = SignList(
        (sign._replace(notes=(text,)),),
        numbering=text,
        kinds=(Kind("k", text, "syllable"),),
        credits=(Credit(text, text, (text,), text),),
    )
    return book_of(sign_list, Settings(title=text, description=text))


def test_markup_stays_text():
    markup = '#panic("x") $a$ _b_ <c> @d \\ ] (1 0 R'
    book = everywhere(markup)
    assert book.pdf.metadata.title == markup
    assert book.text(book.parts["catalogue"]).count(squeezed(markup)) >= 10
    assert book.figures("catalogue")[0]["/Alt"].startswith(markup)


def test_the_test_for_missing_glyphs_sees_one():
    pdf = typst.compile("𒀭".encode(), font_paths=embedded_fonts())
    assert Book(pdf).lacks_glyphs()


def test_no_field_can_bring_in_a_missing_glyph():
    assert not everywhere(
        "⸢a⸣ 𒀭 漢 😀 ئ ก 「 a\u064b \ue000 \x00\x7f\x85 a\u1ab5 ḫ\u0301 ꜣ"
    ).lacks_glyphs()


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("ḫ š ṭ ṣ ŋ ʾ ʿ ₅ ₓ × ⟦⟧ αж s\u0300", "ḫ š ṭ ṣ ŋ ʾ ʿ ₅ ₓ × ⟦⟧ αж s\u0300"),
        ("⸢an⸣ \u2329na\u232a", "⸢an⸣ ⟨na⟩"),
        ("⸢\u0301a\u1dc0", "⸢[U+0301]a[U+1DC0]"),
        ("𒀭漢", "[U+1202D][U+6F22]"),
        ("s\u030c", "š"),
        ('a\tb\n"\\n\x01', 'a b "\\n '),
    ],
)
def test_what_the_fonts_lack_is_replaced(text, expected):
    assert printed(text) == expected


def test_a_cuneiform_character_in_a_note_is_drawn_if_the_list_has_it():
    book = book_of(one_sign(unicode="𒀸", notes=("Like 𒀸, not 𒀭.",)), parts=("catalogue",))
    assert len(book.figures("catalogue")) == 2
    assert "Like,not[U+1202D]." in book.text()


@pytest.mark.parametrize("source", ["hittite", "ugaritic", "hzl.dat", "huehnergard.dat", "uga.dat"])
def test_every_character_of_the_known_lists_is_printed_as_it_is(source):
    sign_list = load_signs([shared(f"stelzer/{source}") if "." in source else source])
    characters = " ".join(sorted(set(json.dumps(sign_list, ensure_ascii=False))))
    letters = "".join(
        c for c in characters if "\x7f" < c < "\U00010000" and c not in "\u0300\u0301"
    )
    assert printed(letters) == letters
    sign = SMALL.signs[0]._replace(name=letters, readings=(Reading("hittite", letters),))
    assert not book_of(SMALL._replace(signs=(sign,)), parts=("catalogue",)).lacks_glyphs()


def test_a_character_that_prints_as_its_code_point_is_warned_of():
    book = book_of(SMALL, Settings(title="水", book=BookSettings(parts=("title",))))
    assert book.text().startswith("[U+6C34]")
    assert ["no font for 水" in warning for warning in book.warnings] == [True]


@pytest.mark.parametrize("words", ["قائمة العلامات.", "רשימת סימנים."])
def test_right_to_left_text_ends_at_the_left(words):
    sign_list = one_sign(notes=(words,))._replace(credits=())
    settings = Settings(description=words, book=BookSettings(parts=("title", "catalogue")))
    book = book_of(sign_list, settings)
    for page in book.shown:
        letters = [(chr(c[0]), *c[2]) for span in page.get_texttrace() for c in span["chars"]]
        line = next(y for letter, _, y in letters if letter in words[:-1].replace(" ", ""))
        in_words = [
            (x, letter) for letter, x, y in letters if abs(y - line) < 1 and letter in words
        ]
        assert "".join(letter for _, letter in sorted(in_words)).strip()[0] == "."
    assert not book.lacks_glyphs()


def test_a_word_longer_than_a_line_stays_in_its_column():
    word = "ANŠE." * 12 + "X" * 60
    book = book_of(one_sign(compounds=(Compound(word),)), parts=("catalogue",))
    assert word in book.text()
    assert max(p.bbox[2] for p in book.pieces(0) if "ANŠE" in p.text or "XX" in p.text) < 300


@pytest.mark.parametrize(
    "name", ["DAG.KISIM₅×(LU+MAŠ₂).NINDA₂×(ŠE+A+AN).LAGAB×(GUD+GUD)", "W" * 40]
)
@pytest.mark.parametrize("paper", ["a4", "a5"])
def test_a_long_name_is_whole_in_every_part_and_runs_into_nothing(name, paper):
    signs = (
        SMALL.signs[1]._replace(id=str(n), name=name, numbers=(("MZL", str(n)),))
        for n in range(1, 13)
    )
    parts = ("glance", "catalogue", "gottstein", "right", "concordance", "dating")
    book = book_of(SMALL._replace(signs=tuple(signs)), paper=paper, parts=parts)
    for pages in book.parts.values():
        assert name in book.text(pages[:1])
        # Boxes reach above and below their letters, so only the middles of lines are compared.
        boxes = [
            Rect(p.bbox[0], p.origin[1] - 4, p.bbox[2] - 1, p.origin[1])
            for p in book.pieces(pages[0])
        ]
        assert not any(a.intersects(b) for a, b in combinations(boxes, 2))
        assert max(box.x1 for box in boxes) < book.shown[0].rect.width - 30
