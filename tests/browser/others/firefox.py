"""The system's Firefox, driven through Marionette."""

import json
import os
import shutil
import subprocess
import time
from contextlib import contextmanager

from tests.browser.others.driver import AWAITED, PATIENCE_SECONDS, Driver, outcome

CSS = "css selector"
PREFERENCES = {
    "marionette.port": 0,  # any free one, which Firefox then writes into the profile
    "app.normandy.enabled": False,
    "app.update.disabledForTesting": True,
    "browser.safebrowsing.malware.enabled": False,
    "browser.safebrowsing.phishing.enabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "services.settings.server": "data:,#remote-settings-dummy/v1",
    "toolkit.telemetry.enabled": False,
    # All but loopback goes to a proxy that is not there, so that Firefox cannot call home.
    "network.proxy.type": 2,
    "network.proxy.autoconfig_url": "data:,function FindProxyForURL(){return 'PROXY 127.0.0.1:0'}",
    "network.proxy.failover_direct": False,
    "network.dns.disabled": True,
}


def program():
    return shutil.which("firefox-esr") or shutil.which("firefox")


class Firefox(Driver):
    def __init__(self, client):
        self.client = client

    def open(self, url):
        self.client.navigate(url)

    def run(self, expression):
        return outcome(self.client.execute_async_script(AWAITED % expression, sandbox=None))

    def resize(self, width, height):
        self.client.set_window_rect(width=width, height=height)

    def click(self, selector):
        self.client.find_element(CSS, selector).click()

    def type(self, selector, text):
        self.client.find_element(CSS, selector).send_keys(text)

    def upload(self, selector, path):
        self.type(selector, str(path))

    def drag(self, points):
        mouse = self.client.actions.sequence("pointer", "mouse", {"pointerType": "mouse"})
        mouse.pointer_move(*points[0]).pointer_down()
        for point in points[1:]:
            mouse.pointer_move(*point)
        mouse.pointer_up().perform()

    def screenshot(self):
        return self.client.screenshot(format="binary", full=False)


@contextmanager
def started(profile):
    from marionette_driver.marionette import Marionette

    lines = (f"user_pref({json.dumps(k)}, {json.dumps(v)});\n" for k, v in PREFERENCES.items())
    (profile / "user.js").write_text("".join(lines))
    command = [program(), "--headless", "--marionette", "--no-remote", "--profile", profile]
    home = {"HOME": str(profile), "MOZ_REMOTE_SETTINGS_DEVTOOLS": "1"}
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(command, env=os.environ | home, **quiet) as process:
        try:
            client = Marionette("127.0.0.1", port=_port(profile / "MarionetteActivePort"))
            client.start_session()
            client.timeout.script = PATIENCE_SECONDS
            yield Firefox(client)
            client.delete_session()
        finally:
            process.terminate()


def _port(file):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (file.exists() and file.read_text().strip()):
        assert time.monotonic() < deadline, "Firefox did not start"
        time.sleep(0.1)
    return int(file.read_text())
