"""Runs the card terminal's End-of-Day, and its diagnosis, between payments.

End-of-Day sends the day's charges for clearing. After it none of them can be reversed, their
numbers may be used again, and the terminal's last result is another. So it waits until no payment
depends on any of those.
"""

import logging
import math
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime, time, timedelta

from drivers import DeviceError
from drivers.payment import MaintainedTerminal, Need
from kiosk.circulation.model.payment import Means
from kiosk.circulation.ports.clock import Clock
from kiosk.journal import JournalError, Store
from kiosk.journal.payment import PaymentProblem

log = logging.getLogger(__name__)

_DAY = timedelta(days=1)
_RETRY_SECONDS = 900.0
# Someone whose card has just been declined is probably looking for another.
_QUIET_SECONDS = 60.0
_PATRON_WAITS_SECONDS = 15.0
_FAILURES_TO_TELL_OF = 2


class TerminalMaintenance:
    """Schedules the terminal's own jobs. It never holds the payment thread for long."""

    def __init__(
        self, terminal: MaintainedTerminal, store: Store, clock: Clock, daily_at: time | None
    ) -> None:
        self._terminal = terminal
        self._store = store
        self._clock = clock
        self._daily_at = daily_at
        self._running: Need | None = None
        self._ended_at: datetime | None = None
        self._tried_at: dict[Need, float] = {}
        self._used_at = -math.inf
        self._failures = 0

    @property
    def is_running(self) -> bool:
        return self._running is not None

    @property
    def is_demanded(self) -> bool:
        """Whether the terminal refuses charges until it has had an End-of-Day."""
        return Need.END_OF_DAY in self._terminal.needs

    @property
    def needs(self) -> frozenset[Need]:
        """What staff should be told: what the terminal asks for, and an End-of-Day that is late."""
        is_held_up = not self.is_running and self._is_due(self._clock.now() - _DAY)
        is_late = is_held_up or self._failures >= _FAILURES_TO_TELL_OF
        return self._terminal.needs | ({Need.END_OF_DAY} if is_late else set())

    def work(self) -> None:
        """Begins what is due, or follows what is running. It returns within a moment."""
        if self._running is None:
            with suppress(JournalError):  # With no journal, no payment is known to be settled.
                self._begin(self._next_job())
        self._follow()

    def make_way(self, cancelled: Callable[[], bool]) -> bool:
        """Lets what is running end, for a patron who wants to pay. False if it is still running."""
        self._used_at = self._clock.monotonic()
        deadline = self._used_at + _PATRON_WAITS_SECONDS
        while self.is_running and self._clock.monotonic() < deadline and not cancelled():
            self._follow()
        return not self.is_running

    def put_right(self, cancelled: Callable[[], bool]) -> bool:
        """Runs the End-of-Day that a charge was refused for. True if it ended well, and in time."""
        with suppress(JournalError):
            self._begin(Need.END_OF_DAY)
        return self.make_way(cancelled) and not self.is_demanded

    def _next_job(self) -> Need | None:
        now, wanted = self._clock.monotonic(), set(self._terminal.needs)
        self._recall_last_end()
        if self._is_due(self._clock.now()) and now - self._used_at >= _QUIET_SECONDS:
            wanted.add(Need.END_OF_DAY)
        for job in (Need.DIAGNOSIS, Need.END_OF_DAY):
            if job in wanted and now - self._tried_at.get(job, -math.inf) >= _RETRY_SECONDS:
                return job
        return None

    def _recall_last_end(self) -> None:
        """Loads the time of the last End-of-Day, or else of the first card payment, or now."""
        if self._ended_at is not None:
            return
        if (stored := self._store.fact("end_of_day_at")) is None:
            stored = (self._store.payments.first_by_card_at() or self._clock.now()).isoformat()
            self._store.set_fact("end_of_day_at", stored)
        self._ended_at = datetime.fromisoformat(stored)

    def _is_due(self, moment: datetime) -> bool:
        if self._daily_at is None or self._ended_at is None:
            return False
        planned = datetime.combine(moment, self._daily_at)
        latest = planned if planned <= moment else planned - _DAY
        clock_was_ahead = self._ended_at > self._clock.now() + _DAY
        return self._ended_at < latest or clock_was_ahead

    def _is_held_up_by_a_payment(self, job: Need) -> bool:
        payments = self._store.payments
        if payments.waiting():
            return True
        return job is Need.END_OF_DAY and any(
            payment.means == Means.CARD and payment.problem is not PaymentProblem.NOT_CREDITED
            for payment in (*payments.to_recheck(), *payments.needing_attention())
        )

    def _begin(self, job: Need | None) -> None:
        if job is None or self._is_held_up_by_a_payment(job):
            return
        self._tried_at[job] = self._clock.monotonic()
        try:
            self._terminal.begin_upkeep(job)
            self._running = job
        except DeviceError as error:
            self._note_failure(job, error)

    def _follow(self) -> None:
        if (job := self._running) is None:
            return
        try:
            if not self._terminal.follow_upkeep():
                return
        except DeviceError as error:
            self._note_failure(job, error)
        else:
            self._note_success(job)
        self._running = None

    def _note_failure(self, job: Need, error: DeviceError) -> None:
        self._failures += job is Need.END_OF_DAY
        log.warning("The card terminal's %s failed: %s", job, error)

    def _note_success(self, job: Need) -> None:
        log.info("The card terminal's %s is done", job)
        if job is Need.END_OF_DAY:
            self._failures, self._ended_at = 0, self._clock.now()
            with suppress(JournalError):  # At worst it runs once more after a restart.
                self._store.set_fact("end_of_day_at", self._ended_at.isoformat())
