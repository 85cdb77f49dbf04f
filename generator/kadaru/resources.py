"""Where the bundled content, the theme and the download cache are."""

from __future__ import annotations

import os
from pathlib import Path

from platformdirs import user_cache_path

DISTRIBUTION = "kadaru-signlist"
PACKAGE = Path(__file__).resolve().parent
# A wheel carries both folders inside the package; a checkout has them at its top.
_HOME = PACKAGE if (PACKAGE / "theme").is_dir() else PACKAGE.parent.parent
CONTENT = _HOME / "content"
THEME = _HOME / "theme"

CACHE_VARIABLE = "KADARU_CACHE"


def cache_folder() -> Path:
    return Path(os.environ.get(CACHE_VARIABLE) or user_cache_path("kadaru", appauthor=False))
