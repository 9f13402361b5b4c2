"""The simulator acting late or not at all, as seen on a bare socket."""

import socket
from contextlib import ExitStack
from datetime import datetime
from decimal import Decimal

import pytest

from sip_client.simulator import HABITS, faults
from tests.support.library import INES, OWING, eventually
from tests.support.scripted import DATE, signed

PAYMENT = signed(f"37{DATE}0100GBPBV1.00|AOELM|AA{OWING}|", 1)
STATUS = signed("9900402.00", 2)
LOAN = signed(f"11YN{DATE}{DATE}AOELM|AA{INES}|ABB1|AC|", 3)
RETURN = signed(f"09N{DATE}{DATE}APELM|AOELM|ABB1|AC|", 4)
UNPAID, PAID = Decimal("12.50"), Decimal("11.50")


@pytest.fixture
def dial(server, clock):
    server.library.now, server.policy.login_required = clock.now, False
    server.policy.habits = HABITS["koha"]
    with ExitStack() as lines:
        yield lambda: lines.enter_context(socket.create_connection(("127.0.0.1", server.port), 10))


def replies(line, count=None):
    """The codes of the next replies: that many, or all until the server hangs up."""
    heard = b""
    while heard.count(b"\r") != count and (data := line.recv(4096)):
        heard += data
    return [reply.strip()[:2].decode() for reply in heard.split(b"\r")[:-1]]


def owed(server):
    return server.library.accounts[OWING].balance


def test_in_order_a_connection_waits_behind_its_late_request_and_others_do_not(server, clock, dial):
    server.delay_next("37", 300)
    line, other = dial(), dial()
    line.sendall(PAYMENT + STATUS)
    eventually(lambda: len(server.waiting()) == 2)
    other.sendall(STATUS)
    assert replies(other, 1) == ["98"]
    clock.advance(299)
    server.catch_up()
    assert (owed(server), [request.code for request in server.waiting()]) == (UNPAID, ["37", "99"])
    clock.advance(1)
    server.catch_up()
    assert (owed(server), server.waiting(), len(server.received("37"))) == (PAID, [], 1)
    assert replies(line, 2) == ["38", "98"]


def test_out_of_order_a_later_request_overtakes(server, clock, dial):
    server.policy.habits = HABITS["folio"]
    server.delay_next("37", 300)
    line = dial()
    line.sendall(PAYMENT + STATUS)
    assert (replies(line, 1), owed(server)) == (["98"], UNPAID)
    clock.advance(300)
    assert (replies(line, 1), owed(server)) == (["38"], PAID)


@pytest.mark.parametrize("closer", ["server", "client", "outage"])
def test_it_acts_after_the_connection_has_gone(server, clock, dial, closer):
    server.delay_next("37", 300, hang_up=closer == "server")
    line = dial()
    line.sendall(PAYMENT)
    eventually(server.waiting)
    if closer == "outage":
        server.stop()
        server.start()
    if closer == "client":
        line.close()
    else:
        assert replies(line) == []
    assert owed(server) == UNPAID
    clock.advance(300)
    server.catch_up()
    assert owed(server) == PAID


def test_after_a_half_close_the_reply_still_comes_by_the_real_clock(server, dial):
    server.library.now = datetime.now
    server.delay_next("37", 0.1)
    line = dial()
    line.sendall(PAYMENT)
    line.shutdown(socket.SHUT_WR)
    assert (replies(line), owed(server)) == (["38"], PAID)


def test_late_requests_are_acted_on_in_the_order_of_their_times(server, clock, dial):
    server.delay_next("09", 200, hang_up=True)
    server.delay_next("11", 100, hang_up=True)
    for request in (RETURN, LOAN):
        line = dial()
        line.sendall(request)
        assert replies(line) == []
    clock.advance(600)
    server.catch_up()
    assert (server.waiting(), server.library.copies["B1"].loan) == ([], None)


def test_a_late_reply_can_be_lost_too(server, clock, dial):
    server.delay_next("37", 60)
    server.spoil_next("37", faults.lose)
    line = dial()
    line.sendall(PAYMENT + STATUS)
    eventually(server.waiting)
    clock.advance(60)
    assert (replies(line, 1), owed(server)) == (["98"], PAID)


@pytest.mark.parametrize(("hang_up", "heard"), [(False, ["98"]), (True, [])])
def test_a_dropped_request_is_never_acted_on(server, clock, dial, hang_up, heard):
    server.drop_next("37", hang_up=hang_up)
    line = dial()
    line.sendall(PAYMENT + STATUS)
    assert replies(line, 1) == heard
    clock.advance(3600)
    server.catch_up()
    assert (owed(server), len(server.received("37"))) == (UNPAID, 1)
