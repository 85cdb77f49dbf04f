"""Obtains the browsers that the tests need and this machine lacks.

They come from Debian's or Ubuntu's packages where we may install those, and else from Playwright.
"""

import os
import shutil
import subprocess
import sys

from playwright.sync_api import sync_playwright

from tests.browser import chromium
from tests.browser.others import bundled, firefox, webkit

PACKAGES = {
    "chromium": ["chromium"],
    "firefox": ["firefox-esr"],
    "webkit": ["webkit2gtk-driver", "xvfb", "xauth", "dbus-x11"],
}


def lacking(playwright):
    there = {
        "chromium": chromium.executable(playwright),
        "firefox": firefox.program() or bundled.is_there(playwright, "firefox"),
        "webkit": webkit.program() or bundled.is_there(playwright, "webkit"),
    }
    return [name for name, found in there.items() if not found]


def from_packages(names):
    apt = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    subprocess.run([*apt, "update"])
    for name in names:
        subprocess.run([*apt, "install", "-y", *PACKAGES[name]], stdout=subprocess.DEVNULL)


def main():
    with sync_playwright() as playwright:
        if lacking(playwright) and shutil.which("apt-get") and os.geteuid() == 0:
            from_packages(lacking(playwright))
        if lacking(playwright):
            subprocess.run([sys.executable, "-m", "playwright", "install", *lacking(playwright)])
        if names := lacking(playwright):
            packages = " ".join(package for name in names for package in PACKAGES[name])
            sys.exit(f"Could not install {', '.join(names)}. On Debian: apt-get install {packages}")


if __name__ == "__main__":
    main()
