"""Reads an account in the background, so that nothing the patron asks for waits behind it."""

from collections import Counter, deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, Protocol

from kiosk.circulation.jobs import Failure, Jobs
from kiosk.circulation.model.account_view import Loading
from kiosk.circulation.patron.session import Session
from kiosk.circulation.ports.clock import Clock
from kiosk.circulation.ports.library import Library
from kiosk.old_names import keep_old_names
from sip_client import Item, ItemList, ListEntry, Patron, SipError, Unreachable

_LONGEST_READ_SECONDS = 0.1
MOST_AT_ONCE = 100
"""More items than any server looks up in the time of one read."""


@dataclass(frozen=True)
class Read:
    """One background request: `job` runs on the library's worker, and `then` gets its result."""

    job: Callable[[Library], Any]
    then: Callable[[Any], None]


def look_up_several(
    items: dict[str, str], clock: Clock, then: Callable[[str, Item | Failure], None]
) -> Read:
    """Looks up items, given by key, and stops early rather than keep the patron waiting."""

    def read(library: Library) -> dict[str, Item | Failure]:
        replies: dict[str, Item | Failure] = {}
        until = clock.monotonic() + _LONGEST_READ_SECONDS
        for key, item in items.items():
            try:
                replies[key] = library.item(item)
            except SipError as error:
                return {**replies, key: error}
            if clock.monotonic() >= until:
                break
        return replies

    def deliver(replies: dict[str, Item | Failure] | Failure) -> None:
        by_key = replies if isinstance(replies, dict) else dict.fromkeys(items, replies)
        for key, reply in by_key.items():
            then(key, reply)

    return Read(read, deliver)


class Source(Protocol):
    """A page of the account that may have more to read."""

    def next_read(self) -> Read | None: ...


class Reader:
    """Runs background reads one at a time, and none while the patron waits for anything else."""

    def __init__(self, jobs: Jobs) -> None:
        self._jobs = jobs
        self._busy = False

    def advance(self, source: Source) -> None:
        if self._busy or self._jobs.under_way or (read := source.next_read()) is None:
            return

        def done(outcome: object) -> None:
            self._busy = False
            read.then(outcome)

        self._busy = True
        self._jobs.ask_library(read.job, done, awaited=False)


class Listing:
    """Reads a patron's `main` list, and the lists that add to it, a page at a time."""

    def __init__(
        self,
        session: Session,
        order: tuple[ItemList, ...],
        main: ItemList,
        changed: Callable[[], None],
    ) -> None:
        self._session = session
        self._order = order
        self._main = main
        self._changed = changed
        self._to_read: deque[ItemList] = deque()
        self._pages: Iterator[Patron] | None = None
        self._round = object()
        self.entries: dict[ItemList, tuple[ListEntry, ...]] = {}
        self.loading = Loading.UNDER_WAY

    def restart(self) -> None:
        self._to_read, self._pages, self._round = deque(self._order), None, object()
        self.entries, self.loading = {}, Loading.UNDER_WAY

    def next_read(self) -> Read | None:
        while self._to_read and self._pages is None and not self._is_worth_asking(self._to_read[0]):
            self._next_list()
        if not self._to_read:
            return None
        kind, pages, round_ = self._to_read[0], self._pages, self._round
        card, pin = self._session.card, self._session.pin

        def read(library: Library) -> tuple[Iterator[Patron], Patron | None]:
            going = pages or library.pages(card, pin, kind)
            return going, next(going, None)

        return Read(read, lambda outcome: self._got(round_, kind, outcome))

    def _is_worth_asking(self, kind: ItemList) -> bool:
        """Whether to read a list. One with no count must not hold up the main list's rows."""
        count = self._session.patron.counts[kind]
        return kind is self._main or (self._main in self.entries if count is None else count > 0)

    def _got(
        self,
        round_: object,
        kind: ItemList,
        outcome: tuple[Iterator[Patron], Patron | None] | Failure,
    ) -> None:
        if round_ is not self._round:
            return
        match outcome:
            case (pages, Patron() as patron) if patron.admitted(pin_required=False):
                self._session.update(patron)
                self._pages, self.entries[kind] = pages, patron.entries
                self._changed()
            case (_, None):
                self._next_list()
            case _ if kind is self._main or isinstance(outcome, Unreachable):
                self._end(Loading.FAILED)
            case _:
                self._next_list()

    def _next_list(self) -> None:
        self._pages = None
        self._to_read.popleft()
        if not self._to_read:
            self._end(Loading.DONE)

    def _end(self, loading: Loading) -> None:
        self._to_read.clear()
        self.loading = loading
        self._changed()


def keyed(entries: tuple[ListEntry, ...]) -> Iterator[tuple[str, ListEntry]]:
    """Gives each entry a key, from barcode or title alike: "1984" passes for a barcode."""
    seen: Counter[str] = Counter()
    for entry in entries:
        name = (entry.item or entry.title or "").casefold()
        seen[name] += 1
        yield (name if entry.item or seen[name] == 1 else f"{name}|{seen[name]}"), entry


def from_the_one_in_view(keys: list[str], in_view: str | None) -> list[str]:
    first = keys.index(in_view) if in_view in keys else 0
    return keys[first:] + keys[:first]


keep_old_names(__name__)
