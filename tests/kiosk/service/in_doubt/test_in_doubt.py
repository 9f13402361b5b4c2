"""A change with no reply is in doubt until there is evidence, whatever time has passed."""

from dataclasses import replace
from datetime import timedelta
from decimal import Decimal
from itertools import pairwise

import pytest

from kiosk.circulation.ports.library import (
    AlreadyHeld,
    HoldRequest,
    InDoubt,
    ProvisionalLoan,
    TransactionRequest,
)
from kiosk.journal import Problem, Stage, Store
from kiosk.journal.entry import Outcome
from kiosk.service.draining import drain
from kiosk.service.forwarder import Progress
from kiosk.staff.actions import StaffActions
from kiosk.staff.view import StaffMessage
from sip_client import Hold, HoldAction, LibraryDate, Money, Unavailable
from sip_client.simulator import Copy, Loan
from tests.support.branch import PAST_THE_WATCH
from tests.support.library import DUE_SOON, INES, OSKAR, OWING, PIN
from tests.support.network import CHANGES, LATE, Mishap

RENTAL = TransactionRequest(item="RENTAL", card=INES, pin=PIN, accept_fee=True)
RENEWAL = TransactionRequest(item="MINE", card=INES, pin=PIN, due_before=LibraryDate.of(DUE_SOON))
NEVER_ARRIVES = [Mishap.CUT_BEFORE, Mishap.CRASH_BEFORE]
only_in_2 = pytest.mark.parametrize("protocol", ["2.00"])
on_any_server = pytest.mark.parametrize("system", ["koha", "folio"], ids=["in order", "any order"])
however_late = pytest.mark.parametrize(
    ("mishap", "seconds"), [(mishap, seconds) for mishap in LATE for seconds in (35, 500)]
)


def make_late(branch, mishap, seconds, codes=CHANGES):
    branch.network.late_seconds = seconds
    branch.network.plan(mishap, codes)


def hold_on(item, action=HoldAction.PLACE):
    hold = Hold(item=item, pickup_location="ELM")
    return HoldRequest(card=INES, pin=PIN, action=action, hold=hold, title=None, accept_fee=False)


@however_late
def test_a_late_rental_is_charged_once(branch, server, mishap, seconds):
    make_late(branch, mishap, seconds)
    branch.try_to(branch.service.lend, RENTAL)
    branch.forward(PAST_THE_WATCH)

    assert branch.deeds == [("lend", "RENTAL", INES)]
    assert server.library.accounts[INES].balance == Decimal("2.50")
    assert not branch.entries.any_waiting()


@however_late
def test_a_late_renewal_is_made_once(branch, mishap, seconds):
    make_late(branch, mishap, seconds)
    branch.try_to(branch.service.renew, RENEWAL)
    branch.forward(PAST_THE_WATCH)

    assert (branch.deeds, branch.stages) == ([("renew", "MINE", INES)], [Stage.DONE])


@only_in_2
@on_any_server
@however_late
def test_a_late_return_does_not_end_the_next_loan(open_branch, server, system, mishap, seconds):
    branch = open_branch(system)
    make_late(branch, mishap, seconds)
    branch.try_to(branch.service.take_back, TransactionRequest(item="THEIRS"))
    branch.forward(20)
    assert isinstance(branch.lend(INES, "THEIRS"), ProvisionalLoan)
    branch.forward(2 * PAST_THE_WATCH)

    assert branch.deeds[-1] == ("lend", "THEIRS", INES)
    assert server.library.copies["THEIRS"].loan.card == INES


@only_in_2
@on_any_server
@however_late
def test_a_return_is_not_repeated_while_the_first_may_still_arrive(
    open_branch, server, system, mishap, seconds
):
    """Or another kiosk could lend the item, and the first return would end that loan."""
    branch = open_branch(system)
    make_late(branch, mishap, seconds)
    branch.try_to(branch.service.take_back, TransactionRequest(item="THEIRS"))
    branch.forward(seconds - 20)
    assert server.library.copies["THEIRS"].loan is not None

    branch.forward(2 * PAST_THE_WATCH)
    assert branch.deeds == [("return", "THEIRS", None)]
    assert len(server.received(*CHANGES)) == 1


def test_a_return_that_never_arrives_is_repeated_when_the_watch_is_over(branch):
    branch.network.plan(Mishap.CUT_BEFORE)
    branch.try_to(branch.service.take_back, TransactionRequest(item="THEIRS"))
    branch.forward(PAST_THE_WATCH)

    assert (branch.deeds, branch.stages) == ([("return", "THEIRS", None)], [Stage.DONE])


