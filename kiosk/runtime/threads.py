"""The threads that the dispatcher and the slow devices run on."""

import logging
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import Generic, TypeVar

log = logging.getLogger(__name__)

Owned = TypeVar("Owned")
_PAUSE_AFTER_ERROR = 1.0
STOP_SECONDS = 3.0
# Less than a frame, and long enough to write an entry and send its request.
_HEAD_START_SECONDS = 0.008


class WorkerThread(Generic[Owned]):
    """Owns one object, and runs the jobs that use it one at a time, in order.

    `when_idle` runs whenever no job is waiting. It returns the seconds until it
    wants to run again, or None to wait for the next job. If `gives_way` after a job,
    it runs a moment later, so that the thread which the job woke has Python to itself.
    """

    def __init__(
        self,
        name: str,
        owned: Owned,
        when_idle: Callable[[Owned], float | None] = lambda _owned: None,
        at_exit: Callable[[Owned], None] = lambda _owned: None,
        stop_seconds: float = STOP_SECONDS,
        gives_way: Callable[[Owned], bool] = lambda _owned: False,
    ) -> None:
        self._gives_way = gives_way
        self._giving_way_until: float | None = None
        self._stop_seconds = stop_seconds
        self._owned = owned
        self._when_idle = when_idle
        self._at_exit = at_exit
        self._jobs: SimpleQueue[Callable[[Owned], None] | None] = SimpleQueue()
        self._thread = threading.Thread(target=self._run, name=name, daemon=True)

    def start(self) -> None:
        self._thread.start()

    def submit(self, job: Callable[[Owned], None]) -> None:
        self._jobs.put(job)

    def stop(self) -> None:
        """Lets the waiting jobs run, but gives up on a device that hangs."""
        self._jobs.put(None)
        self._thread.join(self._stop_seconds)

    def _run(self) -> None:
        while True:
            if (job := self._next_job()) is None:
                self._at_exit(self._owned)
                return
            try:
                job(self._owned)
                if self._giving_way_until is None and self._gives_way(self._owned):
                    self._giving_way_until = time.monotonic() + _HEAD_START_SECONDS
            except Exception:
                log.exception("Unexpected error on the %s thread", self._thread.name)

    def _next_job(self) -> Callable[[Owned], None] | None:
        if self._giving_way_until is not None:
            with suppress(Empty):
                return self._jobs.get(timeout=max(0, self._giving_way_until - time.monotonic()))
            self._giving_way_until = None
        while True:
            with suppress(Empty):
                return self._jobs.get(timeout=self._idle() if self._jobs.empty() else None)

    def _idle(self) -> float | None:
        try:
            return self._when_idle(self._owned)
        except Exception:
            log.exception("Unexpected error on the %s thread", self._thread.name)
            return _PAUSE_AFTER_ERROR
