"""Staff accounts. There is no default account."""

import sqlite3
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from enum import StrEnum, auto

from kiosk.journal.database import Database, stored_time
from kiosk.journal.vault import Vault

_ADMINISTRATORS = "SELECT count(*) FROM staff WHERE is_administrator AND password_hash NOT NULL"


class Admission(StrEnum):
    """The verdict on a member of staff's PIN."""

    ADMITTED = auto()
    WRONG = auto()
    LOCKED = auto()


@dataclass(frozen=True)
class ConsoleAccount:
    """A member of staff who has a password."""

    name: str
    is_administrator: bool
    password_hash: str = field(repr=False)


@dataclass(frozen=True)
class Member:
    """What may be shown of a member of staff."""

    name: str
    has_card: bool
    has_password: bool
    is_administrator: bool
    is_locked: bool
    """Whether wrong PINs have locked them out of the touchscreen."""


class LastAdministrator(Exception):
    """A change was not made, because it would have left the console with no administrator."""


class StaffAccounts:
    """The table of staff. Each has a card and a PIN for the touchscreen, a password, or both."""

    def __init__(self, database: Database, vault: Callable[[], Vault]) -> None:
        self._database = database
        self._vault = vault

    def add(self, name: str, card: str, pin: str) -> bool:
        """Adds an account. False if the name or the card is taken."""
        values = name, self._vault().digest(card), self._vault().hash_pin(pin)
        statement = "INSERT OR IGNORE INTO staff (name, card_digest, pin_hash) VALUES (?, ?, ?)"
        return self._database.write(statement, *values).rowcount > 0

    def add_without_card(self, name: str) -> bool:
        """Adds somebody who is to use only the console. False if the name is taken."""
        statement = "INSERT OR IGNORE INTO staff (name) VALUES (?)"
        return self._database.write(statement, name).rowcount > 0

    def set_password(self, name: str, password: str, *, administrator: bool | None = None) -> bool:
        """False if there is no such name. With None, they keep the rights that they had."""
        changed = self._database.write(
            """UPDATE staff SET password_hash = ?, is_administrator = coalesce(?, is_administrator)
            WHERE name = ?""",
            *(self._vault().hash_password(password), administrator, name),
        )
        return changed.rowcount > 0

    def set_card(self, name: str, card: str, pin: str | None = None) -> bool:
        """False if the card is another's. The PIN stays if none is given, so they must have one."""
        changed = self._database.write(
            """UPDATE OR IGNORE staff SET card_digest = ?1, pin_hash = coalesce(?2, pin_hash)
            WHERE name = ?3 AND coalesce(?2, pin_hash) NOT NULL""",
            *(self._vault().digest(card), pin and self._vault().hash_pin(pin), name),
        )
        return changed.rowcount > 0

    def set_pin(self, name: str, pin: str) -> bool:
        """False unless they have a card."""
        statement = "UPDATE staff SET pin_hash = ? WHERE name = ? AND card_digest NOT NULL"
        return self._database.write(statement, self._vault().hash_pin(pin), name).rowcount > 0

    def end_lock(self, name: str) -> None:
        statement = "UPDATE staff SET wrong_pins = 0, locked_until = NULL WHERE name = ?"
        self._database.write(statement, name)

    def set_administrator(self, name: str, administrator: bool) -> bool:
        """False unless they have a password. Raises `LastAdministrator`."""
        statement = (
            "UPDATE staff SET is_administrator = ? WHERE name = ? AND password_hash NOT NULL"
        )
        return self._keeping_an_administrator(statement, administrator, name)

    def remove_password(self, name: str) -> bool:
        """An administrator's rights go with it. Raises `LastAdministrator`."""
        statement = "UPDATE staff SET password_hash = NULL, is_administrator = FALSE WHERE name = ?"
        return self._keeping_an_administrator(statement, name)

    def members(self, now: datetime) -> list[Member]:
        query = """SELECT name, card_digest NOT NULL, password_hash NOT NULL, is_administrator,
            locked_until > ? FROM staff ORDER BY name"""
        rows = self._database.rows(query, stored_time(now))
        return [Member(name, *map(bool, facts)) for name, *facts in rows]

    def member(self, name: str, now: datetime) -> Member | None:
        stored = self._database.value("SELECT name FROM staff WHERE name = ?", name)
        return next((member for member in self.members(now) if member.name == stored), None)

    def console_account(self, name: str) -> ConsoleAccount | None:
        query = """SELECT name, is_administrator, password_hash FROM staff
            WHERE name = ? AND password_hash IS NOT NULL"""
        for stored_name, is_administrator, hashed in self._database.rows(query, name):
            return ConsoleAccount(stored_name, bool(is_administrator), hashed)
        return None

    def check_password(self, name: str, password: str) -> ConsoleAccount | None:
        """The account, if the password is its own. A name that has none takes just as long."""
        if (account := self.console_account(name)) is None:
            self._vault().hash_password(password)
            return None
        return account if self._vault().password_matches(password, account.password_hash) else None

    def remove(self, name: str, *, keep_an_administrator: bool = False) -> bool:
        statement = "DELETE FROM staff WHERE name = ?"
        if keep_an_administrator:
            return self._keeping_an_administrator(statement, name)
        return self._database.write(statement, name).rowcount > 0

    def locks_by_name(self, now: datetime) -> dict[str, bool]:
        return {member.name: member.is_locked for member in self.members(now)}

    def holder_of(self, card: str) -> str | None:
        query = "SELECT name FROM staff WHERE card_digest = ?"
        name: str | None = self._database.value(query, self._vault().digest(card))
        return name

    def admit(self, name: str, pin: str, now: datetime, tries: int, lock: timedelta) -> Admission:
        """Checks a PIN. The try is on disk first, so that cutting the power gains no more tries."""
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
        self.end_lock(name)
        return Admission.ADMITTED

    def _keeping_an_administrator(self, statement: str, *values: object) -> bool:
        """It is one transaction, so that two administrators cannot each remove the other."""
        with self._database.transaction() as connection:
            had_one = _has_administrator(connection)
            changed = connection.execute(statement, values).rowcount > 0
            if had_one and not _has_administrator(connection):
                raise LastAdministrator
        return changed


def _has_administrator(connection: sqlite3.Connection) -> bool:
    return bool(connection.execute(_ADMINISTRATORS).fetchone()[0])
