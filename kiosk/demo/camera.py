"""A simulated camera. It gives Qt's video sink the frames that a USB camera would."""

from collections.abc import Sequence

from PIL import Image
from PySide6.QtCore import QSize, QTimer
from PySide6.QtMultimedia import QVideoFrame, QVideoFrameFormat, QVideoSink

from drivers.simulators.camera import empty_scene, held_up, label_for
from kiosk.ui.camera.cameras import Attached, Stream

_FRAME_MILLISECONDS = 66
_HELD_MILLISECONDS = 1500


def yuyv_frame(picture: Image.Image) -> QVideoFrame:
    """A grey picture in the format that most USB cameras send."""
    pixels = QVideoFrameFormat.PixelFormat.Format_YUYV
    frame = QVideoFrame(QVideoFrameFormat(QSize(*picture.size), pixels))
    dots = Image.merge("LA", (picture, Image.new("L", picture.size, 128)))
    frame.map(QVideoFrame.MapMode.WriteOnly)
    memoryview(frame.bits(0))[:] = dots.tobytes("raw", "LA", frame.bytesPerLine(0))
    frame.unmap()
    return frame


class SimulatedCamera:
    """It is both the list of cameras and the open stream. Use it on Qt's thread."""

    def __init__(self) -> None:
        self.is_plugged_in = True
        self.is_busy = False
        self.is_frozen = False
        self._sink: QVideoSink | None = None
        self._frames: list[QVideoFrame] = []
        self._timer = QTimer(interval=_FRAME_MILLISECONDS)
        self._timer.timeout.connect(self.send_frame)
        self._holding = QTimer(singleShot=True, interval=_HELD_MILLISECONDS)
        self._holding.timeout.connect(lambda: self.show(empty_scene()))
        self.show(empty_scene())

    @property
    def is_open(self) -> bool:
        return self._sink is not None

    @property
    def error(self) -> str:
        if self.is_busy:
            return "Camera is in use"
        return "" if self.is_plugged_in else "Camera has been removed"

    def show(self, picture: Image.Image) -> None:
        # Two in turn, since a sink passes over the very frame that it already has.
        self._frames = [yuyv_frame(picture), yuyv_frame(picture)]

    def hold_up(self, barcode: str) -> None:
        """Shows a label for a moment."""
        self.show(held_up(label_for(barcode)))
        self._holding.start()

    def plug_in(self) -> None:
        self.is_plugged_in = True

    def unplug(self) -> None:
        self.is_plugged_in = False

    def send_frame(self) -> None:
        if self._sink is not None and not (self.error or self.is_frozen):
            self._frames.reverse()
            self._sink.setVideoFrame(self._frames[0])

    def attached(self) -> Sequence[Attached]:
        return [Attached("simulated", "Simulated camera")] if self.is_plugged_in else []

    def open(self, _camera: Attached, _height: int, sink: QVideoSink, /) -> Stream:
        self._sink = sink
        self._timer.start()
        return self

    def close(self) -> None:
        self._sink = None
        self._timer.stop()
