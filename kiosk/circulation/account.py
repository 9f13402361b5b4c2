"""A patron's loans, and renewing them."""

from collections import deque
from dataclasses import replace
from functools import partial

from kiosk.circulation.bench import key_of
from kiosk.circulation.errands import Failure
from kiosk.circulation.item_list import ListContext, LoanList
from kiosk.circulation.library import Asked, Library
from kiosk.circulation.session import Session
from kiosk.circulation.view import Notice, Row, RowState, Sound, Tally, Transaction
from sip_client import (
    Feature,
    Item,
    ListEntry,
    LoanResult,
    OutcomeUnknown,
    Patron,
    PatronFlag,
    RenewAllResult,
)


class Account(LoanList):
    transaction = Transaction.RENEWAL

    def __init__(self, context: ListContext, session: Session) -> None:
        super().__init__(context, session)
        self._to_look_up: deque[str] = deque()
        self._looking_up = False
        self._renewed_at_once = False
        self._tally_at_once = Tally()
        self._changed_hands: set[str] = set()
        self.listed = False

    @property
    def may_renew(self) -> bool:
        return self._surroundings.offers(Feature.RENEW) and not self._denied

    @property
    def may_renew_all(self) -> bool:
        if self._renews_one_by_one:
            return any(row.renewable for row in self._rows.values())
        offered = self._surroundings.offers(Feature.RENEW_ALL) and not self._denied
        return offered and bool(self._rows) and not self._renewed_at_once

    def tally(self) -> Tally:
        return self._tally_at_once if self._renewed_at_once else super().tally()

    def reopen(self, key: str) -> None:
        super().reopen(key)
        self._changed_hands.add(key)

    def load(self) -> None:
        """Lists the loans afresh, with the balance and any block."""
        card, pin = self._session.card, self._session.pin
        self._errands.ask_library(lambda library: library.loans(card, pin), self._loaded)

    def renew(self, key: str) -> None:
        row = self._rows.get(key)
        if row is not None and row.renewable and self.may_renew:
            self._send(row)

    def renew_all(self) -> None:
        if not self.may_renew_all:
            return
        if self._renews_one_by_one:
            for key in list(self._rows):
                self.renew(key)
            return
        self._renewed_at_once = True
        card, pin = self._session.card, self._session.pin
        self._errands.ask_library(lambda library: library.renew_all(card, pin), self._all_tried)

    @property
    def _denied(self) -> bool:
        return PatronFlag.RENEWAL_DENIED in self._session.patron.flags

    @property
    def _renews_one_by_one(self) -> bool:
        """Preferred, since the reply to "renew all" has no due dates, reasons or fees."""
        return self.may_renew and any(row.item for row in self._rows.values())

    def _transact(self, library: Library, asked: Asked) -> LoanResult:
        return library.renew(asked)

    def _received(self, key: str, reply: LoanResult | Failure) -> None:
        super()._received(key, reply)
        if isinstance(reply, LoanResult) and reply.ok and reply.fee:
            self.load()  # For the new balance.

    def _loaded(self, reply: Patron | Failure) -> None:
        if not isinstance(reply, Patron) or not reply.admitted(pin_required=False):
            self._feedback.say(Notice.UNAVAILABLE)
            return
        self._session.update(reply)
        self.listed = True
        rows = (self._row_for(position, entry) for position, entry in enumerate(reply.entries))
        pending = {key: row for key, row in self._rows.items() if row.state is RowState.PENDING}
        self._rows = {row.key: row for row in rows} | pending
        self._reopened.clear()
        if self._surroundings.offers(Feature.ITEM_INFORMATION):
            self._to_look_up = deque(row.key for row in self.rows if row.item and not row.due)
            self._look_up_next()

    def _row_for(self, position: int, entry: ListEntry) -> Row:
        key = key_of(entry.item) if entry.item else f"|{position}"
        if entry.item and key in self._rows and key not in self._reopened:
            return self._rows[key]
        return Row(
            key=key,
            transaction=self.transaction,
            state=RowState.LISTED,
            item=entry.item,
            title=entry.title,
            due=entry.due,
            just_lent=key in self._changed_hands,
        )

    def _look_up_next(self) -> None:
        """One at a time, so that a renewal never waits behind more than one look-up."""
        if self._looking_up or not self._to_look_up:
            return
        self._looking_up = True
        key = self._to_look_up.popleft()
        item = self._rows[key].item or ""
        self._errands.ask_library(
            lambda library: library.item(item), partial(self._looked_up, key), awaited=False
        )

    def _looked_up(self, key: str, reply: Item | Failure) -> None:
        self._looking_up = False
        if isinstance(reply, Item) and (row := self._rows.get(key)):
            self._rows[key] = _described(row, reply)
        elif self._surroundings.service.offline:
            self._to_look_up.clear()
        self._look_up_next()

    def _all_tried(self, reply: RenewAllResult | Failure) -> None:
        if not isinstance(reply, RenewAllResult):
            unknown = isinstance(reply, OutcomeUnknown)
            self._renewed_at_once = unknown
            self._feedback.say(Notice.RENEWAL_UNKNOWN if unknown else Notice.UNAVAILABLE)
            return
        renewed = reply.renewed_count or len(reply.renewed)
        self._tally_at_once = Tally(renewed, reply.unrenewed_count or len(reply.unrenewed))
        if not renewed:
            self._feedback.say(Notice.NONE_RENEWED, Sound.REFUSED)
        elif self._tally_at_once.failed:
            self._feedback.say(Notice.SOME_RENEWED)
        else:
            self._feedback.say(Notice.ALL_RENEWED, Sound.GOOD)
        self._session.print_lines += reply.print_lines
        self._reopened.update(self._rows)
        self.load()


def _described(row: Row, record: Item) -> Row:
    if not record.known and row.state is RowState.LISTED and not row.title:
        return replace(row, item=None, title=row.item)  # A list of one-word titles.
    return replace(row, title=row.title or record.title, due=row.due or record.due)
