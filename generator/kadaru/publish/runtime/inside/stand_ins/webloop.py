"""Stands in for `pyodide.webloop`, the event loop of asyncio. The site awaits nothing in Python."""

# Pyodide makes a snapshot only if Python holds the JavaScript objects that a stock start leaves it.
from pyodide_js._api import scheduleCallback  # type: ignore[import-not-found]  # noqa: F401


def _initialize_event_loop() -> None:
    pass
