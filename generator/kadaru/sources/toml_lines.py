"""The line on which each key and list item of a TOML text stands. `tomllib` keeps no positions."""

from __future__ import annotations

import re
import tomllib
from collections import Counter

KeyPath = tuple[str | int, ...]

_DEEPEST = 4  # readings, 0, meanings, 0
_TOKEN = re.compile(
    r'''  """ (?:\\.|[^\\])*? "{3,5}  |  " (?:\\.|[^"\\])* "  '''
    r"""| ''' .*? '{3,5}  |  '[^']*'  |  \#[^\n]*  |  [^\s\[\]{}=,.\#"']+  |  [\S\n]  """,
    re.VERBOSE | re.DOTALL,
)


def key_lines(text: str) -> dict[KeyPath, int]:
    """`("forms", 1, "code")` is the code of the second form. The text must be valid TOML."""
    scanner = _Scanner(text)
    table: KeyPath = ()
    while scanner.more():
        if scanner.accept("["):
            table = scanner.header()
        else:
            scanner.value(scanner.key(table, "="))
    return scanner.lines


class _Scanner:
    def __init__(self, text: str) -> None:
        self.lines: dict[KeyPath, int] = {}
        self.lengths: Counter[KeyPath] = Counter()  # of each [[list of tables]] so far
        self.tokens: list[tuple[str, int]] = []  # the next one last
        line = 1
        for token in _TOKEN.findall(text + "\n"):
            if token[0] != "#":
                self.tokens.append((token, line))
            line += token.count("\n")
        self.tokens.reverse()

    def accept(self, token: str) -> bool:
        found = self.tokens[-1][0] == token
        if found:
            self.tokens.pop()
        return found

    def more(self) -> bool:
        while self.tokens and self.tokens[-1][0] in ("\n", ","):
            self.tokens.pop()
        return bool(self.tokens)

    def enter(self, path: KeyPath, step: str | int) -> KeyPath:
        path = (*path[:_DEEPEST], step)
        self.lines.setdefault(path, self.tokens[-1][1])
        return path

    def key(self, path: KeyPath, end: str) -> KeyPath:
        while not self.accept(end):
            token = self.tokens.pop()[0]
            if token == ".":
                path = (*path, self.lengths[path] - 1) if path in self.lengths else path
            else:
                name = tomllib.loads(f"k={token}")["k"] if token[0] in "\"'" else token
                path = self.enter(path, name)
        return path

    def header(self) -> KeyPath:
        if not self.accept("["):
            return self.key((), "]")
        path = self.key((), "]")
        self.accept("]")
        self.lengths[path] += 1
        return self.enter(path, self.lengths[path] - 1)

    def value(self, path: KeyPath) -> None:
        if self.accept("["):
            items = 0
            while self.more() and not self.accept("]"):
                self.value(self.enter(path, items))
                items += 1
        elif self.accept("{"):
            while self.more() and not self.accept("}"):
                self.value(self.key(path, "="))
        else:
            while self.tokens[-1][0] not in (",", "]", "}", "\n"):
                self.tokens.pop()
