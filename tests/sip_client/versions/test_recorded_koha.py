"""Replies that a real Koha 19.05 sent."""

import re
from decimal import Decimal

import pytest

from sip_client import PROFILES, Alert, ItemList, ListEntry, Money, Reason
from sip_client.wire import FrameBuffer, Sip2Codec
from sip_client.wire.sip2 import LAYOUTS
from tests.support import shared_data
from tests.support.scripted import signed

SPANISH, RUSSIAN = "Cien años de soledad", "Война и мир"


@pytest.fixture(scope="module")
def exchanges():
    """Those with a SIP reply: the rest are hang-ups and telnet prompts."""
    rows = shared_data.load("koha-19.05.jsonl")
    return [row for row in rows if row["reply"][:2].isdigit()]


@pytest.fixture(params=[False, True], ids=["whole", "byte by byte"])
def replay(request, exchanges, scripted, connect):
    """Makes the recorded request through the client, and returns how it read the reply."""
    scripted.byte_by_byte = request.param

    def play(case):
        row = next(row for row in exchanges if row["case"] == case)
        code, sent = row["request"][:2], row["request"].encode("latin-1").decode()
        card, item, pin = (re.search(rf"\|{tag}([^|]*)|$", sent)[1] for tag in ("AA", "AB", "AD"))
        body = re.sub(r"AY\dAZ\w{4}\s+$", "", row["reply"]).encode("latin-1")
        scripted.answer(code, lambda number: signed(body, number) + b"\n")
        client = connect(scripted, profile=PROFILES["koha"])
        match code:
            case "63" if "Y" in (summary := sent[23:33]):
                return client.patron_list(card, list(ItemList)[summary.index("Y")], pin=pin)
            case "63":
                return client.patron(card, pin=pin)
            case "11":
                return client.checkout(card, item, pin=pin, accept_fee="|BOY" in sent)
            case "29":
                return client.renew(card, item, pin=pin)
            case "65":
                return client.renew_all(card, pin=pin)
            case "99":
                return client.status()
        return client.checkin(item) if code == "09" else client.item(item)

    return play


@pytest.mark.parametrize("step", [1, 10_000], ids=["byte by byte", "whole"])
def test_every_reply_is_framed_verified_and_split(exchanges, step):
    buffer = FrameBuffer()
    for row in exchanges:
        wire, frames = row["reply"].encode("latin-1"), []
        for start in range(0, len(wire), step):
            buffer.feed(wire[start : start + step])
            frames += iter(buffer.next_frame, None)
        (reply,) = map(Sip2Codec().decode, frames)

        head = reply.code + "".join(reply.fixed.values())
        tail = re.sub(r"(AY\d)?(AZ\w{4})?\s*$", "", row["reply"].removeprefix(head))
        assert [tag for tag, _ in reply.fields] == [part[:2] for part in tail.split("|")[:-1]]
        for (_, value), part in zip(reply.fields, tail.split("|"), strict=False):
            assert not part.isascii() or value == part[2:].replace("&#124;", "|")
        asked = row["request"][:2]
        assert reply.code == "96" or asked == "97" or reply.code == LAYOUTS[asked].reply
    assert len(exchanges) == 136


@pytest.mark.parametrize(
    ("case", "encoding", "title"),
    [
        ("item_info_title_I002", "utf-8", SPANISH),
        ("item_info_title_I002_kiosk-noenc", "utf-8", SPANISH),
        ("item_info_title_I002_kiosk-850", "cp850", SPANISH),
        ("item_info_title_I003", "utf-8", RUSSIAN),
        ("item_info_title_I003_kiosk-noenc", "utf-8", RUSSIAN),
        ("resend_non_ascii", "utf-8", RUSSIAN),
        ("item_info_title_I004", "utf-8", "吾輩は猫である"),
    ],
)
def test_titles_outside_ascii(exchanges, case, encoding, title):
    wire = next(row["reply"] for row in exchanges if row["case"] == case)
    assert Sip2Codec(encoding).decode(wire.encode("latin-1").rstrip()).get("AJ") == title


