"""The driver for a scanner on a serial line, or behind a serial-to-network adapter."""

from drivers.links import open_link
from drivers.scanner import SerialScanner
from drivers.system.serial_ports import example
from kiosk.config.drivers import Driver, DriverContext, Found
from kiosk.config.problems import Conflict
from kiosk.config.scanner import Scanner
from kiosk.devices.finding import is_a_scanner
from kiosk.devices.udev import port_matches

_OPEN_TIMEOUT = 2.0


def _validate(settings: Scanner) -> None:
    if settings.port is None:
        raise Conflict(
            "port", f'a serial scanner needs one. Add port = "{example("/dev/ttyACM0")}"'
        )


def _build(settings: Scanner, context: DriverContext) -> SerialScanner:
    assert settings.port is not None
    return SerialScanner(
        settings.port,
        baud=settings.baud,
        idle_seconds=settings.idle_seconds,
        on_scan=context.on_read,
        on_connected=context.on_connected,
    )


def _check(settings: Scanner, _context: DriverContext) -> str:
    assert settings.port is not None
    open_link(settings.port, baud=settings.baud, timeout=_OPEN_TIMEOUT).close()
    return f"{settings.port} opens"


DRIVER = Driver(
    title="A serial scanner",
    settings=Scanner,
    unused_keys=("key_gap_ms", "layout"),
    validate=_validate,
    build=_build,
    check=_check,
    udev=lambda settings: port_matches(settings.port),
    find=lambda ports: [
        Found(port.path, {"port": port.path}, port.label)
        for port in ports
        if port.kind == "serial" and is_a_scanner(port)
    ],
)
