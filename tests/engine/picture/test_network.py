"""The networks in plain Python give what PyTorch gave. `python -m training` writes the case."""

import json

import pytest

from kadaru.engine.errors import KadaruError
from kadaru.engine.picture.grey import Picture
from kadaru.engine.picture.ink import HEIGHT, WIDTH, ink_in
from kadaru.engine.picture.line import STRIP_ROWS
from kadaru.engine.picture.network import read_networks
from kadaru.engine.picture.recogniser import Recogniser
from kadaru.sources.pictures import weights
from tests.support import ROOT

CASE = json.loads((ROOT / "tests/cases/networks.json").read_text("utf-8"))


def ink_of(name, height):
    grey = bytes.fromhex(CASE[name])
    width = len(grey) // height
    return ink_in(Picture(width, height, grey), (0, 0, width, height), width, height)


def close_to(values):
    return pytest.approx(values, abs=max(map(abs, values)) / 100)


def test_a_picture_gets_the_vector_that_pytorch_gave_it():
    ink = ink_of("grey", HEIGHT)
    assert len(ink[0]) == WIDTH
    vector = Recogniser(weights()).picture_vector(ink, CASE["aspect"], CASE["broken"])
    assert vector == close_to(CASE["picture vector"])


def test_a_form_gets_the_vector_that_pytorch_gave_it():
    assert Recogniser(weights()).form_vector(CASE["features"]) == close_to(CASE["form vector"])


def test_a_strip_gets_the_answers_that_pytorch_gave_it():
    answers = read_networks(weights())["line"](ink_of("strip", STRIP_ROWS))
    assert answers == [close_to(CASE["answers"])]


def test_the_weights_are_under_a_megabyte():
    assert len(weights()) <= 1_000_000


@pytest.mark.parametrize("cut", [slice(0), slice(100), slice(-1), slice(5, None)])
def test_part_of_the_weights_is_refused(cut):
    with pytest.raises(KadaruError, match="weights are damaged"):
        Recogniser(weights()[cut])
