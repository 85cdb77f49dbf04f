"""What tests in every folder share."""

import os
from pathlib import Path

import pytest
from bs4 import BeautifulSoup

from kadaru.publish.build import build

ROOT = Path(__file__).resolve().parent.parent
SHARED = Path(os.environ.get("KADARU_OUTSIDE") or ROOT.parent / "shared")


def shared(name):
    """A file of the outside material: see CONTRIBUTING.md. Only its absence may skip a test."""
    path = SHARED / name
    if not path.exists():
        stop = pytest.fail if os.environ.get("KADARU_REQUIRE_OUTSIDE") else pytest.skip
        stop(f"needs {name} of the outside material, which is not part of the project")
    return path


def build_with_pyodide(out, **options):
    build(out, **options)
    if not list(out.glob("assets/stdlib.*.zip")):
        pytest.fail("needs Node.js and npm, to fetch Pyodide and run it")
    return out


def build_project(project, **options):
    """A quick build, for tests that open no browser."""
    options = {"pdf": False, "pyodide": "cdn"} | options
    build(project / "site", config=project / "site.toml", **options)
    return project / "site"


def override(project, name, text):
    (project / "theme" / name).parent.mkdir(parents=True, exist_ok=True)
    (project / "theme" / name).write_text(text, "utf-8")


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def page(site, address):
    return BeautifulSoup((site / address / "index.html").read_text("utf-8"), "html.parser")
