"""What the lists of a visit share: a row for each item, and a sound for each result."""

import logging
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import cast

from kiosk.circulation.card_check import CardCheck, Result
from kiosk.circulation.errands import Errands, Failure, Feedback
from kiosk.circulation.library import Asked, Authority, InDoubt, Library, ProvisionalLoan
from kiosk.circulation.outcomes import Outcomes, state_after
from kiosk.circulation.privacy import naming_nobody, remarks_for_patrons
from kiosk.circulation.security import Security
from kiosk.circulation.session import Session
from kiosk.circulation.surroundings import Surroundings
from kiosk.circulation.view import Lock, Row, RowState, Sound, Tally, Transaction
from sip_client import CheckinResult, LoanResult, Outcome, Reason

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class ListContext:
    surroundings: Surroundings
    errands: Errands
    feedback: Feedback
    security: Security
    on_done: Callable[[Row], None]
    cards: CardCheck | None = None


class RowList(ABC):
    transaction: Transaction

    def __init__(self, context: ListContext) -> None:
        self._surroundings = context.surroundings
        self._errands = context.errands
        self._feedback = context.feedback
        self._security = context.security
        self._on_done = context.on_done
        self._cards = context.cards
        self._outcomes = Outcomes(context.surroundings, self.transaction)
        self._rows: dict[str, Row] = {}
        self._asked_at: dict[str, float] = {}
        self._reopened: set[str] = set()
        self._authorities: dict[str, Authority] = {}
        self._attempts: dict[str, object] = {}
        self._turns: dict[str, int] = {}
        self._unseen: set[str] = set()
        """Settled late, with no sign since that the patron is still here."""

    @property
    def rows(self) -> tuple[Row, ...]:
        """Oldest first."""
        return tuple(self._rows.values())

    def tally(self) -> Tally:
        return Tally.of(self._rows.values())

    def reopen(self, key: str) -> None:
        """Lets an item be scanned again, because it has since gone the other way."""
        self._reopened.add(key)

    def override(self, key: str, authority: Authority) -> None:
        row = self._rows.get(key)
        if row is not None and row.state in (RowState.REFUSED, RowState.NOT_SENT):
            self._authorities[key] = replace(authority, refused_sequence=row.sequence)
            self._send(row)

    @abstractmethod
    def _send(self, row: Row) -> None: ...

    @abstractmethod
    def _hear(self, row: Row, news: Outcome | Failure) -> None:
        """Shows a result that has come late, as it would have been shown in time."""

    def _pending(self, row: Row) -> Asked:
        self._rows[row.key] = replace(
            row, state=RowState.PENDING, messages=(), reason=None, missing_parts=(), lock=None
        )
        self._asked_at[row.key] = self._surroundings.clock.monotonic()
        attempt = self._attempts[row.key] = object()
        return Asked(
            item=row.item or "",
            authority=self._authorities.get(row.key),
            follower=self._errands.follower(partial(self._follow_entry, row.key, attempt)),
        )

    def _ask(
        self, row: Row, job: Callable[[Library], Result], then: Callable[[Result | Failure], None]
    ) -> None:
        self._errands.ask_library(job, then, if_unheard=partial(self._unheard, row.item or ""))

    def _follow_entry(self, key: str, attempt: object, news: Outcome | Failure) -> None:
        """A row that was in doubt or provisional shows how its entry ended."""
        row = self._rows.get(key)
        if row is None or self._attempts.get(key) is not attempt:
            return
        if row.provisional and isinstance(news, LoanResult | CheckinResult):
            self._confirm(row, news)
        elif row.state is RowState.UNKNOWN:
            self._hear(replace(row, reference=None), news)

    def _confirm(self, row: Row, result: LoanResult | CheckinResult) -> None:
        """The patron has already been told what to do with the item, and that stands."""
        row = replace(row, provisional=False, reference=None, title=result.title or row.title)
        refused = replace(row, state=RowState.REFUSED, reason=result.reason, fee=None, due=None)
        if result.ok or not refused.failed:
            due = result.due if isinstance(result, LoanResult) else None
            self._rows[row.key] = replace(
                row, due=due or row.due, provisional=bool(row.due and not due)
            )
        elif row.state is RowState.DONE:
            if isinstance(result, LoanResult):
                self._security.abandon(row.key)
            self._rows[row.key] = replace(refused, lock=None, messages=remarks_for_patrons(result))
            self._sound(self._rows[row.key])

    def _conclude(self, row: Row, result: LoanResult | CheckinResult | None = None) -> None:
        past_due = row.state is RowState.DONE and self._is_overdue(row)
        row = self._rows[row.key] = replace(row, past_due=past_due)
        if result is not None:
            self._follow(row, result)
        if row.state is RowState.DONE:
            self._on_done(row)
        # No barcode goes to the log: it could be a card that was scanned by mistake.
        log.info("%s: %s", row.transaction, row.reason or row.state)
        self._sound(self._rows[row.key])
        asked_at = self._asked_at.pop(row.key, None)
        if asked_at is not None and (observer := self._surroundings.observer):
            observer.answered(row.transaction, self._surroundings.clock.monotonic() - asked_at)

    def _follow(self, row: Row, result: LoanResult | CheckinResult) -> None:  # noqa: B027
        """What is done to the item itself, in a list whose items are at the kiosk."""

    def _unheard(self, item: str, library: Library, result: LoanResult | CheckinResult) -> None:  # noqa: B027
        """Runs on the library's worker."""

    def _sound(self, row: Row) -> None:
        if row.lock is Lock.CHANGING:
            return
        if row.failed and row.state in (RowState.REFUSED, RowState.NOT_SENT):
            self._feedback.play(Sound.REFUSED)
        elif row.is_done and not (row.alert or row.security_lags or self._is_overdue(row)):
            self._feedback.play(Sound.GOOD)
        else:
            self._feedback.play(Sound.ATTENTION)

    def _is_overdue(self, row: Row) -> bool:
        return row.due is not None and row.due.has_passed(self._surroundings.clock.now())


