"""When a request goes out a second time, under which number, and what a failure tells."""

import re
import time
from datetime import datetime
from decimal import Decimal

import pytest

from sip_client import PROFILES, Feature, Money, OutcomeUnknown, Payment, Unavailable, Unreachable
from tests.support.library import INES
from tests.support.scripted import DATE, HANG_UP, SILENCE, signed, status

PAYMENT = Payment(Money(Decimal(2), "EUR"))
PAID = f"38Y{DATE}AOHQ|AAC1|"
UNNUMBERED_STATUS = status().encode() + b"\r"
STATUS_3 = f"98OAY|DT{DATE}|VR3.00|AOHQ|"


def slowly(first, second):
    yield first
    time.sleep(0.5)
    yield second


def numbers(scripted, code):
    sent = (request for request in scripted.requests if request.startswith(code.encode()))
    return [int(re.search(rb"AY(\d+)\|$", request)[1]) for request in sent]


@pytest.fixture
def client3(scripted, connect):
    scripted.usual = {"93": "94OK1|VR3.00|", "99": STATUS_3}
    return connect(scripted, protocol="3.00", timeout=0.5)


@pytest.mark.parametrize("checksums", [True, False])
def test_a_reply_long_after_an_unnumbered_status_repeats_nothing(scripted, connect, checksums):
    paid = signed(PAID, 2) if checksums else PAID.encode() + b"\r"
    scripted.answer("37", slowly(UNNUMBERED_STATUS, paid))
    assert connect(scripted, checksums=checksums).pay("C1", PAYMENT).ok
    assert scripted.codes.count("37") == 1


@pytest.mark.parametrize("sent_instead", [UNNUMBERED_STATUS, signed(status(), 7)])
def test_a_status_without_the_requests_number_leaves_a_change_unknown(
    scripted, connect, sent_instead
):
    scripted.answer("37", sent_instead)
    with pytest.raises(OutcomeUnknown) as raised:
        connect(scripted, timeout=0.5).pay("C1", PAYMENT)
    assert (scripted.codes.count("37"), raised.value.may_still_act) == (1, True)


def test_where_nothing_is_numbered_a_status_stands_in_after_the_whole_timeout(scripted, connect):
    scripted.answer("37", status(), PAID)
    assert connect(scripted, checksums=False, timeout=0.5).pay("C1", PAYMENT).ok


def test_a_reply_to_the_first_copy_is_not_passed_over(scripted, connect):
    scripted.answer("37", slowly(signed(status(), 2), signed(PAID, 2)), PAID)
    with pytest.raises(OutcomeUnknown, match="acted on it as well"):
        connect(scripted).pay("C1", PAYMENT)


def test_in_3_0_a_status_never_has_a_change_repeated(scripted, client3):
    scripted.answer("37", STATUS_3)
    with pytest.raises(OutcomeUnknown):
        client3.pay("C1", PAYMENT)
    assert scripted.codes.count("37") == 1


@pytest.mark.parametrize("first", [STATUS_3, "18ER807|", HANG_UP])
def test_in_3_0_a_question_keeps_its_number(scripted, client3, first):
    scripted.answer("17", first, "18ST03|AJOwls|")
    assert client3.item("B1").known
    one, two = numbers(scripted, "17")
    assert one == two


def test_in_3_0_a_change_keeps_its_number_after_a_new_login(scripted, client3):
    scripted.answer("37", "38OK0|ER807|", "38OK1|")
    assert client3.pay("C1", PAYMENT).ok
    one, two = numbers(scripted, "37")
    assert one == two


def test_a_caller_can_number_a_request(scripted, client3):
    scripted.usual["37"] = "38OK1|"
    number = client3.new_sequence()
    with client3.numbered(number):
        assert client3.pay("C1", PAYMENT).sequence == number
    assert client3.pay("C1", PAYMENT).sequence > number
    assert number not in numbers(scripted, "93") + numbers(scripted, "99")


def test_in_2_00_numbers_do_not_last(server, connect):
    client = connect(server)
    assert client.new_sequence() is None
    with client.numbered(12345):
        assert client.checkout(INES, "B1").sequence == 2


@pytest.mark.parametrize(("reply", "may"), [(SILENCE, True), (HANG_UP, False), (b"Oops\r", False)])
def test_only_a_silent_server_may_still_act(scripted, connect, reply, may):
    scripted.answer("37", reply)
    with pytest.raises(OutcomeUnknown) as raised:
        connect(scripted, timeout=0.3).pay("C1", PAYMENT)
    assert raised.value.may_still_act is may


@pytest.mark.parametrize(("reply", "down"), [(SILENCE, True), (HANG_UP, True), (b"Oops\r", False)])
def test_a_confused_server_is_not_unreachable(scripted, connect, reply, down):
    scripted.usual["17"] = reply
    with pytest.raises(Unavailable) as raised:
        connect(scripted, timeout=0.3).item("B1")
    assert isinstance(raised.value, Unreachable) is down


def test_a_return_can_be_dated_without_being_forced(scripted, connect):
    scripted.answer("09", f"101YNN{DATE}ABB1|")
    connect(scripted).checkin("B1", returned_at=datetime(2027, 2, 27, 9, 30))
    assert scripted.last("09").startswith(f"09N{DATE}20270227    093000AP".encode())


@pytest.mark.parametrize(
    ("protocol", "profile", "sets"),
    [("2.00", "koha", True), ("2.00", "evergreen", False), ("3.00", "koha", False)],
)
def test_only_no_block_sets_the_due_date(server, connect, protocol, profile, sets):
    server.policy.protocol = protocol
    features = connect(server, profile=PROFILES[profile]).status().features
    assert (Feature.OVERRIDE_SETS_DUE_DATE in features) is sets
