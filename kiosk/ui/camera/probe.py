"""Opens a camera until it gives one picture, and prints what happened as JSON.

`doctor` and the console run it as a process, since neither runs Qt and a camera may hang.
"""

import json
import sys

from PySide6.QtCore import QEventLoop
from PySide6.QtGui import QGuiApplication

from drivers import DeviceError
from drivers.scanner.camera.scanner import Frame
from kiosk.ui.camera.cameras import Cameras, SystemCameras
from kiosk.ui.camera.capture import Capture


def probe(cameras: Cameras, wanted: str | None, height: int) -> dict[str, object]:
    """Has `error`, or else `size`. The `name` is empty if no camera was found to open."""
    loop, offered = QEventLoop(), list[Frame | DeviceError]()

    def take(frame: Frame | DeviceError) -> None:
        offered.append(frame)
        loop.quit()

    capture = Capture(cameras, wanted, height, take)
    loop.exec()
    others = [one.name for one in cameras.attached() if one.name != capture.name]
    found: dict[str, object] = {"name": capture.name, "others": others}
    try:
        if isinstance(frame := offered[0], DeviceError):
            return found | {"error": str(frame)}
        return found | {"size": frame().size}
    except DeviceError as error:
        return found | {"error": str(error)}
    finally:
        capture.close()


if __name__ == "__main__":
    application = QGuiApplication(["lendstand", "-platform", "offscreen"])
    print(json.dumps(probe(SystemCameras(), *json.load(sys.stdin))))
