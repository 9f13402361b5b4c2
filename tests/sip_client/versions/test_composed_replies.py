"""Replies in the shapes of real servers' replies, each with its model-labelled meaning."""

import re
from dataclasses import replace
from decimal import Decimal

import pytest

from sip_client import (
    PROFILES,
    Alert,
    CirculationStatus,
    Hold,
    ItemList,
    Money,
    OutcomeUnknown,
    Payment,
    Reason,
    Unavailable,
)
from sip_client.wire import Sip2Codec
from tests.support import shared_data

ALERT_CODES = {"01": Alert.HOLD_HERE, "04": Alert.TRANSFER, "99": Alert.OTHER, None: None}


def day_of(due):
    return due and due.day and due.day.isoformat()


def fines_of(patron, expected):
    def facts(fee):
        amount = fee.amount and f"{fee.amount.amount:.2f}"
        return {"id": fee.id, "item": fee.item, "amount": amount, "text": fee.title or ""}

    pairs = zip(map(facts, patron.entries), expected, strict=True)
    return [{key: found[key] for key in wanted} for found, wanted in pairs]


MEANINGS = {
    "valid_patron": lambda r: r.known,
    "authenticated": lambda r: r.admitted(pin_required=True),
    "pin_checked": lambda r: r.pin_confirmed is not None,
    "protocol_version": lambda r: r.protocol,
    "supported": lambda r: r.reply.get("BX"),
    "renewal": lambda r: r.renewed,
    "desensitize": lambda r: r.unlock,
    "resensitize": lambda r: r.secure,
    "due": lambda r: day_of(r.due),
    "due_text": lambda r: r.due.text,
    "due_time": lambda r: f"{r.due.at:%H:%M}",
    "current_due": lambda r: day_of(r.current_due),
    "fee": lambda r: f"{r.fee.amount:.2f}",
    "balance": lambda r: f"{r.balance.amount:.2f}",
    "fee_ack_needed": lambda r: r.fee_consent_needed,
    "already_on_loan_to_patron": lambda r: r.reason is Reason.ALREADY_ON_LOAN,
    "messages": lambda r: list(r.messages),
    "alert": lambda r: r.alert is not None,
    "transaction_id": lambda r: r.reference,
    "charged_items": lambda r: [entry.item or entry.title for entry in r.entries],
    "items_are": lambda r: "barcodes" if r.entries[0].item else "titles",
    "charged_count": lambda r: r.counts[ItemList.LOANS],
    "fine_count": lambda r: r.counts[ItemList.FEES],
    "unavailable_holds_count": lambda r: r.counts[ItemList.UNAVAILABLE_HOLDS],
    "hold_limit": lambda r: r.limits[ItemList.HOLDS],
    "renewed": lambda r: [entry.item for entry in r.renewed],
    "unrenewed": lambda r: [entry.item for entry in r.unrenewed],
    "circulation_status": lambda r: f"{list(CirculationStatus).index(r.status) + 1:02}",
}


def operate(client, line, item):
    means, asked = line["means"], line.get("request", "")
    pin = None if "without AD" in asked else "" if "empty AD" in asked else "1234"
    listing = ItemList.FEES if "fines" in means else ItemList.LOANS
    return {
        "94": ("93", client.login),
        "98": ("99", client.status),
        "24": ("23", lambda: client.patron_status("C1", pin=pin)),
        "64": ("63", lambda: client.patron_list("C1", listing, pin=pin)),
        "18": ("17", lambda: client.item(item)),
        "10": ("09", lambda: client.checkin(item)),
        "30": ("29", lambda: client.renew("C1", item)),
        "66": ("65", lambda: client.renew_all("C1")),
        "16": ("15", lambda: client.hold("C1", Hold(item=item))),
        "38": ("37", lambda: client.pay("C1", Payment(Money(Decimal(1), "USD")))),
    }.get(line["wire"][:2], ("11", lambda: client.checkout("C1", item)))


@pytest.mark.parametrize("own_profile", [True, False], ids=["its profile", "generic"])
def test_every_line_gives_its_meaning(scripted, connect, own_profile, subtests):
    for line in shared_data.load("sip-replies.jsonl"):
        with subtests.test(line["id"]):
            means, wire = dict(line["means"]), line["wire"].encode(line["encoding"])
            system = line["server"].removesuffix("-mediator") if own_profile else "generic"
            profile = replace(
                PROFILES.get(system, PROFILES["generic"]),
                encoding=line["encoding"],
                date_order=means.pop("needs_date_order", None),
                lacks=frozenset(),
            )
            # Unnumbered requests, so that the line can be sent exactly as it stands.
            client = connect(scripted, profile=profile, checksums=False)
            item = re.search(r"AB(\d+)|$", line["wire"])[1] or "B1"
            code, operation = operate(client, line, item)
            usual, scripted.usual = scripted.usual, {**scripted.usual, code: wire}
            try:
                check(operation, means, wire, profile)
            finally:
                scripted.usual = usual


def check(operation, means, wire, profile):
    if means.get("resend_requested"):
        with pytest.raises(Unavailable, match="does not accept message"):
            operation()
        return
    if means.get("protocol_error"):
        with pytest.raises(OutcomeUnknown):
            operation()
        return
    result = operation()
    for key, expected in means.items():
        if key == "fines":
            assert fines_of(result, expected) == expected
        elif key == "alert_type":
            assert result.alert == ALERT_CODES[expected]
        elif key == "security_inhibit":
            assert (result.reply.get("CI") == "Y") is expected
        elif key == "expired" and profile.name == "generic":
            assert result.expired is None  # A vendor's own field needs its profile.
        elif key == "checksum_valid":
            assert Sip2Codec(profile.encoding).decode(wire.rstrip()) == result.reply
        elif key == "desensitize" and expected is None:
            assert not result.unlock
        elif key == "desensitize" and means.get("security_inhibit"):
            assert result.unlock is (profile.name == "alma")
        else:
            assert MEANINGS.get(key, lambda r, key=key: getattr(r, key))(result) == expected, key
