"""Restores a backup that the console has checked, while the kiosk is stopped between visits."""

import logging
from concurrent.futures import Future
from dataclasses import dataclass
from datetime import tzinfo

from kiosk.backup.errors import BackupError, Refused
from kiosk.backup.restoring import Administrator, Replaced, Restore
from kiosk.runtime.clock import SystemClock

log = logging.getLogger(__name__)

CONSOLE_PATIENCE_SECONDS = 60


@dataclass(frozen=True, repr=False)
class RestoreOrder:
    restore: Restore
    administrator: Administrator
    shown: Replaced
    """What the administrator agreed to."""
    timezone: tzinfo | None


class RestoreJob:
    """A job for `Supervisor.between_visits`. The console must first close the journal."""

    def __init__(self, order: RestoreOrder) -> None:
        self._order: RestoreOrder | None = order
        self.kiosk_stopped = Future[None]()
        self._journal_is_closed = Future[bool]()
        self._outcome = Future[Replaced | BackupError]()

    def finish(self, journal_is_closed: bool) -> Future[Replaced | BackupError]:
        self._journal_is_closed.set_result(journal_is_closed)
        return self._outcome

    def __call__(self) -> None:
        """It never raises, so the kiosk always starts again."""
        self.kiosk_stopped.set_result(None)
        try:
            self._outcome.set_result(self._restore())
            log.warning("A backup has been restored from the console")
        except BackupError as error:
            log.warning("A backup was not restored: %s", error)
            self._outcome.set_result(error)
        except Exception as error:
            log.exception("Unexpected error in a restore")
            self._outcome.set_exception(error)

    def _restore(self) -> Replaced:
        order, self._order = self._order, None  # It holds a password.
        try:
            is_free = self._journal_is_closed.result(CONSOLE_PATIENCE_SECONDS)
        except TimeoutError:
            is_free = False
        if not (order and is_free):
            raise Refused("it was cancelled, or the console was still using the journal. Try again")
        now = SystemClock(order.timezone).now()
        return order.restore.apply_between_visits(order.administrator, now, order.shown)
