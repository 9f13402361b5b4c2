"""All that a visit has done: its checkouts, check-ins and renewals, holds and payments."""

from collections.abc import Iterator
from functools import partial

from kiosk.circulation.account.loans import Loans
from kiosk.circulation.context import KioskContext
from kiosk.circulation.items.card_check import CardCheck
from kiosk.circulation.items.checkin import CheckinList
from kiosk.circulation.items.checkout import CheckoutList
from kiosk.circulation.items.rows import ListContext
from kiosk.circulation.jobs import Jobs
from kiosk.circulation.model.events import Action, Handlers
from kiosk.circulation.model.feedback import Feedback
from kiosk.circulation.model.view import (
    ASKING_FOR_THE_ITEM,
    Lock,
    Row,
    RowState,
    Screen,
    Tally,
    Transaction,
    most_urgent_first,
)
from kiosk.circulation.patron.session import Session
from kiosk.circulation.ports.library import StaffAuthority
from kiosk.circulation.security.security import Security

_TAKEN_AWAY = (*ASKING_FOR_THE_ITEM, Lock.GIVEN_UP, Lock.UNDONE, Lock.PERHAPS_UNDONE)


class ItemLists:
    """The visit's lists. `checkouts` and `loans` exist only once a patron has signed in."""

    def __init__(
        self,
        kiosk: KioskContext,
        jobs: Jobs,
        feedback: Feedback,
        cards: CardCheck | None = None,
    ) -> None:
        self.security = Security(kiosk, jobs)
        self._context = ListContext(
            kiosk, jobs, feedback, self.security, self._reopen_elsewhere, cards
        )
        self._holds_and_payments: dict[tuple[Transaction, str], Row] = {}
        self.checkins = CheckinList(self._context)
        self.checkouts: CheckoutList | None = None
        self.loans: Loans | None = None

    def open_for(self, session: Session) -> Loans:
        self.checkouts = CheckoutList(self._context, session)
        self.loans = Loans(self._context, session)
        return self.loans

    def __iter__(self) -> Iterator[CheckoutList | CheckinList | Loans]:
        return filter(None, (self.checkouts, self.checkins, self.loans))

    def all_rows(self) -> tuple[Row, ...]:
        return (*(row for items in self for row in items.rows), *self._holds_and_payments.values())

    def results(self) -> tuple[Row, ...]:
        """What a receipt on the screen shows."""
        return most_urgent_first(row for row in self.all_rows() if row.state is not RowState.LISTED)

    def record(self, deed: Row) -> None:
        """Keeps a hold or a payment for the receipt."""
        self._holds_and_payments[deed.transaction, deed.key] = deed

    def stop_renewing(self) -> None:
        if self.loans is not None:
            self.loans.stop_renewing()

    def decline_open_fees(self) -> None:
        for items in self:
            if not isinstance(items, CheckinList):
                for row in items.rows:
                    items.answer_fee(row.key, accepted=False)

    def claimed(self) -> list[str]:
        """The items that the patron has finished with, so that staff need not hear of them."""
        borrowed = self.checkouts.security.claimed() if self.checkouts else []
        return [*borrowed, *self.checkins.security.claimed()]

    def tallies(self) -> dict[Transaction, Tally]:
        tallies = {items.transaction: items.tally() for items in self}
        for kind, _ in self._holds_and_payments:
            tallies[kind] = Tally.of(
                row for row in self._holds_and_payments.values() if row.transaction is kind
            )
        return tallies

    def needing_attention(self) -> int:
        """Counts the rows to be read. Finish itself deals with items that were lifted too soon."""
        rows = (row for row in self.all_rows() if row.lock not in _TAKEN_AWAY)
        return sum(row.failed or row.alert or row.security_lags for row in rows)

    def has_security_trouble(self) -> bool:
        rows = (*self.checkins.rows, *(self.checkouts.rows if self.checkouts else ()))
        return any(row.security_lags or row.lock is Lock.UNDONE for row in rows)

    def refusals(self) -> tuple[Row, ...]:
        """What staff could override one by one. A patron's block is overridden as a whole."""
        refused = (row for row in self.all_rows() if row.failed and row.state is RowState.REFUSED)
        held_back = self.checkouts.is_held_back if self.checkouts else lambda _row: False
        return tuple(row for row in refused if not held_back(row))

    def override(self, row: Row, authority: StaffAuthority) -> None:
        for items in self:
            if items.transaction is row.transaction:
                items.override(row.key, authority)

    def rows_on(self, screen: Screen) -> tuple[Row, ...]:
        if screen is Screen.ACCOUNT and self.loans:
            return self.loans.rows
        scanned = self.presented_on(screen)
        return most_urgent_first(reversed(scanned.rows if scanned else ()))

    def scrolled_to(self, key: str) -> None:
        if self.loans is not None:
            self.loans.in_view = key

    def presented_on(self, screen: Screen) -> CheckoutList | CheckinList | None:
        """The list that takes the items which are presented on this screen, if any does."""
        if screen is Screen.RETURN:
            return self.checkins
        return self.checkouts if screen is Screen.BORROW else None

    def handlers(self, screen: Screen, key: str) -> Handlers:
        """The buttons that belong to the list on a screen, for the row with this key."""
        if screen is Screen.BORROW and self.checkouts:
            again = partial(self.checkouts.try_again, key)
            return {Action.RETRY: again, **_fee_handlers(self.checkouts, key)}
        if screen is Screen.ACCOUNT and self.loans:
            return {
                Action.RENEW: partial(self.loans.renew, key),
                Action.RENEW_ALL: self.loans.renew_all,
                **_fee_handlers(self.loans, key),
            }
        return {Action.PRINT_SLIP: partial(self.checkins.print_slip, key)}

    def _reopen_elsewhere(self, done: Row) -> None:
        """Lets an item that was returned be borrowed again in the same visit, and so on."""
        if done.transaction is not Transaction.RENEWAL:
            for items in self:
                if items.transaction is not done.transaction:
                    items.reopen(done.key)


def _fee_handlers(loans: CheckoutList | Loans, key: str) -> Handlers:
    return {
        Action.ACCEPT_FEE: partial(loans.answer_fee, key, accepted=True),
        Action.DECLINE_FEE: partial(loans.answer_fee, key, accepted=False),
    }
