"""A plain copy of the data folder is noticed, and nothing else is taken for one."""

import json
import os
import shutil
import sqlite3
import subprocess
from contextlib import closing
from dataclasses import replace
from datetime import datetime
from itertools import count

import pytest

from kiosk.journal import Entry, JournalError, Kind, Private, Stage, Store
from kiosk.journal.marker import markers_in
from kiosk.mail.email import Email
from kiosk.mail.spool import Spool
from tests.kiosk.backup.killed import is_killed
from tests.releases.stored_formats.folders import old_folder
from tests.support.library import INES, sent

pytestmark = pytest.mark.on_disk

PUT_BACK = [
    "rm -r data && mv copy data",
    "rm -r data && cp -a copy data",
    "mv data aside && cp -a copy data",
    "cp -a copy/. data/",
    "cp -r copy/. data/",
    "rsync -aI copy/ data/",
    "rsync -aI --delete copy/ data/",
    "rsync -aI --delete --inplace copy/ data/",
    "tar -cf - -C copy . | tar -xf - -C data",
    "cp -a copy/journal.sqlite* data/",
    "mv copy/journal.sqlite* data/",
]


@pytest.fixture
def shell(tmp_path):
    def run(line):
        if not shutil.which(program := line.split()[0]):
            pytest.skip(f"{program} is not installed")
        subprocess.run(line, shell=True, cwd=tmp_path, check=True)

    return run


def findings(lendstand):
    checks = json.loads(lendstand("doctor", "--json").stdout)["checks"]
    return [(one["grade"], one["detail"]) for one in checks if one["check"] == "journal"]


def items_in_main_file(data):
    with closing(sqlite3.connect(f"file:{data}/journal.sqlite?immutable=1", uri=True)) as alone:
        return [item for (item,) in alone.execute("SELECT item FROM entries")]


@pytest.mark.parametrize("put_back", PUT_BACK)
def test_a_copy_that_is_put_back_sends_nothing(lendstand, server, stock, held, shell, put_back):
    stock()
    shell("cp -a data copy")
    assert lendstand("journal", "forward").exit_code == 0
    server.library.copies["B1"].loan = None
    shell(put_back)
    assert lendstand("journal", "forward").exit_code == 1
    assert (sent(server, "11"), held()) == (["B1"], [True, True])


def test_a_copy_is_marked_once(stock, held, shell, data):
    stock()
    shell("cp -a data copy && rm -r data && mv copy data")
    with closing(Store(data)) as store:
        store.entries.confirm_waiting()
        store.entries.add(Entry(kind=Kind.CHECKIN, item="B2", at=datetime.now()), Private())
    assert held() == [False, False, True]


def test_a_copy_elsewhere_is_held_and_the_original_is_not(stock, held, shell, tmp_path):
    stock()
    shell("cp -a data copy")
    assert (held(tmp_path / "copy"), held()) == ([True, True], [False, False])


@pytest.mark.parametrize("put_back", ["cp -a copy/. data/", "cp -a copy/journal.sqlite* data/"])
def test_a_copy_of_a_running_kiosk_is_outdated_before_anything_is_sent(
    stock, held, shell, data, put_back
):
    stock()
    with closing(Store(data)) as store:
        store.check()
        shell("cp -a data copy")
        with store.lock("forwarding"):
            store.entries.save(replace(store.entries.get(1), stage=Stage.SENT))
        store.database.close()  # As in a crash, nothing more is counted.
    shell(put_back)
    assert held() == [True, True]


def test_an_old_main_file_under_a_newer_log_is_noticed(stock, held, shell, data):
    stock()
    shell("cp -a data copy")
    with closing(Store(data)) as store:
        store.entries.save(replace(store.entries.get(1), stage=Stage.DONE))
        store.check()
        shell("cp -a data/journal.sqlite-wal copy/")
    shell("cp -a copy/journal.sqlite* data/")
    assert held() == [True, True]


@pytest.mark.parametrize(
    "change",
    ["mv data moved && ln -s moved data", "chmod -R u+rw,go-rwx data", "touch data/*", "true"],
)
def test_looking_after_the_folder_holds_nothing_back(stock, held, shell, change):
    stock()
    shell(f"{change} && chown -R {os.getuid()}:{os.getgid()} data/")
    assert held() == [False, False]


