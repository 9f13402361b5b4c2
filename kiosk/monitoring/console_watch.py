"""Lets a call for staff reach the console, as well as any monitoring."""

from kiosk.circulation.model.view import RowState, Transaction
from kiosk.circulation.ports.clock import Clock
from kiosk.circulation.ports.observer import Observer
from kiosk.monitoring.staff_call import StaffCall

# A browser slows the timers of a page that is in the background to one a minute.
_WATCHED_SECONDS = 75


class ConsoleWatch:
    """An `Observer` in front of another. Patrons may call staff while a console is open."""

    def __init__(self, clock: Clock, monitor: Observer | None, *, takes_calls: bool) -> None:
        self._clock = clock
        self._monitor = monitor
        self._takes_calls = takes_calls
        self._looked_at = -float("inf")
        self.call = StaffCall(clock)

    def note_look(self) -> None:
        self._looked_at = self._clock.monotonic()

    @property
    def reaches_staff(self) -> bool:
        is_watched = self._clock.monotonic() - self._looked_at < _WATCHED_SECONDS
        elsewhere = self._monitor is not None and self._monitor.reaches_staff
        return elsewhere or (self._takes_calls and is_watched)

    def staff_called(self) -> None:
        self.call.make()
        if self._monitor:
            self._monitor.staff_called()

    def staff_came(self) -> None:
        self.call.answer()
        if self._monitor:
            self._monitor.staff_came()

    def transacted(self, kind: Transaction, outcome: RowState, *, offline: bool) -> None:
        if self._monitor:
            self._monitor.transacted(kind, outcome, offline=offline)

    def answered(self, kind: Transaction, seconds: float) -> None:
        if self._monitor:
            self._monitor.answered(kind, seconds)

    def faulted(self) -> None:
        if self._monitor:
            self._monitor.faulted()
