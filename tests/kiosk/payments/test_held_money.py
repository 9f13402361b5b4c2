"""Payments on a terminal that authorises first: the money is held, and then taken or released."""

from dataclasses import replace
from datetime import timedelta
from decimal import Decimal

import pytest

from drivers.simulators.stripe_account import Refusal
from drivers.simulators.stripe_service import Fault
from kiosk.circulation.model.payment import Ending, Step
from kiosk.config.visit_rules import rules_from
from kiosk.journal.payment import PaymentOutcome as Outcome
from kiosk.journal.payment import PaymentProblem as Problem
from kiosk.monitoring.probe import _backlog_in
from kiosk.staff.actions import StaffActions
from kiosk.staff.view import Command, FlaggedPayment, StaffMessage
from kiosk.wording import Formats
from kiosk.wording.staff.payments import trouble_card
from tests.kiosk.payments.payment_rig import OWED, Fuse, lose_the_reply_and_the_server
from tests.support.library import NOW, PIN
from tests.support.network import Mishap
from tests.support.stepped_kiosk import settings_for

DAY = 86400
HANG_UP = Fault(sent_instead=b"")
DECISIONS = [Command.CAPTURE_PAYMENT, Command.RELEASE_PAYMENT]


@pytest.fixture
def rig(open_rig):
    return open_rig(driver="stripe")


@pytest.fixture
def in_doubt(rig):
    lose_the_reply_and_the_server(rig, Mishap.CUT_BEFORE)
    rig.settle()
    assert (rig.last.problem, rig.held, rig.terminal.takings) == (Problem.CREDIT_UNKNOWN, 4, 0)
    return rig.last


def staff(rig):
    return StaffActions(rig.kiosk.service, "Ada")


def card_of(rig):
    card = trouble_card(FlaggedPayment(rig.last, None), Formats.of(rig.settings, rig.clock.now))
    return card.warning, [button.command for button in card.buttons]


def test_the_order_of_a_payment(rig):
    seen, process, capture = [], rig.terminal.process, rig.terminal.capture
    saved = []
    save = rig.journal.save
    rig.journal.save = lambda *given: (save(*given), saved.append(given[0]))

    def noting(act):
        def noted(*given):
            seen.append((saved[-1].stage, saved[-1].receipt, list(rig.library.credits)))
            return act(*given)

        return noted

    rig.terminal.process, rig.terminal.capture = noting(process), noting(capture)
    paid = rig.take()
    (intent,) = rig.terminal.intents
    assert seen == [("charging", intent, []), ("capturing", intent, [OWED])]
    assert (paid.ending, rig.terminal.takings, rig.last.held_until) == (Ending.PAID, OWED, None)
    assert list(dict.fromkeys(rig.steps)) == [Step.CHECKING, Step.PRESENT_CARD, Step.CREDITING]
    assert rig.terminal.received("create_intent")[0].form["metadata[reference]"] == paid.reference
    sent = " ".join(str(request.form) for request in rig.terminal.requests).replace(intent, "")
    assert [word for word in (rig.account.card, "Petra", PIN, "Overdue") if word in sent] == []


def test_a_payment_that_gets_the_same_reference_is_still_its_own(rig):
    first = rig.take("2.00")
    for table in ("payments", "sqlite_sequence"):  # As another kiosk has it, or an old backup.
        rig.kiosk.store.database.write(f"DELETE FROM {table}")
    rig.restart()
    assert rig.take("2.00") == first
    assert rig.terminal.takings == sum(rig.library.credits) == 4


def test_less_than_stripes_minimum_is_neither_offered_nor_begun(rig):
    assert rules_from(rig.settings).account.least_by_card == Decimal("0.30")
    assert rig.take("0.29").ending is Ending.UNAVAILABLE
    assert not rig.terminal.requests
    assert rig.take("0.30").ending is Ending.PAID


def test_a_declined_or_cancelled_card_can_be_tried_again(rig):
    rig.terminal.automatic = False
    rig.terminal.present_card(approve=False)
    assert rig.take().ending is Ending.DECLINED
    assert rig.take(cancelled=lambda: bool(rig.terminal.asking_for)).ending is Ending.CANCELLED
    rig.terminal.is_online = False
    assert rig.take().ending is Ending.UNAVAILABLE
    rig.idle()
    assert rig.connected == [False]
    rig.terminal.is_online = rig.terminal.automatic = True
    assert rig.take().ending is Ending.PAID
    statuses = [intent.status for intent in rig.terminal.intents.values()]
    assert statuses == ["canceled", "canceled", "canceled", "succeeded"]


def test_only_the_fees_that_were_credited_are_captured(open_rig):
    rig = open_rig(driver="stripe", system="alma")
    rig.library.refuses = {"82"}
    paid = rig.take(fees=("81", "82", "83"))
    assert (paid.ending, paid.money.amount) == (Ending.PAID, 4)
    assert (rig.terminal.takings, rig.held, rig.last.state) == (4, 0, "done")


