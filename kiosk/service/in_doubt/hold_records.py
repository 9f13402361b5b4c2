"""Searches a patron's lists of holds for an item, or for another copy of its title."""

import time
from contextlib import suppress
from enum import Enum, auto

from kiosk.journal import Private
from sip_client import (
    HoldResult,
    ItemList,
    ListEntry,
    NotAllowed,
    SipClient,
    SipError,
    Unreachable,
    may_be_same_barcode,
)

# A second hold is a smaller harm than none at all for a patron who has many.
_LONGEST_COMPARING_SECONDS = 3.0


class Match(Enum):
    """What one of the patron's holds has in common with the hold that is looked for."""

    NONE = auto()
    ITEM = auto()
    TITLE = auto()
    """Most likely another copy, but it may be a different work of the same name."""


def find(client: SipClient, who: Private, item: str | None, title: str | None) -> Match | None:
    """Compares the patron's holds with this one. None if the lists cannot be read."""
    held: list[ListEntry] = []
    for listing in (ItemList.HOLDS, ItemList.UNAVAILABLE_HOLDS):
        try:
            patron = client.patron_list(who.card or "", listing, pin=who.pin)
        except Unreachable:
            raise
        except SipError:
            return None
        if not patron.admitted(pin_required=False):
            return None
        if any(may_be_same_barcode(_name_of(hold), item or "") for hold in patron.entries):
            return Match.ITEM
        held += patron.entries
        if patron.counts[ItemList.UNAVAILABLE_HOLDS] == 0:
            break
    if title and any(_name_of(hold).casefold() == title.casefold() for hold in held):
        return Match.TITLE
    return Match.TITLE if item and _has_another_copy(client, item, held) else Match.NONE


def as_reply(title: str | None, kind: type[HoldResult] = HoldResult) -> HoldResult:
    """Builds the result for a hold that is known only from the lists, which give no details."""
    return kind(
        ok=True,
        available=None,
        title=title,
        pickup_location=None,
        expires=None,
        queue_position=None,
        fee=None,
        fee_id=None,
        fee_consent_needed=False,
    )


def _name_of(hold: ListEntry) -> str:
    # A one-word title passes for a barcode, so each entry is tried as both.
    return hold.item or hold.title or ""


def _has_another_copy(client: SipClient, item: str, held: list[ListEntry]) -> bool:
    """Whether a hold is on another copy. Koha lists a title's hold under any copy's barcode."""
    barcodes = [entry.item for entry in held if entry.item]
    give_up_at = time.monotonic() + _LONGEST_COMPARING_SECONDS
    with suppress(NotAllowed):
        wanted = client.item(item) if barcodes else None
        if wanted is None or not wanted.title or wanted.holds == 0:
            return False
        for barcode in reversed(barcodes):
            other = client.item(barcode)
            # Copies of one work share their queue, which tells most namesakes apart.
            if (other.title, other.holds) == (wanted.title, wanted.holds):
                return True
            if time.monotonic() > give_up_at:
                break
    return False
