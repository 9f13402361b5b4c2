"""The driver for a strip unit that a serial port's DTR and RTS lines switch."""

from drivers.strip import ControlLines
from drivers.strip.lines import may_have_lines
from drivers.system.serial_ports import example
from kiosk.config.drivers import Driver, DriverContext
from kiosk.config.problems import Conflict
from kiosk.devices.checks import check_strip_unit
from kiosk.devices.strip_settings import Strip
from kiosk.devices.udev import port_matches


def _validate(settings: Strip) -> None:
    if not may_have_lines(settings.port):
        raise Conflict(
            "port",
            f'control lines need a path such as "{example("/dev/ttyS0")}", or "rfc2217://host:port"',
        )
    settings.refuse_unused_keys(whose="relay")


def _build(settings: Strip, _context: DriverContext) -> ControlLines:
    return ControlLines(
        settings.port,
        desensitize=settings.desensitize_line,
        resensitize=settings.resensitize_line,
        inverted=settings.polarity == "inverted",
    )


DRIVER = Driver(
    title="A strip unit on a serial port's control lines",
    settings=Strip,
    unused_keys=("desensitize_channel", "resensitize_channel", "baud"),
    validate=_validate,
    build=_build,
    check=check_strip_unit,
    udev=lambda settings: port_matches(settings.port),
)
