"""A data folder: its database, its key and its locks."""

from contextlib import AbstractContextManager, suppress
from pathlib import Path
from typing import Literal

from kiosk.journal.audit import Audit
from kiosk.journal.cards import Cards
from kiosk.journal.database import Database, JournalError
from kiosk.journal.entries import Entries
from kiosk.journal.locks import locked
from kiosk.journal.payments import Payments
from kiosk.journal.staff import StaffAccounts
from kiosk.journal.vault import Vault, key_path, open_vault

_Fact = Literal[
    "key",
    "checked",
    "offline_ok",
    "offline_since",
    "forced_offline",
    "closed",
    "last_true_time",
    "undated_after",
]


class Store:
    """Nothing is opened before it is used, and every use may raise `JournalError`."""

    def __init__(self, data_dir: Path, key_file: Path | None = None) -> None:
        self._data_dir = data_dir
        self._key_path = key_path(key_file, data_dir)
        self._vault: Vault | None = None
        self.database = Database(data_dir / "journal.sqlite")
        self.entries = Entries(self.database, self.vault)
        self.cards = Cards(self.database, self.vault)
        self.staff = StaffAccounts(self.database, self.vault)
        self.audit = Audit(self.database)
        self.payments = Payments(self.database, self.vault, self.audit)

    def close(self) -> None:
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
            self._vault = vault
        return self._vault

    def check(self) -> None:
        """Returns only if a transaction could be recorded now."""
        self._vault = None
        self.vault()
        self.database.check_writable()
        self.set_fact("checked", str(int(self.fact("checked") or 0) + 1))

    def is_staff_card(self, card: str) -> bool:
        """With a journal that cannot be used nobody is staff, and the kiosk already says why."""
        with suppress(JournalError):
            return self.staff.holder_of(card) is not None
        return False

    def fact(self, name: _Fact) -> str | None:
        value: str | None = self.database.value("SELECT value FROM facts WHERE name = ?", name)
        return value

    def set_fact(self, name: _Fact, value: str | None) -> None:
        if value is None:
            self.database.write("DELETE FROM facts WHERE name = ?", name)
        else:
            self.database.write("INSERT OR REPLACE INTO facts VALUES (?, ?)", name, value)

    def lock(
        self, name: Literal["kiosk", "forwarding", "sending"], *, wait: bool = False
    ) -> AbstractContextManager[bool]:
        return locked(self._data_dir / f"{name}.lock", wait=wait)
