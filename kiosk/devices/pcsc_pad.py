"""The driver for the ACS ACR1552U, which reads one item tag at a time through PC/SC."""

import re
from collections.abc import Iterator, Sequence
from typing import Annotated

from pydantic import AfterValidator, Field

from drivers.extras import MissingExtra
from drivers.ports import Port, plugged_in
from drivers.rfid.pcsc import PcscError, PcscReader, Problem, ServiceSlot, VirtualSlot
from drivers.rfid.pcsc.names import lacks_iso_15693
from drivers.system import IS_WINDOWS
from kiosk.config.device_sections import RfidSection
from kiosk.config.drivers import Driver, DriverContext, Found, NeedsAttention
from kiosk.devices.checks import check_pad

_USB_IDS = ("072f:2303", "072f:2308")
_BUY_ANOTHER = "Use an ACS ACR1552U. The ACR122U and the ACR1252U look like it, but cannot do this"
_FIXES = {
    Problem.NO_SERVICE: "As root, run: apt-get install pcscd; systemctl enable --now pcscd.socket",
    Problem.REFUSED: "polkit must allow this user org.debian.pcsc-lite.access_pcsc and "
    "access_card. Run ./install or deploy again, which allow the kiosk's user, or check as root",
    Problem.SILENT: "Unplug the reader and plug it in again. If that fails, restart the machine",
    Problem.NO_READER: "Check its cable. If it is listed by another name, write part of that as "
    "reader under [rfid]",
    Problem.SEVERAL_READERS: "Write a part of the name that only one has as reader under [rfid]",
    Problem.UNSUITABLE: _BUY_ANOTHER,
    Problem.BUSY: "If that is the kiosk, take the item off the reader and check again. "
    "Otherwise close the other program",
}
if IS_WINDOWS:
    _FIXES[Problem.NO_SERVICE] = "Plug the reader in, which starts Windows' Smart Card service"
    _FIXES[Problem.REFUSED] = "Let this account use the Smart Card service"


def _on_this_machine(port: str) -> str:
    if not re.fullmatch(r"socket://127\.0\.0\.1:[0-9]{1,5}", port):
        raise ValueError('leave it out for a real reader, or give "socket://127.0.0.1:PORT"')
    return port


class PcscPad(RfidSection):
    reader: str | None = Field(
        default=None,
        min_length=1,
        description="Part of the PC/SC reader's name, needed only if there are several. "
        "`lendstand doctor` then lists them",
    )
    timeout: float = Field(
        default=1.5, ge=0.1, le=10, description="How many seconds to wait for the pad to answer"
    )
    virtual_port: Annotated[str, AfterValidator(_on_this_machine)] | None = Field(
        default=None,
        description="Where a simulated PC/SC reader listens, as in the demo. Leave it out for a "
        "real one",
    )

    @property
    def reads_one_tag(self) -> bool:
        return True


def _build(settings: PcscPad, _context: DriverContext) -> PcscReader:
    if settings.virtual_port:
        return PcscReader(VirtualSlot(settings.virtual_port, timeout=settings.timeout))
    return PcscReader(ServiceSlot(settings.reader, timeout=settings.timeout))


def _check(settings: PcscPad, context: DriverContext) -> str:
    try:
        return check_pad(settings, context)
    except MissingExtra as error:
        fix = f"{error.fix}. That needs gcc, libpcsclite-dev, pkg-config, python3-dev and swig. "
        raise NeedsAttention(error.detail, f"{fix}Or run ./install again") from None
    except PcscError as error:
        raise explained(error, plugged_in()) from None


def explained(error: PcscError, ports: Sequence[Port]) -> NeedsAttention:
    """Adds advice to a problem, from what is on USB as well as what PC/SC lists."""
    listed = error.readers
    if error.problem is Problem.NO_READER and not any("ACR1552" in name for name in listed):
        if on_usb := next((port for port in ports if port.usb_id in _USB_IDS), None):
            return NeedsAttention(
                f"an ACR1552U is plugged in (USB {on_usb.usb_id}), but PC/SC does not list it",
                "Install ACS's driver for it"
                if IS_WINDOWS
                else "Its driver is probably too old: libccid knows this reader from version "
                "1.5.3, and Debian 12 has 1.5.2. Use Debian 13, or install a newer libccid",
            )
        if other := next(filter(lacks_iso_15693, [*listed, *(p.label for p in ports)]), None):
            detail = f"no ACR1552U was found, and the {other} cannot read ISO 15693 item tags"
            return NeedsAttention(detail, _BUY_ANOTHER)
    return NeedsAttention(str(error), _FIXES[error.problem])


def _find(ports: Sequence[Port]) -> Iterator[Found]:
    """Goes by USB, so that a reader which pcscd does not know is offered, and then explained."""
    return (Found(port.path, {}, port.label) for port in ports if port.usb_id in _USB_IDS)


DRIVER = Driver(
    title="An ACS ACR1552U, for one item at a time",
    settings=PcscPad,
    build=_build,
    check=_check,
    find=_find,
)
