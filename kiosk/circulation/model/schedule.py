"""Opening hours, closed days and the dated notice.

All times are the library's wall-clock time, so daylight saving needs no arithmetic here.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from functools import lru_cache

DAY = timedelta(days=1)
_DAYS_SEARCHED = 3 * 366


@dataclass(frozen=True, order=True)
class Period:
    """A time of opening, counted from the midnight that begins its day. It may end on the next."""

    start: timedelta
    end: timedelta


ALL_DAY = (Period(timedelta(), DAY),)


@dataclass(frozen=True)
class ClosedDays:
    """A run of closed days, with both ends included. A `yearly` one's years mean nothing."""

    first: date
    last: date
    yearly: bool = False

    def __contains__(self, day: date) -> bool:
        if not self.yearly:
            return self.first <= day <= self.last
        first, last, asked = ((each.month, each.day) for each in (self.first, self.last, day))
        return first <= asked <= last if first <= last else asked >= first or asked <= last


@dataclass(frozen=True, kw_only=True)
class Closed:
    """That the kiosk is outside its opening hours, and until when."""

    today: date
    all_day: bool
    opens: datetime | None
    """None if the hours have no opening in the next three years."""


@dataclass(frozen=True, kw_only=True)
class OpeningHours:
    """When the kiosk is open. By default, always."""

    week: tuple[tuple[Period, ...], ...] = (ALL_DAY,) * 7
    """Each day's periods in order, from Monday."""
    closed_days: tuple[ClosedDays, ...] = ()

    @property
    def ever_closes(self) -> bool:
        return bool(self.closed_days) or any(periods != ALL_DAY for periods in self.week)

    def is_open(self, now: datetime) -> bool:
        today = now.date()
        return any(
            start <= now < end for day in (today, today - DAY) for start, end in self._on(day)
        )

    def closed_at(self, now: datetime) -> Closed | None:
        if self.is_open(now):
            return None
        today = now.date()
        later_today = (start for start, _end in self._on(today) if start > now)
        opens = next(later_today, None) or _first_opening(self, today + DAY)
        return Closed(today=today, all_day=not any(self._on(today)), opens=opens)

    def open_day_from(self, day: date) -> date:
        """The first day, from this one on, on which the kiosk opens. Failing that, this one."""
        opening = _first_opening(self, day)
        return opening.date() if opening else day

    def _on(self, day: date) -> Iterator[tuple[datetime, datetime]]:
        """The periods that begin on a day. One that runs into a closed day is not cut short."""
        if not any(day in closed for closed in self.closed_days):
            midnight = datetime.combine(day, time())
            for period in self.week[day.weekday()]:
                yield midnight + period.start, midnight + period.end


@lru_cache(maxsize=4)  # Every view of a closed kiosk asks, and the search can be long.
def _first_opening(hours: OpeningHours, first: date) -> datetime | None:
    days = (first + ahead * DAY for ahead in range(_DAYS_SEARCHED))
    return next((start for day in days for start, _end in hours._on(day)), None)


@dataclass(frozen=True)
class Announcement:
    """The library's own notice for the start screen."""

    text: str = ""
    first_day: date | None = None
    last_day: date | None = None

    @property
    def is_dated(self) -> bool:
        return bool(self.text and (self.first_day or self.last_day))

    def text_on(self, day: date) -> str:
        return self.text if (self.first_day or day) <= day <= (self.last_day or day) else ""
