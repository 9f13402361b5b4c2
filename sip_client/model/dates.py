"""Dates, in the spellings that servers use."""

import re
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta, timezone, tzinfo
from typing import Literal

DateOrder = Literal["DMY", "MDY", "YMD"]

_MONTHS = (
    *("january", "february", "march", "april", "may", "june", "july"),
    *("august", "september", "october", "november", "december"),
)
# The letters that the specification uses for time zones, by their hours east of UTC.
_ZONE_LETTERS = {
    **dict(zip("ABCDEFGHIKLM", range(1, 13), strict=True)),
    **dict(zip("NOPQRSTUVWXY", range(-1, -13, -1), strict=True)),
    **dict.fromkeys(("Z", "UTC", "GMT"), 0),
}
_DIGITS_ONLY = re.compile(r"(\d{4})(\d\d)(\d\d)(?:(.{4}|\s*|T)(\d\d)(\d\d)(\d\d)(Z?))?", re.ASCII)
_CLOCK = re.compile(
    r"(?:[ ,]+(?:at )?|T)(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d)(?:\.\d+)?)?"
    r" ?(?:(?P<half>[AP])\.?M\.?)? ?(?P<zone>(?:UTC|GMT)?[-+]\d\d(?::?\d\d)?|Z|[A-Z]{3,5})?"
    r"(?P<year> \d{4})?\Z",
    re.ASCII | re.IGNORECASE,
)
_WEEKDAY = re.compile(r"\A(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ")
_NUMERIC_DAY = re.compile(r"(\d{1,4})[-/.] ?(\d\d?)[-/.] ?(\d{1,4})\.?", re.ASCII)
_MONTH, _DAY = r"(?P<month>[a-z]{3,9})\.?", r"(?P<day>\d\d?)(?:st|nd|rd|th|\.)?"
_WORDY_DAYS = (
    re.compile(rf"{_MONTH}[- ]+{_DAY}[-, ]+(?P<year>\d{{4}})", re.ASCII),
    re.compile(rf"{_DAY}[-/ ]?{_MONTH}[-/, ]*(?P<year>\d{{4}}|\d\d)", re.ASCII),
    re.compile(rf"(?P<year>\d{{4}})[-/ ]{_MONTH}[-/ ]{_DAY}", re.ASCII),
)


@dataclass(frozen=True, slots=True)
class LibraryDate:
    """A date in the library's local time. `day` is None if `text` could not be read."""

    text: str
    day: date | None = None
    at: time | None = None

    @classmethod
    def of(cls, moment: datetime) -> "LibraryDate":
        return cls(moment.isoformat(), moment.date(), moment.time())

    @property
    def moment(self) -> datetime | None:
        """A date with no time counts as its last second."""
        if self.day is None:
            return None
        return datetime.combine(self.day, self.at if self.at is not None else time(23, 59, 59))

    def isoformat(self) -> str | None:
        if self.day is None:
            return None
        return (self.day if self.at is None else datetime.combine(self.day, self.at)).isoformat()


def write_timestamp(moment: date, zone: tzinfo | None = None) -> str:
    """A moment with a time zone is moved to `zone`. One without is in the library's time."""
    if isinstance(moment, datetime) and moment.tzinfo is not None:
        moment = moment.astimezone(zone)
    # Blanks mean local time, and FOLIO cannot read anything else in their place.
    return f"{moment.year:04}{moment:%m%d    %H%M%S}"


def read_date(text: str, order: DateOrder | None = None, zone: tzinfo | None = None) -> LibraryDate:
    """Reads a date without guessing: 05/02/2027 needs `order`, and 25/01/2027 does not.

    A time with an offset is moved to `zone`. With no `zone`, an offset is taken
    to be the library's own, and UTC is moved to this machine's time.
    """
    try:
        day, at = _read_digits(text) or _read_written(text, order)
        if at is not None and at.tzinfo is not None:
            moment = datetime.combine(day, at)
            local = moment.astimezone(zone) if zone or not moment.utcoffset() else moment
            day, at = local.date(), local.time()
    except (ValueError, OverflowError):
        return LibraryDate(text)
    return LibraryDate(text, day, at)


def _read_digits(text: str) -> tuple[date, time | None] | None:
    found = _DIGITS_ONLY.fullmatch(text)
    if found is None:
        return None
    year, month, day, zone, hour, minute, second, utc = found.groups()
    if hour is None:
        return date(int(year), int(month), int(day)), None
    marked = _read_zone(zone.strip() if len(zone) == 4 else utc)
    return date(int(year), int(month), int(day)), time(
        int(hour), int(minute), int(second), 0, marked
    )


def _read_written(text: str, order: DateOrder | None) -> tuple[date, time | None]:
    text = " ".join(text.split())
    clock = _CLOCK.search(text)
    if clock is None:
        return _read_day(text, order), None
    hour = int(clock["hour"])
    if clock["half"]:
        hour = hour % 12 + (12 if clock["half"].upper() == "P" else 0)
    at = time(hour, int(clock["minute"]), int(clock["second"] or 0), 0, _read_zone(clock["zone"]))
    return _read_day(text[: clock.start()] + (clock["year"] or ""), order), at


def _read_zone(text: str | None) -> tzinfo | None:
    """None for local time, which is what a name such as CET stands for."""
    if text in _ZONE_LETTERS:
        return timezone(timedelta(hours=_ZONE_LETTERS[text]))
    if found := re.search(r"([-+])(\d\d):?(\d\d)?", text or ""):
        offset = timedelta(hours=int(found[2]), minutes=int(found[3] or 0))
        return timezone(-offset if found[1] == "-" else offset)
    return None


def _read_day(text: str, order: DateOrder | None) -> date:
    text = _WEEKDAY.sub("", text.lower())
    for spelling in _WORDY_DAYS:
        if found := spelling.fullmatch(text):
            (month,) = (n for n, name in enumerate(_MONTHS, 1) if name.startswith(found["month"]))
            return date(_year(found["year"]), month, int(found["day"]))
    found = _NUMERIC_DAY.fullmatch(text)
    if found is None:
        raise ValueError("not a date")
    parts = dict(zip(_order_of(found[1], found[2], found[3], order), found.groups(), strict=True))
    return date(_year(parts["Y"]), int(parts["M"]), int(parts["D"]))


def _year(digits: str) -> int:
    if len(digits) not in (2, 4):
        raise ValueError("not a year")
    return int(digits) + (2000 if len(digits) == 2 else 0)


def _order_of(first: str, second: str, third: str, configured: DateOrder | None) -> DateOrder:
    if len(first) == 4:
        return "YMD"
    if configured is not None and (configured != "YMD" or len(third) != 4):
        return configured
    if len(third) == 4 and (int(first) > 12 or int(first) == int(second)):
        return "DMY"
    if len(third) == 4 and int(second) > 12:
        return "MDY"
    raise ValueError("the order of day and month is not known")
