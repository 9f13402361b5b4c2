"""A patron's loans, and renewing them."""

from dataclasses import replace
from itertools import islice
from typing import cast

from kiosk.circulation.account.reading import (
    Listing,
    Read,
    from_the_one_in_view,
    keyed,
    look_up_several,
)
from kiosk.circulation.account.renewal_run import RenewalRun
from kiosk.circulation.account.view import Loading
from kiosk.circulation.errands import Failure
from kiosk.circulation.library import Asked, Follower, Library
from kiosk.circulation.privacy import for_patrons
from kiosk.circulation.row_list import ListContext, LoanList
from kiosk.circulation.session import Session
from kiosk.circulation.view import Notice, Row, RowState, Sound, Tally, Transaction
from sip_client import (
    CirculationStatus,
    Feature,
    Item,
    ItemList,
    ListEntry,
    LoanResult,
    OutcomeUnknown,
    PatronFlag,
    RenewAllResult,
    may_be_same_barcode,
)

# The urgent ones are read first, so that later rows only ever go beneath.
_ORDER = ItemList.RECALLED, ItemList.OVERDUE, ItemList.LOANS
_ROWS_IN_VIEW = 12
# Showing a list costs time for each of its rows, so a long one gets its titles in this many steps.
_STEPS = 30


class Loans(LoanList):
    transaction = Transaction.RENEWAL

    def __init__(self, context: ListContext, session: Session) -> None:
        super().__init__(context, session)
        self.listing = Listing(session, _ORDER, ItemList.LOANS, self._listed)
        self.in_view: str | None = None
        """The key of the first row on the screen."""
        self._looked_up: set[str] = set()
        self._missed: set[str] = set()
        """Look-ups that failed. They get another try each time that the list has been read."""
        self._renewed_at_once = False
        self._tally_at_once = Tally()
        self._changed_hands: set[str] = set()
        self._run: RenewalRun | None = None
        self._shown_in_run: tuple[tuple[Row, ...], Tally] | None = None
        self._in_bulk: set[str] = set()
        """The loans that "Renew all" has tried."""
        self.was_stopped = False

    @property
    def rows(self) -> tuple[Row, ...]:
        """What "Renew all" left for the patron comes first, then the recalled and the overdue."""
        return self._in_order() if self._run is None else self._during_run()[0]

    @property
    def may_renew(self) -> bool:
        return self._surroundings.offers(Feature.RENEW) and not self._denied

    @property
    def may_renew_all(self) -> bool:
        if self._run or self.listing.loading is not Loading.DONE:
            return False
        if self._renews_one_by_one:
            return any(row.renewable for row in self._rows.values())
        offered = self._surroundings.offers(Feature.RENEW_ALL) and not self._denied
        return offered and bool(self._rows) and not self._renewed_at_once

    def tally(self) -> Tally:
        if self._run:
            return self._during_run()[1]
        return self._tally_at_once if self._renewed_at_once else super().tally()

    def answer_fee(self, key: str, *, accepted: bool) -> None:
        super().answer_fee(key, accepted=accepted)
        self._shown_in_run = None

    def reopen(self, key: str) -> None:
        """The list may spell the item otherwise than its label does."""
        for listed in {key, *(other for other in self._rows if may_be_same_barcode(key, other))}:
            super().reopen(listed)
        self._changed_hands.add(key)

    def next_read(self) -> Read | None:
        """Titles for the rows in view come before further pages, and those before other titles."""
        keys = from_the_one_in_view([row.key for row in self.rows], self.in_view)
        return (
            self._look_up(keys[:_ROWS_IN_VIEW]) or self.listing.next_read() or self._look_up(keys)
        )

    def renew(self, key: str) -> None:
        row = self._rows.get(key)
        if row is not None and row.renewable and self.may_renew:
            self._send(row)

    def renew_all(self) -> None:
        if not self.may_renew_all:
            return
        if self._renews_one_by_one:
            self._begin_run()
            return
        self._renewed_at_once = True
        card, pin = self._session.card, self._session.pin
        follower = cast(Follower, self._errands.follower(self._all_tried))
        self._errands.ask_library(
            self._outcomes.counting(lambda library: library.renew_all(card, pin, follower)),
            self._all_tried,
        )

    def stop_renewing(self) -> None:
        """The renewal that is under way still gets its answer. The rest are never sent."""
        run, self._run, self._shown_in_run = self._run, None, None
        for row in run.unsent if run else ():
            self._rows[row.key] = replace(self._rows[row.key], state=row.state)
            self.was_stopped = True

    def _begin_run(self) -> None:
        rows = [row for row in self.rows if row.renewable]
        for row in rows:
            self._rows[row.key] = replace(row, state=RowState.PENDING)
        self._run, self.was_stopped = RenewalRun(rows, self._surroundings.clock), False
        self._send_next(self._run)

    def _send_next(self, run: RenewalRun) -> None:
        if run.unsent:
            run.sent = run.unsent.popleft().key
            self._in_bulk.add(run.sent)
            self._send(self._rows[run.sent])
        else:
            self.stop_renewing()
            self._sound(self.rows[0])  # The worst result, once.

    def _during_run(self) -> tuple[tuple[Row, ...], Tally]:
        self._shown_in_run = self._shown_in_run or (self._in_order(), super().tally())
        return self._shown_in_run

    def _in_order(self) -> tuple[Row, ...]:
        def urgency(row: Row) -> tuple[bool, ...]:
            # A loan that is renewed by itself stays where the patron is looking at it.
            left = row.key in self._in_bulk and row.needs_attention
            return left and row.waits_for_the_patron, left, row.recalled or row.overdue

        return tuple(sorted(self._rows.values(), key=urgency, reverse=True))

    def _sound(self, row: Row) -> None:
        if self._run is None:
            super()._sound(row)

    @property
    def _denied(self) -> bool:
        denied = PatronFlag.RENEWAL_DENIED in self._session.patron.flags
        return denied or not self._surroundings.rules.account.renewals

    @property
    def _renews_one_by_one(self) -> bool:
        """Preferred, since the reply to "renew all" has no due dates, reasons or fees."""
        return self.may_renew and any(row.item for row in self._rows.values())

    def _transact(self, library: Library, asked: Asked) -> LoanResult:
        return library.renew(asked)

    def _received(self, key: str, reply: LoanResult | Failure) -> None:
        super()._received(key, reply)
        if isinstance(reply, LoanResult) and reply.ok and reply.fee:
            self.listing.restart()  # For the new balance.
        run = self._run
        if run is None or run.sent != key or run.note_reply():
            self._shown_in_run = None
        if run is not None and run.sent == key:
            self._send_next(run)

    def _listed(self) -> None:
        lists = {kind: dict(keyed(entries)) for kind, entries in self.listing.entries.items()}
        rows: dict[str, Row] = {}
        for kind, entries in lists.items():
            for key, entry in entries.items():
                rows[key] = _marked(rows.get(key) or self._row_for(key, entry), entry, kind)
        whole = self.listing.loading is Loading.DONE
        for key, row in self._rows.items():
            gone = whole or key in self._reopened
            if key not in rows and (row.state is RowState.PENDING or not gone):
                rows[key] = row
        self._rows = {key: self._with_lateness(row) for key, row in rows.items()}
        if whole:
            self._looked_up -= self._missed
            self._missed.clear()

    def _row_for(self, key: str, entry: ListEntry) -> Row:
        earlier = self._rows.get(key)
        if earlier and (key not in self._reopened or earlier.state is RowState.PENDING):
            return earlier
        self._reopened.discard(key)
        self._looked_up.discard(key)
        return Row(
            key=key,
            transaction=self.transaction,
            state=RowState.LISTED,
            item=entry.item,
            just_lent=any(may_be_same_barcode(key, other) for other in self._changed_hands),
        )

    def _with_lateness(self, row: Row) -> Row:
        """Some servers never fill their list of overdue items."""
        day, today = row.due.day if row.due else None, self._surroundings.clock.now().date()
        return replace(row, overdue=True) if day and day < today and not row.overdue else row

    def _look_up(self, keys: list[str]) -> Read | None:
        if not self._surroundings.offers(Feature.ITEM_INFORMATION):
            return None
        wanted = (
            (row.key, row.item)
            for row in map(self._rows.__getitem__, keys)
            if row.item and not (row.title and row.due) and row.key not in self._looked_up
        )
        items = dict(islice(wanted, max(1, len(keys) // _STEPS)))
        return look_up_several(items, self._surroundings.clock, self._describe) if items else None

    def _describe(self, key: str, reply: Item | Failure) -> None:
        self._looked_up.add(key)
        if not isinstance(reply, Item):
            self._missed.add(key)
        elif row := self._rows.get(key):
            self._rows[key] = self._with_lateness(_described(row, reply))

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
        self._mark(reply)
        self.listing.restart()

    def _mark(self, reply: RenewAllResult) -> None:
        """It misses a loan that the reply names by barcode and the list by title."""
        entries = (*reply.renewed, *reply.unrenewed, *reply.recalled)
        for position, (key, entry) in enumerate(keyed(entries)):
            row, renewed = self._rows.get(key), position < len(reply.renewed)
            if row is not None and row.state is RowState.LISTED:
                self._reopened.discard(key)
                self._looked_up.discard(key)
                self._in_bulk.add(key)
                self._rows[key] = replace(
                    row,
                    state=RowState.DONE if renewed else RowState.REFUSED,
                    renewed=renewed,
                    due=entry.due or (None if renewed else row.due),
                    messages=for_patrons(filter(None, [entry.description])),
                )


def _marked(row: Row, entry: ListEntry, kind: ItemList) -> Row:
    marked = replace(
        row,
        item=row.item if entry.item else None,
        title=row.title or entry.title,
        due=row.due or entry.due,
        recalled=row.recalled or kind is ItemList.RECALLED,
        overdue=row.overdue or kind is ItemList.OVERDUE,
    )
    return row if marked == row else marked  # The same object is quicker to compare.


def _described(row: Row, record: Item) -> Row:
    if not record.known and row.state is RowState.LISTED and not row.title:
        return replace(row, item=None, title=row.item)  # A list of one-word titles.
    recalled = row.recalled or record.status is CirculationStatus.RECALLED
    title, due = row.title or record.title, row.due or record.due
    return replace(row, title=title, due=due, recalled=recalled)
