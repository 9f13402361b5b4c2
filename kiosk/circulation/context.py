"""What all visits share: the library's rules, the clock, the workers and the latest states."""

from collections.abc import Callable
from dataclasses import dataclass, field

from drivers.rfid import Pad
from drivers.strip import StripUnit
from kiosk.circulation.model.device_state import Devices
from kiosk.circulation.model.events import Event
from kiosk.circulation.model.rules import Rules
from kiosk.circulation.model.service_state import ServiceState, own_branch
from kiosk.circulation.pad_state import PadState
from kiosk.circulation.ports.clock import Clock
from kiosk.circulation.ports.library import Library
from kiosk.circulation.ports.observer import Observer
from kiosk.circulation.ports.payments import PaymentTaker
from kiosk.circulation.ports.receipts import ReceiptMailer, ReceiptPrinter
from kiosk.circulation.ports.worker import Worker
from sip_client import Feature


@dataclass(kw_only=True)
class KioskContext:
    """Everything that a visit uses and that outlasts it. A worker is None if it is not set up."""

    rules: Rules
    clock: Clock
    post: Callable[[Event], None]
    """Puts an event on the dispatcher's queue, from any thread."""
    library: Worker[Library]
    printer: Worker[ReceiptPrinter] | None = None
    pad: Worker[Pad] | None = None
    strip: Worker[StripUnit] | None = None
    payments: Worker[PaymentTaker] | None = None
    outbox: Worker[ReceiptMailer] | None = None
    observer: Observer | None = None
    service: ServiceState = field(default_factory=ServiceState)
    devices: Devices = field(default_factory=Devices)
    card_shapes: set[tuple[int, str]] = field(default_factory=set)
    """The length and the first character of the cards that have signed in."""
    pad_state: PadState = field(init=False)

    def __post_init__(self) -> None:
        self.pad_state = PadState(self.clock)

    @property
    def reaches_staff(self) -> bool:
        return self.observer is not None and self.observer.reaches_staff

    @property
    def may_lend(self) -> bool:
        return self.rules.lend_without_security or not self.devices.security_is_down

    @property
    def in_service(self) -> bool:
        return self.service.closure is None

    @property
    def is_within_hours(self) -> bool:
        return not self.rules.hours.ever_closes or self.rules.hours.is_open(self.clock.now())

    @property
    def seconds_to_next_minute(self) -> float | None:
        """When the hours or the notice could next change the screen. None if they never can.

        Looking each minute also follows a clock that is corrected, or changed for daylight saving.
        """
        if not (self.rules.hours.ever_closes or self.rules.announcement.is_dated):
            return None
        now = self.clock.now()
        return 60 - now.second - now.microsecond / 1e6

    def offers(self, feature: Feature) -> bool:
        """Whether patrons can use a feature now.

        Until the server's first status every feature counts as supported, so that the start screen
        need not wait for it.
        """
        status = self.service.status
        if feature is Feature.CHECKOUT and not self.may_lend:
            return False
        if self.service.offline and self.in_service:
            return feature in (Feature.CHECKOUT, Feature.CHECKIN)
        return status is None or feature in status.features

    @property
    def own_branch(self) -> str | None:
        """The code of the branch where this kiosk stands."""
        return own_branch(self.rules.location, self.rules.institution, self.service.status)

    @property
    def library_name(self) -> str | None:
        from_server = self.service.status.library_name if self.service.status else None
        return self.rules.library_name or from_server
