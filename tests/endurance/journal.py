"""Reads the kiosk's journal from its file, sharing no code with the kiosk."""

import sqlite3
import threading
from collections import Counter
from contextlib import closing
from datetime import datetime
from decimal import Decimal

_TABLES = ("entries", "payments")


class Journal:
    def __init__(self, folder):
        self._address = f"file:{folder / 'journal.sqlite'}?mode=ro"
        # SQLite keeps a handle for each reader that it has had at once, as if it had leaked.
        self._one_reader = threading.Lock()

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
        query = "SELECT 1 FROM {} WHERE stage NOT IN ('done', 'attention') OR recheck_at NOT NULL"
        return any(self.rows(query.format(table)) for table in _TABLES)

    def is_a_look_due(self, now):
        """At the library's records, for an entry that is in doubt."""
        planned = self.rows("SELECT not_before FROM entries WHERE stage = 'sent'")
        return any(moment and datetime.fromisoformat(moment) <= now for (moment,) in planned)

    def with_staff(self):
        query = "SELECT problem FROM {} WHERE stage = 'attention'"
        return Counter(row[0] for table in _TABLES for row in self.rows(query.format(table)))

    def amounts_with_staff(self, *, after):
        query = "SELECT amount FROM payments WHERE stage = 'attention' AND id > ?"
        return {Decimal(amount) for (amount,) in self.rows(query, after)}

    def rows(self, query, *values):
        with self._one_reader, closing(sqlite3.connect(self._address, uri=True)) as journal:
            journal.row_factory = sqlite3.Row
            return journal.execute(query, values).fetchall()
