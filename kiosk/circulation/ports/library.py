"""The interface through which a visit uses the library system, online or offline."""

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
    SipError,
)

Follower = Callable[[Outcome | SipError], None]
"""Called on the library's thread with the outcome of a transaction in doubt, or made offline."""


class InDoubt(OutcomeUnknown):
    """A change got no reply. It is in the journal, and will be settled or given to staff."""

    def __init__(self, cause: OutcomeUnknown, reference: str) -> None:
        super().__init__(str(cause), may_still_act=cause.may_still_act)
        self.reference = reference


@dataclass(frozen=True, kw_only=True)
class OfflinePatron(Patron):
    """A patron whom the kiosk judged by itself while offline, from the cards that it remembers."""

    stranger: bool = False
    """Whether the card is unknown and was taken on trust with no PIN, for borrowing only."""


@dataclass(frozen=True, kw_only=True)
class ProvisionalLoan(LoanResult):
    """A loan made offline: it is in the journal, and not yet in the library system."""


@dataclass(frozen=True, kw_only=True)
class ProvisionalReturn(CheckinResult):
    """A return made offline: it is in the journal, and not yet in the library system."""


@dataclass(frozen=True, kw_only=True)
class StaffAuthority:
    """A member of staff's permission to override a refusal."""

    name: str
    pin: str = field(repr=False)
    due: datetime
    refused_sequence: int | None = None
    only_the_block: bool = False
    """Whether it overrides only the patron's block, and nothing that is wrong with an item."""


@dataclass(frozen=True, kw_only=True, repr=False)
class TransactionRequest:
    """A request for a checkout, a renewal or a check-in. A check-in has no card."""

    item: str
    card: str | None = None
    pin: str | None = None
    accept_fee: bool = False
    due_before: LibraryDate | None = None
    authority: StaffAuthority | None = None
    changes_security: bool = False
    """Whether the visit will unlock or secure the item, and then call `Library.claim`."""
    follower: Follower | None = None


@dataclass(frozen=True, kw_only=True, repr=False)
class UnchangedSecurity:
    """The last loan or return of an item, whose security never came to match it."""

    item: str
    borrower: str | None
    reference: str | None
    may_undo: bool


@dataclass(frozen=True, kw_only=True, repr=False)
class HoldRequest:
    """A request to place, change or cancel a hold."""

    card: str
    pin: str | None
    action: HoldAction
    hold: Hold
    title: str | None
    """The title by which to recognise the hold, where the server lists holds only by title."""
    accept_fee: bool
    follower: Follower | None = None
    despite_same_title: bool = False
    """Whether the patron has been told of a hold with this title, and wants this one as well."""


@dataclass(frozen=True, kw_only=True)
class AlreadyHeld(HoldResult):
    """The patron has this hold already. Nothing was sent, since Koha would place it twice."""


@dataclass(frozen=True, kw_only=True)
class SameTitleHeld(AlreadyHeld):
    """The patron has a hold with this title. Only they can tell whether it is the same work."""


@dataclass(frozen=True, kw_only=True, repr=False)
class PatronUpdate:
    """A request to change a patron's details or PIN."""

    card: str
    pin: str | None
    details: PatronDetails
    new_pin: str | None


class UndoResult(StrEnum):
    """Whether a transaction was undone after its item's security could not be changed."""

    DONE = auto()
    NOT_DONE = auto()
    UNKNOWN = auto()


class Library(Protocol):
    """The library system as a visit sees it, which `kiosk.service` implements.

    Each method blocks, runs on the library's worker, and may raise `SipError`.
    """

    def answering_in(self, language: str | None) -> AbstractContextManager[None]:
        """Asks for replies in a language, within the block. None means the library's default."""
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
        """Yields one of a patron's lists page by page. Iterate on the library's thread."""
        ...

    def hold(self, request: HoldRequest) -> HoldResult: ...

    def update(self, update: PatronUpdate) -> PatronRecord: ...

    def register(self, details: PatronDetails, pin: str | None) -> PatronRecord: ...

    def item(self, item: str) -> Item: ...

    def lend(self, asked: TransactionRequest) -> LoanResult: ...

    def renew(self, asked: TransactionRequest) -> LoanResult: ...

    def renew_all(
        self, card: str, pin: str | None, follower: Follower | None = None
    ) -> RenewAllResult: ...

    def take_back(self, asked: TransactionRequest) -> CheckinResult: ...

    def give_up(self, unfinished: UnchangedSecurity) -> UndoResult:
        """Reports an item's unchanged security to staff, and undoes its transaction if it can."""
        ...

    def claim(self, item: str) -> None:
        """Notes that the item's security was changed, so staff need not check it after a crash."""
        ...

    def end_visit(self, claimed: Iterable[str]) -> None:
        """Drops the visit's followers, and gives staff any loan or return that is not claimed."""
        ...

    def end_session(self, card: str, pin: str | None) -> None: ...
