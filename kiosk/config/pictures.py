"""Measures a picture from its header, so that a huge one is refused before it is unpacked."""

import re
import struct
import warnings
from base64 import b64decode
from contextlib import suppress
from importlib import import_module
from io import BytesIO
from pathlib import Path
from typing import IO, Annotated

from pydantic import AfterValidator

from kiosk.config import fields, limits
from kiosk.config.limits import PixelLimit

_FORMATS = {b"\x89PNG": "Png", b"\xff\xd8\xff": "Jpeg", b"GIF8": "Gif", b"BM": "Bmp"}
_EMBEDDED = re.compile(rb"base64,((?:[\w+/=\s]++|&#\w+;)++)")


def check_size(path: Path, pixels: PixelLimit) -> None:
    """Raises `OSError`, or `TooLarge`. Whether the picture is whole is left to its decoder."""
    with path.open("rb") as file:
        limits.PICTURE.check_file(file)
        start = file.read(2048)
        if _format_of(start):
            _check_pixels(file, pixels)
        elif b"<svg" in start:
            for embedded in _EMBEDDED.finditer(limits.DRAWING.read(path)):
                letters = re.sub(rb"&#\w+;|[\s=_]", b"", embedded[1])
                _check_pixels(BytesIO(b64decode(letters[: len(letters) // 4 * 4])), pixels)


def _format_of(start: bytes) -> str | None:
    return next((name for mark, name in _FORMATS.items() if start.startswith(mark)), None)


def _check_pixels(file: IO[bytes], pixels: PixelLimit) -> None:
    file.seek(0)
    if not (name := _format_of(file.read(8))):
        return
    from PIL import Image  # Only a library with pictures of its own pays for this.

    # Not Image.open, which keeps the size of a huge picture to itself.
    header_of = getattr(import_module(f"PIL.{name}ImagePlugin"), f"{name}ImageFile")
    file.seek(0)
    size = 0, 0
    with warnings.catch_warnings(action="ignore"), suppress(OSError, SyntaxError, struct.error):
        try:
            size = header_of(file).size
        except (Image.DecompressionBombError, ValueError) as error:
            if not str(error).startswith("Truncated"):
                raise pixels.exceeded("unpacks to far more than its size") from None
    pixels.check(*size)


def _within(pixels: PixelLimit) -> AfterValidator:
    def check(path: Path) -> Path:
        with fields.explaining(path):
            check_size(path, pixels)
        return path

    return AfterValidator(check)


def _shown_on_screen(path: Path) -> Path:
    with path.open("rb") as file:
        start = file.read(2048)
    if not (_format_of(start) or b"<svg" in start):
        raise ValueError(f"{path} is not a picture. Use PNG, JPEG, GIF, BMP or SVG")
    return path


Logo = Annotated[fields.Place, _within(limits.LOGO_PIXELS)]
ScreenLogo = Annotated[Logo, AfterValidator(_shown_on_screen)]
ScreenPicture = Annotated[
    fields.Place, _within(limits.PICTURE_PIXELS), AfterValidator(_shown_on_screen)
]
