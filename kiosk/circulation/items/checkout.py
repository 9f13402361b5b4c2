"""The list of items that a patron borrows."""

from kiosk.circulation.items import loan_rules
from kiosk.circulation.items.presented_items import PresentedItems
from kiosk.circulation.items.rows import ListContext, Rows
from kiosk.circulation.jobs import Failure
from kiosk.circulation.model.copying import replace
from kiosk.circulation.model.view import Row, RowState, Tally, Transaction
from kiosk.circulation.pad_state import TaggedItem
from kiosk.circulation.patron.session import Session
from kiosk.circulation.ports.library import StaffAuthority
from sip_client import LoanResult, Reason


class CheckoutList:
    """Checks out each item that is presented, unless the kiosk itself knows a reason not to."""

    transaction = Transaction.LOAN

    def __init__(self, context: ListContext, session: Session) -> None:
        self._kiosk = context.kiosk
        self._session = session
        self._rows = Rows(context, self.transaction)
        self._presented = PresentedItems(context, self._rows, self._check_out, self._may_retry)
        self.security = self._presented.security
        self._held_back: list[str] = []
        """Refused here for the patron's block, without the library system being asked."""
        self._standing_when_blocked: tuple[object, ...] = ()

    @property
    def rows(self) -> tuple[Row, ...]:
        return self._rows.all()

    @property
    def may_try_again(self) -> bool:
        """Whether a payment or a return may have lifted the block that items were refused for."""
        return self._session.view.block is None and self._standing != self._standing_when_blocked

    def tally(self) -> Tally:
        return self._rows.tally()

    def scan(self, item: str, *, may_be_card: bool = False) -> None:
        self._presented.scan(item, may_be_card=may_be_card)

    def put_down(self, item: TaggedItem) -> None:
        self._presented.put_down(item)

    def reopen(self, key: str) -> None:
        self._rows.reopened.add(key)

    def answer_fee(self, key: str, *, accepted: bool) -> None:
        if row := loan_rules.answer_fee(self._rows, key, accepted=accepted):
            self._send(row)

    def override(self, key: str, authority: StaffAuthority) -> None:
        if row := self._rows.authorise(key, authority):
            self._send(row)

    def try_again(self, key: str) -> None:
        row = self._rows.by_key.get(key)
        if row is not None and self._may_retry(row):
            self._check_out(row)

    def is_held_back(self, row: Row) -> bool:
        return row.transaction is self.transaction and row.key in self._held_back

    def lift_block(self, authority: StaffAuthority) -> None:
        """Sends what was held back, now that staff have overridden the patron's block."""
        self._session.lift_block(authority)
        held_back, self._held_back = self._held_back, []
        # One that turned out to be a card has no row any more.
        for row in filter(None, map(self._rows.by_key.get, held_back)):
            self._send(row)

    def _may_retry(self, row: Row) -> bool:
        return row.refused_for_a_block and self.may_try_again

    def _check_out(self, row: Row) -> None:
        if row.key in self._held_back:
            self._held_back.remove(row.key)
        tagged = self._kiosk.pad_state.items.get(row.key)
        if tagged and not tagged.circulates:
            self._end_unsent(replace(row, state=RowState.REFUSED, reason=Reason.NOT_FOR_LOAN))
        elif block := self._session.view.block:
            self._held_back.append(row.key)
            self._end_unsent(replace(row, state=RowState.REFUSED, reason=block))
        else:
            self._send(row)

    def _send(self, row: Row) -> None:
        if not self._kiosk.may_lend:
            self._end_unsent(replace(row, state=RowState.NOT_SENT, fee=None, missing_parts=()))
            return
        request = self._presented.begin_request(row, self._on_reply)
        request = loan_rules.with_patron_and_consent(request, row, self._session)
        request = replace(request, authority=request.authority or self._session.block_lifted_by)
        self._presented.send(row, lambda library: library.lend(request), self._on_reply)

    def _on_reply(self, row: Row, reply: LoanResult | Failure) -> None:
        result = reply if isinstance(reply, LoanResult) else None
        self._conclude(loan_rules.row_after(row, reply), result)

    def _end_unsent(self, row: Row) -> None:
        self._conclude(row)
        self._rows.outcomes.count(row.state)

    def _conclude(self, row: Row, result: LoanResult | None = None) -> None:
        if row.refused_for_a_block:
            self._standing_when_blocked = self._standing
        self._presented.conclude(row, result, self._session.card)

    @property
    def _standing(self) -> tuple[object, ...]:
        """What a refusal of the patron can depend on. While it is the same, so is the answer."""
        patron = self._session.patron
        return self._session.view.block, patron.flags, patron.balance, patron.counts
