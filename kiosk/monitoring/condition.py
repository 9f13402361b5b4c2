"""How the kiosk is at one moment. Metrics, health and alerts are all drawn from this."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from drivers.payment import Need
from drivers.printer import PrinterState
from kiosk.circulation.model.device_state import Device, Devices
from kiosk.circulation.model.service_state import Closure, ServiceState
from kiosk.circulation.ports.receipts import MailState

Paper = Literal["ok", "low", "out", "unknown"]

_PAPER: dict[PrinterState | None, Paper] = {
    PrinterState.READY: "ok",
    PrinterState.PAPER_LOW: "low",
    PrinterState.PAPER_OUT: "out",
}


@dataclass(frozen=True, kw_only=True)
class Backlog:
    """What is unsent or needs attention in the journal, counting entries and payments together."""

    waiting: int = 0
    oldest_seconds: float = 0
    attention: int = 0
    lapsing: int = 0
    """Payments that need attention, whose hold on the card lapses within a day."""
    offline_seconds: float = 0


@dataclass(frozen=True, kw_only=True)
class Condition:
    """The state of the service, the devices, the journal and the threads."""

    service: ServiceState = field(default_factory=ServiceState)
    devices: Devices = field(default_factory=Devices)
    has_printer: bool = False
    backlog: Backlog | None = field(default_factory=Backlog)
    """None while the journal cannot be read."""
    mail: MailState | None = None
    """None unless receipts are e-mailed."""
    responding: Mapping[str, bool] = field(default_factory=dict)
    """For each thread that a patron cannot be served without."""

    @property
    def online(self) -> bool:
        return self.service.status is not None and not self.service.offline

    @property
    def is_hung(self) -> bool:
        return not all(self.responding.values())

    @property
    def mail_is_stuck(self) -> bool:
        return bool(self.mail and self.mail.waiting and self.mail.problem)

    @property
    def breakdown(self) -> Closure | None:
        """Why the kiosk is closed, unless staff have closed it."""
        return None if self.service.closure is Closure.BY_STAFF else self.service.closure

    @property
    def paper(self) -> Paper | None:
        return _PAPER.get(self.devices.printer, "unknown") if self.has_printer else None

    @property
    def terminal_needs(self) -> dict[str, bool]:
        """Whether the card terminal has each need. Without a terminal, it is empty."""
        needs = Need if Device.TERMINAL in self.devices.connected else ()
        return {str(need): need in self.devices.terminal_needs for need in needs}

    @property
    def devices_up(self) -> dict[str, bool]:
        """Whether each device that is set up works. A printer that lacks only paper is up."""
        up = {str(device): connected for device, connected in self.devices.connected.items()}
        if self.has_printer:
            up["printer"] = self.devices.printer is None or self.devices.printer in _PAPER
        return up
