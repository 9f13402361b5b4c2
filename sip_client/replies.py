"""Turns 2.00 replies into results."""

import re
from collections.abc import Sequence
from typing import TypedDict

from sip_client import lists
from sip_client.reasons import block_reason, refusal_reason
from sip_client.results import (
    Alert,
    CheckinResult,
    CirculationStatus,
    Feature,
    Item,
    ItemList,
    ListEntry,
    LoanResult,
    Patron,
    PatronFlag,
    Reason,
    RenewAllResult,
    ServerStatus,
)
from sip_client.settings import ClientSettings
from sip_client.values import DueDate, Money, read_amount, read_due_date
from sip_client.wire import Code, Message, Tag

_NOT_KNOWN = 999
_FLAGS = {"Y": True, "1": True, "N": False, "0": False}
_PERMISSIONS = {
    "checkin_ok": {Feature.CHECKIN},
    "checkout_ok": {Feature.CHECKOUT},
    "renewal_ok": {Feature.RENEW, Feature.RENEW_ALL},
    "status_update_ok": {Feature.BLOCK_PATRON, Feature.PATRON_ENABLE},
}
_LISTS = {
    ItemList.HOLDS: (Tag.HOLD_ITEM, "hold_count"),
    ItemList.OVERDUE: (Tag.OVERDUE_ITEM, "overdue_count"),
    ItemList.LOANS: (Tag.CHARGED_ITEM, "charged_count"),
    ItemList.FEES: (Tag.FINE_ITEM, "fine_count"),
}
_ALERTS = {
    1: Alert.HOLD_HERE,
    2: Alert.HOLD_ELSEWHERE,
    3: Alert.INTERLIBRARY_LOAN,
    4: Alert.TRANSFER,
}
_CIRCULATION_STATUSES = dict(enumerate(CirculationStatus, start=1))


