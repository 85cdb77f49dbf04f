"""Picture files -> the grey pictures that the recogniser reads, and its weights."""

from __future__ import annotations

import warnings
from pathlib import Path

from PIL import Image, ImageOps, UnidentifiedImageError

from ..engine.errors import KadaruError
from ..engine.picture.grey import MAX_PIXELS, Picture, check_size
from ..resources import PACKAGE

WEIGHTS = PACKAGE / "engine" / "picture" / "weights.bin"
# Pillow knows many more, and hands some of them to other programs.
_FORMATS = ("PNG", "JPEG", "TIFF", "WEBP", "GIF", "BMP", "AVIF", "JPEG2000", "PPM")
_ADVICE = {
    ".pdf": "save the page as a picture first",
    ".svg": "save it as PNG first",
    ".heic": "save it as JPEG first",
    ".heif": "save it as JPEG first",
}


def weights() -> bytes:
    return WEIGHTS.read_bytes()


def read_picture(path: str | Path) -> Picture:
    """The picture as a viewer shows it: turned as its camera says, and on a white ground."""
    path = Path(path)
    try:
        Image.init()
        formats = [name for name in _FORMATS if name in Image.OPEN]
        # Pillow warns of large pictures and of faulty camera data, which do no harm here.
        with warnings.catch_warnings(action="ignore"), path.open("rb") as file:
            image = Image.open(file, formats=formats)
            check_size(*image.size)
            ImageOps.exif_transpose(image, in_place=True)
            grey = _grey(image)
            return Picture(grey.width, grey.height, grey.tobytes())
    except KadaruError as error:
        reason = str(error)
    except Image.DecompressionBombError:
        reason = f"a picture may have at most {MAX_PIXELS // 1_000_000} megapixels"
    except UnidentifiedImageError:
        advice = _ADVICE.get(path.suffix.lower(), "expected PNG, JPEG, TIFF, WebP, GIF or BMP")
        reason = f"not a picture that can be read: {advice}"
    except FileNotFoundError:
        reason = "no such file"
    except (OSError, ValueError, SyntaxError, EOFError) as error:
        said = getattr(error, "strerror", None)
        reason = said.lower() if said else f"the picture is damaged or cut short ({error})"
    raise KadaruError(f"{path}: {reason}")


def _grey(image: Image.Image) -> Image.Image:
    if image.mode == "F" or image.mode.startswith("I"):
        # Such files seldom say how many of their bits are used, so the lightest pixel is white.
        deep = image.convert("F")
        lightest = deep.getextrema()[1]
        assert isinstance(lightest, float)
        return deep.point(lambda value: value * (255 / (lightest or 1))).convert("L")
    if image.mode == "LAB":
        return image.getchannel("L")
    if image.has_transparency_data:
        clear = image.convert("RGBA")
        grey = Image.new("L", image.size, "white")
        grey.paste(clear.convert("L"), mask=clear.getchannel("A"))
        return grey
    return image.convert("L")
