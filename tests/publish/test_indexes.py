import pytest

from kadaru.engine.index import Index
from kadaru.engine.notation.parse import parse
from kadaru.engine.signs import Form, Reading, Sign, SignList
from kadaru.engine.spelling import spellings
from kadaru.publish.indexes import SIDES, edge_index, gottstein_index, reading_index, syllable_chart
from kadaru.publish.indexes.edges import GLANCE
from kadaru.sources.load import load_signs


def index_of(*signs):
    """Each sign is its codes, split by spaces."""
    made = (Sign(str(n), f"S{n}", tuple(map(Form, s.split()))) for n, s in enumerate(signs, 1))
    return Index(SignList(tuple(made)))


def list_of(*signs):
    """Each sign is its readings, as (kind, value) pairs."""
    return SignList(
        tuple(
            Sign(str(n), str(n), (Form("h"),), tuple(Reading(*pair) for pair in readings))
            for n, readings in enumerate(signs, 1)
        )
    )


def groups(index, side):
    return [group for section in edge_index(index, side) for group in section.groups]


def test_gottstein_codes_run_by_category_then_by_each_count_descending():
    index = index_of("[hhh]", "[vvc]", "[vvh]", "[vvv]", "u", "[vvd]")
    found = [(c.wedges, [group.code for group in c.groups]) for c in gottstein_index(index)]
    assert found == [(1, ["d1"]), (3, ["a3", "a2b1", "a2c1", "b3"])]


def test_each_form_stands_under_its_own_gottstein_code():
    found = {
        group.code: [(entry.sign.id, entry.variant) for entry in group.entries]
        for category in gottstein_index(index_of("h [hv]", "(hv)"))
        for group in category.groups
    }
    assert found == {"b1": [("1", 1)], "a1b1": [("1", 2), ("2", 1)]}


@pytest.mark.parametrize(
    ("code", "left", "right"),
    [
        ("[{hh}v]", "2 horizontals", "1 vertical"),
        ("[v{hhh}]", "1 vertical", "3 horizontals"),
        ("(hv)", "1 horizontal", "1 horizontal"),
        ("L[h2v2]", "1 horizontal", "2 verticals"),
        ("[{ch}v{cc}]", "1 horizontal and 1 hook", "2 hooks"),
        ("(du)", *["1 downward diagonal and 1 upward diagonal"] * 2),
        ("[0*hv]", "1 horizontal", "1 vertical"),
    ],
)
def test_an_edge_is_the_wedges_that_nothing_hides(code, left, right):
    assert [groups(index_of(code), side)[0].label for side in SIDES] == [left, right]


def test_edges_run_in_the_traditional_order():
    index = index_of("v", "c", "u", "d", "[{hc}v]", "{hh}", "h")
    sections = [section.label for section in edge_index(index, "left")]
    assert sections == [
        "Horizontals",
        "Downward diagonals",
        "Upward diagonals",
        "Hooks",
        "Verticals",
    ]
    assert [group.entries[0].sign.id for group in groups(index, "left")] == list("7654321")


def test_a_long_group_is_divided_by_the_next_wedges():
    index = index_of("h", *["[hv]"] * 20, *["[hc]"] * 5, "L[h{vv}]")
    assert [(group.label, len(group.entries)) for group in groups(index, "left")] == [
        ("1 horizontal alone", 1),
        ("1 horizontal, then 1 hook", 5),
        ("1 horizontal, then 1 vertical", 20),
        ("1 horizontal, then others", 1),
    ]


def test_a_heading_leaves_the_rest_of_the_sign_open_on_the_inner_side():
    index = index_of("[{hh}v]")
    assert [groups(index, side)[0].code for side in SIDES] == ["[{hh}*]", "[*v]"]


def sections_of(index, side, form):
    return [
        section.label
        for section in edge_index(index, side)
        if any(entry.form == form for group in section.groups for entry in group.entries)
    ]


@pytest.mark.parametrize("name", ["RU", "ŠUR", "EL"])
def test_a_sign_that_seems_to_end_in_verticals_is_found_under_them(hittite_index, name):
    form = hittite_index.forms_of[hittite_index.names.exactly(name)[0]][0]
    assert "Verticals" in sections_of(hittite_index, "right", form)


def test_a_doubtful_edge_is_filed_under_both_and_a_plain_one_once():
    index = index_of("{[cvvv]h}", "[vh]", "[hv]")
    assert [sections_of(index, "right", form) for form in range(3)] == [
        ["Horizontals", "Verticals"],
        ["Horizontals"],
        ["Verticals"],
    ]


