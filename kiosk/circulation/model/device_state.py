"""The state of the kiosk's devices, as their threads last reported it."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum, auto
from typing import Self

from drivers.payment import Need
from drivers.printer import PrinterState
from drivers.rfid import Obstacle


class Device(StrEnum):
    SCANNER = auto()
    CARD_READER = auto()
    PAD = auto()
    STRIP = auto()
    TERMINAL = auto()


@dataclass(frozen=True)
class Devices:
    """Which devices are connected, and what the printer and the payment terminal report."""

    connected: Mapping[Device, bool] = field(default_factory=dict)
    """Whether each device is connected. One that is not set up has no entry."""
    printer: PrinterState | None = None
    """The printer's state. None without a printer, and until it has first been asked."""
    terminal_needs: frozenset[Need] = frozenset()
    pad_obstacle: Obstacle | None = None

    def works(self, device: Device) -> bool:
        return self.connected.get(device, False)

    def is_down(self, device: Device) -> bool:
        return not self.connected.get(device, True)

    @property
    def security_is_down(self) -> bool:
        return self.is_down(Device.PAD) or self.is_down(Device.STRIP)

    @property
    def can_print(self) -> bool:
        return self.printer is not None and self.printer.can_print

    def changed(self, device: Device, connected: bool) -> Self:
        return replace(self, connected={**self.connected, device: connected})
