"""What outlasts a visit: the library's rules, the clock, the workers, and how they are."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Literal, Protocol, TypeVar

from drivers.rfid import Pad
from drivers.scanner import BarcodeRules
from drivers.strip import StripUnit
from kiosk.circulation.account.rules import AccountRules
from kiosk.circulation.bench import Bench
from kiosk.circulation.clock import Clock
from kiosk.circulation.devices import Devices
from kiosk.circulation.events import Event
from kiosk.circulation.library import Library, ServiceState, own_branch
from kiosk.circulation.observer import Observer
from kiosk.circulation.preferences import Preferences
from kiosk.circulation.till import Till
from kiosk.circulation.view import Row, Tally, Transaction
from sip_client import Feature

Device_co = TypeVar("Device_co", covariant=True)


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
    language: str | None = None
    """With None, the library's usual one."""


class ReceiptPrinter(Protocol):
    """Each method raises `DeviceError`."""

    def print_receipt(self, receipt: Receipt) -> None: ...

    def print_slip(self, slip: Receipt) -> None: ...

    def print_test(self) -> None: ...


class ReceiptMailer(Protocol):
    def queue(self, receipt: Receipt, address: str) -> None:
        """Returns once it is on disk, or raises `DeviceError`."""
        ...


@dataclass(frozen=True)
class MailState:
    waiting: int = 0
    problem: str | None = None
    """Why the last try failed, until one succeeds. It names nobody."""


@dataclass(frozen=True, kw_only=True)
class Rules:
    library_name: str | None = None
    barcodes: BarcodeRules = field(default_factory=BarcodeRules)
    pin_required: bool = True
    user_names: bool = False
    uses_servers_card: bool = False
    """After a sign-in, requests carry the card number that the server gave."""
    currency: str | None = None
    location: str | None = None
    institution: str | None = None
    pin_tries: int = 3
    pin_pause_seconds: float = 300
    idle_seconds: float = 45
    slips: Literal["offer", "always", "never"] = "offer"
    every_item_tagged: bool = False
    tag_owners: tuple[str, ...] = ()
    resensitizes: bool = True
    fire_at_unknown_media: bool = False
    lend_without_security: bool = True
    languages: tuple[str, ...] = ("en",)
    follows_patrons_language: bool = True
    offers_speech: bool = True
    types_barcodes: bool = True
    preferences: Preferences = field(default_factory=Preferences)
    """What each visit starts with."""
    account: AccountRules = field(default_factory=AccountRules)


@dataclass(kw_only=True)
class Surroundings:
    rules: Rules
    clock: Clock
    post: Callable[[Event], None]
    """Puts an event on the desk's queue, from any thread."""
    library: Worker[Library]
    printer: Worker[ReceiptPrinter] | None = None
    pad: Worker[Pad] | None = None
    strip: Worker[StripUnit] | None = None
    till: Worker[Till] | None = None
    outbox: Worker[ReceiptMailer] | None = None
    observer: Observer | None = None
    service: ServiceState = field(default_factory=ServiceState)
    devices: Devices = field(default_factory=Devices)
    card_shapes: set[tuple[int, str]] = field(default_factory=set)
    """The length and the first character of the cards that have signed in."""
    bench: Bench = field(init=False)

    def __post_init__(self) -> None:
        self.bench = Bench(self.clock)

    @property
    def reaches_staff(self) -> bool:
        return self.observer is not None and self.observer.reaches_staff

    @property
    def may_lend(self) -> bool:
        return self.rules.lend_without_security or not self.devices.security_is_down

    @property
    def in_service(self) -> bool:
        return self.service.closure is None

    def offers(self, feature: Feature) -> bool:
        """Hopeful until the first status, so that the start screen need not wait for it."""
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
        servers = self.service.status.library_name if self.service.status else None
        return self.rules.library_name or servers
