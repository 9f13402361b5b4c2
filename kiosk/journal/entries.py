"""Stores and finds the journal's entries."""

import json
import logging
import re
import sqlite3
from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import fields, replace
from datetime import datetime, timedelta
from decimal import Decimal
from operator import attrgetter
from typing import Any

from kiosk.journal.database import Database, JournalError, damaged, stored_time
from kiosk.journal.entry import Entry, Kind, Outcome, Private, Problem, Stage
from kiosk.journal.vault import Vault
from sip_client import Money, barcode_key, may_be_same_barcode

log = logging.getLogger(__name__)

# Spelt as the indexes are, so that SQLite uses them.
_WAITING = "stage IN ('queued', 'sent')"
_IN_DOUBT = "stage = 'sent'"
_ATTENTION = "stage = 'attention'"
_TO_RECHECK = "recheck_at IS NOT NULL"
_COLUMNS = [field.name for field in fields(Entry) if field.name != "id"]
_LOADED = ("id", *_COLUMNS)
_SELECT = f"SELECT {', '.join(_LOADED)} FROM entries"
_INSERT = (
    f"INSERT INTO entries ({', '.join(_COLUMNS)}, card_digest, sealed) "
    f"VALUES ({'?, ' * len(_COLUMNS)}?, ?)"
)
_UPDATE = f"UPDATE entries SET {', '.join(f'{column} = ?' for column in _COLUMNS)}"
_values_of = attrgetter(*_COLUMNS)
_TIMES = ("at", "due", "not_before", "finished_at", "sent_at", "recheck_at", "recorded_due")
_WRITERS: list[tuple[int, Callable[[Any], object]]] = [
    (_COLUMNS.index("fee"), lambda fee: f"{fee.amount} {fee.currency or ''}"),
    *((_COLUMNS.index(column), stored_time) for column in _TIMES),
]
_READERS: dict[str, Callable[[Any], object]] = {
    "kind": Kind,
    "stage": Stage,
    "outcome": Outcome,
    "problem": Problem,
    "fee": lambda text: Money(Decimal(text.split()[0]), *text.split()[1:]),
    **dict.fromkeys(_TIMES, datetime.fromisoformat),
    **dict.fromkeys(("offline", "accept_fee", "overridden", "confirmed"), bool),
    **dict.fromkeys(("unconfirmed", "unclaimed", "repeated", "holds_item", "restored"), bool),
}
_LARGEST_BATCH = 1000


