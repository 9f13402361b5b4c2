"""What checkouts and check-ins have in common: items that are scanned, or put on the pad."""

from collections.abc import Callable
from functools import partial
from typing import Any

from kiosk.circulation.items.card_check import NotThisVisits, Result
from kiosk.circulation.items.row_security import RowSecurity
from kiosk.circulation.items.rows import LateResult, ListContext, Rows
from kiosk.circulation.jobs import Failure
from kiosk.circulation.model.copying import replace
from kiosk.circulation.model.privacy import remarks_for_patrons
from kiosk.circulation.model.view import Notice, Row, RowState
from kiosk.circulation.pad_state import TaggedItem, key_of
from kiosk.circulation.ports.library import Library, TransactionRequest
from sip_client import CheckinResult, Item, LoanResult

_NEVER_HAPPENED = (RowState.NOT_SENT, RowState.FEE_DECLINED, RowState.UNDONE)


class PresentedItems:
    """Gives each item one row, sends its request, and has its security follow the result.

    `start` is given each new row that is fit to be sent. `may_retry` says whether an item that was
    refused may have a new row.
    """

    def __init__(
        self,
        context: ListContext,
        rows: Rows,
        start: Callable[[Row], None],
        may_retry: Callable[[Row], bool] = lambda _row: False,
    ) -> None:
        self.security = RowSecurity(context, rows)
        self._context = context
        self._cards = context.cards
        self._rows = rows
        self._start = start
        self._may_retry = may_retry

    def scan(self, item: str, *, may_be_card: bool = False) -> None:
        key = key_of(item)
        earlier, tagged = self._rows.by_key.get(key), self._context.kiosk.pad_state.items.get(key)
        missing = tagged.missing_parts() if tagged else earlier.missing_parts if earlier else ()
        if self._may_have_a_new_row(key):
            is_an_item = tagged or (earlier and earlier.title)
            self._add_row(item, missing, may_be_card=may_be_card and not is_an_item)
        elif not self._context.security.repeat(key):
            self._context.feedback.say(Notice.ALREADY_SCANNED, sound=None)

    def put_down(self, item: TaggedItem) -> None:
        """Takes an item from the pad. A repeat gets no notice: tags come and go by themselves."""
        key, missing = key_of(item.barcode), item.missing_parts()
        self._context.security.note_tagged(key)
        earlier = self._rows.by_key.get(key)
        lacks_the_same_parts = missing and earlier and earlier.missing_parts == missing
        if self._may_have_a_new_row(key) and not lacks_the_same_parts:
            self._add_row(item.barcode, missing)

    def begin_request(self, row: Row, on_reply: Callable[[Row, Any], None]) -> TransactionRequest:
        """Shows the row as pending, and returns its request. `on_reply` gets any late result."""
        self.security.note_sent(row.key)
        request = self._rows.begin_request(row, partial(self._on_late_result, on_reply))
        return replace(request, changes_security=self.security.is_fitted)

    def send(
        self,
        row: Row,
        transact: Callable[[Library], Result],
        on_reply: Callable[[Row, Result | Failure], None],
    ) -> None:
        """Runs `transact` on the library's thread, unless the item turns out to be a card."""
        item, job = row.item or "", self._rows.outcomes.counting(transact)
        if self._cards:
            job = self._cards.checking(item, job, may_be_card=row.may_be_card)

        def answered(reply: Result | Failure) -> None:
            passed_on = row.may_be_card and isinstance(reply, NotThisVisits)
            if passed_on:
                self._remove(row.key)
            else:
                on_reply(replace(self._rows.by_key[row.key], may_be_card=False), reply)
            if self._cards:
                self._cards.note_answer(item if passed_on else None)

        too_late = partial(self.security.report_too_late, item)
        self._context.jobs.ask_library(job, answered, if_unheard=too_late)

    def conclude(
        self, row: Row, reply: LoanResult | CheckinResult | None = None, borrower: str | None = None
    ) -> None:
        """Shows a row's result. Only a `reply` from the library can change the item's security."""
        if row.state is not RowState.UNKNOWN:
            self._context.security.resume(row.key)
        self._rows.put_result(row)
        if reply is not None:
            self.security.follow(row, reply, borrower)
        self._rows.announce(row)

    def _may_have_a_new_row(self, key: str) -> bool:
        earlier = self._rows.by_key.get(key)
        if earlier is None or earlier.missing_parts or earlier.state in _NEVER_HAPPENED:
            return True
        reopened = key in self._rows.reopened and earlier.state is not RowState.PENDING
        return reopened or self._may_retry(earlier)

    def _add_row(
        self, item: str, missing_parts: tuple[int, ...], *, may_be_card: bool = False
    ) -> None:
        key, rows = key_of(item), self._rows
        rows.reopened.discard(key)
        rows.authorities.pop(key, None)
        rows.by_key.pop(key, None)  # So that the new row comes on top.
        may_be_card = may_be_card and self._cards is not None
        row = Row(key=key, transaction=rows.transaction, item=item, may_be_card=may_be_card)
        rows.put(row)
        if missing_parts:
            row = replace(row, parts_in_turn=self._context.kiosk.rules.one_tag_at_a_time)
            self.conclude(replace(row, state=RowState.REFUSED, missing_parts=missing_parts))
            then = partial(self._show_title, key)
            self._context.jobs.ask_library(lambda library: library.item(item), then, awaited=False)
        else:
            self._start(row)
        # If it was refused here, as for a block, no reply will say whether it is a card.
        if self._cards and may_be_card and rows.by_key[key].state is not RowState.PENDING:
            self._cards.ask(item, partial(self._on_card_checked, key, item))

    def _on_card_checked(self, key: str, barcode: str, is_card: bool) -> None:
        row = self._rows.by_key.get(key)
        if row is None or row.state is RowState.PENDING:
            return
        if is_card and self._cards:
            self._remove(key)
            self._cards.pass_on(barcode)
        else:
            self._rows.put(replace(row, may_be_card=False))

    def _remove(self, key: str) -> None:
        del self._rows.by_key[key]
        self._context.security.resume(key)

    def _show_title(self, key: str, record: Item | Failure) -> None:
        if isinstance(record, Item) and (row := self._rows.by_key[key]).missing_parts:
            self._rows.put(replace(row, title=record.title))

    def _on_late_result(
        self, on_reply: Callable[[Row, Any], None], row: Row, result: LateResult
    ) -> None:
        if row.state is RowState.UNKNOWN:
            self.security.note_settled_late(row.key)
        if row.provisional and isinstance(result, LoanResult | CheckinResult):
            self._confirm(row, result)
        elif row.state is RowState.UNKNOWN:
            on_reply(replace(row, reference=None), result)

    def _confirm(self, row: Row, result: LoanResult | CheckinResult) -> None:
        """Updates a provisional row. What the patron was told to do with the item stands."""
        row = replace(row, provisional=False, reference=None, title=result.title or row.title)
        refused = replace(row, state=RowState.REFUSED, reason=result.reason, fee=None, due=None)
        if result.ok or not refused.failed:
            due = result.due if isinstance(result, LoanResult) else None
            self._rows.put(replace(row, due=due or row.due, provisional=bool(row.due and not due)))
        elif row.state is RowState.DONE:
            if isinstance(result, LoanResult):
                self._context.security.abandon(row.key)
            self._rows.put(row := replace(refused, lock=None, messages=remarks_for_patrons(result)))
            self._rows.play_sound(row)