@pytest.mark.parametrize("same_date", [False, True])
def test_a_return_is_not_repeated_once_the_item_may_have_been_lent_again(branch, server, same_date):
    branch.while_offline("THEIRS")
    branch.reconnect()
    branch.network.plan(Mishap.CUT_AFTER, then_down=True)
    branch.kiosk.work_in_background(30)
    next_loan = Loan(INES, DUE_SOON + timedelta(days=0 if same_date else 21))
    server.library.copies["THEIRS"].loan = next_loan
    branch.forward(PAST_THE_WATCH)

    assert server.library.copies["THEIRS"].loan == next_loan
    assert branch.problems == {"THEIRS": Problem.MAY_END_A_LOAN}


@pytest.mark.parametrize("mishap", [Mishap.CUT_AFTER, Mishap.REPLY_LOST, Mishap.CRASH_AFTER])
def test_an_unchanged_due_date_proves_nothing(branch, server, mishap):
    server.library.copies["MINE"].fixed_due = DUE_SOON
    branch.network.plan(mishap)
    branch.try_to(branch.service.renew, RENEWAL)
    branch.forward(PAST_THE_WATCH)

    assert branch.deeds == [("renew", "MINE", INES)]
    assert branch.problems == {"MINE": Problem.UNKNOWN}


@pytest.mark.parametrize("mishap", NEVER_ARRIVES)
@pytest.mark.parametrize(("act", "asked"), [("lend", RENTAL), ("renew", RENEWAL)])
def test_silent_records_are_watched_at_growing_intervals_and_then_left_to_staff(
    branch, act, asked, mishap
):
    branch.network.plan(mishap)
    branch.try_to(getattr(branch.service, act), asked)
    looks, plan = [], branch.network.mishap_for
    branch.network.mishap_for = lambda request: (
        (request.startswith(b"17") and looks.append(branch.clock.monotonic())) or plan(request)
    )
    branch.forward(590)
    assert branch.stages == [Stage.SENT]
    branch.forward(20)

    gaps = [later - earlier for earlier, later in pairwise(looks)]
    assert gaps[:3] == sorted(set(gaps[:3]))
    assert len(looks) < 30
    assert (branch.deeds, branch.problems) == ([], {asked.item: Problem.UNKNOWN})


@only_in_2
def test_a_later_answer_proves_a_request_over_only_where_answers_come_in_order(open_branch):
    branch = open_branch("koha")
    branch.network.plan(Mishap.REQUEST_LOST)
    assert branch.service.lend(RENTAL).ok
    assert branch.deeds == [("lend", "RENTAL", INES)]


@only_in_2
def test_elsewhere_it_proves_nothing(open_branch):
    branch = open_branch("folio")
    make_late(branch, Mishap.LATE, 300)
    with pytest.raises(InDoubt):
        branch.service.lend(RENTAL)
    branch.forward(PAST_THE_WATCH)
    assert branch.deeds == [("lend", "RENTAL", INES)]


def test_other_work_goes_on_beside_a_reply_that_is_awaited(branch):
    make_late(branch, Mishap.LATE, 300)
    branch.try_to(branch.lend, INES, "B1")

    assert not isinstance(branch.lend(OSKAR, "B2"), ProvisionalLoan)
    assert (branch.deeds, len(branch.network.lines)) == ([("lend", "B2", OSKAR)], 2)
    branch.forward(310)
    assert len(branch.network.lines) == 1


def test_with_only_one_connection_the_kiosk_is_offline_meanwhile(open_branch):
    branch = open_branch(ils={"quirks": {"single_connection": True}})
    make_late(branch, Mishap.LATE, 100)
    assert isinstance(branch.lend(INES, "B1"), ProvisionalLoan)
    assert isinstance(branch.lend(OSKAR, "B2"), ProvisionalLoan)
    sent = len(branch.network.sent)
    branch.kiosk.work_in_background(90)
    assert (len(branch.network.sent), len(branch.network.lines)) == (sent, 1)

    branch.kiosk.work_in_background(30)
    assert branch.deeds == [("lend", "B1", INES), ("lend", "B2", OSKAR)]
    assert branch.stages == [Stage.DONE] * 2


