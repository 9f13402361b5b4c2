"""Login, status, keep-alive and error recovery, against literal bytes."""

import pytest

from sip_client import (
    PROFILES,
    InvalidValue,
    LoginRefused,
    NotAllowed,
    OutcomeUnknown,
    SipClient,
    Unavailable,
)
from tests.support.library import INES, client_settings
from tests.support.scripted import DATE, HANG_UP, SILENCE, signed, status

LENT = f"121NNY{DATE}AOHQ|AAC1|ABB1|AJWinter Bees|AH20270322    235900|"
ITEM = f"18030201{DATE}ABB1|AJWinter Bees|"
DAMAGED = LENT.encode() + b"AY2AZ1234\r"
BAD_REPLIES = {
    "garbage": b"Problems handling that\r",
    "wrong kind": f"101YNN{DATE}AOHQ|ABB1|",
    "another item": LENT.replace("ABB1", "ABB9"),
    "nearly this item": LENT.replace("ABB1", "AB0B1"),
    "never ended": LENT.encode(),
    "over 1 MiB": LENT.encode() + b"AF" + b"x" * 1024 * 1024 + b"|\r",
    "stale sequence number": signed(LENT, 7),
    "silence": SILENCE,
    "hang-up": HANG_UP,
}


def test_login_then_status_then_the_request(scripted, connect):
    scripted.answer("11", LENT)
    connect(scripted, print_width=32, location="Foyer").checkout("C1", "B1", pin="7391")
    assert scripted.requests == [
        signed("9300CNkiosk|COsecret|CPFoyer|", 0)[:-1],
        signed("9900322.00", 1)[:-1],
        signed(f"11YN{DATE}{DATE}AOHQ|AAC1|ABB1|AC|AD7391|", 2)[:-1],
    ]


def test_without_a_user_there_is_no_login(scripted, connect):
    connect(scripted, user=None).status()
    assert scripted.codes == ["99"]


def test_a_server_that_wanted_a_login_gets_a_hint(server, connect):
    with pytest.raises(Unavailable, match="may want a user and a password"):
        connect(server, user=None).status()


def test_a_refused_login_is_not_tried_again(scripted, connect):
    scripted.answer("93", "940")
    with pytest.raises(LoginRefused):
        connect(scripted).checkout("C1", "B1")
    assert scripted.codes == ["93"]


def test_an_unreachable_server_is_named(server, connect):
    server.stop()
    with pytest.raises(Unavailable, match=f"cannot reach 127.0.0.1:{server.port}"):
        connect(server).checkout(INES, "B1")


def test_sequence_numbers_wrap(scripted, connect):
    client = connect(scripted)
    for _ in range(11):
        client.status()
    assert b"".join(request[-7:-6] for request in scripted.requests) == b"012345678901"


def test_checksums_can_be_turned_off(scripted, connect):
    connect(scripted, checksums=False).status()
    assert scripted.requests == [b"9300CNkiosk|COsecret|CP|", b"9900002.00"]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, b"AOHQ|"),
        ({"institution": "ELM"}, b"AOELM|"),
        ({"institution": "ELM", "profile": PROFILES["polaris"]}, b"AOHQ|"),
    ],
)
def test_the_institution(scripted, connect, changes, expected):
    scripted.answer("17", ITEM)
    connect(scripted, **changes).item("B1")
    assert expected in scripted.last("17")


@pytest.mark.parametrize(
    ("reply", "operation", "error"),
    [
        (status(flags="NYYYNN"), lambda c: c.checkout("C1", "B1"), Unavailable),
        (status(timeout="000"), lambda c: c.checkout("C1", "B1"), Unavailable),
        (status(flags="YNYYNN"), lambda c: c.checkin("B1"), NotAllowed),
        (status(flags="YYNYNN"), lambda c: c.checkout("C1", "B1"), NotAllowed),
        (status(flags="YYYNNN"), lambda c: c.renew("C1", "B1"), NotAllowed),
        (status(flags="YYYNNN"), lambda c: c.renew_all("C1"), NotAllowed),
        (status(supported="YYYYYYYYNYYYYYYY"), lambda c: c.end_session("C1"), NotAllowed),
        (status(supported="YYYYYYYYYY"), lambda c: c.item("B1"), NotAllowed),
    ],
)
def test_what_the_status_rules_out_is_not_sent(scripted, connect, reply, operation, error):
    scripted.usual["99"] = reply
    with pytest.raises(error):
        operation(connect(scripted))
    assert scripted.codes == ["93", "99"]


