"""How much the kiosk is used. These are counts alone, with nothing about a patron or an item."""

from collections import Counter
from dataclasses import dataclass, fields
from datetime import date, datetime, timedelta

from kiosk.journal.database import Database, stored_time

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
    by_day: dict[date, Use]
    by_hour: dict[int, Use]
    """Of the day, over all those days."""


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
