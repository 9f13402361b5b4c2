"""Decides which e-mail to try, when to try again, and when to give up."""

import logging
import math
import time
from dataclasses import dataclass
from datetime import timedelta

from drivers import DeviceError
from kiosk.circulation.ports.clock import Clock
from kiosk.journal import JournalError
from kiosk.mail.errors import Deferred, Refused, SenderRefused, SendersFault, Unavailable
from kiosk.mail.server import MailServer
from kiosk.mail.spool import Spool

log = logging.getLogger(__name__)

_FIRST_PAUSE = 15.0
_LONGEST_PAUSE = 600.0
_MOST_COPIES = 2
_LONGEST_KEPT = timedelta(days=30)  # An e-mail holds an address and titles.


@dataclass(frozen=True)
class _Pause:
    seconds: float = 0
    until: float = -math.inf

    def doubled(self, now: float) -> "_Pause":
        seconds = min(max(2 * self.seconds, _FIRST_PAUSE), _LONGEST_PAUSE)
        return _Pause(seconds, now + seconds)


class MailDelivery:
    """Sends the spool's e-mails, with growing pauses after a failure.

    A failing server pauses every e-mail, and a failing e-mail only itself.
    """

    def __init__(self, spool: Spool, server: MailServer, clock: Clock, patience: timedelta) -> None:
        self._spool = spool
        self._server = server
        self._clock = clock
        self._patience = patience
        self._pause = _Pause()
        self._pauses: dict[int, _Pause] = {}
        self.problem: str | None = None

    def work(self) -> float | None:
        """Tries one e-mail at most. Returns the seconds until there may be more to do."""
        try:
            return self._work()
        except JournalError as error:
            self._report(str(error))
            return _FIRST_PAUSE

    def _work(self) -> float | None:
        self._pauses = {number: self._pauses.get(number, _Pause()) for number in self._unexpired()}
        if not self._pauses:
            self._spool.forget_erased()  # A crash may have come between erasing and this.
            return None
        number = min(self._pauses, key=lambda number: self._pauses[number].until)
        wait = max(self._pause.until, self._pauses[number].until) - self._clock.monotonic()
        if wait > 0:
            return wait
        try:
            self._send(number)
        except Unavailable as error:
            self._pause = self._pause.doubled(self._clock.monotonic())
            self._report(str(error))
            return 0
        except SenderRefused as error:
            # The e-mail also goes to the back, in case the fault is its own after all.
            self._pause = self._pause.doubled(self._clock.monotonic())
            self._put_off(number, str(error))
            return 0
        except Refused as error:
            self._drop(number, str(error))
        except DeviceError as error:
            self._put_off(number, str(error))
        except JournalError:
            raise
        except Exception:
            log.exception("Unexpected error in sending an e-mail")
            self._put_off(number, "a message met an unexpected error. See the log")
        self._pause = _Pause()
        return 0

    def _unexpired(self) -> list[int]:
        kept = []
        for number, queued in self._spool.waiting().items():
            if self._clock.now() - queued > self._patience:
                self._drop(number, "a message was still unsent after mail.keep_trying_hours")
            else:
                kept.append(number)
        return kept

    def _send(self, number: int) -> None:
        email, copies = self._spool.letter(number), self._spool.copies(number)
        if email is None:
            raise Refused("a message was damaged on the disk")
        if copies >= _MOST_COPIES:
            raise Refused(f"a message was sent {copies} times, and the server never confirmed it")
        try:
            # Counted first, so that a crash at the worst moment cannot make endless copies.
            self._server.send(email, lambda: self._spool.set_copies(number, copies + 1))
        except DeviceError as error:
            if isinstance(error, Deferred):
                self._spool.set_copies(number, copies)
            if isinstance(error, SendersFault):
                self._postpone_expiry()
            raise
        self.problem = None
        self._spool.erase(number)
        log.info("An e-mail was sent")

    def _postpone_expiry(self) -> None:
        """Keeps the e-mails from expiring while the sender is refused, as over a weekend."""
        for number in self._pauses:
            email = self._spool.letter(number)
            if email and time.time() - email.written < _LONGEST_KEPT.total_seconds():
                self._spool.requeue(number, self._clock.now())

    def _put_off(self, number: int, problem: str) -> None:
        self._pauses[number] = self._pauses[number].doubled(self._clock.monotonic())
        self._report(problem)

    def _drop(self, number: int, problem: str) -> None:
        self.problem = problem
        self._spool.erase(number)
        log.warning("An e-mail was given up and erased: %s", problem)

    def _report(self, problem: str) -> None:
        if problem != self.problem and not self._server.closed:
            log.warning("E-mail has to wait: %s", problem)
        self.problem = problem
