"""Notices that the patron has gone."""

import math

from kiosk.circulation.ports.clock import Clock

_WARNING_SECONDS = 20


class IdleTimer:
    """Measures the time since the patron last did anything, and counts down the idle warning."""

    def __init__(self, clock: Clock, idle_seconds: float) -> None:
        self._clock = clock
        self._idle_seconds = idle_seconds
        self.restart()

    def restart(self) -> None:
        self._last_sign_of_life = self._clock.monotonic()

    def restart_the_warning(self) -> None:
        self._last_sign_of_life = self._clock.monotonic() - self._idle_seconds

    @property
    def quiet_for(self) -> float:
        return self._clock.monotonic() - self._last_sign_of_life

    @property
    def seconds_left(self) -> int | None:
        """The seconds left of the idle warning, or None before it begins."""
        overdue = self.quiet_for - self._idle_seconds
        return None if overdue < 0 else max(0, math.ceil(_WARNING_SECONDS - overdue))