def test_only_so_many_connections_are_kept(branch, server):
    items = [f"N{number}" for number in range(12)]
    server.library.copies |= {item: Copy(item, "Tide Tables") for item in items}
    for item in items:
        make_late(branch, Mishap.LATE, 400)
        branch.try_to(branch.lend, INES, item)
    assert len(branch.network.lines) == 8
    branch.network.planned.clear()
    branch.forward(PAST_THE_WATCH)

    assert sorted(branch.deeds) == sorted(("lend", item, INES) for item in items)
    assert len(branch.network.lines) == 1


def test_the_command_line_leaves_an_entry_whose_reply_the_kiosk_awaits(branch):
    branch.while_offline((INES, "B1"))
    make_late(branch, Mishap.LATE, 200)
    branch.forward(5)

    assert drain(branch.settings, Store(branch.settings.data_dir), branch.clock) is Progress.PAUSED
    branch.forward(200)
    assert (branch.deeds, branch.stages) == ([("lend", "B1", INES)], [Stage.DONE])


@pytest.mark.parametrize("mishap", [Mishap.LATE, Mishap.CUT_BEFORE])
def test_the_command_line_waits_for_a_while_itself(open_branch, mishap):
    branch = open_branch("generic")
    branch.while_offline((INES, "B1"))
    branch.network.down = False
    branch.network.plan(mishap)

    assert drain(branch.settings, Store(branch.settings.data_dir), branch.clock) is Progress.EMPTY
    assert branch.deeds == [("lend", "B1", INES)]


@pytest.mark.parametrize("mishap", [*NEVER_ARRIVES, Mishap.REQUEST_LOST])
def test_a_loan_that_was_not_promised_is_never_sent_afterwards(open_branch, mishap):
    branch = open_branch("generic", offline={"enabled": False})
    branch.network.plan(mishap)
    branch.try_to(branch.lend, INES, "B1")
    branch.entries.confirm_waiting()
    branch.forward(2 * PAST_THE_WATCH)

    assert branch.deeds == []
    assert [(e.stage, e.outcome) for e in branch.entries.all()] == [(Stage.DONE, Outcome.NOT_DONE)]


@pytest.mark.parametrize("item", ["HELD", "THEIRS", "RENTAL"])
def test_a_second_scan_is_not_promised_what_the_first_was_not(branch, item):
    branch.network.plan(Mishap.CUT_BEFORE)
    with pytest.raises(InDoubt):
        branch.lend(INES, item)
    with pytest.raises(Unavailable):
        branch.lend(INES, item)


def test_a_card_that_was_scanned_as_an_item_is_not_kept(open_branch):
    branch = open_branch(offline={"enabled": False})
    branch.network.plan(Mishap.CUT_AFTER)
    branch.try_to(branch.lend, INES, OSKAR)
    branch.forward(PAST_THE_WATCH)

    assert [entry.item for entry in branch.entries.all()] == ["****002"]


@pytest.mark.parametrize("mishap", [Mishap.REPLY_LOST, Mishap.CUT_AFTER, Mishap.CRASH_AFTER])
@pytest.mark.parametrize(
    ("item", "problem"),
    [("AWAY", Problem.ROUTING_UNKNOWN), ("WANTED", Problem.NEEDS_ROUTING), ("THEIRS", None)],
)
def test_a_forwarded_return_whose_routing_is_lost_goes_to_staff(branch, mishap, item, problem):
    branch.while_offline(item)
    branch.network.plan(mishap)
    branch.forward()

    assert (branch.deeds, branch.problems.get(item)) == ([("return", item, None)], problem)
    assert not branch.entries.any_waiting()


def test_staff_see_the_fee_of_an_offline_rental_and_can_accept_it(open_branch, server):
    server.policy.features -= {"offline_checkout"}
    branch = open_branch("generic")
    branch.while_offline((INES, "RENTAL"))
    branch.forward()
    (entry,) = branch.entries.needing_attention()
    assert (entry.problem, entry.fee) == (Problem.FEE_NOT_ACCEPTED, Money(Decimal("2.50"), "GBP"))

    assert StaffActions(branch.service, "Ada").accept_fee(entry.id) == (StaffMessage.RECORDED, "")
    assert StaffActions(branch.service, "Ada").accept_fee(entry.id) == (StaffMessage.RECORDED, "")
    assert server.library.accounts[INES].balance == Decimal("2.50")
    (line,) = branch.kiosk.store.audit.newest()
    assert (line.who, line.deed, "2.50" in line.detail) == ("Ada", "accept_fee", True)


