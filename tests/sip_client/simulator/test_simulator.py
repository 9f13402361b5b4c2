"""The client against the simulator, in both versions and with each system's habits."""

import socket
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from decimal import Decimal

import pytest

from sip_client import (
    PROFILES,
    Hold,
    HoldAction,
    ItemList,
    Money,
    OutcomeUnknown,
    Override,
    PatronDetails,
    Payment,
    Unavailable,
)
from sip_client.simulator import HABITS, Copy, Fee, Habits, Loan, faults
from tests.support.library import DUE_SOON, INES, OWING, PIN
from tests.support.scripted import DATE, signed

SYSTEMS = [*((name, "2.00") for name in PROFILES), ("generic", "3.00")]
EARLIER, DUE = datetime(2027, 2, 27, 9, 30), datetime(2027, 3, 13, 23, 59)


@pytest.fixture(params=SYSTEMS, ids=" ".join)
def client(request, server, connect):
    name, server.policy.protocol = request.param
    server.policy.habits = HABITS[name]
    return connect(server, profile=PROFILES[name], timeout=0.5)


def test_a_long_list_comes_whole(client, server):
    for number in range(33):
        server.library.copies[f"L{number}"] = Copy(
            f"L{number}", f"Vol {number}", Loan(INES, DUE_SOON)
        )
    assert len(set(client.patron_list(INES, ItemList.LOANS, pin=PIN).entries)) == 35


def test_fees_are_listed_and_paid(client, server):
    server.library.accounts[OWING].fees.append(Fee("Late", Decimal("0.80"), "AWAY"))
    fees = client.patron_list(OWING, ItemList.FEES).entries
    assert [fee.amount.amount for fee in fees] == [Decimal("12.50"), Decimal("0.80")]
    assert client.pay(OWING, Payment(fees[1].amount, fee_ids=tuple(filter(None, [fees[1].id])))).ok
    left = client.patron_list(OWING, ItemList.FEES)
    assert (left.balance.amount, len(left.entries)) == (Decimal("12.50"), 1 if fees[1].id else 2)
    assert not client.pay(OWING, Payment(Money(Decimal(99), "GBP"))).ok


def test_an_override_is_offered_exactly_where_it_works(client, server):
    works = server.policy.habits.obeys_no_block or server.policy.protocol == "3.00"
    assert ("override" in client.status().features) is works
    assert client.offline_checkout(INES, "HELD", at=EARLIER, due=DUE).ok is works
    if works:
        refusal = client.checkout(OWING, "B1")
        staff = Override(
            requestor="desk", password="staffpw", refused_sequence=refusal.sequence, due=DUE
        )
        assert (refusal.ok, client.checkout(OWING, "B1", override=staff).ok) == (False, True)
        assert server.library.copies["HELD"].loan.due == DUE


def test_an_undo_is_offered_exactly_where_it_works(client, server):
    works = server.policy.habits.obeys_cancel or server.policy.protocol == "3.00"
    assert ("undo_checkout" in client.status().features) is works
    if works:
        returned = client.checkin("MINE")
        assert client.undo_checkin("MINE", card=returned.borrower, reference=returned.reference).ok
        assert server.library.copies["MINE"].loan == Loan(INES, DUE_SOON)
        assert client.undo_checkout(INES, "B1", reference=client.checkout(INES, "B1").reference).ok
        assert server.library.copies["B1"].loan is None


@pytest.mark.parametrize("fault", [faults.lose, faults.hang_up])
def test_a_lost_reply_leaves_one_loan(client, server, fault):
    server.spoil_next("11", fault)
    with pytest.raises(OutcomeUnknown):
        client.checkout(INES, "B1")
    assert client.item("B1").status == "on_loan"
    assert server.library.copies["B1"].loan.renewals == 0


def test_going_down_and_coming_back(client, server):
    client.status()
    server.stop()
    with pytest.raises(Unavailable):
        client.checkout(INES, "B1")
    server.start()
    assert client.checkout(INES, "B1").unlock


@pytest.mark.parametrize("protocol", ["2.00", "3.00"])
def test_holds_blocks_and_properties(server, connect, protocol):
    server.policy.protocol = protocol
    client = connect(server)
    assert client.hold(INES, Hold(item="THEIRS")).queue_position == 1
    assert len(client.patron_list(INES, ItemList.UNAVAILABLE_HOLDS).entries) == 1
    cancellations = [client.hold(INES, Hold(item="THEIRS"), action=HoldAction.CANCEL) for _ in "12"]
    assert [result.ok for result in cancellations] == [True, False]
    assert client.block_patron(INES, "Left behind").ok
    assert not client.patron(INES).may_borrow
    assert client.enable_patron(INES).ok
    assert client.update_item("B1", "heavy").ok
    assert client.item("B1").properties == ("heavy",)


def test_a_new_patron_in_3_0(server, connect):
    server.policy.protocol = "3.00"
    client, ada = connect(server), PatronDetails(first_name="Ada", last_name="Reed")
    assert client.create_patron(replace(ada, emails=("nowhere",))).errors == ("108",)
    card = client.create_patron(ada, pin=PIN).card
    assert client.update_patron(card, pin=PIN, new_pin="1").errors == ("103",)
    assert client.update_patron(card, pin=PIN, new_pin="2468").ok
    assert client.patron(card, pin="2468").name == "Ada Reed"


def test_it_acts_again_on_the_very_same_bytes_and_drops_an_idle_connection(server):
    server.policy.habits, server.policy.login_required = Habits(idle_seconds=0.2), False
    payment = signed(f"37{DATE}0100GBPBV1.00|AOELM|AA{OWING}|", 4)
    with socket.create_connection(("127.0.0.1", server.port), 10) as raw, suppress(ConnectionError):
        raw.sendall(payment * 2 + payment.replace(b"AZ", b"1AZ"))
        heard = b"".join(iter(lambda: raw.recv(4096), b""))
    assert [reply[:2] for reply in heard.split(b"\r")] == [b"38", b"38", b"96", b""]
    assert server.library.accounts[OWING].balance == Decimal("10.50")


def test_a_renewal_does_not_move_a_fixed_due_date(client, server):
    copy = server.library.copies["B1"]
    copy.fixed_due = DUE
    assert [client.checkout(INES, "B1").ok, client.renew(INES, "B1").ok] == [True, True]
    assert copy.loan == Loan(INES, DUE, renewals=1)


def test_a_repeated_rental_checkout_is_charged_twice(client, server):
    assert all(client.checkout(INES, "RENTAL", accept_fee=True).ok for _ in range(2))
    assert [fee.amount for fee in server.library.accounts[INES].fees] == [Decimal("2.50")] * 2


def test_item_information_names_the_home_branch(client):
    assert [client.item(item).permanent_location for item in ("AWAY", "B1")] == ["ASH", "ELM"]
