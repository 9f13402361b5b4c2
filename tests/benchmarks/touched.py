"""As `watched`, and Return is touched at the very moment of the first frame."""

from tests.benchmarks import watched  # First, so that it loads Qt as the command does.

# isort: split
from PySide6.QtCore import QCoreApplication, QEvent, Qt
from PySide6.QtGui import QMouseEvent


def return_tile(item):
    if item.property("icon") == "return":
        return item
    return next(filter(None, map(return_tile, item.childItems())), None)


def touch_return(window):
    tile, left = return_tile(window.contentItem()), Qt.MouseButton.LeftButton
    spot = tile.mapToScene(tile.boundingRect().center())
    for kind, held in (
        (QEvent.Type.MouseButtonPress, left),
        (QEvent.Type.MouseButtonRelease, Qt.MouseButton.NoButton),
    ):
        touch = QMouseEvent(kind, spot, spot, left, held, Qt.KeyboardModifier.NoModifier)
        QCoreApplication.postEvent(window, touch)


def watch_and_touch(touchscreen):
    watched.watch(touchscreen)
    window, once = touchscreen.window.qt, Qt.ConnectionType.SingleShotConnection
    window.frameSwapped.connect(lambda: touch_return(window), once)


if __name__ == "__main__":
    watched.run(watch_and_touch)
