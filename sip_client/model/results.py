"""What operations return. None always means that the server did not say."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from sip_client.model.codes import (
    Alert,
    CirculationStatus,
    ErrorCode,
    Feature,
    FeeType,
    ItemList,
    PatronFlag,
    Reason,
)
from sip_client.model.dates import LibraryDate
from sip_client.model.inputs import PatronDetails
from sip_client.model.money import Money
from sip_client.model.statements import statements_in
from sip_client.wire import Message


@dataclass(frozen=True, kw_only=True)
class Result:
    """What every reply may carry."""

    messages: tuple[str, ...] = field(default=(), repr=False)
    """The server's words for the screen. They can name the patron, so do not log them."""
    print_lines: tuple[str, ...] = field(default=(), repr=False)
    errors: tuple[ErrorCode | str, ...] = ()
    """Only 3.0 has them. A code that the specification lacks is given as it came."""
    reference: str | None = None
    """The server's number for the transaction, which an undo takes."""
    reply: Message | None = field(default=None, repr=False, compare=False)
    """Every field and group as it came, those with no attribute here included."""
    explained: frozenset[str] = field(default=frozenset(), repr=False, compare=False)
    """The statements in `messages` that say no more than the rest of this result does."""

    @property
    def remarks(self) -> tuple[str, ...]:
        """What `messages` adds to the rest of this result, with each statement once."""
        return tuple(said for said in statements_in(self.messages) if said not in self.explained)

    @property
    def sequence(self) -> int | None:
        return self.reply.sequence if self.reply else None


@dataclass(frozen=True, kw_only=True)
class Outcome(Result):
    """A result that is a yes or a no, with the reason for a no."""

    ok: bool
    reason: Reason | None = None


@dataclass(frozen=True, kw_only=True)
class ServerStatus(Result):
    """Whether the server is online, and what it allows this terminal to do."""

    online: bool
    features: frozenset[Feature]
    """What the server both supports and allows, after the profile's corrections."""
    forbidden: frozenset[Feature] = frozenset()
    """What the server denies this terminal outright. No profile corrects that."""
    renewals_allowed: bool
    """Whether a checkout of something that the patron already has may renew it."""
    offline_ok: bool
    timeout: float | None = None
    retries: int | None = None
    protocol: str | None
    institution: str | None
    library_name: str | None
    terminal_location: str | None
    system: str | None = None
    """Its vendor, name and version."""
    clock: LibraryDate | None = field(default=None, compare=False)


@dataclass(frozen=True, kw_only=True)
class ListEntry:
    """A loan, hold or fee. Most 2.00 servers give a barcode or a title, not both."""

    id: str | None = None
    """A fee's, for paying it."""
    item: str | None = None
    title: str | None = None
    description: str | None = None
    """What a fee is for, or why a loan was not renewed."""
    due: LibraryDate | None = None
    amount: Money | None = None
    fee_type: FeeType | None = None
    since: LibraryDate | None = None
    """When a fee was charged or a hold was placed."""
    pickup_location: str | None = None
    pickup_by: LibraryDate | None = None
    expected: LibraryDate | None = None
    queue_position: int | None = None
    queue_length: int | None = None


@dataclass(frozen=True, kw_only=True)
class Patron(Result):
    """A patron's account. For an unknown card or a wrong PIN it is empty, whatever was sent."""

    card: str | None = field(default=None, repr=False)
    """The server's own identifier, which need not be the one that was asked for."""
    known: bool | None
    pin_confirmed: bool | None = None
    """None unless the server passed a verdict on a PIN."""
    name: str | None = field(default=None, repr=False)
    details: PatronDetails = field(default=PatronDetails(), repr=False)
    category: str | None = None
    flags: frozenset[PatronFlag] = frozenset()
    block: Reason | None = None
    """Why the patron may not borrow."""
    expires: LibraryDate | None = None
    expired: bool | None = None
    currency: str | None = None
    """Known even where there is no balance."""
    balance: Money | None = None
    deposit: Money | None = None
    accrued_fines: Money | None = None
    """On items that are still out, and so not yet in the balance."""
    fee_limit: Money | None = None
    counts: Mapping[ItemList, int | None] = field(default_factory=lambda: dict.fromkeys(ItemList))
    holds_ready: int | None = None
    """Some servers count the waiting holds in with these, and some cannot tell them apart."""
    limits: Mapping[ItemList, int | None] = field(default_factory=dict)
    extras: Mapping[str, str] = field(default_factory=dict, repr=False)
    """The vendor's own fields, by the names in the profile's `patron_fields`."""
    entries: tuple[ListEntry, ...] = field(default=(), repr=False)
    """The list that was asked for."""
    perhaps_lost: bool = False
    """The card is flagged as lost by a server that also uses that flag for something else."""

    @property
    def may_borrow(self) -> bool:
        return self.admitted(pin_required=False) and self.block is None

    def admitted(self, *, pin_required: bool) -> bool:
        """Whether to let this person in. Most servers check the PIN here and never again."""
        unchallenged = self.pin_confirmed is None and not pin_required
        return self.known is True and (self.pin_confirmed is True or unchallenged)


