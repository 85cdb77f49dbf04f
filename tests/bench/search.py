"""How fast search is, in CPU time: `python -m tests.bench.search [SOURCE]`."""

import gc
import json
import random
import sys
from statistics import median, quantiles
from time import process_time

from kadaru.engine.index import Index
from kadaru.engine.search.alike import look_alikes
from kadaru.engine.search.coding.write import code_of_strokes
from kadaru.engine.search.pen.read import understand
from kadaru.engine.search.query import Query
from kadaru.engine.search.run import DEFAULT_LIMIT, search
from kadaru.sources.load import load_signs
from tests.bench.accuracy import STELZER, redrawn_look_ups, tablet_look_ups
from tests.bench.hands import HANDS
from tests.engine.search import plain

TEXTS = (
    "ku",
    "sza3",
    "anse",
    "donkey",
    "HZL 302",
    "kaxa",
    "^(ka|ku)+$",
    "a3b2+",
    "has:KA",
    "is:CV",
)
ROUNDS = 3
HEADS = f"{'':16}{'median':>9}{'95th':>9}{'worst':>9}"


def timed(work, *arguments):
    """Milliseconds."""
    start = process_time()
    work(*arguments)
    return (process_time() - start) * 1000


def times(work, each):
    """The least of a few rounds for each item, since other programs can only add to a time."""
    rounds = [[timed(work, item) for item in each] for _ in range(ROUNDS)]
    return list(map(min, *rounds))


def spread(name, taken):
    tail = quantiles(taken, n=20, method="inclusive")[-1]
    print(f"  {name:16}{median(taken):9.2f}{tail:9.2f}{max(taken):9.2f}")


def tenfold(sign_list):
    """Each sign ten times. The copies have a wedge changed, so that few codes are shared."""
    rng = random.Random(1)

    def changed(form):
        code = form.code
        at = rng.choice([n for n, char in enumerate(code) if char in "hvduc"] or [None])
        if at is None:
            return form
        return form._replace(code=code[:at] + rng.choice("hvduc") + code[at + 1 :])

    copies = [
        sign._replace(id=f"{sign.id}-{n}", forms=tuple(map(changed, sign.forms)))
        for n in range(9)
        for sign in sign_list.signs
    ]
    return sign_list._replace(signs=(*sign_list.signs, *copies))


def queries():
    def asked(*fields):
        pairs = (pair for field in fields for pair in tablet_look_ups(field, True))
        return [query._replace(limit=DEFAULT_LIMIT) for _, query in pairs]

    return {
        "ranked, typed": asked("whole", "part"),
        "ranked, drawn": asked("strokes"),
        "exact": [Query(query.code, exact=True) for query in asked("whole", "part")],
        "text": [Query(text=text) for text in TEXTS],
    }


def measure(sign_list):
    """Prints the figures of one list, and returns those that should grow in step with it."""
    index, asked = Index(sign_list), queries()
    print(f"\n{len(index.signs):,} signs, {len(index.forms):,} forms; times in ms")
    figures = {
        "laying out every form": timed(lambda: list(map(index.layout, range(len(index.forms))))),
        "then Index.to_json": timed(index.to_json),
        "then look-alikes of every sign": timed(look_alikes, index),
    }
    shipped = json.dumps(index.to_json())
    for name, each in asked.items():
        gc.collect()  # or a single search may be charged for all that was built before it
        figures[f"Index.from_json and a first search, {name}"] = timed(
            lambda query: search(Index.from_json(json.loads(shipped)), query), each[0]
        )
    for name, figure in figures.items():
        print(f"  {name:52}{figure:9.1f}")
    print(f"  {HEADS}")
    for name, each in asked.items():
        taken = times(lambda query: search(index, query), each)
        figures[f"median, {name}"] = median(taken)
        spread(name, taken)
    return figures


def drawings():
    """The work on a drawing that does not depend on the list."""
    tracks = [query.strokes for _, query in redrawn_look_ups(HANDS["head: triangle"])]
    lines = [query.strokes for _, query in tablet_look_ups("strokes", False)]
    print(f"\nFor any list\n  {HEADS}")
    spread("reading tracks", times(understand, tracks))
    spread("writing a code", times(code_of_strokes, lines))


def plain_median(sign_list):
    """The plain matcher also has its forms prepared, and stops at a sign's first match."""
    signs = [[plain.prepared(form.code) for form in sign.forms] for sign in sign_list.signs]

    def scan(query):
        wanted = plain.prepared(query.code)
        return [any(plain.encompasses(form, wanted) for form in forms) for forms in signs]

    return median(timed(scan, query) for query in queries()["exact"])


def main(sources):
    drawings()
    sign_list = load_signs(sources or [STELZER if STELZER.exists() else "hittite"])
    small, slow = measure(sign_list), plain_median(sign_list)
    print(f"  {'plain matcher':16}{slow:9.2f}  ({slow / small['median, exact']:.0f} times as long)")
    large = measure(tenfold(sign_list))
    print("\nTen times the list takes this many times as long")
    for name in small:
        print(f"  {name:52}{large[name] / small[name]:9.1f}")


if __name__ == "__main__":
    main(sys.argv[1:])