def test_a_part_that_only_the_account_shows_is_not_captured_alone(open_rig):
    rig = open_rig(driver="stripe", system="alma")
    rig.library.refuses = {"82"}
    rig.network.plan(Mishap.CUT_AFTER, ["37"])
    assert rig.take(fees=("81", "82")).ending is Ending.UNSETTLED
    assert (rig.last.awaits_decision, rig.terminal.takings) == (True, 0)


def test_a_credit_without_a_reply_is_captured_only_after_its_second_check(rig):
    rig.network.plan(Mishap.CUT_AFTER, ["37"])
    assert rig.take("4.00").ending is Ending.PAID
    rig.idle(590)
    assert (rig.held, rig.terminal.takings) == (4, 0)
    rig.idle(20)
    rig.idle()
    assert (rig.held, rig.terminal.takings, rig.last.state) == (0, 4, "done")


def test_a_second_check_that_cannot_be_made_goes_to_staff(rig):
    rig.network.plan(Mishap.CUT_AFTER, ["37"])
    rig.take("4.00")
    rig.network.down = True
    rig.idle(600 + 3600)
    assert (rig.last.awaits_decision, rig.held) == (True, 4)


@pytest.mark.parametrize("obstacle", ["the account is not shown", "they have paid again"])
def test_a_second_check_that_could_show_nothing_captures_nothing(rig, obstacle):
    rig.network.plan(Mishap.CUT_AFTER, ["37"])
    rig.take("4.00")
    if obstacle == "they have paid again":
        rig.take("2.00")
    else:
        del rig.library.accounts[rig.account.card]
    rig.settle()
    first = rig.journal.all()[0]
    assert (first.problem, first.awaits_decision, rig.held) == (Problem.CREDIT_UNKNOWN, True, 4)


def test_a_capture_that_waits_holds_up_nobody(rig):
    rig.terminal.spoil_next("capture", HANG_UP)
    assert rig.take("4.00").ending is Ending.PAID
    assert rig.take("2.00").ending is Ending.PAID
    assert (rig.held, rig.terminal.takings) == (4, 2)
    rig.idle()
    assert (rig.held, rig.terminal.takings) == (0, 6)


@pytest.mark.parametrize("write", [2, 3, 4], ids=["charging", "taken", "crediting"])
def test_an_unsettled_payment_does_not_keep_the_reader_from_others(rig, write):
    rig.fuses["journal"] = Fuse(write, Mishap.CRASH_AFTER)
    rig.crashing(rig.take, "4.00")
    rig.terminal.spoil_next("show_intent", *[HANG_UP] * (write < 4))
    rig.next_patron()
    assert rig.take("2.00").ending is Ending.PAID
    assert rig.journal.all()[0].is_waiting


@pytest.mark.parametrize(
    ("operation", "problem", "words", "taken"),
    [
        ("capture", Problem.NOT_CAPTURED, "£12.50 was credited", OWED),
        ("cancel", Problem.REVERSAL_UNKNOWN, "keeps trying to release", 0),
        ("show_intent", Problem.CHARGE_UNKNOWN, "keeps trying to release", 0),
    ],
)
def test_staff_hear_of_a_long_outage_and_it_still_ends_by_itself(
    rig, operation, problem, words, taken
):
    rig.library.refuses = {"all"} if operation == "cancel" else set()
    rig.terminal.spoil_next(operation, *[HANG_UP] * 4)
    rig.take()
    rig.terminal.unplug()
    rig.idle()
    rig.idle(600)
    assert (rig.last.problem, rig.held) == (problem, OWED)
    assert words in card_of(rig)[0]
    rig.terminal.plug_in()
    for _ in range(5):
        rig.idle(300)
    assert (rig.last.state, rig.held) == ("done", 0)
    assert rig.terminal.takings == sum(rig.library.credits) == taken


def test_stripe_is_asked_ever_less_often(rig):
    rig.terminal.spoil_next("capture", *[HANG_UP] * 100)
    rig.take()
    for _ in range(100):
        rig.idle(3)
    assert len(rig.terminal.received("capture")) < 16


def test_a_refused_capture_goes_to_staff_at_once(rig):
    rig.terminal.spoil_next("capture", Fault(error=Refusal("card_declined", 402)))
    assert rig.take().ending is Ending.PAID
    assert (rig.last.problem, rig.held) == (Problem.NOT_CAPTURED, OWED)


@pytest.mark.parametrize(
    ("write", "problem", "credited"), [(3, None, []), (5, Problem.LAPSED, [OWED])]
)
def test_a_kiosk_that_was_off_until_the_hold_lapsed(rig, write, problem, credited):
    rig.fuses["journal"] = Fuse(write, Mishap.CRASH_AFTER)
    rig.crashing(rig.take)
    rig.idle(3 * DAY)
    assert (rig.last.problem, rig.library.credits) == (problem, credited)
    assert (rig.last.is_waiting, rig.charged) == (False, 0)


