"""The rows of one list, and what has been asked of the library for each of them."""

import logging
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from kiosk.circulation.context import KioskContext
from kiosk.circulation.items.card_check import CardCheck
from kiosk.circulation.items.outcomes import Outcomes, state_after
from kiosk.circulation.jobs import Failure, Jobs
from kiosk.circulation.model.copying import replace
from kiosk.circulation.model.feedback import Feedback
from kiosk.circulation.model.view import Lock, Row, RowState, Sound, Tally, Transaction
from kiosk.circulation.ports.library import InDoubt, StaffAuthority, TransactionRequest
from kiosk.circulation.security import Security
from sip_client import Outcome, Reason

log = logging.getLogger(__name__)

LateResult = Outcome | Failure
"""How a transaction ended, after its row was shown as provisional or unconfirmed."""


@dataclass(frozen=True)
class ListContext:
    """What all the lists of one visit share."""

    kiosk: KioskContext
    jobs: Jobs
    feedback: Feedback
    security: Security
    on_done: Callable[[Row], None]
    cards: CardCheck | None = None


class Rows:
    """Keeps a list's rows, marks one as pending when it is sent, and announces its result."""

    def __init__(self, context: ListContext, transaction: Transaction) -> None:
        self.transaction = transaction
        self.by_key: dict[str, Row] = {}
        """Oldest first."""
        self.reopened: set[str] = set()
        """Items that may be presented again, because they have since gone the other way."""
        self.authorities: dict[str, StaffAuthority] = {}
        """For the refusals that staff have overridden."""
        self.outcomes = Outcomes(context.kiosk, transaction)
        self._context = context
        self._clock = context.kiosk.clock
        self._asked_at: dict[str, float] = {}
        self._latest_attempts: dict[str, object] = {}

    def all(self) -> tuple[Row, ...]:
        return tuple(self.by_key.values())

    def tally(self) -> Tally:
        return Tally.of(self.by_key.values())

    def put(self, row: Row) -> None:
        self.by_key[row.key] = row

    def authorise(self, key: str, authority: StaffAuthority) -> Row | None:
        """Notes an override, and returns the row to send again, if it was refused."""
        row = self.by_key.get(key)
        if row is None or row.state not in (RowState.REFUSED, RowState.NOT_SENT):
            return None
        self.authorities[key] = replace(authority, refused_sequence=row.sequence)
        return row

    def begin_request(
        self, row: Row, on_late_result: Callable[[Row, LateResult], None]
    ) -> TransactionRequest:
        """Shows the row as pending, and returns the request to send for it."""
        self.put(
            replace(
                row, state=RowState.PENDING, messages=(), reason=None, missing_parts=(), lock=None
            )
        )
        self._asked_at[row.key] = self._clock.monotonic()
        attempt = self._latest_attempts[row.key] = object()
        follower = partial(self._pass_on_if_current, row.key, attempt, on_late_result)
        return TransactionRequest(
            item=row.item or "",
            authority=self.authorities.get(row.key),
            follower=self._context.jobs.follower(follower),
        )

    def put_result(self, row: Row) -> None:
        self.put(replace(row, past_due=row.state is RowState.DONE and self._is_overdue(row)))

    def announce(self, row: Row, *, silently: bool = False) -> None:
        """Tells the visit's other lists, the log, the patron's ears and monitoring of a result."""
        if row.state is RowState.DONE:
            self._context.on_done(row)
        # No barcode goes to the log: it could be a card that was scanned by mistake.
        log.info("%s: %s", row.transaction, row.reason or row.state)
        if not silently:
            self.play_sound(self.by_key[row.key])
        asked_at = self._asked_at.pop(row.key, None)
        if asked_at is not None and (observer := self._context.kiosk.observer):
            observer.answered(row.transaction, self._clock.monotonic() - asked_at)

    def play_sound(self, row: Row) -> None:
        feedback = self._context.feedback
        if row.lock is Lock.CHANGING:
            return  # It sounds when the tag has been read back.
        if row.failed and row.state in (RowState.REFUSED, RowState.NOT_SENT):
            feedback.play(Sound.REFUSED)
        elif row.is_done and not (row.alert or row.security_lags or self._is_overdue(row)):
            feedback.play(Sound.GOOD)
        else:
            feedback.play(Sound.ATTENTION)

    def _pass_on_if_current(
        self, key: str, attempt: object, then: Callable[[Row, LateResult], None], result: LateResult
    ) -> None:
        if key in self.by_key and self._latest_attempts[key] is attempt:
            then(self.by_key[key], result)

    def _is_overdue(self, row: Row) -> bool:
        return row.due is not None and row.due.has_passed(self._clock.now())


def after_failure(row: Row, failure: Failure) -> Row:
    """The row as it is shown when its request has had no answer from the library system."""
    state = state_after(failure)
    if state is RowState.REFUSED:
        return replace(row, state=state, reason=Reason.UNKNOWN_ITEM)
    if row.fee and isinstance(failure, InDoubt):
        return replace(row, state=state, reference=failure.reference)
    return replace(row, state=state, fee=None)
