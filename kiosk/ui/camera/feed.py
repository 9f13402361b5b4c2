"""Connects a camera to its scanner, and the scanner to the viewfinder."""

from typing import TYPE_CHECKING

from drivers import DeviceError
from drivers.scanner.camera.scanner import CameraScanner
from kiosk.config.scanner import Camera
from kiosk.ui.camera.viewfinder import Viewfinder, ViewfinderImages
from kiosk.ui.sounds import qt_hushed

if TYPE_CHECKING:
    from kiosk.ui.camera.cameras import Cameras
    from kiosk.ui.camera.capture import Capture


class CameraFeed:
    """Make it on Qt's thread. Without Qt Multimedia's libraries, the kiosk runs with no scanner."""

    def __init__(
        self, settings: Camera, scanner: CameraScanner, cameras: "Cameras | None" = None
    ) -> None:
        self.viewfinder = Viewfinder()
        self.images = ViewfinderImages(self.viewfinder)
        scanner.on_picture, scanner.on_taken = self.viewfinder.show, self.viewfinder.note_taken
        self._capture: Capture | None = None
        try:
            with qt_hushed():
                from kiosk.ui.camera import capture
                from kiosk.ui.camera.cameras import SystemCameras
        except ImportError as error:
            scanner.offer(DeviceError(f"Qt Multimedia cannot start: {error}"))
        else:
            self._capture = capture.Capture(
                cameras or SystemCameras(), settings.camera, settings.picture_height, scanner.offer
            )

    def close(self) -> None:
        if self._capture is not None:
            self._capture.close()