def test_a_restored_backlog_waits_and_is_then_checked(branch, server):
    branch.while_offline("THEIRS", "MINE", "MAXED", (INES, "B1"), (INES, "B2"), "B2")
    branch.entries.mark_restored()
    copies = server.library.copies
    copies["THEIRS"].loan = Loan(INES, DUE_SOON + timedelta(days=21))  # Returned and lent again.
    copies["MINE"].loan, copies["B1"].loan = None, Loan(INES, DUE_SOON + timedelta(days=21))
    branch.forward()
    assert (branch.deeds, branch.service.forwarder.needs_confirmation()) == ([], True)

    branch.entries.confirm_waiting()
    branch.forward()
    # The overdue loan cannot be one that was made since.
    assert branch.deeds == [("return", "MAXED", None), ("lend", "B2", INES), ("return", "B2", None)]
    assert branch.problems == {"THEIRS": Problem.MAY_END_A_LOAN}


def test_a_restored_rental_may_have_been_charged_for_already(branch):
    branch.while_offline((INES, "RENTAL"))
    branch.entries.mark_restored()
    branch.entries.confirm_waiting()
    branch.forward()

    assert (branch.deeds, branch.problems) == ([], {"RENTAL": Problem.UNKNOWN})


def test_a_renewal_of_all_and_a_single_one_wait_for_each_other(branch):
    make_late(branch, Mishap.LATE, 100, ["65"])
    with pytest.raises(InDoubt):
        branch.service.renew_all(INES, PIN)
    for again in (
        lambda: branch.service.renew(RENEWAL),
        lambda: branch.service.renew_all(INES, PIN),
    ):
        with pytest.raises(Unavailable):
            again()
    branch.forward(110)

    assert (branch.deeds, branch.stages) == ([("renew", "MINE", INES)], [Stage.DONE])


@however_late
def test_a_late_hold_is_placed_once(branch, server, mishap, seconds):
    make_late(branch, mishap, seconds, ["15"])
    branch.try_to(branch.service.hold, hold_on("THEIRS"))
    branch.reconnect()
    with pytest.raises(Unavailable):
        branch.service.hold(hold_on("THEIRS"))
    branch.forward(PAST_THE_WATCH)

    assert server.library.copies["THEIRS"].holders == [INES]
    assert branch.stages == [Stage.DONE]


def test_a_hold_that_never_shows_goes_to_staff_and_one_that_is_answered_is_not_kept(branch):
    assert branch.service.hold(hold_on("THEIRS")).ok
    branch.network.plan(Mishap.CUT_BEFORE, ["15"])
    branch.try_to(branch.service.hold, hold_on("AWAY"))
    branch.entries.confirm_waiting()
    branch.forward(PAST_THE_WATCH)

    assert (branch.stages, branch.problems) == ([Stage.ATTENTION], {"AWAY": Problem.UNKNOWN})


def test_another_copy_of_a_title_that_is_held_is_not_held_again(branch, server):
    copies = server.library.copies
    # The simulator has a queue for each copy, so this one stands in for the title's.
    copies["SECOND"] = Copy("SECOND", copies["THEIRS"].title, Loan(OSKAR, DUE_SOON), held_for=OWING)
    copies["NAMESAKE"] = Copy("NAMESAKE", copies["THEIRS"].title, Loan(OSKAR, DUE_SOON))
    assert branch.service.hold(hold_on("THEIRS")).ok

    assert isinstance(branch.service.hold(hold_on("SECOND")), AlreadyHeld)
    assert not isinstance(branch.service.hold(hold_on("NAMESAKE")), AlreadyHeld)
    assert len(server.received("15")) == 2


def test_a_hold_with_the_same_title_does_not_prove_one_that_was_wanted_too(branch, server):
    copies = server.library.copies
    copies["SECOND"] = Copy("SECOND", copies["THEIRS"].title, Loan(OSKAR, DUE_SOON), held_for=OWING)
    assert branch.service.hold(hold_on("THEIRS")).ok
    branch.network.plan(Mishap.CUT_BEFORE, ["15"])
    branch.try_to(branch.service.hold, replace(hold_on("SECOND"), despite_same_title=True))
    branch.entries.confirm_waiting()
    branch.forward(PAST_THE_WATCH)

    assert branch.problems == {"SECOND": Problem.UNKNOWN}
