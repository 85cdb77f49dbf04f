"""What tests in every folder share."""

import os
from pathlib import Path

import pytest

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
