"""One SQLite file, opened when it is needed. It is never repaired, replaced or deleted."""

import errno
import shutil
import sqlite3
import threading
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from datetime import datetime
from enum import StrEnum, auto
from pathlib import Path
from typing import Any

from drivers.system.files import sync_file
from drivers.system.permissions import make_private_folder
from kiosk.journal.files import create_whole
from kiosk.journal.schema import MIGRATIONS

_BUSY_SECONDS = 5.0
# Enough that the outcome of whatever has been sent can still be written.
_SPARE_BYTES = 2_000_000
# Checking a larger file would hold up the start. Its damage shows when it is met.
_LARGEST_CHECKED_BYTES = 50_000_000


class Fault(StrEnum):
    """Why the journal cannot be used."""

    DISK_FULL = auto()
    DAMAGED = auto()
    KEY = auto()
    OTHER = auto()


class JournalError(Exception):
    """The journal cannot be used. The message names the file and the fix, and is safe to log."""

    def __init__(self, fault: Fault, message: str) -> None:
        super().__init__(message)
        self.fault = fault


class Database:
    """One connection to a SQLite file, which it migrates. Threads take turns to use it."""

    def __init__(self, path: Path, migrations: Sequence[str] = MIGRATIONS) -> None:
        self.path = path
        self._migrations = migrations
        self._lock = threading.RLock()
        self._connection: sqlite3.Connection | None = None
        self._inode = 0
        self._unsynced = False

    def close(self) -> None:
        with self._lock:
            if self._connection is not None:
                self._connection.close()
            self._connection = None

    def rows(self, query: str, *values: object) -> list[sqlite3.Row]:
        # Not through `_using`, which would take longer than most queries do.
        with self._lock:
            try:
                return (self._connection or self._connect()).execute(query, values).fetchall()
            except (sqlite3.Error, OSError) as error:
                raise self._given_up(error) from error

    def value(self, query: str, *values: object) -> Any:
        found = self.rows(query, *values)
        return found[0][0] if found else None

    def write(self, statement: str, *values: object, durable: bool = True) -> sqlite3.Cursor:
        """Runs one statement atomically. Without `durable`, a power cut could still undo it."""
        with self._writing(durable=durable) as connection:
            return connection.execute(statement, values)

    @contextmanager
    def transaction(self) -> Iterator[sqlite3.Connection]:
        """Runs the block as one transaction, which is on disk when it ends."""
        with self._writing(durable=True) as connection, connection:
            connection.execute("BEGIN IMMEDIATE")
            yield connection

    def sync(self) -> None:
        """Puts on disk whatever was last written without `durable`."""
        with self._using():
            if self._unsynced:
                sync_file(Path(f"{self.path}-wal"))
                self._unsynced = False

    def check_writable(self) -> None:
        with self._using():
            self._check_in_place()
            if shutil.disk_usage(self.path.parent).free < _SPARE_BYTES:
                raise OSError(errno.ENOSPC, "no room")

    def forget_old_pages(self) -> None:
        """Empties the write-ahead log, where erased data would otherwise linger."""
        self.rows("PRAGMA wal_checkpoint(TRUNCATE)")

    def _check_in_place(self) -> None:
        try:
            is_in_place = self.path.stat().st_ino == self._inode
        except (FileNotFoundError, NotADirectoryError):
            is_in_place = False
        if not is_in_place:
            self.close()  # SQLite would go on writing to the file that has gone.
            raise JournalError(Fault.DAMAGED, f"{self.path} was removed or replaced while in use")

    @contextmanager
    def _writing(self, *, durable: bool) -> Iterator[sqlite3.Connection]:
        with self._using() as connection:
            connection.execute(f"PRAGMA synchronous = {'FULL' if durable else 'NORMAL'}")
            self._unsynced |= not durable
            yield connection

    @contextmanager
    def _using(self) -> Iterator[sqlite3.Connection]:
        with self._lock:
            try:
                yield self._connection or self._connect()
            except (sqlite3.Error, OSError) as error:
                raise self._given_up(error) from error

    def _given_up(self, error: sqlite3.Error | OSError) -> JournalError:
        self.close()
        return explained(error, self.path)

    def _connect(self) -> sqlite3.Connection:
        self._connection = self._open()
        return self._connection

    def _open(self) -> sqlite3.Connection:
        make_private_folder(self.path.parent)
        if not self.path.exists():
            create_whole(self.path, self._lay_out)
        if not self.path.stat().st_size:
            raise damaged(self.path)
        self._inode = self.path.stat().st_ino
        connection = sqlite3.connect(
            self.path, timeout=_BUSY_SECONDS, isolation_level=None, check_same_thread=False
        )
        try:
            connection.row_factory = sqlite3.Row
            self._check(connection)
            connection.execute("PRAGMA journal_mode = WAL")
            connection.execute("PRAGMA secure_delete = ON")
            self._migrate(connection)
        except BaseException:
            connection.close()
            raise
        return connection

    def _lay_out(self, draft: Path) -> None:
        """Gives a new file its tables, so that one without them is known to be incomplete."""
        with closing(sqlite3.connect(draft, isolation_level=None)) as connection:
            connection.execute("PRAGMA journal_mode = MEMORY")
            connection.execute("PRAGMA synchronous = OFF")
            connection.execute("VACUUM")
            self._migrate(connection)

    def _check(self, connection: sqlite3.Connection) -> None:
        if _version(connection) > len(self._migrations):
            raise JournalError(Fault.OTHER, f"{self.path} is from a newer Lendstand. Install that")
        in_use_before = connection.execute("PRAGMA journal_mode").fetchone()[0] == "wal"
        if in_use_before and self._migrations and not _version(connection):
            raise copied_without_its_log(self.path)
        small = self.path.stat().st_size <= _LARGEST_CHECKED_BYTES
        if small and connection.execute("PRAGMA quick_check(1)").fetchone()[0] != "ok":
            raise damaged(self.path)

    def _migrate(self, connection: sqlite3.Connection) -> None:
        """Applies the missing migrations. Each is atomic, and is applied by one process only."""
        while _version(connection) < len(self._migrations):
            with connection:
                connection.execute("BEGIN IMMEDIATE")
                version = _version(connection)
                for migration in self._migrations[version : version + 1]:
                    for statement in migration.split(";\n"):
                        connection.execute(statement)
                    connection.execute(f"PRAGMA user_version = {version + 1}")


