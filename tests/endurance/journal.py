"""Reads the kiosk's journal from its file, sharing no code with the kiosk."""

import sqlite3
import threading
from contextlib import closing
from datetime import datetime
from decimal import Decimal

_TABLES = ("entries", "payments")


class Journal:
    def __init__(self, folder):
        self._address = f"file:{folder / 'journal.sqlite'}?mode=ro"
        self.closed = threading.Lock()
        """Whoever holds it knows that this has no connection to the file."""

    def last(self, table):
        return self.rows(f"SELECT max(id) FROM {table}")[0][0] or 0

    def entry(self, item, numbers):
        """The last one for the item among these, or None."""
        query = "SELECT * FROM entries WHERE item = ? AND id >= ? AND id < ? ORDER BY id DESC"
        return next(iter(self.rows(query, item, numbers.start, numbers.stop)), None)

    def latest(self, item):
        """To explain a complaint, which may not come again."""
        columns = "id, kind, at, stage, outcome, problem, offline, unconfirmed, repeated"
        query = f"SELECT {columns} FROM entries WHERE item = ? ORDER BY id DESC LIMIT 3"
        return [dict(row) for row in reversed(self.rows(query, item))]

    def is_anything_waiting(self):
        """To be sent, to be settled, or to be checked again."""
        query = (
            "SELECT 1 FROM entries WHERE stage IN ('queued', 'sent') "
            "UNION ALL SELECT 1 FROM payments WHERE stage != 'done' AND stage != 'attention' "
            "UNION ALL SELECT 1 FROM entries WHERE recheck_at IS NOT NULL "
            "UNION ALL SELECT 1 FROM payments WHERE recheck_at IS NOT NULL LIMIT 1"
        )
        return bool(self.rows(query))

    def is_a_look_due(self, now):
        """At the library's records, for an entry that is in doubt."""
        planned = self.rows("SELECT not_before FROM entries WHERE stage = 'sent'")
        return any(moment and datetime.fromisoformat(moment) <= now for (moment,) in planned)

    def last_kinds(self, numbers):
        """The kind of each item's last entry among these."""
        query = "SELECT item, kind FROM entries WHERE id >= ? AND id < ? ORDER BY id"
        return dict(map(tuple, self.rows(query, numbers.start, numbers.stop)))

    def with_staff(self):
        """The problem of each entry and payment, by its table and number."""
        query = "SELECT id, problem FROM {} WHERE stage = 'attention'"
        return {(t, row[0]): row[1] for t in _TABLES for row in self.rows(query.format(t))}

    def under_way(self):
        """The table and number of each that has been begun and has no outcome yet."""
        stages = {"entries": "= 'sent'", "payments": "NOT IN ('done', 'attention')"}
        query = "SELECT id FROM {} WHERE stage {}"
        return [(t, row[0]) for t in _TABLES for row in self.rows(query.format(t, stages[t]))]

    def row(self, table, number):
        return self.rows(f"SELECT * FROM {table} WHERE id = ?", number)[0]

    def amounts_with_staff(self, *, after):
        query = "SELECT amount FROM payments WHERE stage = 'attention' AND id > ?"
        return {Decimal(amount) for (amount,) in self.rows(query, after)}

    def amount(self, payment):
        return Decimal(self.row("payments", payment)["amount"])

    def rows(self, query, *values):
        with self.closed, closing(sqlite3.connect(self._address, uri=True)) as journal:
            journal.row_factory = sqlite3.Row
            return journal.execute(query, values).fetchall()
