"""A window that prints what `Keys` makes of an X server's key events, one line for each.

F2 starts afresh where a person is expected to type, and F3 where none is.
"""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtQuick import QQuickWindow

from kiosk.config.scanner import Scanner
from kiosk.ui.keys import Keys, Wedge


def say(line):
    print(line, flush=True)


class Controls(QObject):
    typing = False
    keys = None

    def start_afresh(self, window):
        if self.keys:
            window.removeEventFilter(self.keys)
        # The gap is wide, since a busy machine can hold xdotool up in the middle of a scan.
        wedge = Wedge.of(Scanner(key_gap_ms=400), lambda scan: say(f"scan {scan}"))
        self.keys = Keys(window, wedge, lambda: self.typing)
        self.keys.pressed.connect(lambda key: say(f"key {key}"))
        window.installEventFilter(self)

    def eventFilter(self, window, event):  # noqa: N802
        if event.type() == QEvent.Type.FocusIn:
            say("ready")
        if event.type() == QEvent.Type.KeyPress and event.key() in (Qt.Key.Key_F2, Qt.Key.Key_F3):
            self.typing = event.key() == Qt.Key.Key_F2
            self.start_afresh(window)
            say("afresh")
            return True
        return False


if __name__ == "__main__":
    application = QGuiApplication([])
    QQuickWindow.setSceneGraphBackend("software")
    window, controls = QQuickWindow(), Controls()
    controls.start_afresh(window)
    window.show()
    window.requestActivate()
    application.exec()
