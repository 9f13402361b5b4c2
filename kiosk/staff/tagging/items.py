"""The items of one spell of tagging, and how far each has got."""

from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass, replace
from itertools import islice

from drivers.rfid import Tagged, TagResult
from kiosk.circulation.model.privacy import masked_card
from kiosk.circulation.pad_state import key_of
from kiosk.staff.tagging.listing import Listing

_MOST_SHOWN = 20


@dataclass(repr=False)
class Item:
    """One barcode, and the tags that have been given it."""

    barcode: str
    parts: int = 1
    converted: bool = False
    uids: tuple[str, ...] = ()
    """The tags that are written and read back. For a scanned set, they are in its order."""
    earlier_uids: tuple[str, ...] = ()
    """The tags that got this barcode when it was scanned before."""
    result: TagResult | None = None
    """That of its latest write."""
    given_up: bool = False
    listing: Listing = Listing.ASKING
    title: str = ""

    @property
    def key(self) -> str:
        return key_of(self.barcode)

    @property
    def shown_barcode(self) -> str:
        return masked_card(self.barcode) if self.listing is Listing.CARD else self.barcode

    @property
    def is_complete(self) -> bool:
        return len(self.uids) >= self.parts and not self.has_failed

    @property
    def has_failed(self) -> bool:
        refused = self.result is not None and not self.result.outcome.is_done
        return refused or self.given_up or self.listing is Listing.CARD

    @property
    def is_secured(self) -> bool | None:
        return self.result.secured if self.result else None

    @property
    def has_warning(self) -> bool:
        """Whether it is unknown, or its security is not what the library system suggests."""
        if self.listing is Listing.UNKNOWN or self.result is None:
            return self.listing is Listing.UNKNOWN
        wrong = {Listing.ON_LOAN: True, Listing.KNOWN: False}
        return self.is_secured is None or self.is_secured is wrong.get(self.listing)

    def note(self, result: TagResult) -> None:
        was_written = self.result is not None and self.result.outcome is not Tagged.UNCHANGED
        if result.outcome is Tagged.UNCHANGED and was_written:
            result = replace(result, outcome=Tagged.WRITTEN)  # An earlier try, or part, did it.
        self.result, self.given_up = result, False
        if result.outcome.is_done and result.uid and result.uid not in self.uids:
            self.uids += (result.uid,)


class Items:
    """Every item that has had a result, with the latest last."""

    def __init__(self) -> None:
        self._by_key: dict[str, Item] = {}

    def __iter__(self) -> Iterator[Item]:
        return iter(self._by_key.values())

    def get(self, barcode: str) -> Item | None:
        return self._by_key.get(key_of(barcode))

    def put_last(self, item: Item) -> None:
        self._by_key.pop(item.key, None)
        self._by_key[item.key] = item

    def forget_tag(self, barcode: str, uid: str) -> None:
        """Takes an item off the tally, because its tag now belongs to another."""
        if (item := self.get(barcode)) and uid in item.uids:
            del self._by_key[item.key]

    def newest(self) -> tuple[Item, ...]:
        """Copies, for the screen."""
        return tuple(map(copy, islice(reversed(self._by_key.values()), _MOST_SHOWN)))

    def count_done(self) -> int:
        return sum(item.is_complete for item in self)

    def count_failed(self) -> int:
        return sum(item.has_failed for item in self)

    def summary(self) -> str:
        """The one line that the audit trail gets."""
        converted = sum(item.is_complete and item.converted for item in self)
        tagged = self.count_done() - converted
        return f"{tagged} tagged, {converted} converted, {self.count_failed()} failed"
