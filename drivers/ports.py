"""Lists what is plugged into this machine, from what the system says. It opens no device."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from drivers.errors import DeviceError
from drivers.system.serial_ports import com_ports

_USB_HUB = "09"
_NO_UART = "0"
_CH340 = "1a86:7523"


@dataclass(frozen=True)
class Port:
    """A serial port, a USB printer's file, a camera, any other USB device, or a print queue."""

    kind: Literal["serial", "printer", "camera", "usb", "queue"]
    path: str
    """As `open_link` takes it, by the name that is most likely to outlast a restart.

    For a queue, it is the queue's name.
    """
    usb_id: str = ""
    """The vendor and the product, such as `1a86:7523`."""
    label: str = ""
    """What a USB device calls itself."""
    may_ask: bool = False
    """Whether it may be opened. That raises a serial port's lines, which can fire a strip unit."""

    @property
    def may_be_a_relay(self) -> bool:
        """An LCUS relay board cannot be told from other adapters with the same chip."""
        return self.kind == "serial" and self.usb_id == _CH340


def plugged_in(root: Path = Path("/")) -> list[Port]:
    """`root` holds Linux's `sys` and `dev`."""
    ports = [Port("serial", *found) for found in com_ports()]
    with_a_file: set[Path | None] = set()
    for kind, entry, file in _device_files(root):
        with_a_file.add(usb := _usb_device_of(entry))
        ports.append(Port(kind, str(file), *(_identity(usb) if usb else ("", ""))))
    for entry in sorted(root.glob("sys/bus/usb/devices/*")):
        usb_id, label = _identity(entry)
        is_a_hub = _attribute(entry, "bDeviceClass") == _USB_HUB
        if usb_id and not is_a_hub and entry.resolve() not in with_a_file:
            ports.append(Port("usb", f"usb://{usb_id}", usb_id, label))
    return ports


def print_queues() -> list[Port]:
    """Those of the system's spooler, if it has one."""
    from drivers.printer.spooler import system_spooler

    with suppress(DeviceError):
        return [Port("queue", name) for name in system_spooler().queues()]
    return []


def _device_files(
    root: Path,
) -> Iterator[tuple[Literal["serial", "printer", "camera"], Path, Path]]:
    # Adapters with no serial number share one name in by-id, so only one of them has it.
    links = [*root.glob("dev/serial/by-path/*"), *root.glob("dev/serial/by-id/*")]
    stable_names = {link.resolve().name: link for link in links}
    for entry in sorted(root.glob("sys/class/tty/*")):
        if (entry / "device").exists() and _attribute(entry, "type") != _NO_UART:
            yield "serial", entry, stable_names.get(entry.name, root / "dev" / entry.name)
    for entry in sorted(root.glob("sys/class/usbmisc/lp*")):
        yield "printer", entry, root / "dev" / "usb" / entry.name
    links = [*root.glob("dev/v4l/by-path/*"), *root.glob("dev/v4l/by-id/*")]
    stable_names = {link.resolve().name: link for link in links}
    for entry in sorted(root.glob("sys/class/video4linux/video*")):
        # A camera's further files carry no pictures, and what is not on USB is mostly a codec.
        if _attribute(entry, "index") == "0" and _usb_device_of(entry):
            yield "camera", entry, stable_names.get(entry.name, root / "dev" / entry.name)


def _usb_device_of(entry: Path) -> Path | None:
    above = entry.resolve().parents
    return next((folder for folder in above if (folder / "idVendor").exists()), None)


def _identity(usb: Path) -> tuple[str, str]:
    vendor, product = _attribute(usb, "idVendor"), _attribute(usb, "idProduct")
    label = f"{_attribute(usb, 'manufacturer')} {_attribute(usb, 'product')}"
    return f"{vendor}:{product}" if vendor else "", " ".join(label.split())


def _attribute(folder: Path, name: str) -> str:
    with suppress(OSError):  # It may be unplugged at any moment.
        return (folder / name).read_text(encoding="utf-8", errors="replace").strip()
    return ""
