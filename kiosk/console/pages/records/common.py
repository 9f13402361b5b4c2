"""What both pages do: read the days that were asked for, and send a table as CSV."""

from collections.abc import Iterable
from datetime import date
from itertools import chain
from typing import Any

from flask import Response, abort, request

from kiosk.journal.export import csv_pieces


def days_asked_for() -> tuple[date | None, date | None]:
    """The first and the last, whichever way round they were given."""
    try:
        first, last = (
            date.fromisoformat(text) if (text := request.args.get(name, "").strip()) else None
            for name in ("from", "to")
        )
    except ValueError:
        abort(400)
    return (last, first) if first and last and last < first else (first, last)


def csv_download(name: str, columns: Iterable[str], rows: Iterable[dict[str, Any]]) -> Response:
    """The rows are read while it is sent, after the request has ended."""
    # Without the mark, Excel does not take the file for UTF-8.
    pieces = chain("\N{BYTE ORDER MARK}", csv_pieces(columns, rows))
    response = Response(pieces, mimetype="text/csv")
    response.headers.set("Content-Disposition", "attachment", filename=f"{name}.csv")
    return response