def test_a_form_without_wedges_has_no_edge():
    assert edge_index(index_of("0"), "left") == ()


def test_an_unknown_side_is_refused():
    with pytest.raises(ValueError, match="left"):
        edge_index(index_of("h"), "top")


@pytest.mark.parametrize("side", SIDES)
@pytest.mark.parametrize("source", ["hittite_index", "stelzer_index"])
def test_every_form_is_in_a_small_group_with_a_heading_that_can_be_drawn(request, source, side):
    index = request.getfixturevalue(source)
    found = groups(index, side)
    filed = [entry.form for group in found for entry in group.entries]
    assert set(filed) == set(range(len(index.forms)))
    assert len(filed) < 1.25 * len(index.forms)
    assert max(len(group.entries) for group in found) <= GLANCE
    assert all(parse(group.code) for group in found)


def test_readings_run_in_assyriological_order():
    order = "a ga ḫa hi ḫu su ṣa ša ta ṭa u U ú ù u₄ u₁₀ za 3 10".split()  # noqa: SIM905
    found = reading_index(list_of(*([("hittite", value)] for value in reversed(order))))
    assert [entry.value for initial in found for entry in initial.entries] == order
    assert "".join(initial.letter for initial in found) == "AGHSṢŠTṬUZ…"


def test_a_spelling_is_listed_once_for_a_sign_with_all_its_kinds():
    found = reading_index(list_of([("logogram", "GIŠ, GEŠ"), ("determinative", "GIŠ")]))
    assert [(e.value, [kind.id for kind in e.kinds]) for e in found[0].entries] == [
        ("GEŠ", ["logogram"]),
        ("GIŠ", ["logogram", "determinative"]),
    ]


def test_a_sign_without_readings_is_found_by_its_name():
    assert reading_index(index_of("h").sign_list)[0].entries[0].value == "S1"


@pytest.mark.parametrize(
    ("printed", "expected"),
    [
        ("ag/k/q", "ag ak aq"),
        ("d/t/ṭim", "dim tim ṭim"),
        ("ad/t₂, il", "ad₂ at₂ il"),
        ("kat/gad", "kat gad"),
        ("GIŠ/g", "GIŠ g"),
        ("lí (only in ì-lí, be-lí)", "lí"),
        ("ḪUR.SAG [with SAG (#192)]", "ḪUR.SAG"),
        ("DINGIR (DIŊIR)", "DINGIR DIŊIR"),
    ],
)
def test_shorthand_is_spelled_out_and_remarks_are_no_readings(printed, expected):
    assert spellings(printed) == expected.split()


def test_the_chart_places_values_by_consonant_and_vowel():
    values = ["a", "tá", "ta", "ut", "tar"]
    chart = syllable_chart(list_of(*([("hittite", v)] for v in values), [("akkadian", "ṭu")]))

    def spelled(cells):
        return [[syllable.value for syllable in cell] for cell in cells]

    (row,) = chart.rows
    assert (chart.label, chart.vowels, row.consonant) == ("Hittite", ("a", "u"), "t")
    assert spelled(chart.plain) == [["a"], []]
    assert spelled(row.cv) == [["ta", "tá"], []]
    assert spelled(row.vc) == [[], ["ut"]]


def test_rare_values_stand_last_and_a_cvc_sign_stands_once_in_a_cell():
    signs = [
        [("hittite", "ta", (), 3)],
        [("hittite", "tá", (), 900_000)],
        [("hittite", "at", (), 500)],
        [("hittite", "tag", (), 2), ("hittite", "tak", (), 400), ("hittite", "šum")],
    ]
    chart = syllable_chart(list_of(*signs))
    assert [(s.value, s.rare) for s in chart.rows[0].cv[0]] == [("tá", False), ("ta", True)]
    found = [(s.value, s.rare, s.also) for row in chart.cvc for cell in row.cells for s in cell]
    assert found == [("šum", True, ()), ("tak", False, ("tag",))]


def test_an_alphabet_has_no_chart():
    assert syllable_chart(load_signs(["ugaritic"])).rows == ()


def test_ya_is_as_common_as_ia(hittite):
    cells = (cell for row in syllable_chart(hittite).rows for cell in row.cv)
    assert [s.rare for cell in cells for s in cell if s.value == "ya"] == [False]
