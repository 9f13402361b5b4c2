"""Long tables are read a few rows at a time, whole and in order."""

from contextlib import closing
from datetime import timedelta
from decimal import Decimal

import pytest

from kiosk.journal import Store, audit, payments
from kiosk.journal.payment import Payer, PaymentEntry, PaymentStage
from tests.support.library import INES, NOW


@pytest.fixture
def store(tmp_path):
    with closing(Store(tmp_path)) as opened:
        yield opened


def test_payments(store, monkeypatch):
    monkeypatch.setattr(payments, "_AT_ONCE", 2)
    assert store.payments.first_by_card_at() is None
    for day, means in enumerate(["cash", "card", "card", "cash", "card"]):
        at, stage = NOW + timedelta(day), PaymentStage.DONE
        payment = PaymentEntry(at=at, amount=Decimal(2), currency="GBP", means=means, stage=stage)
        store.payments.add(payment, Payer(card=INES), INES)
    assert [payment.id for payment in store.payments.each()] == [1, 2, 3, 4, 5]
    assert store.payments.first_by_card_at() == NOW + timedelta(1)


def test_the_audit_trail(store, monkeypatch):
    monkeypatch.setattr(audit, "_LINES_AT_ONCE", 2)
    for detail in "abcde":
        store.audit.note(NOW, "Noor", audit.Deed.TEST, detail)
    assert "".join(line.detail for line in store.audit.oldest_first()) == "abcde"
