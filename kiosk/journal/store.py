"""A data folder: its database, its key and its locks."""

import logging
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import Literal, get_args

from kiosk.journal.audit import Audit
from kiosk.journal.cards import Cards
from kiosk.journal.database import JournalError
from kiosk.journal.entries import Entries
from kiosk.journal.locks import locked
from kiosk.journal.original import OriginalDatabase
from kiosk.journal.payments import Payments
from kiosk.journal.staff import StaffAccounts
from kiosk.journal.vault import Vault, key_path, open_vault

log = logging.getLogger(__name__)

JOURNAL = "journal.sqlite"
_Lock = Literal["kiosk", "forwarding", "sending"]
_Fact = Literal[
    "key",
    "wrapped_key",
    "checked",
    "offline_ok",
    "offline_since",
    "forced_offline",
    "closed",
    "last_true_time",
    "undated_after",
    "copy_noticed_at",
    "outbox_is_copy",
    "end_of_day_at",
]


class Store:
    """The tables of one data folder. It opens lazily, so every use may raise `JournalError`."""

    def __init__(self, data_dir: Path, key_file: Path | None = None) -> None:
        self._data_dir = data_dir
        self._key_path = key_path(key_file, data_dir)
        self._vault: Vault | None = None
        self._locks = {name: data_dir / f"{name}.lock" for name in get_args(_Lock)}
        self.database = OriginalDatabase(data_dir / JOURNAL, self._hold_back_copy)
        self.entries = Entries(self.database, self.vault)
        self.cards = Cards(self.database, self.vault)
        self.staff = StaffAccounts(self.database, self.vault)
        self.audit = Audit(self.database)
        self.payments = Payments(self.database, self.vault, self.audit)

    def close(self) -> None:
        with suppress(JournalError):
            self.database.count_changes()
        self.database.close()

    def owns(self, path: Path) -> bool:
        ours = (self._key_path, *self._data_dir.glob("*.sqlite*"))
        return path.exists() and any(file.exists() and path.samefile(file) for file in ours)

    def vault(self) -> Vault:
        if self._vault is None:
            fingerprint = self.fact("key")
            vault = open_vault(self._key_path, fingerprint)
            if fingerprint is None:
                self.set_fact("key", vault.fingerprint)
            wrapped = self.fact("wrapped_key")
            self._vault = vault.unwrap(wrapped) if wrapped else vault
        return self._vault

    def move_to_key(self, path: Path) -> None:
        """Makes the journal open with another machine's key, from the next `Store` on.

        Digests cannot be made anew, so the journal keeps its first key, sealed with the new one.
        """
        new = open_vault(path, None)
        facts = ("key", new.fingerprint), ("wrapped_key", new.wrap(self.vault()))
        with self.database.transaction() as connection:
            connection.executemany("INSERT OR REPLACE INTO facts VALUES (?, ?)", facts)

    def check(self) -> None:
        """Raises `JournalError` unless a transaction could be recorded now."""
        self._vault = None
        self.vault()
        self.database.check_writable()
        self.set_fact("checked", str(int(self.fact("checked") or 0) + 1))
        self.database.checkpoint()

    def is_staff_card(self, card: str) -> bool:
        """Whether a card is a staff card. None is while the journal cannot be used."""
        with suppress(JournalError):
            return self.staff.holder_of(card) is not None
        return False

    def fact(self, name: _Fact) -> str | None:
        """Reads one of the named values that the kiosk keeps across restarts."""
        value: str | None = self.database.value("SELECT value FROM facts WHERE name = ?", name)
        return value

    def set_fact(self, name: _Fact, value: str | None) -> None:
        if value is None:
            self.database.write("DELETE FROM facts WHERE name = ?", name)
        else:
            self.database.write("INSERT OR REPLACE INTO facts VALUES (?, ?)", name, value)

    def lock(self, name: _Lock, *, wait: bool = False) -> AbstractContextManager[bool]:
        lock = locked(self._locks[name], wait=wait)
        return self._forwarding(lock) if name == "forwarding" else lock

    @contextmanager
    def _forwarding(self, lock: AbstractContextManager[bool]) -> Iterator[bool]:
        with lock as mine, self.database.outdating_copies():
            yield mine

    def _hold_back_copy(self) -> None:
        """Holds back all that waits in a copy, e-mail too, since the original may have sent it."""
        held = self.entries.mark_restored() + self.payments.mark_restored()
        self.set_fact("outbox_is_copy", "yes")
        self.set_fact("copy_noticed_at", datetime.now(UTC).isoformat(timespec="seconds"))
        log.warning(
            "%s is not the journal that was last used here, and may lack the latest transactions. "
            "Waiting for staff: %d",
            self.database.path,
            held,
        )
