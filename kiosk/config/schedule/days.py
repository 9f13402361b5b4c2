"""Reads dates, ranges of dates and yearly dates, such as "24 December - 2 January"."""

import re
from dataclasses import dataclass, replace
from datetime import date
from functools import cache

from kiosk.circulation.model.schedule import ClosedDays
from kiosk.config.schedule.spelling import plain
from kiosk.config.translations import SHIPPED

_LEAP_YEAR = 2000
_YEARS = range(2000, 2200)
_BETWEEN_ENTRIES = re.compile(r"[;\n]|,(?! ?\d{4}(?![-/.]\d))")
_ISO_RANGE = re.compile(r"(\d{4}-\d\d?-\d\d?) ?[-/] ?(\d{4}-\d\d?-\d\d?)")
_WEEKDAY = re.compile(
    r"\b(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\b,?", re.IGNORECASE
)
_REMARK = re.compile(r"\([^()]*\)")
_FILLERS = {"st", "nd", "rd", "th", "er", "the", "of", "de", "every", "each", "year", "yearly"}
_HOW = (
    'write a date such as "2027-04-02", a range such as "2027-08-02 to 2027-08-13", '
    'or a date for every year such as "25 December"'
)


@dataclass(frozen=True)
class _Written:
    """A date as far as it was written out."""

    day: int
    month: int | None = None
    year: int | None = None

    def as_date(self) -> date:
        if self.month is None:
            raise ValueError(_HOW)
        if self.year is not None and self.year not in _YEARS:
            raise ValueError(f"check the year {self.year}")
        try:
            return date(self.year or _LEAP_YEAR, self.month, self.day)
        except ValueError:
            raise ValueError("the calendar has no such day. Check the day and the month") from None


def read_closed_days(text: str) -> list[ClosedDays]:
    """Reads one or more dates or ranges. Raises `ValueError`, which says how to put them right."""
    entries = map(plain, _BETWEEN_ENTRIES.split(_without_remarks(text)))
    if found := [_closed_days(entry) for entry in entries if entry]:
        return found
    raise ValueError(_HOW)


def read_date(text: str) -> date:
    written = _written(plain(_without_remarks(text)))
    if written is None or written.year is None:
        raise ValueError('write a date with its year, such as "2027-04-02" or "2 April 2027"')
    return written.as_date()


def _without_remarks(text: str) -> str:
    return _WEEKDAY.sub(" ", _REMARK.sub(" ", text))


def _closed_days(text: str) -> ClosedDays:
    first, last = _ends(text)
    first = replace(first, month=first.month or last.month)
    last = replace(last, month=last.month or first.month)
    over_new_year = (first.month or 0) > (last.month or 0)
    if first.year is None and last.year is not None:
        first = replace(first, year=last.year - over_new_year)
    elif last.year is None and first.year is not None:
        last = replace(last, year=first.year + over_new_year)
    days = ClosedDays(first.as_date(), last.as_date(), yearly=first.year is None)
    if days.last < days.first and not (days.yearly and over_new_year):
        raise ValueError("the range ends before it begins. Put the first day first")
    return days


def _ends(text: str) -> tuple[_Written, _Written]:
    """The first and the last day, which for a single date are the same."""
    if text.count(" - ") > 1:  # A word processor has made dashes of the hyphens within a date.
        text = text.replace(" - ", "-")
    iso = _ISO_RANGE.fullmatch(text)
    ends = list(iso.groups()) if iso else re.split(" - ?|- ", text)
    if len(ends) == 1 and (single := _written(text)):
        return single, single
    if len(ends) == 1:
        ends = text.split("-")
    if len(ends) == 2 and (first := _written(ends[0])) and (last := _written(ends[1])):
        return first, last
    raise ValueError(_HOW)


def _written(text: str) -> _Written | None:
    """None if the text is not one date."""
    numbers = re.findall(r"\d+", text)
    names = [word for word in re.findall(r"[^\W\d]+", text) if word not in _FILLERS]
    years = [int(number) for number in numbers if len(number) == 4]
    rest = [int(number) for number in numbers if len(number) <= 2]
    if len(years) > 1 or len(names) > 1 or len(years) + len(rest) != len(numbers):
        return None
    year = years[0] if years else None
    if names:
        month = _months("en").get(names[0]) or _foreign_month(names[0])
        return _Written(rest[0], month, year) if month and len(rest) == 1 else None
    if len(rest) != 2:
        return _Written(rest[0], None, year) if len(rest) == 1 and len(numbers[0]) < 4 else None
    one, other = rest
    if len(numbers[0]) == 4 or (other > 12 and "." not in text):
        return _Written(other, one, year)
    # Only countries that put the day first write dates with dots.
    if "." in text or one > 12 or one == other:
        return _Written(one, other, year)
    raise ValueError(
        f'in "{text}", either number could be the month. Write its name, as in "2 April", '
        'or put the year first, as in "2027-04-02"'
    )


def _foreign_month(name: str) -> int | None:
    return next(filter(None, (_months(language).get(name) for language in SHIPPED)), None)


@cache
def _months(language: str) -> dict[str, int]:
    from babel import Locale

    months = Locale.parse("en_GB" if language == "en" else language).months
    names = {
        plain(name).rstrip("."): number
        for context in ("format", "stand-alone")
        for width in ("wide", "abbreviated")
        for number, name in months[context][width].items()
    }
    return names | {"sep": 9, "sept": 9}
