"""The baseline for starting: an empty Qt Quick window, which prints the time of each frame."""

import time

from PySide6.QtGui import QGuiApplication
from PySide6.QtQml import QQmlApplicationEngine
from PySide6.QtQuick import QQuickWindow

if __name__ == "__main__":
    application = QGuiApplication([])
    engine = QQmlApplicationEngine()
    engine.loadData(b"import QtQuick; Window {}")
    window: QQuickWindow = engine.rootObjects()[0]
    window.frameSwapped.connect(lambda: print(time.monotonic(), "empty", 0, flush=True))
    window.setGeometry(window.screen().geometry())
    window.showFullScreen()
    application.exec()
