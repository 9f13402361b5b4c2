"""The journal as plain values, and as CSV that is safe to open in a spreadsheet."""

import csv
import re
from collections.abc import Iterable
from datetime import datetime
from typing import Any, TextIO

from kiosk.journal.entry import Entry

COLUMNS = ("id", "at", "kind", "item", "title", "state", "offline", "due", "outcome", "problem")
# Also after a separator: a spreadsheet that splits at semicolons would start a cell there.
_FORMULA = re.compile(r"(\A|[;,\t\r\n])(?=[\s\"]*[=+\-@＝＋－＠])|\A(?=[\t\r])")


def as_values(entry: Entry) -> dict[str, Any]:
    values = {column: getattr(entry, column) for column in COLUMNS}
    times = {
        k: v.isoformat(timespec="seconds") for k, v in values.items() if isinstance(v, datetime)
    }
    return {**values, **times, "item": entry.item or None}


def write_csv(columns: Iterable[str], rows: Iterable[dict[str, Any]], out: TextIO) -> None:
    writer = csv.DictWriter(out, list(columns), quoting=csv.QUOTE_ALL)
    writer.writeheader()
    writer.writerows({name: _inert(value) for name, value in row.items()} for row in rows)


def _inert(value: object) -> str:
    return "" if value is None else _FORMULA.sub(r"\1'", str(value))
