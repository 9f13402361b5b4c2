"""Stores and finds the journal's payments."""

import sqlite3
from collections.abc import Callable, Iterator
from dataclasses import fields, replace
from datetime import datetime
from decimal import Decimal
from functools import cache
from typing import Any

from pydantic import TypeAdapter

from kiosk.journal.audit import Audit, Deed
from kiosk.journal.database import Database, damaged, stored_time
from kiosk.journal.payment import Payer, PaymentEntry, PaymentOutcome, PaymentStage
from kiosk.journal.vault import Vault

# Spelt as the index is, so that SQLite uses it.
_OPEN = "stage != 'done'"
_AT_ONCE = 500
_HELD_FOR_STAFF = f"{_OPEN} AND stage = 'attention' AND held_until IS NOT NULL"
_COLUMNS = [field.name for field in fields(PaymentEntry) if field.name != "id"]
_adapter: Callable[[type], TypeAdapter[Any]] = cache(TypeAdapter)


class Payments:
    """The table of payments. Each write is on disk when it returns."""

    def __init__(self, database: Database, vault: Callable[[], Vault], audit: Audit) -> None:
        self._database = database
        self._vault = vault
        self._audit = audit

    def add(self, payment: PaymentEntry, payer: Payer, account: str) -> PaymentEntry:
        """Records a new payment. `account` is the library system's number for the payer."""
        self._database.check_writable()
        digests = map(self._vault().digest, (payer.card, account))
        values = [*_stored(payment), self._sealed(payer), *digests]
        columns = ", ".join((*_COLUMNS, "sealed", "card_digest", "account_digest"))
        statement = f"INSERT INTO payments ({columns}) VALUES ({', '.join('?' * len(values))})"
        return replace(payment, id=self._database.write(statement, *values).lastrowid or 0)

    def save(self, payment: PaymentEntry, payer: Payer | None) -> None:
        changes = ", ".join(f"{column} = ?" for column in (*_COLUMNS, "sealed"))
        values = *_stored(payment), payer and self._sealed(payer), payment.id
        self._database.write(f"UPDATE payments SET {changes} WHERE id = ?", *values)

    def save_if_flagged(self, payment: PaymentEntry) -> bool:
        """Saves it only if it still needs attention: staff and the payment thread both act then."""
        changes = ", ".join(f"{column} = ?" for column in _COLUMNS)
        statement = f"UPDATE payments SET {changes} WHERE id = ? AND stage = 'attention'"
        return self._database.write(statement, *_stored(payment), payment.id).rowcount == 1

    def payer(self, payment: PaymentEntry) -> Payer | None:
        """Unseals a payment's private part. None once it has been erased, or if it was altered."""
        sealed = self._database.value("SELECT sealed FROM payments WHERE id = ?", payment.id)
        text = self._vault().unseal(sealed) if sealed else None
        return _adapter(Payer).validate_json(text) if text else None

    def all(self) -> list[PaymentEntry]:
        return list(self.each())

    def each(self) -> Iterator[PaymentEntry]:
        """Every payment, oldest first, with only a few in memory at a time."""
        batch = f"id IN (SELECT id FROM payments WHERE id > ? ORDER BY id LIMIT {_AT_ONCE})"
        after = 0
        while payments := self._where(batch, after):
            yield from payments
            after = payments[-1].id

    def first_by_card_at(self) -> datetime | None:
        at = self._database.value("SELECT min(at) FROM payments WHERE means = 'card'")
        return datetime.fromisoformat(at) if at else None

    def waiting(self) -> list[PaymentEntry]:
        return self._where(f"{_OPEN} AND stage != 'attention'")

    def to_recheck(self) -> list[PaymentEntry]:
        return self._where("recheck_at IS NOT NULL")

    def has_paid_since(self, payment: PaymentEntry) -> bool:
        """Whether the same account has had a later payment here."""
        same = "account_digest = (SELECT account_digest FROM payments WHERE id = ?1)"
        return bool(self._where(f"id > ?1 AND sent_at IS NOT NULL AND {same}", payment.id))

    def needing_attention(self) -> list[PaymentEntry]:
        return self._where(f"{_OPEN} AND stage = 'attention'")

    def held_for_staff(self) -> list[PaymentEntry]:
        """Those that need attention while money may be held on the card."""
        return self._where(_HELD_FOR_STAFF)

    def is_open_for(self, *cards: str) -> bool:
        """Whether a patron has a payment that their account may not show yet."""
        condition = f"{_OPEN} AND stage != 'capturing' AND ? IN (card_digest, account_digest)"
        return any(self._where(condition, self._vault().digest(card)) for card in cards)

    def dismiss(self, number: int, who: str, note: str, now: datetime) -> bool:
        """Closes a payment that staff have dealt with. False if it is not theirs to close."""
        for payment in self._where("id = ? AND stage = 'attention'", number):
            if payment.awaits_decision:
                return False
            self._audit.note(now, who, Deed.DISMISS_PAYMENT, f"{payment.reference}: {note}")
            done = replace(
                payment, stage=PaymentStage.DONE, outcome=PaymentOutcome.DISMISSED, finished_at=now
            )
            self.save(done, self.payer(payment))
            return True
        return False

    def decide(self, number: int, who: str, now: datetime, *, capture: bool) -> bool:
        """Has the payment thread capture or release held money. False if it awaits no decision.

        Staff who capture it vouch that the account has the whole amount.
        """
        for payment in self._where("id = ?", number):
            if not payment.awaits_decision:
                return False
            deed = Deed.CAPTURE_PAYMENT if capture else Deed.RELEASE_PAYMENT
            self._audit.note(now, who, deed, payment.reference)
            decided = replace(
                payment,
                stage=PaymentStage.CAPTURING if capture else PaymentStage.REVERSING,
                credited=payment.amount if capture else Decimal(0),
                outcome=PaymentOutcome.PAID if capture else None,
                problem=None,
                restored=False,
            )
            return self.save_if_flagged(decided)
        return False

    def mark_restored(self) -> int:
        """Makes all that is waiting go to staff, and returns how much that is."""
        # Staff may have settled these in another way, so the kiosk must not go on trying.
        self._database.write(f"UPDATE payments SET problem = 'restored' WHERE {_HELD_FOR_STAFF}")
        statement = f"UPDATE payments SET restored = TRUE WHERE {_OPEN} AND stage != 'attention'"
        return self._database.write(statement).rowcount

    def erase_finished_before(self, moment: datetime) -> int:
        erased = self._database.write(
            "UPDATE payments SET sealed = NULL, card_digest = NULL, account_digest = NULL "
            "WHERE stage = 'done' AND card_digest IS NOT NULL AND finished_at <= ? "
            "AND recheck_at IS NULL",
            stored_time(moment),
        )
        return erased.rowcount

    def _sealed(self, payer: Payer) -> bytes:
        return self._vault().seal(_adapter(Payer).dump_json(payer).decode())

    def _where(self, condition: str, *values: object) -> list[PaymentEntry]:
        rows = self._database.rows(f"SELECT * FROM payments WHERE {condition} ORDER BY id", *values)
        try:
            return [_loaded(row) for row in rows]
        except ValueError:
            raise damaged(self._database.path) from None


def _stored(payment: PaymentEntry) -> list[object]:
    """A payment's column values. Amounts are text, since SQLite's numbers are not exact."""
    values = _adapter(PaymentEntry).dump_python(payment, mode="json")
    values |= {k: stored_time(v) for k, v in vars(payment).items() if isinstance(v, datetime)}
    return [values[column] for column in _COLUMNS]


def _loaded(row: sqlite3.Row) -> PaymentEntry:
    payment: PaymentEntry = _adapter(PaymentEntry).validate_python(dict(row))
    return payment
