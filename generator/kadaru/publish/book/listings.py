"""The indexes of forms as the templates take them: each form by its position in the book."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from ..indexes import Category, EdgeSection
from .drawings import Drawings


def wedges(count: int) -> str:
    return f"{count} wedge" if count == 1 else f"{count} wedges"


def unbroken(label: str) -> str:
    """A count stays on the line of what it counts."""
    return re.sub(r"(?<=\d) ", "\u00a0", label)


def gottstein(categories: Iterable[Category]) -> list[dict[str, Any]]:
    return [
        {
            "label": wedges(category.wedges),
            "groups": [
                {
                    "label": group.code or "none",
                    "forms": [entry.form for entry in group.entries],
                }
                for group in category.groups
            ],
        }
        for category in categories
    ]


def edges(sections: Iterable[EdgeSection], drawings: Drawings) -> list[dict[str, Any]]:
    return [
        {
            "label": section.label,
            "drawing": drawings.of_code(section.code),
            "groups": [
                {
                    "label": unbroken(group.label),
                    "drawing": drawings.of_code(group.code),
                    "forms": [entry.form for entry in group.entries],
                }
                for group in section.groups
            ],
        }
        for section in sections
    ]
