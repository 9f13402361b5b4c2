"""The audit trail, which records what staff did."""

import sqlite3
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, datetime, time
from enum import StrEnum, auto

from kiosk.journal.database import Database, stored_time

_LINES_AT_ONCE = 500
_INSERT = "INSERT INTO audit (at, who, action, detail) VALUES (?, ?, ?, ?)"


class Deed(StrEnum):
    """An action in the audit trail. These names are stored, so they never change."""

    ADD_STAFF = auto()
    REMOVE_STAFF = auto()
    SIGN_IN = auto()
    WRONG_PIN = auto()
    OVERRIDE = auto()
    OVERRIDE_BLOCK = auto()
    RETRY = auto()
    FORCE = auto()
    ACCEPT_FEE = auto()
    DISMISS = auto()
    TAKE_CASH = auto()
    DISMISS_PAYMENT = auto()
    CAPTURE_PAYMENT = auto()
    RELEASE_PAYMENT = auto()
    CONFIRM_BACKLOG = auto()
    FORWARD = auto()
    EXPORT = auto()
    REPRINT = auto()
    SECURE_TAG = auto()
    UNSECURE_TAG = auto()
    LOOK_UP = auto()
    BLOCK_CARD = auto()
    UNBLOCK_CARD = auto()
    IMPORT_BLOCK_LIST = auto()
    FORCE_OFFLINE = auto()
    ALLOW_ONLINE = auto()
    CLOSE_KIOSK = auto()
    OPEN_KIOSK = auto()
    TEST = auto()
    EXIT = auto()
    BACKUP = auto()
    RESTORE = auto()
    CONSOLE_SIGN_IN = auto()
    WRONG_PASSWORD = auto()
    SET_PASSWORD = auto()
    REMOVE_PASSWORD = auto()
    SET_CARD = auto()
    SET_PIN = auto()
    MAKE_ADMINISTRATOR = auto()
    UNMAKE_ADMINISTRATOR = auto()
    END_LOCK = auto()
    CHANGE_SETTINGS = auto()
    START_TAGGING = auto()
    END_TAGGING = auto()
    OVERWRITE_TAG = auto()


@dataclass(frozen=True)
class AuditLine:
    """One line of the audit trail."""

    at: datetime
    who: str
    deed: Deed | str
    """Text, if a later release recorded an action that this one does not have."""
    detail: str
    number: int = field(default=0, compare=False)


@dataclass(frozen=True)
class Search:
    """Which lines of the audit trail are wanted. None stands for any."""

    who: str | None = None
    first_day: date | None = None
    last_day: date | None = None
    deed: Deed | None = None


class Audit:
    """Writes and reads the audit trail. A detail must hold no more of a card than its ending."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def note(self, now: datetime, who: str, deed: Deed, detail: str = "") -> None:
        self._database.write(_INSERT, stored_time(now), who, deed, detail)

    def note_within(
        self, transaction: sqlite3.Connection, now: datetime, who: str, deed: Deed, detail: str
    ) -> None:
        """Like `note`, so that the line is there if and only if the deed was done."""
        transaction.execute(_INSERT, (stored_time(now), who, deed, detail))

    def newest(self, most: int = -1) -> list[AuditLine]:
        return self.find(Search(), most)

    def find(self, search: Search, most: int, before: int | None = None) -> list[AuditLine]:
        """The newest lines that fit, or the newest of those before the line with that number."""
        first, last = search.first_day, search.last_day
        conditions = {
            "who = ? COLLATE NOCASE": search.who,
            "action = ?": search.deed,
            "at >= ?": first and stored_time(datetime.combine(first, time.min)),
            "at <= ?": last and stored_time(datetime.combine(last, time.max)),
            "id < ?": before,
        }
        given = {condition: value for condition, value in conditions.items() if value is not None}
        query = f"""SELECT id, at, who, action, detail FROM audit
            WHERE {" AND ".join(given) or "TRUE"} ORDER BY id DESC LIMIT ?"""
        return [_line(*row) for row in self._database.rows(query, *given.values(), most)]

    def each(self, search: Search) -> Iterator[AuditLine]:
        """Every line that fits, newest first, with only a few in memory at a time."""
        before = None
        while lines := self.find(search, _LINES_AT_ONCE, before):
            yield from lines
            before = lines[-1].number

    def oldest_first(self) -> Iterator[AuditLine]:
        """Every line, with only a few in memory at a time."""
        query = "SELECT id, at, who, action, detail FROM audit WHERE id > ? ORDER BY id LIMIT ?"
        after = 0
        while rows := self._database.rows(query, after, _LINES_AT_ONCE):
            yield from (_line(*row) for row in rows)
            after = rows[-1]["id"]

    def people(self) -> list[str]:
        """Everybody in the trail, even those who are no longer staff."""
        query = "SELECT DISTINCT who COLLATE NOCASE FROM audit WHERE who != '' ORDER BY 1"
        return [who for (who,) in self._database.rows(query)]


def _line(number: int, at: str, who: str, action: str, detail: str) -> AuditLine:
    return AuditLine(datetime.fromisoformat(at), who, _deed(action), detail, number)


def _deed(action: str) -> Deed | str:
    try:
        return Deed(action)
    except ValueError:
        return action
