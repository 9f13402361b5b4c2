"""Sorts the window's keys into a scanner's scans and a person's presses."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Self

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QWindow

from drivers.scanner.barcodes import LONGEST_BARCODE, BarcodeRules
from drivers.scanner.keystrokes import Keystroke, alt_code_character
from drivers.scanner.layouts import Layout, LayoutChooser, Reading, readings_of
from drivers.scanner.pace import PaceJudge, is_scan_without_suffix, pace_of
from kiosk.config.scanner import Scanner
from kiosk.ui.key_events import keystroke_of, number_pad_digit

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
# A scanner that types one character twice looks like a repeat too, but it takes no time.
_HELD_DOWN_MILLISECONDS = 200
_SUFFIXES = ("\r", "\n", "\t")
# Where no typing is under way, a key can wait this long, and a scanner may stumble.
_PATIENT_SECONDS = 0.25
# After a busy moment, a timer can come due ahead of the keys that arrived in time.
_SECOND_LOOK_MILLISECONDS = 15
_SHORTEST_SCAN = 2


@dataclass(frozen=True)
class Wedge:
    """The settings of a scanner that types like a keyboard, and where its scans go."""

    on_scan: Callable[[str], None]
    gap_seconds: float
    idle_seconds: float | None
    rules: BarcodeRules = field(default_factory=BarcodeRules)
    layout: Layout = "auto"
    on_doubt: Callable[[str, tuple[Reading, ...]], None] | None = None
    """Takes, in place of `on_scan`, a scan that makes as much sense in the other layout."""

    @classmethod
    def of(cls, scanner: Scanner, on_scan: Callable[[str], None]) -> Self:
        gap = scanner.key_gap_ms / 1000
        return cls(on_scan, gap, scanner.idle_seconds, scanner.barcode_rules(), scanner.layout)


class Keys(QObject):
    """Filters a window's key events, and hands each on as part of a scan or as a press.

    The window sees each key before any control does, so the focus never matters to a scan.
    """

    pressed = Signal(str)
    """A person pressed a key: its name, or one character."""
    scanned = Signal(object, bool)
    """The keystrokes of a scan, and whether a suffix ended it."""

    def __init__(self, window: QWindow, wedge: Wedge | None, is_typing: Callable[[], bool]) -> None:
        super().__init__(window)
        self._wedge = wedge
        self._is_typing = is_typing
        self._layouts = LayoutChooser(wedge.rules, wedge.layout) if wedge else None
        self._judge = PaceJudge()
        self._held: list[Keystroke] = []
        self._was_typing = False
        self._alt_code = ""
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
            if event.key() == Qt.Key.Key_Alt:
                self._end_alt_code(event.timestamp() / 1000)
        if event.type() != QEvent.Type.KeyPress:
            return False
        if not self._is_held_down(event):  # A hand that is slow to let go presses once.
            self._take(event)
        return True

    def _is_held_down(self, event: QKeyEvent) -> bool:
        # X repeats a key by releasing and pressing it in one instant, which Qt often misses.
        repeats = event.isAutoRepeat() or self._released == (event.key(), event.timestamp())
        if repeats and event.timestamp() - self._struck_at > _HELD_DOWN_MILLISECONDS:
            return True
        self._struck_at = event.timestamp()
        return False

    def _take(self, event: QKeyEvent) -> None:
        now, digit = event.timestamp() / 1000, number_pad_digit(event)
        if self._wedge and digit and event.modifiers() & Qt.KeyboardModifier.AltModifier:
            self._note_time(self._wedge, now)
            self._alt_code += digit
            return
        self._end_alt_code(now)
        key, name = keystroke_of(event), None if digit else _NAMES.get(Qt.Key(event.key()))
        if self._wedge and (key or name):
            self._sort(self._wedge, key or Keystroke(now, ""), name)
        elif name:
            self.pressed.emit(name)
        elif key:
            self._press([key])

    def _end_alt_code(self, now: float) -> None:
        digits, self._alt_code = self._alt_code, ""
        if digits and self._wedge:
            text = alt_code_character(digits)
            self._sort(self._wedge, Keystroke(now, text, text, by_alt_code=True), None)

    def _sort(self, wedge: Wedge, key: Keystroke, name: str | None) -> None:
        self._note_time(wedge, key.at)
        is_suffix = key.text in _SUFFIXES
        self._just_scanned &= is_suffix
        if is_suffix and self._just_scanned and not self._held:
            return  # The second half of CR LF.
        if is_suffix or name:
            self._just_scanned = self._end_keys(key.at if is_suffix else None) and is_suffix
            if name and not self._just_scanned:
                self.pressed.emit(name)
        elif len(self._held) < 2 * LONGEST_BARCODE:
            self._was_typing |= self._is_typing()
            self._held.append(key)
            self._pause.start(round(self._gap(wedge) * 1000))

    def _note_time(self, wedge: Wedge, now: float) -> None:
        if abs(now - self._last_at) > self._gap(wedge):
            self._after_a_pause()
        self._last_at = now
        self._second_look.stop()
        self._pause.start(round(self._gap(wedge) * 1000))

    def _gap(self, wedge: Wedge) -> float:
        if wedge.idle_seconds:
            return wedge.idle_seconds
        if self._is_typing() and not self._is_scanner_at_work():
            return wedge.gap_seconds
        return max(wedge.gap_seconds, _PATIENT_SECONDS)

    def _is_scanner_at_work(self) -> bool:
        return bool(self._held) and self._judge.is_too_fast_for_a_person(pace_of(self._held))

    def _after_a_pause(self) -> None:
        self._just_scanned = False
        self._end_keys(None)

    def _end_keys(self, suffix_at: float | None) -> bool:
        """Hands on the keys that were held back, and says whether they were a scan."""
        keys, self._held = self._held, []
        is_typing, self._was_typing = self._was_typing or self._is_typing(), False
        wedge, layouts = self._wedge, self._layouts
        if not (wedge and layouts and self._is_scan(wedge, keys, suffix_at, is_typing=is_typing)):
            self._press(keys)
            return False
        pace = pace_of(keys, suffix_at)
        text = layouts.read_scanned(keys) if pace <= wedge.gap_seconds else layouts.read_slow(keys)
        self._judge.note_scan(text, pace)
        self.scanned.emit(tuple(keys), suffix_at is not None)
        if wedge.on_doubt and (readings := layouts.equally_likely(keys)):
            wedge.on_doubt(text, readings)
        else:
            wedge.on_scan(text)
        return True

    def _is_scan(
        self, wedge: Wedge, keys: Sequence[Keystroke], suffix_at: float | None, *, is_typing: bool
    ) -> bool:
        if len(keys) < _SHORTEST_SCAN:
            return False
        if suffix_at is None and not (wedge.idle_seconds or is_scan_without_suffix(keys)):
            return False
        if suffix_at is None and is_typing and len(keys) == _SHORTEST_SCAN:
            return False  # Two fingers can land together.
        if not is_typing or self._judge.is_too_fast_for_a_person(pace_of(keys, suffix_at)):
            return True
        rules = wedge.rules
        return any(
            self._judge.is_too_long_for_a_pin(
                text, matches_a_pattern=rules.matches_a_pattern(rules.read_scan(text).value)
            )
            for text in {reading.text for reading in readings_of(keys)}
        )

    def _press(self, keys: Sequence[Keystroke]) -> None:
        for character in filter(str.isprintable, "".join(key.text for key in keys)):
            self.pressed.emit(character)
