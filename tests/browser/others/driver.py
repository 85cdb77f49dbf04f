"""What the tests need of a browser, whichever program drives it."""

import json
import time
from abc import ABC, abstractmethod

PATIENCE_SECONDS = 90
# Runs an expression, awaits it, and hands the outcome to the driver's callback.
AWAITED = """
const done = arguments[arguments.length - 1];
(async () => (%s))().then((value) => done({ value }), (error) => done({ error: String(error) }));
"""


class Driver(ABC):
    @abstractmethod
    def open(self, url): ...

    @abstractmethod
    def run(self, expression):
        """The value of a JavaScript expression, which may use `await`."""

    @abstractmethod
    def resize(self, width, height): ...

    @abstractmethod
    def click(self, selector): ...

    @abstractmethod
    def type(self, selector, text): ...

    @abstractmethod
    def upload(self, selector, path): ...

    @abstractmethod
    def drag(self, points):
        """Press, move and release the mouse. The points are pixels of the window."""

    @abstractmethod
    def screenshot(self):
        """As PNG."""

    def until(self, expression):
        """The first value of the expression that is true."""
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not (value := self.run(expression)):
            assert time.monotonic() < deadline, f"{expression}\n{self.text('main')}"
            time.sleep(0.1)
        return value

    def wait_for(self, selector):
        self.until(f"Boolean({element(selector)})")

    def text(self, selector):
        return self.run(f"{element(selector)}.innerText")


def element(selector):
    return f"document.querySelector({json.dumps(selector)})"


def outcome(answer):
    assert "error" not in answer, answer["error"]
    return answer.get("value")
