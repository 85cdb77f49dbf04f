"""How well published texts are read, and how long a text takes from transliteration to SVG.

Run as `python -m tests.bench.typeset [SOURCE]`.
"""

import gc
import subprocess
import sys
from itertools import cycle
from random import Random
from statistics import median
from time import process_time

from kadaru.engine.index import Index
from kadaru.engine.text.typeset import Setting, typeset
from kadaru.sources.load import load_signs
from tests.engine.text import corpus
from tests.support import SHARED

LENGTHS = (1_000, 10_000)
RUNS = 3
TEXTS = SHARED / "texts"
TREEBANK = TEXTS / "ud-hittite.txt"
SETTING = Setting(align="justify", width=40, transliteration=True)


def running_text(sign_list, length):
    """The treebank's words that the list can write, over and over."""
    index, words = Index(sign_list), []
    for line in cycle(TREEBANK.read_text("utf-8").splitlines()):
        for word in line.split():
            (found,) = typeset(word, index).to_json()["lines"]
            if not found["unknown"]:
                words.append(word + " ")
                length -= len(found["signs"])
            if length <= 0:
                return "".join(words)
        words.append("\n")


def every_sign(sign_list, length):
    """Seeded words drawn evenly from the whole list, so that most of it has to be drawn."""
    rng = Random(length)
    names = [sign.name for sign in sign_list.signs if sign.name.isalpha()]
    words = []
    while length:
        count = min(length, rng.randint(1, 6))
        word = "-".join(rng.choices(names, k=count))
        words.append(f"[{word}]" if rng.random() < 0.1 else word)
        words.append("\n" if rng.random() < 0.15 else " ")
        length -= count
    return "".join(words)


def once(source):
    """Processor seconds with nothing yet looked up or drawn, and then as in a live preview."""
    text, index = sys.stdin.buffer.read().decode(), Index(load_signs([source]))
    for _ in range(2):
        gc.collect()
        start = process_time()
        typeset(text, index, SETTING).svg()
        print(process_time() - start)


def timed(source, text):
    command = [sys.executable, "-m", __spec__.name, source, "--once"]
    runs = [subprocess.check_output(command, input=text.encode()).split() for _ in range(RUNS)]
    return [median(map(float, times)) for times in zip(*runs, strict=True)]


def accuracy(index):
    def show(what, lines):
        print(f"{what:<58}{sum(lines):>6,} of {len(lines):,}")

    def text(name):
        return (TEXTS / name).read_text("utf-8")

    for name in ("ud-hittite.txt", "kbo-3-7.txt", "amarna.atf"):
        show(f"{name}: lines set whole", corpus.set_whole(text(name), index))
    files = [path.read_text("utf-8") for path in TEXTS.glob("tlhdig/*.xml")]
    for what, measure in (("set whole", corpus.set_whole), ("as its cu", corpus.agrees_with_key)):
        show(f"TLHdig: lines {what}", [line for xml in files for line in measure(xml, index)])
    counts = text("reading-counts.tsv")
    for change in (corpus.flattened, corpus.partly_raised, corpus.saved_as_ansi):
        lines = corpus.survives(text("kbo-3-7.txt"), change, index)
        what = f"kbo-3-7.txt {change.__name__.replace('_', ' ')}"
        show(f"{what}: the same signs", [same for same, _ in lines])
        show(f"{what}: the same or reported", [same or told for same, told in lines])
    show("reading-counts.tsv: the same signs from Unicode", corpus.as_its_unicode(counts, index))
    print(f"Signs of the corpus known: {corpus.share_known(counts, index):.3%}")


def main(source="hittite"):
    sign_list = load_signs([source])
    if TEXTS.exists():
        accuracy(Index(sign_list))
    print(f"Processor time, the median of {RUNS} fresh processes")
    for make in (running_text, every_sign) if TREEBANK.exists() else (every_sign,):
        print(f"{make.__name__.replace('_', ' '):<14}{'first':>10}{'again':>10}")
        short, long = times = [timed(source, make(sign_list, length)) for length in LENGTHS]
        for length, (first, again) in zip(LENGTHS, times, strict=True):
            print(f"{length:>8,} signs{first:>8.3f} s{again:>8.3f} s")
        print(f"{'ratio':>14}{long[0] / short[0]:>10.1f}{long[1] / short[1]:>10.1f}")


if __name__ == "__main__":
    if "--once" in sys.argv:
        once(sys.argv[1])
    else:
        main(*sys.argv[1:])
