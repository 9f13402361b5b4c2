"""One transaction in the journal."""

from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum, auto


class Kind(StrEnum):
    CHECKOUT = auto()
    CHECKIN = auto()
    RENEW = auto()


class Stage(StrEnum):
    QUEUED = auto()
    """The library system has certainly not acted on it."""
    SENT = auto()
    """It may have. Only asking can tell."""
    DONE = auto()
    ATTENTION = auto()


class Outcome(StrEnum):
    ACCEPTED = auto()
    REFUSED = auto()
    """And the patron was told so, there and then."""
    DISMISSED = auto()


class Problem(StrEnum):
    REFUSED = auto()
    ON_LOAN_TO_OTHER = auto()
    UNKNOWN = auto()
    KEEPS_FAILING = auto()
    EARLIER_DUE_DATE = auto()
    NEEDS_ROUTING = auto()
    SECURITY_UNCHANGED = auto()
    """The transaction stands, but the item was not unlocked, or not secured again."""
    UNDONE = auto()
    """For that reason, it was taken back."""
    PERHAPS_UNDONE = auto()

    @property
    def is_recorded(self) -> bool:
        """Whether the library system has the transaction, so that there is nothing to send."""
        unsent = Problem.REFUSED, Problem.ON_LOAN_TO_OTHER, Problem.UNKNOWN, Problem.KEEPS_FAILING
        return self not in unsent


@dataclass(frozen=True, repr=False)
class Private:
    """The part of an entry that is stored sealed, and later erased."""

    card: str | None = None
    pin: str | None = None
    message: str | None = None
    """The library system's words, which can name people."""


@dataclass(frozen=True, kw_only=True)
class Entry:
    """Times are the library's local time."""

    id: int = 0
    kind: Kind
    item: str = field(repr=False)
    """Empty for a renewal of all loans."""
    at: datetime
    stage: Stage = Stage.QUEUED
    offline: bool = False
    """The patron was told that it had succeeded, before the library system said so."""
    due: datetime | None = None
    """For a loan, the due date that was given here. For a renewal, the one before it."""
    accept_fee: bool = False
    overridden: bool = False
    confirmed: bool = False
    """Staff have said that it is to be sent, however old it is."""
    sequence: int | None = None
    attempts: int = 0
    not_before: datetime | None = None
    title: str | None = None
    outcome: Outcome | None = None
    problem: Problem | None = None
    finished_at: datetime | None = None
    restored: bool = False
    """It was waiting in a copy of the journal, so the original may have sent it since."""

    @property
    def state(self) -> str:
        return self.stage if self.stage in (Stage.DONE, Stage.ATTENTION) else "waiting"
