"""Staff's view into the visit that they have been called to."""

import re
from datetime import datetime, timedelta
from decimal import Decimal
from functools import partial

from babel.numbers import get_currency_precision

from kiosk.circulation.account.view import FormSheet
from kiosk.circulation.errands import Errands, Failure
from kiosk.circulation.library import Authority
from kiosk.circulation.view import Row, RowState, Screen, Transaction
from kiosk.circulation.visit import Visit
from kiosk.service.offline import due_after
from kiosk.service.settling import is_on_loan
from kiosk.staff.view import Refusal, VisitView, name_of
from sip_client import Item, Money, Reason

_LONGEST_LOAN = timedelta(days=365)


class Overriding:
    def __init__(self, visit: Visit, errands: Errands, now: datetime, loan_days: int) -> None:
        self._visit = visit
        self._errands = errands
        self._today = due_after(0, now)
        self._tried: set[str] = set()
        self._lifted = False
        self._cash: Money | None = None
        self._took_cash = False
        self._out: set[str] = set()
        self.due = due_after(loan_days, now)

    @property
    def is_needed(self) -> bool:
        return self._block is not None or bool(self._unresolved())

    @property
    def is_done(self) -> bool:
        """Something has been overridden or paid, and the patron can carry on."""
        overridden = self._lifted or bool(self._tried)
        return self._took_cash or (overridden and not (self.is_needed or self._under_way()))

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

    def set_cash(self, text: str) -> bool:
        """False unless it is an amount that can be handed over, and no more than is owed."""
        owed = self._owed
        if owed is None or not re.fullmatch(r"[0-9]{0,9}([.,][0-9]{0,3})?", text.strip()):
            return False
        amount = Decimal("0" + text.strip().replace(",", "."))
        exact = amount == round(amount, get_currency_precision(owed.currency or ""))
        self._cash = Money(amount, owed.currency) if exact and 0 < amount <= owed.amount else None
        return self._cash is not None

    def take_cash(self, taken_by: str) -> None:
        """The patron's own screen then shows how it goes."""
        if cash := self.view().cash:
            self._visit.tasks.take_cash(cash, taken_by)
            self._took_cash = True

    def view(self) -> VisitView:
        refusals = (
            Refusal(
                row,
                on_loan_to_other=row.key in self._out or row.reason is Reason.ON_LOAN_TO_OTHER,
                overridden_in_vain=name_of(row) in self._tried,
            )
            for row in reversed(self._unresolved())
        )
        owed = self._owed
        return VisitView(
            block=self._block,
            refusals=tuple(refusals),
            under_way=self._under_way(),
            due=self.due,
            owed=owed,
            cash=(self._cash or owed) if owed else None,
        )

    @property
    def _owed(self) -> Money | None:
        """None if the visit is ending, or in a form: it could not show how a payment went."""
        visit, view = self._visit, self._visit.view()
        left = view.screen in (Screen.RECEIPT, Screen.GOODBYE) or view.seconds_left is not None
        taken_up = left or visit.next_scans or isinstance(view.sheet, FormSheet)
        return None if taken_up else visit.tasks.owed_in_cash

    @property
    def _block(self) -> Reason | None:
        patron = self._visit.view().patron
        return patron.block if patron else None

    def _unresolved(self) -> list[Row]:
        """An override that went astray stays in view, so that staff do not walk away from it."""
        refused = {name_of(row) for row in self._visit.lists.refusals()}
        astray = (RowState.NOT_SENT, RowState.UNKNOWN)
        return [
            row
            for row in self._visit.lists.all_rows()
            if name_of(row) in refused or (name_of(row) in self._tried and row.state in astray)
        ]

    def _under_way(self) -> tuple[Row, ...]:
        return tuple(row for row in self._visit.lists.all_rows() if row.state is RowState.PENDING)

    def _looked(self, row: Row, record: Item | Failure) -> None:
        if isinstance(record, Item) and is_on_loan(record):
            self._out.add(row.key)
