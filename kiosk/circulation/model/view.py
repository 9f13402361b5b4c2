"""The immutable view of a visit, which is all that the screen is given.

It holds data and no sentences: `kiosk.wording` puts it into words.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import StrEnum, auto
from typing import Self

from kiosk.circulation.model.account_view import Loading, Page, Sheet
from kiosk.circulation.model.device_state import Devices
from kiosk.circulation.model.payment import Means
from kiosk.circulation.model.preferences import Preferences
from kiosk.circulation.model.schedule import Closed
from kiosk.circulation.model.service_state import Closure
from sip_client import LibraryDate, Money, Reason


class Screen(StrEnum):
    """The screens that a patron can see."""

    START = auto()
    CARD = auto()
    PIN = auto()
    BORROW = auto()
    RETURN = auto()
    ACCOUNT = auto()
    """The account's first page, which lists the loans."""
    HOLDS = auto()
    FEES = auto()
    DETAILS = auto()
    SHEET = auto()
    """A dialog."""
    FIELD = auto()
    """One field of a form, with the keyboard."""
    BARCODE = auto()
    """The number pad for an item whose label will not scan."""
    RECEIPT = auto()
    GOODBYE = auto()


class Notice(StrEnum):
    """A short message on the screen, usually about the last scan or press."""

    MISREAD = auto()
    ISBN = auto()
    FOREIGN_BARCODE = auto()
    NOT_A_CARD_NUMBER = auto()
    CARD_FIRST = auto()
    PIN_FIRST = auto()
    UNKNOWN_CARD = auto()
    UNKNOWN_OFFLINE = auto()
    LOST_CARD = auto()
    WRONG_PIN = auto()
    PIN_NOT_CHECKED = auto()
    CARD_PAUSED = auto()
    OWN_CARD = auto()
    NO_CARD_NEEDED = auto()
    ALREADY_SCANNED = auto()
    NOT_SCANNING_HERE = auto()
    NOT_OFFERED = auto()
    UNAVAILABLE = auto()
    ALL_RENEWED = auto()
    SOME_RENEWED = auto()
    NONE_RENEWED = auto()
    RENEWAL_UNKNOWN = auto()
    SLIP_FAILED = auto()
    SEVERAL_BARCODES = auto()
    UNREADABLE_CARD = auto()
    UNREADABLE_TAG = auto()
    FOREIGN_TAG = auto()
    ITEM_WANTED_BACK = auto()
    UNKNOWN_ITEM = auto()
    NO_SPEECH = auto()
    STAFF_CALLED = auto()
    NOT_AN_ITEM_NUMBER = auto()


class Sound(StrEnum):
    GOOD = auto()
    ATTENTION = auto()
    REFUSED = auto()
    READ = auto()
    """A camera has read a barcode. Other scanners have a beep of their own."""


class Transaction(StrEnum):
    LOAN = auto()
    RETURN = auto()
    RENEWAL = auto()
    HOLD = auto()
    PAYMENT = auto()
    TOP_UP = auto()


class RowState(StrEnum):
    """How far a row's transaction has got, or how it ended."""

    LISTED = auto()
    """A loan on the account, which the patron has not tried to renew."""
    PENDING = auto()
    DONE = auto()
    FEE_ASKED = auto()
    FEE_DECLINED = auto()
    REFUSED = auto()
    NOT_SENT = auto()
    """Certainly not done, so it is safe to try again."""
    UNKNOWN = auto()
    """Perhaps done, so it is never tried again."""
    UNDONE = auto()


class Lock(StrEnum):
    """The state of an item's security after its transaction.

    For an item with both a tag and a strip, the member that comes first here counts.
    """

    CHANGING = auto()
    FAILED = auto()
    PUT_BACK = auto()
    """The item must be put back on the pad."""
    OTHER_PARTS = auto()
    """The rest of a set must be put on a pad that reads one tag at a time."""
    SCAN_AGAIN = auto()
    """The item must be shown to the strip unit again."""
    DEVICE_DOWN = auto()
    BY_STAFF = auto()
    """Staff must do it, because the item is magnetic media, or may be."""
    PULSED = auto()
    """The strip unit has been fired. Nothing can tell whether that worked."""
    VERIFIED = auto()
    """Its tags have been written and read back."""
    IF_TAGGED = auto()
    """The item was scanned, and no tag has been seen. If one turns up, it will be written."""
    KEPT = auto()
    """The library system wants it to stay secured."""
    GIVEN_UP = auto()
    """The item did not come back in time, and has been reported to staff."""
    UNDONE = auto()
    """The security could not be changed, so the transaction was undone."""
    PERHAPS_UNDONE = auto()


