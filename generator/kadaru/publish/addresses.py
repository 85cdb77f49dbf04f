"""Names inside the site: safe on every file system, and plain enough to need no URL quoting."""

from __future__ import annotations

import hashlib
import re
import unicodedata
from collections.abc import Iterable
from pathlib import PurePosixPath

LONGEST_SLUG = 48

_SAFE = re.compile(rf"[A-Za-z0-9][A-Za-z0-9_-]{{0,{LONGEST_SLUG - 1}}}")
_WINDOWS_DEVICE = re.compile(r"con|prn|aux|nul|(com|lpt)\d", re.IGNORECASE)


def digest(*parts: bytes) -> str:
    sums = b"".join(hashlib.sha256(part).digest() for part in parts)
    return hashlib.sha256(sums).hexdigest()[:12]


def named_by_content(name: str, data: bytes) -> str:
    """`site.css` -> `assets/site.0123456789ab.css`, which a browser may keep for ever."""
    path = PurePosixPath(name)
    return f"assets/{path.with_name(f'{path.stem}.{digest(data)}{path.suffix}')}"


def slugs(names: Iterable[str]) -> dict[str, str]:
    """A folder name for each name: itself if it can be, and distinct even where case is ignored."""
    found = {}
    taken = set()
    for name in names:
        slug = name
        if not _SAFE.fullmatch(name) or _WINDOWS_DEVICE.fullmatch(name) or name.lower() in taken:
            stem = _plain(name) or "sign"
            # No safe name holds a tilde, so this cannot take another's place.
            slug = f"{stem}~{digest(name.encode('utf-8', 'surrogatepass'))}"
        taken.add(slug.lower())
        found[name] = slug
    return found


def page_slug(name: str) -> str:
    """`Über uns` -> `uber-uns`, and in another script `Урок 1` -> `урок-1`."""
    letters = filter(str.isalpha, unicodedata.normalize("NFKD", name))
    if not all(unicodedata.name(c, "").startswith(("LATIN", "MODIFIER")) for c in letters):
        return script_slug(name)
    return ascii_slug(name)


def ascii_slug(name: str) -> str:
    plain = _plain(name).lower() or name
    return slugs([plain])[plain]


def script_slug(name: str) -> str:
    """The name's words in their own letters. Only Markdown pages have such addresses."""
    if name.isascii():
        return page_slug(name)
    spaced = (c if c == "_" or unicodedata.category(c)[0] in "LMN" else " " for c in name.lower())
    slug = "-".join("".join(spaced).split())[:LONGEST_SLUG]
    return page_slug(slug) if slug.isascii() else slug


def _plain(name: str) -> str:
    letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    return "-".join(re.findall("[A-Za-z0-9_]+", letters)).lstrip("_-")[:LONGEST_SLUG]


def way_up(page: str) -> str:
    """The relative link from a page, such as `signs/302/`, to the top of the site."""
    return "../" * page.count("/") or "./"
