"""The items that a patron scans to take home."""

from kiosk.circulation import settling
from kiosk.circulation.item_list import LoanList
from kiosk.circulation.view import Row, Sound, Transaction
from sip_client import LoanResult, SipClient


class Borrowing(LoanList):
    transaction = Transaction.LOAN

    def scan(self, item: str) -> None:
        if self._session.patron.block is not None:
            self._feedback.play(Sound.REFUSED)  # The screen already says why.
        elif row := self._new_row(item):
            self._send(row)

    def _transact(self, library: SipClient, row: Row) -> LoanResult:
        return settling.lend(library, self._session, row)
