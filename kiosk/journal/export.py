"""The journal as plain values, and as CSV that is safe to open in a spreadsheet."""

import csv
import heapq
import re
from collections.abc import Iterable
from datetime import datetime
from decimal import Decimal
from typing import Any, TextIO

from kiosk.journal.entry import Entry
from kiosk.journal.payment import PaymentEntry
from kiosk.journal.store import Store

COLUMNS = (
    *("id", "at", "kind", "item", "title", "state", "offline", "due", "outcome", "problem"),
    *("amount", "credited", "currency", "means", "top_up", "reference", "receipt", "taken_by"),
)
# Also after a separator: a spreadsheet that splits at semicolons would start a cell there.
_FORMULA = re.compile(r"(\A|[;,\t\r\n])(?=[\s\"]*[=+\-@＝＋－＠])|\A(?=[\t\r])")


def transactions(store: Store) -> list[Entry | PaymentEntry]:
    """Oldest first. Each table keeps its own order, whatever was done to the clock."""
    tables: tuple[Iterable[Entry | PaymentEntry], ...] = store.entries.all(), store.payments.all()
    return list(heapq.merge(*tables, key=lambda entry: entry.at))


def as_values(entry: Entry | PaymentEntry) -> dict[str, Any]:
    values = {column: _plain(getattr(entry, column, None)) for column in COLUMNS}
    if isinstance(entry, PaymentEntry):
        return {**values, "kind": "payment", "offline": False}
    return {**values, "item": entry.item or None}


def card_of(store: Store, entry: Entry | PaymentEntry) -> str | None:
    private = (
        store.entries.private(entry) if isinstance(entry, Entry) else store.payments.payer(entry)
    )
    return private.card if private else None


def write_csv(columns: Iterable[str], rows: Iterable[dict[str, Any]], out: TextIO) -> None:
    writer = csv.DictWriter(out, list(columns), quoting=csv.QUOTE_ALL)
    writer.writeheader()
    writer.writerows({name: _inert(value) for name, value in row.items()} for row in rows)


def _plain(value: object) -> object:
    if isinstance(value, datetime):
        return value.isoformat(timespec="seconds")
    return str(value) if isinstance(value, Decimal) else value


def _inert(value: object) -> str:
    return "" if value is None else _FORMULA.sub(r"\1'", str(value))
