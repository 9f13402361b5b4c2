"""Tells whether a thread is still running its jobs."""

from collections.abc import Callable
from typing import Any

from kiosk.circulation.ports.worker import Worker


class Heartbeat:
    """Keeps one job at most in a thread's queue, and knows how long that has waited."""

    def __init__(
        self,
        thread: Worker[Any],
        patience: float,
        monotonic: Callable[[], float],
        job: Callable[[Any], None] = lambda _owned: None,
    ) -> None:
        self._thread = thread
        self._patience = patience
        self._monotonic = monotonic
        self._job = job
        self._asked_at: float | None = None

    @property
    def responding(self) -> bool:
        asked_at = self._asked_at
        return asked_at is None or self._monotonic() - asked_at < self._patience

    def ask(self) -> None:
        if self._asked_at is None:
            self._asked_at = self._monotonic()
            self._thread.submit(self._answer)

    def _answer(self, owned: object) -> None:
        try:
            self._job(owned)
        finally:
            self._asked_at = None
