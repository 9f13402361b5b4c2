"""The driver for 3M's RFID pads, models 810 and 210."""

from drivers.rfid import ThreeMReader
from kiosk.config.drivers import Driver, DriverContext
from kiosk.devices.checks import check_pad
from kiosk.devices.finding import pads_that_answer
from kiosk.devices.pad_settings import Rfid
from kiosk.devices.udev import port_matches


def _build(settings: Rfid, _context: DriverContext) -> ThreeMReader:
    return ThreeMReader(
        settings.port, baud=settings.baud, timeout=settings.timeout, model=settings.model
    )


DRIVER = Driver(
    title="A 3M pad",
    settings=Rfid,
    unused_keys=("frames",),
    build=_build,
    check=check_pad,
    udev=lambda settings: port_matches(settings.port),
    find=lambda ports: pads_that_answer("3m", ports),
)
