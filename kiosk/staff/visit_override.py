"""Lets staff override refusals, lift a block and take cash within a patron's visit."""

import re
from datetime import datetime, timedelta
from decimal import Decimal
from functools import partial

from babel.numbers import get_currency_precision

from kiosk.circulation.jobs import Failure, Jobs
from kiosk.circulation.model.account_view import FormSheet
from kiosk.circulation.model.events import Action
from kiosk.circulation.model.view import Row, RowState, Screen, Transaction, View
from kiosk.circulation.ports.library import StaffAuthority
from kiosk.circulation.visit import Visit
from kiosk.service.in_doubt.records import is_on_loan
from kiosk.service.offline_lending import due_after
from kiosk.staff.view import Refusal, VisitView, name_of
from sip_client import Item, Money, Reason

_LONGEST_LOAN = timedelta(days=365)


class VisitOverride:
    """What one member of staff does to the visit that they have been called to."""

    def __init__(self, visit: Visit, jobs: Jobs, now: datetime, loan_days: int) -> None:
        self._visit = visit
        self._jobs = jobs
        self._today = due_after(0, now)
        self._tried: set[str] = set()
        self._lifted = False
        self._cash: Money | None = None
        self._took_cash = False
        self._on_loan: set[str] = set()
        self._looked_up: set[Row] = set()
        self.due = due_after(loan_days, now)

    @property
    def is_needed(self) -> bool:
        return self._block is not None or bool(self._unresolved())

    @property
    def is_done(self) -> bool:
        """Whether something has been overridden or paid, and the patron can carry on."""
        overridden = self._lifted or bool(self._tried)
        return self._took_cash or (overridden and not (self.is_needed or self._under_way()))

    @property
    def patron_is_here(self) -> bool:
        """False once the visit is ending, or has been left for long enough to be warned."""
        view = self._visit.view()
        return view.screen not in (Screen.RECEIPT, Screen.GOODBYE) and not (
            view.seconds_left is not None or self._visit.next_scans
        )

    @property
    def is_looking(self) -> bool:
        """Whether `look_for_other_borrowers` still awaits an answer."""
        return self._jobs.under_way

    def patrons_view(self) -> View:
        return self._visit.view()

    def give_more_time(self) -> None:
        self._visit.press(Action.TOUCH, "")

    def look_for_other_borrowers(self) -> None:
        """Checks whether refused items are on loan, which a refusal for fees can hide."""
        for row in self._visit.lists.refusals():
            if row.transaction is Transaction.LOAN and row.item and row not in self._looked_up:
                self._looked_up.add(row)
                look = partial(lambda item, library: library.item(item), row.item)
                self._jobs.ask_library(look, partial(self._looked, row))

    def move_due_date(self, days: int) -> None:
        self.due = min(max(self.due + timedelta(days), self._today), self._today + _LONGEST_LOAN)

    def override(self, name: str, authority: StaffAuthority) -> None:
        for row in self._unresolved():
            if name_of(row) == name:
                self._tried.add(name)
                self._visit.lists.override(row, authority)

    def lift_block(self, authority: StaffAuthority) -> None:
        if self._block is not None and self._visit.lists.checkouts is not None:
            self._lifted = True
            self._visit.lists.checkouts.lift_block(authority)

    def set_cash(self, text: str) -> bool:
        """Sets the cash to take. False unless it is an exact amount, and no more than is owed."""
        owed = self._owed
        if owed is None or not re.fullmatch(r"[0-9]{0,9}([.,][0-9]{0,3})?", text.strip()):
            return False
        amount = Decimal("0" + text.strip().replace(",", "."))
        exact = amount == round(amount, get_currency_precision(owed.currency or ""))
        self._cash = Money(amount, owed.currency) if exact and 0 < amount <= owed.amount else None
        return self._cash is not None

    def take_cash(self, taken_by: str) -> None:
        """Starts the cash payment. The patron's own screen then shows how it goes."""
        if cash := self.view().cash:
            self._visit.navigation.take_cash(cash, taken_by)
            self._took_cash = True

    def view(self) -> VisitView:
        refusals = (
            Refusal(
                row,
                on_loan_to_other=row.key in self._on_loan or row.reason is Reason.ON_LOAN_TO_OTHER,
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
        """What is owed. None if the visit is ending or in a form: it could not show it."""
        is_busy = not self.patron_is_here or isinstance(self._visit.view().sheet, FormSheet)
        return None if is_busy else self._visit.navigation.owed_in_cash

    @property
    def _block(self) -> Reason | None:
        patron = self._visit.view().patron
        return patron.block if patron else None

    def _unresolved(self) -> list[Row]:
        """The refused rows, and those whose override went astray, so that staff see them."""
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
            self._on_loan.add(row.key)
