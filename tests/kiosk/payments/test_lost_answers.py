"""What an account proves about a payment whose reply never came."""

import threading
from dataclasses import replace
from decimal import Decimal
from types import SimpleNamespace

import pytest

from kiosk.circulation.model.payment import Ending
from kiosk.journal.payment import Part
from kiosk.journal.payment import PaymentProblem as Problem
from kiosk.payments.accounts import Accounts
from kiosk.runtime.threads import WorkerThread
from sip_client import OutcomeUnknown, Unavailable
from sip_client.simulator import Fee, faults
from tests.kiosk.payments.payment_rig import OWED, Fuse, lose_the_reply_and_the_server
from tests.support.library import PIN
from tests.support.network import Mishap
from tests.support.stepped_kiosk import SteppedWorker


def test_losing_the_server_part_way_waits_for_it(open_rig, driver):
    rig = open_rig(system="alma")
    lose_the_reply_and_the_server(rig, fees=("81",))
    rig.idle(10)
    rig.network.plan(Mishap.CUT_AFTER, ["37"], then_down=True)
    assert rig.take(fees=("82", "83")).ending is Ending.UNSETTLED
    rig.network.down = False
    rig.idle(10)
    rig.settle()
    assert (rig.last.state, sum(rig.library.credits)) == ("done", OWED)
    # The second payment spoils the check of the first, so money that is only held stays held.
    first = rig.journal.all()[-2]
    unchecked = first.amount if driver == "stripe" else 0
    assert (rig.terminal.takings, rig.held) == (OWED - unchecked, unchecked)
    assert first.problem is (Problem.CREDIT_UNKNOWN if unchecked else None)


def test_a_lost_reply_is_settled_while_the_patron_waits(rig, driver):
    rig.server.spoil_next("37", faults.hang_up)
    assert (rig.take().ending, rig.library.credits) == (Ending.PAID, [OWED])


def test_a_new_fee_of_the_same_amount_does_not_pass_for_no_payment(rig, driver):
    lose_the_reply_and_the_server(rig)
    rig.account.fees.append(Fee("Rental", Decimal("4.00")))
    rig.settle()
    assert (rig.last.problem, rig.charged) == (Problem.CREDIT_UNKNOWN, 4)


@pytest.mark.parametrize(("paid_at_desk", "later"), [(3, 10), (5, 10), (4, 3600)])
def test_a_payment_at_the_desk_does_not_pass_for_ours(rig, driver, paid_at_desk, later):
    lose_the_reply_and_the_server(rig, Mishap.CUT_BEFORE)
    rig.library.pay(rig.account, Decimal(paid_at_desk), ())
    rig.idle(later)
    rig.settle()
    assert rig.last.problem is Problem.CREDIT_UNKNOWN


def test_paying_another_fee_does_not_pass_for_ours(open_rig, driver):
    rig = open_rig(system="alma")
    lose_the_reply_and_the_server(rig, Mishap.CUT_BEFORE, fees=("81",))
    rig.library.pay(rig.account, Decimal(4), ("83",))
    rig.settle()
    assert rig.last.problem is Problem.CREDIT_UNKNOWN


def test_a_payment_that_left_the_deposit_alone_does_not_pass_for_one_from_it(open_rig):
    rig = open_rig("3.00")
    lose_the_reply_and_the_server(rig, Mishap.CUT_BEFORE, means="deposit")
    rig.library.pay(rig.account, Decimal(4), ())
    rig.settle()
    assert rig.last.problem is Problem.CREDIT_UNKNOWN


def test_the_terminal_serves_one_payment_until_it_is_settled(rig):
    rig.fuses["journal"] = Fuse(2, Mishap.CUT_BEFORE)
    assert rig.take().ending is Ending.UNSETTLED
    rig.terminal.repeats_results = False
    assert rig.take(means="cash").ending is Ending.EARLIER_PAYMENT_OPEN
    rig.next_patron()
    assert rig.take().ending is Ending.UNAVAILABLE
    rig.terminal.repeats_results = True
    assert rig.take().ending is Ending.PAID
    assert [charge.reversed for charge in rig.terminal.charges] == [True, False]


@pytest.mark.parametrize(
    ("write", "problem"),
    [
        (1, Problem.CHARGE_UNKNOWN),
        (2, Problem.NOT_CREDITED),
        (3, Problem.CREDIT_UNKNOWN),
        (4, Problem.REVERSAL_UNKNOWN),
    ],
)
def test_what_cannot_be_settled_in_ten_minutes_goes_to_staff(rig, write, problem):
    rig.library.refuses = {"all"}
    rig.fuses["journal"] = Fuse(write, Mishap.CRASH_AFTER)
    rig.crashing(rig.take)
    rig.terminal.unplug()
    rig.network.down = True
    rig.idle()
    rig.idle(590)
    assert rig.last.state == "waiting"
    rig.idle(10)
    assert rig.last.problem is problem


def test_an_altered_payer_goes_to_staff(rig, driver):
    lose_the_reply_and_the_server(rig)
    rig.kiosk.store.database.write("UPDATE payments SET sealed = x'00'")
    rig.idle()
    assert rig.last.problem is Problem.CREDIT_UNKNOWN


def test_a_request_that_waited_too_long_for_its_turn_is_never_sent(rig):
    rig.take("1")
    payer = replace(rig.journal.payer(rig.last), parts=(Part(Decimal(1)),))
    busy = SteppedWorker(rig.kiosk.service)
    with pytest.raises(Unavailable):
        Accounts(busy, patience=0).credit(replace(rig.last, credited=0), payer)
    busy.step()
    assert rig.library.credits == [1]


def test_a_request_that_is_under_way_at_the_deadline_has_an_unknown_outcome(rig):
    arrived, released = threading.Event(), threading.Event()
    rig.server.spoil_next("63", lambda reply: (arrived.set(), released.wait(30), reply)[-1])
    library = WorkerThread("library", rig.kiosk.service)
    library.start()
    begun = SimpleNamespace(submit=lambda job: (library.submit(job), arrived.wait(30)))
    with pytest.raises(OutcomeUnknown):
        Accounts(begun, patience=0).look_up(rig.account.card, PIN)
    released.set()
    library.stop()
