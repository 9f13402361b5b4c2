"""The driver for a camera as the scanner. The touchscreen opens the camera, and feeds it."""

import json
import subprocess
import sys
from functools import partial
from typing import TYPE_CHECKING, Any

from drivers.extras import MissingExtra, import_extra
from kiosk.config.drivers import Driver, DriverContext, Found, NeedsAttention
from kiosk.config.scanner import Camera
from kiosk.devices.udev import CAMERAS

if TYPE_CHECKING:
    from drivers.scanner.camera.scanner import CameraScanner

_PROBE_SECONDS = 20
_LEAST_WIDTH = 1000
_NOT_FOUND = (
    "Plug it in, and check camera under [scanner]. If it is plugged in, run deploy again and "
    "reboot, or join the group video"
)


def _build(settings: Camera, context: DriverContext) -> "CameraScanner":
    from drivers.scanner.camera.decoder import Decoder
    from drivers.scanner.camera.scanner import CameraScanner

    return CameraScanner(
        partial(Decoder, settings.barcode_rules(), settings.symbologies, settings.shortest),
        on_scan=context.on_seen,
        on_several=context.on_several,
        on_connected=context.on_connected,
    )


def _check(settings: Camera, _context: DriverContext) -> str:
    try:
        import_extra("zxingcpp", "camera")
    except MissingExtra as error:
        raise NeedsAttention(error.detail, error.fix) from None
    return judge(_probe(settings))


def judge(found: dict[str, Any]) -> str:
    """Puts what `kiosk.ui.camera.probe` found into words. Raises `NeedsAttention`."""
    if error := found.get("error"):
        if not found["name"]:
            raise NeedsAttention(error, _NOT_FOUND)
        if "in use" in error:
            fix = "That is as it should be if the kiosk is running. If not, close the other program"
            raise NeedsAttention(error, fix, usable=True)
        raise NeedsAttention(error, "Close any program that uses it, or plug it in again")
    width, height = found["size"]
    detail = f"{found['name']} gives pictures of {width} × {height}"
    if found["others"]:
        detail += f". There is also {', '.join(found['others'])}"
    if max(width, height) < _LEAST_WIDTH:
        fix = "Small labels may not read. Raise picture_height under [scanner], if it has more"
        raise NeedsAttention(detail, fix, usable=True)
    return detail


def _probe(settings: Camera) -> dict[str, Any]:
    try:
        done = subprocess.run(
            [sys.executable, "-P", "-m", "kiosk.ui.camera.probe"],
            input=json.dumps([settings.camera, settings.picture_height]),
            capture_output=True,
            text=True,
            timeout=_PROBE_SECONDS,
        )
    except subprocess.TimeoutExpired:
        raise NeedsAttention("the camera does not answer", "Plug it in again") from None
    if done.returncode or not done.stdout:
        reason = done.stderr.strip().rpartition("\n")[2]
        fix = "Install the system packages that docs/it/installing.md lists"
        raise NeedsAttention(f"Qt Multimedia cannot start: {reason}", fix)
    found: dict[str, Any] = json.loads(done.stdout.splitlines()[-1])
    return found


DRIVER = Driver(
    title="A camera",
    settings=Camera,
    build=_build,
    check=_check,
    udev=lambda _settings: [CAMERAS],
    find=lambda ports: [
        Found(port.path, {"camera": port.path}, port.label)
        for port in ports
        if port.kind == "camera"
    ],
)
