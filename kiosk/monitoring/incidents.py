"""Turns alert causes, which come and go, into incidents, which begin once and end once."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from kiosk.monitoring.alert_causes import AlertCause

_CALM_SECONDS = 120.0
_LONGEST_CALM_SECONDS = 3600.0
# An incident that returns within this time must stay away for longer before it has cleared.
_RELAPSE_SECONDS = 3600.0
_RELAPSE_FACTOR = 4


class News(NamedTuple):
    """The beginning or the end of an incident, which becomes an alert."""

    name: str
    text: str
    cleared: bool = False


@dataclass
class _History:
    was_present: bool | None = None
    present_for: float = 0
    """Seconds in all since the cause was last calm, so that one which flickers is reported too."""
    absent_for: float = 0
    calm_needed: float = _CALM_SECONDS
    cleared_at: float | None = None


class Incidents:
    """Follows each cause over time, and holds the names of the incidents that are open."""

    def __init__(self, still_open: Iterable[str] = ()) -> None:
        self.open = set(still_open)
        self._histories: dict[str, _History] = {}
        self._last_look: float | None = None

    def look(self, troubles: Iterable[AlertCause], now: float) -> list[News]:
        """Takes the causes as they are now, and returns the incidents that began or ended."""
        passed, self._last_look = 0 if self._last_look is None else now - self._last_look, now
        by_name = {cause.name: cause for cause in troubles}
        self.open &= by_name.keys()  # A device may have been taken out of the settings.
        news = [one for cause in by_name.values() for one in self._follow(cause, now, passed)]
        # A new roll ends both kinds of trouble with paper, in the same words.
        return list({one.text: one for one in news}.values())

    def _follow(self, cause: AlertCause, now: float, passed: float) -> Iterator[News]:
        history = self._histories.setdefault(cause.name, _History())
        passed = passed if cause.present == history.was_present else 0
        history.was_present = cause.present
        if cause.present:
            history.present_for = max(history.present_for + passed, cause.lasted)
            history.absent_for = 0
            if history.present_for >= cause.patience and cause.name not in self.open:
                self._begin(cause.name, history, now)
                yield News(cause.name, cause.text)
        elif cause.present is not None:
            history.absent_for += passed
            if history.absent_for >= _CALM_SECONDS:
                history.present_for = 0
            if history.absent_for >= history.calm_needed and cause.name in self.open:
                self.open.remove(cause.name)
                history.cleared_at = now
                yield News(cause.name, cause.cleared, cleared=True)

    def _begin(self, name: str, history: _History, now: float) -> None:
        self.open.add(name)
        relapsed = history.cleared_at is not None and now - history.cleared_at < _RELAPSE_SECONDS
        longer = min(_RELAPSE_FACTOR * history.calm_needed, _LONGEST_CALM_SECONDS)
        history.calm_needed = longer if relapsed else _CALM_SECONDS
