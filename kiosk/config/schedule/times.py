"""Reads one day's opening times, such as "9:00-12:30, 14-18"."""

import re
from dataclasses import dataclass
from datetime import timedelta

from kiosk.circulation.model.schedule import ALL_DAY, DAY, Period
from kiosk.config.schedule.spelling import plain

_CLOSED = {"closed", "close", "closed all day", "shut", "off", "no", "none", "false", "-"}
_CLOSED |= {"geschlossen", "fermé", "cerrado", "fechado", "zamknięte"}
_ALL_DAY = {"open", "all day", "open all day", "always", "24h", "24 h", "24 hours", "open 24 hours"}
_NAMED = {"noon": "12pm", "midday": "12pm", "midnight": "12am"}
_BETWEEN_PERIODS = re.compile(r"[,;&+/]|\band\b|\bund\b")
_TIME = r"(\d{1,2})(?:[:.h]?(\d\d)(?::00)?)? ?(?:([ap])\.? ?(?:m\b\.?)?|h\b|uhr\b)?"
_PERIOD = re.compile(rf" ?{_TIME} ?- ?{_TIME}(?: |$)")
_NOON = timedelta(hours=12)
# No library opens before this, so a bare "2" is likelier to mean the afternoon.
_DAWN = timedelta(hours=6)
_HOW = 'write times such as "9:00-12:30, 14:00-18:00" or "9am-5pm", or "closed", or "all day"'


@dataclass(frozen=True)
class _Time:
    after_midnight: timedelta
    half: str | None
    """The "a" of am or the "p" of pm, if either was written."""
    is_certain: bool
    """Whether it can only mean one half of the day."""


def read_periods(text: str) -> tuple[Period, ...]:
    """The periods in order. Raises `ValueError`, which says how to put the text right."""
    words = plain(text.replace("\n", ",")).rstrip(".")
    if words in _CLOSED:
        return ()
    if words in _ALL_DAY:
        return ALL_DAY
    words = re.sub(f"(?:12 ?)?({'|'.join(_NAMED)})", lambda name: _NAMED[name[1]], words)
    periods: list[Period] = []
    for part in _BETWEEN_PERIODS.split(words):
        if _PERIOD.sub("", part).strip():
            raise ValueError(_HOW)
        periods += map(_period, _PERIOD.finditer(part))
    if not periods:
        raise ValueError(_HOW)
    return tuple(sorted(periods))


def _period(written: re.Match[str]) -> Period:
    opening, closing = _time(*written.group(1, 2, 3)), _time(*written.group(4, 5, 6))
    start, end = opening.after_midnight % DAY, closing.after_midnight
    if opening.is_certain or start >= _NOON:
        unclear = False
    elif closing.half == "p" and start + _NOON < end:
        unclear = start >= _DAWN  # "2-5pm" is in the afternoon, but "8-9pm" may be all day.
        start += _NOON
    else:
        unclear = start < _DAWN and closing.half != "a"
    if end <= start:
        # "9-5" is usually until the afternoon, but a university's "8-2" is until the night.
        unclear |= not closing.is_certain and start < end + _NOON
        if end == start and start:
            raise ValueError(
                'it opens and closes at the same time. Correct one, or write "all day"'
            )
        end += DAY
    if unclear:
        raise ValueError(
            f'"{written[0].strip()}" could mean morning or afternoon. Add am and pm, as in '
            '"9am-5pm", or use the 24-hour clock, as in "09:00-17:00" or "08:00-02:00"'
        )
    return Period(start, end)


def _time(hours: str, minutes: str | None, half: str | None) -> _Time:
    hour, minute = int(hours), int(minutes or 0)
    if minute > 59 or (hour, minute) > (24, 0) or (half == "a" and hour > 12):
        raise ValueError(f"there is no such time as {hour}:{minute:02}{f'{half}m' if half else ''}")
    if half:
        hour = hour % 12 + (12 if half == "p" else 0)
    is_certain = bool(half) or hour > 12 or hours.startswith("0")
    return _Time(timedelta(hours=hour, minutes=minute), half, is_certain)
