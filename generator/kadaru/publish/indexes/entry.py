"""A form as an index cites it."""

from __future__ import annotations

from typing import NamedTuple

from ...engine.index import Index
from ...engine.signs import Sign


class Entry(NamedTuple):
    """`form` is the form's number in the `Index`; `variant` counts within its sign, from 1."""

    sign: Sign
    variant: int
    form: int


def entries(index: Index) -> list[Entry]:
    """Every form, in the order of the list."""
    return [
        Entry(sign, variant, form)
        for sign, forms in zip(index.signs, index.forms_of, strict=True)
        for variant, form in enumerate(forms, 1)
    ]
