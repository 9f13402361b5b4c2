"""A patron's holds: those that are ready, apart from those still waiting."""

from collections import deque
from dataclasses import replace
from datetime import date
from itertools import islice

from kiosk.circulation.account.pace import Pace, step_of
from kiosk.circulation.account.reading import MOST_AT_ONCE, Listing, Read, keyed, look_up_several
from kiosk.circulation.context import KioskContext
from kiosk.circulation.jobs import Failure
from kiosk.circulation.model.account_view import HoldLine, HoldsPage, Loading
from kiosk.circulation.pad_state import key_of
from kiosk.circulation.patron.session import Session
from sip_client import (
    CirculationStatus,
    Feature,
    HoldAction,
    HoldResult,
    Item,
    ItemList,
    ListEntry,
    PatronFlag,
)

_NEEDS = {
    HoldAction.PLACE: Feature.PLACE_HOLD,
    HoldAction.CHANGE: Feature.CHANGE_HOLD,
    HoldAction.CANCEL: Feature.CANCEL_HOLD,
}
_LINES_IN_VIEW = 12
_ELSEWHERE = (CirculationStatus.ON_LOAN, CirculationStatus.RECALLED, CirculationStatus.IN_TRANSIT)


class Holds:
    """The holds page. It looks up the items whose titles or pickup dates the lists leave out."""

    def __init__(self, kiosk: KioskContext, session: Session) -> None:
        self._kiosk = kiosk
        self._session = session
        lists = ItemList.HOLDS, ItemList.UNAVAILABLE_HOLDS
        self.listing = Listing(session, lists, ItemList.HOLDS, self._listed)
        self._entries: dict[str, tuple[ListEntry, bool | None]] = {}
        self._records: dict[str, Item | None] = {}
        self._results: dict[str, HoldResult] = {}
        self._to_look_up: deque[tuple[str, str]] = deque()
        self._pace = Pace(kiosk.clock)
        self._lines: tuple[HoldLine, ...] | None = None
        """None once a line has changed that the patron is to see."""

    @property
    def actions(self) -> frozenset[HoldAction]:
        if not self._kiosk.rules.account.manages_holds or self._session.stranger:
            return frozenset()
        offered = {action for action, needs in _NEEDS.items() if self._kiosk.offers(needs)}
        denied = PatronFlag.HOLDS_DENIED in self._session.patron.flags
        return frozenset(offered - {HoldAction.PLACE} if denied else offered)

    def line(self, key: str) -> HoldLine | None:
        return self._line(key) if key in self._entries else None

    def note(self, item: str, result: HoldResult) -> None:
        """Keeps a hold's result, since in SIP 2.00 nothing else gives its place in the queue."""
        self._results[key_of(item)] = result
        self._entries, self._lines = {}, None  # Out of date, until they have been read again.
        self._to_look_up.clear()

    def view(self) -> HoldsPage:
        if self._lines is None:
            lines = map(self._line, self._entries)
            self._lines = tuple(sorted(lines, key=lambda line: not line.ready))
        return HoldsPage(lines=self._lines, actions=self.actions)

    def next_read(self) -> Read | None:
        if read := self.listing.next_read():
            return read
        if not self._kiosk.offers(Feature.ITEM_INFORMATION):
            return None
        items = dict(islice(self._to_look_up, min(step_of(len(self._entries)), MOST_AT_ONCE)))
        return look_up_several(items, self._kiosk.clock, self._looked_up) if items else None

    def _listed(self) -> None:
        """Sorts the holds into ready and waiting, which takes both of the server's lists."""
        if self.listing.loading is Loading.UNDER_WAY:
            return
        lists, patron = self.listing.entries, self._session.patron
        waiting = dict(keyed(lists.get(ItemList.UNAVAILABLE_HOLDS, ())))
        listed = dict(keyed(lists.get(ItemList.HOLDS, ())))
        others = len(listed.keys() - waiting.keys())
        marked = (
            ItemList.UNAVAILABLE_HOLDS in lists or not patron.counts[ItemList.UNAVAILABLE_HOLDS]
        )
        # If more are unmarked than the server counts as ready, some of them are still waiting.
        ready = True if marked and others <= (patron.holds_ready or 0) else None
        self._entries = {key: (entry, ready) for key, entry in listed.items()}
        self._entries |= {key: (entry, False) for key, entry in waiting.items()}
        self._records.clear()
        self._lines = None
        self._to_look_up = deque(
            (key, entry.item)
            for key, (entry, is_ready) in self._entries.items()
            if entry.item and (not entry.title or (is_ready is not False and not entry.pickup_by))
        )

    def _looked_up(self, key: str, record: Item | Failure) -> None:
        self._records[key] = record if isinstance(record, Item) else None
        while self._to_look_up and self._to_look_up[0][0] in self._records:
            self._to_look_up.popleft()
        is_near_the_top = len(self._records) <= _LINES_IN_VIEW
        if is_near_the_top or self._pace.note_reply(len(self._entries)) or not self._to_look_up:
            self._lines = None

    def _line(self, key: str) -> HoldLine:
        entry, ready = self._entries[key]
        expires: date | None = None
        if record := self._records.get(key):
            entry, ready = _described(entry, ready, record)
        if result := self._results.get(key):
            expires = result.expires.day if result.expires else None
            entry = replace(
                entry,
                queue_position=entry.queue_position or result.queue_position,
                pickup_location=entry.pickup_location or result.pickup_location,
            )
        return HoldLine(key=key, entry=entry, ready=ready, expires=expires)


def _described(entry: ListEntry, ready: bool | None, record: Item) -> tuple[ListEntry, bool | None]:
    if not record.known:
        return (entry if entry.title else replace(entry, item=None, title=entry.item)), ready
    entry = replace(entry, title=entry.title or record.title)
    # With others in its queue, a copy on the hold shelf may be there for one of them.
    theirs = record.holds == 1 if ready is None else ready
    if theirs and record.status is CirculationStatus.ON_HOLD_SHELF:
        # Its permanent location is only its home, wherever it is waiting.
        place = entry.pickup_location or record.destination or record.current_location
        until = entry.pickup_by or record.pickup_by
        return replace(entry, pickup_location=place, pickup_by=until), True
    return entry, False if record.status in _ELSEWHERE else ready
