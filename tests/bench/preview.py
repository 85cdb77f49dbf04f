"""From saving a file to seeing it in Chromium under `kadaru serve`, beside a full build's time.

The project is the bundled list, with one sign copied into it and one page.
"""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.browser.chromium import launch
from tests.serving import serving

RUNS = 3
PATIENCE_MS = 120_000
SIGN = 'amend = true\nid = "206"\nname = "{name}"\nforms = [{{ number = 1, code = "[{wedges}]" }}]'
# What is edited, its file, the file's text, and the page on screen.
EDITS = (
    ("a page", "pages/week.md", "# {name}\n\n`sign:AN`", "week/"),
    ("a sign, on its page", "signs/206.toml", SIGN, "signs/206/"),
    ("a sign, in the list of all", "signs/206.toml", SIGN, "signs/"),
)


def save(path, text, number):
    """Returns the new name. The code is new too, so that nothing is known of it."""
    name = f"EDIT{number}X"
    path.parent.mkdir(exist_ok=True)
    path.write_text(text.format(name=name, wedges="hc" + "v" * number), "utf-8")
    return name


def build_seconds(project, *options):
    started = time.perf_counter()
    command = [sys.executable, "-m", "kadaru", "build", *options]
    subprocess.run(command, cwd=project, check=True, capture_output=True)
    return time.perf_counter() - started


def seconds_to_screen(page, path, text, number):
    started = time.perf_counter()
    name = save(path, text, number)
    page.locator("main", has_text=name).wait_for(timeout=PATIENCE_MS)
    page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")
    return time.perf_counter() - started


def main():
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        project = Path(scratch)
        (project / "site.toml").write_text('signs = ["hittite", "signs"]')
        for _, file, text, _ in EDITS:
            save(project / file, text, 0)
        build_seconds(project, "--no-pdf")  # fills the cache
        bare, full = build_seconds(project, "--no-pdf"), build_seconds(project)
        print(f"full build: {full:.1f} s, and {bare:.1f} s without the book")
        page, number = launch(playwright).new_page(), 0
        with serving(project, options=(), patience=None) as (port, _):
            for what, file, text, address in EDITS:
                page.goto(f"http://127.0.0.1:{port}/{address}")
                runs = []
                for _ in range(RUNS):  # the full build of the edit before is still under way
                    page.wait_for_timeout(1000)
                    number += 1
                    runs.append(seconds_to_screen(page, project / file, text, number))
                took = statistics.median(runs)
                shares = f"{took / full:.0%} of a full build, {took / bare:.0%} without the book"
                print(f"{what}: on screen in {took:.2f} s, {shares}")


if __name__ == "__main__":
    main()
