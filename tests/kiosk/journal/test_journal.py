"""The journal's file: its format, its secrets, and what happens when it cannot be used."""

import shutil
import sqlite3
from contextlib import closing
from types import SimpleNamespace

import pytest

from kiosk.journal import Entry, JournalError, Kind, Private, Store
from kiosk.journal.database import Database
from kiosk.journal.schema import MIGRATIONS
from tests.support.library import INES, NOW, OSKAR, PIN, sent

pytestmark = pytest.mark.on_disk

DAY = 24 * 3600
LOAN = Entry(kind=Kind.CHECKOUT, item="B1", at=NOW)


@pytest.fixture
def protocol():
    return "2.00"


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "data"


@pytest.fixture
def store(folder):
    with closing(Store(folder)) as opened:
        yield opened


def files_in(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_every_transaction_is_recorded_with_its_outcome(kiosk):
    kiosk.sign_in()
    kiosk.scan("B1", "REFERENCE")
    kiosk.press("account")
    kiosk.press("renew", "mine")
    kiosk.press("renew_all")
    kiosk.press("return")
    kiosk.scan("THEIRS")
    assert [(entry.kind, entry.item, entry.state, entry.outcome) for entry in kiosk.entries] == [
        ("checkout", "B1", "done", "accepted"),
        ("checkout", "REFERENCE", "done", "refused"),
        ("renew", "MINE", "done", "accepted"),
        ("renew", "MAXED", "done", "refused"),
        ("checkin", "THEIRS", "done", "accepted"),
    ]


def test_no_file_holds_a_card_a_name_or_a_pin(open_kiosk, server, folder):
    kiosk = open_kiosk({"offline": {"enabled": True}, "journal": {"keep_pins": True}})
    kiosk.store.staff.add("Noor", "STAFF-CARD", "staffpw")
    kiosk.store.cards.replace_imported(["BLOCKED-CARD"])
    kiosk.sign_in()
    kiosk.scan("B1", INES, OSKAR)
    kiosk.walk_away()  # Oskar's card has ended her visit.
    kiosk.sign_in()
    server.stop()
    kiosk.scan("LENT-OFFLINE")
    assert kiosk.store.entries.private(kiosk.entries[-1]) == Private(INES, PIN)
    stored = b"".join(files_in(folder).values()).lower()
    assert b"lent-offline" in stored
    for secret in (INES, OSKAR, "Varga", "STAFF-CARD", "staffpw", "BLOCKED-CARD", f'"{PIN}"'):
        assert secret.lower().encode() not in stored


def test_a_pin_is_kept_only_on_request_and_only_while_it_is_needed(open_kiosk, server):
    for keep_pins, item, kept in ((False, "B1", None), (True, "B2", PIN)):
        kiosk = open_kiosk({"offline": {"enabled": True}, "journal": {"keep_pins": keep_pins}})
        kiosk.sign_in()
        server.stop()
        kiosk.scan(item)
        assert kiosk.store.entries.private(kiosk.entries[-1]) == Private(INES, kept)
        server.start()
        kiosk.work_in_background(5)
        assert kiosk.store.entries.private(kiosk.entries[-1]) == Private(INES)


def test_the_patron_is_erased_from_finished_entries_only(open_kiosk, server, folder):
    kiosk = open_kiosk({"offline": {"enabled": True}, "journal": {"erase_days": 2}})
    kiosk.sign_in()
    kiosk.scan("B1")
    server.stop()
    kiosk.scan("B2")
    sealed = kiosk.store.database.value("SELECT sealed FROM entries WHERE item = 'B1'")
    for days, cards in ((1.9, [INES, INES]), (0.2, [None, INES])):
        kiosk.clock.advance(days * DAY)
        kiosk.work_in_background()
        assert [kiosk.store.entries.private(entry).card for entry in kiosk.entries] == cards
    assert sealed not in b"".join(files_in(folder).values())


def test_only_the_kiosks_user_can_read_the_files(store, folder):
    store.entries.add(LOAN, Private(INES))
    assert {path.stat().st_mode & 0o077 for path in (folder, *folder.iterdir())} == {0}


def test_the_key_can_be_a_systemd_credential(folder, tmp_path, monkeypatch):
    (tmp_path / "lendstand-key").write_bytes(b"k" * 32)
    monkeypatch.setenv("CREDENTIALS_DIRECTORY", str(tmp_path))
    with closing(Store(folder)) as store:
        entry = store.entries.add(LOAN, Private(INES))
        assert store.entries.private(entry).card == INES
    assert "key" not in files_in(folder)


def test_a_migration_keeps_what_was_stored(store):
    store.entries.add(LOAN, Private(INES))
    store.close()
    later = (*MIGRATIONS, "ALTER TABLE entries ADD COLUMN shelf TEXT DEFAULT 'A'")
    with closing(Database(store.database.path, later)) as database:
        assert [tuple(row) for row in database.rows("SELECT item, shelf FROM entries")] == [
            ("B1", "A")
        ]
    with pytest.raises(JournalError, match="from a newer Lendstand"):
        store.check()


def test_a_migration_that_fails_changes_nothing(store):
    store.entries.add(LOAN, Private(INES))
    store.close()
    broken = (*MIGRATIONS, "DELETE FROM entries;\nNONSENSE")
    with pytest.raises(JournalError):
        Database(store.database.path, broken).rows("SELECT 1")
    assert [entry.item for entry in store.entries.all()] == ["B1"]


def lose_the_key(folder):
    (folder / "key").unlink()


def swap_the_key(folder):
    (folder / "key").write_bytes(b"another key, of the right length!")


def overwrite_the_header(folder):
    with (folder / "journal.sqlite").open("r+b") as file:
        file.write(b"\xff" * 200)


def cut_it_to_nothing(folder):
    (folder / "journal.sqlite").write_bytes(b"")


def overwrite_a_page(folder):
    with (folder / "journal.sqlite").open("r+b") as file:
        file.seek(2 * 4096)
        file.write(b"\xff" * 4096)


@pytest.mark.parametrize(
    ("harm", "closure"),
    [
        (lose_the_key, "key_missing"),
        (swap_the_key, "key_missing"),
        (overwrite_the_header, "journal_damaged"),
        (overwrite_a_page, "journal_damaged"),
        (cut_it_to_nothing, "journal_damaged"),
    ],
)
def test_a_harmed_journal_closes_the_kiosk_until_it_is_put_right(
    open_kiosk, server, folder, harm, closure
):
    first = open_kiosk()
    first.sign_in()
    first.scan("B1")
    first.close()
    healthy = files_in(folder)
    harm(folder)
    harmed = files_in(folder)

    kiosk = open_kiosk()
    kiosk.work_in_background()
    kiosk.press("return")
    kiosk.scan("B1", INES)
    assert (kiosk.view.screen, kiosk.view.closure) == ("start", closure)
    assert not server.received("09")
    kiosk.close()
    assert files_in(folder) == harmed

    for name, content in healthy.items():
        (folder / name).write_bytes(content)
    kiosk.work_in_background()
    assert kiosk.view.closure is None
    assert [entry.item for entry in kiosk.entries] == ["B1"]


def test_with_a_full_disk_nothing_is_sent(kiosk, server, monkeypatch):
    kiosk.sign_in()
    with monkeypatch.context() as full:
        full.setattr(shutil, "disk_usage", lambda _path: SimpleNamespace(free=4096))
        kiosk.scan("B1")
        assert (kiosk.states, kiosk.view.closure) == ([("B1", "not_sent")], "disk_full")
    kiosk.work_in_background()
    kiosk.scan("B2")
    assert (sent(server, "11"), kiosk.view.closure) == (["B2"], None)


def test_sqlites_own_full_disk_is_named(store):
    store.database.rows("PRAGMA max_page_count = 1")
    with pytest.raises(JournalError, match="is full") as raised:
        store.entries.add(LOAN, Private("C" * 50_000))
    assert isinstance(raised.value.__cause__, sqlite3.OperationalError)


def test_nothing_is_promised_into_a_file_that_has_been_removed(kiosk, server, folder):
    kiosk.sign_in()
    (folder / "journal.sqlite").unlink()
    kiosk.scan("B1")
    assert (kiosk.states, kiosk.view.closure) == ([("B1", "not_sent")], "journal_damaged")


def test_an_entry_that_cannot_be_read_closes_the_kiosk(kiosk):
    kiosk.store.entries.add(LOAN, Private(INES))
    kiosk.store.database.write("UPDATE entries SET at = 'soon'")
    kiosk.work_in_background(3)
    assert kiosk.view.closure == "journal_damaged"


def test_an_accepted_outcome_is_put_on_disk_before_the_next_wait_for_the_server(kiosk, monkeypatch):
    kiosk.sign_in()
    kiosk.work_in_background()
    synced = []
    monkeypatch.setattr("os.fsync", lambda file: synced.append(file.name))
    kiosk.scan("B1")
    assert (kiosk.entries[0].outcome, synced) == ("accepted", [])
    monkeypatch.setattr(
        "kiosk.service.server_link.ServerLink.look", lambda _link: synced.append("server")
    )
    kiosk.work_in_background(3)
    assert synced[:3] == [f"{kiosk.store.database.path}-wal", "server", "server"]


@pytest.mark.real_pin_hashes
def test_a_pin_is_hashed_at_a_cost_that_is_stored_with_it(store):
    hashed = store.vault().hash_pin(PIN)
    assert hashed.split("$")[:2] == ["scrypt", "16384"]
    assert [store.vault().pin_matches(pin, hashed) for pin in (PIN, "0000")] == [True, False]
