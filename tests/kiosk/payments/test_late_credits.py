"""A payment that the library system credits late, or perhaps never."""

from decimal import Decimal

import pytest

from kiosk.circulation.till import Ending
from kiosk.journal.payment import PaymentOutcome, PaymentProblem
from tests.support.network import LATE, Mishap
from tests.support.pay_desk import Fuse, lose_the_reply_and_the_server

AMOUNT = Decimal("4.50")


def pay_late(desk, mishap, seconds, **bill):
    desk.network.late_seconds = seconds
    desk.network.plan(mishap, ["37"])
    return desk.crashing(desk.take, AMOUNT, **bill)


def watch(desk, seconds):
    for _ in range(0, seconds, 5):
        desk.counter.work_in_background(5)
        desk.cashier.idle()


@pytest.mark.parametrize("system", ["koha", "folio"])
@pytest.mark.parametrize("seconds", [40, 240])
@pytest.mark.parametrize("mishap", LATE)
def test_a_late_credit_is_never_reversed(open_desk, system, mishap, seconds):
    desk = open_desk(system=system)
    told = pay_late(desk, mishap, seconds)
    assert told is None or (told.ending, told.reference) == (Ending.UNSETTLED, desk.last.reference)
    watch(desk, 1300)

    assert (desk.terminal.takings, desk.library.credits) == (AMOUNT, [AMOUNT])
    assert (desk.last.state, desk.last.outcome) == ("done", PaymentOutcome.PAID)


@pytest.mark.parametrize(("refused", "ending"), [(False, Ending.PAID), (True, Ending.REVERSED)])
def test_the_late_reply_is_the_outcome_and_the_visit_hears_it(open_desk, refused, ending):
    desk, heard = open_desk(system="koha"), []
    desk.library.refuses = {"all"} if refused else set()
    pay_late(desk, Mishap.LATE, 400, follower=heard.append)
    watch(desk, 410)

    assert [settlement.ending for settlement in heard] == [ending]
    assert desk.terminal.takings == sum(desk.library.credits) == (0 if refused else AMOUNT)


@pytest.mark.parametrize(("system", "proved"), [("koha", True), ("generic", False)])
def test_a_lost_request_is_reversed_only_on_proof(open_desk, system, proved):
    desk = open_desk(system=system)
    desk.network.plan(Mishap.REQUEST_LOST, ["37"])
    assert desk.take(AMOUNT).ending is (Ending.REVERSED if proved else Ending.UNSETTLED)
    watch(desk, 620)

    assert desk.terminal.takings == (0 if proved else AMOUNT)
    assert desk.last.problem is (None if proved else PaymentProblem.CREDIT_UNKNOWN)


def test_a_payment_in_doubt_does_not_keep_the_terminal_from_others(open_desk):
    desk = open_desk(system="koha")
    pay_late(desk, Mishap.LATE, 100)
    desk.next_patron()
    assert desk.take("2.00").ending is Ending.PAID
    watch(desk, 110)

    assert desk.terminal.takings == sum(desk.library.credits) == AMOUNT + 2


@pytest.mark.parametrize("mishap", [Mishap.LATE, Mishap.CUT_AND_LATE])
def test_a_payment_at_the_desk_that_passed_for_ours_is_found_out(open_desk, mishap):
    desk = open_desk(system="koha")
    pay_late(desk, mishap, 200)
    desk.library.pay(desk.account, AMOUNT, ())
    watch(desk, 30)
    assert desk.last.outcome is PaymentOutcome.PAID

    watch(desk, 620)
    assert desk.last.problem is PaymentProblem.CONTRADICTED


def test_a_restored_payment_goes_to_staff_untouched(desk):
    lose_the_reply_and_the_server(desk, Mishap.CUT_BEFORE)
    desk.journal.mark_restored()
    desk.idle()

    assert (desk.last.problem, desk.terminal.takings) == (PaymentProblem.RESTORED, 4)


def test_an_earlier_fee_that_passed_for_paid_is_checked_too(open_desk):
    desk = open_desk(system="folio")
    desk.network.late_seconds = 200
    desk.network.plan(Mishap.LATE, ["37"])
    desk.take(fees=["81", "82"])
    desk.library.pay(desk.account, Decimal("4.00"), ["81"])
    desk.library.refuses = {"81"}
    watch(desk, 210)

    assert desk.last.problem is PaymentProblem.CONTRADICTED


def test_one_fees_late_reply_is_not_taken_for_the_next(open_desk):
    desk = open_desk(system="folio")
    desk.network.plan(Mishap.LATE, ["37"])
    desk.take(fees=["81", "82"])
    desk.fuses["journal"] = Fuse(2, Mishap.CUT_AFTER)
    watch(desk, 700)

    assert (desk.last.problem, desk.last.credited) == (PaymentProblem.CREDIT_UNKNOWN, 4)