ASKING_FOR_THE_ITEM = (Lock.PUT_BACK, Lock.OTHER_PARTS, Lock.SCAN_AGAIN)
_CURED_BY_WAITING = (
    Reason.RESERVED,
    Reason.RECALLED,
    Reason.ON_LOAN_TO_OTHER,
    Reason.LOAN_LIMIT,
)
_NOT_RENEWABLE_NOW = (Reason.RENEWAL_LIMIT, Reason.TOO_EARLY)
_LEFT_TO_STAFF = (Lock.FAILED, Lock.DEVICE_DOWN, Lock.BY_STAFF, Lock.GIVEN_UP)


class OnPad(StrEnum):
    """Whose items are lying on the RFID pad."""

    NOTHING_NEW = auto()
    NEW = auto()
    """Items that no visit has yet claimed."""
    LEFT_OVER = auto()
    """Items that an earlier visit left, or that have been abandoned."""


class Route(StrEnum):
    """Where a returned item goes."""

    BIN = auto()
    HOLD = auto()
    TRANSFER = auto()
    DESK = auto()
    STAFF_BIN = auto()


class Printing(StrEnum):
    """What has become of a receipt or a routing slip."""

    NONE = auto()
    OFFERED = auto()
    BUSY = auto()
    DONE = auto()
    FAILED = auto()
    CUT_SHORT = auto()
    ON_SCREEN = auto()
    MAILING = auto()
    MAILED = auto()
    NOT_MAILED = auto()


@dataclass(frozen=True, slots=True, kw_only=True, repr=False)
class Row:
    """One line of a list or a receipt: an item, a hold or a payment, and how it went."""

    key: str
    transaction: Transaction
    state: RowState = RowState.PENDING
    item: str | None = None
    """None for a loan that the server lists only by its title."""
    title: str | None = None
    due: LibraryDate | None = None
    renewed: bool = False
    provisional: bool = False
    """Whether it was done offline, so that the library system has yet to hear of it."""
    sequence: int | None = None
    just_lent: bool = False
    """Whether a loan on the account was made in this visit, so a renewal would be wasted."""
    fee: Money | None = None
    reason: Reason | None = None
    messages: tuple[str, ...] = ()
    print_lines: tuple[str, ...] = ()
    route: Route | None = None
    alert: bool = False
    destination: str | None = None
    sort_bin: str | None = None
    call_number: str | None = None
    slip: Printing = Printing.NONE
    lock: Lock | None = None
    missing_parts: tuple[int, ...] = ()
    parts_in_turn: bool = False
    """Whether the missing parts are to be put on the pad one by one."""
    overdue: bool = False
    recalled: bool = False
    means: Means | None = None
    reference: str | None = None
    may_be_card: bool = False
    """Whether the barcode might yet prove to be a patron's card, and so is not shown in full."""
    past_due: bool = False
    """Whether it was lent or renewed until a date that has already passed."""

    @property
    def waits_for_the_patron(self) -> bool:
        return self.state is RowState.FEE_ASKED or self.lock in ASKING_FOR_THE_ITEM

    @property
    def needs_attention(self) -> bool:
        """Whether the patron should read this row: it is neither a plain success nor under way."""
        if self.state is RowState.LISTED:
            return self.overdue or self.recalled
        if self.is_under_way:
            return False
        return self.state is not RowState.DONE or self.alert or self.security_lags or self.past_due

    @property
    def is_done(self) -> bool:
        """Whether it succeeded, and neither the kiosk nor the patron has more to do to it."""
        return self.state is RowState.DONE and self.lock not in (
            Lock.CHANGING,
            *ASKING_FOR_THE_ITEM,
        )

    @property
    def is_under_way(self) -> bool:
        return self.state is RowState.PENDING or self.lock is Lock.CHANGING

    @property
    def security_lags(self) -> bool:
        return self.lock in (*ASKING_FOR_THE_ITEM, *_LEFT_TO_STAFF)

    @property
    def failed(self) -> bool:
        """Whether the patron did not get what they asked for, or cannot be sure of it."""
        if self.transaction is Transaction.RETURN and self.reason is Reason.NOT_ON_LOAN:
            return False
        if self.transaction is Transaction.LOAN and self.reason is Reason.ALREADY_ON_LOAN:
            return False
        return self.state not in (RowState.LISTED, RowState.PENDING, RowState.DONE)

    @property
    def reservable(self) -> bool:
        """Whether the checkout was refused for a reason that waiting can cure, so a hold helps."""
        refused = self.transaction is Transaction.LOAN and self.state is RowState.REFUSED
        return refused and self.reason in _CURED_BY_WAITING

    @property
    def refused_for_a_block(self) -> bool:
        refused = self.transaction is Transaction.LOAN and self.state is RowState.REFUSED
        return refused and self.reason is not None and self.reason.is_about_the_patron

    @property
    def renewable(self) -> bool:
        untried = self.state in (RowState.LISTED, RowState.NOT_SENT, RowState.FEE_DECLINED)
        on_account = self.transaction is Transaction.RENEWAL and self.item is not None
        return on_account and untried and not self.just_lent


