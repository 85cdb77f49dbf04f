"""`kadaru search`."""

from __future__ import annotations

import codecs
import json
import sys
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import nullcontext
from time import perf_counter
from typing import Any

import click
from click.core import ParameterSource

from ..engine.errors import KadaruError, NotationError
from ..engine.frequency import readings_by_use
from ..engine.index import Index
from ..engine.kinds import SIGN_KINDS
from ..engine.prose import plain
from ..engine.search.coding.write import code_of_strokes
from ..engine.search.near.pairing import SIDES
from ..engine.search.query import LIKELIHOOD, ORDERS, Query, Result, query_from_json
from ..engine.search.run import DEFAULT_LIMIT
from ..engine.search.words.suggest import suggestions
from ..engine.signs import PERIODS
from ..sources.searching import search, warm_up
from ..sources.textfile import decode
from .options import json_option, load, mode_option, print_json, signs_option

READINGS_WIDTH = 32
_ASKING = ("code", "picture", "text", "gottstein", "contains", "kinds", "period", "wedges")


def _box(_: click.Context, __: click.Parameter, text: str | None) -> tuple[float, ...] | None:
    if text is None:
        return None
    try:
        left, top, right, bottom = map(float, text.replace(",", " ").split())
    except ValueError:
        raise click.BadParameter("expected four numbers, as in 85,12,128,57") from None
    return left, top, right, bottom


@click.command("search")
@click.argument("code", default="")
@click.option(
    "--picture", metavar="FILE", help="A line drawing, such as a hand copy; not a photo of clay."
)
@click.option(
    "--box",
    callback=_box,
    metavar="LEFT,TOP,RIGHT,BOTTOM",
    help="Where the sign is in the picture, in pixels. Otherwise it is the whole picture.",
)
@click.option(
    "--text",
    default="",
    metavar="WORDS",
    help="A reading, meaning, number, cuneiform character or regular expression.",
)
@click.option(
    "--gottstein",
    default="",
    metavar="CODE",
    help="Exactly these wedges (a3b2), or at least these (a3b2+).",
)
@mode_option
@click.option("--exact", is_flag=True, help="Leave out near matches.")
@click.option(
    "--broken",
    multiple=True,
    type=click.Choice(SIDES),
    help="Where the sign is broken. Repeat it for several sides.",
)
@click.option(
    "--wedges",
    type=click.IntRange(min=1),
    metavar="N",
    help="Roughly how many wedges the whole sign has.",
)
@click.option("--contains", default="", metavar="SIGN", help="A sign that stands inside it.")
@click.option(
    "--kind",
    "kinds",
    multiple=True,
    metavar="KIND",
    help=f"{', '.join(SIGN_KINDS)}. Repeat it to allow several.",
)
@click.option("--period", type=click.Choice(PERIODS), help="Leave out forms of other periods.")
@click.option(
    "--order", type=click.Choice(ORDERS), default=LIKELIHOOD, help="How to list the results."
)
@click.option(
    "--limit",
    type=click.IntRange(min=1),
    metavar="N",
    help=f"The most signs to list. Otherwise {DEFAULT_LIMIT} for a shape or picture, else all.",
)
@click.option(
    "--batch",
    type=click.Path(allow_dash=True, readable=False),
    metavar="FILE",
    help="Answer one JSON query a line. - is standard input.",
)
@signs_option
@json_option
def command(batch: str | None, sources: tuple[str, ...], as_json: bool, **fields: Any) -> None:
    """Find signs by the shape in CODE, by a picture or by text; the likeliest first."""
    source_of = click.get_current_context().get_parameter_source
    given = {name for name in fields if source_of(name) is not ParameterSource.DEFAULT}
    if batch is not None:
        if given:
            raise click.UsageError("--batch takes its queries from FILE; only --signs goes with it")
        with nullcontext(sys.stdin.buffer) if batch == "-" else open(batch, "rb") as stream:
            _answer_lines(Index(load(sources)[1]), _lines(stream, batch))
        return
    if "box" in given and "picture" not in given:
        raise click.UsageError("--box needs --picture")
    if given.isdisjoint(_ASKING):
        raise click.UsageError("give a CODE, --picture, --text, --gottstein, a filter or --batch")
    query = Query(**{name: fields[name] for name in given}).checked()
    index = Index(load(sources)[1])
    if as_json:
        print_json(_answer(index, query))
    elif results := search(index, query):
        click.echo(_table(index, query, results))
    elif offered := _offered(index, query):
        click.echo(f"No sign matches. Did you mean {' or '.join(map(repr, offered))}?", err=True)
    else:
        click.echo("No sign matches.", err=True)


