"""How a backup or a restore fails. Each text says what to do, and holds nothing private."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager

from kiosk.journal import JournalError


class BackupError(Exception):
    """A file, a folder or a setting that was given cannot be used."""


class Refused(BackupError):
    """The backup is not fit to be restored, or the kiosk is in use. Nothing has been changed."""


class WrongPassphrase(Refused):
    """The backup is sealed, and the passphrase is missing or is not its own."""


class Unfinished(BackupError):
    """The restore was decided but cut short. Whoever next opens the journal finishes it."""


@contextmanager
def reporting(failure: str) -> Iterator[None]:
    """Turns trouble with a disk or a database into a `BackupError`."""
    try:
        yield
    except JournalError as error:
        raise BackupError(f"{failure}: {error}") from error
    except (OSError, sqlite3.Error) as error:
        why = getattr(error, "strerror", None) or error
        raise BackupError(f"{failure}: {why}. Check the folder, its owner and its disk") from error
