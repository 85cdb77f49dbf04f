"""The one place where users' files become text, however they were saved."""

from __future__ import annotations

import codecs
import re
import unicodedata
from pathlib import Path

from ..engine.errors import KadaruError
from .files import Warn

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# A code page is accepted only if all it yields could stand in a sign list. Statistics fail here:
# transliteration is no natural language.
_PUNCTUATION = "×‘’“”„–—…·°§½¼¾«»€©®™±•\xa0"
_CODE_PAGES = {
    "cp1252": frozenset("šáéíúàèìùâêîûôóòäöüïëçñßž" + _PUNCTUATION),
    "cp1250": frozenset("šáéíúâîôóäöüëçßžčćďěłńňőřśşťţůűýźżąęă" + _PUNCTUATION),
}
# Š, ḫ, ṣ, an accented vowel or a subscript in UTF-8: the file is damaged, not in a code page.
_SOME_UTF8 = re.compile(rb"\xc3[\x80-\xbf]|\xc5[\xa0\xa1]|\xe1[\xb8\xb9]|\xe2[\x80\x82]")
# Four accented letters in a row: a word of another alphabet, such as Cyrillic.
_NOT_LATIN = re.compile(rb"[\xc0-\xff]{4}")
_ODD_SPACE = re.compile("[\v\f\x85\xa0\u2007\u2028\u2029\u202f]")
_INVISIBLE = re.compile("[\xad\u200b\u200e\u200f\u2060\ufeff]")
CONTROL = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]")  # no use in SVG or HTML


def read_data(path: Path, warn: Warn | None = None) -> str:
    """A list or settings: `read_text`, without the unseen characters that pasting brings in."""
    text = _visible(read_text(path, warn))
    if control := CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise _refusal(f"{path}:{line}", control[0])
    return text


def cell_text(text: str, where: str) -> str:
    """A workbook's cell, as `read_data` would give it."""
    text = _visible(unicodedata.normalize("NFC", _unix_lines(text))).strip()
    if control := CONTROL.search(text):
        raise _refusal(where, control[0])
    return text


def _visible(text: str) -> str:
    return _INVISIBLE.sub("", _ODD_SPACE.sub(" ", text))


def _unix_lines(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _refusal(where: str, control: str) -> KadaruError:
    return KadaruError(f"{where}: holds the control character U+{ord(control):04X}")


def read_text(path: Path, warn: Warn | None = None) -> str:
    """A file's text in NFC, with \\n for line ends and no byte-order mark."""
    return decode(read_bytes(path), str(path), warn)


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise KadaruError(f"{path}: cannot be read: {error.strerror}") from None


def decode(data: bytes, name: str, warn: Warn | None = None) -> str:
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise KadaruError(f"{name}: this is an office file or an archive; save it as UTF-8 text")
    declared = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    encoding = declared or _unmarked_utf16(data) or "utf-8"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "ignore").count("\n") + 1
        page = _code_page(data) if encoding == "utf-8" and not declared else None
        if not page:
            raise KadaruError(f"{name}:{line}: {_undecodable(data, error)}") from None
        if warn:
            warn(f"{name}:{line}", f"not UTF-8, so read as Windows-{page[2:]}, which has no ḫ or ṣ")
        text = data.decode(page)
    text = _unix_lines(text.lstrip("\ufeff").rstrip("\x1a"))
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise KadaruError(f"{name}:{line}: holds a NUL byte, so this is not a text file")
    return unicodedata.normalize("NFC", text)


def _unmarked_utf16(data: bytes) -> str | None:
    even, odd = data[0:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) <= min(len(data), 2000) / 5:
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _code_page(data: bytes) -> str | None:
    if _SOME_UTF8.search(data) or _NOT_LATIN.search(data):
        return None
    for page, expected in _CODE_PAGES.items():
        if all(c.isascii() or c in expected for c in set(data.decode(page, "replace").lower())):
            return page
    return None


def _undecodable(data: bytes, error: UnicodeDecodeError) -> str:
    return (
        f"byte 0x{data[error.start]:02X} is not valid {error.encoding.upper()}, and the file's "
        "encoding is ambiguous; save it as UTF-8"
    )
