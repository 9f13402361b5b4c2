"""What an account proves about a payment whose reply never came."""

import threading
from dataclasses import replace
from decimal import Decimal
from types import SimpleNamespace

import pytest

from kiosk.circulation.till import Ending
from kiosk.journal.payment import Part
from kiosk.journal.payment import PaymentProblem as Problem
from kiosk.payments.accounts import Accounts
from kiosk.threads import WorkerThread
from sip_client import OutcomeUnknown, Unavailable
from sip_client.simulator import Fee, faults
from tests.support.counter import SteppedWorker
from tests.support.library import PIN
from tests.support.network import Mishap
from tests.support.pay_desk import OWED, Fuse, lose_the_reply_and_the_server


def test_losing_the_server_part_way_waits_for_it(open_desk):
    desk = open_desk(system="alma")
    lose_the_reply_and_the_server(desk, fees=("81",))
    desk.idle(10)
    desk.network.plan(Mishap.CUT_AFTER, ["37"], then_down=True)
    assert desk.take(fees=("82", "83")).ending is Ending.UNSETTLED
    desk.network.down = False
    desk.idle(10)
    assert (desk.last.state, desk.terminal.takings, sum(desk.library.credits)) == (
        "done",
        OWED,
        OWED,
    )


def test_a_lost_reply_is_settled_while_the_patron_waits(desk):
    desk.server.spoil_next("37", faults.hang_up)
    assert (desk.take().ending, desk.library.credits) == (Ending.PAID, [OWED])


def test_a_new_fee_of_the_same_amount_does_not_pass_for_no_payment(desk):
    lose_the_reply_and_the_server(desk)
    desk.account.fees.append(Fee("Rental", Decimal("4.00")))
    desk.settle()
    assert (desk.last.problem, desk.terminal.takings) == (Problem.CREDIT_UNKNOWN, 4)


@pytest.mark.parametrize(("paid_at_desk", "later"), [(3, 10), (5, 10), (4, 3600)])
def test_a_payment_at_the_desk_does_not_pass_for_ours(desk, paid_at_desk, later):
    lose_the_reply_and_the_server(desk, Mishap.CUT_BEFORE)
    desk.library.pay(desk.account, Decimal(paid_at_desk), ())
    desk.idle(later)
    desk.settle()
    assert desk.last.problem is Problem.CREDIT_UNKNOWN


def test_paying_another_fee_does_not_pass_for_ours(open_desk):
    desk = open_desk(system="alma")
    lose_the_reply_and_the_server(desk, Mishap.CUT_BEFORE, fees=("81",))
    desk.library.pay(desk.account, Decimal(4), ("83",))
    desk.settle()
    assert desk.last.problem is Problem.CREDIT_UNKNOWN


def test_a_payment_that_left_the_deposit_alone_does_not_pass_for_one_from_it(open_desk):
    desk = open_desk("3.00")
    lose_the_reply_and_the_server(desk, Mishap.CUT_BEFORE, means="deposit")
    desk.library.pay(desk.account, Decimal(4), ())
    desk.settle()
    assert desk.last.problem is Problem.CREDIT_UNKNOWN


def test_the_terminal_serves_one_payment_until_it_is_settled(desk):
    desk.fuses["journal"] = Fuse(2, Mishap.CUT_BEFORE)
    assert desk.take().ending is Ending.UNSETTLED
    desk.terminal.repeats_results = False
    assert desk.take(means="cash").ending is Ending.EARLIER_PAYMENT_OPEN
    desk.next_patron()
    assert desk.take().ending is Ending.UNAVAILABLE
    desk.terminal.repeats_results = True
    assert desk.take().ending is Ending.PAID
    assert [charge.reversed for charge in desk.terminal.charges] == [True, False]


@pytest.mark.parametrize(
    ("write", "problem"),
    [
        (1, Problem.CHARGE_UNKNOWN),
        (2, Problem.NOT_CREDITED),
        (3, Problem.CREDIT_UNKNOWN),
        (4, Problem.REVERSAL_UNKNOWN),
    ],
)
def test_what_cannot_be_settled_in_ten_minutes_goes_to_staff(desk, write, problem):
    desk.library.refuses = {"all"}
    desk.fuses["journal"] = Fuse(write, Mishap.CRASH_AFTER)
    desk.crashing(desk.take)
    desk.terminal.unplug()
    desk.network.down = True
    desk.idle()
    desk.idle(590)
    assert desk.last.state == "waiting"
    desk.idle(10)
    assert desk.last.problem is problem


def test_an_altered_payer_goes_to_staff(desk):
    lose_the_reply_and_the_server(desk)
    desk.counter.store.database.write("UPDATE payments SET sealed = x'00'")
    desk.idle()
    assert desk.last.problem is Problem.CREDIT_UNKNOWN


def test_a_request_that_waited_too_long_for_its_turn_is_never_sent(desk):
    desk.take("1")
    payer = replace(desk.journal.payer(desk.last), parts=(Part(Decimal(1)),))
    busy = SteppedWorker(desk.counter.service)
    with pytest.raises(Unavailable):
        Accounts(busy, patience=0).credit(replace(desk.last, credited=0), payer)
    busy.step()
    assert desk.library.credits == [1]


def test_a_request_that_is_under_way_at_the_deadline_has_an_unknown_outcome(desk):
    arrived, released = threading.Event(), threading.Event()
    desk.server.spoil_next("63", lambda reply: (arrived.set(), released.wait(30), reply)[-1])
    library = WorkerThread("library", desk.counter.service)
    library.start()
    begun = SimpleNamespace(submit=lambda job: (library.submit(job), arrived.wait(30)))
    with pytest.raises(OutcomeUnknown):
        Accounts(begun, patience=0).look_up(desk.account.card, PIN)
    released.set()
    library.stop()
