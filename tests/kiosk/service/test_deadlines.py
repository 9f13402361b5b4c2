"""No patron waits longer than the timeout and two seconds, by a clock that only silence moves."""

from types import SimpleNamespace

import pytest

from kiosk.payments.accounts import Accounts
from tests.support.library import INES, PIN
from tests.support.network import CHANGES, QUESTIONS, Mishap

TIMEOUT = 10
EVERYTHING = (*CHANGES, *QUESTIONS, "93", "99")


@pytest.fixture
def branch(open_branch):
    branch = open_branch(ils={"timeout": TIMEOUT})
    branch.network.longest_silence, branch.network.late_seconds = TIMEOUT, 1000
    branch.kiosk.time_patrons_waits()
    branch.kiosk.sign_in()
    return branch


def go_silent(branch, codes=EVERYTHING):
    for _ in range(50):
        branch.network.plan(Mishap.LATE, codes)


def seconds_taken(branch, act):
    started = branch.clock.monotonic()
    act()
    assert not branch.kiosk.view.waiting
    return branch.clock.monotonic() - started


def test_a_server_that_goes_silent_in_mid_loan(branch):
    go_silent(branch)
    assert seconds_taken(branch, lambda: branch.kiosk.scan("B1")) <= TIMEOUT + 2
    assert branch.kiosk.row("B1").provisional


@pytest.mark.parametrize("codes", [EVERYTHING, CHANGES], ids=["silent", "stalled on changes"])
def test_a_stack_shares_one_wait(branch, codes):
    go_silent(branch, codes)
    branch.kiosk.slow = True
    branch.kiosk.scan("B1", "B2", "B3", "HELD")

    assert seconds_taken(branch, branch.kiosk.catch_up) <= TIMEOUT + 2
    assert {state for _, state in branch.kiosk.states} <= {"done", "unknown"}


def test_a_slow_server_that_keeps_answering_serves_the_whole_stack(branch):
    branch.network.longest_silence = branch.network.late_seconds = 6
    go_silent(branch, CHANGES)
    branch.kiosk.slow = True
    branch.kiosk.scan("B1", "B2", "B3")
    branch.kiosk.catch_up()

    assert [(row.state, row.provisional) for row in branch.kiosk.view.rows] == [("done", False)] * 3


def test_forwarding_gives_way_to_a_patron_who_is_kept_waiting(branch):
    branch.while_offline((INES, "B2"))
    branch.reconnect()
    branch.network.longest_silence = branch.network.late_seconds = 6
    branch.network.plan(Mishap.LATE, QUESTIONS)
    branch.kiosk.slow = True
    branch.kiosk.scan("B1")
    branch.service.idle()
    branch.kiosk.catch_up()

    assert branch.deeds == [("lend", "B1", INES)]
    assert [(entry.item, entry.attempts) for entry in branch.entries.waiting()] == [("B2", 0)]


def test_nothing_in_the_background_comes_between_the_steps_of_a_payment(branch):
    accounts = Accounts(SimpleNamespace(submit=lambda job: job(branch.service)))
    branch.while_offline((INES, "B2"))
    branch.reconnect()
    with accounts.as_one_wait():
        accounts.look_up(INES, PIN)
        branch.service.idle()
        assert branch.deeds == []
    branch.service.idle()
    assert branch.deeds == [("lend", "B2", INES)]