def test_profiles_correct_the_status(scripted, connect):
    scripted.usual["99"] = status(timeout="000", supported="YYNYYYYYYYYYYYYY")
    assert connect(scripted, profile=PROFILES["koha"]).status().online
    assert "checkin" in connect(scripted, profile=PROFILES["alma"]).status().features
    assert "renew_all" not in connect(scripted, profile=PROFILES["folio"]).status().features


def test_the_renewal_policy_is_passed_on(scripted, connect):
    scripted.usual["99"] = status(flags="YYYNNN")
    scripted.answer("11", LENT)
    connect(scripted).checkout("C1", "B1")
    assert scripted.last("11").startswith(b"11NN")


@pytest.mark.parametrize(
    ("configured", "asked_for", "seconds"),
    [(None, "025", 10), (None, "999", 10), (None, "300", 30), (5, "025", 5), (5, "300", 5)],
)
def test_a_status_can_only_lengthen_a_timeout_that_is_not_set(
    scripted, configured, asked_for, seconds
):
    scripted.usual["99"] = status(timeout=asked_for)
    scripted.answer("11", LENT)
    waits = []
    settings = client_settings(scripted, timeout=configured)
    with SipClient(settings, limit=lambda wanted: waits.append(wanted) or wanted) as client:
        assert client.checkout("C1", "B1").ok
    assert waits[-1] == seconds


def test_a_status_in_place_of_the_reply_is_taken_and_the_request_repeated(scripted, connect):
    scripted.answer("11", status(institution="NEW"), LENT)
    assert connect(scripted).checkout("C1", "B1").ok
    assert b"AONEW|" in scripted.last("11")


def test_a_status_that_is_followed_by_the_reply_repeats_nothing(scripted, connect):
    scripted.answer("11", lambda number: signed(status(), number) + signed(LENT, number))
    assert connect(scripted).checkout("C1", "B1").ok
    assert scripted.codes.count("11") == 1


def test_a_loan_that_is_put_off_twice_is_unknown(scripted, connect):
    scripted.usual["11"] = status()
    with pytest.raises(OutcomeUnknown):
        connect(scripted).checkout("C1", "B1")
    assert scripted.codes.count("11") == 2


def test_a_server_that_comes_back_on_line_is_used_at_once(scripted, connect):
    client = connect(scripted)
    scripted.answer("99", status(flags="NYYYNN"))
    scripted.answer("17", ITEM)
    assert not client.status().online
    assert client.item("B1").title == "Winter Bees"


def test_keep_alive_speaks_only_after_a_silence(scripted, connect, clock):
    client = connect(scripted, keepalive=30)
    client.keep_alive()
    clock.advance(29)
    client.keep_alive()
    assert scripted.codes == ["93", "99"]
    clock.advance(2)
    client.keep_alive()
    assert scripted.codes == ["93", "99", "99"]


def test_a_closed_connection_is_noticed_before_a_loan(server, connect):
    client = connect(server)
    client.status()
    server.hang_up()
    assert client.checkout(INES, "B1").ok
    assert [request.code for request in server.received()] == ["93", "99", "93", "99", "11"]


@pytest.mark.parametrize("dead", [SILENCE, HANG_UP])
def test_a_forgotten_connection_is_noticed_before_a_loan(scripted, connect, clock, dead):
    client = connect(scripted, timeout=0.5)
    client.status()
    clock.advance(10)
    scripted.answer("99", dead)
    scripted.answer("11", LENT)
    assert client.checkout("C1", "B1").ok
    assert scripted.codes == ["93", "99", "99", "93", "99", "11"]


def test_a_stray_reply_is_never_taken_for_the_next_one(scripted, connect):
    scripted.answer("17", lambda number: signed(ITEM, number) + LENT.encode() + b"\r")
    scripted.answer("11", LENT.replace("121", "120"))
    client = connect(scripted)
    client.item("B1")
    assert not client.checkout("C1", "B1").ok
    assert scripted.connections == 2


@pytest.mark.parametrize("reply", BAD_REPLIES.values(), ids=BAD_REPLIES)
def test_a_bad_reply_to_a_loan_is_unknown_and_nothing_is_resent(scripted, connect, reply):
    scripted.answer("11", reply)
    client = connect(scripted, timeout=0.5)
    with pytest.raises(OutcomeUnknown):
        client.checkout("C1", "B1")
    client.status()
    assert scripted.codes == ["93", "99", "11", "93", "99"]


