"""What staff at the console can see and do in a running kiosk.

It uses the same `StaffActions` and `VisitOverride` as staff mode. Every method returns a future at
once, and may be called from any thread.
"""

import hashlib
from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import partial
from typing import TypeVar

from kiosk.circulation.model.view import View
from kiosk.circulation.ports.library import StaffAuthority
from kiosk.journal.audit import Deed
from kiosk.runtime.futures import fulfil, once_done, result_of
from kiosk.service import LibraryService
from kiosk.service.offline_lending import due_after
from kiosk.staff.actions import Answer, StaffActions
from kiosk.staff.context import StaffContext
from kiosk.staff.view import Command, Snapshot, StaffMessage, VisitView
from kiosk.staff.visit_override import VisitOverride

Result = TypeVar("Result")
InVisit = Callable[[Callable[[VisitOverride], None]], None]
"""Runs a job on the dispatcher's thread, with a view into the current visit."""

JOURNAL_COMMANDS = frozenset(
    (
        *(Command.CLOSE_KIOSK, Command.OPEN_KIOSK, Command.FORCE_OFFLINE, Command.ALLOW_ONLINE),
        *(Command.CONFIRM_BACKLOG, Command.RETRY, Command.FORCE, Command.ACCEPT_FEE),
        *(Command.DISMISS, Command.DISMISS_PAYMENT),
        *(Command.CAPTURE_PAYMENT, Command.RELEASE_PAYMENT),
    )
)
VISIT_COMMANDS = frozenset((Command.OVERRIDE, Command.LIFT_BLOCK, Command.MOVE_DUE_DATE))


@dataclass(frozen=True, kw_only=True)
class StaffRequest:
    """A button that a member of staff has pressed at the console."""

    name: str
    command: Command
    subject: str = ""
    confirmed: bool = False
    note: str = ""
    pin: str = field(default="", repr=False)
    """Only for a library system that wants an override to carry the requestor's own."""
    shown: str = ""
    """For a command about a visit: the `HelpView.mark` of what they were looking at."""


@dataclass(frozen=True, kw_only=True, repr=False)
class HelpView:
    """The refusals that the patron at the kiosk is stuck on."""

    view: View
    visit: VisitView
    mark: str
    """Stands for this visit and exactly these refusals."""
    is_checking: bool
    """The kiosk is still asking whether somebody else has the items, so none has a button yet."""