@dataclass(frozen=True, kw_only=True)
class Item(Result):
    """An item's record. `known` is false if the server has none."""

    known: bool
    title: str | None
    status: CirculationStatus | None
    due: LibraryDate | None
    recalled: LibraryDate | None
    pickup_by: LibraryDate | None
    location: str | None
    permanent_location: str | None
    owner: str | None
    call_number: str | None
    media_type: str | None
    properties: tuple[str, ...]
    fee: Money | None
    holds: int | None
    barcode: str | None = None
    """As the server spells it, which need not be as it was asked for."""
    current_location: str | None = None
    """Where it is now. `location` falls back on where it belongs."""
    destination: str | None = None
    """Where it is going, or where its hold is to be collected."""


@dataclass(frozen=True, kw_only=True)
class LoanResult(Outcome):
    """The outcome of a checkout or a renewal."""

    title: str | None = None
    due: LibraryDate | None = None
    """Only on success."""
    current_due: LibraryDate | None = None
    """What a refused renewal gives as the due date. FOLIO puts the current time there."""
    renewed: bool = False
    unlock: bool = False
    """Whether to take the item's security off. Do not fire a magnet at what is `magnetic`."""
    magnetic: bool | None = None
    security_inhibit: bool | None = None
    """As it was sent. `unlock` already allows for it, where the profile says that it counts."""
    media_type: str | None = None
    fee: Money | None = None
    """The sum of `fees`."""
    fees: tuple[ListEntry, ...] = ()
    fee_consent_needed: bool = False


@dataclass(frozen=True, kw_only=True)
class CheckinResult(Outcome):
    """The outcome of a return. Anyone can make one, so its messages and lines name no borrower."""

    title: str | None = None
    secure: bool = False
    magnetic: bool | None = None
    alert: Alert | None = None
    destination: str | None = None
    sort_bin: str | None = None
    call_number: str | None = None
    collection: str | None = None
    shelf_location: str | None = None
    permanent_location: str | None = None
    media_type: str | None = None
    fees: tuple[ListEntry, ...] = ()
    borrower: str | None = field(default=None, repr=False)
    hold_patron: str | None = field(default=None, repr=False)
    hold_patron_name: str | None = field(default=None, repr=False)


@dataclass(frozen=True, kw_only=True)
class RenewAllResult(Outcome):
    """The outcome of renewing every loan. `ok` says that the server tried, not that any renewed."""

    renewed_count: int | None
    unrenewed_count: int | None
    renewed: tuple[ListEntry, ...]
    unrenewed: tuple[ListEntry, ...]
    recalled: tuple[ListEntry, ...]
    fees: tuple[ListEntry, ...]


@dataclass(frozen=True, kw_only=True)
class HoldResult(Outcome):
    """The outcome of placing, changing or cancelling a hold."""

    available: bool | None
    title: str | None
    pickup_location: str | None
    expires: LibraryDate | None
    queue_position: int | None
    fee: Money | None
    fee_id: str | None
    fee_consent_needed: bool


@dataclass(frozen=True, kw_only=True)
class PatronRecord(Outcome):
    """The outcome of creating or updating a patron."""

    card: str | None = field(repr=False)
    expires: LibraryDate | None
    deposit: Money | None
