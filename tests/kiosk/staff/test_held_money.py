from datetime import timedelta
from decimal import Decimal

import pytest

from kiosk.journal.payment import Payer, PaymentEntry, PaymentProblem, PaymentStage
from tests.support.library import INES, NOW
from tests.support.staff import deeds, sign_in_as_staff

IN_DOUBT = PaymentEntry(
    at=NOW,
    amount=Decimal(4),
    currency="GBP",
    means="card",
    stage=PaymentStage.ATTENTION,
    problem=PaymentProblem.CREDIT_UNKNOWN,
    receipt="pi_1",
    request_key="key",
    held_until=NOW + timedelta(days=1),
)


@pytest.mark.parametrize(
    ("other", "command", "stage"),
    [
        ("release_payment", "capture_payment", "capturing"),
        ("capture_payment", "release_payment", "reversing"),
    ],
)
def test_a_decision_takes_two_touches_of_the_same_button(kiosk, other, command, stage):
    payments = kiosk.store.payments
    payment = payments.add(IN_DOUBT, Payer(card=INES), INES)
    sign_in_as_staff(kiosk, "attention")
    kiosk.command(other, payment.id)
    kiosk.command(command, payment.id)
    assert payments.all() == [payment]
    kiosk.command(command, payment.id)
    assert (payments.all()[0].stage, deeds(kiosk)[-1]) == (stage, command)
    assert kiosk.staff.snapshot.attention_count == 0
