"""One transaction in the journal."""

from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum, auto

from sip_client import Money


class Kind(StrEnum):
    """The kind of transaction that an entry records."""

    CHECKOUT = auto()
    CHECKIN = auto()
    RENEW = auto()
    PLACE_HOLD = auto()
    CHANGE_HOLD = auto()
    CANCEL_HOLD = auto()

    @property
    def is_hold(self) -> bool:
        """A hold stays in the journal only if its reply did not come in time."""
        return self in (Kind.PLACE_HOLD, Kind.CHANGE_HOLD, Kind.CANCEL_HOLD)


class Stage(StrEnum):
    """How far an entry has got."""

    QUEUED = auto()
    """It is to be sent."""
    SENT = auto()
    """It is in doubt: the library system may have acted on it, or may do so yet."""
    DONE = auto()
    ATTENTION = auto()
    """It is in the staff's list of what needs attention, and its `Problem` says why."""


class Outcome(StrEnum):
    """How a finished entry ended."""

    ACCEPTED = auto()
    REFUSED = auto()
    """The library system refused it, and nothing is left to put right."""
    DISMISSED = auto()
    NOT_DONE = auto()
    """It never took effect, and the patron was never told that it had."""


class Problem(StrEnum):
    """Why an entry needs the attention of staff."""

    REFUSED = auto()
    ON_LOAN_TO_OTHER = auto()
    UNKNOWN = auto()
    KEEPS_FAILING = auto()
    EARLIER_DUE_DATE = auto()
    NEEDS_ROUTING = auto()
    SECURITY_UNCHANGED = auto()
    """The transaction stands, but the item was not unlocked, or not secured again."""
    UNDONE = auto()
    """The item's security could not be changed, so the transaction was undone."""
    PERHAPS_UNDONE = auto()
    LEFT_BEHIND = auto()
    """The loan stands, but the patron was told not to take the item."""
    ROUTING_UNKNOWN = auto()
    """The return stands, but the reply that said where the item must go was lost."""
    FEE_NOT_ACCEPTED = auto()
    MAY_END_A_LOAN = auto()
    """A return that may have been made already, of an item that is on loan now."""
    CONTRADICTED = auto()
    """It was settled without proof, and the library system has since shown otherwise."""
    NOT_RECHECKED = auto()

    @property
    def is_recorded(self) -> bool:
        """Whether the library system has the transaction, so that there is nothing to send."""
        return self not in _UNSENT


_UNSENT = {
    *(Problem.REFUSED, Problem.ON_LOAN_TO_OTHER, Problem.UNKNOWN, Problem.KEEPS_FAILING),
    *(Problem.FEE_NOT_ACCEPTED, Problem.MAY_END_A_LOAN),
}


@dataclass(frozen=True, repr=False)
class Private:
    """The part of an entry that is stored sealed, and later erased."""

    card: str | None = None
    pin: str | None = None
    message: str | None = None
    """The library system's words, which can name people."""


@dataclass(frozen=True, kw_only=True)
class Entry:
    """A loan, return, renewal or hold, as the journal keeps it. Times are the library's own."""

    id: int = 0
    kind: Kind
    item: str = field(repr=False)
    """The item's barcode. Empty for a renewal of all loans."""
    at: datetime
    stage: Stage = Stage.QUEUED
    offline: bool = False
    """The patron was told that it had succeeded, before the library system said so."""
    due: datetime | None = None
    """For a loan, the due date that was given here. Otherwise the one that the item had before."""
    accept_fee: bool = False
    overridden: bool = False
    """Staff have overridden a refusal. For a hold, the column stores `despite_same_title`."""
    confirmed: bool = False
    """Staff have said that it is to be sent, however old it is."""
    sequence: int | None = None
    attempts: int = 0
    not_before: datetime | None = None
    title: str | None = None
    outcome: Outcome | None = None
    problem: Problem | None = None
    finished_at: datetime | None = None
    sent_at: datetime | None = None
    """When it last left the kiosk in a way that the library system may have acted on."""
    unconfirmed: bool = False
    """The patron was told that it could not be confirmed."""
    unclaimed: bool = False
    """The visit has yet to report that the item's security was changed, or the outcome seen."""
    repeated: bool = False
    """It was sent again with no proof that the first request is over."""
    holds_item: bool = False
    """It is settled, but later changes to the item wait for a request that may still arrive."""
    recheck_at: datetime | None = None
    """When to check it again. Set while it has been settled without proof."""
    recorded_due: datetime | None = None
    """The due date that it was settled with. For a return, see `has_seen_later_loan`."""
    fee: Money | None = None
    """The fee that the library system wants to have accepted."""
    restored: bool = False
    """It was waiting in a copy of the journal, so the original may have sent it since."""

    @property
    def is_promised(self) -> bool:
        """The patron was told that it is done, or staff have had it sent."""
        return self.offline or self.confirmed

    @property
    def despite_same_title(self) -> bool:
        """Whether it is a hold that the patron wanted although they had one with its title."""
        return self.kind.is_hold and self.overridden

    @property
    def has_seen_later_loan(self) -> bool:
        """Whether it is a return whose item has been seen on a new loan since it was sent."""
        return self.kind is Kind.CHECKIN and self.recorded_due is not None

    @property
    def may_have_been_sent(self) -> bool:
        return self.stage is Stage.SENT or self.sent_at is not None or self.restored

    @property
    def staff_reference(self) -> str:
        """The reference for a patron to show staff. The E sets it apart from a payment's."""
        return f"{self.at:%y%m%d%H%M}-E{self.id}"

    @property
    def state(self) -> str:
        return self.stage if self.stage in (Stage.DONE, Stage.ATTENTION) else "waiting"
