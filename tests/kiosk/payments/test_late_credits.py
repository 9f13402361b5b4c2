"""A payment that the library system credits late, or perhaps never."""

from decimal import Decimal

import pytest

from kiosk.circulation.model.payment import Ending
from kiosk.journal.payment import PaymentOutcome, PaymentProblem
from tests.kiosk.payments.payment_rig import Fuse, lose_the_reply_and_the_server
from tests.support.network import LATE, Mishap

AMOUNT = Decimal("4.50")


def pay_late(rig, mishap, seconds, **bill):
    rig.network.late_seconds = seconds
    rig.network.plan(mishap, ["37"])
    return rig.crashing(rig.take, AMOUNT, **bill)


def watch(rig, seconds):
    for _ in range(0, seconds, 5):
        rig.kiosk.work_in_background(5)
        rig.payment_service.idle()


@pytest.mark.parametrize("system", ["koha", "folio"])
@pytest.mark.parametrize("seconds", [40, 240])
@pytest.mark.parametrize("mishap", LATE)
def test_a_late_credit_is_never_reversed(open_rig, driver, system, mishap, seconds):
    rig = open_rig(system=system)
    told = pay_late(rig, mishap, seconds)
    assert told is None or (told.ending, told.reference) == (Ending.UNSETTLED, rig.last.reference)
    watch(rig, 1300)

    assert (rig.terminal.takings, rig.library.credits) == (AMOUNT, [AMOUNT])
    assert (rig.last.state, rig.last.outcome) == ("done", PaymentOutcome.PAID)


@pytest.mark.parametrize(("refused", "ending"), [(False, Ending.PAID), (True, Ending.REVERSED)])
def test_the_late_reply_is_the_outcome_and_the_visit_hears_it(open_rig, driver, refused, ending):
    rig, heard = open_rig(system="koha"), []
    rig.library.refuses = {"all"} if refused else set()
    pay_late(rig, Mishap.LATE, 400, follower=heard.append)
    watch(rig, 410)

    assert [settlement.ending for settlement in heard] == [ending]
    assert rig.terminal.takings == sum(rig.library.credits) == (0 if refused else AMOUNT)


@pytest.mark.parametrize(("system", "proved"), [("koha", True), ("generic", False)])
def test_a_lost_request_is_reversed_only_on_proof(open_rig, driver, system, proved):
    rig = open_rig(system=system)
    rig.network.plan(Mishap.REQUEST_LOST, ["37"])
    assert rig.take(AMOUNT).ending is (Ending.REVERSED if proved else Ending.UNSETTLED)
    watch(rig, 620)

    assert rig.charged == (0 if proved else AMOUNT)
    assert rig.last.problem is (None if proved else PaymentProblem.CREDIT_UNKNOWN)
    assert rig.held == (rig.charged if driver == "stripe" else 0)


def test_a_payment_in_doubt_does_not_keep_the_terminal_from_others(open_rig, driver):
    rig = open_rig(system="koha")
    pay_late(rig, Mishap.LATE, 100)
    rig.next_patron()
    assert rig.take("2.00").ending is Ending.PAID
    watch(rig, 110)

    assert rig.charged == sum(rig.library.credits) == AMOUNT + 2


@pytest.mark.parametrize("mishap", [Mishap.LATE, Mishap.CUT_AND_LATE])
def test_a_payment_at_the_desk_that_passed_for_ours_is_found_out(open_rig, driver, mishap):
    rig = open_rig(system="koha")
    pay_late(rig, mishap, 200)
    rig.library.pay(rig.account, AMOUNT, ())
    watch(rig, 30)
    assert rig.last.outcome is PaymentOutcome.PAID

    watch(rig, 620)
    assert rig.last.problem is PaymentProblem.CONTRADICTED
    assert rig.held == (AMOUNT if driver == "stripe" else 0)


def test_a_restored_payment_goes_to_staff_untouched(rig, driver):
    lose_the_reply_and_the_server(rig, Mishap.CUT_BEFORE)
    rig.journal.mark_restored()
    rig.idle()

    assert (rig.last.problem, rig.charged) == (PaymentProblem.RESTORED, 4)
    assert rig.held == (4 if driver == "stripe" else 0)


def test_an_earlier_fee_that_passed_for_paid_is_checked_too(open_rig, driver):
    rig = open_rig(system="folio")
    rig.network.late_seconds = 200
    rig.network.plan(Mishap.LATE, ["37"])
    rig.take(fees=["81", "82"])
    rig.library.pay(rig.account, Decimal("4.00"), ["81"])
    rig.library.refuses = {"81"}
    watch(rig, 210)

    assert rig.last.problem is PaymentProblem.CONTRADICTED


def test_one_fees_late_reply_is_not_taken_for_the_next(open_rig):
    rig = open_rig(system="folio")
    rig.network.plan(Mishap.LATE, ["37"])
    rig.take(fees=["81", "82"])
    rig.fuses["journal"] = Fuse(2, Mishap.CUT_AFTER)
    watch(rig, 700)

    assert (rig.last.problem, rig.last.credited) == (PaymentProblem.CREDIT_UNKNOWN, 4)
