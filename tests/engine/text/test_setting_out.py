"""Signs -> rows, SVG and pages."""

import re
from itertools import pairwise
from xml.etree import ElementTree

import pytest

from kadaru.engine.drawing.styles import STYLES
from kadaru.engine.drawing.svg import UNITS, Look
from kadaru.engine.errors import KadaruError
from kadaru.engine.text.set import measures
from kadaru.engine.text.set.fitting import width_for_window
from kadaru.engine.text.typeset import Setting, typeset

SVG = "{http://www.w3.org/2000/svg}"
A4 = (794, 1123)
TEXT = "nu LUGAL-uš É-ri an-da pa-iz-zi\nnu-za e-ša-ri na-aš a-ki\nnu"


@pytest.fixture
def set_out(hittite_index):
    return lambda text, look=None, **options: typeset(
        text, hittite_index, Setting(**options), look or Look()
    )


def edges(row):
    return row.placed[0].x, row.placed[-1].x + row.placed[-1].width


def gaps(row):
    return [b.x - a.x - a.width for a, b in pairwise(row.placed)]


def texts(svg, of_class=None):
    found = ElementTree.fromstring(svg).iter(f"{SVG}text")
    return ["".join(e.itertext()) for e in found if of_class in (None, e.get("class"))]


def test_signs_and_words_are_evenly_spaced(set_out):
    sign, word = measures.SIGN_GAP, measures.WORD_GAP
    text = "1-LUGAL-u aš-ALAM"
    assert gaps(set_out(text).block.rows[0]) == pytest.approx([sign, sign, word, sign])
    assert gaps(set_out(text, spacing=2).block.rows[0])[1:3] == pytest.approx([2 * sign, 2 * word])


def test_alignments(set_out):
    def margins(align):
        block = set_out(TEXT, align=align).block
        return [(round(a, 6), round(block.width - b, 6)) for a, b in map(edges, block.rows)]

    spare = [right for _, right in margins("left")]
    assert 0 == spare[0] < spare[1] < spare[2]
    assert margins("right") == [(room, 0) for room in spare]
    assert [a for a, _ in margins("centre")] == pytest.approx([s / 2 for s in spare], abs=1e-5)
    assert margins("justify") == [(0, 0), (0, 0), (0, spare[2])]


@pytest.mark.parametrize("align", ["left", "right", "centre", "justify"])
def test_a_set_width_breaks_lines_and_overlong_words(set_out, align):
    block = set_out(f"7. {TEXT} {'-'.join(['an'] * 20)}", width=8, align=align).block
    assert sum(len(row.placed) for row in block.rows) == 40
    assert all(a >= 0 and b <= 8.001 for a, b in map(edges, block.rows))
    assert [row.label for row in block.rows if row.label] == [block.rows[0].label] == ["7"]


def test_fills_share_what_is_left_of_the_line(set_out):
    row = set_out("`f nu `F", width=12).block.rows[0]
    assert edges(row) == pytest.approx((0, 12))
    assert row.placed[0].width == pytest.approx(row.placed[2].width)


def test_hatching_runs_across_a_break_and_no_further(set_out):
    tablet = set_out("an [nu z]a an")
    _, nu, za, _ = tablet.block.rows[0].placed
    (data,) = re.findall(r'class="damage"[^>]* d="([^"]*)"', tablet.svg())
    strokes = [(int(x), int(x) + int(dx)) for x, dx in re.findall(r"M(\d+)[ -]+\d+l(\d+)", data)]
    assert min(a for a, _ in strokes) == pytest.approx(nu.x * UNITS, abs=1)
    assert max(b for _, b in strokes) == pytest.approx((za.x + za.width / 2) * UNITS, abs=1)
    assert any(a < (nu.x + nu.width) * UNITS and b > (za.x - 0.3) * UNITS for a, b in strokes)


def test_damage_within_a_code_is_hatched(set_out):
    assert ['class="damage"' in set_out(c).svg() for c in ("%0#", "%{h#h}", "%h")] == [
        True,
        True,
        False,
    ]


def test_endless_hatched_fills_are_refused(set_out):
    with pytest.raises(KadaruError, match="hatched fills"):
        set_out("`F\n" * 300, width=200).svg()


def test_transliteration_stands_under_each_word_as_in_print(set_out):
    text = "{d}UTU-uš GUR4/1 n=a-a[t] an# 𒉡𒍝"
    svg = set_out(text, transliteration=True).svg()
    assert texts(svg, "transliteration") == ["dUTU-uš", "GUR₄", "n=a-a[t]", "˹an˺", "NU.ZA"]
    assert re.search(r'dy="-\d+">d</tspan>', svg)
    assert 'font-style="italic">uš<' in svg
    assert texts(set_out(text).svg()) == []


