"""A patron's loans, and renewing them."""

from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice
from typing import cast

from kiosk.circulation.account.pace import Pace, step_of
from kiosk.circulation.account.reading import (
    MOST_AT_ONCE,
    Listing,
    Read,
    from_the_one_in_view,
    keyed,
    look_up_several,
)
from kiosk.circulation.items import loan_rules
from kiosk.circulation.items.rows import LateResult, ListContext, Rows
from kiosk.circulation.jobs import Failure
from kiosk.circulation.model.account_view import Loading
from kiosk.circulation.model.privacy import for_patrons
from kiosk.circulation.model.view import Notice, Row, RowState, Sound, Tally, Transaction
from kiosk.circulation.patron.session import Session
from kiosk.circulation.ports.library import Follower, StaffAuthority
from sip_client import (
    BarcodeSet,
    CirculationStatus,
    Feature,
    Item,
    ItemList,
    ListEntry,
    LoanResult,
    OutcomeUnknown,
    PatronFlag,
    RenewAllResult,
)

# The urgent ones are read first, so that later rows only ever go beneath.
_ORDER = ItemList.RECALLED, ItemList.OVERDUE, ItemList.LOANS
_ROWS_IN_VIEW = 12


@dataclass
class _Run:
    """The queue of one "Renew all"."""

    unsent: deque[Row]
    """The rows still to send, as they were before the run."""
    sent: str | None = None
    """The key of the loan whose reply is awaited."""


@dataclass
class _Shown:
    """The list as it was last shown, with all that takes a look at each row to know."""

    rows: tuple[Row, ...]
    _in_view: dict[str | None, list[str]] = field(default_factory=dict)

    @cached_property
    def tally(self) -> Tally:
        return Tally.of(self.rows)

    @cached_property
    def has_renewable(self) -> bool:
        return any(row.renewable for row in self.rows)

    @cached_property
    def keys(self) -> list[str]:
        return [row.key for row in self.rows]

    def in_view(self, top: str | None) -> list[str]:
        if top not in self._in_view:
            self._in_view[top] = from_the_one_in_view(self.keys, top)[:_ROWS_IN_VIEW]
        return self._in_view[top]


