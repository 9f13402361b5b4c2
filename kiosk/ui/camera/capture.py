"""Keeps the chosen camera open, and opens it again when it is lost, busy or frozen."""

import time
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, QTimer, Slot
from PySide6.QtMultimedia import QVideoFrame, QVideoSink

from drivers import DeviceError
from drivers.scanner.camera.scanner import Frame
from kiosk.ui.camera.cameras import Cameras, Stream, choose
from kiosk.ui.camera.frames import grey_picture
from kiosk.ui.sounds import qt_hushed

_WATCH_MILLISECONDS = 500
SILENT_SECONDS = 5.0
# Opening a camera can hold the screen up for a moment, so one that keeps failing is tried less.
_FIRST_PAUSE_SECONDS = 1.0
_LONGEST_PAUSE_SECONDS = 30.0


class Capture(QObject):
    """Hands each frame on untouched, or the reason why none comes. It lives on Qt's thread."""

    def __init__(
        self,
        cameras: Cameras,
        wanted: str | None,
        height: int,
        offer: Callable[[Frame | DeviceError], None],
        monotonic: Callable[[], float] = time.monotonic,
    ) -> None:
        super().__init__()
        self.name = ""
        """The name of the camera that was last opened."""
        self._cameras = cameras
        self._wanted = wanted
        self._height = height
        self._offer = offer
        self._monotonic = monotonic
        self._stream: Stream | None = None
        self._heard_at = self._next_try = monotonic()
        self._pause = _FIRST_PAUSE_SECONDS
        with qt_hushed():
            self._sink = QVideoSink(self)
        self._sink.videoFrameChanged.connect(self._take)
        self._timer = QTimer(self, interval=0)  # At first: as soon as the screen is up.
        self._timer.timeout.connect(self.watch)
        self._timer.start()

    @Slot()
    def watch(self) -> None:
        self._timer.setInterval(_WATCH_MILLISECONDS)
        now = self._monotonic()
        try:
            if self._stream is None:
                self._open(now)
            elif error := self._stream.error:
                raise DeviceError(f"{self.name}: {error}")
            elif now - self._heard_at >= SILENT_SECONDS:
                raise DeviceError(f"{self.name} sends no pictures")
        except DeviceError as error:
            if self._stream is not None:
                self._close_stream()
                self._next_try = now + self._pause
                self._pause = min(2 * self._pause, _LONGEST_PAUSE_SECONDS)
            self._offer(error)

    def close(self) -> None:
        self._timer.stop()
        self._close_stream()

    def _open(self, now: float) -> None:
        try:
            camera = choose(self._cameras.attached(), self._wanted)
        except DeviceError:
            self._next_try = now  # Whoever plugs it in again should not have to wait.
            raise
        if now >= self._next_try:
            self.name, self._heard_at = camera.name, now
            self._stream = self._cameras.open(camera, self._height, self._sink)

    def _close_stream(self) -> None:
        stream, self._stream = self._stream, None
        if stream is not None:
            stream.close()
            self._sink.setVideoFrame(QVideoFrame())  # The sink keeps its last frame.

    @Slot(QVideoFrame)
    def _take(self, frame: QVideoFrame) -> None:
        if self._stream is not None and frame.isValid():
            self._heard_at, self._pause = self._monotonic(), _FIRST_PAUSE_SECONDS
            self._offer(partial(grey_picture, QVideoFrame(frame)))
