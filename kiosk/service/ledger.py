"""A patron's transaction: on disk first, then to the library system, then its outcome on disk."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from datetime import timedelta
from functools import partial

from kiosk.circulation.clock import Clock
from kiosk.circulation.library import Authority
from kiosk.circulation.privacy import masked_card
from kiosk.journal import Entry, JournalError, Kind, Private, Stage, Store
from kiosk.journal.entry import Outcome
from kiosk.service import sending
from kiosk.service.forwarder import Forwarder
from kiosk.service.link import Link
from kiosk.service.offline import OfflineDesk
from kiosk.service.overriding import Overrider
from kiosk.service.settling import Finding, Result, Verdict, find_out, look_up, time_to_act
from sip_client import (
    Alert,
    CheckinResult,
    LoanResult,
    OutcomeUnknown,
    Reason,
    RenewAllResult,
    SipClient,
    SipError,
    Unavailable,
    Unreachable,
)

log = logging.getLogger(__name__)

_LONGEST_VISIT = timedelta(hours=1)
_SAFE_TO_REPEAT = (Verdict.DID_NOT, Verdict.DID_NOT_BUT_MAY_BE_OUT, Verdict.ON_LOAN_TO_OTHER)


@dataclass(frozen=True, kw_only=True)
class Ledger:
    store: Store
    link: Link
    offline: OfflineDesk
    forwarder: Forwarder
    overrider: Overrider
    clock: Clock
    keep_pins: bool

    def transact(self, entry: Entry, who: Private, authority: Authority | None = None) -> Result:
        """Raises `JournalError`, with nothing sent, if it cannot be recorded."""
        with suppress(Unreachable):
            # Earlier entries for the item go first. If they cannot, this one must queue too.
            if self.forwarder.clear(entry.item):
                with self.link.client() as client:
                    if entry.kind is Kind.RENEW:
                        entry = self._with_true_due_date(client, entry)
                    # Numbered here, so that it keeps the number should it have to wait after all.
                    entry = replace(entry, sequence=client.new_sequence())
                    return self._online(client, entry, who, authority)
        if entry.kind is Kind.RENEW or not self.offline.is_open:
            raise Unavailable("the library system cannot take it now, nor may it be kept for later")
        if refusal := self.offline.refusal(entry, who):
            return refusal
        entry, promise = self.offline.promised(entry)
        self.store.entries.add(replace(entry, overridden=False), self._to_keep(who))
        return promise

    def renew_all(self, who: Private) -> RenewAllResult:
        entry = Entry(kind=Kind.RENEW, item="", at=self.clock.now())
        with self.link.client() as client, self._recorded(client, entry, who) as entry:
            with client.numbered(entry.sequence):
                result = client.renew_all(who.card or "", pin=who.pin)
            self._finish(entry, who, ok=result.ok)
        return result

    def _with_true_due_date(self, client: SipClient, entry: Entry) -> Entry:
        """A later date proves a renewal. Forwarding may have moved the one that was listed."""
        if entry.due and not self.store.entries.open_since(entry.item, entry.at - _LONGEST_VISIT):
            return entry
        try:
            record = look_up(client, entry.item)
        except Unreachable:
            raise
        except SipError:
            record = None  # A lost reply would then go to staff.
        return replace(entry, due=record.due.moment if record and record.due else None)

    def _online(
        self, client: SipClient, entry: Entry, who: Private, authority: Authority | None
    ) -> Result:
        with self._recorded(client, entry, who) as entry:
            try:
                result = self._deliver(client, entry, who, authority)
            except OutcomeUnknown as lost:
                entry = sending.after_losing(entry, lost, self.clock.now())
                with suppress(JournalError):  # Whatever else happens, it may have been done.
                    if self._may_promise(entry, who):
                        entry, promise = self.offline.promised(entry)
                        self.store.entries.save(entry)
                        return promise
                    self.store.entries.save(entry)
                raise
            self._finish(_described(entry, result), who, ok=result.ok)
            if entry.kind is Kind.CHECKOUT and isinstance(result, LoanResult) and result.renewed:
                # A server that is set not to compare borrowers renews somebody else's loan.
                log.warning("Entry %d was a checkout, and was taken as a renewal", entry.id)
            if result.reason is Reason.UNKNOWN_ITEM:
                with suppress(JournalError):
                    self.store.database.forget_old_pages()
        return result

    @contextmanager
    def _recorded(self, client: SipClient, entry: Entry, who: Private) -> Iterator[Entry]:
        with self.store.lock("sending", wait=True):
            entry = sending.about_to_be_sent(entry, client, self.clock.now())
            entry = self.store.entries.add(entry, self._to_keep(who))
            try:
                yield entry
            except SipError as error:
                if not isinstance(error, OutcomeUnknown):
                    self.store.entries.write_now_or_later(
                        partial(self.store.entries.withdraw, entry)
                    )
                raise

    def _deliver(
        self, client: SipClient, entry: Entry, who: Private, authority: Authority | None
    ) -> Result:
        """The patron is waiting, so a lost reply is looked into at once."""
        repeated = False
        while True:
            try:
                if authority is not None:
                    return self.overrider.send(client, entry, who, authority)
                return sending.send(client, entry, who)
            except OutcomeUnknown as lost:
                log.warning("Asking what became of entry %d: %s", entry.id, lost)
                finding = self._ask(entry, who, lost)
                if finding.verdict is Verdict.HAPPENED:
                    return _with_routing_lost(finding.as_result(entry.kind))
                if repeated or lost.may_still_act or finding.verdict not in _SAFE_TO_REPEAT:
                    raise
                try:  # Should the process die, the repeat too must be given time to arrive.
                    self.store.entries.save(
                        sending.about_to_be_sent(entry, client, self.clock.now())
                    )
                except JournalError:
                    raise lost from None
                repeated = True

    def _ask(self, entry: Entry, who: Private, lost: OutcomeUnknown) -> Finding:
        with suppress(SipError), self.link.client() as client:
            finding = find_out(client, entry, who)
            if finding.verdict is Verdict.HAPPENED or lost.may_still_act:
                return finding
            self.clock.sleep(time_to_act(lost).total_seconds())
            return find_out(client, entry, who)
        return Finding(Verdict.CANNOT_TELL)

    def _may_promise(self, entry: Entry, who: Private) -> bool:
        """With the server gone, this is no worse than any other offline transaction."""
        if self.link.online or entry.kind is Kind.RENEW or not self.offline.is_open:
            return False
        return self.offline.refusal(entry, who) is None

    def _finish(self, entry: Entry, who: Private, *, ok: bool) -> None:
        outcome = Outcome.ACCEPTED if ok else Outcome.REFUSED
        done = replace(entry, stage=Stage.DONE, outcome=outcome, finished_at=self.clock.now())
        # The unlock need not wait for the disk again: the entry is there, and could be settled.
        self.store.entries.write_now_or_later(
            partial(self.store.entries.save, done, Private(who.card), durable=not ok)
        )

    def _to_keep(self, who: Private) -> Private:
        return who if self.keep_pins else Private(who.card)


def _described(entry: Entry, result: Result) -> Entry:
    # What is no item could be the next patron's card.
    no_item = result.reason is Reason.UNKNOWN_ITEM
    return replace(
        entry, item=masked_card(entry.item) if no_item else entry.item, title=result.title
    )


def _with_routing_lost(result: Result) -> Result:
    """Where a returned item was to go was in the lost reply, so staff must look at it."""
    return replace(result, alert=Alert.OTHER) if isinstance(result, CheckinResult) else result
