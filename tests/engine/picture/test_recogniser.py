import math

import pytest
from PIL import Image, ImageChops, ImageDraw, ImageOps

from kadaru.engine.errors import KadaruError
from kadaru.engine.index import Index
from kadaru.engine.picture.features import SIDES
from kadaru.engine.picture.grey import Picture
from kadaru.engine.picture.recogniser import Recogniser
from kadaru.engine.search.query import Query
from kadaru.engine.signs import Form, Sign, SignList
from kadaru.sources.pictures import weights
from tests.bench.pictures import phone_photo
from tests.engine.picture.copies import copy_of, picture_of

LINE = ["AN", "ŠA", "ZI", "LUGAL", "KI", "IA", "NU", "RU"]


@pytest.fixture
def named(recogniser, hittite_index):
    def name(image, box=None, broken=()):
        costs = recogniser.costs(hittite_index, picture_of(image), box, broken)
        return hittite_index.signs[hittite_index.sign_of[costs.index(0)]].name

    return name


def index_of(codes):
    return Index(SignList(tuple(Sign(str(n), c, (Form(c),)) for n, c in enumerate(codes, 1))))


@pytest.mark.parametrize("height", [35, 300])
def test_touching_signs_are_named_at_any_size(named, code_of, height):
    image, boxes = copy_of([code_of[name] for name in LINE], height, gap=0)
    assert [named(image, box) for box in boxes] == LINE


def test_a_phone_photo_is_read(named, code_of):
    image, boxes = copy_of([code_of[name] for name in LINE])
    photo, moved = phone_photo(image)
    assert [named(photo, moved(box)) for box in boxes] == LINE


@pytest.mark.parametrize("margin", [0.05, 1, 4])
def test_without_a_box_the_whole_picture_is_one_sign(named, code_of, margin):
    assert named(copy_of([code_of["ŠA"]], margin=margin)[0]) == "ŠA"


@pytest.mark.parametrize(
    "spoil",
    [
        ImageOps.invert,
        lambda image: image.point(lambda grey: 170 + grey // 5),
        lambda image: image.point(lambda grey: grey // 4),
        lambda image: image.rotate(6, Image.Resampling.BICUBIC, fillcolor="white"),
        lambda image: ImageChops.multiply(image, Image.linear_gradient("L").resize(image.size)),
    ],
    ids=["white on black", "pencil", "dim", "tilted", "shadow"],
)
def test_paper_light_and_tilt_do_not_matter(named, code_of, spoil):
    image, (box,) = copy_of([code_of["ZI"]])
    assert named(spoil(image), box) == "ZI"


def test_a_list_that_was_never_trained_on_is_read(recogniser):
    codes = [
        "[v{hh}v{hh}]",
        "[{hh}v{hh}v]",
        "[c{hhhh}c]",
        "{[vvv]h[cc]}",
        "[v2c{hh}v2]",
        "[{cc}vh2]",
    ]
    image, boxes = copy_of(codes)
    found = [recogniser.costs(index_of(codes), picture_of(image), box).index(0) for box in boxes]
    assert found == list(range(len(codes)))


def test_a_broken_side_favours_the_forms_that_go_on_there(recogniser):
    index = index_of(["[{hh}v]", "[{hh}v{cc}{cc}]", "[{cc}{cc}{hh}v]"])
    picture = picture_of(copy_of(["[{hh}v]"])[0])
    whole, right, left = (
        recogniser.costs(index, picture, None, broken) for broken in ((), ["right"], ["left"])
    )
    assert whole[0] == 0
    assert right[1] < min(whole[1], right[2])
    assert left[2] < min(whole[2], left[1])


def test_the_sides_are_those_that_a_query_may_name():
    assert Query(broken=SIDES).checked().broken == SIDES


def test_forms_without_wedges_have_a_cost_like_any_other(recogniser):
    index = index_of(["[hv]", "0", "*", "[h*]"])
    costs = recogniser.costs(index, picture_of(copy_of(["[hv]"])[0]))
    assert costs[0] == 0
    assert all(0 < cost < math.inf for cost in costs[1:])


def test_warming_up_changes_no_answer(recogniser):
    index, picture = index_of(["[hv]", "[vh]"]), picture_of(copy_of(["[hv]"])[0])
    warmed = Recogniser(weights())
    assert len(list(warmed.warm_up(index))) > len(index.forms)
    assert warmed.costs(index, picture) == recogniser.costs(index, picture)


def test_a_box_is_cut_to_the_picture(named, code_of):
    assert named(copy_of([code_of["AN"]])[0], (-500, -500, 900, 900)) == "AN"


def speck():
    image = Image.new("L", (300, 200), "white")
    ImageDraw.Draw(image).rectangle((100, 100, 102, 102), "black")
    return image


@pytest.mark.parametrize(
    "image",
    [
        Image.new("L", (90, 60), "white"),
        Image.new("L", (90, 60), "black"),
        Image.linear_gradient("L"),
        phone_photo(Image.new("L", (90, 60), "white"))[0],
        speck(),
    ],
    ids=["white", "black", "shadow", "photo of paper", "speck"],
)
def test_an_empty_box_says_so(named, image):
    with pytest.raises(KadaruError, match="no writing in the box"):
        named(image)


@pytest.mark.parametrize(
    ("box", "message"),
    [
        ((100, 0, 150, 50), "outside the picture, which is 90 by 60 pixels"),
        ((-50, -50, 0, 0), "outside the picture"),
        ((50, 10, 10, 50), "the box 50,10,10,50 is empty"),
        ((10, 10, 12, 50), "too small"),
        ((0, 0, math.nan, 50), "four numbers"),
        ((0, 0, 10**400, 50), "four numbers"),
        ((0, 0, 50), "four numbers"),
        (("0", "0", "50", "50"), "four numbers"),
    ],
)
def test_a_bad_box_is_refused(named, box, message):
    with pytest.raises(KadaruError, match=message):
        named(Image.new("L", (90, 60)), box)


@pytest.mark.parametrize(
    ("picture", "message"),
    [(Picture(10, 10, b"x"), "one byte for each"), (Picture(10_000, 6_001, b""), "60 megapixels")],
)
def test_a_bad_picture_is_refused(recogniser, hittite_index, picture, message):
    with pytest.raises(KadaruError, match=message):
        recogniser.costs(hittite_index, picture)
