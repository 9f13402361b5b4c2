"""Notices that the patron has gone."""

import math

from kiosk.circulation.clock import Clock

_WARNING_SECONDS = 20


class IdleTimer:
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
        """Counts down during the warning, and is None before it."""
        overdue = self.quiet_for - self._idle_seconds
        return None if overdue < 0 else max(0, math.ceil(_WARNING_SECONDS - overdue))
