"""Zip files that are the same on every day and every system."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Mapping

_UNIX, _PLAIN_FILE = 3, 0o100644


def zipped(files: Mapping[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system, entry.external_attr = _UNIX, _PLAIN_FILE << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
