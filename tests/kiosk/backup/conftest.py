from contextlib import closing
from datetime import datetime
from decimal import Decimal

import pytest
from click.testing import CliRunner

from kiosk.cli import main
from kiosk.journal import Entry, Kind, Private, Store
from kiosk.journal.payment import Payer, PaymentEntry, PaymentStage
from tests.support.library import INES, write_settings


@pytest.fixture
def data(tmp_path):
    return tmp_path / "data"


@pytest.fixture
def config(server, tmp_path):
    return write_settings(tmp_path, server)


@pytest.fixture
def lendstand(config):
    def run(*arguments, typed=None):
        words = [*map(str, arguments), "--config", str(config)]
        return CliRunner().invoke(main, words, input=typed, catch_exceptions=False)

    return run


@pytest.fixture
def stock(data):
    """Gives a data folder staff, a block list, and a loan and a payment that wait."""

    def fill(key_file=None):
        now = datetime.now()
        with closing(Store(data, key_file)) as store:
            store.staff.add("Noor", "STAFF-1", "2468")
            store.cards.replace_imported(["C100005"])
            loan = Entry(kind=Kind.CHECKOUT, item="B1", at=now, offline=True)
            store.entries.add(loan, Private(INES))
            payment = PaymentEntry(
                at=now, amount=Decimal(2), currency="GBP", means="cash", stage=PaymentStage.TAKEN
            )
            store.payments.add(payment, Payer(card=INES), INES)

    return fill


@pytest.fixture
def held(data):
    """Whether each waiting entry, and then each waiting payment, waits for staff."""

    def look(folder=data):
        with closing(Store(folder)) as store:
            entries = [entry.restored and not entry.confirmed for entry in store.entries.waiting()]
            return entries + [payment.restored for payment in store.payments.waiting()]

    return look
