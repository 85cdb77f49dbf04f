"""How often search finds the right sign: `python -m tests.bench.accuracy`."""

import json
import random

from kadaru.engine.index import Index
from kadaru.engine.search.query import Query, query_from_json
from kadaru.engine.search.run import search
from kadaru.sources.load import load_signs
from tests.bench.simulate import look_ups
from tests.support import ROOT, SHARED

SEED = 2024  # the costs were tuned on other seeds
SAMPLE = 200
PLACES = (1, 3, 10)
STELZER = SHARED / "stelzer" / "hzl.dat"


def tablet_look_ups(field, with_broken):
    """The model-labelled look-ups of signs on tablet copies, each with its right answer."""
    lines = (ROOT / "tests" / "cases" / "tablet-queries.jsonl").read_text("utf-8").splitlines()
    for case in map(json.loads, lines):
        asked = {"strokes" if field == "strokes" else "code": case[field], "limit": max(PLACES)}
        yield case["hzl"], query_from_json(asked | {"broken": case["broken"] * with_broken})


def found_within(index, asked):
    """For each of PLACES, how many of the (sign, query) pairs have the sign that high."""
    ranked = [(sign, [result.sign for result in search(index, query)]) for sign, query in asked]
    return [sum(sign in signs[:place] for sign, signs in ranked) for place in PLACES]


def row(label, cells):
    print(f"  {label:32}" + "".join(f"{cell:>8}" for cell in cells), flush=True)


def heading(text):
    print(f"\n{text}")
    row("right sign in the first", PLACES)


def tablets(name, index):
    heading(f"The 55 tablet look-ups, which took part in tuning, on {name}")
    for field in ("whole", "strokes", "part"):
        for with_broken in (False, True):
            label = field + ", broken sides given" * with_broken
            row(label, found_within(index, tablet_look_ups(field, with_broken)))


def simulated(source_name, source, name, index):
    """Signs are drawn evenly, the rarest as often as the commonest, and then one of their forms."""
    heading(f"{SAMPLE} simulated look-ups a row, from forms of {source_name}, on {name}")
    rng, known = random.Random(SEED), {sign.id for sign in index.signs}
    drawn = [
        (sign.id, [source.forms[form].code for form in forms if source.sizes[form]])
        for sign, forms in zip(source.signs, source.forms_of, strict=True)
    ]
    signs = rng.sample([(sign, codes) for sign, codes in drawn if sign in known and codes], SAMPLE)
    for label, asked in look_ups([(sign, rng.choice(codes)) for sign, codes in signs], rng).items():
        row(label, [f"{count / SAMPLE:.1%}" for count in found_within(index, asked)])


def agreement(ours, his):
    codes = [
        {
            sign.id: {index.counts[form].code for form in forms}
            for sign, forms in zip(index.signs, index.forms_of, strict=True)
        }
        for index in (ours, his)
    ]
    common = [sign for sign in his.signs if sign.id in codes[0] and any(codes[1][sign.id])]
    heading(f"Agreement of the two lists, on the {len(common)} signs that both have")
    asked = [(sign.id, Query(sign.forms[0].code, limit=max(PLACES))) for sign in common]
    row("his main form finds ours", [f"{n / len(common):.1%}" for n in found_within(ours, asked)])
    alike = sum(bool(codes[0][sign.id] & codes[1][sign.id]) for sign in common)
    print(f"  A form of his has the Gottstein code of one of ours for {alike / len(common):.1%}")


def main():
    bundled = "the bundled list", Index(load_signs(["hittite"]))
    tablets(*bundled)
    simulated(*bundled, *bundled)
    if not STELZER.exists():
        print(f"\nThe other figures need {STELZER}")
        return
    stelzer = "Stelzer's list", Index(load_signs([STELZER]))
    tablets(*stelzer)
    simulated(*bundled, *stelzer)
    agreement(bundled[1], stelzer[1])


if __name__ == "__main__":
    main()
