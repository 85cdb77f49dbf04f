"""How often search finds the right sign: `python -m tests.bench.accuracy`."""

import json
import random

from kadaru import normalize
from kadaru.engine.index import Index
from kadaru.engine.search.coding.short import short_code
from kadaru.engine.search.coding.write import code_of_strokes
from kadaru.engine.search.near.sketch import strokes_of
from kadaru.engine.search.query import Query, query_from_json
from kadaru.engine.search.run import search
from kadaru.sources.load import load_signs
from tests.bench.hands import HANDS, redrawn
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


def redrawn_look_ups(hand):
    """The tablet tracings as the pen's tracks of one way of drawing."""
    rng = random.Random(SEED)
    for sign, query in tablet_look_ups("strokes", False):
        yield sign, query._replace(strokes=redrawn(query.strokes, hand, rng))


def coded_look_ups():
    """The codes that the engine writes for the tablet tracings."""
    for sign, query in tablet_look_ups("strokes", False):
        yield sign, query._replace(code=code_of_strokes(query.strokes), strokes=())


def share_given_back(index):
    """Of the forms, those whose tracing is written as a code with their normal form."""
    written = [code_of_strokes(strokes_of(index.layout(n).wedges)) for n in range(len(index.forms))]
    pairs = [(code, form.code) for code, form in zip(written, index.forms, strict=True) if code]
    return sum(normalize(code) == normalize(own) for code, own in pairs) / len(pairs)


def main_forms_of(his, ours):
    """The main form of each sign that both lists have, as a look-up."""
    known = {sign.id for sign in ours.signs}
    return [
        (sign.id, Query(sign.forms[0].code, limit=max(PLACES)))
        for sign, forms in zip(his.signs, his.forms_of, strict=True)
        if sign.id in known and any(his.sizes[form] for form in forms)
    ]


def share_counted_alike(his, ours):
    """Of those signs, the ones where a form of each list has the same Gottstein code."""
    his_codes, our_codes = (
        {
            sign.id: {index.counts[form].code for form in forms}
            for sign, forms in zip(index.signs, index.forms_of, strict=True)
        }
        for index in (his, ours)
    )
    both = [sign for sign, _ in main_forms_of(his, ours)]
    return sum(bool(his_codes[sign] & our_codes[sign]) for sign in both) / len(both)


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
    row("strokes, written as a code", found_within(index, coded_look_ups()))
    heading(f"The 55 tracings, redrawn as pen tracks, on {name}")
    for label, hand in HANDS.items():
        row(label, found_within(index, redrawn_look_ups(hand)))


def codes(index):
    heading(f"The short codes of the {len(index.forms)} bundled forms")
    asked = [
        (index.signs[sign].id, Query(short_code(index.tree(form)), limit=max(PLACES)))
        for form, sign in enumerate(index.sign_of)
    ]
    row("typed", [f"{n / len(asked):.1%}" for n in found_within(index, asked)])
    print(f"  A tracing gives back the normal form for {share_given_back(index):.1%}")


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
    asked = main_forms_of(his, ours)
    heading(f"Agreement of the two lists, on the {len(asked)} signs that both have")
    row("his main form finds ours", [f"{n / len(asked):.1%}" for n in found_within(ours, asked)])
    alike = share_counted_alike(his, ours)
    print(f"  A form of his has the Gottstein code of one of ours for {alike:.1%}")


def main():
    bundled = "the bundled list", Index(load_signs(["hittite"]))
    tablets(*bundled)
    codes(bundled[1])
    simulated(*bundled, *bundled)
    if not STELZER.exists():
        print("\nThe other figures need Stelzer's list: see Outside material in CONTRIBUTING.md")
        return
    stelzer = "Stelzer's list", Index(load_signs([STELZER]))
    tablets(*stelzer)
    simulated(*bundled, *stelzer)
    agreement(bundled[1], stelzer[1])


if __name__ == "__main__":
    main()
