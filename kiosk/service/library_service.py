"""The `Library` that visits use. It lives on the library's thread."""

import logging
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from dataclasses import replace
from datetime import timedelta
from typing import cast

from kiosk.circulation.model.languages import ON_RECORD
from kiosk.circulation.model.privacy import masked_card
from kiosk.circulation.model.service_state import Closure, ServiceState
from kiosk.circulation.patron.session import numbers_of
from kiosk.circulation.ports.clock import Clock
from kiosk.circulation.ports.library import (
    Follower,
    HoldRequest,
    PatronUpdate,
    StaffAuthority,
    TransactionRequest,
    UnchangedSecurity,
    UndoResult,
)
from kiosk.circulation.ports.worker import Worker
from kiosk.config import Settings
from kiosk.journal import Entry, Fault, JournalError, Kind, Private, Store
from kiosk.journal.audit import Deed
from kiosk.journal.entry import Outcome
from kiosk.service import accounts, undoing
from kiosk.service.deadlines import Deadlines
from kiosk.service.forwarder import Forwarder, Progress
from kiosk.service.in_doubt.records import Result, look_up
from kiosk.service.offline_lending import OfflineLending
from kiosk.service.overriding import Overrider, objection_to
from kiosk.service.server_link import ServerLink
from kiosk.service.timekeeping import LibraryClock, Timekeeper
from kiosk.service.transactions import Transactions
from sip_client import (
    CheckinResult,
    HoldResult,
    Item,
    ItemList,
    LoanResult,
    Patron,
    PatronDetails,
    PatronFlag,
    PatronRecord,
    Reason,
    RenewAllResult,
    SipClient,
    SipError,
    TerminalState,
    Unavailable,
    Unreachable,
)

log = logging.getLogger(__name__)

_LOOK_SECONDS = 1.0
_LISTEN_SECONDS = 0.2
_HOUSEKEEPING_SECONDS = 600
_CLOSURES = {
    Fault.DISK_FULL: Closure.DISK_FULL,
    Fault.DAMAGED: Closure.JOURNAL_DAMAGED,
    Fault.KEY: Closure.KEY_MISSING,
    Fault.OTHER: Closure.JOURNAL_UNUSABLE,
}


