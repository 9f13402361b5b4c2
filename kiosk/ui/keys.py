"""Tells a person at a keypad from a scanner that types, by how fast the keys come."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QWindow

from drivers.scanner.barcodes import LONGEST_BARCODE

_NAMES = {
    Qt.Key.Key_Up: "up",
    Qt.Key.Key_Down: "down",
    Qt.Key.Key_Left: "left",
    Qt.Key.Key_Right: "right",
    Qt.Key.Key_Tab: "next",
    Qt.Key.Key_Backtab: "previous",
    Qt.Key.Key_Return: "enter",
    Qt.Key.Key_Enter: "enter",
    Qt.Key.Key_Escape: "escape",
    Qt.Key.Key_Backspace: "erase",
    Qt.Key.Key_F1: "speak",
}
# What the number keys send while Num Lock is off, as it is when a machine starts.
_DIGITS = {
    getattr(Qt.Key, f"Key_{name}"): str(digit)
    for digit, name in enumerate(
        ("Insert", "End", "Down", "PageDown", "Left", "Clear", "Right", "Home", "Up", "PageUp")
    )
}
# A scanner that types one character twice looks like a repeat too, but it takes no time.
_HELD_DOWN_MILLISECONDS = 200
_SUFFIXES = ("\r", "\n", "\t")
# Where no typing is under way, a key can wait this long, and a scanner may stumble.
_PATIENT_SECONDS = 0.25
# After a busy moment, a timer can come due ahead of the keys that arrived in time.
_SECOND_LOOK_MILLISECONDS = 15
_SHORTEST_UNENDED_SCAN = 2


@dataclass(frozen=True)
class Wedge:
    on_scan: Callable[[str], None]
    gap_seconds: float
    idle_seconds: float | None


class Keys(QObject):
    """The window sees each key before any control does, so the focus never matters to a scan."""

    pressed = Signal(str)
    """A name, or one character."""

    def __init__(self, window: QWindow, wedge: Wedge | None, is_typing: Callable[[], bool]) -> None:
        super().__init__(window)
        self._wedge = wedge
        self._is_typing = is_typing
        self._held = ""
        self._last_at = -1.0
        self._struck_at = 0
        self._released = 0, 0
        self._just_scanned = False
        self._pause = QTimer(self, singleShot=True)
        self._second_look = QTimer(self, singleShot=True, interval=_SECOND_LOOK_MILLISECONDS)
        self._pause.timeout.connect(self._second_look.start)
        self._second_look.timeout.connect(self._after_a_pause)
        window.installEventFilter(self)

    def eventFilter(self, _watched: QObject, event: QEvent, /) -> bool:
        if not isinstance(event, QKeyEvent):
            return False
        if event.type() == QEvent.Type.KeyRelease:
            self._released = event.key(), event.timestamp()
        if event.type() != QEvent.Type.KeyPress:
            return False
        text, name = event.text(), _NAMES.get(Qt.Key(event.key()))
        if event.modifiers() & Qt.KeyboardModifier.KeypadModifier and event.key() in _DIGITS:
            text, name = _DIGITS[event.key()], None
        if self._is_held_down(event):
            return True  # A hand that is slow to let go presses once.
        if self._wedge is not None and (text or name):
            # By the key's own time: a busy moment here must not look like a pause in the scan.
            self._sort(self._wedge, text, name, event.timestamp() / 1000)
        elif name or (text and text.isprintable()):
            self.pressed.emit(name or text)
        return True

    def _is_held_down(self, event: QKeyEvent) -> bool:
        # X repeats a key by releasing and pressing it in one instant, which Qt often misses.
        repeats = event.isAutoRepeat() or self._released == (event.key(), event.timestamp())
        if repeats and event.timestamp() - self._struck_at > _HELD_DOWN_MILLISECONDS:
            return True
        self._struck_at = event.timestamp()
        return False

    def _sort(self, wedge: Wedge, text: str, name: str | None, now: float) -> None:
        gap = self._gap(wedge)
        if now - self._last_at > gap:
            self._after_a_pause()
        self._last_at = now
        self._second_look.stop()
        self._pause.start(round(gap * 1000))
        self._just_scanned &= text in _SUFFIXES
        if text in _SUFFIXES and len(self._held) > 1:
            scan, self._held, self._just_scanned = self._held, "", True
            wedge.on_scan(scan)
        elif text in _SUFFIXES and self._just_scanned and not self._held:
            return  # The second half of CR LF.
        elif name is not None:
            self._release()
            self.pressed.emit(name)
        else:
            self._held = (self._held + text)[: 2 * LONGEST_BARCODE]

    def _gap(self, wedge: Wedge) -> float:
        if wedge.idle_seconds:
            return wedge.idle_seconds
        return wedge.gap_seconds if self._is_typing() else max(wedge.gap_seconds, _PATIENT_SECONDS)

    def _after_a_pause(self) -> None:
        self._just_scanned = False
        if self._wedge and self._wedge.idle_seconds and len(self._held) >= _SHORTEST_UNENDED_SCAN:
            scan, self._held = self._held, ""
            self._wedge.on_scan(scan)
        self._release()

    def _release(self) -> None:
        held, self._held = self._held, ""
        for character in filter(str.isprintable, held):
            self.pressed.emit(character)
