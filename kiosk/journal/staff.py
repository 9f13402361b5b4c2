"""Staff accounts. There is no default account."""

from collections.abc import Callable
from datetime import datetime, timedelta
from enum import StrEnum, auto

from kiosk.journal.database import Database, stored_time
from kiosk.journal.vault import Vault


class Admission(StrEnum):
    ADMITTED = auto()
    WRONG = auto()
    LOCKED = auto()


class StaffAccounts:
    def __init__(self, database: Database, vault: Callable[[], Vault]) -> None:
        self._database = database
        self._vault = vault

    def add(self, name: str, card: str, pin: str) -> bool:
        """False if the name or the card is taken."""
        values = name, self._vault().digest(card), self._vault().hash_pin(pin)
        statement = "INSERT OR IGNORE INTO staff (name, card_digest, pin_hash) VALUES (?, ?, ?)"
        return self._database.write(statement, *values).rowcount > 0

    def remove(self, name: str) -> bool:
        return self._database.write("DELETE FROM staff WHERE name = ?", name).rowcount > 0

    def locks_by_name(self, now: datetime) -> dict[str, bool]:
        query = "SELECT name, coalesce(locked_until > ?, FALSE) FROM staff ORDER BY name"
        return {name: bool(lock) for name, lock in self._database.rows(query, stored_time(now))}

    def holder_of(self, card: str) -> str | None:
        query = "SELECT name FROM staff WHERE card_digest = ?"
        name: str | None = self._database.value(query, self._vault().digest(card))
        return name

    def admit(self, name: str, pin: str, now: datetime, tries: int, lock: timedelta) -> Admission:
        """The try is on disk before it is judged, so that pulling the plug buys no more."""
        counted = self._database.write(
            """UPDATE staff SET
                locked_until = CASE WHEN wrong_pins + 1 >= ? THEN ? END,
                wrong_pins = (wrong_pins + 1) % ?
            WHERE name = ? AND coalesce(locked_until <= ?, TRUE)""",
            *(tries, stored_time(now + lock), tries, name, stored_time(now)),
        )
        if not counted.rowcount:
            return Admission.LOCKED
        hashed = self._database.value("SELECT pin_hash FROM staff WHERE name = ?", name)
        if not self._vault().pin_matches(pin, hashed):
            return Admission.LOCKED if self.locks_by_name(now)[name] else Admission.WRONG
        cleared = "UPDATE staff SET wrong_pins = 0, locked_until = NULL WHERE name = ?"
        self._database.write(cleared, name)
        return Admission.ADMITTED
