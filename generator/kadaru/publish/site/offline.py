"""What lets the site be installed, and work with the network off."""

from __future__ import annotations

import gzip
import io
from collections.abc import Mapping
from typing import Any
from urllib.parse import quote

from ..addresses import digest, named_by_content
from ..theme import Assets
from .data import compact
from .templates import Templates

WORKER = "sw.js"
MANIFEST = "manifest.webmanifest"
PAPER = "#faf6ee"
PACKING_EFFORT = 4
PICTURES = (".png", ".jpg", ".jpeg", ".svg", ".webp", ".gif")


def manifest(title: str, assets: Assets) -> bytes:
    icons = [
        {"src": assets.address(f"icon-{size}.png"), "sizes": f"{size}x{size}", "type": "image/png"}
        for size in (192, 512)
    ]
    return compact(
        {
            "name": title,
            "start_url": "search/",
            "scope": "./",
            "display": "standalone",
            "background_color": PAPER,
            "theme_color": PAPER,
            "icons": [*icons, icons[-1] | {"purpose": "maskable"}],
        }
    )


def service_worker(
    html: Mapping[str, bytes],
    assets: Assets,
    python: Mapping[str, Any],
    attached: Mapping[str, bytes],
    templates: Templates,
) -> dict[str, bytes]:
    """The worker, and all pages in one file: one request, and all of them from the same build.

    It holds address, page, address, page and so on, each ended by a zero byte.
    The file is not called .gz, because some servers would then have the browser unpack it.
    """
    parts = (part for address, text in html.items() for part in (address.encode(), text))
    buffer = io.BytesIO()
    with gzip.GzipFile(fileobj=buffer, mode="wb", compresslevel=PACKING_EFFORT, mtime=0) as file:
        file.writelines(part.replace(b"\0", b"") + b"\0" for part in parts)
    packed = buffer.getvalue()
    address = named_by_content("pages.bin", packed)
    parts_of_engine = (file for files in python["parts"].values() for file in files)
    small = sorted(set(assets.files) - {*python["files"], *parts_of_engine})
    build = {
        "version": digest(packed, *map(str.encode, small), *attached.values()),
        "pages": address,
        "assets": small,
        "others": [MANIFEST, *(quote(n) for n in attached if n.lower().endswith(PICTURES))],
        "python": python["files"],
        "parts": python["parts"],
        "snapshot": python["key"],
    }
    # The script is plain JavaScript, but a theme's own may be a template that prints `build`.
    script = b"self.BUILD = %s;\n%s" % (compact(build), templates.render(WORKER, build=build))
    return {address: packed, WORKER: script}
