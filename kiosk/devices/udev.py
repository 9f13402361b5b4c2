"""Writes the part of a udev rule that picks a device out. `deploy` adds who may use it."""

import re

from kiosk.config.problems import Conflict

_USB = re.compile(r"usb://([0-9a-f]{4}):([0-9a-f]{4})", re.IGNORECASE)
_KERNEL_NAME = re.compile(r"/dev/(?:usb/)?((?:tty[A-Za-z]+|lp)(?:\d+|\*))")
_OTHER_NAME = re.compile(r"/dev/([\w/.+@,:#=-]+)")
# So that a slip of the pen cannot hand over a disk.
_PORTS_ONLY = 'SUBSYSTEM=="tty|usbmisc|printer"'
# All of them: a camera has several files, whose numbers change.
CAMERAS = 'SUBSYSTEM=="video4linux", KERNEL=="video[0-9]*"'


def port_matches(port: str | None) -> list[str]:
    """The match for a `port` setting, or none for one on the network. Raises `Conflict`."""
    if port is None:
        return []
    if usb := _USB.fullmatch(port):
        return [usb_match(*usb.groups())]
    if kernel := _KERNEL_NAME.fullmatch(port):
        return [f'{_PORTS_ONLY}, KERNEL=="{kernel[1]}"']
    if link := _OTHER_NAME.fullmatch(port):
        return [f'{_PORTS_ONLY}, SYMLINK=="{link[1]}"']
    if port.startswith("/"):
        raise Conflict("port", f"udev knows no {port!r}. Give the device's name in /dev")
    return []


def usb_match(vendor: str, product: str | None = None) -> str:
    """The match for a USB device. Each id is four hexadecimal digits."""
    match = f'SUBSYSTEM=="usb", ATTR{{idVendor}}=="{vendor.lower()}"'
    return f'{match}, ATTR{{idProduct}}=="{product.lower()}"' if product else match


def supported_matches() -> dict[str, list[str]]:
    """The matches for all that the built-in drivers can use, by the kind of device."""
    from nfc.clf.device import usb_device_map  # Slow to load.

    return {
        "serial ports": [f'{_PORTS_ONLY}, KERNEL=="ttyS[0-9]*|ttyUSB*|ttyACM*|ttyAMA*"'],
        "printers": [
            f'{_PORTS_ONLY}, KERNEL=="lp[0-9]*"',
            'SUBSYSTEM=="usb", ENV{DEVTYPE}=="usb_device", ENV{ID_USB_INTERFACES}=="*:0701??:*"',
            usb_match("04b8", "0202"),  # Epson's TM printers may not call themselves printers.
        ],
        "cameras": [CAMERAS],
        "FEIG pads": [usb_match("0ab1")],
        "card readers": [usb_match(*(f"{part:04x}" for part in ids)) for ids in usb_device_map],
    }
