import pytest
from PIL import Image, ImageDraw

from kadaru.engine.errors import KadaruError
from tests.bench.pictures import overlap, phone_photo
from tests.engine.picture.copies import copy_of, picture_of

LINE = ["NU", "ŠA", "AN", "ZI", "KI", "IA", "MA", "NA"]
SAME = 0.65  # the overlap of two boxes round one sign


@pytest.fixture
def codes(code_of):
    return [code_of[name] for name in LINE]


def walk(recogniser, image, box):
    picture, boxes = picture_of(image), []
    while box and len(boxes) < 20:
        boxes.append(box)
        box = recogniser.next_box(picture, box)
    return boxes


def assert_same(found, boxes):
    assert len(found) == len(boxes)
    assert min(map(overlap, found, boxes)) > SAME


@pytest.mark.parametrize("gap", [0.03, 0.6, 5])
def test_the_box_moves_from_sign_to_sign_and_stops_at_the_end(recogniser, codes, gap):
    image, boxes = copy_of(codes, gap=gap)
    assert_same(walk(recogniser, image, boxes[0]), boxes)


def test_the_box_follows_a_tilted_line_in_a_photo(recogniser, codes):
    image, boxes = copy_of(codes)
    photo, moved = phone_photo(image)
    assert_same(walk(recogniser, photo, moved(boxes[0])), list(map(moved, boxes)))


def test_the_edge_of_a_column_is_no_sign(recogniser, codes):
    image, boxes = copy_of(codes[:3], margin=3)
    edge = boxes[-1][2] + 60
    ImageDraw.Draw(image).line((edge, 0, edge, image.height), "black", 3)
    assert_same(walk(recogniser, image, boxes[0]), boxes)


@pytest.mark.parametrize("height", [30, 60, 200])
def test_a_tap_finds_the_sign_whatever_its_size(recogniser, codes, height):
    image, boxes = copy_of(codes[:4], height)
    picture = picture_of(image)
    found = [recogniser.box_at(picture, (a + c) / 2, (b + d) / 2) for a, b, c, d in boxes]
    assert_same(found, boxes)


def test_a_tap_on_blank_paper_finds_nothing(recogniser, codes):
    image, _ = copy_of(codes[:1], margin=4)
    assert recogniser.box_at(picture_of(image), 40, 225) is None
    assert recogniser.box_at(picture_of(Image.new("L", (1, 1))), 1, 1) is None


def test_a_tap_outside_the_picture_is_refused(recogniser):
    with pytest.raises(KadaruError, match="outside the picture"):
        recogniser.box_at(picture_of(Image.new("L", (90, 60))), 91, 10)