def test_money_is_released_if_the_library_system_stays_down(rig):
    rig.fuses["journal"] = Fuse(3, Mishap.CRASH_AFTER)
    rig.crashing(rig.take)
    rig.network.down = True
    rig.settle()
    rig.idle(30)
    assert (rig.last.outcome, rig.charged) == (Outcome.REVERSED, 0)


def test_a_payment_in_doubt_stays_held_and_staff_are_warned_before_it_lapses(rig, in_doubt):
    assert in_doubt.held_until == NOW + timedelta(hours=47)
    words, commands = card_of(rig)
    assert ("only held" in words, "only a part" in words, commands) == (True, True, DECISIONS)
    assert staff(rig).dismiss_payment(in_doubt.id, "done")[0] is StaffMessage.PAYMENT_CHANGED
    warned = []
    for _ in range(4):
        rig.idle(DAY / 2)
        warned.append(_backlog_in(rig.kiosk.store, rig.clock.now()).lapsing)
    assert warned == [0, 1, 1, 0]
    assert rig.terminal.received("capture") == rig.terminal.received("cancel") == []
    words, commands = card_of(rig)
    assert ("No money was taken" in words, commands) == (True, [Command.DISMISS_PAYMENT])
    assert staff(rig).dismiss_payment(in_doubt.id, "done")[0] is StaffMessage.DISMISSED


@pytest.mark.parametrize("capture", [True, False])
def test_staff_decide_once_and_it_outlasts_a_restart(rig, in_doubt, capture):
    def decide(**choice):
        return staff(rig).decide_payment(in_doubt.id, **choice)[0]

    assert decide(capture=capture, confirmed=False).startswith("confirm")
    assert rig.last == in_doubt
    assert decide(capture=capture, confirmed=True) == ("capturing" if capture else "releasing")
    assert decide(capture=not capture, confirmed=True) is StaffMessage.PAYMENT_CHANGED
    # What the payment thread had read before the decision must not replace it.
    assert not rig.journal.save_if_flagged(replace(in_doubt, problem=Problem.LAPSED))
    rig.restart()
    rig.idle()
    assert rig.last.outcome is (Outcome.PAID if capture else Outcome.REVERSED)
    assert (rig.held, rig.terminal.takings, rig.library.credits) == (0, 4 * capture, [])
    (line,) = rig.kiosk.store.audit.newest()
    assert (line.who, line.detail) == ("Ada", in_doubt.reference)


@pytest.mark.parametrize(
    ("units", "capture", "problem"),
    [
        (400, True, None),
        (300, True, Problem.OTHER_AMOUNT),
        (400, False, Problem.NOT_CREDITED),
        (400, None, Problem.CREDIT_UNKNOWN),
    ],
)
def test_somebody_has_captured_it_at_stripe(rig, in_doubt, units, capture, problem):
    rig.terminal.capture({"amount_to_capture": units}, in_doubt.receipt)
    if capture is not None:
        staff(rig).decide_payment(in_doubt.id, capture=capture, confirmed=True)
    rig.idle(300)
    assert (rig.last.problem, rig.last.held_until) == (problem, None)


def test_a_restored_payment_can_be_decided(rig):
    rig.terminal.spoil_next("capture", HANG_UP)
    rig.take()
    rig.journal.mark_restored()
    rig.idle()
    assert (rig.last.problem, rig.held, card_of(rig)[1]) == (Problem.RESTORED, OWED, DECISIONS)
    staff(rig).decide_payment(rig.last.id, capture=True, confirmed=True)
    rig.idle()
    assert (rig.last.state, rig.terminal.takings) == ("done", OWED)


@pytest.mark.parametrize("operation", ["capture", "cancel"])
def test_what_staff_may_have_settled_since_a_backup_is_not_tried_again(rig, operation):
    rig.library.refuses = {"all"} if operation == "cancel" else set()
    rig.terminal.spoil_next(operation, Fault(error=Refusal("card_declined", 402)))
    rig.take()
    assert card_of(rig)[1] == [Command.DISMISS_PAYMENT]
    rig.journal.mark_restored()
    rig.restart()
    rig.settle()
    assert (rig.last.problem, rig.held, card_of(rig)[1]) == (Problem.RESTORED, OWED, DECISIONS)


def test_a_payment_whose_terminal_has_left_the_settings_goes_to_staff(rig):
    rig.terminal.spoil_next("capture", HANG_UP)
    rig.take()
    ils, payments = {"timeout": 30}, {"enabled": True}
    rig.settings = settings_for(rig.server, rig.settings.data_dir, ils, payments=payments)
    rig.restart()
    rig.settle()
    assert (rig.last.problem, card_of(rig)[1]) == (Problem.NOT_CAPTURED, [Command.DISMISS_PAYMENT])
