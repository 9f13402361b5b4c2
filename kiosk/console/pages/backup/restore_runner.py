"""Sees one restore through, on a thread of its own, since a patron may keep it waiting."""

import logging
import threading
import time
from contextlib import ExitStack

from kiosk.backup.errors import BackupError, Unfinished
from kiosk.backup.restoring import Replaced
from kiosk.console.pages.backup.journal_pause import JournalPause
from kiosk.console.sessions import Session, Sessions
from kiosk.console.site import CurrentSite
from kiosk.supervisor.restoring import CONSOLE_PATIENCE_SECONDS, RestoreOrder

log = logging.getLogger(__name__)

_LONGEST_RESTORE_SECONDS = 600
_LONGEST_START_SECONDS = 60
_LOOK_SECONDS = 0.1


class RestoreRunner:
    def __init__(self, current: CurrentSite, sessions: Sessions, pause: JournalPause) -> None:
        self._current = current
        self._sessions = sessions
        self._pause = pause
        self._busy = threading.Lock()
        self.outcome: Replaced | BackupError | None = None
        """Of the last restore."""
        self._deciding = threading.Lock()
        self.is_waiting = self.is_called_off = False

    @property
    def is_busy(self) -> bool:
        return self._busy.locked()

    def start(self, order: RestoreOrder, files: ExitStack, session: Session) -> bool:
        """False if a restore is under way. Otherwise it takes over the unpacked `files`."""
        if not self._busy.acquire(blocking=False):
            return False
        self.outcome, self.is_waiting, self.is_called_off = None, True, False
        arguments = order, files.pop_all(), session
        threading.Thread(target=self._run, args=arguments, name="restore", daemon=True).start()
        return True

    def call_off(self) -> None:
        """Has nothing restored, unless the kiosk has stopped for it already."""
        with self._deciding:
            self.is_called_off |= self.is_waiting

    def _run(self, order: RestoreOrder, files: ExitStack, session: Session) -> None:
        with ExitStack() as paused, ExitStack() as busy, files:
            busy.callback(self._busy.release)
            try:
                self._restore(order, session, paused)
            except Exception:
                log.exception("A restore was cut short")
                self.is_waiting = False
                self.outcome = self.outcome or Unfinished("")

    def _restore(self, order: RestoreOrder, session: Session, paused: ExitStack) -> None:
        kiosk = self._current().kiosk
        kiosk.ask("stop_for_restore", order, seconds=threading.TIMEOUT_MAX)
        with self._deciding:
            self.is_waiting = False
        if self.is_called_off:
            kiosk.ask("finish_restore", False)  # The kiosk then starts again as it was.
            return
        is_quiet = paused.enter_context(self._pause.paused(CONSOLE_PATIENCE_SECONDS / 2))
        kiosk.note_change()
        before = self._current()
        if is_quiet:
            before.store.close()
        self.outcome = kiosk.ask("finish_restore", is_quiet, seconds=_LONGEST_RESTORE_SECONDS)
        if isinstance(self.outcome, Replaced | Unfinished):
            # An old password may be back, and an entry's number may now be another's.
            self._sessions.end_all_but(session)
        # Until the kiosk has started, the console has only the old store, with the old key.
        deadline = time.monotonic() + _LONGEST_START_SECONDS
        while self._current() is before and time.monotonic() < deadline:
            time.sleep(_LOOK_SECONDS)
            kiosk.note_change()
        if isinstance(self.outcome, Replaced):
            # Their password has been hashed anew, which would otherwise end the session.
            account = self._current().store.staff.console_account(session.account.name)
            session.account = account or session.account
