"""Changes to an account that are not journalled. A lost reply is settled by asking, at once."""

from contextlib import suppress
from typing import TypeVar

from kiosk.circulation.library import AlreadyHeld, HoldRequest, Update
from kiosk.service.link import Link
from sip_client import (
    HoldAction,
    HoldResult,
    ItemList,
    OutcomeUnknown,
    PatronDetails,
    PatronRecord,
    SipClient,
    SipError,
    Unreachable,
)

_Held = TypeVar("_Held", bound=HoldResult)


def hold(link: Link, request: HoldRequest) -> HoldResult:
    placing = request.action is HoldAction.PLACE
    try:
        with link.client() as client:
            if placing and _is_held(client, request):
                return _as_reply(AlreadyHeld, request)
            return client.hold(
                request.card,
                request.hold,
                action=request.action,
                pin=request.pin,
                accept_fee=request.accept_fee,
            )
    except OutcomeUnknown:
        with suppress(SipError), link.client() as client:
            if request.action is not HoldAction.CHANGE and _is_held(client, request) is placing:
                return _as_reply(HoldResult, request)
        raise


def update(link: Link, wanted: Update) -> PatronRecord:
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


def _is_held(client: SipClient, request: HoldRequest) -> bool | None:
    """None where the lists cannot be had."""
    names = {name.casefold() for name in (request.hold.item, request.title) if name}
    for listing in (ItemList.HOLDS, ItemList.UNAVAILABLE_HOLDS):
        try:
            patron = client.patron_list(request.card, listing, pin=request.pin)
        except Unreachable:
            raise
        except SipError:
            return None
        if not patron.admitted(pin_required=False):
            return None
        if any((entry.item or entry.title or "").casefold() in names for entry in patron.entries):
            return True
        if patron.counts[ItemList.UNAVAILABLE_HOLDS] == 0:
            break
    return False


def _as_reply(kind: type[_Held], request: HoldRequest) -> _Held:
    return kind(
        ok=True,
        available=None,
        title=request.title,
        pickup_location=None,
        expires=None,
        queue_position=None,
        fee=None,
        fee_id=None,
        fee_consent_needed=False,
    )


def _includes(held: PatronDetails, changes: PatronDetails) -> bool:
    return all(getattr(held, name) == value for name, value in vars(changes).items() if value)
