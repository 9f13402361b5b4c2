"""A reply means the same wherever the network cuts it."""

import re
import time

import pytest

from sip_client import channel
from sip_client.transports.tcp import SocketTransport
from tests.support.scripted import DATE, signed, status

LENT = f"121NNY{DATE}AOHQ|AAC1|ABB1|AJWinter Bees|AH20270322    235900|"
LENT_3 = f"12OK1|DT{DATE}|AOHQ|AAC1|ABB1|AJWinter Bees|AH20270322    235900|"
SPEAKING_3 = {"93": "94OK1|VR3.00|", "99": f"98OAY|DT{DATE}|VR3.00|AOHQ|"}
LINE_BREAKS = ["\r", "\n", "\r\n", "\r\0", "\r\n\r\n"]


def cut_at_line_ends(reply):
    """Each CR, LF and NUL travels alone, and the client reads it before the next is sent."""
    for piece in filter(None, re.split(rb"([\r\n\0])", reply)):
        yield piece
        time.sleep(0.02)


@pytest.fixture
def patient(monkeypatch):
    """A busy machine can stretch a pause past the client's usual wait."""
    monkeypatch.setattr(channel, "_STRAGGLER_SECONDS", 5)


def broken(reply, line_break):
    return reply.replace("Winter ", f"Winter{line_break}")


def title_and_due(loan):
    return loan.title, loan.due.isoformat()


WHOLE = ("Winter Bees", "2027-03-22T23:59:00")


@pytest.mark.parametrize("line_break", LINE_BREAKS)
def test_a_line_break_in_a_title_loses_nothing(scripted, connect, line_break):
    scripted.answer("11", broken(LENT, line_break))
    assert title_and_due(connect(scripted).checkout("C1", "B1")) == WHOLE


@pytest.mark.parametrize("line_break", LINE_BREAKS)
def test_nor_when_a_signed_reply_is_cut_there(scripted, connect, patient, line_break):
    scripted.answer("11", lambda number: cut_at_line_ends(signed(broken(LENT, line_break), number)))
    assert title_and_due(connect(scripted).checkout("C1", "B1")) == WHOLE


@pytest.mark.parametrize("line_break", LINE_BREAKS)
def test_nor_when_an_unsigned_reply_is_cut_there(scripted, connect, patient, line_break):
    scripted.answer("11", cut_at_line_ends(f"{broken(LENT, line_break)}\r".encode()))
    assert title_and_due(connect(scripted, checksums=False).checkout("C1", "B1")) == WHOLE


@pytest.mark.parametrize("line_break", LINE_BREAKS)
def test_nor_when_a_3_0_reply_is_cut_there(scripted, connect, patient, line_break):
    scripted.usual = SPEAKING_3
    reply = broken(LENT_3, line_break)
    scripted.answer("11", lambda number: cut_at_line_ends(f"{reply}AY{number}|\r".encode()))
    assert title_and_due(connect(scripted, protocol="3.00").checkout("C1", "B1")) == WHOLE


@pytest.mark.parametrize("after_cr", [b"\n", b"\0"])
def test_the_late_end_of_a_status_line_repeats_no_loan(scripted, connect, patient, after_cr):
    def status_then_reply(number):
        return cut_at_line_ends(signed(status(), number) + after_cr + signed(LENT, number))

    scripted.answer("11", status_then_reply)
    assert connect(scripted).checkout("C1", "B1").ok
    assert scripted.codes.count("11") == 1


def test_a_server_that_leaves_its_last_field_open_is_waited_for_once(
    scripted, connect, monkeypatch
):
    receive, waits_in_vain = SocketTransport.receive, []

    def counting(transport, timeout):
        data = receive(transport, timeout)
        if timeout and not data:
            waits_in_vain.append(timeout)
        return data

    monkeypatch.setattr(SocketTransport, "receive", counting)
    scripted.usual["11"] = LENT.removesuffix("|")
    client = connect(scripted, checksums=False)
    assert [title_and_due(client.checkout("C1", "B1")) for _ in range(3)] == [WHOLE] * 3
    assert len(waits_in_vain) == 1
