"""`lendstand backup` and `lendstand restore`."""

import gzip
import hashlib
import io
import json
import os
import shutil
import sqlite3
import subprocess
import sys
import tarfile
from contextlib import closing
from datetime import datetime
from itertools import count

import pytest

from kiosk.backup.archive import MANIFEST
from kiosk.backup.contents import format_of
from kiosk.journal import Entry, Kind, Private, Store
from kiosk.mail.email import Email
from kiosk.mail.spool import Spool
from tests.kiosk.backup.killed import is_killed
from tests.releases.stored_formats.folders import old_folder
from tests.support.library import INES, sent


@pytest.fixture
def file(tmp_path):
    return tmp_path / "kiosk.tar.gz"


@pytest.fixture
def backed_up(lendstand, stock, file):
    stock()
    assert lendstand("backup", file).exit_code == 0


def members_of(file):
    with tarfile.open(file) as archive:
        return {member.name: archive.extractfile(member).read() for member in archive}


def files_in(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def items_in(folder):
    with closing(Store(folder)) as store:
        return [entry.item for entry in store.entries.all()]


def take_back(store, item):
    store.entries.add(Entry(kind=Kind.CHECKIN, item=item, at=datetime.now()), Private())


def letters_in(data, add=0):
    with (
        closing(Store(data)) as store,
        closing(Spool(data / "outbox.sqlite", store.vault, store)) as spool,
    ):
        for _ in range(add):
            spool.add(Email("ines@example.org", "Receipt", "Text"), datetime.now())
        return len(spool.waiting())


def test_a_running_kiosk_comes_back_in_an_empty_folder(lendstand, server, stock, held, data, file):
    stock()
    (data / "alerts.json").write_text('{"open": ["paper"]}')
    with closing(Store(data)) as running, running.lock("kiosk"):
        take_back(running, "THEIRS")
        made = lendstand("backup", file)
        assert running.audit.newest(1)[0].deed == "backup"
    assert "The key is in the backup" in made.stdout
    assert "entries: 2, payments: 1, waiting: 3" in made.stdout
    assert file.stat().st_mode & 0o777 == 0o600

    shutil.rmtree(data)
    restored = lendstand("restore", file, "--yes")
    assert (restored.exit_code, "Held for staff" in restored.stdout) == (0, True)
    assert {path.stat().st_mode & 0o077 for path in (data, *data.iterdir())} == {0}
    assert (data / "alerts.json").read_text() == '{"open": ["paper"]}'
    with closing(Store(data)) as store:
        assert (store.staff.holder_of("STAFF-1"), store.cards.is_blocked("C100005")) == (
            "Noor",
            True,
        )
        assert store.entries.private(store.entries.get(1)).card == INES
        assert (store.audit.newest(1)[0].deed, store.fact("copy_noticed_at")) == ("restore", None)
    assert (held(), lendstand("journal", "forward").exit_code) == ([True] * 3, 1)
    assert not sent(server, "11")
    assert lendstand("journal", "forward", "--confirm").exit_code == 0
    assert server.library.copies["B1"].loan.card == INES


def test_a_backup_holds_nothing_back_in_the_kiosk(backed_up, held):
    assert held() == [False, False]


@pytest.mark.parametrize("version", [1, 2, 3])
def test_an_older_journal_is_backed_up_as_it_is(lendstand, held, data, file, version):
    old_folder(data, version)
    assert (lendstand("backup", file).exit_code, format_of(data / "journal.sqlite")) == (0, version)
    assert lendstand("restore", file, "--yes").exit_code == 0
    assert held() == [True] * (3 if version == 1 else 5)


def test_the_settings_go_in_and_their_secret_files_do_not(lendstand, config, stock, file, tmp_path):
    stock()
    for name in ("password.txt", "Receipt.txt", "notes.txt"):
        (tmp_path / name).write_text("secret")
    settings = config.read_text().replace('password = "secret"', 'password_file = "password.txt"')
    config.write_text(f'{settings}[receipts]\ntemplates = "."\n')
    assert str(tmp_path / "password.txt") in lendstand("backup", file).stdout
    names = [name for name in members_of(file) if name.startswith("settings/")]
    assert names == ["settings/kiosk.toml", "settings/Receipt.txt"]


@pytest.mark.parametrize("place", ["key_file", "credential"])
def test_a_key_that_is_kept_apart_stays_apart(
    lendstand, config, stock, held, data, file, tmp_path, monkeypatch, place
):
    key = tmp_path / "lendstand-key"
    key.touch(0o600)
    key.write_text("k" * 32)
    if place == "key_file":
        config.write_text(f'{config.read_text()}[journal]\nkey_file = "lendstand-key"\n')
    else:
        monkeypatch.setenv("CREDENTIALS_DIRECTORY", str(tmp_path))
    stock(key)
    assert "The key is NOT in the backup" in lendstand("backup", file).stdout
    assert b"k" * 32 not in gzip.decompress(file.read_bytes())
    shutil.rmtree(data)
    for harm in (lambda: key.write_text("x" * 32), key.unlink):
        harm()
        refused = lendstand("restore", file, "--yes")
        assert (refused.exit_code, "lendstand-key" in refused.stderr) == (1, True)
        assert not data.exists()
    key.write_text("k" * 32)
    assert lendstand("restore", file, "--yes").exit_code == 0
    assert (held(), (data / "key").exists()) == ([True, True], False)


def test_the_backups_key_goes_to_a_key_file_that_is_missing(
    lendstand, config, backed_up, data, file, tmp_path
):
    config.write_text(f'{config.read_text()}[journal]\nkey_file = "own.key"\n')
    key = (data / "key").read_bytes()
    shutil.rmtree(data)
    assert lendstand("restore", file, "--yes").exit_code == 0
    assert (tmp_path / "own.key").read_bytes() == key


def test_a_backup_warns_of_a_key_that_has_gone(lendstand, stock, data, file):
    stock()
    (data / "key").unlink()
    assert "cannot be restored without the right one" in lendstand("backup", file).stderr


@pytest.mark.parametrize(
    "name",
    [
        "data/journal.sqlite",
        "data/journal.sqlite-wal",
        "kiosk.toml",
        "link",
        "notes",
        ".",
        "no/file",
    ],
)
def test_a_backup_goes_over_nothing_but_a_backup(lendstand, stock, data, tmp_path, name):
    stock()
    (tmp_path / "link").symlink_to(data / "key")
    (tmp_path / "notes").write_text("Mine")
    before = files_in(tmp_path)
    assert (lendstand("backup", tmp_path / name).exit_code, files_in(tmp_path)) == (2, before)


def test_a_backup_that_fails_leaves_the_last_one(lendstand, backed_up, file, tmp_path, monkeypatch):
    def fill_the_disk(*_arguments):
        raise OSError(28, "No space left on device")

    before = files_in(tmp_path)
    with monkeypatch.context() as full:
        full.setattr(tarfile.TarFile, "addfile", fill_the_disk)
        assert "No space left" in lendstand("backup", file).stderr
    assert files_in(tmp_path) == before
    assert (lendstand("backup", file).exit_code, file.read_bytes() != before[file]) == (0, True)


@pytest.mark.parametrize("content", [None, b"", b"\xff" * 5000])
def test_no_backup_is_made_of_a_missing_or_damaged_journal(lendstand, data, file, content):
    if content is not None:
        data.mkdir()
        (data / "journal.sqlite").write_bytes(content)
    assert (lendstand("backup", file).exit_code, file.exists()) == (2, False)


def repacked(changes=(), link=None, **said):
    """Makes a backup's members, or its manifest, into others, with checksums to match."""

    def change(file):
        members = members_of(file)
        manifest = json.loads(members.pop(MANIFEST))
        for name, content in dict(changes).items():
            members[name] = content(file, members) if callable(content) else content
        manifest["members"] = {
            name: {"size": len(content), "sha256": hashlib.sha256(content).hexdigest()}
            for name, content in members.items()
        }
        with tarfile.open(file, "w:gz") as archive:
            for name, content in {
                MANIFEST: json.dumps(manifest | said).encode(),
                **members,
            }.items():
                header = tarfile.TarInfo(name)
                header.size = len(content)
                if name == link:
                    header.type, header.linkname = tarfile.SYMTYPE, "../kiosk.toml"
                archive.addfile(header, io.BytesIO(content))

    return change


def rewritten(change):
    return lambda file: file.write_bytes(change(file.read_bytes()))


def newer_journal(file, members):
    (journal := file.with_name("newer")).write_bytes(members["journal.sqlite"])
    with closing(sqlite3.connect(journal)) as database:
        database.execute("PRAGMA user_version = 99")
    return journal.read_bytes()


def with_endless_header(file):
    with tarfile.open(file, "w:gz", pax_headers={"comment": "x" * 5_000_000}) as archive:
        archive.addfile(tarfile.TarInfo(MANIFEST))


HARMS = {
    "empty": (rewritten(lambda _: b""), "not a backup"),
    "text": (rewritten(lambda _: b"Dear diary"), "not a backup"),
    "other gzip": (rewritten(lambda _: gzip.compress(b"Dear diary")), "not a backup"),
    "half": (rewritten(lambda whole: whole[: len(whole) // 2]), "cut short"),
    "last byte": (rewritten(lambda whole: whole[:-1]), "cut short"),
    "checksum": (rewritten(lambda whole: whole[:-8] + bytes(4) + whole[-4:]), "damaged"),
    "endless header": (with_endless_header, "not a backup"),
    "endless tail": (rewritten(lambda whole: whole + gzip.compress(bytes(5_000_000))), "damaged"),
    "newer backup": (repacked(format=2), "newer Lendstand"),
    "newer journal": (repacked({"journal.sqlite": newer_journal}), "newer Lendstand"),
    "no database": (repacked({"journal.sqlite": b"x" * 5000}), "damaged"),
    "empty journal": (repacked({"journal.sqlite": b""}), "damaged"),
    "other key": (repacked({"key": b"x" * 32}), "damaged"),
    "climbing name": (repacked({"settings/../../out": b"x"}), "no backup holds"),
    "absolute name": (repacked({"/out": b"x"}), "no backup holds"),
    "link": (repacked({"alerts.json": b""}, link="alerts.json"), "damaged"),
    "huge": (repacked(members={"journal.sqlite": {"size": 10**12, "sha256": ""}}), "over 4 GB"),
    "unlisted": (repacked(members={}), "damaged"),
}


@pytest.mark.parametrize("harm", HARMS)
def test_a_bad_backup_changes_nothing(lendstand, backed_up, data, file, harm):
    change, words = HARMS[harm]
    change(file)
    before = files_in(data)
    refused = lendstand("restore", file, "--yes")
    assert (refused.exit_code, files_in(data)) == (1, before)
    assert words in refused.stderr


def test_a_backup_that_is_not_there_is_wrong_usage(lendstand, file):
    assert lendstand("restore", file, "--yes").exit_code == 2


def test_restore_refuses_while_a_kiosk_runs(lendstand, backed_up, data, file):
    with Store(data).lock("kiosk"):
        before = files_in(data)
        refused = lendstand("restore", file, "--yes")
    assert (refused.exit_code, "Stop it" in refused.stderr, files_in(data)) == (1, True, before)


def test_restore_refuses_while_a_command_has_the_journal_open(config, backed_up, data, file):
    with closing(Store(data)) as store:
        store.check()
        command = [sys.executable, "-m", "kiosk", "restore", file, "--yes", "--config", config]
        refused = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (refused.returncode, "another command" in refused.stderr) == (1, True)


@pytest.mark.parametrize("typed", ["n\n", "\n", ""])
def test_restore_asks_first(lendstand, backed_up, data, file, typed):
    before = files_in(data)
    assert (lendstand("restore", file, typed=typed).exit_code, files_in(data)) == (1, before)


def test_what_is_replaced_is_kept_and_told_of(lendstand, backed_up, held, data, file):
    with closing(Store(data)) as store:
        take_back(store, "LATER")
    said = lendstand("restore", file, typed="y\n").stdout
    (aside,) = data.glob("replaced-*")
    assert (said.count("that the backup lacks: 1."), str(aside) in said) == (2, True)
    assert (items_in(data), items_in(aside)) == (["B1"], ["B1", "LATER"])
    assert held(aside) == [True] * 3
    assert "lacks" not in lendstand("restore", file, "--yes").stdout
    assert len(list(data.glob("replaced-*"))) == 2


def test_a_damaged_journal_is_replaced_and_kept(lendstand, backed_up, data, file):
    for name in ("journal.sqlite", "journal.sqlite-wal", "outbox.sqlite"):
        (data / name).write_bytes(b"\xff" * 5000)
    assert "cannot be read" in lendstand("restore", file, "--yes").stdout
    assert (items_in(data), letters_in(data)) == (["B1"], 0)
    assert [path.read_bytes() for path in data.glob("replaced-*/*.sqlite*")] == [b"\xff" * 5000] * 3


def test_only_receipts_that_are_known_to_be_unsent_are_sent(lendstand, stock, data, file):
    stock()
    letters_in(data, add=1)
    lendstand("backup", file)
    letters_in(data, add=1)
    lendstand("restore", file, "--yes")
    assert letters_in(data) == 2
    shutil.rmtree(data)
    assert "will not be sent" in lendstand("restore", file, "--yes").stdout
    assert letters_in(data) == 0


def test_a_restore_that_is_killed_leaves_the_old_kiosk_or_the_new(
    lendstand, config, backed_up, held, data, file
):
    outcomes = set()
    for step in count(1):
        shutil.rmtree(data)
        old_folder(data)
        before = items_in(data)
        killed = is_killed(step, "restore", file, "--yes", "--config", config)
        with closing(Store(data)) as store:
            store.check()
            assert store.fact("copy_noticed_at") is None
        outcomes.add(is_new := items_in(data) != before)
        assert held() == ([True] * 2 if is_new else [False] * 5)
        assert [items_in(aside) for aside in data.glob("replaced-*")] == [before] * is_new
        assert lendstand("restore", file, "--yes").exit_code == 0
        if not killed:
            break
    assert outcomes == {False, True}


@pytest.mark.skipif(os.geteuid() != 0, reason="only root can give files away")
def test_root_leaves_the_files_to_the_folders_owner(lendstand, backed_up, data, file):
    for path in (data, *data.iterdir()):
        os.chown(path, 4321, 4322)
    assert lendstand("backup", file).exit_code == lendstand("restore", file, "--yes").exit_code == 0
    assert {(path.stat().st_uid, path.stat().st_gid) for path in data.rglob("*")} == {(4321, 4322)}
