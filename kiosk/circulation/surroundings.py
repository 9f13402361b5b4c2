"""What outlasts a visit: the library's rules, the clock, the workers and the server's state."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal, Protocol, TypeVar

from drivers.scanner import BarcodeRules
from kiosk.circulation.events import Event
from kiosk.circulation.library import Library, ServiceState
from kiosk.circulation.view import Row, Tally, Transaction
from sip_client import Feature

Device_co = TypeVar("Device_co", covariant=True)


class Clock(Protocol):
    def monotonic(self) -> float: ...

    def now(self) -> datetime: ...

    def sleep(self, seconds: float) -> None: ...


class Worker(Protocol[Device_co]):
    def submit(self, job: Callable[[Device_co], None]) -> None:
        """Returns at once. Jobs run elsewhere, one at a time and in order."""
        ...


@dataclass(frozen=True, kw_only=True, repr=False)
class Receipt:
    library_name: str | None
    card_numbers: tuple[str, ...] = ()
    """Every number that stands for the patron, the scanned one first. None may be printed."""
    rows: tuple[Row, ...]
    tallies: Mapping[Transaction, Tally] = field(default_factory=dict)
    print_lines: tuple[str, ...] = ()


class ReceiptPrinter(Protocol):
    """Each method raises `DeviceError`."""

    def check(self) -> None: ...

    def print_receipt(self, receipt: Receipt) -> None: ...

    def print_slip(self, slip: Receipt) -> None: ...

    def print_test(self) -> None: ...


@dataclass(frozen=True, kw_only=True)
class Rules:
    library_name: str | None = None
    barcodes: BarcodeRules = field(default_factory=BarcodeRules)
    pin_required: bool = True
    user_names: bool = False
    pin_tries: int = 3
    pin_pause_seconds: float = 300
    idle_seconds: float = 45
    slips: Literal["offer", "always", "never"] = "offer"


@dataclass(kw_only=True)
class Surroundings:
    rules: Rules
    clock: Clock
    post: Callable[[Event], None]
    """Puts an event on the desk's queue, from any thread."""
    library: Worker[Library]
    printer: Worker[ReceiptPrinter] | None
    service: ServiceState = field(default_factory=ServiceState)

    @property
    def in_service(self) -> bool:
        return self.service.closure is None

    def offers(self, feature: Feature) -> bool:
        """Hopeful until the first status, so that the start screen need not wait for it."""
        status = self.service.status
        if self.service.offline and self.in_service:
            return feature in (Feature.CHECKOUT, Feature.CHECKIN)
        return status is None or feature in status.features

    @property
    def library_name(self) -> str | None:
        servers = self.service.status.library_name if self.service.status else None
        return self.rules.library_name or servers
