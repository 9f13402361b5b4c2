"""Decodes a picture as the kiosk will, and draws a small PNG of it for the console to show.

No uploaded file is ever sent to a browser, so none can run a script there. This runs in `child`.
"""

from dataclasses import dataclass
from enum import StrEnum, auto
from io import BytesIO
from pathlib import Path

from PIL import Image
from PySide6.QtCore import QBuffer, QSize, Qt
from PySide6.QtGui import QGuiApplication, QImage, QImageReader

from kiosk.config import SettingsError, limits
from kiosk.config.limits import PixelLimit
from kiosk.config.pictures import check_size
from kiosk.console.look.svg import is_plain_drawing
from kiosk.receipts.images import load_logo

_SUFFIXES = {b"png": ".png", b"jpeg": ".jpg", b"gif": ".gif", b"bmp": ".bmp"}
_SMALL = QSize(480, 270)


class Refusal(StrEnum):
    NOT_A_PICTURE = auto()
    DAMAGED = auto()
    NOT_PLAIN = auto()
    TOO_LARGE = auto()
    NOT_FOR_PAPER = auto()
    TOO_PALE = auto()


@dataclass(frozen=True)
class Decoded:
    suffix: str = ""
    small_png: bytes = b""
    refusal: Refusal | None = None
    detail: str = ""


def decode(path: Path, pixels: PixelLimit, printers_dots: int | None) -> Decoded:
    """With `printers_dots` it is for paper, and is drawn as the printer would print it."""
    try:
        check_size(path, pixels)
        suffix = _SUFFIXES.get(bytes(_reader(path).format().data()))
        if suffix is None:
            return _drawing(path, is_for_paper=printers_dots is not None)
        with Image.open(path) as image:
            image.load()  # Qt would fill in the missing half of a JPEG with grey.
        if printers_dots is not None:
            return _on_paper(path, suffix, printers_dots)
        return _on_screen(path, suffix)
    except limits.TooLarge as error:
        return Decoded(refusal=Refusal.TOO_LARGE, detail=str(error))
    except (OSError, ValueError, SyntaxError):
        return Decoded(refusal=Refusal.DAMAGED)


def _drawing(path: Path, *, is_for_paper: bool) -> Decoded:
    with path.open("rb") as file:
        if b"<svg" not in file.read(2048):
            return Decoded(refusal=Refusal.NOT_A_PICTURE)
    if is_for_paper:
        return Decoded(refusal=Refusal.NOT_FOR_PAPER)
    if not is_plain_drawing(limits.DRAWING.read(path)):
        return Decoded(refusal=Refusal.NOT_PLAIN)
    _application = QGuiApplication.instance() or QGuiApplication([])  # For the drawing's text.
    return _on_screen(path, ".svg")


def _on_screen(path: Path, suffix: str) -> Decoded:
    reader = QImageReader(str(path), b"svg") if suffix == ".svg" else _reader(path)
    size = reader.size()
    if suffix == ".svg" or size.boundedTo(_SMALL) != size:
        fitted = size.scaled(_SMALL, Qt.AspectRatioMode.KeepAspectRatio)
        reader.setScaledSize(fitted.expandedTo(QSize(1, 1)))
    image = reader.read()
    return Decoded(refusal=Refusal.DAMAGED) if image.isNull() else Decoded(suffix, _png_of(image))


def _on_paper(path: Path, suffix: str, dots: int) -> Decoded:
    if _reader(path).read().isNull():
        return Decoded(refusal=Refusal.DAMAGED)
    try:
        rows = load_logo(path, dots).rows
    except SettingsError:  # Its other reasons have been ruled out.
        return Decoded(refusal=Refusal.TOO_PALE)
    packed, png = b"".join(row.ljust(dots // 8, b"\0") for row in rows), BytesIO()
    Image.frombytes("1", (dots, len(rows)), packed, "raw", "1;I").save(png, "PNG")
    return Decoded(suffix, png.getvalue())


def _reader(path: Path) -> QImageReader:
    reader = QImageReader(str(path))
    reader.setDecideFormatFromContent(True)
    return reader


def _png_of(image: QImage) -> bytes:
    buffer = QBuffer()
    image.save(buffer, "PNG")  # type: ignore[call-overload]
    return bytes(buffer.data().data())
