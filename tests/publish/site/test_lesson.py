import pytest

from kadaru.engine.drawing.svg import DEFAULT_LOOK
from kadaru.engine.index import Index
from kadaru.engine.signs import Form, Sign, SignList
from kadaru.publish.site.catalogue import Catalogue
from kadaru.publish.site.lesson import lesson
from kadaru.sources.load import load_signs


def lesson_of(index):
    return lesson(Catalogue(index, DEFAULT_LOOK))


def test_the_hittite_lesson_has_every_kind_of_step(hittite_index):
    made = lesson_of(hittite_index)
    assert [sign.name for sign in made.picture.signs[:3]] == ["NU", "NINDA", "AN"]
    assert [copy.idea for copy in made.copies] == ["wedges", "hooks", "doubles"]
    assert [damaged.side for damaged in made.damaged] == ["left", "right"]
    assert len(made.builds) == 5


@pytest.mark.parametrize("count", [1, 5, 30])
def test_another_list_gets_a_picture_of_its_own_signs(count):
    ugaritic = load_signs(["ugaritic"])
    signs = ugaritic.signs[:count]
    written = lesson_of(Index(ugaritic._replace(signs=signs))).picture.signs
    assert len(written) == min(count, 14)
    assert {sign.sign for sign in written} <= {sign.id for sign in signs}


def test_a_sign_without_wedges_does_not_stop_the_lesson():
    index = Index(SignList((Sign("1", "BLANK", (Form("0"),)),)))
    assert [sign.name for sign in lesson_of(index).picture.signs] == ["BLANK"]
