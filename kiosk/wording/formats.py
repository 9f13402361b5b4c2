"""Dates, amounts and places, as the library writes them."""

import re
from collections.abc import Callable, Mapping
from datetime import date, datetime, time
from typing import Self

from babel import Locale, dates, numbers

from kiosk.circulation.model.languages import FROM_RECORD
from kiosk.config import Settings
from kiosk.wording.phrasebook import SPOKEN, Phrasebooks, own_name, translate
from sip_client import LibraryDate, Money

_LEFT_TO_RIGHT, _RIGHT_TO_LEFT = "\N{LEFT-TO-RIGHT MARK}", "\N{RIGHT-TO-LEFT MARK}"


class Formats:
    """Writes dates, amounts and branches by the library's settings, in the current language."""

    def __init__(
        self,
        now: Callable[[], datetime],
        locale: str = "en_GB",
        currency: str | None = None,
        branches: Mapping[str, str] | None = None,
        phrasebooks: Phrasebooks | None = None,
        *,
        server_messages: bool = True,
    ) -> None:
        self.now = now
        self.server_messages = server_messages
        """Whether patrons see the library system's own words. Staff always do."""
        self.phrasebooks = phrasebooks or Phrasebooks(locale)
        self._currency = currency
        self._branches = {code.casefold(): name for code, name in (branches or {}).items()}

    @classmethod
    def of(cls, settings: Settings, now: Callable[[], datetime]) -> Self:
        library = settings.library
        books = Phrasebooks(
            library.locale, settings.languages, settings.screen.translations, settings.wording
        )
        shown = settings.screen.server_messages
        return cls(
            now, library.locale, settings.currency, library.branches, books, server_messages=shown
        )

    def clock(self) -> str:
        now = self.now()
        return f"{self._weekday(now)} · {self._time(now.time())}"

    def timestamp(self, moment: datetime | None = None) -> str:
        now = moment or self.now()
        return f"{self._dated(now)}, {self._time(now.time())}"

    def due_on_screen(self, due: LibraryDate) -> str:
        if due.day is None:
            return due.text
        return self._with_time(self._day_on_screen(due.day, self.now().date()), due)

    def moment_on_screen(self, moment: datetime, today: date) -> str:
        return self._at(self._day_on_screen(moment.date(), today), moment.time())

    def due_on_paper(self, due: LibraryDate) -> str:
        """A due date with its year, and never "today", since paper is read later."""
        return due.text if due.day is None else self._with_time(self._dated(due.day), due)

    def is_overdue(self, due: LibraryDate) -> bool:
        return due.has_passed(self.now())

    def money(self, money: Money) -> str:
        if currency := money.currency or self._currency:
            text = numbers.format_currency(money.amount, currency, locale=self._locale)
            # Or "UK£" would be shown as "£UK", and Latin words after it would come between.
            is_latin_in_arabic = text.startswith(_RIGHT_TO_LEFT) and re.search("[A-Z]", text)
            return text + _LEFT_TO_RIGHT + _RIGHT_TO_LEFT if is_latin_in_arabic else text
        return numbers.format_decimal(money.amount, "#,##0.00#", locale=self._locale)

    def language(self, on_record: str) -> str:
        """The language on a patron's record, by its own name for itself."""
        return own_name(FROM_RECORD[on_record]) if on_record in FROM_RECORD else on_record

    def branch(self, code: str) -> str:
        return self._branches.get(code.casefold(), code)

    @property
    def _locale(self) -> str:
        return (SPOKEN.get() or self.phrasebooks.of(None)).locale

    def _day_on_screen(self, day: date, today: date) -> str:
        if day == today:
            return translate("Dates", "today")
        if (day - today).days == 1:
            return translate("Dates", "tomorrow")
        return self._weekday(day) if abs((day - today).days) < 180 else self._dated(day)

    def _with_time(self, day: str, due: LibraryDate) -> str:
        return day if due.deadline is None else self._at(day, due.deadline)

    def _at(self, day: str, at: time) -> str:
        return translate("Dates", "{day} at {time}").format(day=day, time=self._time(at))

    def _weekday(self, day: date) -> str:
        # Few locales spell out a pattern with the names in full, so widen the short one.
        short = Locale.parse(self._locale).datetime_skeletons["MMMEd"].pattern
        pattern = re.sub(
            r"(?<![A-Za-z'])[Ec]+(?![A-Za-z'])", "EEEE", re.sub("M{3,}", "MMMM", short)
        )
        return dates.format_date(day, pattern, locale=self._locale)

    def _dated(self, day: date) -> str:
        return dates.format_date(day, "medium", locale=self._locale)

    def _time(self, at: time) -> str:
        return dates.format_time(at, "short", locale=self._locale)
