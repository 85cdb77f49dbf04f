"""SignList in, indexes out, as plain data that the website and the book both print."""

from .counts import Category, CodeGroup, gottstein_index
from .edges import EDGE_KEY, SIDES, EdgeGroup, EdgeSection, edge_index
from .entry import Entry, entries
from .readings import Initial, ReadingEntry, reading_index
from .syllables import Chart, ChartRow, Syllable, syllable_chart

__all__ = [
    "EDGE_KEY",
    "SIDES",
    "Category",
    "Chart",
    "ChartRow",
    "CodeGroup",
    "EdgeGroup",
    "EdgeSection",
    "Entry",
    "Initial",
    "ReadingEntry",
    "Syllable",
    "edge_index",
    "entries",
    "gottstein_index",
    "reading_index",
    "syllable_chart",
]
