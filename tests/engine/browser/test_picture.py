from base64 import b64encode

import pytest

from kadaru.sources.pictures import read_picture


@pytest.fixture(scope="module")
def picture(hand_copy):
    width, height, grey = read_picture(hand_copy[0])
    return {"width": width, "height": height, "grey": b64encode(grey).decode()}


def holds(box, edges):
    left, top, right, bottom = edges
    return box[0] < (left + right) / 2 < box[2] and box[1] < (top + bottom) / 2 < box[3]


def test_every_sign_of_the_lessons_picture_is_among_the_six_that_the_lesson_offers(
    ask, picture, hand_copy
):
    for sign, edges in dict(hand_copy[1]).items():
        answer = ask("search_picture", picture=picture, query={"box": edges}, count=6)
        assert sign in [result["sign"] for result in answer["results"]]
        assert {result["badge"] for result in answer["results"]} == {""}


def test_a_tap_finds_a_sign_and_a_box_finds_the_next(ask, picture, hand_copy):
    (_, first), (_, second), *_ = hand_copy[1]
    point = [(first[0] + first[2]) / 2, (first[1] + first[3]) / 2]
    box = ask("box_at", picture=picture, point=point)["box"]
    assert (holds(box, first), holds(box, second)) == (True, False)
    assert holds(ask("next_box", picture=picture, box=box)["box"], second)
    assert ask("next_box", picture=picture, box=hand_copy[1][-1][1]) == {"box": None}


@pytest.mark.parametrize(
    ("box", "said"), [([2, 2, 30, 30], "no writing"), ([-50, -50, -9, -9], "outside the picture")]
)
def test_a_box_without_a_sign_says_so(ask, picture, box, said):
    assert said in ask("search_picture", picture=picture, query={"box": box})["error"]