class Loans:
    """Lists the loans as they are read from the library system, and renews one or all of them."""

    transaction = Transaction.RENEWAL

    def __init__(self, context: ListContext, session: Session) -> None:
        self._kiosk, self._jobs, self._feedback = context.kiosk, context.jobs, context.feedback
        self._session = session
        self._rows = Rows(context, self.transaction)
        self.listing = Listing(session, _ORDER, ItemList.LOANS, self._listed)
        self._in_view: str | None = None
        self._looked_up: set[str] = set()
        self._missed: set[str] = set()
        """Look-ups that failed. They get another try each time that the list has been read."""
        self._renewed_at_once = False
        self._tally_at_once = Tally()
        self._changed_hands = BarcodeSet()
        self._spellings: BarcodeSet | None = None
        self._run: _Run | None = None
        self._last_shown: _Shown | None = None
        """None once a row has changed that the patron is to see."""
        self._pace = Pace(context.kiosk.clock)
        self._to_look_up: deque[str] = deque()
        self._has_unshown_titles = False
        self._in_bulk: set[str] = set()
        """The loans that "Renew all" has tried."""
        self.was_stopped = False

    @property
    def rows(self) -> tuple[Row, ...]:
        """The loans: first what "Renew all" left for the patron, then the recalled and overdue."""
        return self._shown.rows

    @property
    def in_view(self) -> str | None:
        """The key of the first row on the screen."""
        return self._in_view

    @in_view.setter
    def in_view(self, key: str | None) -> None:
        self._in_view = key
        if self._has_unshown_titles:
            self._last_shown = None

    @property
    def may_renew(self) -> bool:
        return self._kiosk.offers(Feature.RENEW) and not self._denied

    @property
    def may_renew_all(self) -> bool:
        if self._run or self.listing.loading is not Loading.DONE:
            return False
        if self._renews_one_by_one:
            return self._shown.has_renewable
        offered = self._kiosk.offers(Feature.RENEW_ALL) and not self._denied
        return offered and bool(self._rows.by_key) and not self._renewed_at_once

    def tally(self) -> Tally:
        is_at_once = self._renewed_at_once and not self._run
        return self._tally_at_once if is_at_once else self._shown.tally

    def answer_fee(self, key: str, *, accepted: bool) -> None:
        if row := loan_rules.answer_fee(self._rows, key, accepted=accepted):
            self._send(row)
        self._last_shown = None

    def override(self, key: str, authority: StaffAuthority) -> None:
        if row := self._rows.authorise(key, authority):
            self._send(row)
            self._last_shown = None

    def reopen(self, key: str) -> None:
        """Notes that an item has changed hands. The list may spell it otherwise than its label."""
        self._spellings = self._spellings or BarcodeSet(self._rows.by_key)
        self._rows.reopened.update((key, *self._spellings.like(key)))
        self._changed_hands.add(key)

    def next_read(self) -> Read | None:
        """What to read next: titles for the rows in view, then further pages, then other titles."""
        in_view = self._shown.in_view(self.in_view)
        return self._look_up(in_view, 1) or self.listing.next_read() or self._look_up_others()

    def renew(self, key: str) -> None:
        row = self._rows.by_key.get(key)
        if row is not None and row.renewable and self.may_renew:
            self._send(row)
            self._last_shown = None

    def renew_all(self) -> None:
        if not self.may_renew_all:
            return
        if self._renews_one_by_one:
            self._begin_run()
            return
        self._renewed_at_once = True
        card, pin = self._session.card, self._session.pin
        follower = cast(Follower, self._jobs.follower(self._all_tried))
        self._jobs.ask_library(
            self._rows.outcomes.counting(lambda library: library.renew_all(card, pin, follower)),
            self._all_tried,
        )

    def stop_renewing(self) -> None:
        """Stops "Renew all". The renewal that is under way still gets its answer."""
        run, self._run = self._run, None
        if run or self._has_unshown_titles:
            self._last_shown = None
        for row in run.unsent if run else ():
            self._rows.by_key[row.key] = replace(self._rows.by_key[row.key], state=row.state)
            self.was_stopped = True

    def _begin_run(self) -> None:
        rows = [row for row in self.rows if row.renewable]
        for row in rows:
            self._rows.by_key[row.key] = replace(row, state=RowState.PENDING)
        self._run, self.was_stopped, self._last_shown = _Run(deque(rows)), False, None
        self._pace = Pace(self._kiosk.clock)
        self._send_next(self._run)

    def _send_next(self, run: _Run) -> None:
        if run.unsent:
            run.sent = run.unsent.popleft().key
            self._in_bulk.add(run.sent)
            self._send(self._rows.by_key[run.sent])
        else:
            self.stop_renewing()
            self._rows.play_sound(self.rows[0])  # The worst result, once.

    @property
    def _shown(self) -> _Shown:
        if self._last_shown is None:
            self._last_shown, self._has_unshown_titles = _Shown(self._in_order()), False
        return self._last_shown

    def _show_in_time(self, key: str) -> None:
        """Has a row that has changed shown at once if it is in view, and otherwise with others."""
        is_in_view = self._last_shown and key in self._last_shown.in_view(self.in_view)
        if is_in_view or self._pace.note_reply(len(self._rows.by_key)):
            self._last_shown = None

    def _in_order(self) -> tuple[Row, ...]:
        def urgency(row: Row) -> tuple[bool, ...]:
            # A loan that is renewed by itself stays where the patron is looking at it.
            left = row.key in self._in_bulk and row.needs_attention
            return left and row.waits_for_the_patron, left, row.recalled or row.overdue

        return tuple(sorted(self._rows.by_key.values(), key=urgency, reverse=True))

    @property
    def _denied(self) -> bool:
        denied = PatronFlag.RENEWAL_DENIED in self._session.patron.flags
        return denied or not self._kiosk.rules.account.renewals

    @property
    def _renews_one_by_one(self) -> bool:
        """Whether to renew each in turn. The single message gives no due dates, reasons or fees."""
        return self.may_renew and any(row.item for row in self._rows.by_key.values())

    def _send(self, row: Row) -> None:
        request = self._rows.begin_request(row, self._on_late_result)
        request = loan_rules.with_patron_and_consent(request, row, self._session)
        self._jobs.ask_library(
            self._rows.outcomes.counting(lambda library: library.renew(request)),
            lambda reply: self._on_reply(self._rows.by_key[row.key], reply),
        )

    def _on_late_result(self, row: Row, result: LateResult) -> None:
        if row.state is RowState.UNKNOWN:
            self._on_reply(replace(row, reference=None), cast("LoanResult | Failure", result))

    def _on_reply(self, row: Row, reply: LoanResult | Failure) -> None:
        key, row = row.key, loan_rules.row_after(row, reply)
        self._rows.put_result(row)
        self._rows.announce(row, silently=self._run is not None)
        if isinstance(reply, LoanResult) and reply.ok and reply.fee:
            self.listing.restart()  # For the new balance.
        run = self._run
        if run is not None and run.sent == key:
            self._show_in_time(key)
            self._send_next(run)
        else:
            self._last_shown = None

    def _listed(self) -> None:
        lists = {kind: dict(keyed(entries)) for kind, entries in self.listing.entries.items()}
        rows: dict[str, Row] = {}
        for kind, entries in lists.items():
            for key, entry in entries.items():
                rows[key] = _marked(rows.get(key) or self._row_for(key, entry), entry, kind)
        whole = self.listing.loading is Loading.DONE
        for key, row in self._rows.by_key.items():
            gone = whole or key in self._rows.reopened
            if key not in rows and (row.state is RowState.PENDING or not gone):
                rows[key] = row
        self._rows.by_key = {key: self._with_lateness(row) for key, row in rows.items()}
        self._to_look_up, self._last_shown, self._spellings = deque(rows), None, None
        if whole:
            self._looked_up -= self._missed
            self._missed.clear()

    def _row_for(self, key: str, entry: ListEntry) -> Row:
        earlier = self._rows.by_key.get(key)
        if earlier and (key not in self._rows.reopened or earlier.state is RowState.PENDING):
            return earlier
        self._rows.reopened.discard(key)
        self._looked_up.discard(key)
        return Row(
            key=key,
            transaction=self.transaction,
            state=RowState.LISTED,
            item=entry.item,
            just_lent=bool(self._changed_hands.like(key)),
        )

    def _with_lateness(self, row: Row) -> Row:
        """Marks a row as overdue by its date: some servers never fill their overdue list."""
        day, today = row.due.day if row.due else None, self._kiosk.clock.now().date()
        return replace(row, overdue=True) if day and day < today and not row.overdue else row

    def _look_up_others(self) -> Read | None:
        while self._to_look_up and not self._item_to_look_up(self._to_look_up[0]):
            self._to_look_up.popleft()
        read = self._look_up(self._to_look_up, step_of(len(self._rows.by_key)))
        if read is None and self._has_unshown_titles:
            self._last_shown = None
        return read

    def _look_up(self, keys: Iterable[str], most: int) -> Read | None:
        if not self._kiosk.offers(Feature.ITEM_INFORMATION):
            return None
        wanted = ((key, item) for key in keys if (item := self._item_to_look_up(key)))
        items = dict(islice(wanted, min(most, MOST_AT_ONCE)))
        return look_up_several(items, self._kiosk.clock, self._describe) if items else None

    def _item_to_look_up(self, key: str) -> str | None:
        row = self._rows.by_key[key]
        return None if (row.title and row.due) or key in self._looked_up else row.item

    def _describe(self, key: str, reply: Item | Failure) -> None:
        self._looked_up.add(key)
        if not isinstance(reply, Item):
            self._missed.add(key)
        elif row := self._rows.by_key.get(key):
            self._rows.by_key[key] = self._with_lateness(_described(row, reply))
            self._has_unshown_titles = True
            self._show_in_time(key)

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
        self._rows.reopened.update(self._rows.by_key)
        self._mark(reply)
        self._last_shown = None
        self.listing.restart()

    def _mark(self, reply: RenewAllResult) -> None:
        """Marks the rows that the reply names. It misses those that are listed only by title."""
        entries = (*reply.renewed, *reply.unrenewed, *reply.recalled)
        for position, (key, entry) in enumerate(keyed(entries)):
            row, renewed = self._rows.by_key.get(key), position < len(reply.renewed)
            if row is not None and row.state is RowState.LISTED:
                self._rows.reopened.discard(key)
                self._looked_up.discard(key)
                self._in_bulk.add(key)
                self._rows.by_key[key] = replace(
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
