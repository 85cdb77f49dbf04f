"""Playwright's own builds of Firefox and WebKit, for a system that has neither."""

import os
from contextlib import contextmanager

from tests.browser.others.driver import Driver


def is_there(playwright, name):
    return os.path.exists(getattr(playwright, name).executable_path)


class Bundled(Driver):
    def __init__(self, page):
        self.page = page

    def open(self, url):
        self.page.goto(url)

    def run(self, expression):
        return self.page.evaluate(f"async () => ({expression})")

    def resize(self, width, height):
        self.page.set_viewport_size({"width": width, "height": height})

    def click(self, selector):
        self.page.click(selector)

    def type(self, selector, text):
        self.page.locator(selector).press_sequentially(text)

    def upload(self, selector, path):
        self.page.set_input_files(selector, path)

    def drag(self, points):
        self.page.mouse.move(*points[0])
        self.page.mouse.down()
        for point in points[1:]:
            self.page.mouse.move(*point)
        self.page.mouse.up()

    def screenshot(self):
        return self.page.screenshot()


@contextmanager
def started(browser_type, **options):
    with browser_type.launch(**options) as browser:
        yield Bundled(browser.new_page())
