from dataclasses import replace

import pytest

from sip_client import SipError, SshSettings
from sip_client.ordering import PAIRS, Order, try_order
from sip_client.wire import Code
from tests.support.front_ends import SshFrontEnd, TelnetFrontEnd
from tests.support.library import INES, client_settings
from tests.support.scripted import DATE, HANG_UP, SILENCE, ScriptedServer, signed, status

PATRON = f"64{' ' * 14}001{DATE}{'0000' * 6}AOHQ|AA{INES}|AEInes|BLY|"


@pytest.fixture
def scripted():
    with ScriptedServer() as server:
        server.usual["63"] = PATRON
        yield server


def order_at(server, **changes):
    return try_order(client_settings(server, **changes), INES)


def answer_status_with(scripted, first_pairs, act):
    """Leaves one pair's look-up to be answered, if at all, with the reply to its status."""
    scripted.answer("63", *[PATRON] * first_pairs, SILENCE)

    def reply(sequence):
        is_due = scripted.codes.count("63") == first_pairs + 1
        return act(sequence) if is_due else status()

    scripted.usual["99"] = reply


@pytest.mark.parametrize("protocol", ["2.00", "3.00"])
@pytest.mark.parametrize("checksums", [True, False])
def test_a_server_that_answers_in_turn_is_only_asked_questions(server, protocol, checksums):
    server.policy.protocol = protocol
    assert order_at(server, checksums=checksums) is Order.KEPT
    codes = [request.code for request in server.received()]
    (look_up,) = set(codes) - {"93", "99"}
    assert codes[-2 * PAIRS :] == [look_up, "99"] * PAIRS


def test_both_are_sent_before_either_is_read(scripted):
    answer_status_with(scripted, 0, lambda n: [signed(PATRON, n - 1), signed(status(), n)])
    assert order_at(scripted) is Order.KEPT


@pytest.mark.parametrize("first_pairs", [0, PAIRS - 1])
def test_one_answer_out_of_turn_refutes_it(scripted, first_pairs):
    answer_status_with(
        scripted, first_pairs, lambda n: [signed(status(), n), signed(PATRON, (n - 1) % 10)]
    )
    assert order_at(scripted) is Order.OVERTAKEN


@pytest.mark.parametrize(("protocol", "look_up"), [("2.00", "63"), ("3.00", Code.PATRON_LIST)])
def test_a_server_that_works_side_by_side(server, protocol, look_up):
    server.policy.protocol = protocol
    server.policy.habits = replace(server.policy.habits, answers_in_order=False)
    server.delay_next(look_up, 60)
    assert order_at(server) is Order.OVERTAKEN


def test_a_status_with_another_number_refutes_nothing(scripted):
    answer_status_with(
        scripted, 0, lambda n: [signed(status(), 9), signed(PATRON, n - 1), signed(status(), n)]
    )
    assert order_at(scripted) is Order.KEPT


def test_a_line_break_in_the_look_up(scripted):
    scripted.usual["63"] = PATRON.replace("Ines", "Ines\r98 Larch Row")
    assert order_at(scripted) is Order.KEPT


@pytest.mark.parametrize("reply", [HANG_UP, b"96\r"])
def test_a_server_that_does_not_take_two_at_once(scripted, reply):
    scripted.usual["63"] = reply
    assert order_at(scripted) is Order.UNANSWERED


def test_a_second_login_that_fails(scripted):
    scripted.answer("93", "941", HANG_UP)
    with pytest.raises(SipError):
        order_at(scripted)


def test_over_telnet(server):
    with TelnetFrontEnd(server) as front:
        assert order_at(front, transport="telnet") is Order.KEPT


def test_over_ssh(server):
    with SshFrontEnd(server) as front:
        ssh = SshSettings(host_key=front.host_key.fingerprint)
        assert order_at(front, transport="ssh", ssh=ssh) is Order.KEPT
