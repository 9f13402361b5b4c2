"""Answers the console's requests, inside the kiosk's process."""

from concurrent.futures import Future
from typing import TYPE_CHECKING, Any

from kiosk.app import Kiosk
from kiosk.circulation.model.view import RowState
from kiosk.runtime.futures import once_done, result_of
from kiosk.staff.actions import Answer
from kiosk.staff.remote import HelpView, StaffRequest, without_lists
from kiosk.staff.view import ConsoleAddress, Snapshot
from kiosk.supervisor.protocol import KioskAway, KioskStatus, Request, SettingsInUse

if TYPE_CHECKING:
    from kiosk.backup.errors import BackupError
    from kiosk.backup.restoring import Replaced
    from kiosk.supervisor.restoring import RestoreJob, RestoreOrder
    from kiosk.supervisor.supervisor import Supervisor


class ConsoleAgent:
    """Each public method is a request. It runs on the console's thread, and never waits long.

    Whatever takes time returns a future. The console has checked who is asking.
    """

    def __init__(self, supervisor: "Supervisor") -> None:
        self._supervisor = supervisor
        self._snapshot: Snapshot | None = None
        self._next_snapshot: tuple[Kiosk, Future[Snapshot]] | None = None
        self._restore: RestoreJob | None = None

    def __call__(self, request: Request) -> Future[Any]:
        answer = result_of(lambda: getattr(self, request.method)(*request.arguments))
        return once_done(answer, lambda value: value if isinstance(value, Future) else answer)

    def settings(self) -> SettingsInUse:
        return self._supervisor.in_use

    def listening(self, address: ConsoleAddress) -> None:
        self._supervisor.note_console(address)

    def cannot_listen(self, problem: str) -> None:
        self._supervisor.note_console_problem(problem)

    def status(self, is_watched: bool) -> KioskStatus:
        supervisor, kiosk = self._supervisor, self._supervisor.kiosk
        if kiosk is None or kiosk.console_watch is None:
            return KioskStatus(start=supervisor.in_use.start, last_change=supervisor.last_change)
        if is_watched:
            self.refresh()
        view = kiosk.display.view
        is_blocked = view.patron is not None and view.patron.block is not None
        is_refused = any(row.failed and row.state is RowState.REFUSED for row in view.rows)
        return KioskStatus(
            start=supervisor.in_use.start,
            last_change=supervisor.last_change,
            view=without_lists(view),
            snapshot=self._snapshot,
            mail=kiosk.mail_state(),
            staff_are_called=kiosk.console_watch.call.is_open,
            patron_is_stuck=is_blocked or is_refused,
        )

    def refresh(self) -> Future[None]:
        """Takes a new snapshot. However often it is asked for, one at most waits to be taken."""
        kiosk, pending = self._kiosk, self._next_snapshot
        if pending is None or pending[0] is not kiosk or pending[1].done():
            pending = self._next_snapshot = kiosk, kiosk.remote_staff.snapshot()
        return once_done(pending[1], lambda snapshot: result_of(self._keep, snapshot))

    def note_look(self) -> None:
        if (kiosk := self._supervisor.kiosk) and kiosk.console_watch:
            kiosk.console_watch.note_look()

    def answer_call(self) -> None:
        if watch := self._kiosk.console_watch:
            watch.staff_came()

    def perform(self, request: StaffRequest) -> Future[Answer | None]:
        return self._kiosk.remote_staff.perform(request)

    def help_view(self) -> Future[HelpView | None]:
        return self._kiosk.remote_staff.help_view()

    def override(self, request: StaffRequest) -> Future[bool]:
        return self._kiosk.remote_staff.override(request)

    def change_settings(self, text: str, based_on: str) -> None:
        self._supervisor.change_settings(text, based_on)

    def is_one_time_code(self, typed: str) -> bool:
        first_run = self._supervisor.first_run
        return first_run is not None and first_run.code.matches(typed)

    def stop_for_restore(self, order: "RestoreOrder") -> Future[None]:
        """Answers once the kiosk has stopped. It then waits a moment for `finish_restore`."""
        from kiosk.supervisor.restoring import RestoreJob

        self._restore = RestoreJob(order)
        self._supervisor.between_visits(self._restore)
        return self._restore.kiosk_stopped

    def finish_restore(self, journal_is_closed: bool) -> "Future[Replaced | BackupError]":
        job, self._restore = self._restore, None
        if job is None:
            raise KioskAway
        return job.finish(journal_is_closed)

    def _keep(self, snapshot: Snapshot) -> None:
        self._snapshot = snapshot

    @property
    def _kiosk(self) -> Kiosk:
        if (kiosk := self._supervisor.kiosk) is None:
            raise KioskAway
        return kiosk
