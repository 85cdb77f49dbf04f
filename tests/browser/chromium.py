"""Finds and starts Chromium, which Playwright drives."""

import os
import shutil

NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
]


def executable(playwright):
    found = [os.environ.get("KADARU_BROWSER"), *map(shutil.which, NAMES)]
    found.append(playwright.chromium.executable_path)
    return next((path for path in found if path and os.path.exists(path)), None)


def options(playwright):
    return {"executable_path": executable(playwright), "args": QUIET}


def launch(playwright):
    return playwright.chromium.launch(**options(playwright))
