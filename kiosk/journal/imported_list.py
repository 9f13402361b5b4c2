"""Replaces the imported block list a little at a time, so that a running kiosk never waits long.

In `blocked_cards`, `imported` is 0 for a block by staff, and otherwise the number of an import.
A new list is written beside the old one, and counts from the one write that names its number.
Rows with any other number are left over, and the next import removes them.
"""

import logging
import shutil
import sqlite3
import time
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass

from drivers.system import IS_WINDOWS
from kiosk.journal.database import Database, Fault, JournalError
from kiosk.journal.files import give_to_folders_owner
from kiosk.journal.locks import locked

log = logging.getLogger(__name__)

# A journal without this fact has its list under the number 1.
_CURRENT = "coalesce((SELECT value + 0 FROM facts WHERE name = 'block_list'), 1)"
IN_FORCE = f"imported IN (0, {_CURRENT})"
"""The condition on the rows of `blocked_cards` that count."""

_ROWS_AT_ONCE = 2000
_BYTES_A_CARD = 60
_SPARE_BYTES = 10_000_000
_SHORTEST_PAUSE = 0.01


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


def replace_list(database: Database, digests: Digests) -> None:
    """Puts a new block list in force. After a `JournalError`, the old one still is."""
    lock = database.path.with_name("block-list.lock")
    with locked(lock) as mine:
        with suppress(OSError):
            give_to_folders_owner(lock)  # Or an import by root would be the last by anyone else.
        if not mine:
            raise JournalError(Fault.OTHER, "another import is running. Wait for it to end")
        _remove_left_over(database)
        _check_room(database, digests.count)
        number = database.value(f"SELECT {_CURRENT}") + 1
        while rows := digests.rows.fetchmany(_ROWS_AT_ONCE):
            with _short_transaction(database) as connection:
                connection.executemany(f"INSERT INTO blocked_cards VALUES (?, {number})", rows)
        if digests.count:  # Emptying the list has to work on a full disk.
            database.check_writable()
        database.write("INSERT OR REPLACE INTO facts VALUES ('block_list', ?)", number)
        try:
            _remove_left_over(database)
        except JournalError as error:
            log.warning("The new block list is in force, but the old one takes up room: %s", error)


def _check_room(database: Database, count: int) -> None:
    """Refuses a list that would fill the disk, since that would close the kiosk."""
    reusable = database.value("PRAGMA freelist_count") * database.value("PRAGMA page_size")
    needed = count * _BYTES_A_CARD - reusable + _SPARE_BYTES
    if count and shutil.disk_usage(database.path.parent).free < needed:
        problem = f"the disk that holds {database.path} has too little room for this list"
        raise JournalError(Fault.DISK_FULL, f"{problem}. It needs {needed // 10**6 + 1} MB free")


def _remove_left_over(database: Database) -> None:
    """Deletes the rows of other imports a stretch at a time. It searches without a write lock."""
    end_of_stretch = f"""SELECT max(digest) FROM (SELECT digest FROM blocked_cards
        WHERE digest > ? ORDER BY digest LIMIT {2 * _ROWS_AT_ONCE})"""
    left_over = f"FROM blocked_cards WHERE digest > ? AND digest <= ? AND NOT {IN_FORCE}"
    after = b""
    while last := database.value(end_of_stretch, after):
        if database.value(f"SELECT 1 {left_over} LIMIT 1", after, last):
            with _short_transaction(database) as connection:
                connection.execute(f"DELETE {left_over}", (after, last))
        after = last


@contextmanager
def _short_transaction(database: Database) -> Iterator[sqlite3.Connection]:
    """A transaction, then as long a pause for other writers: SQLite keeps no queue of them."""
    began = time.monotonic()
    with database.transaction() as connection:
        yield connection
    time.sleep(max(_SHORTEST_PAUSE, time.monotonic() - began))
