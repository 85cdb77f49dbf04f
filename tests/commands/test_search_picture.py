import json

import pytest
from PIL import Image

from tests.engine.picture.copies import copy_of


@pytest.fixture
def search(kadaru, tmp_path):
    """`copy.png` has sign 1 in the box 45,45,125,105, and paper round it."""
    (tmp_path / "list.csv").write_text("id,name,code\n1,A,[{hh}v]\n2,B,[vvv]\n3,C,[cc]\n", "utf-8")
    copy_of(["[{hh}v]"])[0].save(tmp_path / "copy.png")
    return lambda *words, **more: kadaru("search", *words, "--signs", "list.csv", **more)


@pytest.mark.parametrize("box", [(), ("--box", "45,45,125,105")])
def test_a_sign_of_the_users_list_is_named(search, box):
    answer = json.loads(search("--picture", "copy.png", *box, "--json").stdout)
    assert answer["results"][0]["sign"] == "1"


def test_a_batch_says_what_is_wrong_with_each_picture_and_goes_on(search, tmp_path):
    Image.new("1", (10_000, 6_001)).save(tmp_path / "huge.png")
    faults = {
        "no writing in the box": {"picture": "copy.png", "box": [0, 0, 40, 40]},
        "outside the picture": {"picture": "copy.png", "box": [900, 0, 950, 40]},
        "list.csv: not a picture": {"picture": "list.csv"},
        "gone.png: no such file": {"picture": "gone.png"},
        "at most 60 megapixels": {"picture": "huge.png"},
    }
    asked = [*faults.values(), {"picture": "copy.png", "box": [45, 45, 125, 105]}]
    lines = search("--batch", "-", stdin="\n".join(map(json.dumps, asked))).stdout.splitlines()
    *errors, last = map(json.loads, lines)
    for said, error in zip(faults, errors, strict=True):
        assert said in error["error"]
    assert last["results"][0]["sign"] == "1"
