"""One sign file: a whole sign, or with `amend = true` an amendment to an earlier one."""

from __future__ import annotations

from typing import TypeVar

from ..engine.signs import Compound, Form, Reading, Sign
from .amend import REPLACEABLE, WHOLE, Amendment, Change
from .fields import characters
from .intake import Intake, tidy_tags, unpadded
from .report import quoted, unknown
from .tables import Table

_Item = TypeVar("_Item", Form, Reading, Compound)
_SIGN_KEYS = ("format", "amend", *Sign._fields)
# The further keys that an amendment may have in each kind of table.
_AMENDING = {
    Sign: ("replace", "drop"),
    Form: ("number", "main", "drop"),
    Reading: ("replaces", "drop"),
    Compound: ("replaces", "drop"),
}
_IN_A_READING = 'goes in a reading: readings = [{ kind = "…", value = "…", meanings = ["…"] }]'
_MISPLACED = {
    **dict.fromkeys(Form._fields, "goes under a line [[forms]], at the end of the file"),
    **dict.fromkeys(("kind", "value", "meaning", "meanings"), _IN_A_READING),
}


class SignFile:
    """`kinds` is None when the file that defines them cannot be read."""

    def __init__(self, table: Table, kinds: list[str] | None, intake: Intake) -> None:
        self.table, self.kinds, self.intake = table, kinds, intake
        self.amends = table.get("amend", bool, False)

    def read(self) -> Sign | Amendment:
        table = self.table
        self._allow(table, Sign)
        sign_id = table.text("id")
        forms, readings, compounds = map(table.tables, ("forms", "readings", "compounds"))
        self.intake.count_forms(table.path, len(forms))
        unicode = " ".join(table.texts("unicode"))
        sign = Sign(
            id=sign_id,
            name=table.text("name") or sign_id,
            numbers=_numbers(table.table("numbers")),
            unicode=characters(unicode, table.where("unicode"), table.report),
            aliases=table.texts("aliases"),
            makeup=table.texts("makeup"),
            readings=tuple(map(self._reading, readings)),
            compounds=tuple(map(self._compound, compounds)),
            notes=self._prose(table, "notes"),
            forms=tuple(map(self._form, forms)),
            frequency=_frequency(table),
        )
        if not self.amends:
            if "code" in table.values and not forms:  # reported already, as misplaced
                sign = sign._replace(forms=(Form(""),))
            return self.intake.sign(table.where("id"), sign)
        if not sign_id:
            table.error("id", "an amendment needs the id of the sign that it amends")
        for surplus in [form for form in forms if form.values.get("main") is True][1:]:
            surplus.error("main", "only one form can be the main one")
        if table.values.get("replace") is True:
            self.intake.origins.setdefault(unpadded(sign_id), table.where("id"))
        return Amendment(
            table.where("id"),
            sign,
            frozenset(table.values),
            list(map(_change, forms, sign.forms)),
            list(map(_change, readings, sign.readings)),
            list(map(_change, compounds, sign.compounds)),
            _replaced(table),
            table.get("drop", bool, False),
        )

    def _allow(self, table: Table, kind: type[Sign | Form | Reading | Compound]) -> None:
        keys = _SIGN_KEYS if kind is Sign else kind._fields
        hints = dict.fromkeys(_AMENDING[kind], "needs amend = true at the top of the file")
        if kind is Sign:
            hints |= _MISPLACED
        valid = (*keys, *_AMENDING[kind]) if self.amends else keys
        table.allow(valid, outer=_SIGN_KEYS, hints=hints)

    def _form(self, table: Table) -> Form:
        self._allow(table, Form)
        code, tags, source = table.text("code"), table.texts("tags"), table.text("source")
        if self.amends and "code" not in table.values:
            if "number" not in table.values:
                table.error("code", "give the form's code, or the number of an earlier form")
            return Form("", tidy_tags(tags), source)
        return self.intake.form(table.where("code"), code, tags, source)

    def _reading(self, table: Table) -> Reading:
        self._allow(table, Reading)
        kind = table.text("kind", required=True)
        if kind and self.kinds and kind not in self.kinds:
            kind = table.choice("kind", self.kinds, "")
        value, doubtful = table.text("value", required=True), table.get("doubtful", bool, False)
        return Reading(kind, value, self._prose(table, "meanings"), _frequency(table), doubtful)

    def _compound(self, table: Table) -> Compound:
        self._allow(table, Compound)
        spelling = self.intake.prose(table.where("spelling"), table.text("spelling", required=True))
        return Compound(spelling, self._prose(table, "meanings"), table.text("name"))

    def _prose(self, table: Table, key: str) -> tuple[str, ...]:
        texts = enumerate(table.texts(key))
        return tuple(self.intake.prose(table.where(key, n), text) for n, text in texts)


def _change(table: Table, item: _Item) -> Change[_Item]:
    number = table.get("number", int, 0)
    if table.values.get("number") == 0:
        table.error("number", "forms are numbered from 1")
    return Change(
        table.where(),
        item,
        frozenset(table.values) & frozenset(item._fields),
        table.text("replaces"),
        number,
        table.get("drop", bool, False),
        table.get("main", bool, False),
    )


def _replaced(table: Table) -> frozenset[str]:
    if isinstance(table.values.get("replace"), bool):
        return WHOLE if table.values["replace"] else frozenset()
    fields = table.texts("replace")
    for field in fields:
        if field not in REPLACEABLE:
            table.error("replace", unknown("field", field, REPLACEABLE))
    return frozenset(fields)


def _numbers(table: Table) -> tuple[tuple[str, str], ...]:
    for name in table.values:
        if name in _SIGN_KEYS:
            table.allow(set(table.values) - {name}, outer=_SIGN_KEYS)
        elif not name[:1].isalnum() or not name.isprintable():
            table.error(name, f"{quoted(name)} cannot be the name of a numbering")
    numbers = ((name.strip(), table.text(name)) for name in table.values)
    return tuple(pair for pair in numbers if pair[1])


def _frequency(table: Table) -> int:
    count = table.get("frequency", int, 0)
    if count < 0:
        table.error("frequency", "frequency is a count, and cannot be negative")
    return max(count, 0)
