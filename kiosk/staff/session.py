"""Takes what staff ask for to the library's thread, in their name, and keeps what came of it."""

from collections.abc import Callable
from typing import TypeVar

from kiosk.circulation.clock import Clock
from kiosk.circulation.errands import Errands, Failure
from kiosk.journal.audit import Deed
from kiosk.service import Service
from kiosk.staff.room import StaffRoom
from kiosk.staff.tools import Answer, Tools, admit
from kiosk.staff.view import Snapshot, Told

Result = TypeVar("Result")

_REFRESH_SECONDS = 2


class Clerk:
    def __init__(self, room: StaffRoom, errands: Errands, clock: Clock) -> None:
        self._room = room
        self._errands = errands
        self._clock = clock
        self._next_refresh: float | None = 0.0
        self.name: str | None = None
        """None until the PIN has been confirmed."""
        self.told: Answer | None = None
        self.snapshot: Snapshot | None = None

    def tell(self, told: Told, detail: str = "") -> None:
        self.told = told, detail

    def sign_in(self, card: str, pin: str, then: Callable[[], None]) -> None:
        def check(service: Service) -> str | Told:
            with service.guarded():
                return admit(service, self._room.rules, card, pin)

        def checked(answer: str | Told | Failure) -> None:
            if isinstance(answer, Told):
                self.tell(answer)
            elif isinstance(answer, Failure):
                self.tell(Told.FAILED, str(answer))
            else:
                self.name = answer
            then()

        self._errands.send(self._room.service, check, checked)

    def do(
        self, job: Callable[[Tools], Result], then: Callable[[Result], None] = lambda _result: None
    ) -> None:
        def done(outcome: Result | Failure) -> None:
            if isinstance(outcome, Failure):
                self.tell(Told.FAILED, str(outcome))
            else:
                then(outcome)
            self.refresh()

        self._errands.send(self._room.service, self._with_tools(job), done)

    def do_and_tell(self, job: Callable[[Tools], Answer]) -> None:
        self.do(job, lambda answer: self.tell(*answer))

    def note_then(self, deed: Deed, act: Callable[[], None], detail: str = "") -> None:
        """For what is done on the desk's thread, once it is in the audit trail."""
        self.do(lambda tools: tools.note(deed, detail), lambda _nothing: act())

    def refresh_if_due(self) -> None:
        due = self._next_refresh is not None and self._clock.monotonic() >= self._next_refresh
        if self.name and due:
            self.refresh()

    def refresh(self) -> None:
        def keep(snapshot: Snapshot | Failure) -> None:
            self.snapshot = snapshot if isinstance(snapshot, Snapshot) else self.snapshot
            self._next_refresh = self._clock.monotonic() + _REFRESH_SECONDS

        self._next_refresh = None
        job = self._with_tools(Tools.snapshot)
        self._errands.send(self._room.service, job, keep, awaited=False)

    def _with_tools(self, job: Callable[[Tools], Result]) -> Callable[[Service], Result]:
        name = self.name or ""

        def run(service: Service) -> Result:
            with service.guarded():
                return job(Tools(service, name))

        return run
