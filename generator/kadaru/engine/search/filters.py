"""Everything in a query but its shape: text, Gottstein code, signs inside signs, and filters."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from ..errors import KadaruError
from ..index import Index
from ..kinds import SIGN_KINDS, kinds_of
from ..makeup import made_of
from ..notation.gottstein import Gottstein
from ..notation.shape import GOTTSTEIN
from ..signs import PERIOD_LABELS, PERIODS, period_tags
from . import exact
from .query import Query
from .words.found import COUNTED, EXACT_TIERS, HOMOPHONE, Matched
from .words.lookup import look_up
from .words.suggest import suggestions

_GOTTSTEIN = re.compile(r"(>=|≥|at least )?((?:[abcdw]\d{1,3})+)(\+)?")
_OPERATOR = re.compile(r"(?<!\S)(has|in|is):\s*(\S+)", re.IGNORECASE)
_SCRIPTS = {label.lower(): tag for tag, label in PERIOD_LABELS.items() if "Script" in label}


class Standing(NamedTuple):
    """How well a sign meets the text: its tier (see `words/found`), and its place in that tier."""

    tier: int = 0
    place: int = 0

    @property
    def exact(self) -> bool:
        return self.tier in EXACT_TIERS


class Narrowed(NamedTuple):
    """The forms that remain, or None if nothing was asked.

    `wedges` marks an inner sign in a form. `matched` is what the text found, by sign position.
    """

    forms: dict[int, Standing] | None
    wedges: dict[int, exact.Wedges]
    matched: dict[int, Matched]


def narrow(index: Index, query: Query) -> Narrowed:
    """The last answer is kept, as it stays the same from stroke to stroke: do not change it."""
    return _narrow(index, query._replace(code="", strokes=(), broken=(), kinds=tuple(query.kinds)))


@lru_cache(maxsize=1)
def _narrow(index: Index, query: Query) -> Narrowed:
    kinds, inner, period = list(query.kinds), [query.contains.strip()], query.period
    for operator, value in _OPERATOR.findall(query.text):
        if operator.lower() != "is":
            inner.append(value)
        elif value.lower() in PERIODS:
            period = value.lower()
        else:
            kinds.append(value)
    text = _OPERATOR.sub("", query.text).strip()
    if text.lower() in _SCRIPTS and not period:
        text, period = "", _SCRIPTS[text.lower()]

    wedges: dict[int, exact.Wedges] = {}
    matched: dict[int, Matched] = {}
    found = [_by_text(index, text, matched)] if text else []
    found += [_containing(index, name, wedges) for name in inner if name]
    if query.gottstein.strip():
        found.append(_by_gottstein(index, query.gottstein))
    if kinds:
        found.append(_of_kinds(index, kinds))
    if period:
        found.append(_of_period(index, period))
    if not found:
        return Narrowed(None, wedges, matched)
    forms = {n: standing for n, standing in found[0].items() if all(n in other for other in found)}
    return Narrowed(forms, wedges, matched)


def is_gottstein(text: str) -> bool:
    return _GOTTSTEIN.fullmatch(_compact(text)) is not None


def _by_text(index: Index, text: str, matched: dict[int, Matched]) -> dict[int, Standing]:
    """`a2` is both a reading and a Gottstein code, while `a3b2` is no loose spelling of `ab`."""
    counted, vocabulary = is_gottstein(text), index.names.vocabulary
    found = _by_gottstein(index, text) if counted else {}
    for sign in {index.sign_of[form] for form in found}:
        matched[sign] = vocabulary.words[vocabulary.of_sign[sign]].matched
    for place, (sign, (tier, word)) in enumerate(look_up(index.names, text, not counted).items()):
        if counted and tier > HOMOPHONE:
            break
        matched[sign], standing = word, Standing(tier, place)
        for form in index.forms_of[sign]:
            found[form] = min(standing, found.get(form, standing))
    return found


def _compact(code: str) -> str:
    code = unicodedata.normalize("NFKC", code)  # the counts are often printed as subscripts
    return re.sub(r"(?<!least)(?<!at)\s+", "", code.strip().lower())


def _by_gottstein(index: Index, code: str) -> dict[int, Standing]:
    """`a3b2` is exactly these wedges and `a3b2+` at least these; a `w` makes the code extended."""
    match = _GOTTSTEIN.fullmatch(_compact(code))
    letters = re.findall(r"(\D)(\d+)", match[2]) if match else []
    given = {letter: int(n) for letter, n in letters}
    if not match or len(given) < len(letters):
        raise KadaruError(
            f"{code!r} is not a Gottstein code: expected the letters a, b, c, d or w, each once "
            "and with its count, as in a3b2c1, or a3b2+ for at least these wedges"
        )
    wanted = Gottstein(*(given.get(letter, 0) for letter in "abcdw"))
    counted: Callable[[Gottstein], tuple[int, ...]] = tuple if "w" in given else lambda g: g.plain
    least, at_least = counted(wanted), match[1] or match[3]
    return {
        form: Standing(COUNTED, counts.category)
        for form, counts in enumerate(index.counts)
        if counted(counts) == least
        or (at_least and all(have >= n for have, n in zip(counted(counts), least, strict=True)))
    }


def _containing(index: Index, name: str, wedges: dict[int, exact.Wedges]) -> dict[int, Standing]:
    """Signs whose make-up names the inner sign, then those that merely show its main form."""
    inner = next(iter(look_up(index.names, name, guess=False)), None)
    if inner is None:
        near = suggestions(index.names, name, meanings=False)
        hint = f"; did you mean {' or '.join(map(repr, near))}?" if near else ""
        raise KadaruError(f"no sign is called {name!r}{hint}")
    views = index.views(index.forms_of[inner][0], GOTTSTEIN)
    budget = exact.new_budget()
    found = {}
    for form in index.smallest_first(index.may_encompass(views, GOTTSTEIN)):
        matched = exact.encompass(index.views(form, GOTTSTEIN), views, budget)
        if matched and index.sign_of[form] != inner:
            wedges[form] = matched
            found[form] = Standing(COUNTED + 1, index.sizes[form])
    for position, sign in enumerate(index.signs):
        if sign.makeup and inner in made_of(index.names, sign):
            found |= {form: Standing(0, form not in wedges) for form in index.forms_of[position]}
    return found


def _of_kinds(index: Index, kinds: list[str]) -> dict[int, Standing]:
    valid = {k.lower(): k for k in (*SIGN_KINDS, *(kind.id for kind in index.sign_list.kinds))}
    wanted = set()
    for kind in kinds:
        begun = [k for k in valid if k == kind.lower()] or [
            k for k in valid if k.startswith(kind.lower())
        ]
        if len(begun) != 1:
            raise KadaruError(f"unknown kind {kind!r}: expected {', '.join(valid.values())}")
        wanted.add(valid[begun[0]])
    return {
        form: Standing()
        for sign, forms in zip(index.signs, index.forms_of, strict=True)
        if wanted & kinds_of(index.sign_list, sign)
        for form in forms
    }


def _of_period(index: Index, period: str) -> dict[int, Standing]:
    """Forms tagged with the period, then others in use in it, and undated ones, which may be."""
    if period not in PERIODS:
        raise KadaruError(f"unknown period {period!r}: expected {', '.join(PERIODS)}")
    in_use = set(period_tags(period))
    return {
        n: Standing(0, period not in form.tags)
        for n, form in enumerate(index.forms)
        if in_use.intersection(form.tags) or not any(tag in PERIODS for tag in form.tags)
    }
