from hypothesis import given
from hypothesis import strategies as st

from kadaru.engine.search.bitsets import Lanes, lanes, members, set_of
from kadaru.engine.search.near import grid
from kadaru.engine.search.near.pairing import Window
from kadaru.engine.search.near.sketch import KINDS


@given(st.sets(st.integers(0, 300)))
def test_a_set_gives_back_its_members(forms):
    assert members(set_of(list(forms))) == sorted(forms)


@given(st.binary(min_size=1), st.integers(0, 255), st.integers(0, 3))
def test_lanes_do_each_forms_arithmetic_apart(values, over, halvings):
    each = Lanes(len(values))
    scaled = each.excess(lanes(values) * 9, each.ones * over)
    expected = [min(255, max(0, value * 9 - over) >> halvings) for value in values]
    assert list(each.to_bytes(scaled, halvings)) == expected


def steps_between(a, b):
    (row, column), (other_row, other_column) = divmod(a, grid.COLUMNS), divmod(b, grid.COLUMNS)
    return abs(row - other_row) + abs(column - other_column)


def test_the_grid_knows_each_forms_nearest_head(hittite_index):
    sketches = [hittite_index.sketch(form) for form in range(0, len(hittite_index.forms), 9)]
    made, each = grid.Grid([grid.places(sketch) for sketch in sketches]), Lanes(len(sketches))
    handicaps = (0, 9, 2, 1, 3, 0, 4, 1, 2)
    for at in range(grid.CELLS):
        expected = [
            min(
                grid.FARTHEST,
                *(
                    handicaps[m.kind] + steps_between(at, grid.cell(m.head.real, m.head.imag))
                    for m in sketch.marks
                ),
            )
            for sketch in sketches
        ]
        assert list(each.to_bytes(made.steps(handicaps, grid.HEADS, at), 0)) == expected
    on_the_left = [
        sum(KINDS[m.kind] == "v" and m.head.real < 0.5 for m in s.marks) for s in sketches
    ]
    assert list(each.to_bytes(made.within(Window(0, 0.5))["v"], 0)) == on_the_left
