"""The driver for FEIG's RFID pads."""

from drivers.rfid import FeigReader
from kiosk.config.drivers import Driver, DriverContext
from kiosk.config.problems import Conflict
from kiosk.devices.checks import check_pad
from kiosk.devices.finding import pads_that_answer
from kiosk.devices.pad_settings import Rfid
from kiosk.devices.udev import port_matches


def _validate(settings: Rfid) -> None:
    if settings.security != "afi":
        raise Conflict("security", 'FEIG\'s EAS commands are not known. Write security = "afi"')


def _build(settings: Rfid, _context: DriverContext) -> FeigReader:
    return FeigReader(
        settings.port,
        baud=settings.baud,
        timeout=settings.timeout,
        advanced_frames=settings.frames == "advanced",
    )


DRIVER = Driver(
    title="A FEIG pad",
    settings=Rfid,
    unused_keys=("model",),
    validate=_validate,
    build=_build,
    check=check_pad,
    udev=lambda settings: port_matches(settings.port),
    find=lambda ports: pads_that_answer("feig", ports),
)