def _offered(index: Index, query: Query) -> list[str]:
    """Words to try, if it is the text that finds nothing and not a filter beside it."""
    if not query.text.strip() or search(index, Query(text=query.text, limit=1)):
        return []
    return suggestions(index.names, query.text)


def _answer(index: Index, query: Query) -> dict[str, object]:
    start = perf_counter()
    results = search(index, query)
    elapsed = perf_counter() - start
    answer: dict[str, object] = {"results": [result.to_json() for result in results]}
    if query.strokes:
        answer["code"] = code_of_strokes(query.strokes)
    if not results and (offered := _offered(index, query)):
        answer["suggestions"] = offered
    return answer | {"ms": round(elapsed * 1000, 3)}


def _lines(stream: Iterable[bytes], name: str) -> Iterator[bytes]:
    """Lines as they arrive, so that a program can wait for each answer before it asks again."""
    rest = iter(stream)
    first = next(rest, b"")
    if first.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):  # as PowerShell writes files
        yield from decode(first + b"".join(rest), name).encode().split(b"\n")
    else:
        yield first.removeprefix(codecs.BOM_UTF8)
        yield from rest


def _answer_lines(index: Index, lines: Iterable[bytes]) -> None:
    indexing, recognising = index.warm_up(), warm_up(index)
    for line in filter(bytes.strip, lines):
        try:
            query = query_from_json(_read_json(line)).checked()
            # Each is done once, and apart from the time of any search.
            if query.code or query.strokes:
                deque(indexing, maxlen=0)
            if query.picture:
                deque(recognising, maxlen=0)
            print_json(_answer(index, query))
        except KadaruError as error:
            print_json({"error": error.summary if isinstance(error, NotationError) else str(error)})


def _read_json(line: bytes) -> object:
    try:
        return json.loads(line.decode().rstrip())
    except UnicodeDecodeError:
        raise KadaruError("the line is not UTF-8 text") from None
    except json.JSONDecodeError as error:
        raise KadaruError(f"not JSON: {error.msg}, column {error.colno}") from None
    except (ValueError, RecursionError):
        raise KadaruError("the line is nested too deeply, or has too long a number") from None


def _table(index: Index, query: Query, results: list[Result]) -> str:
    signs = {sign.id: sign for sign in index.signs}
    heads = (
        index.sign_list.numbering or "No.",
        "Name",
        "Match",
        "Readings",
        "Form",
        "Code",
        "Found",
    )
    rows = []
    for result in results:
        sign = signs[result.sign]
        readings = ", ".join(dict.fromkeys(reading.value for reading in readings_by_use(sign)))
        if len(readings) > READINGS_WIDTH:
            readings = readings[: READINGS_WIDTH - 1].rpartition(" ")[0] + " …"
        match = "" if query.picture and not query.code else "exact" if result.exact else "near"
        code = sign.forms[result.form - 1].code
        rows.append((sign.id, sign.name, match, readings, str(result.form), code, _found(result)))
    columns = [column for column in zip(heads, *rows, strict=True) if any(column[1:])]
    widths = [max(map(len, column)) for column in columns]
    lines = zip(*columns, strict=True)
    return "\n".join("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines)


def _found(result: Result) -> str:
    if not result.matched:
        return ""
    spelling, meanings = result.matched.spelling, result.matched.meanings
    return f"{spelling}: {'; '.join(map(plain, meanings))}" if meanings else spelling
