"""The charts of how much the kiosk is used."""

from collections.abc import Iterator

from kiosk.journal.usage import Usage
from kiosk.wording.formats import Formats
from kiosk.wording.info_cards import Bar, InfoCard
from kiosk.wording.phrasebook import translate
from kiosk.wording.rows import Tone
from sip_client import LibraryDate

_OPENING_HOURS = 9, 17


def usage_cards(usage: Usage | None, formats: Formats) -> Iterator[InfoCard]:
    if usage is None:
        return
    days = tuple(
        Bar(str(day.day), formats.due_on_paper(LibraryDate("", day)), use.total)
        for day, use in usage.by_day.items()
    )
    what = translate(
        "Staff", "Loans, returns, renewals and payments in the last two weeks: {count}"
    )
    what = what.format(count=sum(day.count for day in days))
    yield InfoCard("days", Tone.PLAIN, translate("Staff", "By day"), what, icon="chart", bars=days)
    used = [*_OPENING_HOURS, *(hour for hour, use in usage.by_hour.items() if use.total)]
    hours = range(min(used), max(used) + 1)
    bars = tuple(Bar(str(hour), f"{hour}:00", usage.by_hour[hour].total) for hour in hours)
    yield InfoCard(
        "hours", Tone.PLAIN, translate("Staff", "By hour of the day"), icon="clock", bars=bars
    )
