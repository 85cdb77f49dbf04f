"""The site in memory. A page is made when it is asked for, from what earlier drafts worked out."""

from __future__ import annotations

import secrets
import threading
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path, PurePosixPath
from typing import Any, TypeVar

from ...engine.drawing.placed import Layout
from ...engine.drawing.svg import DEFAULT_LOOK
from ...engine.errors import KadaruError
from ...engine.index import Index
from ...engine.notation.tree import Tree
from ...engine.search.exact import Views
from ...engine.search.near.sketch import Sketch
from ...engine.signs import SignList
from ...sources.report import Report
from ...sources.settings import Settings
from ..runtime.bundle import Runtime
from ..site.catalogue import Catalogue, Drawn
from ..site.page_folder import PAGE_FILE
from ..site.website import Website
from ..theme import Assets

_T = TypeVar("_T")

LookAlikes = dict[str, list[tuple[str, int]]]  # by a sign's id: other ids, with a form of each


def look_alikes_in(sign_list: SignList) -> LookAlikes:
    catalogue = Catalogue(Index(sign_list), DEFAULT_LOOK)
    return {
        sign.id: [(drawn.card.sign.id, drawn.variant) for drawn in catalogue.look_alikes(position)]
        for position, sign in enumerate(sign_list.signs)
    }


class Memory:
    """What outlives a draft: all that follows from a code alone, and each sign's look-alikes."""

    def __init__(self) -> None:
        self.by_code: dict[tuple[str, ...], Any] = {}
        self.look_alikes: LookAlikes = {}
        self.catalogue: Catalogue | None = None


class _Index(Index):
    def __init__(self, sign_list: SignList, memory: Memory) -> None:
        super().__init__(sign_list)
        self._known = memory.by_code

    def _recalled(self, work: Callable[..., _T], form: int, *more: str) -> _T:
        key = (work.__name__, self.forms[form].code, *more)
        if key not in self._known:
            self._known[key] = work(form, *more)
        found: _T = self._known[key]
        return found

    def tree(self, form: int) -> Tree:
        return self._recalled(super().tree, form)

    def layout(self, form: int) -> Layout:
        return self._recalled(super().layout, form)

    def sketch(self, form: int) -> Sketch:
        return self._recalled(super().sketch, form)

    def views(self, form: int, mode: str) -> Views:
        return self._recalled(super().views, form, mode)


class _Catalogue(Catalogue):
    """Look-alikes depend on the whole list, so a draft shows those of the last full build."""

    def __init__(self, sign_list: SignList, settings: Settings, memory: Memory) -> None:
        super().__init__(_Index(sign_list, memory), settings.look)
        self._memory = memory

    def look_alikes(self, position: int) -> list[Drawn]:
        known = self._memory.look_alikes.get(self.cards[position].sign.id, [])
        cards = ((self.by_id.get(sign), variant) for sign, variant in known)
        return [card.forms[n - 1] for card, n in cards if card and n <= len(card.forms)]


class _Assets(Assets):
    def __init__(self, own: Path, out: Path) -> None:
        super().__init__(own)
        self.out = out
        self.promised: dict[str, Callable[[], bytes]] = {}

    def later(self, name: str, make: Callable[[], bytes]) -> str:
        """A font is slow to make and hardly changes, so that of the last full build serves."""
        path = PurePosixPath(name)
        if path.suffix in (".woff", ".woff2"):
            for built in self.out.glob(f"assets/{path.stem}.*{path.suffix}"):
                with suppress(OSError):
                    return self.add(name, built.read_bytes())
        address = f"assets/{path.stem}.{secrets.token_hex(6)}{path.suffix}"
        self.promised[address] = cache(make)
        return address


class Draft:
    def __init__(
        self,
        sign_list: SignList,
        settings: Settings,
        runtime: Callable[[], Runtime],
        with_book: bool,
        out: Path,
        memory: Memory,
        report: Report,
    ) -> None:
        catalogue = memory.catalogue
        if not catalogue or (catalogue.sign_list, catalogue.look) != (sign_list, settings.look):
            catalogue = memory.catalogue = _Catalogue(sign_list, settings, memory)
        self._assets = _Assets(settings.theme, out)
        self._site = Website(catalogue, settings, runtime, with_book, report, self._assets)
        self.sign_list = sign_list
        self._drawings = {drawn.file: drawn for drawn in catalogue.forms}
        self._making = threading.Lock()  # an index fills its tables as it is used

    def warm_up(self) -> None:
        """Do now what the first edit would otherwise wait for."""
        with suppress(KadaruError):
            for address in ("search/", "signs/"):
                self.file(address + PAGE_FILE)

    def has_page(self, address: str) -> bool:
        return address in self._site.addresses

    def file(self, name: str) -> bytes | None:
        """None for what only a full build makes, such as the book."""
        if name in self._assets.files:
            return self._assets.files[name]
        if name in self._site.attached:
            return self._site.attached[name].read_bytes()
        with self._making:
            if name in self._assets.promised:
                return self._assets.promised[name]()
            if name in self._drawings:
                return self._drawings[name].svg.encode()
            address = name.removesuffix(PAGE_FILE)
            return self._site.page(address) if self.has_page(address) else None
