"""Cards that have been here before, and cards that are blocked. Only their digests are kept."""

import hashlib
import os
import re
import sqlite3
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import datetime

from kiosk.journal.database import Database, stored_time
from kiosk.journal.imported_list import IN_FORCE, replace_list, sorted_digests
from kiosk.journal.progress import Progress
from kiosk.journal.vault import Vault
from sip_client import Reason

_INSERT = "INSERT OR REPLACE INTO known_cards VALUES (?, ?, ?, ?, ?)"
_UPDATE = """UPDATE known_cards SET pin_hash = ?1, block = ?2
    WHERE digest = ?3 OR account = (SELECT account FROM known_cards WHERE digest = ?3)"""


@dataclass(frozen=True)
class KnownCard:
    """What is remembered of a card for use offline: its PIN's hash, and any block."""

    pin_hash: str | None
    block: Reason | None


class Cards:
    """Stores and finds the remembered cards and the blocked ones, for lending offline."""

    def __init__(self, database: Database, vault: Callable[[], Vault]) -> None:
        self._database = database
        self._vault = vault

    def find(self, card: str) -> KnownCard | None:
        query = "SELECT pin_hash, block FROM known_cards WHERE digest = ?"
        for pin_hash, block in self._database.rows(query, self._vault().digest(card)):
            return KnownCard(pin_hash, Reason(block) if block else None)
        return None

    def is_somebodys(self, barcode: str) -> bool:
        """Whether a barcode is a known patron's card, not just one that was refused at sign-in."""
        query = "SELECT 1 FROM known_cards WHERE digest = ? AND account NOT NULL"
        return bool(self._database.rows(query, self._vault().digest(barcode)))

    def remember(self, card: str, account: str, known: KnownCard, now: datetime) -> None:
        """Remembers a card. `account` is the server's number, which ties it to a user name."""
        digests = {self._vault().digest(card), self._vault().digest(account)}
        rest = self._loose_digest(account), known.pin_hash, known.block, stored_time(now)
        with self._database.transaction() as connection:
            connection.executemany(_INSERT, [(digest, *rest) for digest in digests])
            connection.execute(_UPDATE, (known.pin_hash, known.block, self._vault().digest(card)))

    def remember_turned_away(self, card: str, account: str | None, now: datetime) -> None:
        """Remembers a refused card, but not its account's others: anyone can type a wrong PIN."""
        tie = self._loose_digest(account) if account else None
        digest = self._vault().digest(card)
        self._database.write(_INSERT, digest, tie, None, Reason.BLOCKED, stored_time(now))

    def update(self, card: str, known: KnownCard) -> None:
        """Changes what is remembered, under every number and name that the patron has used here."""
        self._database.write(_UPDATE, known.pin_hash, known.block, self._vault().digest(card))

    def forget_unseen_since(self, moment: datetime) -> int:
        statement = "DELETE FROM known_cards WHERE seen_at < ?"
        return self._database.write(statement, stored_time(moment)).rowcount

    def is_blocked(self, card: str, *, by_staff_only: bool = False) -> bool:
        lists = "imported = 0" if by_staff_only else IN_FORCE
        query = f"""SELECT 1 FROM blocked_cards WHERE {lists}
            AND digest IN (?, (SELECT account FROM known_cards WHERE digest = ?))"""
        digests = self._loose_digest(card), self._vault().digest(card)
        return bool(self._database.rows(query, *digests))

    def block(self, card: str) -> None:
        statement = "INSERT OR IGNORE INTO blocked_cards VALUES (?, FALSE)"
        self._database.write(statement, self._loose_digest(card))

    def unblock(self, card: str) -> bool:
        statement = f"DELETE FROM blocked_cards WHERE digest = ? AND {IN_FORCE}"
        return self._database.write(statement, self._loose_digest(card)).rowcount > 0

    def replace_imported(
        self,
        cards: Iterable[str],
        progress: Progress | None = None,
        note: Callable[[sqlite3.Connection, int], object] = lambda _connection, _count: None,
    ) -> int:
        """Replaces the imported block list, and returns how many different cards it has.

        All the cards are read before anything changes. `note` gets their count, within the
        transaction that puts them in force.
        """
        with sorted_digests(map(self._loose_digest, cards)) as digests:
            count, progress = digests.count, progress or Progress()
            replace_list(self._database, digests, progress, lambda within: note(within, count))
            return count

    def count_blocked(self) -> tuple[int, int]:
        """How many cards are on the imported list, and how many staff have blocked at the kiosk."""
        query = f"SELECT count(*), total(imported = 0) FROM blocked_cards WHERE {IN_FORCE}"
        both, by_staff = map(int, self._database.rows(query)[0])
        return both - by_staff, by_staff

    def _loose_digest(self, card: str) -> bytes:
        return self._vault().digest(_loose(card))


def count_different(cards: Iterable[str]) -> int:
    """Counts cards as an import would, with no journal and no key."""
    key = os.urandom(32)  # The digests may be sorted on disk.
    digests = (hashlib.blake2s(_loose(card).casefold().encode(), key=key) for card in cards)
    with sorted_digests(digest.digest() for digest in digests) as different:
        return different.count


def _loose(card: str) -> str:
    """Drops spaces, hyphens and leading zeros, which people and spreadsheets do not keep alike."""
    return (card if card.isalnum() else re.sub(r"[\s-]", "", card)).lstrip("0")
