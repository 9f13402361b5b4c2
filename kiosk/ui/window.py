"""Loads a QML scene into a window."""

import time
from pathlib import Path

import shiboken6
from PySide6.QtCore import QCoreApplication, QObject, QSize, Qt, QTimer
from PySide6.QtGui import QImage, QPainter
from PySide6.QtQml import QQmlApplicationEngine
from PySide6.QtQuick import QQuickImageProvider, QQuickWindow
from PySide6.QtSvg import QSvgRenderer

from assets import ASSETS

QML_FOLDER = Path(__file__).parent / "qml"
KIOSK_WINDOW = QML_FOLDER / "Lendstand" / "KioskWindow.qml"
TAGGING_WINDOW = QML_FOLDER / "Lendstand" / "TaggingWindow.qml"
# A pause, so that a window manager which will not have it is not fought without rest.
_BACK_TO_FULL_SCREEN_MILLISECONDS = 200
# A screen that is switched off may never ask for a frame.
_FRAME_PATIENCE_MILLISECONDS = 500


class KioskWindow:
    """A QML engine and its one window, which is `qt`."""

    def __init__(self, scene: Path, **properties: QObject) -> None:
        self._properties = properties  # QML holds them without keeping them alive.
        self._engine = QQmlApplicationEngine()
        self._engine.addImportPath(QML_FOLDER)
        self._engine.addImageProvider("icons", _TintedIcons())
        self._engine.setInitialProperties(properties)
        self._engine.load(scene)
        window = next(iter(self._engine.rootObjects()), None)
        if not isinstance(window, QQuickWindow):
            raise RuntimeError(f"{scene.name} did not load: Qt has said why")
        self.qt = window

    def show_full_screen(self) -> None:
        """Fills the screen, and does so again if a window manager shrinks or hides the window."""
        again = QTimer(self.qt, singleShot=True, interval=_BACK_TO_FULL_SCREEN_MILLISECONDS)
        again.timeout.connect(self._fill_screen)
        self._fill_screen()
        self.qt.visibilityChanged.connect(lambda _visibility: again.start())

    def _fill_screen(self) -> None:
        if self.qt.visibility() is QQuickWindow.Visibility.FullScreen:
            return
        # With no window manager, nothing else would size the window or give it the keyboard.
        self.qt.setGeometry(self.qt.screen().geometry())
        self.qt.showFullScreen()
        self.qt.requestActivate()

    def show_sized(self, width: int, height: int) -> None:
        self.qt.resize(width, height)
        self.qt.show()
        self.qt.requestActivate()

    def wait_until_drawn(self) -> None:
        """Runs Qt until the next frame, if the window is shown."""
        if not self.qt.isVisible():
            return
        patience = QTimer(singleShot=True)
        self.qt.frameSwapped.connect(patience.stop)
        patience.start(_FRAME_PATIENCE_MILLISECONDS)
        self.qt.update()
        while patience.isActive():
            time.sleep(0.001)
            QCoreApplication.processEvents()

    def add_images(self, name: str, provider: QQuickImageProvider) -> None:
        self._engine.addImageProvider(name, provider)

    def retranslate(self) -> None:
        self._engine.retranslate()

    def close(self) -> None:
        # The scene must go before the objects that its bindings read.
        shiboken6.delete(self._engine)


class _TintedIcons(QQuickImageProvider):
    """Serves `image://icons/NAME/RRGGBB`. Tinting in QML would need a GPU."""

    def __init__(self) -> None:
        super().__init__(QQuickImageProvider.ImageType.Image)
        # An icon is asked for by its name alone, whichever folder it is in.
        self._files = {file.stem: file for file in (ASSETS / "icons").glob("*/*.svg")}

    def requestImage(self, address: str, _size: QSize, wanted: QSize, /) -> QImage:
        name, colour = address.split("/")
        drawing = self._files[name].read_text(encoding="utf-8")
        image = QImage(wanted.expandedTo(QSize(1, 1)), QImage.Format.Format_ARGB32_Premultiplied)
        image.fill(Qt.GlobalColor.transparent)
        with QPainter(image) as painter:
            QSvgRenderer(drawing.replace("currentColor", f"#{colour}").encode()).render(painter)
        return image
