"""The e-mails that wait to be sent, encrypted, in a database of their own."""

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
from kiosk.mail.email import Email

log = logging.getLogger(__name__)

# A row of `letters` is one e-mail. The table's name is a stored format.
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
    """Stores unsent e-mails by number. Any thread may use it, and it may raise `JournalError`."""

    def __init__(self, path: Path, vault: Callable[[], Vault], store: Store | None = None) -> None:
        """`store` says whether the e-mails came from a copy of the data folder."""
        self._store = store
        self._database = Database(path, _MIGRATIONS)
        self._vault = vault
        self._counting = threading.Lock()
        self.count = 0
        """The number of e-mails as last seen, so that asking costs no wait for the disk."""

    def close(self) -> None:
        self._database.close()

    def add(self, email: Email, now: datetime) -> None:
        sealed = self._vault().seal(json.dumps(asdict(email)))
        with self._counting:
            self._drop_copied_emails()
            self._database.check_writable()
            self._database.write(
                "INSERT INTO letters (queued, sealed) VALUES (?, ?)", now.isoformat(), sealed
            )
            self.count += 1

    def waiting(self) -> dict[int, datetime]:
        """When each e-mail was queued, by its number, oldest first."""
        with self._counting:
            self._drop_copied_emails()
            rows = self._database.rows("SELECT id, queued FROM letters ORDER BY id")
            self.count = len(rows)
        return {number: datetime.fromisoformat(queued) for number, queued in rows}

    def letter(self, number: int) -> Email | None:
        """Decrypts one e-mail. Returns None if it has been altered on the disk."""
        sealed = self._database.value("SELECT sealed FROM letters WHERE id = ?", number)
        text = self._vault().unseal(sealed)
        return None if text is None else Email(**json.loads(text))

    def copies(self, number: int) -> int:
        """How many copies of this e-mail may have reached the server."""
        return int(self._database.value("SELECT copies FROM letters WHERE id = ?", number))

    def set_copies(self, number: int, copies: int) -> None:
        self._database.write("UPDATE letters SET copies = ? WHERE id = ?", copies, number)

    def requeue(self, number: int, now: datetime) -> None:
        """Starts the e-mail's time of waiting again."""
        self._database.write("UPDATE letters SET queued = ? WHERE id = ?", now.isoformat(), number)

    def erase(self, number: int) -> None:
        with self._counting:
            self._database.write("DELETE FROM letters WHERE id = ?", number)
            self.count -= 1
        self.forget_erased()

    def forget_erased(self) -> None:
        self._database.forget_old_pages()

    def _drop_copied_emails(self) -> None:
        """Erases e-mails that came from a copy, since the original kiosk may have sent them."""
        if self._store and self._store.fact("outbox_is_copy"):
            dropped = self._database.write("DELETE FROM letters").rowcount
            self._store.set_fact("outbox_is_copy", None)
            if dropped:
                log.warning("E-mails from a copy of the outbox were erased unsent: %d", dropped)
        self._store = None
