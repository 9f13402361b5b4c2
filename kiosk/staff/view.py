"""The data on the staff screens, and their commands. `kiosk.wording` puts it into words."""

from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum, auto

from drivers.rfid import Tag
from drivers.scanner import Barcode
from kiosk.circulation.model.view import Row, Sound
from kiosk.circulation.ports.receipts import MailState
from kiosk.journal import Entry, Private
from kiosk.journal.audit import AuditLine
from kiosk.journal.payment import Payer, PaymentEntry
from kiosk.journal.usage import Usage
from kiosk.old_names import keep_old_names
from kiosk.staff.tagging.view import TaggingView
from sip_client import Item, Money, Reason


class Page(StrEnum):
    """The screens of staff mode."""

    CARD = auto()
    PIN = auto()
    VISIT = auto()
    STATUS = auto()
    QUEUE = auto()
    ATTENTION = auto()
    LOOK_UP = auto()
    TAGS = auto()
    TAGGING = auto()
    BLOCK = auto()
    KIOSK = auto()
    USE = auto()
    AUDIT = auto()


class Command(StrEnum):
    """What a button in staff mode asks for."""

    OPEN = auto()
    LEAVE = auto()
    OVERRIDE = auto()
    LIFT_BLOCK = auto()
    TAKE_CASH = auto()
    TYPE_CASH = auto()
    MOVE_DUE_DATE = auto()
    TEST_SERVER = auto()
    TEST_PRINTER = auto()
    TEST_SOUND = auto()
    TEST_STRIP = auto()
    SECURE = auto()
    UNSECURE = auto()
    CHANGE_PARTS = auto()
    SWITCH_CONVERTING = auto()
    WRITE_ANYWAY = auto()
    SKIP_ITEM = auto()
    END_TAGGING = auto()
    CONFIRM_BACKLOG = auto()
    RETRY = auto()
    FORCE = auto()
    ACCEPT_FEE = auto()
    DISMISS = auto()
    DISMISS_PAYMENT = auto()
    CAPTURE_PAYMENT = auto()
    RELEASE_PAYMENT = auto()
    TYPE = auto()
    BLOCK = auto()
    UNBLOCK = auto()
    REPRINT = auto()
    FORCE_OFFLINE = auto()
    ALLOW_ONLINE = auto()
    CLOSE_KIOSK = auto()
    OPEN_KIOSK = auto()
    EXIT = auto()


class StaffMessage(StrEnum):
    """The outcome of what staff last did."""

    WRONG_PIN = auto()
    LOCKED = auto()
    SERVER_ANSWERS = auto()
    FAILED = auto()
    PRINTED = auto()
    PULSED = auto()
    SECURED = auto()
    UNSECURED = auto()
    TAG_NOT_VERIFIED = auto()
    RECORDED = auto()
    STILL_WAITING = auto()
    REFUSED_AGAIN = auto()
    OVERTAKEN = auto()
    DISMISSED = auto()
    NOTE_NEEDED = auto()
    BAD_AMOUNT = auto()
    CONFIRM_CASH = auto()
    CONFIRM_CAPTURE = auto()
    CONFIRM_RELEASE = auto()
    CAPTURING = auto()
    RELEASING = auto()
    PAYMENT_CHANGED = auto()
    BLOCKED_EVERYWHERE = auto()
    BLOCKED_HERE_ONLY = auto()
    BLOCK_IGNORED = auto()
    BLOCKED_ALREADY = auto()
    UNBLOCKED = auto()
    NOT_BLOCKED = auto()
    CONFIRM_EXIT = auto()
    CONFIRM_ENDING_LOAN = auto()
    CARD_NOT_ITEM = auto()
    ISBN_NOT_ITEM = auto()
    NOT_OUR_BARCODE = auto()
    MISREAD = auto()
    SEVERAL_BARCODES = auto()


@dataclass(frozen=True, repr=False)
class FlaggedEntry:
    """An entry that needs attention, with its private part unsealed."""

    entry: Entry
    private: Private


@dataclass(frozen=True, repr=False)
class FlaggedPayment:
    """A payment that needs attention, with its payer unless that has been erased."""

    payment: PaymentEntry
    payer: Payer | None


@dataclass(frozen=True, kw_only=True, repr=False)
class Snapshot:
    """The state of the server and the journal, read on the library's thread."""

    is_still_staff: bool
    server_trouble: str | None
    server_name: str | None
    forced_offline: bool
    closed: bool
    lends_offline: bool
    can_override: bool
    override_sets_due_date: bool
    waiting_count: int
    waiting: tuple[Entry, ...]
    needs_confirmation: bool
    attention_count: int
    attention: tuple[FlaggedEntry, ...]
    payments_waiting: tuple[PaymentEntry, ...]
    payments_in_trouble: tuple[FlaggedPayment, ...]
    audit: tuple[AuditLine, ...]


@dataclass(frozen=True, repr=False)
class TagView:
    """A tag on the pad. `secured` is None until it has been read, or if that failed."""

    tag: Tag
    secured: bool | None
    was_read: bool


@dataclass(frozen=True, repr=False)
class Refusal:
    """A refused row of the patron's visit, which staff could override."""

    row: Row
    on_loan_to_other: bool
    overridden_in_vain: bool


@dataclass(frozen=True, kw_only=True, repr=False)
class VisitView:
    """What staff see of the patron's visit: its block, its refusals and what is owed."""

    block: Reason | None
    refusals: tuple[Refusal, ...]
    under_way: tuple[Row, ...]
    due: datetime
    owed: Money | None
    """The patron's balance, if staff can take it in cash."""
    cash: Money | None


@dataclass(frozen=True)
class ConsoleAddress:
    """Where the console is, and how staff can tell that their browser has reached it."""

    url: str
    fingerprint: str
    """Of its certificate, by SHA-256."""


@dataclass(frozen=True, kw_only=True, repr=False)
class StaffView:
    """Everything that the staff screen shows at one moment."""

    number: int
    page: Page
    name: str | None = None
    typing: bool = False
    typed: str = ""
    pin_length: int = 0
    waiting: bool = False
    told: tuple[StaffMessage, str] | None = None
    """The last message, with any detail: an error's text, or the library system's words."""
    sound: tuple[int, Sound] | None = None
    snapshot: Snapshot | None = None
    visit: VisitView | None = None
    tags: tuple[TagView, ...] | None = None
    """The tags on the pad. None without a pad."""
    tagging: TaggingView | None = None
    mail: MailState | None = None
    last_scan: Barcode | None = None
    item: Item | None = None
    usage: Usage | None = None
    may_reprint: bool = False
    exiting: bool = False
    console: ConsoleAddress | None = None


def name_of(row: Row) -> str:
    """The name by which a command refers to a row."""
    return f"{row.transaction}:{row.key}"


keep_old_names(__name__)