class LibraryService:
    def __init__(
        self,
        settings: Settings,
        store: Store,
        clock: Clock,
        prober: Worker[SipClient],
        announce: Callable[[ServiceState], None],
    ) -> None:
        connection = settings.client_settings()
        confirm_after = timedelta(hours=settings.offline.confirm_after_hours)
        self.store = store
        self.clock = clock
        self.deadlines = Deadlines(lambda: self.link.timeout)
        self._client = SipClient(
            connection,
            now=lambda: clock.now().replace(tzinfo=connection.timezone),
            limit=self.deadlines.limit,
        )
        self._client.language = self._language = ON_RECORD[settings.languages[0]]
        self.link: ServerLink = ServerLink(self._client, prober, clock, connection)
        self.offline = OfflineLending(
            store,
            settings.offline,
            clock,
            pin_required=settings.patrons.pin,
            hours=settings.hours.opening_hours(),
        )
        self.overrider = Overrider(settings.staff, connection, self.deadlines.limit)
        self.forwarder = Forwarder(store, self.link, self.overrider, clock, confirm_after)
        self._transactions = Transactions(
            store=store,
            link=self.link,
            offline=self.offline,
            forwarder=self.forwarder,
            overrider=self.overrider,
            clock=clock,
            keep_pins=settings.journal.keep_pins,
            deadlines=self.deadlines,
        )
        self._erase_after = timedelta(days=settings.journal.erase_days)
        self._timekeeper = Timekeeper(clock, store) if isinstance(clock, LibraryClock) else None
        self._announce = announce
        self._announced = ServiceState()
        self._fault: JournalError | None = None
        self._next_housekeeping = 0.0
        self._has_begun = False
        self._is_forwarding = False

    def close(self) -> None:
        self.link.close()
        self.forwarder.settler.close()
        self.link.late_replies.close()
        self.store.close()

    def shut_down(self) -> None:
        with suppress(JournalError):
            self.forwarder.settler.file_late_replies()
        self.link.tell(TerminalState.SHUTTING_DOWN)
        self.close()

    def idle(self) -> float:
        """Does a little background work, and returns the seconds until there is more."""
        with suppress(SipError), self.guarded(), self.deadlines.giving_way():
            self.link.late_replies.listen()  # Even while the journal cannot be used.
            if self._fault or self.clock.monotonic() >= self._next_housekeeping:
                self._keep_house()
            self._begin()
            self.store.entries.catch_up()
            self.forwarder.settler.file_late_replies()
            with self._syncing():
                self.link.forced_offline = self.store.fact("forced_offline") is not None
                self.link.look()
                self._keep_time()
                self._is_forwarding = self.link.online and self.forwarder.step() is Progress.MOVED
            if self._is_forwarding:
                return 0.0
        return min(_LOOK_SECONDS, _LISTEN_SECONDS) if self.link.late_replies else _LOOK_SECONDS

    @contextmanager
    def guarded(self, *, in_haste: bool = False) -> Iterator[None]:
        """Turns a fault of the journal into a closed kiosk, and tells of any change of state."""
        try:
            yield
        except JournalError as error:
            self._note_fault(error)
            raise Unavailable("the journal cannot be used") from error
        finally:
            # While all is well, an unlock need not wait for the facts to be read: `idle` will.
            all_is_well = self.link.online and not (self._fault or self._announced.offline)
            if not (in_haste and all_is_well) and (state := self._state()) != self._announced:
                self._announced = state
                self._announce(state)

    @contextmanager
    def answering_in(self, language: str | None) -> Iterator[None]:
        self._client.language = ON_RECORD[language] if language else self._language
        try:
            yield
        finally:
            self._client.language = self._language

    def takes_without_pin(self, card: str) -> bool:
        with self.guarded():
            return not self.link.online and self.offline.takes_as_stranger(card)

    def is_card(self, barcode: str, *, ask_server: bool = True) -> bool:
        cards, entries = self.store.cards, self.store.entries
        with self.guarded(in_haste=True):
            if ask_server:
                with suppress(SipError), self.link.client() as client:
                    if not client.patron(barcode).known:
                        return False
                    # The refusal that gave it away must not leave its number in the journal.
                    if (entry := entries.latest(barcode)) and entry.outcome is Outcome.REFUSED:
                        entries.save(replace(entry, item=masked_card(barcode)))
                        self.store.database.forget_old_pages()
                    return True
            return cards.is_somebodys(barcode) or cards.is_blocked(barcode)

    def patron(self, card: str, pin: str | None) -> Patron:
        try:
            return self.standing(card, pin)
        except Unreachable:
            with self.guarded():
                if not self.offline.is_open:
                    raise
                return self.offline.patron(card, pin)

    def standing(self, card: str, pin: str | None) -> Patron:
        with self.guarded():
            with self.link.client() as client:
                patron = client.patron(card, pin=pin)
            self.offline.note_patron(card, pin, patron)
            return self._with_own_block(card, patron)

    def pages(self, card: str, pin: str | None, listing: ItemList) -> Iterator[Patron]:
        pages: Iterator[Patron] | None = None
        while True:
            with self.guarded(), self.link.client() as client:
                pages = pages or client.patron_pages(card, listing, pin=pin)
                if (page := next(pages, None)) is None:
                    return
                page = self._with_own_block(card, page)
            yield page

    def hold(self, request: HoldRequest) -> HoldResult:
        with self.guarded():
            return accounts.hold(self.link, request, self._transactions.hold)

    def update(self, update: PatronUpdate) -> PatronRecord:
        with self.guarded():
            return accounts.update(self.link, update)

    def register(self, details: PatronDetails, pin: str | None) -> PatronRecord:
        with self.guarded(), self.link.client() as client:
            return client.create_patron(details, pin=pin)

    def item(self, item: str) -> Item:
        with self.guarded(), self.link.client() as client:
            return client.item(item)

    def lend(self, asked: TransactionRequest) -> LoanResult:
        if asked.authority and asked.authority.only_the_block:
            return self._lend_despite_block(asked, asked.authority)
        return cast(LoanResult, self._transact(Kind.CHECKOUT, asked))

    def renew(self, asked: TransactionRequest) -> LoanResult:
        return cast(LoanResult, self._transact(Kind.RENEW, asked))

    def take_back(self, asked: TransactionRequest) -> CheckinResult:
        return cast(CheckinResult, self._transact(Kind.CHECKIN, asked))

    def renew_all(
        self, card: str, pin: str | None, follower: Follower | None = None
    ) -> RenewAllResult:
        with self.guarded():
            return self._transactions.renew_all(Private(card, pin), follower)

    def claim(self, item: str) -> None:
        with suppress(SipError), self.guarded(in_haste=True):
            self.store.entries.claim(item)

    def end_visit(self, claimed: Iterable[str]) -> None:
        with suppress(SipError), self.guarded():
            self.store.entries.catch_up()
            self.forwarder.outcomes.end_visit(claimed)

    def give_up(self, unfinished: UnchangedSecurity) -> UndoResult:
        with self.guarded():
            return undoing.give_up(self.store.entries, self.link, unfinished, self.clock.now())

    def tell_state(self, state: TerminalState) -> None:
        with self.guarded():
            self.link.tell(state)

    def end_session(self, card: str, pin: str | None) -> None:
        # A courtesy: not every server has it, and none needs it.
        with suppress(SipError), self.guarded(), self.link.client() as client:
            client.end_session(card, pin=pin)

    def _transact(self, kind: Kind, asked: TransactionRequest) -> Result:
        now, authority = self.clock.now(), asked.authority
        due = asked.due_before.moment if asked.due_before else None
        entry = Entry(
            kind=kind,
            item=asked.item,
            at=now,
            due=authority.due if authority and kind is Kind.CHECKOUT else due,
            accept_fee=asked.accept_fee,
            overridden=authority is not None,
            unclaimed=asked.changes_security,
        )
        with self.guarded(in_haste=True):
            self._begin()
            if authority:
                self.store.audit.note(now, authority.name, Deed.OVERRIDE, f"{kind} {asked.item}")
            elif asked.card and self.store.cards.is_blocked(asked.card, by_staff_only=True):
                return LoanResult(ok=False, reason=Reason.BLOCKED)
            who = Private(asked.card, asked.pin)
            result = self._transactions.transact(entry, who, authority, asked.follower)
            if kind is Kind.CHECKOUT and self.link.online:
                with suppress(JournalError):  # The patron must still hear the result.
                    self.offline.note_refusal(asked.card or "", result.reason)
            return result

    def _lend_despite_block(
        self, asked: TransactionRequest, authority: StaffAuthority
    ) -> LoanResult:
        """An override forces everything, so what stands against the item is looked for first."""
        result = self.lend(replace(asked, authority=None))
        if not (result.reason and result.reason.is_about_the_patron):
            return result
        with self.guarded():
            objection = self._objection_to_item(asked)
        if objection is not None:
            return replace(cast(LoanResult, objection), title=result.title, reply=result.reply)
        forced = replace(asked, authority=replace(authority, refused_sequence=result.sequence))
        return cast(LoanResult, self._transact(Kind.CHECKOUT, forced))

    def _objection_to_item(self, asked: TransactionRequest) -> Result | None:
        with suppress(Unreachable), self.link.client() as client:
            return objection_to(look_up(client, asked.item), fee_accepted=asked.accept_fee)
        entry = Entry(kind=Kind.CHECKOUT, item=asked.item, at=self.clock.now())
        return self.offline.refusal(entry, Private(asked.card), despite_block=True)

    def _with_own_block(self, card: str, patron: Patron) -> Patron:
        numbers = numbers_of(card, patron)
        if any(self.store.cards.is_blocked(number, by_staff_only=True) for number in numbers):
            flags = patron.flags | {PatronFlag.RENEWAL_DENIED}
            return replace(patron, block=patron.block or Reason.BLOCKED, flags=flags)
        return patron

    def _syncing(self) -> AbstractContextManager[None]:
        """Syncs the journal, which never waits for the server to answer.

        In a backlog, the last entry's outcome is synced while the server looks up the next.
        """
        was_forwarding, self._is_forwarding = self._is_forwarding, False
        if was_forwarding:
            return self._client.meanwhile(self.store.database.sync)
        self.store.database.sync()
        return nullcontext()

    def _begin(self) -> None:
        """Ends the visit that the last run was stopped in, if there was one."""
        if not self._has_begun:
            self.forwarder.outcomes.end_visit(())
            self._has_begun = True

    def _keep_house(self) -> None:
        self.store.check()
        before = self.clock.now() - self._erase_after
        erased = self.store.entries.erase_finished_before(before)
        erased += self.store.payments.erase_finished_before(before)
        if erased + self.offline.forget_old_cards():
            self.store.database.forget_old_pages()
        if self._fault:
            log.info("The journal can be used again")
        self._fault = None
        self._next_housekeeping = self.clock.monotonic() + _HOUSEKEEPING_SECONDS

    def _note_fault(self, error: JournalError) -> None:
        if str(error) != str(self._fault):
            log.error("No transaction can be taken: %s", error)
        self._fault = error

    def _state(self) -> ServiceState:
        closure = None
        try:
            if self._fault is None:
                closure = self._closure()
        except JournalError as error:
            self._note_fault(error)
        closure = _CLOSURES[self._fault.fault] if self._fault else closure
        return ServiceState(
            status=self.link.status,
            offline=not self.link.online,
            closure=closure,
            clock_error=self._timekeeper.error_seconds if self._timekeeper else 0,
        )

    def _keep_time(self) -> None:
        if self._timekeeper:
            self._timekeeper.look(self.link.status)

    def _closure(self) -> Closure | None:
        self._keep_time()
        self.offline.note_server(self.link.status, online=self.link.online)
        if self.store.fact("closed") is not None:
            return Closure.BY_STAFF
        return None if self.link.online or self.offline.is_open else Closure.SERVER
