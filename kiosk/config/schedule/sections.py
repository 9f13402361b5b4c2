"""`[hours]`, `[notice]` and `[station]`: when the kiosk is open, what it says and what it does."""

import unicodedata
from collections.abc import Callable
from datetime import date, datetime
from typing import Annotated, Any, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from kiosk.circulation.model.schedule import ALL_DAY, Announcement, OpeningHours
from kiosk.config.fields import Section
from kiosk.config.problems import Conflict
from kiosk.config.schedule.days import read_closed_days, read_date
from kiosk.config.schedule.times import read_periods

LONGEST_NOTICE = 200
_WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")


def _readable_by(read: Callable[[str], object]) -> AfterValidator:
    """Checks the text, and keeps it as it was written, for the form that shows it again."""

    def check(text: str) -> str:
        read(text)
        return text.strip()

    return AfterValidator(check)


def _times_as_text(written: object) -> object:
    if isinstance(written, list) and all(isinstance(part, str) for part in written):
        return ", ".join(written) or "closed"
    return None if isinstance(written, str) and not written.strip() else written


def _days_as_texts(written: object) -> object:
    """TOML has dates of its own, which need no quotes."""
    days = written if isinstance(written, list | tuple) else [written]
    texts = (f"{day:%Y-%m-%d}" if isinstance(day, date) else day for day in days)
    return [text for text in texts if not isinstance(text, str) or text.strip()]


def _as_date(written: object) -> date | None:
    if isinstance(written, date):
        return written.date() if isinstance(written, datetime) else written
    return None if written is None or not str(written).strip() else read_date(str(written))


def _one_paragraph(text: str) -> str:
    text = unicodedata.normalize("NFC", " ".join(text.split()))
    if any(unicodedata.category(sign) in ("Cc", "Cs") for sign in text):
        raise ValueError("it has a control character in it. Type it again as plain text")
    if len(text) > LONGEST_NOTICE:
        raise ValueError(
            f"it has {len(text)} characters, and the screen has room for {LONGEST_NOTICE}. "
            "Shorten it"
        )
    return text


_Times = Annotated[
    Annotated[str, _readable_by(read_periods)] | None, BeforeValidator(_times_as_text)
]
_Days = Annotated[
    tuple[Annotated[str, _readable_by(read_closed_days)], ...], BeforeValidator(_days_as_texts)
]
_Day = Annotated[date | None, BeforeValidator(_as_date)]


def _times_on(day: str) -> Any:
    return Field(default=None, description=f"When the kiosk is open on {day}s")


class Hours(Section):
    monday: _Times = Field(
        default=None,
        description="When the kiosk is open on Mondays, such as `9:00-12:30, 14:00-18:00`, "
        "`9am-5pm`, `all day` or `closed`. Once any day has times, a day that is left empty is "
        "closed. With every day empty, the kiosk is always open",
    )
    tuesday: _Times = _times_on("Tuesday")
    wednesday: _Times = _times_on("Wednesday")
    thursday: _Times = _times_on("Thursday")
    friday: _Times = _times_on("Friday")
    saturday: _Times = _times_on("Saturday")
    sunday: _Times = _times_on("Sunday")
    closed_days: _Days = Field(
        default=(),
        description="Days on which the kiosk stays closed. Each is a date such as `2027-04-02`, a "
        "range such as `2027-08-02 to 2027-08-13`, or a date for every year such as `25 December`",
    )
    returns_when_closed: bool = Field(
        default=False, description="Still take returns while the kiosk is closed by these hours"
    )

    def opening_hours(self) -> OpeningHours:
        texts = (getattr(self, day) for day in _WEEKDAYS)
        week = [None if text is None else read_periods(text) for text in texts]
        # So that `sunday = "closed"` alone does not close the whole week.
        left_out = () if any(week) else ALL_DAY
        return OpeningHours(
            week=tuple(left_out if periods is None else periods for periods in week),
            closed_days=tuple(days for text in self.closed_days for days in read_closed_days(text)),
        )


class StartNotice(Section):
    text: Annotated[str, AfterValidator(_one_paragraph)] = Field(
        default="",
        description=f"A notice for the start screen, of up to {LONGEST_NOTICE} characters. It is "
        "shown as you write it, in every language",
    )
    first_day: _Day = Field(
        default=None,
        description="The first day to show it, such as `2027-04-02`. By default, at once",
    )
    last_day: _Day = Field(
        default=None, description="The last day to show it. By default, until you remove it"
    )

    @model_validator(mode="after")
    def _check_order(self) -> Self:
        if self.first_day and self.last_day and self.last_day < self.first_day:
            raise Conflict("last_day", "it is before first_day. Correct one of them")
        return self

    def announcement(self) -> Announcement:
        return Announcement(self.text, self.first_day, self.last_day)


class Station(Section):
    returns_only: bool = Field(
        default=False,
        description="Only take returns at this kiosk. Nobody can borrow or see an account here",
    )
