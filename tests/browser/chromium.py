"""Finds and starts a browser. Run as a module, it obtains one if there is none."""

import os
import shutil
import subprocess
import sys

from playwright.sync_api import sync_playwright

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


def obtain():
    """From the system's packages where we may install them, and else from Playwright."""
    attempts = [[[sys.executable, "-m", "playwright", "install", "chromium"]]]
    if shutil.which("apt-get") and os.geteuid() == 0:
        update = ["apt-get", "update", "-qq"]
        attempts.insert(0, [update, ["apt-get", "install", "-y", "-qq", "chromium"]])
    with sync_playwright() as playwright:
        while not executable(playwright):
            if not attempts:
                sys.exit("No browser could be installed. Install Chromium, or set KADARU_BROWSER.")
            for command in attempts.pop(0):
                subprocess.run(command, env=os.environ | {"DEBIAN_FRONTEND": "noninteractive"})


if __name__ == "__main__":
    obtain()
