"""The system's WebKitGTK, driven through WebDriver on a virtual screen."""

import os
import shutil
import signal
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.common.actions.action_builder import ActionBuilder
from selenium.webdriver.common.utils import free_port, is_connectable
from selenium.webdriver.remote.file_detector import UselessFileDetector

from tests.browser.others.driver import AWAITED, PATIENCE_SECONDS, Driver, outcome

CSS = "css selector"
PROGRAMS = ("xvfb-run", "xauth", "dbus-run-session", "WebKitWebDriver")


def program():
    found = sorted(Path("/usr/lib").glob("*/webkit2gtk-4.*/MiniBrowser"))
    return str(found[-1]) if found and all(map(shutil.which, PROGRAMS)) else None


class WebKit(Driver):
    def __init__(self, client):
        self.client = client

    def open(self, url):
        self.client.get(url)

    def run(self, expression):
        return outcome(self.client.execute_async_script(AWAITED % expression))

    def resize(self, width, height):
        self.client.set_window_size(width, height)

    def click(self, selector):
        self.client.find_element(CSS, selector).click()

    def type(self, selector, text):
        self.client.find_element(CSS, selector).send_keys(text)

    def upload(self, selector, path):
        self.type(selector, str(path))

    def drag(self, points):
        actions = ActionBuilder(self.client, duration=0)
        actions.pointer_action.move_to_location(*points[0]).pointer_down()
        for point in points[1:]:
            actions.pointer_action.move_to_location(*point)
        actions.pointer_action.pointer_up()
        actions.perform()

    def screenshot(self):
        return self.client.get_screenshot_as_png()


@contextmanager
def started(home):
    port = free_port()
    screen = ["xvfb-run", "-a", "-s", "-screen 0 1400x1100x24", "dbus-run-session"]
    settings = {"HOME": str(home), "LIBGL_ALWAYS_SOFTWARE": "1"}
    with subprocess.Popen(
        [*screen, "WebKitWebDriver", f"--port={port}"],
        env=os.environ | settings,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
    ) as process:
        try:
            deadline = time.monotonic() + PATIENCE_SECONDS
            while not is_connectable(port, "127.0.0.1"):
                assert time.monotonic() < deadline, "WebKitWebDriver did not start"
                time.sleep(0.1)
            options = webdriver.WebKitGTKOptions()
            options.binary_location = program()
            options.add_argument("--automation")
            with webdriver.Remote(f"http://127.0.0.1:{port}", options=options) as client:
                client.set_script_timeout(PATIENCE_SECONDS)
                client.file_detector = UselessFileDetector()  # files need no sending to this driver
                yield WebKit(client)
        finally:
            os.killpg(process.pid, signal.SIGTERM)
