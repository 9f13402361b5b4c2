"""What a kept connection shows of a change, from a server that shares no code with the client."""

import threading
from dataclasses import replace

import pytest

from sip_client import PROFILES, Exchange, OutcomeUnknown, ReplyOverdue
from tests.support.scripted import DATE, HANG_UP, SILENCE, signed, status

LENT = f"121NNY{DATE}AOHQ|AAC1|ABB1|AJOwls|AH20270322    235900|"
IN_ORDER = replace(PROFILES["generic"], answers_in_order=True)


@pytest.fixture
def overdue(scripted, connect):
    """Scripts a checkout whose parts are sent only after the client has stopped waiting."""
    kept, stopped_waiting = [], threading.Event()

    def start(*parts, at_once=SILENCE, **settings):
        def answer(_number):
            yield at_once
            stopped_waiting.wait(30)
            yield from parts

        scripted.answer("11", answer)
        client = connect(scripted, timeout=0.5, **settings)
        with pytest.raises(ReplyOverdue) as raised, client.keeping_late_replies():
            client.checkout("C1", "B1")
        kept.append(late := raised.value.late_reply)
        assert late.listen() is Exchange.OPEN
        stopped_waiting.set()
        return late

    yield start
    for late in kept:
        late.close()


@pytest.mark.parametrize("profile", [PROFILES["generic"], IN_ORDER])
@pytest.mark.parametrize("cut", [0, 30])
def test_the_late_reply_is_read_as_it_would_have_been(overdue, profile, cut):
    reply = signed(LENT, 2)
    late = overdue(reply[cut:], at_once=reply[:cut], profile=profile)
    assert (late.listen(30), late.result.ok, late.result.title) == (Exchange.OVER, True, "Owls")


@pytest.mark.parametrize(
    "noise",
    [
        b"<html>502</html>\r",
        signed(LENT.replace("B1", "B2"), 2),
        signed(LENT, 7),
        signed(status(), 7),
    ],
    ids=["garbage", "another item", "another number", "a status"],
)
def test_nothing_else_passes_for_it(overdue, noise):
    late = overdue(noise, signed(LENT.replace("121", "120"), 2), profile=IN_ORDER)
    assert (late.listen(30), late.result.ok) == (Exchange.OVER, False)


def test_the_answer_to_a_later_status_ends_it_on_a_server_that_answers_in_order(overdue):
    late = overdue(profile=IN_ORDER)
    assert (late.listen(30), late.result) == (Exchange.OVER, None)


def test_elsewhere_no_status_is_sent(overdue, scripted):
    late = overdue()
    assert (late.listen(0.3), scripted.codes[-1]) == (Exchange.OPEN, "11")


def test_a_hang_up_proves_nothing(overdue, scripted):
    scripted.answer("99", status(), HANG_UP)
    assert overdue(profile=IN_ORDER).listen(30) is Exchange.CUT


def test_where_nothing_is_numbered_silence_after_a_status_repeats_nothing(overdue, scripted):
    late = overdue(f"{LENT}\r".encode(), at_once=f"{status()}\r".encode(), checksums=False)
    assert (late.listen(30), late.result.ok, scripted.codes.count("11")) == (Exchange.OVER, True, 1)


def test_no_connection_is_kept_unless_the_caller_asks(scripted, connect):
    scripted.answer("11", SILENCE)
    with pytest.raises(OutcomeUnknown) as raised:
        connect(scripted, timeout=0.3).checkout("C1", "B1")
    assert not isinstance(raised.value, ReplyOverdue)
