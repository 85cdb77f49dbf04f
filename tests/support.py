"""What tests in every folder share."""

import os
from pathlib import Path

import pytest
from bs4 import BeautifulSoup

from kadaru.publish.build import build

ROOT = Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared"


def unavailable(reason):
    """Skip on a user's machine, where outside material is absent. In CI it must be there."""
    (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(reason)


def shared(name):
    path = SHARED / name
    if not path.exists():
        unavailable(f"needs ../shared/{name}, outside material that is not part of the project")
    return path


def build_with_pyodide(out, **options):
    build(out, **options)
    if not list(out.glob("assets/stdlib.*.zip")):
        unavailable("needs Node.js and npm, to fetch Pyodide and run it")
    return out


def build_project(project, **options):
    """A quick build, for tests that open no browser."""
    options = {"pdf": False, "pyodide": "cdn"} | options
    build(project / "site", config=project / "site.toml", **options)
    return project / "site"


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def page(site, address):
    return BeautifulSoup((site / address / "index.html").read_text("utf-8"), "html.parser")