class ReplyReader:
    def __init__(self, settings: ClientSettings) -> None:
        self._profile = settings.profile
        self._date_order = settings.date_order or settings.profile.date_order
        self._timezone = settings.timezone

    def status(self, reply: Message) -> ServerStatus:
        tenths = _number(reply.fixed["timeout"])
        retries = _number(reply.fixed["retries"])
        stopped = tenths == 0 and self._profile.zero_timeout_is_offline
        return ServerStatus(
            online=is_yes(reply, "online") and not stopped,
            features=self._features(reply),
            renewals_allowed=is_yes(reply, "renewal_ok"),
            offline_ok=is_yes(reply, "offline_ok"),
            timeout=tenths / 10 if tenths and tenths != _NOT_KNOWN else None,
            retries=None if retries == _NOT_KNOWN else retries,
            protocol=reply.fixed["version"],
            institution=reply.get(Tag.INSTITUTION),
            library_name=reply.get(Tag.LIBRARY_NAME),
            terminal_location=reply.get(Tag.TERMINAL_LOCATION),
            **_words(reply),
        )

    def patron(self, reply: Message, *, pin_sent: bool, listing: ItemList | None = None) -> Patron:
        known = _flag(reply.get(Tag.VALID_PATRON))
        # Koha can answer an empty PIN with CQY, and others answer a missing one with CQN.
        pin_confirmed = _flag(reply.get(Tag.VALID_PIN)) if pin_sent else None
        # Servers give the whole account away in spite of a wrong PIN. It stops here.
        withheld = known is False or pin_confirmed is False
        account = Message(reply.code) if withheld else reply
        marks = zip(PatronFlag, account.fixed.get("patron_status", ""), strict=False)
        flags = frozenset(flag for flag, mark in marks if mark == "Y")
        return Patron(
            card=reply.get(Tag.PATRON),
            known=known,
            pin_confirmed=pin_confirmed,
            name=account.get(Tag.NAME),
            flags=flags,
            block=block_reason(flags, reply.get_all(Tag.SCREEN_MESSAGE)),
            balance=_money(account),
            counts={kind: _number(account.fixed.get(count)) for kind, (_, count) in _LISTS.items()},
            entries=self._entries(account, listing) if listing else (),
            **_words(reply),
        )

    def item(self, reply: Message) -> Item:
        title = reply.get(Tag.TITLE)
        status = _CIRCULATION_STATUSES.get(_number(reply.fixed["circulation_status"]) or 0)
        return Item(
            # The protocol cannot say "no such item": servers send status 01 and no title.
            known=title is not None or status not in (None, CirculationStatus.OTHER),
            title=title,
            status=status,
            due=self._due(reply),
            location=reply.get(Tag.CURRENT_LOCATION) or reply.get(Tag.PERMANENT_LOCATION),
            holds=_number(reply.get(Tag.HOLD_QUEUE_LENGTH)),
            **_words(reply),
        )

    def loan(self, reply: Message, *, fee_accepted: bool) -> LoanResult:
        ok = is_yes(reply, "ok")
        is_renewal = reply.code == Code.RENEW_REPLY
        had_it = is_yes(reply, "renewal_ok")
        charge = _money(reply)
        fee = charge if charge and charge.amount > 0 else None
        reason = None if ok else refusal_reason(reply.get_all(Tag.SCREEN_MESSAGE))
        if not ok and had_it and not is_renewal:
            reason = Reason.ALREADY_ON_LOAN
        # Koha states the fee on any refusal, also on one that consent would not lift.
        about_the_fee = fee is not None and reason in (Reason.OTHER, Reason.FEES_OWED)
        return LoanResult(
            ok=ok,
            title=reply.get(Tag.TITLE),
            due=self._due(reply) if ok else None,
            renewed=ok and (had_it or is_renewal),
            # Aleph says "desensitize" on a refusal too.
            unlock=ok and is_yes(reply, "desensitize"),
            magnetic=_flag(reply.fixed["magnetic"]),
            security_inhibit=_flag(reply.get(Tag.SECURITY_INHIBIT)),
            fee=fee,
            fee_consent_needed=about_the_fee and not fee_accepted,
            reason=reason,
            **_words(reply),
        )

    def checkin(self, reply: Message) -> CheckinResult:
        ok = is_yes(reply, "ok")
        # Koha can put CV00 and a CT on an ordinary return, so neither raises an alert alone.
        alert = _ALERTS.get(_number(reply.get(Tag.ALERT_TYPE)) or 0)
        if alert is None and is_yes(reply, "alert"):
            alert = Alert.OTHER
        return CheckinResult(
            ok=ok,
            title=reply.get(Tag.TITLE),
            secure=is_yes(reply, "resensitize"),
            magnetic=_flag(reply.fixed["magnetic"]),
            alert=alert,
            destination=reply.get(Tag.DESTINATION),
            sort_bin=reply.get(Tag.SORT_BIN),
            call_number=reply.get(Tag.CALL_NUMBER),
            reason=None if ok else refusal_reason(reply.get_all(Tag.SCREEN_MESSAGE)),
            messages=_without_borrowers(reply.get_all(Tag.SCREEN_MESSAGE), reply),
            print_lines=_without_borrowers(reply.get_all(Tag.PRINT_LINE), reply),
        )

    def renew_all(self, reply: Message) -> RenewAllResult:
        return RenewAllResult(
            ok=is_yes(reply, "ok"),
            renewed_count=_number(reply.fixed["renewed_count"]),
            unrenewed_count=_number(reply.fixed["unrenewed_count"]),
            renewed=reply.get_all(Tag.RENEWED_ITEM),
            unrenewed=reply.get_all(Tag.UNRENEWED_ITEM),
            **_words(reply),
        )

    def _features(self, reply: Message) -> frozenset[Feature]:
        features = set(Feature)
        if supported := reply.get(Tag.SUPPORTED_MESSAGES):
            marks = zip(Feature, supported, strict=False)
            features = {feature for feature, mark in marks if mark == "Y"}
        features |= self._profile.unlisted_features
        for permission, governed in _PERMISSIONS.items():
            if not is_yes(reply, permission):
                features -= governed
        return frozenset(features - self._profile.broken_features)

    def _entries(self, reply: Message, listing: ItemList) -> tuple[ListEntry, ...]:
        lines = reply.get_all(_LISTS[listing][0])
        if listing is ItemList.FEES:
            return lists.read_fees(lines, _currency(reply))
        return lists.read_items(lines, barcodes=self._profile.lists_barcodes)

    def _due(self, reply: Message) -> DueDate | None:
        text = reply.get(Tag.DUE_DATE)
        return read_due_date(text, self._date_order, self._timezone) if text else None


def is_yes(reply: Message, fixed_field: str) -> bool:
    return _flag(reply.fixed[fixed_field]) is True


def _flag(text: str | None) -> bool | None:
    return _FLAGS.get(text or "")


def _number(text: str | None) -> int | None:
    return int(text) if text and re.fullmatch(r" *[0-9]{1,9} *", text) else None


def _currency(reply: Message) -> str | None:
    code = reply.get(Tag.CURRENCY) or ""
    return code.upper() if re.fullmatch("[A-Za-z]{3}", code) else None


def _money(reply: Message) -> Money | None:
    amount = read_amount(reply.get(Tag.FEE_AMOUNT) or "")
    return None if amount is None else Money(amount, _currency(reply))


class _Words(TypedDict):
    messages: tuple[str, ...]
    print_lines: tuple[str, ...]


def _words(reply: Message) -> _Words:
    return {
        "messages": reply.get_all(Tag.SCREEN_MESSAGE),
        "print_lines": reply.get_all(Tag.PRINT_LINE),
    }


def _without_borrowers(lines: Sequence[str], reply: Message) -> tuple[str, ...]:
    """Drops the lines that name the last or the next borrower: anyone can return an item."""
    names = re.findall(r"\w{2,}", reply.get(Tag.HOLD_PATRON_NAME) or "")
    secrets = [*names, *reply.get_all(Tag.PATRON), *reply.get_all(Tag.HOLD_PATRON)]
    if not secrets:
        return tuple(lines)
    mention = re.compile(rf"(?<!\w)(?:{'|'.join(map(re.escape, secrets))})(?!\w)", re.IGNORECASE)
    return tuple(line for line in lines if not mention.search(line))
