"""What operations return. Nothing here depends on the protocol version.

None always means that the server did not say.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum, auto

from sip_client.values import DueDate, Money


class Feature(StrEnum):
    """Something that a server may offer. The order is that of the supported-messages field."""

    PATRON_STATUS = auto()
    CHECKOUT = auto()
    CHECKIN = auto()
    BLOCK_PATRON = auto()
    STATUS = auto()
    RESEND = auto()
    LOGIN = auto()
    PATRON_INFORMATION = auto()
    END_SESSION = auto()
    FEE_PAID = auto()
    ITEM_INFORMATION = auto()
    ITEM_STATUS_UPDATE = auto()
    PATRON_ENABLE = auto()
    HOLD = auto()
    RENEW = auto()
    RENEW_ALL = auto()


class PatronFlag(StrEnum):
    """In the order of the patron-status field."""

    BORROWING_DENIED = auto()
    RENEWAL_DENIED = auto()
    RECALL_DENIED = auto()
    HOLDS_DENIED = auto()
    CARD_LOST = auto()
    TOO_MANY_LOANS = auto()
    TOO_MANY_OVERDUE = auto()
    TOO_MANY_RENEWALS = auto()
    TOO_MANY_CLAIMS = auto()
    TOO_MANY_LOST = auto()
    EXCESSIVE_FINES = auto()
    EXCESSIVE_FEES = auto()
    RECALL_OVERDUE = auto()
    TOO_MANY_BILLED = auto()


class CirculationStatus(StrEnum):
    """In the order of the protocol's numbers, from 01."""

    OTHER = auto()
    ON_ORDER = auto()
    AVAILABLE = auto()
    ON_LOAN = auto()
    ON_LOAN_NO_RECALL = auto()
    IN_PROCESS = auto()
    RECALLED = auto()
    ON_HOLD_SHELF = auto()
    AWAITING_SHELVING = auto()
    IN_TRANSIT = auto()
    CLAIMED_RETURNED = auto()
    LOST = auto()
    MISSING = auto()


class ItemList(StrEnum):
    """A list on a patron's account, in the order of the summary field."""

    HOLDS = auto()
    OVERDUE = auto()
    LOANS = auto()
    FEES = auto()


class Alert(StrEnum):
    """Why a returned item needs special handling."""

    HOLD_HERE = auto()
    HOLD_ELSEWHERE = auto()
    INTERLIBRARY_LOAN = auto()
    TRANSFER = auto()
    OTHER = auto()


class Reason(StrEnum):
    """Why a transaction was refused or a patron is blocked, as far as the reply shows."""

    UNKNOWN_ITEM = auto()
    NOT_FOR_LOAN = auto()
    AGE_RESTRICTED = auto()
    RESERVED = auto()
    ON_LOAN_TO_OTHER = auto()
    ALREADY_ON_LOAN = auto()
    NOT_ON_LOAN = auto()
    RENEWAL_LIMIT = auto()
    TOO_EARLY = auto()
    LOAN_LIMIT = auto()
    OVERDUE_ITEMS = auto()
    FEES_OWED = auto()
    CARD_EXPIRED = auto()
    CARD_LOST = auto()
    BLOCKED = auto()
    OTHER = auto()


@dataclass(frozen=True, kw_only=True)
class Result:
    messages: tuple[str, ...] = field(default=(), repr=False)
    """The server's words for the screen. They can name the patron, so do not log them."""
    print_lines: tuple[str, ...] = field(default=(), repr=False)


@dataclass(frozen=True, kw_only=True)
class ServerStatus(Result):
    online: bool
    features: frozenset[Feature]
    """What the server both supports and allows, after the profile's corrections."""
    renewals_allowed: bool
    """Whether a checkout of something that the patron already has may renew it."""
    offline_ok: bool
    timeout: float | None
    retries: int | None
    protocol: str
    institution: str | None
    library_name: str | None
    terminal_location: str | None


@dataclass(frozen=True, kw_only=True)
class ListEntry:
    """A loan, hold or fee. Most servers give a barcode or a title, not both."""

    id: str | None = None
    item: str | None = None
    title: str | None = None
    due: DueDate | None = None
    amount: Money | None = None


@dataclass(frozen=True, kw_only=True)
class Patron(Result):
    card: str | None = field(repr=False)
    """The server's own identifier, which need not be the one that was asked for."""
    known: bool | None
    pin_confirmed: bool | None
    """None unless a PIN was sent and the server passed a verdict on it."""
    name: str | None = field(repr=False)
    flags: frozenset[PatronFlag]
    block: Reason | None
    """Why the patron may not borrow."""
    balance: Money | None
    counts: Mapping[ItemList, int | None]
    entries: tuple[ListEntry, ...] = field(default=(), repr=False)
    """The list that was asked for."""

    @property
    def may_borrow(self) -> bool:
        return self.known is True and self.pin_confirmed is not False and self.block is None

    def admitted(self, *, pin_required: bool) -> bool:
        """Whether to let this person in. Most servers check the PIN here and never again."""
        return self.known is True and (self.pin_confirmed is True or not pin_required)


@dataclass(frozen=True, kw_only=True)
class Item(Result):
    known: bool
    title: str | None
    status: CirculationStatus | None
    due: DueDate | None
    location: str | None
    holds: int | None


@dataclass(frozen=True, kw_only=True)
class LoanResult(Result):
    """The outcome of a checkout or a renewal."""

    ok: bool
    title: str | None = None
    due: DueDate | None = None
    """Only on success: a refusal can carry the old date, or the current time."""
    renewed: bool = False
    unlock: bool = False
    magnetic: bool | None = None
    security_inhibit: bool | None = None
    fee: Money | None = None
    fee_consent_needed: bool = False
    reason: Reason | None = None


@dataclass(frozen=True, kw_only=True)
class CheckinResult(Result):
    """The outcome of a return. The last and the next borrower are left out on purpose."""

    ok: bool
    title: str | None = None
    secure: bool = False
    magnetic: bool | None = None
    alert: Alert | None = None
    destination: str | None = None
    sort_bin: str | None = None
    call_number: str | None = None
    reason: Reason | None = None


@dataclass(frozen=True, kw_only=True)
class RenewAllResult(Result):
    """`ok` says that the server tried, not that anything was renewed."""

    ok: bool
    renewed_count: int | None
    unrenewed_count: int | None
    renewed: tuple[str, ...]
    unrenewed: tuple[str, ...]