def test_a_long_caption_makes_room_for_itself(set_out):
    plain, captioned = (set_out("MUḪALDIM MUḪALDIM", transliteration=on) for on in (False, True))
    assert gaps(captioned.block.rows[0]) > gaps(plain.block.rows[0])


def test_signs_link_to_their_entries(set_out):
    svg = set_out("nu %h qqq ANŠE").svg(lambda sign: f'../signs/{sign}/?a="&b')
    links = list(ElementTree.fromstring(svg).iter(f"{SVG}a"))
    assert [a.get("href") for a in links] == ['../signs/11/?a="&b', '../signs/302/?a="&b']
    assert links[1].find(f"{SVG}title").text == "ANŠE, HZL 302"
    assert "<a " not in set_out("nu").svg()


@pytest.mark.parametrize("style", STYLES)
def test_a_drawing_can_share_a_page_under_a_strict_policy(set_out, style):
    svg = set_out("1. [nu] x … <an>? qqq\n§\n$ end", Look(style), transliteration=True).svg(str)
    elements = list(ElementTree.fromstring(svg).iter())
    assert not [e for e in elements if e.tag == f"{SVG}style" or {"style", "id"} & set(e.attrib)]
    paints = {e.get(paint) for e in elements for paint in ("fill", "stroke")}
    assert paints == {None, "none", "currentColor", "#d1402e"}


def test_markup_stays_text(set_out):
    svg = set_out('$ <b a="1">&amp;</b>\nq&lt;\x01', transliteration=True).svg()
    assert texts(svg) == ['<b a="1">&amp;</b>', "q&lt;?", "q&lt;\ufffd"]


def test_size_scales_the_drawing(set_out):
    small, large = (set_out(TEXT, Look(size=size)) for size in (20, 60))
    assert large.extent == pytest.approx([3 * n for n in small.extent])
    assert f'width="{small.extent[0]:.1f}" height="{small.extent[1]:.1f}"' in small.svg()


def test_pages_hold_every_line_once_and_never_begin_with_a_ruling(set_out):
    pages = set_out("".join(f"{n}. nu-za\n§\n" for n in range(60))).pages(A4)
    assert len(pages) > 1
    assert [n for page in pages for n in texts(page, "line-number")] == list(map(str, range(60)))
    for number, page in enumerate(pages, 1):
        assert 'width="794.0" height="1123.0"' in page
        assert page.index("line-number") < page.index("ruling")
        assert texts(page)[-1] == str(number)


def test_a_tablet_that_nearly_fits_is_kept_on_one_page(set_out):
    assert [len(set_out("nu-za\n" * lines).pages(A4)) for lines in (30, 40)] == [1, 2]


def test_a_line_too_long_for_the_page_is_broken(set_out):
    (page,) = set_out("nu-za " * 60).pages(A4)
    assert page.count('<g transform="translate(0 ') > 3


def test_a_width_and_size_that_overrun_the_page_are_refused(set_out):
    with pytest.raises(KadaruError, match="wider than the page"):
        set_out("nu", width=30).pages(A4, size=96)


def test_an_erasure_is_stippled_and_its_signs_are_faint(set_out):
    svg = set_out("nu *an-da* nu (Rasur)").svg()
    assert (svg.count('class="erasure"'), svg.count('class="erased"')) == (1, 2)
    assert "eras" not in set_out("nu an-da").svg()


def test_a_gap_is_as_wide_as_its_length_and_a_remark_is_printed(set_out):
    tablet = set_out("[ca. 3 signs] [ca. 9 signs] (über Rasur)")
    short, long, _ = tablet.block.rows[0].placed
    assert long.width == pytest.approx(3 * short.width)
    assert texts(tablet.svg(), "note") == ["(über Rasur)"]


def test_a_gap_or_a_remark_is_cut_to_the_width(set_out):
    block = set_out("nu [ca. 20 signs] (the rest of the line is broken off)", width=5).block
    assert max(edges(row)[1] for row in block.rows) <= 5.001


def test_a_line_shrinks_to_its_window_before_it_is_broken(set_out):
    tablet = set_out("1. " + "nu-za " * 8)
    needed = tablet.extent[0]
    widths = [
        width_for_window(tablet.block, tablet.look, needed * share) for share in (1, 0.6, 0.4)
    ]
    assert widths[:2] == [0, 0]
    tablet.break_lines(widths[2])
    assert len(tablet.block.rows) == 2


def test_a_subscript_letter_is_a_lowered_one_that_italic_faces_have(read):
    svg = read("wiᵢ-na", transliteration=True).svg()
    assert re.search(r'>wi</tspan><tspan font-style="italic" font-size="\d+" dy="\d+">i<', svg)
