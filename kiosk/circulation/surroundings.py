"""What outlasts a visit: the library's rules, the clock, the workers and the server's state."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal, Protocol, TypeVar

from drivers.scanner import BarcodeRules
from kiosk.circulation.events import Event
from kiosk.circulation.view import Row, Tally, Transaction
from sip_client import Feature, ServerStatus, SipClient

Device_co = TypeVar("Device_co", covariant=True)


class Clock(Protocol):
    def monotonic(self) -> float: ...

    def now(self) -> datetime: ...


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
    library: Worker[SipClient]
    printer: Worker[ReceiptPrinter] | None
    last_status: ServerStatus | None = None
    in_service: bool = True

    def offers(self, feature: Feature) -> bool:
        """Hopeful until the first status, so that the start screen need not wait for it."""
        return self.last_status is None or feature in self.last_status.features

    @property
    def library_name(self) -> str | None:
        servers = self.last_status.library_name if self.last_status else None
        return self.rules.library_name or servers
