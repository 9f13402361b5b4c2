"""Everything that can happen at the kiosk."""

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import StrEnum, auto

from drivers.payment import Need
from drivers.printer import PrinterState
from drivers.rfid import Tag
from drivers.scanner.layouts import Layout, Reading
from kiosk.circulation.devices import Device
from kiosk.circulation.library import ServiceState


class Action(StrEnum):
    BORROW = auto()
    RETURN = auto()
    ACCOUNT = auto()
    HOLDS = auto()
    FEES = auto()
    DETAILS = auto()
    REGISTER = auto()
    CHOOSE = auto()
    RESERVE = auto()
    CHANGE_HOLD = auto()
    CANCEL_HOLD = auto()
    PAY = auto()
    TOP_UP = auto()
    RETRY = auto()
    TYPE_BARCODE = auto()
    KEY = auto()
    ERASE = auto()
    SUBMIT = auto()
    CANCEL = auto()
    ACCEPT_FEE = auto()
    DECLINE_FEE = auto()
    RENEW = auto()
    RENEW_ALL = auto()
    PRINT_SLIP = auto()
    FINISH = auto()
    BACK = auto()
    PRINT_RECEIPT = auto()
    SHOW_RECEIPT = auto()
    MAIL_RECEIPT = auto()
    NO_RECEIPT = auto()
    PREFER = auto()
    SPEECH_FAILED = auto()
    CALL_STAFF = auto()
    FAULT = auto()
    """The screen could not show the visit."""
    STAY = auto()
    LEAVE = auto()
    STAFF = auto()
    """The hidden gesture."""
    SCROLLED = auto()
    """Its subject is the first row in view."""
    TOUCH = auto()
    """Any touch at all, which shows that someone is there."""


Handlers = dict[Action, Callable[[], None]]


@dataclass(frozen=True, slots=True)
class Scanned:
    text: str = field(repr=False)
    readings: tuple[Reading, ...] = ()
    """One for each layout, where a wedge's keys make as much sense in either."""


@dataclass(frozen=True, slots=True)
class LayoutFound:
    """The layout of the only reading that the library knows, if there is such a one."""

    layout: Layout | None


@dataclass(frozen=True, slots=True)
class CardPresented:
    """A contactless card. The text is empty for one that holds no number."""

    text: str = field(repr=False)


@dataclass(frozen=True, slots=True)
class TagsChanged:
    tags: tuple[Tag, ...] = field(repr=False)


@dataclass(frozen=True, slots=True)
class Pressed:
    visit: int
    """The visit that was on the screen."""
    action: Action
    subject: str = field(default="", repr=False)
    """The character of a key, or the key of a row."""


@dataclass(frozen=True, slots=True)
class Answered:
    """A worker has finished an errand."""

    visit: int
    deliver: Callable[[], None]


@dataclass(frozen=True, slots=True)
class Commanded:
    """A press in staff mode, which has buttons of its own."""

    visit: int
    command: str
    subject: str = ""


@dataclass(frozen=True, slots=True)
class ServiceChanged:
    state: ServiceState


@dataclass(frozen=True, slots=True)
class DeviceChanged:
    device: Device
    connected: bool


@dataclass(frozen=True, slots=True)
class TerminalChanged:
    needs: frozenset[Need]


@dataclass(frozen=True, slots=True)
class PrinterChanged:
    state: PrinterState


Event = (
    Scanned
    | LayoutFound
    | CardPresented
    | TagsChanged
    | Pressed
    | Commanded
    | Answered
    | ServiceChanged
    | DeviceChanged
    | PrinterChanged
    | TerminalChanged
)
