"""Collects what udev is to match, for each local device that the settings name."""

from collections.abc import Iterator

from kiosk.config import Settings
from kiosk.config.problems import Conflict
from kiosk.deploy.machine import DeployError
from kiosk.devices.udev import port_matches, supported_matches


def matches_in_advance() -> list[tuple[str, str]]:
    """Like `device_matches`, for the devices that may be plugged in later."""
    return [(kind, match) for kind, matches in supported_matches().items() for match in matches]


def device_matches(settings: Settings) -> Iterator[tuple[str, str]]:
    """Yields the setting's name and the matching part of a rule. Raises `DeployError`."""
    section = "ils"
    try:
        if settings.ils.transport == "serial" and isinstance(settings.ils.port, str):
            yield from (("ils.port", match) for match in port_matches(settings.ils.port))
        for device in settings.devices:
            section = device.device_kind
            name = f"{section}.port" if "port" in type(device).model_fields else section
            yield from ((name, match) for match in device.table_entry.udev(device))
    except Conflict as error:
        raise DeployError(f"{section}.{error.key}: {error}") from None