@pytest.mark.parametrize(
    ("code", "operation"),
    [
        ("09", lambda client: client.checkin("B1")),
        ("29", lambda client: client.renew("C1", "B1")),
        ("65", lambda client: client.renew_all("C1")),
    ],
)
def test_no_other_change_is_resent_either(scripted, connect, code, operation):
    scripted.answer(code, HANG_UP)
    with pytest.raises(OutcomeUnknown):
        operation(connect(scripted))
    assert scripted.codes == ["93", "99", code]


def test_a_question_is_asked_once_more_after_a_hang_up(scripted, connect):
    client = connect(scripted)
    scripted.answer("17", HANG_UP, ITEM, HANG_UP, HANG_UP)
    assert client.item("B1").known
    with pytest.raises(Unavailable):
        client.item("B1")
    assert scripted.codes.count("17") == 4


def test_a_reply_with_another_sequence_number_is_passed_over(scripted, connect):
    refusal = LENT.replace("121", "120")
    scripted.answer("11", lambda number: signed(refusal, 9) + signed(LENT, number))
    assert connect(scripted).checkout("C1", "B1").ok


def test_96_gets_the_same_bytes_again(scripted, connect):
    scripted.answer("11", b"96AZFEF6\r", LENT)
    assert connect(scripted).checkout("C1", "B1").ok
    assert scripted.requests[2] == scripted.requests[3]


@pytest.mark.parametrize(("retries", "sent"), [("000", 1), ("002", 3), ("999", 4)])
def test_96_is_obeyed_as_often_as_the_status_allows(scripted, connect, retries, sent):
    scripted.usual.update({"99": status(retries=retries), "11": b"96\r"})
    with pytest.raises(Unavailable, match="does not accept message 11"):
        connect(scripted).checkout("C1", "B1")
    assert scripted.codes.count("11") == sent


@pytest.mark.parametrize(
    "resent",
    [signed(LENT, 2), signed(LENT, 0), LENT.encode() + b"\r", signed(LENT, 2)[:-1]],
    ids=["same number", "numbered 0", "unsigned", "no terminator"],
)
def test_a_damaged_reply_is_asked_for_again_with_97(scripted, connect, resent):
    scripted.answer("11", DAMAGED)
    scripted.answer("97", resent)
    assert connect(scripted).checkout("C1", "B1").ok
    assert scripted.requests[3:] == [b"97AZFEF5"]


@pytest.mark.parametrize("resent", [b"96\r", DAMAGED, signed(status(), 0)])
def test_a_97_that_fails_leaves_the_loan_unknown(scripted, connect, resent):
    scripted.answer("11", DAMAGED)
    scripted.usual["97"] = resent
    with pytest.raises(OutcomeUnknown):
        connect(scripted, timeout=0.5).checkout("C1", "B1")
    assert scripted.codes.count("11") == 1


def test_97_is_not_sent_to_a_server_without_it(scripted, connect):
    scripted.usual["99"] = status(supported="YYYYYNYYYYYYYYYY")
    scripted.answer("11", DAMAGED)
    with pytest.raises(OutcomeUnknown):
        connect(scripted).checkout("C1", "B1")
    assert "97" not in scripted.codes


def test_a_barcode_may_come_back_as_the_server_stores_it(scripted, connect):
    scripted.answer("11", LENT)
    assert connect(scripted).checkout("C1", "b1").ok


@pytest.mark.parametrize("item", ["B1|BOY", "B1\r09N", "B\x1b1", " "])
def test_a_value_that_breaks_its_field_sends_nothing(scripted, connect, item):
    with pytest.raises(InvalidValue):
        connect(scripted).checkout("C1", item)
    assert "11" not in scripted.codes


def test_work_is_done_once_between_a_request_and_its_reply(scripted, connect):
    steps = []
    client = connect(scripted, tap=lambda direction, _frame: steps.append(direction))
    client.status()
    scripted.answer("17", ITEM, ITEM)
    steps.clear()
    with client.meanwhile(lambda: steps.append("work")):
        client.item("B1")
        client.item("B1")
    assert steps == ["sent", "work", "received", "sent", "received"]


def test_work_waits_for_no_connection_and_needs_no_request(scripted, connect):
    client, seen = connect(scripted), []
    with client.meanwhile(lambda: seen.append(list(scripted.codes))):
        client.status()
    with client.meanwhile(lambda: seen.append("at the end")):
        pass
    assert seen == [[], "at the end"]


def test_work_that_fails_does_not_lose_the_reply(scripted, connect):
    client, results = connect(scripted), []
    client.status()
    scripted.answer("11", LENT)
    with pytest.raises(ZeroDivisionError), client.meanwhile(lambda: 1 / 0):
        results.append(client.checkout("C1", "B1"))
    assert [result.ok for result in results] == [True]
