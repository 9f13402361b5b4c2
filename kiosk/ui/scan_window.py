"""A small window that takes one test scan, exactly as the kiosk would."""

from dataclasses import dataclass

from PySide6.QtCore import QEventLoop, QRect, Qt, QTimer
from PySide6.QtGui import QFont, QPainter, QPaintEvent, QRasterWindow

from drivers.scanner.keystrokes import Keystroke
from kiosk.config.scanner import Scanner
from kiosk.ui.application import start_qt
from kiosk.ui.keys import Keys, Wedge

TITLE = "Lendstand test scan"
_WAIT_MILLISECONDS = 60_000


@dataclass(frozen=True)
class TakenScan:
    """One scan: its text, its keystrokes, and whether Enter or Tab ended it."""

    text: str
    keys: tuple[Keystroke, ...]
    has_suffix: bool


class _Prompt(QRasterWindow):
    def paintEvent(self, _event: QPaintEvent, /) -> None:
        area, font = QRect(0, 0, self.width(), self.height()), QFont("Noto Sans")
        font.setPixelSize(32)
        with QPainter(self) as painter:
            painter.fillRect(area, Qt.GlobalColor.white)
            painter.setFont(font)
            words = "Scan the test label now.\nTo give up, press Escape."
            painter.drawText(area, Qt.AlignmentFlag.AlignCenter, words)


def take_scan(scanner: Scanner) -> TakenScan | None:
    """Waits for one scan. Returns None if the window is closed, or none comes within a minute."""
    start_qt()
    window, loop = _Prompt(), QEventLoop()
    texts: list[str] = []
    details: list[tuple[tuple[Keystroke, ...], bool]] = []
    keys = Keys(window, Wedge.of(scanner, texts.append), lambda: False)
    keys.scanned.connect(lambda *detail: details.append(detail))
    keys.scanned.connect(loop.quit)
    keys.pressed.connect(lambda key: loop.quit() if key == "escape" else None)
    window.setTitle(TITLE)
    window.resize(640, 240)
    window.show()
    window.requestActivate()
    window.visibleChanged.connect(loop.quit)
    QTimer.singleShot(_WAIT_MILLISECONDS, loop, loop.quit)
    loop.exec()
    window.destroy()
    return TakenScan(texts[0], *details[0]) if texts else None
