"""Works the screen as a patron does: it reads the accessibility tree, and touches what it finds."""

import time
from collections.abc import Callable, Iterator
from functools import cache
from typing import TypeVar, cast

from PySide6.QtCore import QCoreApplication, QMetaObject, QObject, QPoint
from PySide6.QtGui import QAccessible, QAccessibleInterface, QPointingDevice
from PySide6.QtQml import qmlEngine
from PySide6.QtQuick import QQuickWindow
from PySide6.QtTest import QTest

_Found = TypeVar("_Found")
_PATIENCE_SECONDS = 15


class NotOnScreen(AssertionError):
    """What the robot waited for did not appear in time."""


class Robot:
    """Reads and touches one window, for the tour and for tests."""

    def __init__(self, window: QQuickWindow) -> None:
        self.window = window
        self.wait_until(window.isExposed, "the window")

    def texts(self) -> list[str]:
        return [text for node in self.nodes() if (text := node.text(QAccessible.Text.Name))]

    def sees(self, text: str) -> bool:
        return any(text in shown for shown in self.texts())

    def nodes(self) -> Iterator[QAccessibleInterface]:
        return _descendants(QAccessible.queryAccessibleInterface(self.window))

    def wait_for(self, *texts: str) -> None:
        self.wait_until(lambda: all(map(self.sees, texts)), f"the text {texts}")

    def wait_until(self, condition: Callable[[], _Found | None], what: str = "that") -> _Found:
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while not (found := condition()):
            if time.monotonic() > deadline:
                raise NotOnScreen(f"waited in vain for {what}; the screen has {self.texts()}")
            self.pause(0.005)
        return found

    def pause(self, seconds: float) -> None:
        deadline = time.monotonic() + seconds
        while time.monotonic() < deadline:
            time.sleep(0.002)  # Unlike Qt's own wait, this lets Python's other threads run.
            QCoreApplication.processEvents()

    def touch(self, name: str, about: str | None = None) -> None:
        """Touches the button with this name, and with `about` as its description if given."""
        self.touch_at(self.wait_until(lambda: self.place_of(name, about), f"button {name!r}"))

    def touch_each(self, *names: str) -> None:
        for name in names:
            self.touch(name)

    def touch_at(self, *path: QPoint, hastily: bool = False) -> None:
        """Presses at the first point, slides along the rest and lifts.

        Unless it does so `hastily`, it is taken to have looked at the screen for a while first.
        """
        if not hastily:
            self.settle()
        finger = QTest.touchEvent(self.window, _touchscreen(), False)
        # An event handled before the lift could move the button from under the finger.
        finger.press(0, path[0], self.window).commit(processEvents=False)
        for point in path[1:]:
            self.pause(0.01)
            finger.move(0, point, self.window).commit()
        finger.release(0, path[-1], self.window).commit()

    def settle(self) -> None:
        """Skips the wait in which a control that has just appeared or moved ignores touches."""
        if engine := qmlEngine(self.window):
            touches = cast(QObject, engine.singletonInstance("Lendstand", "StrayTouchFilter"))
            QMetaObject.invokeMethod(touches, "settle")

    def enter(self, keys: str) -> None:
        for key in keys:
            self.touch(key)

    def answer(self, keys: str) -> None:
        self.enter(keys)
        self.touch("OK")

    def place_of(self, name: str, about: str | None = None) -> QPoint | None:
        self.window.grabWindow()  # Qt lays a screen out only when it draws.
        for node in self.nodes():
            is_it = is_control(node) and node.text(QAccessible.Text.Name) == name
            if is_it and about in (None, node.text(QAccessible.Text.Description)):
                return self.window.mapFromGlobal(node.rect().center())
        return None


def is_control(node: QAccessibleInterface) -> bool:
    roles = QAccessible.Role
    return node.role() in (roles.Button, roles.CheckBox, roles.RadioButton, roles.PageTab)


def _descendants(node: QAccessibleInterface) -> Iterator[QAccessibleInterface]:
    for position in range(node.childCount()):
        child = node.child(position)
        yield child
        yield from _descendants(child)


@cache
def _touchscreen() -> QPointingDevice:
    return QTest.createTouchDevice()
