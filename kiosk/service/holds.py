"""Reads a patron's lists of holds for one title."""

from contextlib import suppress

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

_MOST_LOOKED_UP = 30


def is_held(client: SipClient, who: Private, item: str | None, title: str | None) -> bool | None:
    """Whether they have a hold on the item or another copy. None where the lists cannot be had."""
    others: list[ListEntry] = []
    for listing in (ItemList.HOLDS, ItemList.UNAVAILABLE_HOLDS):
        try:
            patron = client.patron_list(who.card or "", listing, pin=who.pin)
        except Unreachable:
            raise
        except SipError:
            return None
        if not patron.admitted(pin_required=False):
            return None
        if any(_is_for(entry, item, title) for entry in patron.entries):
            return True
        others += patron.entries
        if patron.counts[ItemList.UNAVAILABLE_HOLDS] == 0:
            break
    return bool(item) and _has_another_copy(client, item or "", others)


def as_reply(title: str | None, kind: type[HoldResult] = HoldResult) -> HoldResult:
    """A success that is known from the lists, which give nothing else."""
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


def _is_for(hold: ListEntry, item: str | None, title: str | None) -> bool:
    # A one-word title passes for a barcode, so each entry is tried as both.
    listed = hold.item or hold.title or ""
    return listed.casefold() == (title or "").casefold() or may_be_same_barcode(listed, item or "")


def _has_another_copy(client: SipClient, item: str, held: list[ListEntry]) -> bool:
    """Koha holds the title, and lists that by the barcode of any one of its copies."""
    barcodes = [entry.item for entry in held if entry.item][:_MOST_LOOKED_UP]
    with suppress(NotAllowed):
        wanted = client.item(item) if barcodes else None
        if wanted is None or not wanted.title or wanted.holds == 0:
            return False
        return any(client.item(barcode).title == wanted.title for barcode in barcodes)
    return False
