"""The state of a preview: the latest draft, how far the full build has got, and what is wrong."""

from __future__ import annotations

import secrets
import threading
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from ...engine.errors import KadaruError, explained
from ...resources import CONTENT, PACKAGE, THEME
from ...sources.load import NAMED, load_signs
from ...sources.report import Report
from ...sources.settings import Settings, find_settings, load_settings
from ...sources.toml_folder import SETTINGS_FILE
from ..project import open_project
from ..runtime.bundle import prepare_runtime
from .building import Order, Outcome, build_apart
from .draft import Draft, Memory

_HEAD_START_SECONDS = 0.5  # for the browser's reload, and for a second save, before a full build
_LONGEST_BUILD_SECONDS = 600


class State(NamedTuple):
    """`edit` names what the pages show: they reload when it changes. `turn` counts every change."""

    turn: int = 0
    edit: str = ""
    draft: Draft | None = None
    error: str = ""
    warnings: tuple[str, ...] = ()
    is_building: bool = False
    is_built: bool = False  # the output folder holds this edit


class Session:
    """`on_draft` is told of each edit, and `on_build` of each full build that is still current."""

    def __init__(
        self, order: Order, on_draft: Callable[[State], None], on_build: Callable[[Outcome], None]
    ) -> None:
        self.order = order
        self.settings = Settings()
        with suppress(KadaruError):  # `inputs` needs them at once; `refresh` reports a mistake
            self.settings = load_settings(order.config)
        self.state = State()
        self._on_draft, self._on_build = on_draft, on_build
        self._changed = threading.Condition()
        self._memory = Memory()
        self._runtime = cache(lambda: prepare_runtime(order.pyodide, lambda warning: None))
        threading.Thread(target=self._keep_building, daemon=True).start()

    def inputs(self) -> list[Path]:
        """In a checkout, the bundled content and theme are among them."""
        file = find_settings(self.order.config) or Path(SETTINGS_FILE)
        sources = [Path(s) for s in self.order.signs or self.settings.signs if s not in NAMED]
        beside = [
            s.parent / n for s in sources if s.suffix for n in ("list.toml", "replacements.dat")
        ]
        folders = [s.parent for s in sources if s.name.lower() == "list.toml"]
        bundled = [] if THEME.is_relative_to(PACKAGE) else [CONTENT, THEME]
        return [
            file,
            file.parent / "pages",
            file.parent / "theme",
            *sources,
            *beside,
            *folders,
            *bundled,
        ]

    def refresh(self) -> None:
        """Read the project again. After a mistake the last good draft stays."""
        order, report, is_first = self.order, Report(), not self.state.draft
        try:
            settings = open_project(order.out, order.config, order.base_url, order.signs, report)
            self.settings = settings
            sign_list = load_signs(order.signs or settings.signs, report)
            draft = Draft(
                sign_list, settings, self._runtime, order.pdf, order.out, self._memory, report
            )
        except (KadaruError, OSError, MemoryError) as error:
            self._update(error=explained(error), warnings=_once(report.warnings))
        else:
            warnings = _once([*report.faults, *report.warnings])
            self._update(
                edit=secrets.token_hex(8),
                draft=draft,
                error="",
                warnings=warnings,
                is_building=True,
                is_built=False,
            )
        self._on_draft(self.state)
        if is_first and self.state.draft:
            self.state.draft.warm_up()

    def wait_for_turn_after(self, turn: int, seconds: float) -> State:
        return self._wait(lambda: self.state.turn != turn, seconds)

    def wait_for_build(self) -> State:
        return self._wait(lambda: not self.state.is_building, _LONGEST_BUILD_SECONDS)

    def _wait(self, is_over: Callable[[], bool], seconds: float | None) -> State:
        with self._changed:
            self._changed.wait_for(is_over, seconds)
            return self.state

    def _update(self, **changes: Any) -> None:
        with self._changed:
            self.state = self.state._replace(turn=self.state.turn + 1, **changes)
            self._changed.notify_all()

    def _keep_building(self) -> None:
        compared, has_built = None, False
        while True:
            state = self._wait(lambda: self.state.is_building, None)
            if state.turn > 1:
                time.sleep(_HEAD_START_SECONDS)
            if self.state.edit != state.edit or not state.draft:
                continue
            signs = state.draft.sign_list
            forms = [(sign.id, sign.forms) for sign in signs.signs]
            outcome = build_apart(self.order, None if forms == compared else signs, has_built)
            has_built = True  # the user waits for the first build, and for no other
            if outcome.look_alikes:
                compared, self._memory.look_alikes = forms, outcome.look_alikes
            self._take(state.edit, outcome)

    def _take(self, edit: str, outcome: Outcome) -> None:
        with self._changed:
            if self.state.edit != edit:
                return
            if self.state.error:  # a later edit has a mistake, which is the one to show
                self._update(is_building=False)
                return
            warnings = outcome.built.warnings if outcome.built else self.state.warnings
            self._update(
                is_building=False,
                is_built=bool(outcome.built),
                error=outcome.error,
                warnings=_once(warnings),
            )
        self._on_build(outcome)


def _once(warnings: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(warnings))
