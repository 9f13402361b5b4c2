"""A data folder of each format that was ever stored opens whole."""

import sqlite3
from contextlib import closing
from datetime import timedelta
from decimal import Decimal

import pytest

from kiosk.journal import Store
from kiosk.journal.payment import Part
from kiosk.journal.schema import MIGRATIONS
from tests.kiosk.stored_formats.folders import old_folder
from tests.kiosk.stored_formats.write_journal import AT, CARD


@pytest.fixture(params=range(1, len(MIGRATIONS)))
def version(request):
    return request.param


@pytest.fixture
def folder(tmp_path, version):
    return old_folder(tmp_path / "data", version)


@pytest.fixture
def store(folder):
    with closing(Store(folder)) as opened:
        yield opened


def test_every_stored_value_is_kept(folder, store):
    with closing(sqlite3.connect(folder / "journal.sqlite")) as old:
        old.row_factory = sqlite3.Row
        names = [row[0] for row in old.execute("SELECT name FROM sqlite_master WHERE type='table'")]
        tables = {name: old.execute(f"SELECT * FROM {name}").fetchall() for name in names}
    for name, rows in tables.items():
        kept = store.database.rows(f"SELECT {', '.join(rows[0].keys())} FROM {name}")
        assert set(map(tuple, rows)) <= set(map(tuple, kept))


def test_it_gets_the_layout_of_a_new_journal(store, tmp_path):
    layout = "SELECT name, sql FROM sqlite_master ORDER BY name"
    with closing(Store(tmp_path / "new")) as new:
        assert list(map(tuple, store.database.rows(layout))) == list(
            map(tuple, new.database.rows(layout))
        )
    assert store.database.value("PRAGMA user_version") == len(MIGRATIONS)


def test_entries_are_read_and_none_is_held_back(store):
    entries = list(store.entries.all())
    assert [(e.item, e.stage, store.entries.private(e).card, e.restored) for e in entries] == [
        ("MINE", "done", CARD, False),
        ("REFERENCE", "attention", CARD, False),
        ("B1", "queued", CARD, False),
        ("B2", "sent", CARD, False),
        ("THEIRS", "queued", None, False),
    ]
    assert entries[2].due == AT + timedelta(days=14)


def test_what_was_sent_stays_in_doubt(store):
    query = "SELECT item, sent_at, unconfirmed FROM entries WHERE sent_at NOT NULL OR unconfirmed"
    assert list(map(tuple, store.database.rows(query))) == [("B2", "2027-03-01T09:00:15.000", 1)]


def test_payments_are_read(store, version):
    stages = ["done", "attention", "taken", "crediting"] if version > 1 else []
    assert [payment.stage for payment in store.payments.all()] == stages
    for payment in store.payments.all():
        payer = store.payments.payer(payment)
        assert (payment.amount, payment.restored) == (Decimal("2.50"), False)
        assert (payer.card, payer.parts) == (CARD, (Part(Decimal("2.50"), ("77",)),))


def test_staff_and_cards_are_recognised(store):
    assert store.staff.holder_of("STAFF-1") == "Noor"
    assert store.staff.admit("Noor", "2468", AT, 5, timedelta(minutes=1)) == "admitted"
    assert store.vault().pin_matches("1234", store.cards.find(CARD).pin_hash)
    assert store.cards.is_blocked("C100005")
    assert [(line.who, line.deed) for line in store.audit.newest()] == [("Noor", "sign_in")]
