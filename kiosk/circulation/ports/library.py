"""What a visit needs of the library, whether its system is there or not."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum, auto
from typing import Protocol

from sip_client import (
    CheckinResult,
    Hold,
    HoldAction,
    HoldResult,
    Item,
    ItemList,
    LibraryDate,
    LoanResult,
    Outcome,
    OutcomeUnknown,
    Patron,
    PatronDetails,
    PatronRecord,
    RenewAllResult,
    ServerStatus,
    SipError,
)

Follower = Callable[[Outcome | SipError], None]
"""Is told, on the library's thread, how a transaction ended that was in doubt or provisional."""


class InDoubt(OutcomeUnknown):
    """It is in the journal, and will be settled or given to staff."""

    def __init__(self, cause: OutcomeUnknown, reference: str) -> None:
        super().__init__(str(cause), may_still_act=cause.may_still_act)
        self.reference = reference


class Closure(StrEnum):
    """Why the kiosk takes no transactions."""

    SERVER = auto()
    BY_STAFF = auto()
    DISK_FULL = auto()
    JOURNAL_DAMAGED = auto()
    KEY_MISSING = auto()
    JOURNAL_UNUSABLE = auto()


@dataclass(frozen=True, kw_only=True)
class ServiceState:
    status: ServerStatus | None = None
    """The last one seen."""
    offline: bool = False
    closure: Closure | None = None
    clock_error: int = 0
    """By how many seconds this machine's clock is ahead, if it is far out."""


def own_branch(
    location: str | None, institution: str | None, status: ServerStatus | None
) -> str | None:
    """The code of the branch where the kiosk stands: by the settings, or else by the status."""
    here = location or (status.terminal_location if status else None)
    return here or institution or (status.institution if status else None)


@dataclass(frozen=True, kw_only=True)
class OfflinePatron(Patron):
    """The kiosk's own verdict, from what it remembers."""

    stranger: bool = False
    """Taken on trust, with no PIN, and so for borrowing only."""


@dataclass(frozen=True, kw_only=True)
class ProvisionalLoan(LoanResult):
    """In the journal, and not yet in the library system."""


@dataclass(frozen=True, kw_only=True)
class ProvisionalReturn(CheckinResult):
    pass


@dataclass(frozen=True, kw_only=True)
class Authority:
    """A member of staff's leave to override."""

    name: str
    pin: str = field(repr=False)
    due: datetime
    refused_sequence: int | None = None
    only_the_block: bool = False
    """It covers the patron's block, and nothing that is wrong with an item."""


@dataclass(frozen=True, kw_only=True, repr=False)
class Asked:
    """A transaction. A return has no card."""

    item: str
    card: str | None = None
    pin: str | None = None
    accept_fee: bool = False
    due_before: LibraryDate | None = None
    authority: Authority | None = None
    changes_security: bool = False
    """The visit will unlock or secure the item, and then `claim` it."""
    follower: Follower | None = None


@dataclass(frozen=True, kw_only=True, repr=False)
class Unfinished:
    """The last loan or return of an item, whose security never came to match it."""

    item: str
    borrower: str | None
    reference: str | None
    may_undo: bool


@dataclass(frozen=True, kw_only=True, repr=False)
class HoldRequest:
    card: str
    pin: str | None
    action: HoldAction
    hold: Hold
    title: str | None
    """To know the hold by, in a list of titles."""
    accept_fee: bool
    follower: Follower | None = None
    despite_same_title: bool = False
    """The patron has been told of a hold with this title, and wants this one as well."""


@dataclass(frozen=True, kw_only=True)
class AlreadyHeld(HoldResult):
    """Nothing was sent: Koha would have placed the hold a second time."""


@dataclass(frozen=True, kw_only=True)
class SameTitleHeld(AlreadyHeld):
    """Only the patron can tell whether that hold is for this work, or for a namesake."""


@dataclass(frozen=True, kw_only=True, repr=False)
class Update:
    card: str
    pin: str | None
    details: PatronDetails
    new_pin: str | None


class Undoing(StrEnum):
    DONE = auto()
    NOT_DONE = auto()
    UNKNOWN = auto()


class Library(Protocol):
    """Each method may raise `SipError`."""

    def answering_in(self, language: str | None) -> AbstractContextManager[None]:
        """With None, in the library's usual language."""
        ...

    def takes_without_pin(self, card: str) -> bool: ...

    def is_card(self, barcode: str, *, ask_server: bool = True) -> bool:
        """Whether a barcode that was scanned as an item is a patron's card. It checks no PIN."""
        ...

    def patron(self, card: str, pin: str | None) -> Patron: ...

    def standing(self, card: str, pin: str | None) -> Patron:
        """As `patron`, but only ever from the library system."""
        ...

    def pages(self, card: str, pin: str | None, listing: ItemList) -> Iterator[Patron]:
        """Each step is one more page. Take them on the library's thread."""
        ...

    def hold(self, request: HoldRequest) -> HoldResult: ...

    def update(self, update: Update) -> PatronRecord: ...

    def register(self, details: PatronDetails, pin: str | None) -> PatronRecord: ...

    def item(self, item: str) -> Item: ...

    def lend(self, asked: Asked) -> LoanResult: ...

    def renew(self, asked: Asked) -> LoanResult: ...

    def renew_all(
        self, card: str, pin: str | None, follower: Follower | None = None
    ) -> RenewAllResult: ...

    def take_back(self, asked: Asked) -> CheckinResult: ...

    def give_up(self, unfinished: Unfinished) -> Undoing:
        """Tells staff, and undoes the transaction where that is allowed and possible."""
        ...

    def claim(self, item: str) -> None:
        """The item's security has been changed, so staff need not hear of it after a crash."""
        ...

    def end_visit(self, claimed: Iterable[str]) -> None:
        """Followers hear no more, and a loan or return that was not claimed goes to staff."""
        ...

    def end_session(self, card: str, pin: str | None) -> None: ...
