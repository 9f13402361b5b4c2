"""A clock that keeps the library's time even when this machine's does not.

A library system believes the date on a return, and fines by it.
"""

import logging
import threading
from datetime import datetime, timedelta

from kiosk.circulation.ports.clock import Clock
from kiosk.journal import Store
from sip_client import ServerStatus

log = logging.getLogger(__name__)

_FAR = timedelta(minutes=5)
_JUMP = timedelta(minutes=1)
_SUMMER_TIME = timedelta(hours=1)


class LibraryClock:
    """The machine's clock, less any jump that the library system has not confirmed."""

    def __init__(self, machine: Clock) -> None:
        self._machine = machine
        self._lock = threading.Lock()
        self._last = machine.now(), machine.monotonic()
        self.correction = timedelta()

    def monotonic(self) -> float:
        return self._machine.monotonic()

    def sleep(self, seconds: float) -> None:
        self._machine.sleep(seconds)

    def now(self) -> datetime:
        with self._lock:
            (then, ticks), self._last = self._last, (self._machine.now(), self.monotonic())
            jump = self._last[0] - then - timedelta(seconds=self._last[1] - ticks)
            if abs(jump) > _JUMP and abs(abs(jump) - _SUMMER_TIME) > _JUMP:
                log.warning("This machine's clock has jumped by %+.0f s", jump.total_seconds())
                self.correction -= jump
            return self._last[0] + self.correction

    def set_to(self, true_time: datetime) -> timedelta:
        """Corrects the clock if it is far out, and returns by how much its time has changed."""
        error = true_time - self.now()
        with self._lock:
            needed = self.correction + error
            needed = needed if abs(needed) > _FAR else timedelta()
            if needed and abs(error) <= _JUMP:
                return timedelta()
            change, self.correction = needed - self.correction, needed
        if change and needed:
            log.warning("This machine's clock is wrong by %+.0f s", -needed.total_seconds())
        return change


class Timekeeper:
    """Sets the clock by the library system, and mends the dates of what was taken before that."""

    def __init__(self, clock: LibraryClock, store: Store) -> None:
        self._clock = clock
        self._store = store
        self._heard: ServerStatus | None = None
        self._started = False
        self._noted_at: datetime | None = None

    @property
    def error_seconds(self) -> int:
        self._clock.now()  # Reading the clock is what notices a jump.
        return -round(self._clock.correction.total_seconds())

    def look(self, status: ServerStatus | None) -> None:
        if not self._started:
            self._start()
        if status is None or status is self._heard:
            return
        self._heard = status
        if status.clock is None or status.clock.at is None or status.clock.moment is None:
            return
        change = self._clock.set_to(status.clock.moment)
        if (doubtful_after := self._store.fact("undated_after")) is not None:
            if change:
                self._store.entries.redate_waiting(int(doubtful_after), change)
            self._store.set_fact("undated_after", None)
        self._note(self._clock.now())

    def _start(self) -> None:
        """Starts from the last true time if the clock is behind it, as after a flat battery."""
        known = self._store.fact("last_true_time")
        went_back = False
        if known and self._clock.now() < datetime.fromisoformat(known) - _SUMMER_TIME:
            went_back = bool(self._clock.set_to(datetime.fromisoformat(known)))
        # Unless the clock has gone back, it is out by as much as in an earlier run that never heard
        # the true time, so that run's entries need the same correction.
        if went_back or self._store.fact("undated_after") is None:
            self._store.set_fact("undated_after", str(self._store.entries.last_number()))
        self._started = True

    def _note(self, now: datetime) -> None:
        if self._noted_at is None or abs(now - self._noted_at) > _SUMMER_TIME:
            self._store.set_fact("last_true_time", now.isoformat(timespec="seconds"))
            self._noted_at = now