class RemoteStaff:
    def __init__(
        self, context: StaffContext, in_visit: InVisit, now: Callable[[], datetime], run: bytes
    ) -> None:
        """`run` is different at each start, since the visits are then numbered afresh."""
        self._context = context
        self._in_visit = in_visit
        self._now = now
        self._run = run

    def snapshot(self) -> Future[Snapshot]:
        return self._act("", StaffActions.snapshot)

    def perform(self, request: StaffRequest) -> Future[Answer | None]:
        """Carries out one of `JOURNAL_COMMANDS`."""
        due = due_after(self._context.loan_days, self._now())
        authority = StaffAuthority(name=request.name, pin=request.pin, due=due)
        return self._act(request.name, partial(_perform, request, authority))

    def help_view(self) -> Future[HelpView | None]:
        """None while nobody is stuck."""
        return self._with_visit(self._help_view)

    def override(self, request: StaffRequest) -> Future[bool]:
        """Carries out one of `VISIT_COMMANDS`, unless the visit is no longer as it was shown."""
        act = partial(self._with_visit, partial(self._override, request))
        if request.command is not Command.LIFT_BLOCK:
            return act()  # The override of an item is audited as it is sent.

        def note_then_act(is_as_shown: bool) -> Future[bool]:
            if not is_as_shown:
                return result_of(lambda: False)
            noted = self._act(request.name, lambda actions: actions.note(Deed.OVERRIDE_BLOCK))
            return once_done(noted, lambda _nothing: act())

        return once_done(self._with_visit(partial(self._is_as_shown, request)), note_then_act)

    def _override(self, request: StaffRequest, override: VisitOverride) -> bool:
        if not self._is_as_shown(request, override):
            return False
        authority = StaffAuthority(name=request.name, pin=request.pin, due=override.due)
        if request.command is Command.OVERRIDE:
            override.override(request.subject, authority)
        elif request.command is Command.LIFT_BLOCK:
            override.lift_block(authority)
        elif request.command is Command.MOVE_DUE_DATE:
            override.move_due_date(int(request.subject))
        override.give_more_time()
        return True

    def _is_as_shown(self, request: StaffRequest, override: VisitOverride) -> bool:
        current = self._help_view(override)
        return current is not None and not current.is_checking and current.mark == request.shown

    def _help_view(self, override: VisitOverride) -> HelpView | None:
        if not override.patron_is_here:
            return None
        override.look_for_other_borrowers()
        visit = replace(override.view(), owed=None, cash=None)  # Cash needs staff at the kiosk.
        if not (visit.block or visit.refusals or visit.under_way):
            return None
        view = override.patrons_view()
        facts: list[object] = [view.visit, visit.block, visit.due]
        for refusal in visit.refusals:
            row = refusal.row
            facts += (row.transaction, row.key, row.state, row.reason, row.sequence)
            facts.append(refusal.on_loan_to_other)
        mark = hashlib.blake2s(repr(facts).encode(), key=self._run).hexdigest()
        if override.is_looking:  # No Override button comes before its warning.
            waiting = (*(refusal.row for refusal in visit.refusals), *visit.under_way)
            visit = replace(visit, block=None, refusals=(), under_way=waiting)
        return HelpView(
            view=without_lists(view), visit=visit, mark=mark, is_checking=override.is_looking
        )

    def _with_visit(self, job: Callable[[VisitOverride], Result]) -> Future[Result]:
        future: Future[Result] = Future()
        self._in_visit(lambda override: fulfil(future, partial(job, override)))
        return future

    def _act(self, name: str, job: Callable[[StaffActions], Result]) -> Future[Result]:
        def run(service: LibraryService) -> Result:
            with service.guarded():
                return job(StaffActions(service, name))

        future: Future[Result] = Future()
        self._context.service.submit(lambda service: fulfil(future, partial(run, service)))
        return future


def without_lists(view: View) -> View:
    """The console needs none of them, and they can be long."""
    return replace(view, rows=(), page=None, sheet=None)


def _perform(
    request: StaffRequest, authority: StaffAuthority, actions: StaffActions
) -> Answer | None:
    command, note = request.command, request.note.strip()
    match command:
        case Command.CLOSE_KIOSK | Command.OPEN_KIOSK:
            actions.set_closed(command is Command.CLOSE_KIOSK)
        case Command.FORCE_OFFLINE | Command.ALLOW_ONLINE:
            actions.set_offline(command is Command.FORCE_OFFLINE)
        case Command.CONFIRM_BACKLOG:
            actions.confirm_backlog()
        case Command.RETRY:
            return actions.retry(int(request.subject), confirmed=request.confirmed)
        case Command.FORCE:
            return actions.force(int(request.subject), authority, confirmed=request.confirmed)
        case Command.ACCEPT_FEE:
            return actions.accept_fee(int(request.subject))
        case Command.DISMISS | Command.DISMISS_PAYMENT if not note:
            return StaffMessage.NOTE_NEEDED, ""
        case Command.DISMISS:
            return actions.dismiss(int(request.subject), note)
        case Command.DISMISS_PAYMENT:
            return actions.dismiss_payment(int(request.subject), note)
        case Command.CAPTURE_PAYMENT | Command.RELEASE_PAYMENT:
            number, capture = int(request.subject), command is Command.CAPTURE_PAYMENT
            return actions.decide_payment(number, capture=capture, confirmed=request.confirmed)
    return None
