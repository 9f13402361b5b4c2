"""Replaces the imported block list a little at a time, so that a running kiosk never waits long.

In `blocked_cards`, `imported` is 0 for a block by staff, and otherwise the number of an import.
A new list is written beside the old one, and counts from the one write that names its number.
Rows with any other number are left over, and the next import removes them.

A loan may have to wait for the write lock, and must sync whatever is in the write-ahead log. So
each write here is small and does not wait for the disk, and the log is emptied in between.
"""

import logging
import shutil
import sqlite3
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass

from drivers.system import IS_WINDOWS
from kiosk.journal.database import Database, Fault, JournalError
from kiosk.journal.files import give_to_folders_owner
from kiosk.journal.locks import locked
from kiosk.journal.progress import Progress, Stopped

log = logging.getLogger(__name__)

# A journal without this fact has its list under the number 1.
_CURRENT = "coalesce((SELECT value + 0 FROM facts WHERE name = 'block_list'), 1)"
IN_FORCE = f"imported IN (0, {_CURRENT})"
"""The condition on the rows of `blocked_cards` that count."""

_ROWS_AT_ONCE = 800
_BYTES_A_CARD = 60
_SPARE_BYTES = 10_000_000
_SHORTEST_PAUSE = 0.005
_WRITES_BETWEEN_CHECKPOINTS = 4


@dataclass(frozen=True)
class Digests:
    """Distinct digests in the table's own order, so that each write touches few pages."""

    count: int
    rows: sqlite3.Cursor


@contextmanager
def sorted_digests(digests: Iterable[bytes]) -> Iterator[Digests]:
    """Sorts in a temporary file that has no name, and so goes with the process."""
    try:
        with closing(sqlite3.connect("")) as scratch:
            scratch.executescript(
                "PRAGMA temp_store = FILE; PRAGMA journal_mode = OFF; CREATE TABLE given (digest)"
            )
            scratch.executemany("INSERT INTO given VALUES (?)", zip(digests))
            scratch.execute("CREATE INDEX in_order ON given (digest)")
            different = "SELECT DISTINCT digest FROM given ORDER BY digest"
            count = scratch.execute(f"SELECT count(*) FROM ({different})").fetchone()[0]
            yield Digests(count, scratch.execute(different))
    except sqlite3.Error as error:
        folder, variable = ("%TEMP%", "TMP") if IS_WINDOWS else ("/var/tmp", "TMPDIR")
        fix = f"Make room in {folder}, or set {variable} to another folder"
        raise JournalError(Fault.OTHER, f"the cards cannot be sorted: {error}. {fix}") from error


def replace_list(
    database: Database,
    digests: Digests,
    progress: Progress,
    also: Callable[[sqlite3.Connection], object],
) -> None:
    """Puts a new block list in force, in one transaction with whatever `also` writes.

    After a `JournalError` or `Stopped`, the old one still is.
    """
    lock = database.path.with_name("block-list.lock")
    with locked(lock) as mine:
        with suppress(OSError):
            give_to_folders_owner(lock)  # Or an import by root would be the last by anyone else.
        if not mine:
            raise JournalError(Fault.OTHER, "another import is running. Wait for it to end")
        writer = _Writer(database)
        try:
            progress.begin_step(ends_at=50)
            _remove_left_over(writer, progress)
            _check_room(database, digests.count)
            number = database.value(f"SELECT {_CURRENT}") + 1
            progress.begin_step(ends_at=80)
            _write_beside(writer, digests, number, progress)
            if digests.count:  # Emptying the list has to work on a full disk.
                database.check_writable()
            progress.commit()
        except Stopped:
            with suppress(JournalError):
                _remove_left_over(writer, Progress())
            raise
        with database.transaction() as connection:  # This syncs the earlier writes too.
            connection.execute("INSERT OR REPLACE INTO facts VALUES ('block_list', ?)", [number])
            also(connection)
        try:
            progress.begin_step(ends_at=100)
            _remove_left_over(writer, progress)
        except JournalError as error:
            log.warning("The new block list is in force, but the old one takes up room: %s", error)


class _Writer:
    """Makes short writes, with pauses for other writers: SQLite keeps no queue of them."""

    def __init__(self, database: Database) -> None:
        self.database = database
        self._writes = 0

    def write(self, statement: str, *values: object) -> None:
        began = time.monotonic()
        self.database.write(statement, *values, durable=False)
        held = time.monotonic() - began
        self._writes += 1
        if not self._writes % _WRITES_BETWEEN_CHECKPOINTS:
            self.database.rows("PRAGMA wal_checkpoint(PASSIVE)")  # It takes no write lock.
        time.sleep(max(_SHORTEST_PAUSE, 3 * held))


def _write_beside(writer: _Writer, digests: Digests, number: int, progress: Progress) -> None:
    written = 0
    while rows := digests.rows.fetchmany(_ROWS_AT_ONCE):
        marks = ", ".join([f"(?, {number})"] * len(rows))
        writer.write(f"INSERT INTO blocked_cards VALUES {marks}", *(digest for (digest,) in rows))
        written += len(rows)
        progress.reach(written, digests.count)


def _check_room(database: Database, count: int) -> None:
    """Refuses a list that would fill the disk, since that would close the kiosk."""
    reusable = database.value("PRAGMA freelist_count") * database.value("PRAGMA page_size")
    needed = count * _BYTES_A_CARD - reusable + _SPARE_BYTES
    if count and shutil.disk_usage(database.path.parent).free < needed:
        problem = f"the disk that holds {database.path} has too little room for this list"
        raise JournalError(Fault.DISK_FULL, f"{problem}. It needs {needed // 10**6 + 1} MB free")


def _remove_left_over(writer: _Writer, progress: Progress) -> None:
    """Deletes the rows of other imports a stretch at a time. It searches without a write lock."""
    end_of_stretch = f"""SELECT max(digest) FROM (SELECT digest FROM blocked_cards
        WHERE digest > ? ORDER BY digest LIMIT {_ROWS_AT_ONCE})"""
    left_over = f"FROM blocked_cards WHERE digest > ? AND digest <= ? AND NOT {IN_FORCE}"
    database, after = writer.database, b""
    while last := database.value(end_of_stretch, after):
        if database.value(f"SELECT 1 {left_over} LIMIT 1", after, last):
            writer.write(f"DELETE {left_over}", after, last)
        progress.reach(last[0], 0xFF)  # Digests are spread evenly.
        after = last
