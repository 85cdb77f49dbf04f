"""`kadaru check`."""

from __future__ import annotations

import gc
import textwrap
from collections.abc import Sequence
from pathlib import Path

import click

from ..engine.errors import KadaruError
from ..engine.signs import SignList
from ..publish.build import OBJECTS_BETWEEN_COLLECTIONS
from ..publish.trial import trial
from ..sources.checks import Findings, merging_notes, notes
from ..sources.compare import compare
from ..sources.load import load_signs
from ..sources.report import Report, counted
from .options import config_option, out_option, output_folder, signs_option, warn

_WIDEST_SUBJECT = 32
_PAGE_WIDTH = 100


@click.command("check")
@signs_option
@click.option(
    "--against",
    metavar="SOURCE",
    help="List the signs on which this other list disagrees, in place of the notes.",
)
@config_option
@out_option
def command(
    sources: Sequence[str], against: str | None, config: Path | None, out: Path | None
) -> None:
    """Look for mistakes in the signs, pages, theme and settings.

    All that would stop a build, duplicate ids and broken references end with exit status 1.
    Warnings and notes do not.
    """
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    report = Report()
    sign_list, faults, losses = trial(
        output_folder(out, config), bool(out), config, sources, report
    )
    warn(dict.fromkeys(report.warnings))
    if against is None:
        findings = [*notes(sign_list), *merging_notes(sign_list, losses)]
        outcome = counted(sum(len(found.rows) for found in findings), "note")
    else:
        findings, outcome = _compare(sign_list, against)
    for found in (*findings, Findings("Faults", [(fault, "") for fault in faults])):
        _show(found, one_a_line=found not in findings)
    forms = sum(len(sign.forms) for sign in sign_list.signs)
    size = f"{counted(len(sign_list.signs), 'sign')}, {counted(forms, 'form')}"
    click.echo(f"{size}: {counted(len(faults), 'fault')}, {outcome}.")
    if faults:
        raise KadaruError(f"the list has {counted(len(faults), 'fault')}")


def _compare(ours: SignList, source: str) -> tuple[list[Findings], str]:
    report = Report()
    theirs = load_signs([source], report)
    warn([*report.faults, *report.warnings])
    if ours.numbering and theirs.numbering and ours.numbering != theirs.numbering:
        raise KadaruError(
            f"lists are compared by id, but this one is numbered by {ours.numbering} "
            f"and {source} by {theirs.numbering}"
        )
    other = Path(source).name or source
    common, same, findings = compare(ours, theirs, other)
    if not common:
        return findings, f"no id in common with {other}"
    share = f"{same:,} of {counted(common, 'shared sign')} ({same / common:.1%})"
    return findings, f"a Gottstein code in common with {other} for {share}"


def _show(findings: Findings, one_a_line: bool) -> None:
    heading, rows = findings
    if not rows:
        return
    click.secho(f"{heading} ({len(rows):,})", bold=True)
    if one_a_line or any(detail for _, detail in rows):
        width = max((len(s) for s, _ in rows if len(s) <= _WIDEST_SUBJECT), default=0)
        lines = [f"{subject:{width}}  {detail}".rstrip() for subject, detail in rows]
    else:
        run = ", ".join(subject.replace(" ", "\xa0") for subject, _ in rows)
        wrapped = textwrap.wrap(run, _PAGE_WIDTH - 2, break_on_hyphens=False)
        lines = [line.replace("\xa0", " ") for line in wrapped]
    click.echo("".join(f"  {line}\n" for line in lines))
