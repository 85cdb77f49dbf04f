"""Start-up and response of the search page in Chromium, on Stelzer's list."""

import gzip
import json
import os
import statistics
import tempfile
from contextlib import contextmanager
from pathlib import Path
from unittest.mock import patch

from playwright.sync_api import sync_playwright

from kadaru.engine.drawing.svg import DEFAULT_LOOK
from kadaru.engine.index import Index
from kadaru.publish.build import build
from kadaru.publish.images import convert
from kadaru.publish.runtime.pyodide import VERSION
from kadaru.publish.site.catalogue import Catalogue
from kadaru.publish.site.lesson_picture import lesson_picture
from kadaru.sources.load import load_signs
from tests.browser.acting import drag, draw, found, on_picture
from tests.browser.chromium import options
from tests.browser.hosting import hosted
from tests.support import ROOT, SHARED

HZL = SHARED / "stelzer/hzl.dat"
RUNS = 3
SETTLING_MS = 2000
LOOK_UPS = 20

# Pyodide as it comes, in a module worker, with nothing of ours loaded and nothing searched.
STOCK_WORKER = f"""
import {{ loadPyodide }} from "./pyodide/{VERSION}/pyodide.mjs";
postMessage((await loadPyodide()).runPython("1"));
"""
STOCK_PAGE = """<script>
window.done = new Promise((resolve) => {
  new Worker("stock.js", { type: "module" }).onmessage = () => resolve(performance.now());
});
</script>"""
# Notes how long after the last input, or else after navigation, each list of results was painted.
STOPWATCH = """
window.painted = [];
let since = 0;
for (const type of ["pointerup", "keydown"]) {
  addEventListener(type, (event) => (since = event.timeStamp), true);
}
new MutationObserver((changes) => {
  if (!changes.some(({ target }) => target.id === "results" && target.querySelector("svg"))) return;
  requestAnimationFrame(() => setTimeout(() => painted.push(performance.now() - since)));
}).observe(document, { childList: true, subtree: true });
"""


def last_paint(page):
    page.wait_for_function("() => painted.length")
    return page.evaluate("painted.splice(0).pop()")


@contextmanager
def new_profile(playwright):
    """On disk, as a user's is: a private window keeps no compiled code between visits."""
    with (
        tempfile.TemporaryDirectory() as folder,
        playwright.chromium.launch_persistent_context(folder, **options(playwright)) as context,
    ):
        context.add_init_script(STOPWATCH)
        context.pages[0].wait_for_timeout(SETTLING_MS)
        yield context.pages[0]


def unprepared(site, out):
    """The same site as built without Node.js: the stock library, and the engine as source."""
    with (
        patch.dict(os.environ, {"PATH": "", "KADARU_CACHE": str(out.with_name("cache"))}),
        patch("kadaru.publish.runtime.node.find_spec", return_value=None),
    ):
        return build(out, signs=[HZL], pdf=False, pyodide=site / "pyodide" / VERSION).folder


def starts(playwright, host, plain_host):
    """Milliseconds of two stock starts, a first visit and a later one; then the downloads."""
    search = host.url + "search/?code={ddhh}"
    with new_profile(playwright) as page:
        page.goto(host.url + "stock.html")
        stock = page.evaluate("done")
    with new_profile(playwright) as page:
        page.goto(search.replace(host.url, plain_host.url))
        plain = last_paint(page)
    with new_profile(playwright) as page:
        host.sent.clear()
        page.goto(search)
        first, sent = last_paint(page), dict(host.sent)
        page.wait_for_selector("#engine[data-warm]", state="attached")
        page.wait_for_selector("#offline[data-stored=all]")
        page.goto("about:blank")
        page.wait_for_timeout(SETTLING_MS)
        page.goto(search)
        return stock, plain, first, last_paint(page), sent, dict(host.sent)


def responses(page, url, cases):
    """Milliseconds from each stroke, and each key, of real look-ups to painted results."""
    strokes, keys = [], []
    page.goto(url + "search/")
    page.wait_for_selector("#engine[data-warm]", state="attached")
    for case in cases:
        for stroke in fitted(case["strokes"]):
            draw(page, stroke)
            strokes.append(last_paint(page))
        page.get_by_role("button", name="Clear").click()
    page.get_by_label("Type a code").click()
    for case in cases:
        for key in case["whole"]:
            page.press("#code", key)
            if found(page):
                keys.append(last_paint(page))
        page.fill("#code", "")
        found(page)
    return strokes, keys


def picture_searches(page, url, file):
    """Milliseconds from letting go of a box to painted results, for each sign of a picture."""
    picture = lesson_picture(Catalogue(Index(load_signs(["hittite"])), DEFAULT_LOOK))
    file.write_bytes(convert([str(picture.svg)], "png"))
    page.goto(url + "search/")
    page.set_input_files("#photo", file)
    times = []
    for sign in [*picture.signs] * 3:
        corners = [(sign.x + d * sign.width, sign.y + d * sign.height) for d in (-0.5, 0.5)]
        page.press(".frame", "Escape")
        page.wait_for_timeout(SETTLING_MS)
        page.evaluate("painted.length = 0")
        drag(page, *(on_picture(page, *corner) for corner in corners))
        found(page)
        times.append(last_paint(page))
    return times[len(picture.signs) :]  # the first round waits for the picture reader


def fitted(strokes):
    points = [stroke[1:3] if stroke[0] == "hook" else stroke[1:] for stroke in strokes]
    xs, ys = ([v for point in points for v in point[axis::2]] for axis in (0, 1))
    scale = min(520 / (max(xs) - min(xs) or 1), 320 / (max(ys) - min(ys) or 1))
    corner = (min(xs), min(ys))
    return [[40 + (v - corner[n % 2]) * scale for n, v in enumerate(point)] for point in points]


def megabytes(files):
    packed = sum(min(len(data), len(gzip.compress(data, 6))) for data in files.values())
    return f"{sum(map(len, files.values())) / 1e6:.1f} MB ({packed / 1e6:.1f} MB with gzip)"


def main():
    lines = (ROOT / "tests/cases/tablet-queries.jsonl").read_text("utf-8").splitlines()
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        site = build(Path(scratch, "site"), signs=[HZL], pdf=False).folder
        (site / "stock.html").write_text(STOCK_PAGE)
        (site / "stock.js").write_text(STOCK_WORKER)
        with hosted(site) as host, hosted(unprepared(site, Path(scratch, "plain"))) as plain_host:
            *times, before, after = zip(
                *(starts(playwright, host, plain_host) for _ in range(RUNS)), strict=True
            )
            stock, plain, first, later = map(statistics.median, times)
            print(f"stock Pyodide alone: {stock:.0f} ms; to a first result: {plain:.0f} ms")
            for name, time in (("first", first), ("later", later)):
                print(
                    f"first result on a {name} visit: {time:.0f} ms, "
                    f"{time / stock:.2f} and {time / plain:.2f} of those"
                )
            print(f"downloaded by the first result: {megabytes(before[0])}")
            print(f"with all that is stored for offline use: {megabytes(after[0])}")
            with new_profile(playwright) as page:
                timed = responses(page, host.url, [json.loads(line) for line in lines[:LOOK_UPS]])
                timed += (picture_searches(page, host.url, Path(scratch, "copy.png")),)
            for name, times in zip(("stroke", "key", "box"), timed, strict=True):
                print(
                    f"{name} to painted results, {len(times)} times: "
                    f"median {statistics.median(times):.0f} ms, 95th percentile "
                    f"{statistics.quantiles(times, n=20)[-1]:.0f} ms"
                )


if __name__ == "__main__":
    main()
