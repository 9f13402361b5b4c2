"""Changes to a patron's holds and details."""

from collections.abc import Callable
from contextlib import suppress

from kiosk.circulation.ports.library import AlreadyHeld, HoldRequest, PatronUpdate, SameTitleHeld
from kiosk.journal import Private
from kiosk.service import sending
from kiosk.service.in_doubt import hold_records
from kiosk.service.server_link import ServerLink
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


def hold(link: ServerLink, request: HoldRequest, send: SendHold = sending.send_hold) -> HoldResult:
    who = Private(request.card, request.pin)
    with link.client() as client:
        placing = request.action is HoldAction.PLACE
        match = (
            hold_records.find(client, who, request.hold.item, request.title) if placing else None
        )
        if match is hold_records.Match.ITEM:
            return hold_records.as_reply(request.title, AlreadyHeld)
        if match is hold_records.Match.TITLE and not request.despite_same_title:
            return hold_records.as_reply(request.title, SameTitleHeld)
        return send(client, request)


def update(link: ServerLink, wanted: PatronUpdate) -> PatronRecord:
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
