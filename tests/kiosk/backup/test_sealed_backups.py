"""Backups as the console makes and restores them, with no kiosk running."""

import hashlib
import io
import os
import tarfile
import tempfile
from contextlib import closing
from datetime import datetime

import pytest

from kiosk.backup import BackupError, Refused, checked_backup, make_backup
from kiosk.backup.errors import WrongPassphrase
from kiosk.backup.making import make_sealed_backup
from kiosk.backup.restoring import Administrator
from kiosk.backup.sealing import seal, sealed_size, unseal
from kiosk.config import load_settings
from kiosk.journal import Entry, Kind, Private, Store
from kiosk.journal.vault import CREDENTIAL, new_key
from tests.releases.stored_formats.folders import samples
from tests.support.library import INES, NOW

PASSPHRASE = "un café près du port"
TOMAS = Administrator("Tomas", "seven green lamps")
PART = 65_536


@pytest.fixture(autouse=True)
def _quick_hashes(monkeypatch):
    """The stored samples are opened at the real cost."""
    scrypt = hashlib.scrypt
    monkeypatch.setattr(hashlib, "scrypt", lambda text, **how: scrypt(text, **how | {"n": 16}))


@pytest.fixture
def sealed(config, tmp_path):
    def make():
        with closing(make_sealed_backup(PASSPHRASE, load_settings(config), config, NOW)) as parts:
            (file := tmp_path / "backup.sealed").write_bytes(b"".join(parts))
        return file

    return make


@pytest.fixture
def credential(tmp_path, monkeypatch):
    """The key as systemd hands it to a deployed kiosk."""
    (folder := tmp_path / "credentials").mkdir()
    (folder / CREDENTIAL).write_bytes(new_key())
    monkeypatch.setenv("CREDENTIALS_DIRECTORY", str(folder))
    return folder / CREDENTIAL


def unsealed(tmp_path, content, passphrase=PASSPHRASE):
    (tmp_path / "sealed").write_bytes(content)
    unseal(tmp_path / "sealed", passphrase, plain := io.BytesIO())
    return plain.getvalue()


def restore_between_visits(file, config):
    with checked_backup(file, load_settings(config), PASSPHRASE) as restore:
        return restore.apply_between_visits(TOMAS, NOW, restore.preview_while_running())


def add_loan(data, item):
    with closing(Store(data)) as store:
        loan = Entry(kind=Kind.CHECKOUT, item=item, at=datetime.now(), offline=True)
        store.entries.add(loan, Private(INES))


def waiting_items(data):
    with closing(Store(data)) as store:
        return [entry.item for entry in store.entries.waiting()]


@pytest.mark.parametrize("size", [0, 1, PART - 1, PART, PART + 1, 2 * PART])
def test_what_is_sealed_opens_and_has_the_size_that_was_announced(tmp_path, size):
    content = b"".join(seal(io.BytesIO(plain := os.urandom(size)), PASSPHRASE))
    assert (len(content), unsealed(tmp_path, content)) == (sealed_size(size), plain)


def test_a_passphrase_may_be_typed_with_other_spaces_and_accents_but_no_other_words(tmp_path):
    content = b"".join(seal(io.BytesIO(b"records"), PASSPHRASE))
    assert unsealed(tmp_path, content, " un cafe\u0301  pre\u0300s du port ") == b"records"
    with pytest.raises(WrongPassphrase):
        unsealed(tmp_path, content, "un café près du pont")


@pytest.mark.parametrize("order", [(0,), (0, 1, 2), (0, 2, 1, 3), (0, 1, 3), (0, 1, 2, 3, 3)])
def test_a_sealed_file_that_is_cut_or_reordered_is_damaged(tmp_path, order):
    parts = list(seal(io.BytesIO(os.urandom(2 * PART + 5)), PASSPHRASE))
    with pytest.raises(Refused, match="damaged or cut short"):
        unsealed(tmp_path, b"".join(parts[number] for number in order))


def test_a_later_kind_of_seal_asks_for_a_newer_version(tmp_path):
    content = b"".join(seal(io.BytesIO(), PASSPHRASE)).replace(b" 1\n", b" 2\n", 1)
    with pytest.raises(Refused, match="newer Lendstand"):
        unsealed(tmp_path, content)


