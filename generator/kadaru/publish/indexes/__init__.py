"""SignList in, indexes out, as plain data that the website and the book both print."""

from .compounds import CompoundEntry, compound_index, compounds_by_sign
from .counts import Category, CodeGroup, gottstein_index
from .dating import DatingRow, DatingTable, dated_forms, dating_table, periods_of
from .edges import EDGE_KEY, SIDES, EdgeGroup, EdgeSection, edge_index
from .entry import Entry, entries
from .initials import Initial
from .meanings import MeaningEntry, Word, meaning_index
from .readings import ReadingEntry, reading_index, readings_by_kind
from .syllables import Chart, ChartRow, CvcRow, Syllable, syllable_chart
from .tables import Concordance, Determinative, concordances, determinatives

__all__ = [
    "EDGE_KEY",
    "SIDES",
    "Category",
    "Chart",
    "ChartRow",
    "CodeGroup",
    "CompoundEntry",
    "Concordance",
    "CvcRow",
    "DatingRow",
    "DatingTable",
    "Determinative",
    "EdgeGroup",
    "EdgeSection",
    "Entry",
    "Initial",
    "MeaningEntry",
    "ReadingEntry",
    "Syllable",
    "Word",
    "compound_index",
    "compounds_by_sign",
    "concordances",
    "dated_forms",
    "dating_table",
    "determinatives",
    "edge_index",
    "entries",
    "gottstein_index",
    "meaning_index",
    "periods_of",
    "reading_index",
    "readings_by_kind",
    "syllable_chart",
]
