"""Hears a scanner that types, whatever has the focus."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtGui import QKeyEvent, QWindow

from drivers.scanner import ScanAssembler


class KeyboardWedge(QObject):
    """The window sees each key before any control does."""

    def __init__(
        self, window: QWindow, on_scan: Callable[[str], None], idle_seconds: float | None
    ) -> None:
        super().__init__(window)
        self._on_scan = on_scan
        self._assembler = ScanAssembler(idle_seconds)
        self._pause = QTimer(self, singleShot=True)
        self._pause.timeout.connect(lambda: self._report(self._assembler.finish()))
        window.installEventFilter(self)

    def eventFilter(self, _watched: QObject, event: QEvent, /) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        # By the key's own time: a busy moment here must not look like a pause in the scan.
        self._report(self._assembler.feed(event.text(), event.timestamp() / 1000))
        if self._assembler.idle_seconds:
            self._pause.start(round(self._assembler.idle_seconds * 1000))
        return True

    def _report(self, scans: list[str]) -> None:
        for scan in scans:
            self._on_scan(scan)
