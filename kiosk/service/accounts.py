"""Changes to a patron's holds and details."""

from collections.abc import Callable
from contextlib import suppress

from kiosk.circulation.library import AlreadyHeld, HoldRequest, SameTitleHeld, Update
from kiosk.journal import Private
from kiosk.service import holds, sending
from kiosk.service.link import Link
from sip_client import (
    HoldAction,
    HoldResult,
    OutcomeUnknown,
    PatronDetails,
    PatronRecord,
    SipClient,
    SipError,
)

SendHold = Callable[[SipClient, HoldRequest], HoldResult]


def hold(link: Link, request: HoldRequest, send: SendHold = sending.send_hold) -> HoldResult:
    who = Private(request.card, request.pin)
    with link.client() as client:
        placing = request.action is HoldAction.PLACE
        match = holds.find(client, who, request.hold.item, request.title) if placing else None
        if match is holds.Match.ITEM:
            return holds.as_reply(request.title, AlreadyHeld)
        if match is holds.Match.TITLE and not request.despite_same_title:
            return holds.as_reply(request.title, SameTitleHeld)
        return send(client, request)


def update(link: Link, wanted: Update) -> PatronRecord:
    """It is not journalled, since a repeat sets the same values. A lost reply is asked about."""
    try:
        with link.client() as client:
            return client.update_patron(
                wanted.card, wanted.details, pin=wanted.pin, new_pin=wanted.new_pin
            )
    except OutcomeUnknown:
        with suppress(SipError), link.client() as client:
            patron = client.patron(wanted.card, pin=wanted.new_pin or wanted.pin)
            if patron.pin_confirmed and _includes(patron.details, wanted.details):
                return PatronRecord(ok=True, card=wanted.card, expires=None, deposit=None)
        raise


def _includes(held: PatronDetails, changes: PatronDetails) -> bool:
    return all(getattr(held, name) == value for name, value in vars(changes).items() if value)
