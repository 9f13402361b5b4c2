"""The journal as plain values, and as CSV that is safe to open in a spreadsheet."""

import csv
import heapq
import io
import re
from collections.abc import Iterable, Iterator
from datetime import datetime
from decimal import Decimal
from typing import Any, TextIO

from kiosk.journal.audit import AuditLine
from kiosk.journal.entry import Entry
from kiosk.journal.payment import PaymentEntry
from kiosk.journal.progress import Progress
from kiosk.journal.store import Store

COLUMNS = (
    *("id", "at", "kind", "item", "title", "state", "offline", "due", "outcome", "problem"),
    *("amount", "credited", "currency", "means", "top_up", "reference", "receipt", "taken_by"),
)
AUDIT_COLUMNS = "at", "who", "deed", "detail"
_PIECE = 32_768
# Also after a separator: a spreadsheet that splits at semicolons would start a cell there.
_FORMULA = re.compile(r"(\A|[;,\t\r\n])(?=[\s\"]*[=+\-@＝＋－＠])|\A(?=[\t\r])")


def transactions(store: Store) -> list[Entry | PaymentEntry]:
    return list(each_transaction(store))


def each_transaction(
    store: Store, progress: Progress | None = None
) -> Iterator[Entry | PaymentEntry]:
    """All entries and payments by time. Each table keeps its order, whatever the clock did."""
    tables: tuple[Iterable[Entry | PaymentEntry], ...] = store.entries.all(), store.payments.each()
    progress, last = progress or Progress(), store.entries.last_number()
    progress.begin_step(ends_at=100)
    for transaction in heapq.merge(*tables, key=lambda entry: entry.at):
        if isinstance(transaction, Entry):
            progress.reach(transaction.id, last)
        yield transaction


def as_values(entry: Entry | PaymentEntry) -> dict[str, Any]:
    values = {column: _plain(getattr(entry, column, None)) for column in COLUMNS}
    if isinstance(entry, PaymentEntry):
        return {**values, "kind": "payment", "offline": False}
    return {**values, "item": entry.item or None}


def audit_values(line: AuditLine) -> dict[str, Any]:
    return {column: _plain(getattr(line, column)) for column in AUDIT_COLUMNS}


def card_of(store: Store, entry: Entry | PaymentEntry) -> str | None:
    private = (
        store.entries.private(entry) if isinstance(entry, Entry) else store.payments.payer(entry)
    )
    return private.card if private else None


def write_csv(columns: Iterable[str], rows: Iterable[dict[str, Any]], out: TextIO) -> None:
    if isinstance(out, io.TextIOWrapper):
        out.reconfigure(newline="")  # Or Windows would end each row with a second CR.
    out.writelines(csv_pieces(columns, rows))


def csv_pieces(columns: Iterable[str], rows: Iterable[dict[str, Any]]) -> Iterator[str]:
    """Yields the text a piece at a time, and takes rows only as it needs them."""
    piece = io.StringIO()
    writer = csv.DictWriter(piece, list(columns), quoting=csv.QUOTE_ALL)
    writer.writeheader()
    for row in rows:
        if piece.tell() >= _PIECE:
            yield piece.getvalue()
            piece.seek(0)
            piece.truncate()
        writer.writerow({name: _without_formula(value) for name, value in row.items()})
    yield piece.getvalue()


def _plain(value: object) -> object:
    if isinstance(value, datetime):
        return value.isoformat(timespec="seconds")
    return str(value) if isinstance(value, Decimal) else value


def _without_formula(value: object) -> str:
    return "" if value is None else _FORMULA.sub(r"\1'", str(value))