class Entries:
    """The table of loans, returns, renewals and holds. Only its private parts need the key."""

    def __init__(self, database: Database, vault: Callable[[], Vault]) -> None:
        self._database = database
        self._vault = vault
        self._failed_writes: deque[Callable[[], object]] = deque()

    def add(self, entry: Entry, private: Private) -> Entry:
        """Returns once the entry is on disk."""
        self._database.check_writable()
        digest = self._vault().digest(private.card) if private.card else None
        values = [*_stored(entry), digest, self._sealed(private)]
        return replace(entry, id=self._database.write(_INSERT, *values).lastrowid or 0)

    def save(self, entry: Entry, private: Private | None = None, *, durable: bool = True) -> Entry:
        statement, values = _UPDATE, _stored(entry)
        if private is not None:
            statement += ", sealed = ?"
            values.append(self._sealed(private))
        self._database.write(f"{statement} WHERE id = ?", *values, entry.id, durable=durable)
        return entry

    def withdraw(self, entry: Entry) -> None:
        """Deletes an entry that was neither sent nor promised, or a hold that has been answered."""
        self._database.write("DELETE FROM entries WHERE id = ?", entry.id)

    def write_now_or_later(self, write: Callable[[], object]) -> None:
        """Writes an outcome, or keeps it for `catch_up`. The patron is told it either way."""
        try:
            write()
        except JournalError as error:
            log.error("An outcome could not be recorded: %s", error)
            self._failed_writes.append(write)

    def catch_up(self) -> None:
        """Retries the failed writes. Until then, a refused entry may look as if it is waiting."""
        while self._failed_writes:
            self._failed_writes[0]()
            self._failed_writes.popleft()

    def private(self, entry: Entry) -> Private:
        sealed = self._database.value("SELECT sealed FROM entries WHERE id = ?", entry.id)
        text = self._vault().unseal(sealed) if sealed else None
        return Private(**json.loads(text)) if text else Private()

    def get(self, number: int) -> Entry | None:
        return next(self._where("id = ?", number), None)

    def latest(self, item: str) -> Entry | None:
        """The item's last loan, return or renewal."""
        query = "SELECT max(id) FROM entries WHERE item = ? AND kind NOT LIKE '%hold'"
        return self.get(self._database.value(query, item))

    def before(self, entry: Entry) -> Entry | None:
        """The item's entry before this one."""
        query = "SELECT max(id) FROM entries WHERE item = ? AND id < ?"
        return self.get(self._database.value(query, entry.item, entry.id))

    def all(self) -> Iterator[Entry]:
        return self._where("TRUE")

    def waiting(self, item: str | None = None) -> Iterator[Entry]:
        return self._where(*_waiting_for(item))

    def any_waiting(self, item: str | None = None) -> bool:
        condition, *values = _waiting_for(item)
        query = f"SELECT 1 FROM entries WHERE {condition} LIMIT 1"
        return bool(self._database.rows(query, *values))

    def spellings_waiting(self, item: str) -> list[str]:
        """Each barcode among the waiting entries that may stand for this item, oldest first."""
        if not self.any_waiting():
            return []
        # Only to spare Python most of a long backlog. The last digit may be a check digit.
        *_, number = "", *re.findall("[0-9]+", barcode_key(item))
        inner = f"%{number[-3:-1]}%"
        query = (
            f"SELECT item FROM entries WHERE {_WAITING} AND (item LIKE ? OR item = ?) ORDER BY id"
        )
        found = dict.fromkeys(row["item"] for row in self._database.rows(query, inner, item))
        return [spelling for spelling in found if may_be_same_barcode(item, spelling)]

    def has_renewed_all_since(self, entry: Entry) -> bool:
        """Whether the entry's patron has since renewed all loans with a single request."""
        theirs = "card_digest = (SELECT card_digest FROM entries WHERE id = ?)"
        return any(self._where(f"item = '' AND id > ? AND {theirs}", entry.id, entry.id))

    def in_doubt(self) -> Iterator[Entry]:
        return self._where(_IN_DOUBT)

    def to_recheck(self) -> Iterator[Entry]:
        return self._where(_TO_RECHECK)

    def unclaimed(self) -> Iterator[Entry]:
        return self._where("unclaimed")

    def claim(self, item: str) -> None:
        """Notes that an item's security was changed.

        It is not synced: if a power cut loses it, staff merely look at the item for nothing.
        """
        statement = """UPDATE entries SET unclaimed = FALSE
            WHERE item = ? AND unclaimed AND (stage = 'done' OR offline)"""
        self._database.write(statement, item, durable=False)

    def items_held_back(self) -> set[str]:
        """The items whose entry is settled, but has a request that may still arrive."""
        query = f"SELECT item FROM entries WHERE {_TO_RECHECK} AND holds_item AND NOT {_WAITING}"
        return {row["item"] for row in self._database.rows(query)}

    def in_doubt_for(self, card: str) -> list[Entry]:
        condition = f"{_IN_DOUBT} AND card_digest = ?"
        return list(self._where(condition, self._vault().digest(card)))

    def needing_attention(self) -> Iterator[Entry]:
        return self._where(_ATTENTION)

    def count_waiting(self) -> int:
        return self._count(_WAITING)

    def count_needing_attention(self) -> int:
        return self._count(_ATTENTION)

    def loans_waiting_for(self, card: str) -> list[Entry]:
        condition = f"{_WAITING} AND kind = 'checkout' AND card_digest = ?"
        return list(self._where(condition, self._vault().digest(card)))

    def is_overtaken(self, entry: Entry) -> bool:
        """Whether the same item has changed hands here since."""
        return self.overtaker_of(entry) is not None

    def overtaker_of(self, entry: Entry) -> Entry | None:
        """The item's last later entry that has taken effect, or is going to."""
        last = None
        for other in self._where("item = ? AND id > ?", entry.item, entry.id):
            unsent = other.stage is Stage.ATTENTION and not (
                other.problem and other.problem.is_recorded
            )
            void = other.outcome in (Outcome.REFUSED, Outcome.NOT_DONE)
            last = last if unsent or void or other.kind.is_hold else other
        return last

    def open_since(self, item: str, moment: datetime) -> bool:
        """Whether any entry for the item has been unfinished since then."""
        recent = "item = ? AND (finished_at IS NULL OR finished_at >= ?)"
        return next(self._where(recent, item, stored_time(moment)), None) is not None

    def last_accepted_item(self, other_than: str) -> str | None:
        item: str | None = self._database.value(
            "SELECT item FROM entries WHERE outcome = 'accepted' AND item NOT IN ('', ?) "
            "ORDER BY id DESC LIMIT 1",
            other_than,
        )
        return item

    def last_number(self) -> int:
        return int(self._database.value("SELECT max(id) FROM entries") or 0)

    def redate_waiting(self, after_number: int, change: timedelta) -> None:
        """Corrects the times of waiting entries. Due dates stay: patrons have them on paper."""
        for entry in self._where(f"{_WAITING} AND id > ?", after_number):
            self.save(replace(entry, at=entry.at + change))

    def confirm_waiting(self) -> None:
        """Confirms the waiting entries, except a loan or hold in doubt and never promised."""
        sendable = "(offline OR stage = 'queued' OR kind IN ('checkin', 'renew'))"
        self._database.write(f"UPDATE entries SET confirmed = TRUE WHERE {_WAITING} AND {sendable}")

    def mark_restored(self) -> int:
        """Makes all that is waiting wait for staff, and returns how much that is."""
        statement = f"UPDATE entries SET restored = TRUE, confirmed = FALSE WHERE {_WAITING}"
        return self._database.write(statement).rowcount

    def erase_finished_before(self, moment: datetime) -> int:
        erased = self._database.write(
            "UPDATE entries SET sealed = NULL, card_digest = NULL "
            "WHERE stage = 'done' AND sealed IS NOT NULL AND finished_at <= ? "
            "AND recheck_at IS NULL AND NOT unclaimed",
            stored_time(moment),
        )
        return erased.rowcount

    def _count(self, condition: str) -> int:
        return int(self._database.value(f"SELECT count(*) FROM entries WHERE {condition}"))

    def _sealed(self, private: Private) -> bytes | None:
        return None if private == Private() else self._vault().seal(json.dumps(vars(private)))

    def _where(self, condition: str, *values: object) -> Iterator[Entry]:
        """Yields entries oldest first, in batches that grow: most callers want only the first."""
        last, batch = 0, 1
        query = f"{_SELECT} WHERE {condition} AND id > ? ORDER BY id LIMIT ?"
        while rows := self._database.rows(query, *values, last, batch):
            try:
                yield from [_loaded(row) for row in rows]
            except (ValueError, TypeError, ArithmeticError) as error:
                raise damaged(self._database.path) from error
            last, batch = rows[-1]["id"], min(batch * 10, _LARGEST_BATCH)


def _waiting_for(item: str | None) -> tuple[str, ...]:
    """A condition, and then its values."""
    return (_WAITING,) if item is None else (f"{_WAITING} AND item = ?", item)


def _stored(entry: Entry) -> list[object]:
    values = list(_values_of(entry))
    for position, write in _WRITERS:
        if values[position] is not None:
            values[position] = write(values[position])
    return values


def _loaded(row: sqlite3.Row) -> Entry:
    values = dict(zip(_LOADED, row, strict=True))
    for name, read in _READERS.items():
        if values[name] is not None:
            values[name] = read(values[name])
    return Entry(**values)
