"""A charge that cannot be credited is undone, or goes to staff."""

from decimal import Decimal

import pytest

from kiosk.circulation.till import Ending, Step
from kiosk.journal.payment import PaymentProblem as Problem
from tests.support.library import NOW, sent
from tests.support.network import Mishap
from tests.support.pay_desk import OWED, Fuse


def while_the_terminal_waits(desk, act):
    """Gives a `cancelled` that does something, and then presents the card."""
    desk.terminal.automatic, done = False, []

    def poll():
        if desk.terminal.asking_for and not done:
            done.append(act())
            desk.terminal.present_card()
        return False

    return poll


@pytest.mark.parametrize("fees", [(), ("81", "83")])
def test_paying_at_the_desk_meanwhile_reverses_the_charge(open_desk, fees):
    desk = open_desk(system="alma")
    poll = while_the_terminal_waits(desk, desk.account.fees.pop)
    assert desk.take(fees=fees, cancelled=poll).ending is Ending.REVERSED
    assert (desk.terminal.takings, desk.server.received("37")) == (0, [])


def test_losing_the_server_meanwhile_reverses_the_charge(desk):
    poll = while_the_terminal_waits(desk, lambda: setattr(desk.network, "down", True))
    assert (desk.take(cancelled=poll).ending, desk.terminal.takings) == (Ending.REVERSED, 0)


def test_a_refusal_reverses_the_charge_and_gives_the_reason(desk):
    desk.library.refuses = {"all"}
    refused = desk.take()
    assert (refused.ending, refused.messages) == (Ending.REVERSED, ("Payments are closed",))
    assert (desk.terminal.takings, desk.steps[-1]) == (0, Step.REVERSING)
    assert desk.take(means="cash").ending is Ending.REFUSED


def test_a_charge_for_another_amount_is_reversed(desk):
    desk.terminal.tip = Decimal(1)
    assert desk.take().ending is Ending.REVERSED
    assert (desk.terminal.takings, desk.library.credits) == (0, [])


def test_a_charge_that_cannot_be_reversed_stops_the_patron_until_staff_dismiss_it(desk):
    desk.library.refuses, desk.terminal.reverses = {"all"}, False
    assert desk.take().ending is Ending.UNSETTLED
    (flagged,) = desk.journal.needing_attention()
    assert (flagged.problem, flagged.amount, flagged.receipt) == (
        Problem.NOT_CREDITED,
        OWED,
        "0001",
    )
    assert desk.journal.payer(flagged).card == desk.account.card
    desk.library.refuses = set()
    assert desk.take(means="cash").ending is Ending.EARLIER_PAYMENT_OPEN
    assert desk.journal.dismiss(flagged.id, "Ada", "refunded", NOW)
    assert not desk.journal.dismiss(flagged.id, "Ada", "again", NOW)
    (line,) = desk.counter.store.audit.newest()
    assert (line.who, line.detail) == ("Ada", f"{flagged.reference}: refunded")
    assert desk.take().ending is Ending.PAID


def test_another_card_of_the_same_account_cannot_pay_again(open_desk):
    desk = open_desk("3.00")
    desk.library.accounts["ALIAS"] = desk.account
    desk.library.refuses, desk.terminal.reverses = {"all"}, False
    assert desk.take().ending is Ending.UNSETTLED
    number = desk.account.card.encode()
    desk.server.spoil_next("63", lambda reply: reply.replace(b"ALIAS", number))
    assert desk.take(card="ALIAS").ending is Ending.EARLIER_PAYMENT_OPEN


def test_a_refusal_part_way_goes_to_staff_with_what_is_left(open_desk):
    desk = open_desk(system="alma")
    desk.library.refuses = {"82"}
    assert desk.take(fees=("81", "82", "83")).ending is Ending.UNSETTLED
    assert (desk.last.problem, desk.last.credited) == (Problem.NOT_CREDITED, 4)
    assert (desk.terminal.takings, desk.library.credits) == (OWED, [4])
    assert len(set(sent(desk.server, "37", "BZ"))) == 2


def test_the_next_patron_is_not_asked_for_the_last_ones_card(desk):
    desk.fuses["journal"] = Fuse(2, Mishap.CRASH_BEFORE)
    desk.crashing(desk.take)
    desk.terminal.automatic, desk.terminal.reversal_needs_card = False, True
    desk.idle()
    assert (desk.last.problem, desk.terminal.asking_for) == (Problem.CHARGE_UNKNOWN, None)


def test_a_reversal_does_not_ask_for_the_card_of_a_patron_who_has_gone(desk):
    desk.library.refuses, desk.terminal.reversal_needs_card = {"all"}, True

    def gone():
        return Step.CREDITING in desk.steps

    desk.terminal.automatic = False
    desk.terminal.present_card()
    assert desk.take(cancelled=gone).ending is Ending.UNSETTLED
    assert (desk.terminal.takings > 0, desk.terminal.asking_for) == (True, None)
