"""The items that a patron scans to take home."""

from dataclasses import replace

from kiosk.circulation.item_list import ListContext, LoanList
from kiosk.circulation.library import Asked, Authority, Library
from kiosk.circulation.session import Session
from kiosk.circulation.view import Row, RowState, Transaction
from sip_client import LoanResult


class Borrowing(LoanList):
    transaction = Transaction.LOAN

    def __init__(self, context: ListContext, session: Session) -> None:
        super().__init__(context, session)
        self._held_back: list[str] = []
        """Refused here for the patron's block, without the library system being asked."""

    def scan(self, item: str) -> None:
        block = self._session.view.block
        if block is None:
            self._reopened.update(self._held_back)
            self._held_back.clear()
        row = self._new_row(item)
        if row and block:
            self._held_back.append(row.key)
            self._conclude(replace(row, state=RowState.REFUSED, reason=block))
        elif row:
            self._send(row)

    def is_held_back(self, row: Row) -> bool:
        return row.transaction is self.transaction and row.key in self._held_back

    def lift_block(self, authority: Authority) -> None:
        self._session.lift_block(authority)
        held_back, self._held_back = self._held_back, []
        for key in held_back:
            self._send(self._rows[key])

    def _standing_authority(self) -> Authority | None:
        return self._session.block_lifted_by

    def _transact(self, library: Library, asked: Asked) -> LoanResult:
        return library.lend(asked)
