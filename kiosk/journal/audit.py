"""The trail of what staff did."""

from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum, auto

from kiosk.journal.database import Database, stored_time


class Deed(StrEnum):
    """The audit trail stores these names, so they never change."""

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


@dataclass(frozen=True)
class AuditLine:
    at: datetime
    who: str
    deed: Deed
    detail: str


class Audit:
    """A detail holds no more of a card than its ending."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def note(self, now: datetime, who: str, deed: Deed, detail: str = "") -> None:
        statement = "INSERT INTO audit (at, who, action, detail) VALUES (?, ?, ?, ?)"
        self._database.write(statement, stored_time(now), who, deed, detail)

    def newest(self, most: int = -1) -> list[AuditLine]:
        query = "SELECT at, who, action, detail FROM audit ORDER BY id DESC LIMIT ?"
        return [
            AuditLine(datetime.fromisoformat(at), who, Deed(action), detail)
            for at, who, action, detail in self._database.rows(query, most)
        ]
