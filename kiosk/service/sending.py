"""Sends a journal entry to the library system, as the SIP request of its kind."""

from datetime import datetime

from kiosk.circulation.model.copying import replace
from kiosk.circulation.ports.library import HoldRequest
from kiosk.journal import Entry, Kind, Private, Stage
from kiosk.service.in_doubt.doubt import FIRST_LOOK, pause_after
from kiosk.service.in_doubt.records import Result
from sip_client import Feature, HoldResult, OutcomeUnknown, Override, SipClient

_AS_OF_THEN = {Kind.CHECKOUT: Feature.OFFLINE_CHECKOUT, Kind.CHECKIN: Feature.OFFLINE_CHECKIN}


def about_to_be_sent(entry: Entry, client: SipClient, now: datetime) -> Entry:
    """Marks an entry as sent, for saving before it is. It keeps any sequence number that it has."""
    sequence = entry.sequence or client.new_sequence()
    return replace(
        entry, stage=Stage.SENT, sequence=sequence, sent_at=now, not_before=now + FIRST_LOOK
    )


def after_losing(entry: Entry, lost: OutcomeUnknown, now: datetime) -> Entry:
    return replace(entry, attempts=entry.attempts + 1, not_before=now + pause_after(lost))


def send(client: SipClient, entry: Entry, who: Private, override: Override | None = None) -> Result:
    """Sends an entry as an ordinary request, which the library system is free to refuse."""
    assert entry.id, "it must be in the journal"
    assert entry.stage is Stage.SENT, "the journal must say that it may have been sent"
    assert not entry.kind.is_hold, "a hold is sent only while its patron waits"
    with client.numbered(entry.sequence):
        if entry.kind is Kind.CHECKIN:
            return client.checkin(entry.item, returned_at=entry.at, override=override)
        act = client.checkout if entry.kind is Kind.CHECKOUT else client.renew
        card = who.card or ""
        return act(card, entry.item, pin=who.pin, accept_fee=entry.accept_fee, override=override)


def send_hold(client: SipClient, request: HoldRequest) -> HoldResult:
    return client.hold(
        request.card,
        request.hold,
        action=request.action,
        pin=request.pin,
        accept_fee=request.accept_fee,
    )


def send_as_of_then(client: SipClient, entry: Entry, who: Private) -> Result:
    """Sends an offline entry as already done at its own time, if the server supports that."""
    if _AS_OF_THEN[entry.kind] not in client.keep_alive().features:
        return send(client, entry, who)
    with client.numbered(entry.sequence):
        if entry.kind is Kind.CHECKIN:
            return client.offline_checkin(entry.item, at=entry.at)
        return client.offline_checkout(
            who.card or "",
            entry.item,
            at=entry.at,
            due=entry.due or entry.at,
            pin=who.pin,
            accept_fee=entry.accept_fee,
        )
