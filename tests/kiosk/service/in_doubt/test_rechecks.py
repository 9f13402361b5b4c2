"""What was settled without proof is checked again, and a contradiction goes to staff."""

from datetime import timedelta

import pytest

from kiosk.circulation.ports.library import ProvisionalLoan, TransactionRequest, UnchangedSecurity
from kiosk.journal import Problem, Stage
from sip_client.simulator import Loan
from tests.support.branch import PAST_THE_WATCH
from tests.support.library import DUE_SOON, INES, OSKAR, PIN
from tests.support.network import CHANGES, Mishap

NEXT_LOAN = Loan(INES, DUE_SOON + timedelta(days=21))
cut_or_not = pytest.mark.parametrize("mishap", [Mishap.LATE, Mishap.CUT_AND_LATE])


def make_late(branch, mishap, seconds, codes=CHANGES):
    branch.network.late_seconds = seconds
    branch.network.plan(mishap, codes)


def test_a_free_loan_is_not_repeated_during_the_watch_where_that_would_renew_it(branch):
    branch.while_offline((INES, "B1"))
    make_late(branch, Mishap.CUT_AND_LATE, 500)
    branch.forward(2 * PAST_THE_WATCH)

    assert (branch.deeds, branch.stages) == ([("lend", "B1", INES)], [Stage.DONE])


@pytest.mark.parametrize("anybody_renews_all", [False, True])
def test_a_repeat_that_the_first_request_follows(open_branch, anybody_renews_all):
    branch = open_branch("generic")
    branch.while_offline((INES, "B1"))
    make_late(branch, Mishap.CUT_AND_LATE, 300)
    branch.forward(100)
    if anybody_renews_all:
        branch.service.renew_all(OSKAR, PIN)
    branch.forward(PAST_THE_WATCH)

    assert branch.problems == {"B1": Problem.CONTRADICTED}


def test_the_patrons_own_renewal_of_all_is_no_contradiction(branch):
    branch.network.plan(Mishap.CUT_AFTER)
    branch.lend(INES, "B1")
    branch.service.renew_all(INES, PIN)
    branch.forward(PAST_THE_WATCH)

    assert branch.problems == {}


def test_a_loan_that_arrives_even_after_the_watch(open_branch):
    branch = open_branch(offline={"enabled": False})
    make_late(branch, Mishap.CUT_AND_LATE, 900)
    branch.try_to(branch.lend, INES, "B1")
    branch.forward(2 * PAST_THE_WATCH)

    assert branch.problems == {"B1": Problem.LEFT_BEHIND}


def test_a_loan_at_the_desk_that_passed_for_ours(branch, server):
    make_late(branch, Mishap.CUT_AND_LATE, 300)
    branch.try_to(branch.lend, INES, "B1")
    server.library.copies["B1"].loan = Loan(INES, NEXT_LOAN.due)
    branch.forward(30)
    assert branch.stages == [Stage.DONE]

    branch.forward(PAST_THE_WATCH)
    assert branch.problems == {"B1": Problem.CONTRADICTED}


@cut_or_not
@pytest.mark.parametrize("seconds", [120, 9000], ids=["it arrives", "it never does"])
def test_a_late_return_that_ends_a_loan_made_at_the_desk(branch, server, mishap, seconds):
    make_late(branch, mishap, seconds)
    branch.try_to(branch.service.take_back, TransactionRequest(item="THEIRS"))
    server.library.copies["THEIRS"].loan = None
    branch.forward(40)
    server.library.copies["THEIRS"].loan = NEXT_LOAN
    branch.forward(PAST_THE_WATCH)

    assert branch.problems == ({"THEIRS": Problem.CONTRADICTED} if seconds == 120 else {})


@cut_or_not
@pytest.mark.parametrize("seconds", [120, 9000], ids=["it arrives", "it never does"])
@pytest.mark.parametrize(
    ("item", "told"), [("THEIRS", Problem.SECURITY_UNCHANGED), ("AWAY", Problem.ROUTING_UNKNOWN)]
)
def test_a_late_return_is_still_watched_once_staff_have_its_item_to_see_to(
    branch, server, mishap, seconds, item, told
):
    make_late(branch, mishap, seconds)
    branch.try_to(branch.service.take_back, TransactionRequest(item=item, changes_security=True))
    branch.service.end_visit(())
    server.library.copies[item].loan = None
    branch.forward(60)
    assert branch.problems == {item: told}

    server.library.copies[item].loan = NEXT_LOAN
    branch.forward(PAST_THE_WATCH)
    assert branch.problems == {item: Problem.CONTRADICTED if seconds == 120 else told}


@cut_or_not
@pytest.mark.parametrize("lent_after", [3, 21, 70])
def test_a_late_return_that_ends_a_loan_made_straight_from_the_last_goes_to_staff(
    branch, server, mishap, lent_after
):
    make_late(branch, mishap, lent_after + 12)
    branch.try_to(branch.service.take_back, TransactionRequest(item="THEIRS"))
    branch.forward(lent_after)
    server.library.copies["THEIRS"].loan = NEXT_LOAN
    branch.forward(PAST_THE_WATCH)

    assert server.library.copies["THEIRS"].loan is None
    assert branch.problems == {"THEIRS": Problem.CONTRADICTED}


@cut_or_not
@pytest.mark.parametrize("item", ["B1", "THEIRS"], ids=["not on loan", "the desk checks it in"])
def test_a_late_return_that_the_records_seemed_to_show(branch, server, mishap, item):
    make_late(branch, mishap, 120)
    branch.try_to(branch.service.take_back, TransactionRequest(item=item))
    server.library.copies[item].loan = None
    branch.forward(35)
    assert branch.lend(INES, item).ok
    branch.forward(2 * PAST_THE_WATCH)

    preventable = mishap is Mishap.LATE or item == "B1"
    assert bool(server.library.copies[item].loan) is preventable
    assert branch.problems == ({} if preventable else {item: Problem.CONTRADICTED})


@cut_or_not
def test_a_late_loan_that_the_patron_seemed_to_have_already(branch, server, mishap):
    make_late(branch, mishap, 120)
    branch.try_to(branch.lend, INES, "MINE")
    assert branch.service.take_back(TransactionRequest(item="MINE")).ok
    branch.forward(2 * PAST_THE_WATCH)

    preventable = mishap is Mishap.LATE
    assert (server.library.copies["MINE"].loan is None) is preventable
    assert branch.problems == ({} if preventable else {"MINE": Problem.CONTRADICTED})


@pytest.mark.parametrize("protocol", ["3.00"])
def test_a_late_undo_is_not_overtaken(branch, server):
    loan = branch.lend(INES, "B1")
    make_late(branch, Mishap.LATE, 100, ["71"])
    unfinished = UnchangedSecurity(
        item="B1", borrower=INES, reference=loan.reference, may_undo=True
    )
    branch.service.give_up(unfinished)

    assert isinstance(branch.lend(INES, "B1"), ProvisionalLoan)
    branch.forward(PAST_THE_WATCH)
    assert server.library.copies["B1"].loan.card == INES


def test_a_check_that_keeps_failing_is_left_to_staff(branch):
    branch.network.plan(Mishap.CUT_AFTER)
    assert branch.lend(INES, "B1").ok
    for _ in range(20):
        branch.network.plan(Mishap.REQUEST_LOST, ["17"])
    branch.forward(2 * PAST_THE_WATCH)

    assert (branch.problems, len(branch.network.planned)) == ({"B1": Problem.NOT_RECHECKED}, 15)
