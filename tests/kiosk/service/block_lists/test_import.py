"""Importing a block list into a journal that a kiosk may be using."""

import json
import shutil
import signal
import sqlite3
import sys
import tracemalloc
from contextlib import closing
from itertools import count
from types import SimpleNamespace

import pytest
from click.testing import CliRunner

from kiosk.backup.contents import read_contents
from kiosk.cli import main
from kiosk.journal import JournalError, Store, imported_list
from kiosk.service.block_lists.reading import BlockList
from tests.harness import forked

OLD, NEW = ["101", "102", "103"], ["103", "104", "105", "106", "107"]
KILLED_IMPORT = f"""
import itertools, os, pathlib, signal, sys
from kiosk.journal import Store, imported_list
steps = itertools.count(1)
imported_list._ROWS_AT_ONCE = 3
imported_list.time.sleep = lambda _: next(steps) == int(sys.argv[2]) and os.kill(
    os.getpid(), signal.SIGKILL
)
Store(pathlib.Path(sys.argv[1])).cards.replace_imported({NEW})
"""


@pytest.fixture
def store(tmp_path):
    with closing(Store(tmp_path / "data")) as opened:
        opened.cards.replace_imported(OLD)
        opened.cards.block("999")
        yield opened


@pytest.fixture
def run(tmp_path):
    config = tmp_path / "kiosk.toml"
    config.write_text(
        'data_dir = "data"\n[ils]\nhost = "localhost"\nport = 1\n'
        "[scanner]\ncard_pattern = '2[0-9]{5}'\nitem_pattern = '3[0-9]{5}'\n"
    )

    def blocks_import(text, *options):
        (file := tmp_path / "list.csv").write_text(text)
        arguments = ["blocks", "import", str(file), "--config", str(config), *options]
        return CliRunner().invoke(main, arguments, catch_exceptions=False)

    return blocks_import


def listed(store):
    assert store.cards.is_blocked("999", by_staff_only=True)
    return [card for card in sorted({*OLD, *NEW}) if store.cards.is_blocked(card)]


def rows_in(store):
    return store.database.value("SELECT count(*) FROM blocked_cards")


def between_transactions(monkeypatch, act):
    monkeypatch.setattr(imported_list, "_ROWS_AT_ONCE", 1)
    monkeypatch.setattr(imported_list, "time", SimpleNamespace(monotonic=float, sleep=act))


def test_the_count_is_alone_on_standard_output_and_the_report_holds_no_card(run):
    result = run("Name,Card\nMira,200001\nMira,200001\nTobin,300002\nTotal,3\n")
    assert result.stdout == "Cards on the imported block list: 2.\n"
    assert result.stderr.splitlines() == [
        "Took 3 lines from 'Card' (column 2).",
        "Of those, 1 repeated an earlier card.",
        "Passed over line 1: the heading.",
        "Passed over line 5: a total or a footer.",
        "Check line 4: it looks like an item's barcode, by the patterns under [scanner].",
    ]


def test_a_dry_run_reports_the_same_and_makes_no_files(run, tmp_path):
    text = "Card\nAB-1\nab1\n200002\n"
    assert run(text, "--dry-run").stdout.endswith("would be on the block list: 2.\n")
    preview = json.loads(run(text, "--dry-run", "--json").stdout)
    assert not (tmp_path / "data").exists()
    assert preview == json.loads(run(text, "--json").stdout) | {"dry_run": True}


def test_a_column_of_items_is_imported_only_when_it_is_named(run):
    assert "has items' barcodes in 'Barcode'" in run("Barcode\n300001\n").stderr
    assert run("Barcode\n300001\n", "--column", "1").exit_code == 0


def test_a_mistake_on_the_last_line_leaves_the_old_list(run, store):
    assert run("104\n" * 3000 + "2.9E+13\n").exit_code == 2
    assert (listed(store), rows_in(store)) == (OLD, 4)


def test_a_kiosk_can_write_all_along_and_sees_one_whole_list(store, tmp_path, monkeypatch):
    seen = []
    with (
        closing(Store(tmp_path / "data")) as kiosk,
        closing(sqlite3.connect(store.database.path, timeout=0)) as impatient,
    ):

        def serve(_pause):
            impatient.executescript("BEGIN IMMEDIATE; COMMIT")
            seen.append(listed(kiosk))

        between_transactions(monkeypatch, serve)
        assert store.cards.replace_imported(NEW) == 5
    assert seen == [OLD] * 5 + [NEW] * (len(seen) - 5)
    assert (listed(store), rows_in(store)) == (NEW, 6)


def test_a_killed_import_leaves_one_whole_list_and_the_next_tidies_up(store):
    outcomes = []
    for step in count(1):
        command = [sys.executable, "-c", KILLED_IMPORT, store.database.path.parent, str(step)]
        status = forked.run(command).returncode
        assert status in (0, -signal.SIGKILL)
        outcomes.append(listed(store))
        assert read_contents(store.database.path).blocked_cards == len(outcomes[-1]) + 1
        store.cards.replace_imported(OLD)
        assert (listed(store), rows_in(store)) == (OLD, 4)
        if not status:
            break
    assert outcomes == [OLD, OLD] + [NEW] * (len(outcomes) - 2)


def test_a_second_import_at_the_same_time_is_refused(store, tmp_path, monkeypatch):
    def interfere(_pause):
        other = Store(tmp_path / "data")
        with closing(other), pytest.raises(JournalError, match="another import is running"):
            other.cards.replace_imported(["101"])

    between_transactions(monkeypatch, interfere)
    store.cards.replace_imported(NEW)
    assert listed(store) == NEW


def test_a_list_that_would_fill_the_disk_is_refused(store, monkeypatch):
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=3_000_000))
    with pytest.raises(JournalError, match="too little room"):
        store.cards.replace_imported(NEW)
    assert listed(store) == OLD


def test_a_list_that_the_first_release_imported_counts_until_it_is_replaced(store):
    store.database.write("UPDATE blocked_cards SET imported = TRUE WHERE imported")
    store.database.write("DELETE FROM facts WHERE name = 'block_list'")
    assert listed(store) == OLD
    assert not store.cards.is_blocked("101", by_staff_only=True)
    store.cards.replace_imported(NEW)
    assert (listed(store), rows_in(store)) == (NEW, 6)


def test_memory_does_not_grow_with_the_list(store, tmp_path):
    def peak(cards):
        path = tmp_path / "list.txt"
        path.write_text("".join(f"{29001000000001 + n},{'x' * 80}\n" for n in range(cards)))
        tracemalloc.start()
        try:
            assert BlockList(path).import_into(store.cards).cards == cards
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak(3000) * 1.2 > peak(9000)
