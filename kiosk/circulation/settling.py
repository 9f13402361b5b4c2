"""Transactions that, when their reply is lost, ask the library system what happened.

Only a record that shows the change settles it. One that does not show it proves
nothing, since the server may still be at work, and the outcome stays unknown.
These run on the library's worker.
"""

import logging
from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

from kiosk.circulation.session import Session
from kiosk.circulation.view import Row
from sip_client import (
    Alert,
    CheckinResult,
    CirculationStatus,
    ItemList,
    LoanResult,
    OutcomeUnknown,
    SipClient,
    SipError,
)

log = logging.getLogger(__name__)

Result = TypeVar("Result")

_NOT_ON_LOAN = (
    CirculationStatus.AVAILABLE,
    CirculationStatus.AWAITING_SHELVING,
    CirculationStatus.ON_HOLD_SHELF,
    CirculationStatus.IN_TRANSIT,
)


def lend(library: SipClient, session: Session, row: Row) -> LoanResult:
    """A row that carries a fee is one whose fee the patron has accepted."""
    item = row.item or ""

    def look() -> LoanResult | None:
        loans = library.patron_list(session.card, ItemList.LOANS, pin=session.pin).entries
        if not any(loan.item and loan.item.casefold() == item.casefold() for loan in loans):
            return None
        with suppress(SipError):
            record = library.item(item)
            return LoanResult(ok=True, title=record.title, due=record.due, fee=row.fee)
        return LoanResult(ok=True, fee=row.fee)

    return _settled(
        lambda: library.checkout(session.card, item, pin=session.pin, accept_fee=bool(row.fee)),
        look,
    )


def renew(library: SipClient, session: Session, row: Row) -> LoanResult:
    item = row.item or ""

    def look() -> LoanResult | None:
        record = library.item(item)
        before, after = row.due and row.due.isoformat(), record.due and record.due.isoformat()
        if not (before and after and after > before):
            return None
        return LoanResult(ok=True, title=record.title, due=record.due, renewed=True, fee=row.fee)

    return _settled(
        lambda: library.renew(session.card, item, pin=session.pin, accept_fee=bool(row.fee)), look
    )


def take_back(library: SipClient, item: str) -> CheckinResult:
    def look() -> CheckinResult | None:
        record = library.item(item)
        if record.status not in _NOT_ON_LOAN:
            return None
        # Where the item was to go was lost with the reply, so staff must look at it.
        return CheckinResult(ok=True, title=record.title, alert=Alert.OTHER)

    return _settled(lambda: library.checkin(item), look)


def _settled(send: Callable[[], Result], look: Callable[[], Result | None]) -> Result:
    try:
        return send()
    except OutcomeUnknown as error:
        log.warning("Asking what became of a transaction: %s", error)
        with suppress(SipError):
            if (found := look()) is not None:
                return found
        raise
