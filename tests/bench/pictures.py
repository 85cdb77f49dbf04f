"""How well signs are found and named in published hand copies: `python -m tests.bench.pictures`."""

import json
import random
import time
from cmath import rect
from collections import defaultdict
from functools import cache
from io import BytesIO
from itertools import pairwise
from math import radians
from statistics import median

from PIL import Image, ImageChops, ImageFilter

from kadaru.engine.index import Index
from kadaru.engine.picture.grey import Picture
from kadaru.engine.picture.recogniser import Recogniser
from kadaru.engine.search.query import Query, query_from_json
from kadaru.sources.load import load_signs
from kadaru.sources.pictures import read_picture, weights
from kadaru.sources.searching import search, warm_up
from tests.support import ROOT, SHARED

PLACES = (1, 3, 10)
SAME_SIGN = 0.6  # the overlap of two boxes


def cases(name):
    """The signs of "running" text, of the "study", or in "other hands"."""
    files = (ROOT / "tests" / "cases" / f"{n}.jsonl" for n in ("picture-queries", "other-hands"))
    lines = (line for file in files for line in file.read_text("utf-8").splitlines())
    return [case for case in map(json.loads, lines) if case["set"] == name]


def phone_photo(image, degrees=3, zoom=2.5):
    """The picture tilted, on dull paper with a shadow across it, blurred, noisy and compressed.

    Also returns a function that moves a box to where its sign now is.
    """
    size = (round(image.width * zoom), round(image.height * zoom))
    photo = image.convert("L").resize(size, Image.Resampling.BICUBIC)
    photo = photo.rotate(degrees, Image.Resampling.BICUBIC, expand=True, fillcolor="white")
    photo = photo.filter(ImageFilter.GaussianBlur(zoom * 0.6)).point(lambda v: 55 + v * 0.6)
    light = Image.linear_gradient("L").rotate(60).crop((64, 64, 192, 192))
    light = light.point(lambda v: min(max(255 - 12 * (v - 125), 150), 255) - v // 8)
    photo = ImageChops.multiply(photo, light.resize(photo.size, Image.Resampling.BILINEAR))
    noise = Image.frombytes("L", photo.size, random.Random(0).randbytes(photo.width * photo.height))
    saved = BytesIO()
    Image.blend(photo, noise, 0.06).save(saved, "JPEG", quality=60)

    def moved(box):
        left, top, right, bottom = (side * zoom for side in box)
        centre = (complex(left + right, top + bottom) - complex(*size)) / 2
        centre = centre * rect(1, -radians(degrees)) + complex(*photo.size) / 2
        half = complex(right - left, bottom - top) / 2
        return (
            (centre - half).real,
            (centre - half).imag,
            (centre + half).real,
            (centre + half).imag,
        )

    return Image.open(saved), moved


@cache
def _scan(name):
    return read_picture(SHARED / name)


@cache
def _photo(name):
    width, height, grey = _scan(name)
    photo, moved = phone_photo(Image.frombytes("L", (width, height), grey))
    return Picture(*photo.size, photo.tobytes()), moved


def as_scanned(case):
    return _scan(case["picture"]), tuple(case["box"])


def as_photographed(case):
    picture, moved = _photo(case["picture"])
    return picture, moved(case["box"])


def boxed_carelessly(case):
    """Each side is up to a tenth of the height too far in, or a fifth too far out."""
    rng, (left, top, right, bottom) = random.Random(str(case["box"])), case["box"]
    a, b, c, d = (rng.uniform(-0.1, 0.2) * (bottom - top) for _ in range(4))
    return _scan(case["picture"]), (left - a, top - b, right + c, bottom + d)


def traced():
    """The study's signs whose tracing can be told from the others, with what that one says."""
    lines = (ROOT / "tests" / "cases" / "tablet-queries.jsonl").read_text("utf-8").splitlines()
    tracings = defaultdict(list)
    for tracing in map(json.loads, lines):
        tracings[tracing["hzl"], tracing["damage"]].append(tracing)
    found = ((case, tracings[case["hzl"], case["damage"]]) for case in cases("study"))
    return [case | alike[0] for case, alike in found if len(alike) == 1]


def nothing(case):
    return Query()


def broken_sides(case):
    return Query(broken=tuple(case["broken"]))


def sides_and_three_strokes(case):
    strokes = random.Random(str(case["box"])).sample(case["strokes"], min(3, len(case["strokes"])))
    return query_from_json({"broken": case["broken"], "strokes": strokes})


def sides_and_all_strokes(case):
    return query_from_json({"broken": case["broken"], "strokes": case["strokes"]})


def found_within(index, signs, shown=as_scanned, told=nothing):
    """For each of PLACES, how many of the signs are ranked that high."""
    counts = [0] * len(PLACES)
    for case in signs:
        picture, box = shown(case)
        results = search(index, told(case)._replace(picture=picture, box=box, limit=max(PLACES)))
        for n, place in enumerate(PLACES):
            counts[n] += case["hzl"] in [result.sign for result in results[:place]]
    return counts


def overlap(box, other):
    """What two boxes share, as a part of what they cover."""
    if box is None:
        return 0
    width = max(min(box[2], other[2]) - max(box[0], other[0]), 0)
    height = max(min(box[3], other[3]) - max(box[1], other[1]), 0)
    areas = sum((b[2] - b[0]) * (b[3] - b[1]) for b in (box, other))
    return width * height / (areas - width * height)


def moves(recogniser, signs):
    """For each sign that follows another, whether the box moves on to it."""
    lines = defaultdict(list)
    for case in signs:
        lines[case["line"]].append(case)
    return [
        overlap(recogniser.next_box(*as_scanned(case)), following["box"]) > SAME_SIGN
        for line in lines.values()
        for case, following in pairwise(line)
    ]


def taps(recogniser, signs):
    """For each sign, whether a tap in its middle boxes it."""
    return [
        overlap(recogniser.box_at(picture, (box[0] + box[2]) / 2, (box[1] + box[3]) / 2), box)
        > SAME_SIGN
        for picture, box in map(as_scanned, signs)
    ]


def accuracy(name, index, ways):
    print(f"\nRight sign in the first 1, 3 and 10, on {name}")
    for signs in map(cases, ("running", "study", "other hands")):
        for shown in ways:
            label = f"{signs[0]['set']} ({len(signs)}), {shown.__name__}"
            report(label, found_within(index, signs, shown))


def report(label, counts):
    print(f"  {label.replace('_', ' '):40}" + "".join(f"{n:5}" for n in counts), flush=True)


def seconds(work, *arguments):
    start = time.process_time()
    work(*arguments)
    return time.process_time() - start


def main():
    if not (SHARED / "copies").exists():
        print("These figures need the hand copies of the outside material: see CONTRIBUTING.md")
        return
    index, running = Index(load_signs(["hittite"])), cases("running")
    print(f"Getting ready: {seconds(list, warm_up(index)):.2f} s of processor time")
    each = median(seconds(found_within, index, [case]) for case in running[:15])
    print(f"One search: {each:.2f} s")
    accuracy("the bundled list", index, (as_scanned, as_photographed, boxed_carelessly))
    accuracy("Stelzer's list", Index(load_signs([SHARED / "stelzer" / "hzl.dat"])), [as_scanned])
    print(f"\nThe same for {len(traced())} signs of the study, given besides the picture")
    for told in (nothing, broken_sides, sides_and_three_strokes, sides_and_all_strokes):
        report(told.__name__, found_within(index, traced(), told=told))
    recogniser = Recogniser(weights())
    print()
    for label, hits in (
        ("The box moves on to the next sign, in running text", moves(recogniser, running)),
        ("A tap boxes the sign, in running text", taps(recogniser, running)),
        ("A tap boxes the sign, in other hands", taps(recogniser, cases("other hands"))),
    ):
        print(f"{label}: {sum(hits)} of {len(hits)}")


if __name__ == "__main__":
    main()
