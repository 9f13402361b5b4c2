"""What a printer cannot set from its own fonts: text in other scripts, and a logo."""

import math
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce
from operator import or_
from pathlib import Path

from PySide6.QtCore import QPointF, QSize, Qt
from PySide6.QtGui import QFont, QImage, QImageReader, QPainter, QTextLayout, QTextLine, QTextOption

from drivers.printer import Bitmap, Line
from kiosk.config import SettingsError, limits
from kiosk.config.loading import reading
from kiosk.config.pictures import check_size
from kiosk.wording.phrasebook import SPOKEN, english

_EM = 24  # The height of a printer's own letters, in dots.
_ABOVE_BASELINE, _BELOW_BASELINE = 23, 7  # Together, a printer's own line spacing.
_CLEARANCE = 2
_LOGO_HEIGHT = 240
_LOGO_GAP = (b"",) * 12
_LOGO_FORMATS = (b"png", b"jpeg", b"gif", b"bmp")


@dataclass(frozen=True)
class QtTypesetter:
    """Draws a line of text as bitmaps. It needs a `QGuiApplication`, but not its thread."""

    dots: int
    columns: int

    def __call__(self, line: Line) -> list[Bitmap]:
        scale = 2 if line.large else 1
        text = line.text.strip(" ")
        spaces = len(line.text) - len(line.text.lstrip(" "))
        indent = min(spaces * scale * self.dots // self.columns, self.dots // 2)
        room = self.dots - indent - 2 * _CLEARANCE
        backwards = _reads_right_to_left(text)
        layout = _layout_of(text, _EM * scale, bold=line.bold, backwards=backwards)
        bitmaps = []
        for part in _broken(layout, room):
            rows, width = _ink_of(part, scale, room)
            spare = room - width
            if line.centered:
                left = spare // 2 + (0 if backwards else indent)
            else:
                left = spare if backwards else indent
            bitmaps.append(_placed(rows, width, _CLEARANCE + left, self.dots))
        return bitmaps


def load_logo(path: Path, dots: int) -> Bitmap:
    """Reads a logo as a centred bitmap, shrunk to fit and never enlarged.

    Raises `SettingsError`. Needs no `QGuiApplication`.
    """
    with reading(path):
        check_size(path, limits.LOGO_PIXELS)
    reader = QImageReader(str(path))
    reader.setDecideFormatFromContent(True)
    reader.setAutoTransform(True)
    if reader.format().data() not in _LOGO_FORMATS or (image := reader.read()).isNull():
        raise SettingsError(path, "is not a whole PNG, JPEG, GIF or BMP image. Check receipts.logo")
    image.setDevicePixelRatio(1)  # Qt would halve one whose name ends in @2x.
    if image.width() > dots or image.height() > _LOGO_HEIGHT:
        size = image.size().scaled(dots, _LOGO_HEIGHT, Qt.AspectRatioMode.KeepAspectRatio)
        image = _resized(image, size.expandedTo(QSize(1, 1)))
    sheet = _blank(image.width(), image.height())
    with QPainter(sheet) as painter:
        painter.drawImage(0, 0, image)
    rows = _rows_of(sheet, Qt.ImageConversionFlag.DiffuseDither)
    if not any(rows):
        raise SettingsError(path, "is too pale to print. Give receipts.logo a darker image")
    centred = _placed(rows, sheet.width(), (dots - sheet.width()) // 2, dots)
    return Bitmap(centred.rows + _LOGO_GAP)


def _reads_right_to_left(text: str) -> bool:
    kinds = map(unicodedata.bidirectional, text)
    return next((kind for kind in kinds if kind in ("L", "R", "AL")), "L") != "L"


def _layout_of(text: str, size: int, *, bold: bool, backwards: bool) -> QTextLayout:
    font = QFont((SPOKEN.get() or english()).font_family)
    font.setPixelSize(size)
    font.setBold(bold)
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    option = QTextOption(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignAbsolute)
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    option.setTextDirection(
        Qt.LayoutDirection.RightToLeft if backwards else Qt.LayoutDirection.LeftToRight
    )
    layout = QTextLayout(text, font)
    layout.setTextOption(option)
    return layout


def _broken(layout: QTextLayout, room: int) -> Iterator[QTextLine]:
    layout.beginLayout()
    while (part := layout.createLine()).isValid():
        part.setLineWidth(room)
    layout.endLayout()
    return map(layout.lineAt, range(layout.lineCount()))


def _ink_of(part: QTextLine, scale: int, room: int) -> tuple[list[int], int]:
    """Draws one line, and returns its rows of dots and their width.

    Both are measured from the dots, since marks stray outside a font's box.
    """
    margin = 2 * _EM * scale
    sheet = _blank(
        math.ceil(part.naturalTextWidth()) + 2 * margin, math.ceil(part.height()) + 2 * margin
    )
    with QPainter(sheet) as painter:
        painter.setPen(Qt.GlobalColor.black)
        part.draw(painter, QPointF(margin, margin))
    rows, width = _trimmed(sheet)
    while width > room:  # An overhang, or one sign that is wider than the paper.
        sheet = _resized(sheet, QSize(sheet.width() * room // width, sheet.height()))
        rows, width = _trimmed(sheet)
    baseline = margin + round(part.ascent())
    inked = [y for y, row in enumerate(rows) if row] or [baseline]
    top = min(baseline - _ABOVE_BASELINE * scale, inked[0] - _CLEARANCE)
    bottom = max(baseline + _BELOW_BASELINE * scale, inked[-1] + 1 + _CLEARANCE)
    return rows[max(0, top) : bottom], width


def _trimmed(sheet: QImage) -> tuple[list[int], int]:
    """An image's rows and their width, without the white on either side."""
    rows = _rows_of(sheet, Qt.ImageConversionFlag.ThresholdDither)
    ink = reduce(or_, rows)
    white_on_the_right = max(0, (ink & -ink).bit_length() - 1)
    return [row >> white_on_the_right for row in rows], ink.bit_length() - white_on_the_right


def _rows_of(sheet: QImage, dither: Qt.ImageConversionFlag) -> list[int]:
    """Each row as a number, whose lowest bit is its last dot. Qt makes black 1."""
    mono = sheet.convertToFormat(QImage.Format.Format_Mono, dither)
    data, step = bytes(mono.constBits()), mono.bytesPerLine()
    padding = step * 8 - mono.width()
    return [int.from_bytes(data[at : at + step]) >> padding for at in range(0, len(data), step)]


def _placed(rows: list[int], width: int, left: int, dots: int) -> Bitmap:
    length = math.ceil(dots / 8)
    return Bitmap(tuple((row << (length * 8 - left - width)).to_bytes(length) for row in rows))


def _blank(width: int, height: int) -> QImage:
    sheet = QImage(width, height, QImage.Format.Format_RGB32)
    sheet.fill(Qt.GlobalColor.white)
    return sheet


def _resized(image: QImage, size: QSize) -> QImage:
    return image.scaled(size, mode=Qt.TransformationMode.SmoothTransformation)