@dataclass(frozen=True, slots=True)
class Tally:
    """Counts of how a visit's transactions of one kind went."""

    done: int = 0
    failed: int = 0
    unknown: int = 0
    security_lags: int = 0
    already_theirs: int = 0
    """How many of the failed are loans that the patron had before, and can keep."""

    @classmethod
    def of(cls, rows: Iterable[Row]) -> Self:
        rows = tuple(rows)
        unknown = sum(row.state is RowState.UNKNOWN for row in rows)
        done, lagging = sum(row.is_done for row in rows), sum(row.security_lags for row in rows)
        theirs = sum(
            row.transaction is Transaction.LOAN and row.reason in _NOT_RENEWABLE_NOW for row in rows
        )
        return cls(done, sum(row.failed for row in rows) - unknown, unknown, lagging, theirs)


@dataclass(frozen=True, slots=True, kw_only=True, repr=False)
class PatronView:
    """What the screen may show about the patron who is signed in."""

    first_name: str | None
    balance: Money | None
    block: Reason | None
    messages: tuple[str, ...]
    holds_ready: int
    overdue: int


@dataclass(frozen=True, slots=True, kw_only=True, repr=False)
class Entry:
    """What has been entered on the card and PIN screens. Of the PIN, it has only the length."""

    typed_card: str = ""
    card_ending: str = ""
    pin_length: int = 0


@dataclass(frozen=True, slots=True, kw_only=True)
class View:
    """Everything that the patron's screen shows at one moment."""

    visit: int = 0
    screen: Screen = Screen.START
    preferences: Preferences = field(default_factory=Preferences)
    offers_speech: bool = False
    may_call_staff: bool = False
    clock_error: int = 0
    at_rest: bool = False
    """Whether the kiosk is idle, with no sign of a patron."""
    library_name: str | None = None
    closure: Closure | None = None
    closed: Closed | None = None
    """Set outside the opening hours, even while a visit that began within them goes on."""
    returns_only: bool = False
    """Whether the settings allow this visit to return items, and nothing else."""
    announcement: str = ""
    """The library's own notice for today."""
    offline: bool = False
    devices: Devices = field(default_factory=Devices)
    lends: bool = True
    """False while the security device is down, in a library that then lends nothing."""
    on_pad: OnPad = OnPad.NOTHING_NEW
    one_tag_at_a_time: bool = False
    offered: frozenset[Screen] = frozenset({Screen.BORROW, Screen.RETURN, Screen.ACCOUNT})
    notice: Notice | None = None
    sound: tuple[int, Sound] | None = None
    """The last sound, with a number so that each is played once."""
    waiting: bool = False
    """Whether something that the patron asked for is under way."""
    finishing: bool = False
    seconds_left: int | None = None
    """The seconds until the visit ends. Set only during the idle warning."""
    scan_waiting: bool = False
    entry: Entry = Entry()
    patron: PatronView | None = None
    rows: tuple[Row, ...] = ()
    """The rows of the list that is up, in the order to show them."""
    reminds: bool = False
    """Whether to remind the patron of holds that are ready and loans that are overdue."""
    pages: tuple[Screen, ...] = ()
    """The pages of the account that are on offer."""
    loading: Loading = Loading.DONE
    page: Page | None = None
    sheet: Sheet | None = None
    may_reserve: bool = False
    may_pay: bool = False
    may_try_again: bool = False
    may_register: bool = False
    mail_to: str | None = None
    """The patron's masked address, if a receipt can be sent by e-mail."""
    may_renew: bool = False
    may_renew_all: bool = False
    tallies: dict[Transaction, Tally] = field(default_factory=dict)
    security_trouble: bool = False
    receipt: Printing = Printing.NONE
    shows_receipt: bool = False
    may_type_barcode: bool = False
    typed_barcode: str = field(default="", repr=False)
    renewals_stopped: bool = False
    """Whether Finish was pressed before "Renew all" had reached every loan."""


def most_urgent_first(rows: Iterable[Row]) -> tuple[Row, ...]:
    """Sorts rows that wait for the patron first, then those that need attention, then the rest."""
    return tuple(
        sorted(rows, key=lambda row: (not row.waits_for_the_patron, not row.needs_attention))
    )
