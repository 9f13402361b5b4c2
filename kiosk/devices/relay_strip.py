"""The driver for a strip unit that an LCUS relay board switches."""

from drivers.links import is_port
from drivers.strip import RelayBoard
from drivers.system.serial_ports import example
from kiosk.config.drivers import Driver, DriverContext, Found
from kiosk.config.problems import Conflict
from kiosk.devices.checks import check_strip_unit
from kiosk.devices.strip_settings import Strip
from kiosk.devices.udev import port_matches


def _validate(settings: Strip) -> None:
    # A board is a serial adapter, whose speed raw USB would leave unset.
    if not is_port(settings.port) or settings.port.lower().startswith("usb:"):
        raise Conflict(
            "port", f'give a path such as "{example("/dev/ttyUSB0")}", or "socket://host:port"'
        )
    settings.refuse_unused_keys(whose="line")


def _build(settings: Strip, _context: DriverContext) -> RelayBoard:
    return RelayBoard(
        settings.port,
        desensitize=settings.desensitize_channel,
        resensitize=settings.resensitize_channel,
        inverted=settings.polarity == "inverted",
        baud=settings.baud,
    )


DRIVER = Driver(
    title="A strip unit on a relay board",
    settings=Strip,
    unused_keys=("desensitize_line", "resensitize_line"),
    validate=_validate,
    build=_build,
    check=check_strip_unit,
    udev=lambda settings: port_matches(settings.port),
    find=lambda ports: [
        Found(port.path, {"port": port.path}, port.label) for port in ports if port.may_be_a_relay
    ],
)
