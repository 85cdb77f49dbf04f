"""The font's OpenType features, in the syntax of a feature file.

A shaper applies them in the order in which they are written: a run of characters becomes its sign,
a stylistic set picks that sign's form of a period, and a character variant overrules the set.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from ...engine.signs import PERIOD_LABELS, Form, period_tags

SCRIPTS = ("DFLT", "latn", "ugar", "xpeo", "xsux")
CHARACTER_VARIANTS = 99  # OpenType has cv01 to cv99; `salt` reaches any further forms


class Family(NamedTuple):
    """The forms of one sign, and the name of the glyph of each."""

    forms: Sequence[Form]
    glyphs: Sequence[str]

    def of_period(self, period: str) -> str | None:
        named = list(zip(self.forms, self.glyphs, strict=True))
        return next((g for tag in period_tags(period) for f, g in named if tag in f.tags), None)

    def starting_points(self) -> list[str]:
        """The glyphs that a character variant may meet: the main form, or that of a period."""
        dated = filter(None, map(self.of_period, PERIOD_LABELS))
        return list(dict.fromkeys([self.glyphs[0], *dated]))


def feature_file(families: Sequence[Family], ligatures: Mapping[tuple[str, ...], str]) -> str:
    """`ccmp` joins the runs, because programs leave it on even where ligatures are off."""
    blocks = [f"languagesystem {script} dflt;" for script in SCRIPTS]
    blocks += _feature("ccmp", (f"sub {' '.join(run)} by {to};" for run, to in ligatures.items()))
    for number, (period, label) in enumerate(PERIOD_LABELS.items(), 1):
        chosen = ((family.glyphs[0], family.of_period(period)) for family in families)
        rules = (f"sub {main} by {dated};" for main, dated in chosen if dated)
        blocks += _feature(f"ss{number:02}", rules, f'featureNames {{ name "{label}"; }};')
    varied = [(f.starting_points(), f.glyphs) for f in families if len(f.glyphs) > 1]
    most = max((len(glyphs) for _, glyphs in varied), default=0)
    for n in range(min(most, CHARACTER_VARIANTS)):
        rules = (f"sub [{' '.join(met)}] by {to[n]};" for met, to in varied if n < len(to))
        name = f'cvParameters {{ FeatUILabelNameID {{ name "Form {n + 1}"; }}; }};'
        blocks += _feature(f"cv{n + 1:02}", rules, name)
    rules = (f"sub {glyph} from [{' '.join(to[1:])}];" for met, to in varied for glyph in met)
    return "\n".join([*blocks, *_feature("salt", rules)])


def _feature(tag: str, rules: Iterable[str], name: str = "") -> list[str]:
    lines = list(rules)
    return [f"feature {tag} {{", name, *lines, f"}} {tag};"] if lines else []
