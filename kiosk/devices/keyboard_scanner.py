"""The driver for a scanner that types like a keyboard. The screen's window takes its keys."""

from kiosk.config.drivers import Driver, Found
from kiosk.config.problems import Conflict
from kiosk.config.scanner import Scanner
from kiosk.devices.finding import is_a_scanner


def _validate(settings: Scanner) -> None:
    if settings.port is not None:
        raise Conflict("driver", 'a port is set, so write driver = "serial", or remove it')


DRIVER = Driver(
    title="A scanner that types like a keyboard",
    settings=Scanner,
    unused_keys=("port", "baud"),
    validate=_validate,
    build=lambda _settings, _context: None,
    check=lambda _settings, _context: "a keyboard wedge, which shows itself only by scanning",
    find=lambda ports: [
        Found(port.path, {}, port.label)
        for port in ports
        if port.kind == "usb" and is_a_scanner(port)
    ],
)
