"""Dates, in the spellings that servers use."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo
from typing import Literal
from zoneinfo import ZoneInfo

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
_DIGITS_ONLY = re.compile(
    r"(\d{4})(\d\d)(\d\d)(?:(\s*|T|.{4}(?=\d{6}))(\d\d)(\d\d)(\d\d)?(Z?))?", re.ASCII
)
_CLOCK = re.compile(
    r"(?:[ ,]+(?:(?:at|um|kl\.?|klo|-) )?|T)(?P<hour>\d\d?)"
    r"(?:[:.](?P<minute>\d\d)(?:[:.](?P<second>\d\d)(?:\.\d+)?)?|(?= ?[AP]\.?M))"
    r" ?(?:(?P<half>[AP])\.?M\b\.?)? ?"
    r"(?:(?P<offset>(?:UTC|GMT)?[-+]\d\d?(?::?\d\d)?|Z)(?: ?[\[(]?[A-Z][\w/]+[])]?)?"
    r"|(?P<place>[A-Z]+(?:/[-+\w]+){1,2})|(?P<name>[A-Z]{3,5}))?"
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
        """The date and time together. A date with no time counts as its last second."""
        if self.day is None:
            return None
        return datetime.combine(self.day, self.at if self.at is not None else time(23, 59, 59))

    @property
    def deadline(self) -> time | None:
        """The time, if it matters. Servers write a whole day as 23:59 or as midnight."""
        return self.at if self.at and time.min < self.at < time(23, 59) else None

    def has_passed(self, now: datetime) -> bool:
        return self.day is not None and datetime.combine(self.day, self.deadline or time.max) < now

    def isoformat(self) -> str | None:
        if self.day is None:
            return None
        return (self.day if self.at is None else datetime.combine(self.day, self.at)).isoformat()


def write_timestamp(moment: date, zone: tzinfo | None = None) -> str:
    """Writes SIP's 18-character date and time.

    A moment with a time zone is moved to `zone`. One without is in the library's time.
    """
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
            local = _moved(moment, zone) if zone or at.tzinfo == UTC else moment
            day, at = local.date(), local.time()
    except (ValueError, OverflowError, KeyError, OSError):  # The last two are for unknown zones.
        return LibraryDate(text)
    return LibraryDate(text, day, at)


def _moved(moment: datetime, zone: tzinfo | None) -> datetime:
    try:
        return moment.astimezone(zone)
    except OSError:  # Windows knows its own zone only from 1970 to 3000, and 9999 means "never".
        return moment.astimezone(datetime.now().astimezone().tzinfo)


def _read_digits(text: str) -> tuple[date, time | None] | None:
    found = _DIGITS_ONLY.fullmatch(text)
    if found is None:
        return None
    year, month, day, zone, hour, minute, second, utc = found.groups()
    if hour is None:
        return date(int(year), int(month), int(day)), None
    marked = _read_zone(zone.strip() if len(zone) == 4 else utc)
    at = _time(int(hour), int(minute), int(second or 0), marked)
    return date(int(year), int(month), int(day)), at


def _read_written(text: str, order: DateOrder | None) -> tuple[date, time | None]:
    text = " ".join(text.split())
    with suppress(ValueError):  # First, as the end of "22. 3.27" looks like a time.
        return _read_day(text, order), None
    clock = _CLOCK.search(text)
    if clock is None:
        raise ValueError("not a date")
    hour = _hour(int(clock["hour"]), (clock["half"] or "").upper())
    place = clock["place"]
    zone = ZoneInfo(place) if place else _read_zone(clock["offset"] or clock["name"])
    at = _time(hour, int(clock["minute"] or 0), int(clock["second"] or 0), zone)
    return _read_day(text[: clock.start()] + (clock["year"] or ""), order), at


def _hour(hour: int, half: str) -> int:
    if (half == "A" and hour > 12) or (half == "P" and not 0 < hour < 24):
        raise ValueError("the hour contradicts AM or PM")
    return hour % 12 + (12 if half == "P" else 0) if half else hour


def _time(hour: int, minute: int, second: int, zone: tzinfo | None) -> time:
    if (hour, minute, second) == (24, 0, 0):
        return time(23, 59, 59, 0, zone)  # The next day's 00:00 would show a day too many.
    return time(hour, minute, second, 0, zone)


def _read_zone(text: str | None) -> tzinfo | None:
    """Reads a time zone. None means local time, which is what a name such as CET stands for."""
    if text in _ZONE_LETTERS:
        return timezone(timedelta(hours=_ZONE_LETTERS[text]))
    if found := re.search(r"([-+])(\d\d?):?(\d\d)?(?!\d)", text or ""):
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