def test_a_marker_that_a_power_cut_left_behind_holds_nothing_back(stock, held, data):
    stock()
    (generation,) = markers_in(data)
    (data / f"generation-{generation}").rename(data / "generation-0")
    assert held() == [False, False]


def test_a_generation_is_on_disk_before_the_marker_has_it(stock, data, monkeypatch):
    stock()
    steps = []
    with closing(Store(data)) as store:
        store.set_fact("closed", "yes")
        monkeypatch.setattr(os, "fsync", lambda file: steps.append((file.name, markers_in(data))))
        (before,) = markers_in(data)
        store.database.sync()
        assert (steps, markers_in(data)) == (
            [(f"{data}/journal.sqlite-wal", [before])],
            [before + 1],
        )


def test_a_loan_touches_neither_the_marker_nor_the_main_file(kiosk, data):
    kiosk.sign_in()
    kiosk.work_in_background(5)
    before = markers_in(data)
    kiosk.scan("B1")
    assert (kiosk.states, markers_in(data)) == ([("B1", "done")], before)
    assert items_in_main_file(data) == []
    kiosk.work_in_background(5)
    assert items_in_main_file(data) == ["B1"]


def test_an_idle_kiosk_stops_writing(kiosk, data):
    kiosk.work_in_background(5)
    before = markers_in(data)
    kiosk.work_in_background(30)
    assert markers_in(data) == before


def test_an_upgrade_that_is_killed_at_any_step_holds_nothing_back(config, held, data):
    for step in count(1):
        shutil.rmtree(data, ignore_errors=True)
        old_folder(data)
        killed = is_killed(step, "blocks", "clear", "--config", config)
        assert held() == [False] * 5
        if not killed:
            break
    assert step > 2


@pytest.mark.parametrize("put_back", ["rm -r data && mv copy data", "cp -a copy/. data/"])
def test_a_copy_from_an_older_release_is_noticed(held, shell, data, put_back):
    old_folder(data)
    os.utime(data / "journal.sqlite", (1e9, 1e9))  # So that the copy is later by more than a tick.
    shell("cp -a data copy")
    os.utime(data / "journal.sqlite")
    assert held() == [False] * 5
    shell(put_back)
    assert held() == [True] * 5


def test_the_e_mail_in_a_copy_is_not_sent_again(stock, shell, data):
    def letters_after_queuing_one():
        with (
            closing(Store(data)) as store,
            closing(Spool(data / "outbox.sqlite", store.vault, store)) as spool,
        ):
            spool.add(Email("ines@example.org", "Receipt", "Text"), datetime.now())
            return list(spool.waiting())

    stock()
    assert letters_after_queuing_one() == [1]
    shell("cp -a data copy && rm -r data && mv copy data")
    assert [letters_after_queuing_one(), letters_after_queuing_one()] == [[2], [2, 3]]


def test_doctor_tells_of_a_copy(lendstand, stock, shell):
    stock()
    assert findings(lendstand) == [("ok", "1 waiting, 0 in need of attention")]
    shell("mv data aside && mkdir data && cp aside/journal.sqlite aside/key data/")
    copy, backlog, _ = findings(lendstand)
    assert (copy[0], "found to be a copy" in copy[1]) == ("warning", True)
    assert backlog == ("warning", "1 from a backup or a copy are held for staff")


def test_doctor_tells_of_a_journal_that_has_gone(lendstand, stock, data):
    stock()
    (data / "journal.sqlite").unlink()
    ((grade, detail),) = findings(lendstand)
    assert (grade, "has gone" in detail) == ("warning", True)


def test_a_main_file_whose_tables_were_all_in_its_log_is_not_taken_for_new(lendstand, data):
    data.mkdir()
    with closing(sqlite3.connect(data / "journal.sqlite")) as database:
        database.execute("PRAGMA journal_mode = WAL")
    ((grade, detail),) = findings(lendstand)
    assert (grade, "without journal.sqlite-wal" in detail) == ("failed", True)
    with closing(Store(data)) as store, pytest.raises(JournalError, match="holds nothing"):
        store.entries.add(Entry(kind=Kind.CHECKOUT, item="B1", at=datetime.now()), Private(INES))
