"""Dates and amounts, in the spellings that servers use."""

import re
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo
from decimal import Decimal
from typing import Literal

DateOrder = Literal["DMY", "MDY", "YMD"]

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_SIP_DATE = re.compile(r"(\d{4})(\d\d)(\d\d)(?:(.{4})(\d\d)(\d\d)(\d\d))?", re.ASCII)
_CLOCK = re.compile(
    r"(?:[ ,]+(?:at )?|T)(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d)(?:\.\d+)?)?"
    r" ?(?P<half>[AP]M)? ?(?P<zone>Z|[-+]\d\d:?\d\d|[A-Z]{3,5})?\Z",
    re.ASCII | re.IGNORECASE,
)
_NUMERIC_DAY = re.compile(r"(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})", re.ASCII)
_WORDY_DAYS = (
    re.compile(r"(?P<month>[a-z]{3,9})\.? (?P<day>\d\d?),? (?P<year>\d{4})", re.ASCII),
    re.compile(r"(?P<day>\d\d?)[- ](?P<month>[a-z]{3,9})[- ](?P<year>\d{4})", re.ASCII),
)
_AMOUNT = re.compile(
    r"(?P<before>\D{0,6}?)(?P<number>[.,]?\d(?:[\d.,' ]{0,20}\d)?)\D{0,6}", re.ASCII
)


@dataclass(frozen=True, slots=True)
class Money:
    amount: Decimal
    currency: str | None = None


@dataclass(frozen=True, slots=True)
class DueDate:
    """A due date in the library's local time. `day` is None if `text` could not be read."""

    text: str
    day: date | None = None
    at: time | None = None

    def isoformat(self) -> str | None:
        if self.day is None:
            return None
        return (self.day if self.at is None else datetime.combine(self.day, self.at)).isoformat()


def write_timestamp(moment: datetime) -> str:
    # Blanks mean local time, and FOLIO cannot read anything else in their place.
    return moment.strftime("%Y%m%d    %H%M%S")


def read_due_date(text: str, order: DateOrder | None = None, zone: tzinfo | None = None) -> DueDate:
    """Reads a date without guessing: 05/02/2027 needs `order`, and 25/01/2027 does not.

    A time that is marked as UTC or has an offset is moved to `zone`, by default this machine's.
    """
    try:
        day, at = _read_sip_date(text) or _read_written_date(text, order)
        if at is not None and at.tzinfo is not None:
            local = datetime.combine(day, at).astimezone(zone)
            day, at = local.date(), local.time()
    except (ValueError, OverflowError):
        return DueDate(text)
    return DueDate(text, day, at)


def read_amount(text: str) -> Decimal | None:
    """Reads `7.5`, `7,50`, `$1,250.00` or `1.250,00 €` exactly."""
    found = _AMOUNT.fullmatch(text.strip())
    if found is None:
        return None
    number = re.sub("[' ]", "", found["number"])
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?", number):
        number = number.replace(",", "")
    elif re.fullmatch(r"[1-9]\d{0,2}((\.\d{3})+,\d+|(\.\d{3}){2,})", number):
        number = number.replace(".", "")
    number = number.replace(",", ".")
    if number.count(".") > 1:
        return None
    negative = "-" in found["before"] or "(" in found["before"]
    return -Decimal(number) if negative else Decimal(number)


def _read_sip_date(text: str) -> tuple[date, time | None] | None:
    found = _SIP_DATE.fullmatch(text)
    if found is None:
        return None
    year, month, day, zone, hour, minute, second = found.groups()
    at = time(int(hour), int(minute), int(second), 0, _read_zone(zone.strip())) if zone else None
    return date(int(year), int(month), int(day)), at


def _read_written_date(text: str, order: DateOrder | None) -> tuple[date, time | None]:
    clock = _CLOCK.search(text)
    if clock is None:
        return _read_day(text, order), None
    hour = int(clock["hour"])
    if clock["half"]:
        hour = hour % 12 + (12 if clock["half"].upper() == "PM" else 0)
    at = time(hour, int(clock["minute"]), int(clock["second"] or 0), 0, _read_zone(clock["zone"]))
    return _read_day(text[: clock.start()], order), at


def _read_zone(text: str | None) -> tzinfo | None:
    """None for local time, which is what a name such as CET stands for."""
    if text in ("Z", "UTC"):
        return UTC
    if text and re.fullmatch(r"[-+]\d\d:?\d\d", text):
        offset = timedelta(hours=int(text[1:3]), minutes=int(text[-2:]))
        return timezone(-offset if text[0] == "-" else offset)
    return None


def _read_day(text: str, order: DateOrder | None) -> date:
    for spelling in _WORDY_DAYS:
        if found := spelling.fullmatch(text.lower()):
            month = _MONTHS.index(found["month"][:3]) + 1
            return date(int(found["year"]), month, int(found["day"]))
    found = _NUMERIC_DAY.fullmatch(text)
    if found is None:
        raise ValueError("not a date")
    parts = dict(zip(_order_of(found[1], found[2], found[3], order), found.groups(), strict=True))
    if len(parts["Y"]) not in (2, 4):
        raise ValueError("not a year")
    century = 2000 if len(parts["Y"]) == 2 else 0
    return date(century + int(parts["Y"]), int(parts["M"]), int(parts["D"]))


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
