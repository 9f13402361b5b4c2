"""A long command's progress, and what a signal at each point of it leaves behind."""

import signal
import sys
import tempfile
from contextlib import closing
from datetime import datetime
from itertools import count

import pytest

from kiosk.backup import contents
from kiosk.cli import long_jobs
from kiosk.journal import Entry, Kind, Private, Store, imported_list
from kiosk.journal.progress import Progress


@pytest.fixture
def signalled(lendstand, monkeypatch, tmp_path):
    """Runs a command again and again, with a signal at one more of its reports each time."""
    (scratch := tmp_path / "scratch").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    monkeypatch.setattr(contents, "_INSTRUCTIONS_A_LOOK", 300)
    monkeypatch.setattr(contents, "_BYTES_AN_INSTRUCTION", 150)
    monkeypatch.setattr(imported_list, "_ROWS_AT_ONCE", 2)
    usual = signal.signal(signal.SIGINT, signal.default_int_handler)

    def run(*arguments, number=signal.SIGINT):
        for step in count(1):
            reports = count(1)

            def draw(_line, _progress, reports=reports, step=step):
                if next(reports) == step:
                    signal.raise_signal(number)

            monkeypatch.setattr(long_jobs._Line, "draw", draw)
            result = lendstand(*arguments)
            assert list(scratch.iterdir()) == []
            if result.exit_code == 0:
                assert step > 2
                assert next(reports) > step  # The signal came, but too late.
                return
            assert (result.exit_code, result.stderr[:8]) == (1, "Stopped.")
            yield

    yield run
    signal.signal(signal.SIGINT, usual)


def deeds(data):
    with closing(Store(data)) as store:
        return [line.deed for line in store.audit.oldest_first()]


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_stopped_backup_leaves_no_file(signalled, stock, data, tmp_path, number):
    stock()
    (folder := tmp_path / "backups").mkdir()
    for _ in signalled("backup", folder / "today", number=number):
        assert ([*folder.iterdir()], deeds(data)) == ([], [])
    assert ([*folder.iterdir()], deeds(data)) == ([folder / "today"], ["backup"])


def test_a_stopped_restore_changes_nothing(signalled, lendstand, stock, data, tmp_path):
    stock()
    lendstand("backup", tmp_path / "backup")
    for _ in signalled("restore", tmp_path / "backup", "--yes"):
        assert (list(data.glob("re*")), deeds(data)) == ([], ["backup"])
    assert deeds(data) == ["restore"]


def test_a_stopped_import_leaves_the_old_list_and_no_rows(signalled, stock, data, tmp_path):
    def rows_and_old_card():
        with closing(Store(data)) as store:
            rows = store.database.value("SELECT count(*) FROM blocked_cards")
            return rows, store.cards.is_blocked("C100005")

    stock()
    (file := tmp_path / "list.txt").write_text("101\n102\n103\n104\n105\n")
    for _ in signalled("blocks", "import", file):
        assert (rows_and_old_card(), deeds(data)) == ((1, True), [])
    assert (rows_and_old_card(), deeds(data)) == ((5, False), ["import_block_list"])


def test_a_stopped_export_leaves_the_earlier_file(signalled, stock, data, tmp_path):
    stock()
    with closing(Store(data)) as store:
        store.entries.add(Entry(kind=Kind.CHECKIN, item="B2", at=datetime.now()), Private())
    (file := tmp_path / "all.csv").write_text("earlier")
    for _ in signalled("journal", "export", "--output", file):
        assert file.read_text() == "earlier"
    assert len(file.read_text().splitlines()) == 4


def test_a_snapshot_is_of_one_moment_while_the_kiosk_writes(stock, data, tmp_path, monkeypatch):
    stock()
    monkeypatch.setattr(contents, "_PAGES_AT_ONCE", 1)
    entry = Entry(kind=Kind.CHECKIN, item="B2", at=datetime.now())
    with closing(Store(data)) as kiosk:
        writing = Progress(lambda _progress: kiosk.entries.add(entry, Private()))
        contents.snapshot(kiosk.database.path, tmp_path / "copy", writing)
        assert kiosk.entries.last_number() > 5
    assert contents.read_contents(tmp_path / "copy").entries == 1


@pytest.mark.parametrize("is_terminal", [True, False])
def test_only_a_terminal_is_shown_the_bar(capsys, monkeypatch, is_terminal):
    monkeypatch.setattr(long_jobs, "_QUIET_SECONDS", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: is_terminal)
    with long_jobs.long_job("Importing", "") as progress:
        progress.begin_step(ends_at=50)
        progress.reach(1, 2)
    shown = capsys.readouterr()
    bar = ["Importing [######                  ]  25%  Ctrl-C stops it", ""]
    lines = [line.strip() for line in shown.err.split("\r") if line]
    assert (shown.out, lines) == ("", bar if is_terminal else [])