def test_it_holds_systemds_key_and_leaves_no_file(
    credential, stock, sealed, lendstand, tmp_path, monkeypatch
):
    stock()
    (temporary := tmp_path / "tmp").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(temporary))
    file, plain = sealed(), tmp_path / "plain"
    assert list(temporary.iterdir()) == []

    assert lendstand("restore", file, "--unseal-to", plain, typed="wrong").exit_code == 1
    assert not plain.exists()
    assert lendstand("restore", file, "--unseal-to", plain, typed=PASSPHRASE).exit_code == 0
    with tarfile.open(plain) as archive:
        assert archive.extractfile("key").read() == credential.read_bytes()
    assert plain.stat().st_mode & 0o077 == 0
    assert "exists" in lendstand("restore", file, "--unseal-to", plain).output


def test_none_is_made_without_its_key(credential, stock, sealed):
    stock()
    credential.write_bytes(new_key())
    with pytest.raises(BackupError, match="is not the journal's key"):
        sealed()


def test_the_command_restores_it_only_with_its_passphrase(stock, sealed, lendstand, data, held):
    stock()
    file = sealed()
    for typed, problem in (("", "is sealed"), ("another", "not the passphrase")):
        result = lendstand("restore", file, "--yes", typed=typed)
        assert (result.exit_code, problem in result.output) == (1, True)
    assert held() == [False, False]
    assert lendstand("restore", file, typed=f"{PASSPHRASE}\ny\n").exit_code == 0
    assert held() == [True, True]


def test_it_is_restored_on_one_deployed_machine_after_another(
    credential, stock, sealed, config, data, lendstand, tmp_path
):
    stock()
    for machine in ("first", "second"):
        file = sealed()
        data.rename(data.with_name(machine))
        credential.write_bytes(key := new_key())
        with closing(Store(data)) as store:
            store.check()
        restore_between_visits(file, config)

        assert (credential.read_bytes(), (data / "key").exists()) == (key, False)
        with closing(Store(data)) as store:
            assert store.entries.private(*store.entries.waiting()).card == INES
            assert store.staff.holder_of("STAFF-1") == "Noor"
            assert store.cards.is_blocked("C100005")
            assert store.staff.check_password(TOMAS.name, TOMAS.password)
    assert "Warning" not in lendstand("backup", tmp_path / "plain").output
    assert lendstand("restore", tmp_path / "plain", "--yes").exit_code == 0
    with closing(Store(data)) as store:
        assert store.staff.holder_of("STAFF-1") == "Noor"


def test_whoever_restores_a_backup_from_before_the_console_can_sign_in(stock, config, data):
    stock()
    restore_between_visits(samples("backup")[1], config)
    with closing(Store(data)) as store:
        assert store.staff.check_password(TOMAS.name, TOMAS.password).is_administrator
        assert store.staff.holder_of("STAFF-1") == "Noor"


def test_a_loan_made_after_the_preview_stops_the_restore(stock, sealed, config, data):
    stock()
    with checked_backup(sealed(), load_settings(config), PASSPHRASE) as restore:
        shown = restore.preview_while_running()
        add_loan(data, "B2")
        with pytest.raises(Refused, match="begun to wait"):
            restore.apply_between_visits(TOMAS, NOW, shown)
    assert waiting_items(data) == ["B1", "B2"]


def test_a_full_disk_leaves_everything_as_it_was(stock, sealed, config, data, monkeypatch):
    def fail(*_arguments):
        raise OSError(28, "No space left on device")

    stock()
    file = sealed()
    add_loan(data, "B2")
    monkeypatch.setattr("shutil.copyfile", fail)
    with pytest.raises(BackupError, match="No space left"):
        restore_between_visits(file, config)
    assert (waiting_items(data), list(data.glob("re*"))) == (["B1", "B2"], [])


def test_a_backup_that_unpacks_to_too_much_is_refused(stock, config, tmp_path):
    stock()
    make_backup(file := tmp_path / "backup", settings := load_settings(config), config, "Noor", NOW)
    with (
        pytest.raises(Refused, match="far more than its size"),
        checked_backup(file, settings, most_bytes=file.stat().st_size),
    ):
        pass
