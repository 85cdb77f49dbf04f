"""Keeps a theme working that overrides the scripts of version 0.1.0.

Those scripts call each other in ways that today's do not. `theme/0.1.0/` holds the ones that
belong together, unchanged, and a site with such an override is built with all of them.
"""

from __future__ import annotations

from functools import cache
from pathlib import Path

from ..resources import THEME
from ..sources.files import files_in
from ..sources.textfile import read_text
from .script_imports import unmet_imports

OLD_THEME = THEME / "0.1.0"
# The old scripts need these files, but an old override of one fits today's scripts too.
_FIT_BOTH = {"static/go-to.js", "static/tools.css", "templates/lesson.html"}
# One old template of this pair fits today's files. Both together leave out the picture viewer.
_SEARCH_PAGE = {"templates/search.html", "templates/controls.html"}


def outdated(own: Path) -> dict[str, Path]:
    """The overrides in the theme folder `own` that need the other files of 0.1.0, by name."""
    if own.resolve() == THEME:
        return {}
    overrides, old = files_in(own), files_in(OLD_THEME)
    names = {name for name in overrides.keys() & old.keys() - _FIT_BOTH if _is_old(name, own)}
    scripts = (name for name in overrides if name.startswith("static/") and name.endswith(".js"))
    names |= {name for name in scripts if _imports_old_names(name, read_text(overrides[name]))}
    if not names >= _SEARCH_PAGE:
        names -= _SEARCH_PAGE
    return {name: overrides[name] for name in sorted(names)}


def _is_old(name: str, own: Path) -> bool:
    """Whether an override is closer to 0.1.0: by imports and exports, then by shared lines."""
    text = read_text(own / name)
    old, new = (
        (_fits(name, text, top), len(_lines(text) & _lines(read_text(top / name))))
        for top in (OLD_THEME, THEME)
    )
    return old > new


def _fits(name: str, text: str, top: Path) -> bool:
    """Whether all imports are met when `text` replaces one of the scripts in `top`."""
    return not any(unmet_imports(_scripts(top) | {name: text}))


def _imports_old_names(name: str, text: str) -> bool:
    """Whether a script imports a name that only the old scripts export, such as `attachPhoto`."""
    today, old = (
        {unmet for unmet in unmet_imports(_scripts(top) | {name: text}) if unmet.importer == name}
        for top in (THEME, OLD_THEME)
    )
    return any(unmet.module in _scripts(OLD_THEME) for unmet in today - old)


@cache
def _scripts(top: Path) -> dict[str, str]:
    return {f"static/{path.name}": read_text(path) for path in top.glob("static/*.js")}


def _lines(text: str) -> set[str]:
    return {"".join(line.split()) for line in text.splitlines()}
