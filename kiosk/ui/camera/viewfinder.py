"""Shows the patron what the camera sees: mirrored, small and grey.

The pictures go through an image provider, since `VideoOutput` needs a GPU.
"""

from PIL import Image, ImageOps
from PySide6.QtCore import Property, QObject, QRectF, QSize, Qt, Signal, Slot
from PySide6.QtGui import QBrush, QImage, QPainter
from PySide6.QtQuick import QQuickImageProvider

_WIDTH = 480
_CORNER_SHARE = 0.04


class Viewfinder(QObject):
    """The model behind `Viewfinder.qml`. It holds the newest picture, and no other."""

    changed = Signal()
    taken = Signal()
    """A barcode has been taken."""
    _arrived = Signal()
    _took = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.picture: Image.Image | None = None
        self._number = 0
        self._arrived.connect(self._announce, Qt.ConnectionType.QueuedConnection)
        self._took.connect(self.taken, Qt.ConnectionType.QueuedConnection)

    def show(self, picture: Image.Image | None) -> None:
        """Takes a picture from the scanner's thread."""
        if picture is not None:
            picture = ImageOps.mirror(picture.reduce(max(1, round(picture.width / _WIDTH))))
        self.picture = picture
        self._arrived.emit()

    def note_taken(self) -> None:
        """Any thread may call it."""
        self._took.emit()

    @Slot()
    def _announce(self) -> None:
        self._number += 1
        self.changed.emit()

    def _get_source(self) -> str:
        return f"image://camera/{self._number}" if self.picture else ""

    def _get_shape(self) -> float:
        picture = self.picture
        return picture.width / picture.height if picture else 16 / 9

    source = Property(str, _get_source, notify=changed)
    shape = Property(float, _get_shape, notify=changed)


class ViewfinderImages(QQuickImageProvider):
    """Serves `image://camera/NUMBER`, with round corners. Rounding in QML would need a GPU."""

    def __init__(self, viewfinder: Viewfinder) -> None:
        super().__init__(QQuickImageProvider.ImageType.Image)
        self._viewfinder = viewfinder

    def requestImage(self, _address: str, _size: QSize, _wanted: QSize, /) -> QImage:
        picture = self._viewfinder.picture or Image.new("L", (1, 1))
        (width, height), dots = picture.size, picture.tobytes()
        grey = QImage(dots, width, height, width, QImage.Format.Format_Grayscale8)
        image = QImage(width, height, QImage.Format.Format_ARGB32_Premultiplied)
        image.fill(Qt.GlobalColor.transparent)
        with QPainter(image) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QBrush(grey.convertToFormat(QImage.Format.Format_RGB32)))
            radius = _CORNER_SHARE * width
            painter.drawRoundedRect(QRectF(image.rect()), radius, radius)
        return image
