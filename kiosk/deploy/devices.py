"""What udev is to match, for each local device that the settings name."""

import re
from collections.abc import Iterator

from kiosk.config import Settings
from kiosk.deploy.terminal import DeployError

_USB = re.compile(r"usb:(?://)?([0-9a-f]{4})(?::([0-9a-f]{4}))?", re.IGNORECASE)
_KERNEL_NAME = re.compile(r"/dev/(?:usb/)?((?:tty[A-Za-z]+|lp)(?:\d+|\*))")
_OTHER_NAME = re.compile(r"/dev/([\w/.+@,:#=-]+)")
# So that a slip of the pen cannot hand over a disk.
_PORTS_ONLY = 'SUBSYSTEM=="tty|usbmisc|printer"'


def device_matches(settings: Settings) -> Iterator[tuple[str, str]]:
    """Yields the setting's name and the matching part of a rule. Raises `DeployError`."""
    ports = {
        "ils.port": settings.ils.port if settings.ils.transport == "serial" else None,
        "scanner.port": settings.scanner.port,
        "rfid.port": settings.rfid and settings.rfid.port,
        "strip.port": settings.strip and settings.strip.port,
        "printer.port": settings.printer.driver != "none" and settings.printer.port,
        "card_reader.port": settings.card_reader and _as_a_port(settings.card_reader.port),
    }
    for name, port in ports.items():
        if isinstance(port, str):
            yield from ((name, match) for match in _matches(name, port))


def _as_a_port(reader: str) -> str:
    """nfcpy's `tty:USB0:pn532` is /dev/ttyUSB0, and its `tty:USB:pn532` is any such."""
    if not reader.startswith("tty:"):
        return reader
    name = reader.split(":")[1]
    if short := re.fullmatch(r"(S|ACM|AMA|USB)(\d*)", name):
        return f"/dev/tty{short[1]}{short[2] or '*'}"
    return f"/dev/{name}"


def _matches(name: str, port: str) -> list[str]:
    if usb := _USB.fullmatch(port):
        return [_usb_match(*usb.groups())]
    if port.startswith("usb"):
        from nfc.clf.device import usb_device_map  # Slow to load.

        return [_usb_match(f"{vendor:04x}", f"{product:04x}") for vendor, product in usb_device_map]
    if kernel := _KERNEL_NAME.fullmatch(port):
        return [f'{_PORTS_ONLY}, KERNEL=="{kernel[1]}"']
    if link := _OTHER_NAME.fullmatch(port):
        return [f'{_PORTS_ONLY}, SYMLINK=="{link[1]}"']
    if port.startswith("/"):
        raise DeployError(f"{name}: udev knows no {port!r}. Give the device's name in /dev")
    return []


def _usb_match(vendor: str, product: str | None) -> str:
    match = f'SUBSYSTEM=="usb", ATTR{{idVendor}}=="{vendor.lower()}"'
    return f'{match}, ATTR{{idProduct}}=="{product.lower()}"' if product else match
