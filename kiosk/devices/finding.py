"""What the drivers share for finding their devices."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress

from drivers import DeviceError
from drivers.ports import Port
from kiosk.config.drivers import DriverContext, Found
from kiosk.devices.checks import check_pad
from kiosk.devices.pad_settings import Rfid

# The USB vendor ids of Honeywell, Zebra, Datalogic, Newland and Opticon.
_SCANNER_MAKERS = ("0c2e:", "05e0:", "05f9:", "1eab:", "065a:")
_PAD_SECONDS = 0.7


def is_a_scanner(port: Port) -> bool:
    return port.usb_id.startswith(_SCANNER_MAKERS) or bool(re.search("(?i)bar ?code", port.label))


def answering(ports: Sequence[Port], ask: Callable[[str], str]) -> Iterator[Found]:
    """Asks each serial port that may be asked. `ask` raises `DeviceError` for no answer."""
    for port in ports:
        if port.kind == "serial" and port.may_ask:
            with suppress(DeviceError):
                yield Found(port.path, {"port": port.path}, ask(port.path))


def pads_that_answer(driver: str, ports: Sequence[Port]) -> Iterator[Found]:
    def ask(path: str) -> str:
        settings = Rfid.model_validate({"driver": driver, "port": path, "timeout": _PAD_SECONDS})
        return check_pad(settings, DriverContext())

    return answering(ports, ask)