def stored_time(moment: datetime) -> str:
    return moment.isoformat(timespec="milliseconds")


def explained(error: sqlite3.Error | OSError, path: Path) -> JournalError:
    """Turns an error from SQLite or the system into one that says what to do."""
    name = getattr(error, "sqlite_errorname", "")
    if name == "SQLITE_FULL" or getattr(error, "errno", None) in (errno.ENOSPC, errno.EDQUOT):
        return JournalError(Fault.DISK_FULL, f"the disk that holds {path} is full. Make room on it")
    if name.startswith(("SQLITE_CORRUPT", "SQLITE_NOTADB")):
        return damaged(path)
    why = getattr(error, "strerror", None) or error
    return JournalError(Fault.OTHER, f"{path} cannot be used: {why}. Check its disk and its owner")


def damaged(path: Path) -> JournalError:
    fix = "Keep a copy of its folder, then restore the file or move it away"
    return JournalError(Fault.DAMAGED, f"{path} is damaged. {fix}")


def copied_without_its_log(path: Path) -> JournalError:
    problem = f"{path} holds nothing, as happens when it is copied without {path.name}-wal"
    return JournalError(Fault.DAMAGED, f"{problem}. Restore a backup, or move the file away")


def _version(connection: sqlite3.Connection) -> int:
    return int(connection.execute("PRAGMA user_version").fetchone()[0])
