"""Gives an older version a journal that it can open, from the backup before the upgrade."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from kiosk.backup import archive
from kiosk.backup.contents import connect, format_of
from kiosk.backup.errors import reporting
from kiosk.journal.replacement import finish_replacing, place_aside, replacing
from kiosk.journal.store import JOURNAL

# Each detail tells a row from another of the same id, as after a restore.
_DETAILS = {"entries": "kind || item", "payments": "at"}


def unfinished_since(data_dir: str, backup: str | None, newest_format: int) -> int | None:
    """Counts the unfinished transactions that going back would leave behind.

    None if the older version can open the journal as it is, and so nothing is left behind.
    """
    with reporting("the journal cannot be compared with the backup"):
        finish_replacing(Path(data_dir))
        journal = Path(data_dir, JOURNAL)
        if not journal.exists() or format_of(journal) <= newest_format:
            return None
        with _journal_in(backup) as older:
            return len(_unfinished(journal) - _unfinished(older))


def put_back_journal(data_dir: str, backup: str | None) -> Path:
    """Returns the folder in which the newer journal is kept."""
    folder = Path(data_dir)
    aside = place_aside(folder, datetime.now(UTC).astimezone())
    with reporting("the older journal cannot be put back"), _journal_in(backup) as older:
        # What has been sent since must not be sent again: an old return could end a newer loan.
        moved_on = _unfinished(older) - _unfinished(folder / JOURNAL)
        with connect(older) as database, database:
            for table, number, *_ in moved_on:
                database.execute(f"DELETE FROM {table} WHERE id = ?", (number,))
        with replacing(folder, aside) as draft:
            shutil.copy(older, draft / JOURNAL)
    return aside


@contextmanager
def _journal_in(backup: str | None) -> Iterator[Path]:
    """With no backup there was no journal, and an empty file stands for it."""
    with TemporaryDirectory() as temporary:
        if backup:
            archive.unpack(Path(backup), Path(temporary))
        Path(temporary, JOURNAL).touch(0o600)
        yield Path(temporary, JOURNAL)


def _unfinished(journal: Path) -> set[tuple[str, int, str, str]]:
    with connect(journal) as database:
        tables = {name for (name,) in database.execute("SELECT name FROM sqlite_master")}
        return {
            (table, *row)
            for table in tables & _DETAILS.keys()
            for row in database.execute(
                f"SELECT id, {_DETAILS[table]}, stage FROM {table} WHERE stage != 'done'"
            )
        }
