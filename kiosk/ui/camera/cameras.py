"""The cameras that are plugged in: listing them, choosing one, and opening it."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

import shiboken6
from PySide6.QtCore import QMetaObject, Qt
from PySide6.QtMultimedia import (
    QCamera,
    QCameraDevice,
    QCameraFormat,
    QMediaCaptureSession,
    QMediaDevices,
    QVideoSink,
)

from drivers import DeviceError
from kiosk.ui.camera.frames import is_cheap
from kiosk.ui.sounds import qt_hushed

_LEAST_FRAMES_A_SECOND = 10


@dataclass(frozen=True)
class Attached:
    """A camera that is plugged in."""

    place: str
    """On Linux, its device file."""
    name: str
    faces_away: bool = False


class Stream(Protocol):
    """An open camera, which gives its frames to a sink."""

    @property
    def error(self) -> str:
        """What has gone wrong, or nothing."""

    def close(self) -> None: ...


class Cameras(Protocol):
    """The machine's cameras, or the demo's. Use them on Qt's thread."""

    def attached(self) -> Sequence[Attached]: ...

    def open(self, camera: Attached, height: int, sink: QVideoSink, /) -> Stream: ...


def choose(attached: Sequence[Attached], wanted: str | None) -> Attached:
    """The camera with this device file or this in its name, or else one that faces the patron."""
    if not attached:
        raise DeviceError("no camera was found")
    if wanted is None:
        return min(attached, key=lambda camera: camera.faces_away)
    for camera in attached:
        if camera.place == os.path.realpath(wanted) or wanted.casefold() in camera.name.casefold():
            return camera
    names = ", ".join(f"{camera.name} ({camera.place})" for camera in attached)
    raise DeviceError(f"no camera is {wanted!r}, among {names}")


def best_format(formats: Sequence[QCameraFormat], height: int) -> QCameraFormat | None:
    """Fast enough, then nearest in height, then widest, then cheapest to turn grey."""
    return min(
        formats,
        key=lambda one: (
            one.maxFrameRate() < _LEAST_FRAMES_A_SECOND,
            abs(one.resolution().height() - height),
            -one.resolution().width(),
            not is_cheap(one.pixelFormat()),
            one.maxFrameRate(),
        ),
        default=None,
    )


class SystemCameras:
    """The cameras that Qt Multimedia finds."""

    def __init__(self) -> None:
        with qt_hushed():
            QMediaDevices.videoInputs()

    def attached(self) -> list[Attached]:
        return list(self._devices())

    def open(self, camera: Attached, height: int, sink: QVideoSink) -> Stream:
        if (device := self._devices().get(camera)) is None:
            raise DeviceError(f"{camera.name} has been unplugged")
        return QtStream(device, height, sink)

    def _devices(self) -> dict[Attached, QCameraDevice]:
        return {
            Attached(
                os.fsdecode(bytes(device.id().data())),
                device.description(),
                device.position() is QCameraDevice.Position.BackFace,
            ): device
            for device in QMediaDevices.videoInputs()
        }


class QtStream:
    """A `QCamera` that feeds a sink. Nothing that could record is attached to it."""

    def __init__(self, device: QCameraDevice, height: int, sink: QVideoSink) -> None:
        self._session = QMediaCaptureSession()
        self._camera = QCamera(device, self._session)
        if chosen := best_format(device.videoFormats(), height):
            self._camera.setCameraFormat(chosen)
        if self._camera.isFocusModeSupported(QCamera.FocusMode.FocusModeAutoNear):
            self._camera.setFocusMode(QCamera.FocusMode.FocusModeAutoNear)
        self._session.setCamera(self._camera)
        self._session.setVideoSink(sink)
        # Called from Python, it would hold Python's lock for as long as the camera takes.
        QMetaObject.invokeMethod(self._camera, "start", Qt.ConnectionType.QueuedConnection)

    @property
    def error(self) -> str:
        return self._camera.errorString()

    def close(self) -> None:
        self._camera.stop()
        shiboken6.delete(self._session)  # Now, so that the device is free to be opened again.
