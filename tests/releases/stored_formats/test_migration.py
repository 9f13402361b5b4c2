"""A data folder of each format that was ever stored opens whole."""

import sqlite3
from contextlib import closing
from datetime import timedelta
from decimal import Decimal

import pytest

from kiosk.journal import Store
from kiosk.journal.payment import Part
from kiosk.journal.schema import MIGRATIONS
from kiosk.journal.usage import Use, usage
from sip_client import Money
from tests.releases.stored_formats.folders import old_folder, samples
from tests.releases.stored_formats.write_formats import AT, CARD, HELD_UNTIL, MESSAGE


@pytest.fixture(params=samples("format"))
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
        ("MINE", "done", CARD, False),
        ("MAXED", "done", CARD, False),
        ("RENTAL", "attention", CARD, False),
    ]
    assert entries[2].due == AT + timedelta(days=14)


def test_a_flagged_entry_keeps_all_that_staff_need(store, version):
    entry = list(store.entries.all())[-1]
    private = store.entries.private(entry)
    assert (private.card, private.pin, private.message) == (CARD, "1234", MESSAGE)
    assert (entry.problem, entry.fee) == (
        ("fee_not_accepted", Money(Decimal("2.50"), "GBP")) if version > 3 else ("refused", None)
    )


def test_use_is_counted(store, version):
    counted = usage(store.database, AT.date(), 1).by_day[AT.date()]
    assert counted == Use(checkout=5, checkin=1, renew=1, payment=int(version > 1), refused=1)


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


def test_money_is_held_only_where_it_was(store, version):
    held = [(one.receipt, one.held_until) for one in store.payments.all() if one.awaits_decision]
    assert held == ([("pi_1", HELD_UNTIL)] if version > 5 else [])


def test_staff_and_cards_are_recognised(store):
    assert store.staff.holder_of("STAFF-1") == "Noor"
    assert store.staff.admit("Noor", "2468", AT, 5, timedelta(minutes=1)) == "admitted"
    assert store.vault().pin_matches("1234", store.cards.find(CARD).pin_hash)
    assert store.cards.is_blocked("C100005")
    assert not store.cards.is_blocked("C100005", by_staff_only=True)
    assert store.cards.is_blocked("C100004", by_staff_only=True)
    assert store.cards.find("C100003").block == "fees_owed"
    assert store.fact("offline_ok") == "yes"
    assert [(line.who, line.deed) for line in store.audit.newest()] == [("Noor", "sign_in")]
