"""The lists of a visit, and its holds and payments, taken together."""

from collections.abc import Iterator
from functools import partial

from kiosk.circulation.account.loans import Loans
from kiosk.circulation.borrowing import Borrowing
from kiosk.circulation.card_check import CardCheck
from kiosk.circulation.errands import Errands, Feedback
from kiosk.circulation.events import Action, Handlers
from kiosk.circulation.handed_list import HandedList
from kiosk.circulation.library import Authority
from kiosk.circulation.returning import Returning
from kiosk.circulation.row_list import ListContext, LoanList, RowList
from kiosk.circulation.security import Security
from kiosk.circulation.session import Session
from kiosk.circulation.surroundings import Surroundings
from kiosk.circulation.view import (
    ASKING_FOR_THE_ITEM,
    Lock,
    Row,
    RowState,
    Screen,
    Tally,
    Transaction,
    most_urgent_first,
)

_TAKEN_AWAY = (*ASKING_FOR_THE_ITEM, Lock.GIVEN_UP, Lock.UNDONE, Lock.PERHAPS_UNDONE)


class Lists:
    """Borrowing and the loans exist only once a patron has signed in."""

    def __init__(
        self,
        surroundings: Surroundings,
        errands: Errands,
        feedback: Feedback,
        cards: CardCheck | None = None,
    ) -> None:
        self.security = Security(surroundings, errands)
        self._context = ListContext(
            surroundings, errands, feedback, self.security, self._reopen_elsewhere, cards
        )
        self._deeds: dict[tuple[Transaction, str], Row] = {}
        self.returning = Returning(self._context)
        self.borrowing: Borrowing | None = None
        self.loans: Loans | None = None

    def open_for(self, session: Session) -> Loans:
        self.borrowing = Borrowing(self._context, session)
        self.loans = Loans(self._context, session)
        return self.loans

    def __iter__(self) -> Iterator[RowList]:
        return filter(None, (self.borrowing, self.returning, self.loans))

    def all_rows(self) -> tuple[Row, ...]:
        return (*(row for items in self for row in items.rows), *self._deeds.values())

    def results(self) -> tuple[Row, ...]:
        """What a receipt on the screen shows."""
        return most_urgent_first(row for row in self.all_rows() if row.state is not RowState.LISTED)

    def record(self, deed: Row) -> None:
        self._deeds[deed.transaction, deed.key] = deed

    def stop_renewing(self) -> None:
        if self.loans is not None:
            self.loans.stop_renewing()

    def decline_open_fees(self) -> None:
        for loans in filter(None, (self.borrowing, self.loans)):
            for row in loans.rows:
                loans.answer_fee(row.key, accepted=False)

    def claimed(self) -> list[str]:
        handed = filter(None, (self.borrowing, self.returning))
        return [item for items in handed for item in items.claimed()]

    def tallies(self) -> dict[Transaction, Tally]:
        tallies = {items.transaction: items.tally() for items in self}
        for kind, _ in self._deeds:
            tallies[kind] = Tally.of(row for row in self._deeds.values() if row.transaction is kind)
        return tallies

    def needing_attention(self) -> int:
        """An item that was taken away too soon is not counted: Finish deals with that itself."""
        rows = (row for row in self.all_rows() if row.lock not in _TAKEN_AWAY)
        return sum(row.failed or row.alert or row.security_lags for row in rows)

    def has_security_trouble(self) -> bool:
        rows = (*self.returning.rows, *(self.borrowing.rows if self.borrowing else ()))
        return any(row.security_lags or row.lock is Lock.UNDONE for row in rows)

    def refusals(self) -> tuple[Row, ...]:
        """What staff could override one by one. A patron's block is overridden as a whole."""
        refused = (row for row in self.all_rows() if row.failed and row.state is RowState.REFUSED)
        held_back = self.borrowing.is_held_back if self.borrowing else lambda _row: False
        return tuple(row for row in refused if not held_back(row))

    def override(self, row: Row, authority: Authority) -> None:
        for items in self:
            if items.transaction is row.transaction:
                items.override(row.key, authority)

    def rows_on(self, screen: Screen) -> tuple[Row, ...]:
        if screen is Screen.ACCOUNT and self.loans:
            return self.loans.rows
        scanned = self.handed_in_on(screen)
        return most_urgent_first(reversed(scanned.rows if scanned else ()))

    def scrolled_to(self, key: str) -> None:
        if self.loans is not None:
            self.loans.in_view = key

    def handed_in_on(self, screen: Screen) -> HandedList | None:
        """None if this screen takes no items."""
        if screen is Screen.RETURN:
            return self.returning
        return self.borrowing if screen is Screen.BORROW else None

    def handlers(self, screen: Screen, key: str) -> Handlers:
        """The buttons that belong to the list on a screen, for the row with this key."""
        if screen is Screen.BORROW and self.borrowing:
            again = partial(self.borrowing.try_again, key)
            return {Action.RETRY: again, **_fee_handlers(self.borrowing, key)}
        if screen is Screen.ACCOUNT and self.loans:
            return {
                Action.RENEW: partial(self.loans.renew, key),
                Action.RENEW_ALL: self.loans.renew_all,
                **_fee_handlers(self.loans, key),
            }
        return {Action.PRINT_SLIP: partial(self.returning.print_slip, key)}

    def _reopen_elsewhere(self, done: Row) -> None:
        """An item that was returned can be borrowed again in the same visit, and so on."""
        if done.transaction is not Transaction.RENEWAL:
            for items in self:
                if items.transaction is not done.transaction:
                    items.reopen(done.key)


def _fee_handlers(loans: LoanList, key: str) -> Handlers:
    return {
        Action.ACCEPT_FEE: partial(loans.answer_fee, key, accepted=True),
        Action.DECLINE_FEE: partial(loans.answer_fee, key, accepted=False),
    }
