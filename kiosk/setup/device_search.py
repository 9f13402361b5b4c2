"""Finds the devices that are plugged in, by asking every driver. It never searches the network."""

import logging
import os
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from typing import Any

from drivers.ports import Port
from kiosk.config import Settings
from kiosk.config.drivers import Driver, Found, driver_names, find_driver
from kiosk.config.model import DEVICE_SECTIONS
from kiosk.config.problems import Conflict

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Offer:
    """A device that one driver has found."""

    kind: str
    driver: str
    found: Found


def usable_drivers() -> Iterator[tuple[str, str, Driver[Any]]]:
    """The kind and the name of each driver that loads."""
    for kind in DEVICE_SECTIONS:
        for name in driver_names(kind):
            try:
                yield kind, name, find_driver(kind, name)
            except Conflict as error:
                log.warning("A driver is left out of the search: %s", error)


def ports_named_in(settings: Settings) -> dict[str, str]:
    """Each section's port. A serial line to the library system is under `ils`."""
    ports = {device.device_kind: getattr(device, "port", None) for device in settings.devices}
    ports["ils"] = settings.ils.port
    return {kind: port for kind, port in ports.items() if isinstance(port, str)}


def is_among(path: str, taken: Collection[str]) -> bool:
    """Whether a port is one of these, under any of its names."""
    name = _one_name(path)
    return any(
        fnmatchcase(name, other) or fnmatchcase(other, name) or _may_be_one_reader(path, given)
        for given, other in zip(taken, map(_one_name, taken), strict=True)
    )


def recognise(ports: Sequence[Port]) -> list[Offer]:
    """What the drivers know by its name or its USB id. No port is opened."""
    return list(_offers([replace(port, may_ask=False) for port in ports]))


def may_be_asked(port: Port) -> bool:
    """A relay board could take a question at the wrong speed for a command."""
    return port.kind == "serial" and not port.may_be_a_relay


def ask(port: Port) -> Offer | None:
    """Opens one port, and stops at the first driver that gets an answer.

    Printers are asked before pads, so that none prints a pad's question.
    """
    return next(_offers([replace(port, may_ask=may_be_asked(port))]), None)


def _offers(ports: Sequence[Port]) -> Iterator[Offer]:
    for kind, name, driver in usable_drivers():
        try:
            offers = [Offer(kind, name, found) for found in driver.find(ports)]
        except Exception as error:  # Another package's code can fail in any way.
            log.warning("The %s driver %s cannot search: %r", kind, name, error)
        else:
            yield from offers


def _may_be_one_reader(*ports: str) -> bool:
    """nfcpy's `usb` is whichever card reader it finds first."""
    return "usb" in ports and all(port.startswith("usb") and "//" not in port for port in ports)


def _one_name(port: str) -> str:
    if port.startswith("tty:"):  # nfcpy's `tty:USB0:pn532`, or `tty:USB:pn532` for any such.
        name = port.split(":")[1].removeprefix("tty")
        return f"/dev/tty{name}{'' if name[-1:].isdigit() else '*'}"
    if port.startswith("com:"):  # nfcpy's `com:COM3:pn532`.
        return port.split(":")[1].lower()
    if port.startswith("/"):
        return os.path.realpath(port)
    return port.lower().replace("usb://", "usb:").replace("[", "").replace("]", "").rstrip("/")
