"""The letters that wait, sealed, in a database of their own."""

import json
import logging
import threading
from collections.abc import Callable
from dataclasses import asdict
from datetime import datetime
from pathlib import Path

from kiosk.journal import Store
from kiosk.journal.database import Database
from kiosk.journal.vault import Vault
from kiosk.mail.letter import Letter

log = logging.getLogger(__name__)

_MIGRATIONS = (
    """
    CREATE TABLE letters (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        queued TEXT NOT NULL,
        copies INTEGER NOT NULL DEFAULT 0,
        sealed BLOB NOT NULL
    )
    """,
)


class Spool:
    """Any thread may use it, and every method may raise `JournalError`."""

    def __init__(self, path: Path, vault: Callable[[], Vault], store: Store | None = None) -> None:
        """`store` says whether the letters came from a copy of the data folder."""
        self._store = store
        self._database = Database(path, _MIGRATIONS)
        self._vault = vault
        self._counting = threading.Lock()
        self.count = 0
        """As last seen, so that asking costs no wait for the disk."""

    def close(self) -> None:
        self._database.close()

    def add(self, letter: Letter, now: datetime) -> None:
        sealed = self._vault().seal(json.dumps(asdict(letter)))
        with self._counting:
            self._drop_copied_letters()
            self._database.check_writable()
            self._database.write(
                "INSERT INTO letters (queued, sealed) VALUES (?, ?)", now.isoformat(), sealed
            )
            self.count += 1

    def waiting(self) -> dict[int, datetime]:
        """When each was queued, by its number, oldest first."""
        with self._counting:
            self._drop_copied_letters()
            rows = self._database.rows("SELECT id, queued FROM letters ORDER BY id")
            self.count = len(rows)
        return {number: datetime.fromisoformat(queued) for number, queued in rows}

    def letter(self, number: int) -> Letter | None:
        """None if it has been altered."""
        sealed = self._database.value("SELECT sealed FROM letters WHERE id = ?", number)
        text = self._vault().unseal(sealed)
        return None if text is None else Letter(**json.loads(text))

    def copies(self, number: int) -> int:
        """How many may have reached the server."""
        return int(self._database.value("SELECT copies FROM letters WHERE id = ?", number))

    def set_copies(self, number: int, copies: int) -> None:
        self._database.write("UPDATE letters SET copies = ? WHERE id = ?", copies, number)

    def requeue(self, number: int, now: datetime) -> None:
        """Starts the letter's time of waiting again."""
        self._database.write("UPDATE letters SET queued = ? WHERE id = ?", now.isoformat(), number)

    def erase(self, number: int) -> None:
        with self._counting:
            self._database.write("DELETE FROM letters WHERE id = ?", number)
            self.count -= 1
        self.forget_erased()

    def forget_erased(self) -> None:
        self._database.forget_old_pages()

    def _drop_copied_letters(self) -> None:
        """The original may have sent them, and nothing can tell whether it did."""
        if self._store and self._store.fact("outbox_is_copy"):
            dropped = self._database.write("DELETE FROM letters").rowcount
            self._store.set_fact("outbox_is_copy", None)
            if dropped:
                log.warning("E-mails from a copy of the outbox were erased unsent: %d", dropped)
        self._store = None
