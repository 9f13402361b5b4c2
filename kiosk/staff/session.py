"""Runs staff's actions on the library's thread, in their name, and keeps the results."""

from collections.abc import Callable
from typing import TypeVar

from kiosk.circulation.jobs import Failure, Jobs
from kiosk.circulation.ports.clock import Clock
from kiosk.journal.audit import Deed
from kiosk.service import LibraryService
from kiosk.staff.actions import Answer, StaffActions, admit
from kiosk.staff.context import StaffContext
from kiosk.staff.view import Snapshot, StaffMessage

Result = TypeVar("Result")

_REFRESH_SECONDS = 2


class StaffSession:
    """Who is signed in to staff mode, their last message, and the latest `Snapshot`."""

    def __init__(self, context: StaffContext, jobs: Jobs, clock: Clock) -> None:
        self._context = context
        self._jobs = jobs
        self._clock = clock
        self._next_refresh: float | None = 0.0
        self.name: str | None = None
        """The member of staff's name. None until the PIN has been confirmed."""
        self.told: Answer | None = None
        self.snapshot: Snapshot | None = None

    def tell(self, told: StaffMessage, detail: str = "") -> None:
        self.told = told, detail

    def sign_in(self, card: str, pin: str, then: Callable[[], None]) -> None:
        def check(service: LibraryService) -> str | StaffMessage:
            with service.guarded():
                return admit(service, self._context.rules, card, pin)

        def checked(answer: str | StaffMessage | Failure) -> None:
            if isinstance(answer, StaffMessage):
                self.tell(answer)
            elif isinstance(answer, Failure):
                self.tell(StaffMessage.FAILED, str(answer))
            else:
                self.name = answer
            then()

        self._jobs.send(self._context.service, check, checked)

    def do(
        self,
        job: Callable[[StaffActions], Result],
        then: Callable[[Result], None] = lambda _result: None,
    ) -> None:
        def done(outcome: Result | Failure) -> None:
            if isinstance(outcome, Failure):
                self.tell(StaffMessage.FAILED, str(outcome))
            else:
                then(outcome)
            self.refresh()

        self._jobs.send(self._context.service, self._with_actions(job), done)

    def do_and_tell(self, job: Callable[[StaffActions], Answer]) -> None:
        self.do(job, lambda answer: self.tell(*answer))

    def note_then(self, deed: Deed, act: Callable[[], None], detail: str = "") -> None:
        """Records an action in the audit trail, and then runs `act` on the dispatcher's thread."""
        self.do(lambda actions: actions.note(deed, detail), lambda _nothing: act())

    def note_soon(self, deed: Deed, detail: str = "") -> None:
        """Records an action without waiting, even if staff mode ends meanwhile."""
        job = self._with_actions(lambda actions: actions.note(deed, detail))
        self._jobs.send(
            self._context.service, job, lambda _outcome: None, awaited=False, come_what_may=True
        )

    def refresh_if_due(self) -> None:
        due = self._next_refresh is not None and self._clock.monotonic() >= self._next_refresh
        if self.name and due:
            self.refresh()

    def refresh(self) -> None:
        def keep(snapshot: Snapshot | Failure) -> None:
            self.snapshot = snapshot if isinstance(snapshot, Snapshot) else self.snapshot
            self._next_refresh = self._clock.monotonic() + _REFRESH_SECONDS

        self._next_refresh = None
        job = self._with_actions(StaffActions.snapshot)
        self._jobs.send(self._context.service, job, keep, awaited=False)

    def _with_actions(
        self, job: Callable[[StaffActions], Result]
    ) -> Callable[[LibraryService], Result]:
        name = self.name or ""

        def run(service: LibraryService) -> Result:
            with service.guarded():
                return job(StaffActions(service, name))

        return run