class LoanList(RowList):
    """Loans and renewals, which may cost a fee that the patron must first accept."""

    def __init__(self, context: ListContext, session: Session) -> None:
        super().__init__(context)
        self._session = session

    def answer_fee(self, key: str, *, accepted: bool) -> None:
        row = self._rows.get(key)
        if row is None or row.state is not RowState.FEE_ASKED:
            return
        if accepted:
            self._send(row)
        else:
            self._rows[key] = replace(row, state=RowState.FEE_DECLINED, fee=None, messages=())
            self._outcomes.count(RowState.FEE_DECLINED)

    @abstractmethod
    def _transact(self, library: Library, asked: Asked) -> LoanResult:
        """Runs on the library's worker."""

    def _send(self, row: Row) -> None:
        """A row that carries a fee is one whose fee the patron has accepted."""
        session, asked = self._session, self._pending(row)
        asked = replace(
            asked,
            card=session.card,
            pin=session.pin,
            accept_fee=bool(row.fee),
            due_before=row.due,
            authority=asked.authority or self._standing_authority(),
        )
        self._ask(
            row,
            self._outcomes.counting(lambda library: self._transact(library, asked)),
            partial(self._received, row.key),
        )

    def _standing_authority(self) -> Authority | None:
        return None

    def _hear(self, row: Row, news: Outcome | Failure) -> None:
        self._rows[row.key] = row
        self._received(row.key, cast("LoanResult | Failure", news))

    def _received(self, key: str, reply: LoanResult | Failure) -> None:
        row = self._rows[key]
        if not isinstance(reply, LoanResult):
            self._conclude(after_failure(row, reply))
            return
        asks = reply.fee_consent_needed
        state = RowState.DONE if reply.ok else RowState.FEE_ASKED if asks else RowState.REFUSED
        self._conclude(
            replace(
                row,
                state=state,
                title=reply.title or row.title,
                due=reply.due if reply.ok else row.due,
                renewed=reply.renewed,
                provisional=isinstance(reply, ProvisionalLoan),
                reference=reply.reference if isinstance(reply, ProvisionalLoan) else None,
                sequence=reply.sequence,
                fee=None if state is RowState.REFUSED else reply.fee or row.fee,
                reason=None if asks else reply.reason,
                messages=remarks_for_patrons(reply),
                print_lines=naming_nobody(reply.print_lines),
            ),
            reply,
        )


def after_failure(row: Row, failure: Failure) -> Row:
    state = state_after(failure)
    if state is RowState.REFUSED:
        return replace(row, state=state, reason=Reason.UNKNOWN_ITEM)
    if row.fee and isinstance(failure, InDoubt):
        return replace(row, state=state, reference=failure.reference)
    return replace(row, state=state, fee=None)
