"""Bounds a patron's whole wait, however many requests it takes and whatever is ahead of it."""

import time
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Generic, TypeVar

from kiosk.circulation.ports.worker import Worker
from sip_client.errors import OutOfTime

Owned = TypeVar("Owned")

# Extra time to find out what became of a request that timed out. It leaves half a second for the
# screen.
_SECONDS_PAST_THE_TIMEOUT = 1.5
_LEAST_USEFUL_SECONDS = 0.25
_GIVE_WAY_AFTER_SECONDS = 0.25


class Deadlines:
    """Gives each job that a patron waits for a deadline, and makes background work give way.

    `timed` may be called from any thread, and the rest from the library's.
    """

    def __init__(
        self, timeout: Callable[[], float], monotonic: Callable[[], float] = time.monotonic
    ) -> None:
        self.monotonic = monotonic
        self._timeout = timeout
        self._asked_at: deque[float] = deque()
        self._waiting_since: float | None = None
        self._last_result = float("-inf")
        self._in_background = False
        self.between_steps = False
        """Set, from any thread, while a patron waits for something that takes several jobs."""

    @property
    def seconds_left(self) -> float:
        if self._waiting_since is None:
            return float("inf")
        end = self._waiting_since + self._timeout() + _SECONDS_PAST_THE_TIMEOUT
        return end - self.monotonic()

    def timed(self, job: Callable[[Owned], None]) -> Callable[[Owned], None]:
        """Wraps a job so that it has a deadline, which counts from now."""
        asked_at = self.monotonic()
        self._asked_at.append(asked_at)

        def run(owned: Owned) -> None:
            self._asked_at.remove(asked_at)
            self._waiting_since = max(asked_at, self._last_result)
            try:
                job(owned)
            finally:
                self._waiting_since = None

        return run

    def count_from(self, moment: float) -> None:
        """Counts the running job's deadline from the start of a longer wait that it is part of."""
        if self._waiting_since is not None:
            self._waiting_since = min(self._waiting_since, moment)

    def note_result(self) -> None:
        """Notes a result. In a stack of items, the wait for each begins with the one before it."""
        self._last_result = self.monotonic()

    @contextmanager
    def giving_way(self) -> Iterator[None]:
        """Marks background work, which begins no further request once a patron is kept waiting."""
        self._in_background = True
        try:
            yield
        finally:
            self._in_background = False

    def limit(self, seconds: float) -> float:
        """Cuts a timeout to the time left, or raises `OutOfTime`. The client's `TimeLimit`."""
        if self._in_background and (self.between_steps or self._keeps_someone_waiting()):
            raise OutOfTime("a patron is waiting")
        if self.seconds_left < _LEAST_USEFUL_SECONDS:
            raise OutOfTime("the patron has waited long enough")
        return min(seconds, max(self.seconds_left, _LEAST_USEFUL_SECONDS))

    def _keeps_someone_waiting(self) -> bool:
        return (
            bool(self._asked_at) and self.monotonic() - self._asked_at[0] > _GIVE_WAY_AFTER_SECONDS
        )


class TimedWorker(Generic[Owned]):
    """A `Worker` for the jobs that a patron waits for."""

    def __init__(self, worker: Worker[Owned], deadlines: Deadlines) -> None:
        self._worker = worker
        self._deadlines = deadlines

    def submit(self, job: Callable[[Owned], None]) -> None:
        self._worker.submit(self._deadlines.timed(job))
