"""The items that a patron scans to take home."""

from dataclasses import replace

from kiosk.circulation.handed_list import HandedList
from kiosk.circulation.library import Asked, Authority, Library
from kiosk.circulation.row_list import ListContext, LoanList
from kiosk.circulation.session import Session
from kiosk.circulation.view import Row, RowState, Transaction
from sip_client import CheckinResult, LoanResult, Reason


class Borrowing(HandedList, LoanList):
    transaction = Transaction.LOAN

    def __init__(self, context: ListContext, session: Session) -> None:
        super().__init__(context, session)
        self._held_back: list[str] = []
        """Refused here for the patron's block, without the library system being asked."""
        self._blocked_as: tuple[object, ...] = ()

    @property
    def may_try_again(self) -> bool:
        """With what was refused for a block, which a payment or a return may have lifted."""
        return self._session.view.block is None and self._standing != self._blocked_as

    def try_again(self, key: str) -> None:
        row = self._rows.get(key)
        if row is not None and row.refused_for_a_block and self.may_try_again:
            self._start(row)

    def is_held_back(self, row: Row) -> bool:
        return row.transaction is self.transaction and row.key in self._held_back

    def lift_block(self, authority: Authority) -> None:
        self._session.lift_block(authority)
        held_back, self._held_back = self._held_back, []
        for key in held_back:
            self._send(self._rows[key])

    def _may_begin(self, key: str) -> bool:
        earlier = self._rows.get(key)
        unblocked = earlier is not None and earlier.refused_for_a_block and self.may_try_again
        return unblocked or super()._may_begin(key)

    def _start(self, row: Row) -> None:
        if row.key in self._held_back:
            self._held_back.remove(row.key)
        tagged = self._surroundings.bench.items.get(row.key)
        if tagged and not tagged.circulates:
            self._conclude(replace(row, state=RowState.REFUSED, reason=Reason.NOT_FOR_LOAN))
            self._outcomes.count(RowState.REFUSED)
        elif block := self._session.view.block:
            self._held_back.append(row.key)
            self._conclude(replace(row, state=RowState.REFUSED, reason=block))
            self._outcomes.count(RowState.REFUSED)
        else:
            self._send(row)

    def _forget(self, key: str) -> None:
        self._held_back = [other for other in self._held_back if other != key]
        super()._forget(key)

    def _send(self, row: Row) -> None:
        if self._surroundings.may_lend:
            super()._send(row)
        else:
            self._conclude(replace(row, state=RowState.NOT_SENT, fee=None, missing_parts=()))
            self._outcomes.count(RowState.NOT_SENT)

    def _conclude(self, row: Row, result: LoanResult | CheckinResult | None = None) -> None:
        if row.refused_for_a_block:
            self._blocked_as = self._standing
        super()._conclude(row, result)

    @property
    def _standing(self) -> tuple[object, ...]:
        """What a refusal of the patron can depend on. While it is the same, so is the answer."""
        patron = self._session.patron
        return self._session.view.block, patron.flags, patron.balance, patron.counts

    @property
    def _card(self) -> str:
        return self._session.card

    def _standing_authority(self) -> Authority | None:
        return self._session.block_lifted_by

    def _transact(self, library: Library, asked: Asked) -> LoanResult:
        return library.lend(asked)
