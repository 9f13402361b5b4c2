"""Tells monitoring how each transaction ended."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

from kiosk.circulation.context import KioskContext
from kiosk.circulation.jobs import Failure
from kiosk.circulation.model.payment import Ending, Settlement
from kiosk.circulation.model.view import RowState, Transaction
from kiosk.circulation.ports.library import AlreadyHeld, ProvisionalLoan, ProvisionalReturn
from sip_client import (
    CheckinResult,
    HoldResult,
    InvalidValue,
    LoanResult,
    OutcomeUnknown,
    RenewAllResult,
    SipError,
)

_Answer = LoanResult | CheckinResult | HoldResult | RenewAllResult | Settlement
Answer = TypeVar("Answer", bound=_Answer)
Device = TypeVar("Device")

_ENDINGS = {
    Ending.PAID: RowState.DONE,
    Ending.DECLINED: RowState.REFUSED,
    Ending.REFUSED: RowState.REFUSED,
    Ending.REVERSED: RowState.REFUSED,
    Ending.CANCELLED: RowState.FEE_DECLINED,
    Ending.UNSETTLED: RowState.UNKNOWN,
}


@dataclass(frozen=True)
class Outcomes:
    """Counts the results of one kind of transaction, for monitoring."""

    kiosk: KioskContext
    kind: Transaction

    def count(self, outcome: RowState, *, offline: bool = False) -> None:
        if observer := self.kiosk.observer:
            observer.transacted(self.kind, outcome, offline=offline)

    def counting(self, job: Callable[[Device], Answer]) -> Callable[[Device], Answer]:
        """Wraps a job so that its answer is counted on the worker, even if the visit has ended."""

        def counted(device: Device) -> Answer:
            try:
                answer = job(device)
            except SipError as failure:
                self.count(state_after(failure))
                raise
            for outcome in _outcomes_in(answer):
                self.count(outcome, offline=isinstance(answer, ProvisionalLoan | ProvisionalReturn))
            return answer

        return counted if self.kiosk.observer else job


def state_after(failure: Failure) -> RowState:
    if isinstance(failure, InvalidValue):
        return RowState.REFUSED
    return RowState.UNKNOWN if isinstance(failure, OutcomeUnknown) else RowState.NOT_SENT


def _outcomes_in(answer: _Answer) -> list[RowState]:
    match answer:
        case Settlement():
            return [_ENDINGS.get(answer.ending, RowState.NOT_SENT)]
        case RenewAllResult():
            done = [RowState.DONE] * (answer.renewed_count or len(answer.renewed))
            return done + [RowState.REFUSED] * (answer.unrenewed_count or len(answer.unrenewed))
        case AlreadyHeld():
            return [RowState.REFUSED]
        case LoanResult() | HoldResult() if answer.fee_consent_needed and not answer.ok:
            return []
    return [RowState.DONE if answer.ok else RowState.REFUSED]
