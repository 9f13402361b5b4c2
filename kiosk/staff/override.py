"""Staff's view into the visit that they have been called to."""

from datetime import datetime, timedelta
from functools import partial

from kiosk.circulation.errands import Errands, Failure
from kiosk.circulation.library import Authority
from kiosk.circulation.view import Row, RowState, Transaction
from kiosk.circulation.visit import Visit
from kiosk.service.offline import due_after
from kiosk.service.settling import is_on_loan
from kiosk.staff.view import Refusal, VisitView
from sip_client import Item, Reason

_LONGEST_LOAN = timedelta(days=365)


def name_of(row: Row) -> str:
    return f"{row.transaction}:{row.key}"


class Overriding:
    def __init__(self, visit: Visit, errands: Errands, now: datetime, loan_days: int) -> None:
        self._visit = visit
        self._errands = errands
        self._today = due_after(0, now)
        self._tried: set[str] = set()
        self._lifted = False
        self._out: set[str] = set()
        self.due = due_after(loan_days, now)

    @property
    def is_needed(self) -> bool:
        return self._block is not None or bool(self._unresolved())

    @property
    def is_done(self) -> bool:
        """Something has been overridden, and the patron can carry on."""
        return (self._lifted or bool(self._tried)) and not (self.is_needed or self._under_way())

    def look_for_other_borrowers(self) -> None:
        """A refusal for the patron's fees can hide that somebody else has the item."""
        for row in self._visit.lists.refusals():
            if row.transaction is Transaction.LOAN and row.item:
                look = partial(lambda item, library: library.item(item), row.item)
                self._errands.ask_library(look, partial(self._looked, row))

    def move_due_date(self, days: int) -> None:
        self.due = min(max(self.due + timedelta(days), self._today), self._today + _LONGEST_LOAN)

    def override(self, name: str, authority: Authority) -> None:
        for row in self._unresolved():
            if name_of(row) == name:
                self._tried.add(name)
                self._visit.lists.override(row, authority)

    def lift_block(self, authority: Authority) -> None:
        if self._block is not None and self._visit.lists.borrowing is not None:
            self._lifted = True
            self._visit.lists.borrowing.lift_block(authority)

    def view(self) -> VisitView:
        refusals = (
            Refusal(
                row,
                on_loan_to_other=row.key in self._out or row.reason is Reason.ON_LOAN_TO_OTHER,
                overridden_in_vain=name_of(row) in self._tried,
            )
            for row in reversed(self._unresolved())
        )
        return VisitView(
            block=self._block, refusals=tuple(refusals), under_way=self._under_way(), due=self.due
        )

    @property
    def _block(self) -> Reason | None:
        patron = self._visit.view().patron
        return patron.block if patron else None

    def _unresolved(self) -> list[Row]:
        """An override that went astray stays in view, so that staff do not walk away from it."""
        refused, astray = self._visit.lists.refusals(), (RowState.NOT_SENT, RowState.UNKNOWN)
        return [
            row
            for row in self._visit.lists.all_rows()
            if row in refused or (name_of(row) in self._tried and row.state in astray)
        ]

    def _under_way(self) -> tuple[Row, ...]:
        return tuple(row for row in self._visit.lists.all_rows() if row.state is RowState.PENDING)

    def _looked(self, row: Row, record: Item | Failure) -> None:
        if isinstance(record, Item) and is_on_loan(record):
            self._out.add(row.key)
