"""How much the kiosk is used. These are counts alone, with nothing about a patron or an item."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import asdict, astuple, dataclass, fields
from datetime import date, datetime, timedelta
from typing import Any

from kiosk.journal.database import Database, stored_time

MOST_DAYS = 3660

# What a patron was told had gone through, whatever became of it later.
_COUNTED = """
    SELECT substr(at, 1, 13), CASE WHEN outcome = 'refused' THEN 'refused' ELSE kind END, count(*)
    FROM entries WHERE at >= ? AND at < ? AND outcome IS NOT 'not_done'
        AND kind IN ('checkout', 'checkin', 'renew') GROUP BY 1, 2
    UNION ALL
    SELECT substr(at, 1, 13), 'payment', count(*)
    FROM payments WHERE at >= ? AND at < ? AND outcome = 'paid' GROUP BY 1
"""


@dataclass(frozen=True)
class Use:
    """The counts of transactions in one period."""

    checkout: int = 0
    checkin: int = 0
    renew: int = 0
    payment: int = 0
    refused: int = 0

    @property
    def total(self) -> int:
        return self.checkout + self.checkin + self.renew + self.payment


KINDS = [field.name for field in fields(Use)]


@dataclass(frozen=True)
class Usage:
    """The counts for each day of a period, and for each hour of the day."""

    by_day: dict[date, Use]
    by_hour: dict[int, Use]
    """By the hour of the day, summed over all the days."""

    def table(self, by: str) -> tuple[list[str], list[dict[str, Any]]]:
        """The columns and the rows, with a row for each "day" or for each "hour"."""
        periods = self.by_day.items() if by == "day" else self.by_hour.items()
        rows = [{by: period, **asdict(use), "total": use.total} for period, use in periods]
        return [by, *KINDS, "total"], rows


def summed(uses: Iterable[Use]) -> Use:
    return Use(*map(sum, zip(*map(astuple, uses), strict=True)))


def usage(database: Database, last_day: date, days: int) -> Usage:
    first_day = last_day - timedelta(days - 1)
    span = [
        stored_time(datetime.combine(day, datetime.min.time()))
        for day in (first_day, last_day + timedelta(1))
    ]
    by_day: dict[date, Counter[str]] = {first_day + timedelta(n): Counter() for n in range(days)}
    by_hour: dict[int, Counter[str]] = {hour: Counter() for hour in range(24)}
    for stamp, kind, count in database.rows(_COUNTED, *span, *span):
        moment = datetime.fromisoformat(stamp)
        by_day[moment.date()][kind] += count
        by_hour[moment.hour][kind] += count
    return Usage(
        {day: Use(**counts) for day, counts in by_day.items()},
        {hour: Use(**counts) for hour, counts in by_hour.items()},
    )
