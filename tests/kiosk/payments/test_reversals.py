"""A charge that cannot be credited is undone, or goes to staff."""

from decimal import Decimal

import pytest

from kiosk.circulation.model.payment import Ending, Step
from kiosk.journal.payment import PaymentProblem as Problem
from tests.kiosk.payments.payment_rig import OWED, Fuse
from tests.support.library import NOW, sent
from tests.support.network import Mishap


def while_the_terminal_waits(rig, act):
    """Gives a `cancelled` that does something, and then presents the card."""
    rig.terminal.automatic, done = False, []

    def poll():
        if rig.terminal.asking_for and not done:
            done.append(act())
            rig.terminal.present_card()
        return False

    return poll


@pytest.mark.parametrize("fees", [(), ("81", "83")])
def test_paying_at_the_desk_meanwhile_reverses_the_charge(open_rig, driver, fees):
    rig = open_rig(system="alma")
    poll = while_the_terminal_waits(rig, rig.account.fees.pop)
    assert rig.take(fees=fees, cancelled=poll).ending is Ending.REVERSED
    assert (rig.charged, rig.server.received("37")) == (0, [])


def test_losing_the_server_meanwhile_reverses_the_charge(rig, driver):
    poll = while_the_terminal_waits(rig, lambda: setattr(rig.network, "down", True))
    assert (rig.take(cancelled=poll).ending, rig.charged) == (Ending.REVERSED, 0)


def test_a_refusal_reverses_the_charge_and_gives_the_reason(rig, driver):
    rig.library.refuses = {"all"}
    refused = rig.take()
    assert (refused.ending, refused.messages) == (Ending.REVERSED, ("Payments are closed",))
    assert (rig.charged, rig.steps[-1]) == (0, Step.REVERSING)
    assert rig.take(means="cash").ending is Ending.REFUSED


def test_a_charge_for_another_amount_is_reversed(rig, driver):
    rig.terminal.tip = Decimal(1)
    assert rig.take().ending is Ending.REVERSED
    assert (rig.charged, rig.library.credits) == (0, [])


def test_a_charge_that_cannot_be_reversed_stops_the_patron_until_staff_dismiss_it(rig):
    rig.library.refuses, rig.terminal.reverses = {"all"}, False
    assert rig.take().ending is Ending.UNSETTLED
    (flagged,) = rig.journal.needing_attention()
    assert (flagged.problem, flagged.amount, flagged.receipt) == (
        Problem.NOT_CREDITED,
        OWED,
        "0001",
    )
    assert rig.journal.payer(flagged).card == rig.account.card
    rig.library.refuses = set()
    assert rig.take(means="cash").ending is Ending.EARLIER_PAYMENT_OPEN
    assert rig.journal.dismiss(flagged.id, "Ada", "refunded", NOW)
    assert not rig.journal.dismiss(flagged.id, "Ada", "again", NOW)
    (line,) = rig.kiosk.store.audit.newest()
    assert (line.who, line.detail) == ("Ada", f"{flagged.reference}: refunded")
    assert rig.take().ending is Ending.PAID


def test_another_card_of_the_same_account_cannot_pay_again(open_rig):
    rig = open_rig("3.00")
    rig.library.accounts["ALIAS"] = rig.account
    rig.library.refuses, rig.terminal.reverses = {"all"}, False
    assert rig.take().ending is Ending.UNSETTLED
    number = rig.account.card.encode()
    rig.server.spoil_next("63", lambda reply: reply.replace(b"ALIAS", number))
    assert rig.take(card="ALIAS").ending is Ending.EARLIER_PAYMENT_OPEN


def test_a_refusal_part_way_goes_to_staff_with_what_is_left(open_rig):
    rig = open_rig(system="alma")
    rig.library.refuses = {"82"}
    assert rig.take(fees=("81", "82", "83")).ending is Ending.UNSETTLED
    assert (rig.last.problem, rig.last.credited) == (Problem.NOT_CREDITED, 4)
    assert (rig.terminal.takings, rig.library.credits) == (OWED, [4])
    assert len(set(sent(rig.server, "37", "BZ"))) == 2


def test_the_next_patron_is_not_asked_for_the_last_ones_card(rig):
    rig.fuses["journal"] = Fuse(2, Mishap.CRASH_BEFORE)
    rig.crashing(rig.take)
    rig.terminal.automatic, rig.terminal.reversal_needs_card = False, True
    rig.idle()
    assert (rig.last.problem, rig.terminal.asking_for) == (Problem.CHARGE_UNKNOWN, None)


def test_a_reversal_does_not_ask_for_the_card_of_a_patron_who_has_gone(rig):
    rig.library.refuses, rig.terminal.reversal_needs_card = {"all"}, True

    def gone():
        return Step.CREDITING in rig.steps

    rig.terminal.automatic = False
    rig.terminal.present_card()
    assert rig.take(cancelled=gone).ending is Ending.UNSETTLED
    assert (rig.terminal.takings > 0, rig.terminal.asking_for) == (True, None)
