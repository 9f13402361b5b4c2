"""Placing, changing or cancelling one hold."""

from collections.abc import Callable
from dataclasses import replace
from datetime import timedelta
from functools import partial
from typing import Any, cast

from kiosk.circulation.account.dialog import Dialog, DialogContext, stage_after
from kiosk.circulation.items.outcomes import Outcomes
from kiosk.circulation.jobs import Failure
from kiosk.circulation.model.account_view import HoldSheet, Stage
from kiosk.circulation.model.events import Action, Handlers
from kiosk.circulation.model.privacy import remarks_for_patrons
from kiosk.circulation.model.view import Row, RowState, Transaction
from kiosk.circulation.patron.session import Session
from kiosk.circulation.ports.library import (
    AlreadyHeld,
    Follower,
    HoldRequest,
    InDoubt,
    Library,
    SameTitleHeld,
)
from sip_client import Hold, HoldAction, HoldResult, ListEntry, Money

MONTHS = (1, 3, 6, 12)
_DAYS_IN_A_MONTH = 365 / 12


class HoldDialog(Dialog):
    """Asks for a hold's pickup place and expiry, sends it, and asks for consent to any fee."""

    def __init__(
        self,
        context: DialogContext,
        session: Session,
        action: HoldAction,
        entry: ListEntry,
        on_done: Callable[[str, HoldResult], None],
    ) -> None:
        super().__init__(context)
        self._session = session
        self._action = action
        self._entry = entry
        self._on_done = on_done
        self._places = () if action is HoldAction.CANCEL else self._rules.pickup_places
        # Koha drops the connection if a new hold names no place.
        usual = next(iter(self._places), self._kiosk.own_branch)
        self._place = usual if action is HoldAction.PLACE else None
        self._months: int | None = None
        self._result: HoldResult | None = None
        self._already_held = False
        self._despite_same_title = False
        self._in_doubt: Row | None = None
        """The row on the receipt, while a fee may or may not have been charged."""

    def show_again(self) -> None:
        self.over, self._already_held = False, self.stage is Stage.DONE

    def handlers(self, subject: str) -> Handlers:
        handlers: Handlers = {Action.CANCEL: self.leave}
        if self.stage in (Stage.ASKING, Stage.REFUSED, Stage.NOT_SENT):
            handlers[Action.CHOOSE] = partial(self._choose, subject)
            handlers[Action.SUBMIT] = partial(self._send, accept_fee=False)
        elif self.stage is Stage.CONSENT:
            handlers[Action.ACCEPT_FEE] = partial(self._send, accept_fee=True)
        elif self.stage is Stage.DONE and isinstance(self._result, SameTitleHeld):
            handlers[Action.SUBMIT] = self._send_anyway
        return handlers

    def view(self) -> HoldSheet:
        result = self._result
        return HoldSheet(
            action=self._action,
            stage=self.stage,
            title=self._title,
            places=self._places,
            place=self._place or self._entry.pickup_location,
            months=self._months,
            result=result,
            messages=remarks_for_patrons(result) if result else (),
            already_held=self._already_held,
            fee_in_doubt=self._in_doubt.fee if self._in_doubt else None,
            reference=self._in_doubt.reference if self._in_doubt else None,
        )

    @property
    def _title(self) -> str:
        from_server = self._result.title if self._result else None
        return self._entry.title or from_server or self._entry.item or ""

    def _choose(self, subject: str) -> None:
        what, _, value = subject.partition(":")
        if what == "place" and value in self._places:
            self._place = value
        elif what == "months":
            self._months = next((months for months in MONTHS if str(months) == value), None)

    def _send_anyway(self) -> None:
        self._despite_same_title, self._already_held, self._result = True, False, None
        self._send(accept_fee=False)

    def _send(self, *, accept_fee: bool) -> None:
        if self._action is HoldAction.CHANGE and not (self._place or self._months):
            self.leave()
            return
        today, item = self._kiosk.clock.now().date(), self._entry.item
        hold = Hold(
            item=item,
            title=None if item else self._entry.title,
            pickup_location=self._place,
            expires=today + timedelta(round(self._months * _DAYS_IN_A_MONTH))
            if self._months
            else None,
        )
        accepted = self._result.fee if accept_fee and self._result else None
        answered = partial(self._answered, accepted)
        request = HoldRequest(
            card=self._session.card,
            pin=self._session.pin,
            action=self._action,
            hold=hold,
            title=self._entry.title,
            accept_fee=accept_fee,
            follower=cast(Follower, self._jobs.follower(answered)),
            despite_same_title=self._despite_same_title,
        )
        self.stage = Stage.SENDING

        def job(library: Library) -> HoldResult:
            return library.hold(request)

        counted = Outcomes(self._kiosk, Transaction.HOLD).counting(job)
        placing = self._action is HoldAction.PLACE
        self._jobs.ask_library(counted if placing else job, answered)

    def _answered(self, accepted: Money | None, result: HoldResult | Failure) -> None:
        if self._in_doubt:
            self._record(replace(self._in_doubt, state=RowState.NOT_SENT, reference=None))
            self._in_doubt = None
        if accepted and isinstance(result, InDoubt):
            self._in_doubt = self._row(RowState.UNKNOWN, fee=accepted, reference=result.reference)
            self._record(self._in_doubt)
        if not isinstance(result, HoldResult):
            self._reach(stage_after(result))
            return
        if result.ok and not result.fee and not isinstance(result, AlreadyHeld):
            result = replace(result, fee=accepted)  # A server need not name it a second time.
        self._result, self._already_held = result, isinstance(result, AlreadyHeld)
        asks = result.fee_consent_needed
        self._reach(Stage.DONE if result.ok else Stage.CONSENT if asks else Stage.REFUSED)
        if not result.ok or self._already_held:
            return
        self._on_done(self._entry.item or "", result)
        if self._action is HoldAction.PLACE:
            place = result.pickup_location or self._place
            self._record(self._row(RowState.DONE, fee=result.fee, destination=place))

    def _row(self, state: RowState, **facts: Any) -> Row:
        item, title = self._entry.item, self._title
        return Row(
            key=item or title,
            transaction=Transaction.HOLD,
            state=state,
            item=item,
            title=title,
            **facts,
        )
