"""Reads what the library system's records say about the test card and the test item."""

from dataclasses import dataclass, field
from decimal import Decimal

from kiosk.service.in_doubt.records import is_on_loan
from sip_client import (
    CirculationStatus,
    Item,
    ItemList,
    LibraryDate,
    ListEntry,
    Patron,
    SipClient,
    Unavailable,
    may_be_same_barcode,
)

_ON_THE_SHELF = (CirculationStatus.AVAILABLE, CirculationStatus.AWAITING_SHELVING)
_HOLD_LISTS = (ItemList.HOLDS, ItemList.UNAVAILABLE_HOLDS)


@dataclass(frozen=True, repr=False)
class Subjects:
    """The test card and the test item."""

    card: str
    pin: str | None
    item: str


@dataclass(frozen=True)
class Records:
    """What the library system says about the test card and the test item at one moment."""

    item: Item = field(repr=False)
    patron: Patron = field(repr=False)
    lent: bool
    """The item is on loan to the test card."""
    due: LibraryDate | None
    holds: tuple[ListEntry, ...] = field(repr=False)

    @property
    def on_loan(self) -> bool:
        """Whether anybody has the item."""
        return self.lent or is_on_loan(self.item)

    @property
    def held(self) -> bool:
        """Whether the test card has a hold. It starts with none, so any is the rehearsal's."""
        counts = [self.patron.counts[listing] for listing in _HOLD_LISTS]
        return bool(self.holds or any(counts) or (None in counts and self.item.holds))

    @property
    def wanted_by_others(self) -> bool:
        return (self.item.holds or 0) > self.held or (self.on_loan and not self.lent)

    @property
    def on_the_shelf(self) -> bool:
        return self.item.status in _ON_THE_SHELF and not self.lent

    @property
    def balance(self) -> Decimal:
        return self.patron.balance.amount if self.patron.balance else Decimal(0)


def read_records(client: SipClient, test: Subjects, start: Records | None = None) -> Records:
    """Looks the card and the item up. `start` is the records from before the first change."""
    item = client.item(test.item)
    patron = client.patron_list(test.card, ItemList.LOANS, pin=test.pin)
    if start and not (item.known and patron.admitted(pin_required=False)):
        raise Unavailable("the server no longer shows the test card or the test item")
    holds = tuple(
        hold
        for listing in _HOLD_LISTS
        if patron.admitted(pin_required=False) and patron.counts[listing] != 0
        for hold in client.patron_list(test.card, listing, pin=test.pin).entries
    )
    loan = next((e for e in patron.entries if may_be_same_barcode(e.item or "", test.item)), None)
    lent = loan is not None or (start is not None and _has_one_more(patron, item, start.patron))
    return Records(item, patron, lent, item.due or (loan.due if loan else None), holds)


def _has_one_more(patron: Patron, item: Item, before: Patron) -> bool:
    """Whether the card has gained a loan that must be the test item.

    Where loans are not listed by barcode, a new one on the card is taken for the item's.
    """
    now, then = (p.counts[ItemList.LOANS] or len(p.entries) for p in (patron, before))
    # A one-word title passes for a barcode.
    by_barcode = patron.entries and all(e.item not in (None, item.title) for e in patron.entries)
    return is_on_loan(item) and now > then and not by_barcode


def objection_to(records: Records) -> tuple[str, str] | None:
    """Why a rehearsal must not start with this card and item, and what to do about it."""
    item, patron = records.item, records.patron
    other_item = "Choose an item that is on the shelf, free to borrow, and that nobody waits for"
    if not item.known:
        return "the server does not know the test item", "Check its barcode"
    if records.on_loan:
        return "the test item is on loan", other_item
    if item.holds or item.status is CirculationStatus.ON_HOLD_SHELF:
        return "the test item has a hold on it", other_item
    if item.fee and item.fee.amount:
        return "the test item carries a fee", other_item
    if not records.on_the_shelf:
        return "the records do not show the test item as on the shelf", other_item
    if not patron.may_borrow:
        return "the test card may not borrow", "Choose a card with no block, and give its PIN"
    if records.held:
        return "the test card has a hold, which a loan might fill", "Choose a card with no holds"
    return None
