"""The events on the dispatcher's queue: scans, touches, finished jobs and changes of state."""

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import StrEnum, auto

from drivers.payment import Need
from drivers.printer import PrinterState
from drivers.rfid import Obstacle, Tag
from drivers.scanner.layouts import Layout, Reading
from kiosk.circulation.model.device_state import Device
from kiosk.circulation.model.service_state import ServiceState


class Action(StrEnum):
    """What a button, a key or a gesture on the patron's screen asks for."""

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
    """A change of language or accessibility. Its subject goes to `Choices.choose`."""
    SPEECH_FAILED = auto()
    CALL_STAFF = auto()
    FAULT = auto()
    """The screen could not show the visit."""
    STAY = auto()
    LEAVE = auto()
    STAFF = auto()
    """The hidden gesture that opens staff mode."""
    SCROLLED = auto()
    """A list has scrolled. Its subject is the key of the first row in view."""
    TOUCH = auto()
    """Any touch at all, which shows that someone is there."""


Handlers = dict[Action, Callable[[], None]]
"""What each action does on the screen that is up. An action that is absent does nothing."""


@dataclass(frozen=True, slots=True)
class Scanned:
    """The scanner has read a barcode."""

    text: str = field(repr=False)
    readings: tuple[Reading, ...] = ()
    """The text in each keyboard layout, if a keyboard-wedge scan makes sense in more than one."""
    visit: int | None = None
    """For a camera's scan, which takes a while to read: the visit in which it was seen."""


@dataclass(frozen=True, slots=True)
class SeveralSeen:
    """A camera has several barcodes in view, and has taken none."""

    visit: int


@dataclass(frozen=True, slots=True)
class LayoutFound:
    """The library system has been asked about a scan that makes sense in two keyboard layouts."""

    layout: Layout | None
    """The layout of the only reading that it knows. None if it knows neither, or both."""


@dataclass(frozen=True, slots=True)
class CardPresented:
    """A contactless card has been read. The text is empty for one that holds no number."""

    text: str = field(repr=False)


@dataclass(frozen=True, slots=True)
class TagsChanged:
    """The tags on the RFID pad have changed. These are all that are there now."""

    tags: tuple[Tag, ...] = field(repr=False)


@dataclass(frozen=True, slots=True)
class PadObstructed:
    """A pad that reads one tag at a time cannot tell what is on it. With None, it can again."""

    obstacle: Obstacle | None


@dataclass(frozen=True, slots=True)
class Pressed:
    """A button or a key has been pressed on the patron's screen."""

    visit: int
    """The number of the visit that was on the screen."""
    action: Action
    subject: str = field(default="", repr=False)
    """The character of a key, or the key of a row."""


@dataclass(frozen=True, slots=True)
class Answered:
    """A worker has a result for a visit. The dispatcher calls `deliver` unless that has ended."""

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
    """The library system has gone or come back, or the kiosk has closed or opened."""

    state: ServiceState


@dataclass(frozen=True, slots=True)
class DeviceChanged:
    """A device has been connected or lost."""

    device: Device
    connected: bool


@dataclass(frozen=True, slots=True)
class TerminalChanged:
    """What the payment terminal needs from staff has changed."""

    needs: frozenset[Need]


@dataclass(frozen=True, slots=True)
class PrinterChanged:
    state: PrinterState


Event = (
    Scanned
    | SeveralSeen
    | LayoutFound
    | CardPresented
    | TagsChanged
    | PadObstructed
    | Pressed
    | Commanded
    | Answered
    | ServiceChanged
    | DeviceChanged
    | PrinterChanged
    | TerminalChanged
)