def test_every_loan_agrees_with_kohas_database(exchanges, replay):
    first_of_each_name = {row["case"]: row for row in reversed(exchanges)}.values()
    loans = [row for row in first_of_each_name if row["reply"][:3] in ("121", "301")]
    on_record = {row["case"]: re.search(r"loan=\[.* due (\S+ \S+)", row["note"]) for row in loans}
    dues = {case: found[1].replace(" ", "T") for case, found in on_record.items() if found}
    assert len(dues) > 10
    assert {case: replay(case).due.isoformat() for case in dues} == dues


@pytest.mark.parametrize(
    ("case", "expected"),
    [
        ("status", {"online": True, "timeout": 2.5, "retries": 5, "institution": "CPL"}),
        ("patron_info_good_pin", {"name": "Alice Müller", "pin_confirmed": True, "block": None}),
        ("patron_info_wrong_pin", {"known": True, "pin_confirmed": False, "name": None}),
        ("patron_info_no_pin_field", {"known": True, "pin_confirmed": None}),
        ("patron_info_unknown_patron", {"known": False, "may_borrow": False}),
        ("patron_info_fined", {"block": Reason.FEES_OWED, "balance": Money(Decimal("12.5"))}),
        ("patron_info_expired", {"block": Reason.CARD_EXPIRED, "pin_confirmed": True}),
        ("patron_info_charged_wrong_pin", {"entries": ()}),
        ("patron_info_by_userid", {"card": "P1001"}),
        ("item_info_unknown", {"known": False, "title": None}),
        ("non_ascii_request_utf8", {"known": False}),
        ("item_info_hold_shelf", {"status": "on_hold_shelf", "holds": 1}),
        ("checkout", {"ok": True, "unlock": True, "renewed": False}),
        ("checkout_identical_bytes_again", {"ok": True, "renewed": True}),
        ("checkout_again_renewals_used_up", {"ok": False, "reason": Reason.RENEWAL_LIMIT}),
        ("checkout_other_patron", {"reason": Reason.ON_LOAN_TO_OTHER}),
        ("checkout_unknown_item", {"reason": Reason.UNKNOWN_ITEM, "title": None}),
        ("checkout_fined_patron", {"reason": Reason.BLOCKED}),
        ("checkout_not_for_loan", {"reason": Reason.NOT_FOR_LOAN}),
        ("checkout_held_for_other", {"reason": Reason.RESERVED}),
        ("checkout_rental_no_ack", {"ok": False, "fee_consent_needed": True}),
        ("checkout_rental_ack_Y", {"ok": True, "fee": Money(Decimal("2.50"))}),
        ("checkout_rental_identical_bytes_again", {"ok": False, "fee_consent_needed": False}),
        ("checkin", {"ok": True, "alert": None, "title": "Rental DVD"}),
        ("checkin_traps_hold", {"ok": False, "alert": Alert.HOLD_HERE}),
        ("checkin_not_on_loan", {"ok": False, "reason": Reason.NOT_ON_LOAN}),
        ("checkin_unknown", {"ok": False, "reason": Reason.UNKNOWN_ITEM}),
        ("checkin_needs_transfer", {"alert": Alert.TRANSFER, "destination": "MPL"}),
        ("renew", {"ok": True, "renewed": True, "unlock": False}),
        ("renew_not_on_loan", {"ok": False, "reason": Reason.NOT_ON_LOAN}),
        ("renew_too_many", {"ok": False, "reason": Reason.RENEWAL_LIMIT}),
        ("renew_all_partial", {"renewed": (ListEntry(item="I003"),), "unrenewed_count": 1}),
    ],
)
def test_meanings(replay, case, expected):
    result = replay(case)
    assert {name: getattr(result, name) for name in expected} == expected


def test_lists(replay):
    assert len(replay("patron_info_100_charged").entries) == 100
    assert [entry.item for entry in replay("patron_info_overdue").entries] == ["I012"]
    (fee,) = replay("patron_info_fined").entries
    assert (fee.title, fee.amount.amount) == ("Overdue fine", Decimal("12.50"))
