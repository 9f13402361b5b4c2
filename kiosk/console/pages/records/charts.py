"""Works out the bar charts of the Statistics page, which a template draws as SVG."""

import math
from dataclasses import dataclass
from datetime import date, time
from itertools import count, groupby

from babel import dates

from kiosk.journal.usage import Usage, Use, summed

_MOST_LABELS = 5
"""As many as fit on a phone."""


@dataclass(frozen=True)
class Bar:
    label: str
    """Short enough for the axis."""
    name: str
    use: Use


@dataclass(frozen=True)
class Chart:
    bars: list[Bar]

    @property
    def top(self) -> int:
        """A round number that no bar passes, and whose half is whole."""
        tallest = max(bar.use.total for bar in self.bars)
        tops = (step * 10**power for power in count() for step in (2, 4, 6, 8, 10))
        return int(next(top for top in tops if top >= tallest))

    @property
    def labelled(self) -> range:
        """The positions of the bars that have a label."""
        step = math.ceil(len(self.bars) / _MOST_LABELS)
        return range(step // 2, len(self.bars), step)


def by_day(usage: Usage, locale: str) -> Chart:
    return Chart(
        [
            Bar(_written(day, "MMMd", locale), _written(day, "yMMMEd", locale), use)
            for day, use in usage.by_day.items()
        ]
    )


def by_month(usage: Usage, locale: str) -> Chart:
    months = groupby(usage.by_day, lambda day: day.replace(day=1))
    return Chart(
        [
            Bar(
                _written(month, "yM", locale),
                _written(month, "yMMM", locale),
                summed(usage.by_day[day] for day in days),
            )
            for month, days in months
        ]
    )


def by_hour(usage: Usage, locale: str) -> Chart:
    return Chart(
        [
            Bar(f"{hour}:00", dates.format_time(time(hour), "short", locale=locale), use)
            for hour, use in usage.by_hour.items()
        ]
    )


def _written(day: date, skeleton: str, locale: str) -> str:
    return dates.format_skeleton(skeleton, day, locale=locale)
