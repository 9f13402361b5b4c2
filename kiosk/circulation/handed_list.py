"""A list of items that are in the patron's hands: scanned, or put on the pad."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from kiosk.circulation.bench import TaggedItem, key_of
from kiosk.circulation.card_check import NotThisVisits, Result
from kiosk.circulation.errands import Failure
from kiosk.circulation.library import Asked, Library, Unfinished
from kiosk.circulation.row_list import RowList
from kiosk.circulation.security import Transacted
from kiosk.circulation.view import Lock, Notice, Row, RowState
from sip_client import CheckinResult, Item, LoanResult, Outcome

_NEVER_HAPPENED = (RowState.NOT_SENT, RowState.FEE_DECLINED, RowState.UNDONE)
_STATES = {Lock.UNDONE: RowState.UNDONE, Lock.PERHAPS_UNDONE: RowState.UNKNOWN}


class HandedList(RowList):
    def claimed(self) -> list[str]:
        """The items that this visit has finished with."""
        on_pad = self._surroundings.bench.items
        return [
            row.item or ""
            for row in self.rows
            if row.state is RowState.DONE
            and (
                row.key not in self._unseen or (row.lock is Lock.VERIFIED and row.key not in on_pad)
            )
        ]

    def note_seen(self) -> None:
        """The patron has done something while this list is on the screen."""
        self._unseen = {key for key in self._unseen if self._rows[key].lock is Lock.GIVEN_UP}

    def scan(self, item: str, *, may_be_card: bool = False) -> None:
        key = key_of(item)
        earlier, tagged = self._rows.get(key), self._surroundings.bench.items.get(key)
        missing = tagged.missing_parts() if tagged else earlier.missing_parts if earlier else ()
        if self._may_begin(key):
            is_an_item = tagged or (earlier and earlier.title)
            self._begin(item, missing, may_be_card=may_be_card and not is_an_item)
        elif not self._security.repeat(key):
            self._feedback.say(Notice.ALREADY_SCANNED, sound=None)

    def put_down(self, item: TaggedItem) -> None:
        """Says nothing of a repeat: tags come and go by themselves."""
        key, missing = key_of(item.barcode), item.missing_parts()
        self._security.note_tagged(key)
        earlier = self._rows.get(key)
        if self._may_begin(key) and not (missing and earlier and earlier.missing_parts == missing):
            self._begin(item.barcode, missing)

    def _may_begin(self, key: str) -> bool:
        earlier = self._rows.get(key)
        if earlier is None or earlier.missing_parts or earlier.state in _NEVER_HAPPENED:
            return True
        return key in self._reopened and earlier.state is not RowState.PENDING

    def _begin(
        self, item: str, missing_parts: tuple[int, ...], *, may_be_card: bool = False
    ) -> None:
        """With a new row, on top of the list."""
        key = key_of(item)
        self._reopened.discard(key)
        self._rows.pop(key, None)
        self._authorities.pop(key, None)
        row = self._rows[key] = Row(
            key=key,
            transaction=self.transaction,
            item=item,
            may_be_card=may_be_card and self._cards is not None,
        )
        if missing_parts:
            self._conclude(replace(row, state=RowState.REFUSED, missing_parts=missing_parts))
            named = partial(self._name, key)
            self._errands.ask_library(lambda library: library.item(item), named, awaited=False)
        else:
            self._start(row)
        if self._cards and row.may_be_card and self._rows[key].state is not RowState.PENDING:
            self._cards.ask(item, partial(self._checked_unsent, row))

    def _checked_unsent(self, row: Row, is_card: bool) -> None:
        """It was refused here, as for a block, so no reply will say what it is."""
        now = self._rows.get(row.key)
        if now is None or now.state is RowState.PENDING:
            return
        if is_card and self._cards:
            self._forget(row.key)
            self._cards.pass_on(row.item or "")
        else:
            self._rows[row.key] = replace(now, may_be_card=False)

    def _ask(
        self, row: Row, job: Callable[[Library], Result], then: Callable[[Result | Failure], None]
    ) -> None:
        if (cards := self._cards) is None:
            super()._ask(row, job, then)
            return
        item = row.item or ""

        def answered(reply: Result | Failure) -> None:
            passed_on = row.may_be_card and isinstance(reply, NotThisVisits)
            if passed_on:
                self._forget(row.key)
            else:
                self._rows[row.key] = replace(self._rows[row.key], may_be_card=False)
                then(reply)
            cards.note_answer(item if passed_on else None)

        super()._ask(row, cards.checking(item, job, may_be_card=row.may_be_card), answered)

    def _forget(self, key: str) -> None:
        del self._rows[key]
        self._security.resume(key)

    def _name(self, key: str, record: Item | Failure) -> None:
        if isinstance(record, Item) and self._rows[key].missing_parts:
            self._rows[key] = replace(self._rows[key], title=record.title)

    def _start(self, row: Row) -> None:
        self._send(row)

    def _pending(self, row: Row) -> Asked:
        self._security.suspend(row.key)
        self._turns[row.key] = self._security.turn_of(row.key)
        self._unseen.discard(row.key)
        return replace(super()._pending(row), changes_security=self._has_security)

    def _follow_entry(self, key: str, attempt: object, news: Outcome | Failure) -> None:
        if key in self._rows and self._rows[key].state is RowState.UNKNOWN:
            self._unseen.add(key)
        super()._follow_entry(key, attempt, news)

    @property
    def _has_security(self) -> bool:
        return bool(self._surroundings.pad or self._surroundings.strip)

    def _conclude(self, row: Row, result: LoanResult | CheckinResult | None = None) -> None:
        if row.state is not RowState.UNKNOWN:
            self._security.resume(row.key)
        super()._conclude(row, result)

    def _follow(self, row: Row, result: LoanResult | CheckinResult) -> None:
        if row.key in self._unseen and self._turns[row.key] != self._security.turn_of(row.key):
            # It has been handed in the other way since, so this is not its last transaction.
            if result.ok and self._has_security and row.key not in self._reopened:
                self._show_lock(row.key, Lock.GIVEN_UP)
            return
        self._security.follow(
            Transacted(
                key=row.key,
                item=row.item or "",
                result=result,
                borrower=result.borrower if isinstance(result, CheckinResult) else self._card,
                overridden=row.key in self._authorities,
                show=partial(self._show_lock, row.key),
            )
        )

    @property
    def _card(self) -> str | None:
        return None

    def _unheard(self, item: str, library: Library, result: LoanResult | CheckinResult) -> None:
        if result.ok and self._has_security:
            library.give_up(Unfinished(item=item, borrower=None, reference=None, may_undo=False))

    def _show_lock(self, key: str, lock: Lock | None) -> None:
        before = self._rows[key]
        if before.state is RowState.PENDING:
            return  # The item has been handed in again, and has a new row.
        state = _STATES.get(lock, before.state) if lock else before.state
        self._rows[key] = replace(before, lock=lock, state=state)
        if lock in (Lock.VERIFIED, Lock.PULSED) and key not in self._unseen:
            item = before.item or ""
            self._surroundings.library.submit(lambda library: library.claim(item))
        if before.lock and lock:
            self._sound(self._rows[key])
