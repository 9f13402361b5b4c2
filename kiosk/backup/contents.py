"""Reads what a journal or an outbox holds, in any stored format, without migrating it."""

import sqlite3
from contextlib import closing
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from kiosk.journal.database import copied_without_its_log, damaged, explained
from kiosk.journal.imported_list import IN_FORCE
from kiosk.journal.progress import Progress, Stopped

_BLOCKED = f"(SELECT DISTINCT digest FROM blocked_cards WHERE {IN_FORCE})"
_WAITING = "stage NOT IN ('done', 'attention')"
_FIRST_WITH_PAYMENTS = 2
_PAGES_AT_ONCE = 1000
_INSTRUCTIONS_A_LOOK = 100_000
# SQLite does not say how far a check has got. This is about right for a table of entries.
_BYTES_AN_INSTRUCTION = 3

Transaction = tuple[str, int, str]
"""An entry or a payment: its table, its id, and a detail that tells it from another of that id."""


@dataclass(frozen=True)
class Contents:
    """A summary of one journal, by which a backup is described and compared with another."""

    format: int
    key_fingerprint: str | None
    outbox_is_copy: bool
    entries: int
    payments: int
    staff: int
    blocked_cards: int
    waiting: frozenset[Transaction]
    needing_attention: frozenset[Transaction]
    wrapped_key: str | None = None

    def lacks(self, other: "Contents") -> int:
        """Counts the other journal's unfinished transactions that are not unfinished here."""
        return len(
            (other.waiting | other.needing_attention) - self.waiting - self.needing_attention
        )


def connect(path: Path) -> closing[sqlite3.Connection]:
    """Opens an existing database, and never creates one."""
    return closing(sqlite3.connect(f"{path.absolute().as_uri()}?mode=rw", uri=True))


def snapshot(database: Path, copy: Path, progress: Progress | None = None) -> None:
    """Copies a database as of one moment, into one file, while others go on writing to it."""
    copy.touch(0o600)
    progress = progress or Progress()

    def note(_status: int, remaining: int, total: int) -> None:
        progress.reach(total - remaining, total)

    try:
        with connect(database) as source, connect(copy) as target:
            # Outside a transaction, each write by the kiosk would start the copy again.
            source.executescript("BEGIN; SELECT count(*) FROM sqlite_schema")
            progress.begin_step(ends_at=10)
            source.backup(target, pages=_PAGES_AT_ONCE, progress=note)
            source.rollback()
            target.execute("PRAGMA journal_mode = DELETE")
        progress.begin_step(ends_at=55)
        if not is_sound(copy, progress):
            raise damaged(database)
        if not format_of(copy):
            raise copied_without_its_log(database)
    except sqlite3.Error as error:
        raise explained(error, database) from error


def is_sound(path: Path, progress: Progress | None = None) -> bool:
    with connect(path) as database:
        if progress:
            done = count(step=_INSTRUCTIONS_A_LOOK * _BYTES_AN_INSTRUCTION)
            size = path.stat().st_size
            database.set_progress_handler(
                lambda: progress.reach(next(done), size), _INSTRUCTIONS_A_LOOK
            )
        try:
            return bool(database.execute("PRAGMA integrity_check(1)").fetchone()[0] == "ok")
        except sqlite3.Error as error:
            if error.sqlite_errorcode == sqlite3.SQLITE_INTERRUPT:
                raise Stopped from None  # sqlite3 drops what the handler raised.
            raise


def format_of(path: Path) -> int:
    with connect(path) as database:
        return int(database.execute("PRAGMA user_version").fetchone()[0])


def count_letters(outbox: Path) -> int:
    """Counts the unsent e-mails in an outbox."""
    with connect(outbox) as database:
        return _count(database, "letters")


def read_contents(journal: Path) -> Contents:
    version = format_of(journal)
    has_payments = version >= _FIRST_WITH_PAYMENTS
    # Not an entry's time, which is corrected if the machine's clock turns out to be wrong.
    details = {"entries": "kind || item"} | ({"payments": "at"} if has_payments else {})
    with connect(journal) as database:

        def transactions(condition: str) -> frozenset[Transaction]:
            return frozenset(
                (table, number, detail)
                for table, column in details.items()
                for number, detail in database.execute(
                    f"SELECT id, {column} FROM {table} WHERE {condition}"
                )
            )

        facts = dict(database.execute("SELECT name, value FROM facts"))
        return Contents(
            format=version,
            key_fingerprint=facts.get("key"),
            wrapped_key=facts.get("wrapped_key"),
            outbox_is_copy="outbox_is_copy" in facts,
            entries=_count(database, "entries"),
            payments=_count(database, "payments") if has_payments else 0,
            staff=_count(database, "staff"),
            blocked_cards=_count(database, _BLOCKED),
            waiting=transactions(_WAITING),
            needing_attention=transactions("stage = 'attention'"),
        )


def _count(database: sqlite3.Connection, table: str) -> int:
    return int(database.execute(f"SELECT count(*) FROM {table}").fetchone()[0])
