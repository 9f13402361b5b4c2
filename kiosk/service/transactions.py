"""A patron's transaction: on disk first, then to the library system, then its outcome on disk."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import timedelta
from functools import partial
from typing import cast

from kiosk.circulation.model.copying import replace
from kiosk.circulation.ports.clock import Clock
from kiosk.circulation.ports.library import Follower, HoldRequest, InDoubt, StaffAuthority
from kiosk.journal import Entry, JournalError, Kind, Private, Stage, Store
from kiosk.journal.entry import Outcome
from kiosk.service import sending
from kiosk.service.deadlines import Deadlines
from kiosk.service.forwarder import Forwarder
from kiosk.service.in_doubt.doubt import Decision, pause_after
from kiosk.service.in_doubt.records import Result, Verdict, with_due_date_before
from kiosk.service.in_doubt.settler import Inquiry
from kiosk.service.offline_lending import OfflineLending
from kiosk.service.outcomes import described
from kiosk.service.overriding import Overrider, objection_to
from kiosk.service.server_link import ServerLink
from sip_client import (
    Alert,
    CheckinResult,
    HoldAction,
    HoldResult,
    LoanResult,
    OutcomeUnknown,
    Reason,
    RenewAllResult,
    SipClient,
    SipError,
    Unavailable,
    Unreachable,
)
from sip_client import Outcome as Reply
from sip_client.late_reply import Exchange

log = logging.getLogger(__name__)

_LONGEST_VISIT = timedelta(hours=1)
_HOLD_KINDS = {
    HoldAction.PLACE: Kind.PLACE_HOLD,
    HoldAction.CHANGE: Kind.CHANGE_HOLD,
    HoldAction.CANCEL: Kind.CANCEL_HOLD,
}


@dataclass(frozen=True, kw_only=True)
class Transactions:
    """Takes each transaction that a patron is waiting for through the journal and the client."""

    store: Store
    link: ServerLink
    offline: OfflineLending
    forwarder: Forwarder
    overrider: Overrider
    clock: Clock
    keep_pins: bool
    deadlines: Deadlines | None = None

    def transact(
        self,
        entry: Entry,
        who: Private,
        authority: StaffAuthority | None = None,
        follower: Follower | None = None,
    ) -> Result:
        """Makes a checkout, a check-in or a renewal: online if it can, and otherwise offline.

        Raises `JournalError`, with nothing sent, if it cannot be recorded.
        """
        with suppress(Unreachable):
            # Earlier entries for the item go first. If they cannot, this one must queue too.
            if self.forwarder.clear(entry.item) and not self._overlaps_one_in_doubt(entry, who):
                with self.link.client() as client:
                    if self._lacks_due_date(entry):
                        entry = with_due_date_before(client, entry)
                    # Numbered here, so that it keeps the number should it have to wait after all.
                    entry = replace(entry, sequence=client.new_sequence())
                    send = partial(self._send, client, who, authority)
                    return cast(Result, self._online(client, entry, who, send, follower))
        if entry.kind is Kind.RENEW or not self.offline.is_open:
            raise Unavailable("the library system cannot take it now, nor may it be kept for later")
        if self.link.online and self._is_behind_an_unconfirmed_loan(entry):
            raise Unavailable("an earlier loan of the item is still in doubt")
        if refusal := self.offline.refusal(entry, who):
            return refusal
        entry, promise = self.offline.promised(entry)
        entry = self.store.entries.add(replace(entry, overridden=False), self._to_keep(who))
        self.forwarder.outcomes.follow(entry, follower)
        return replace(promise, reference=entry.staff_reference if entry.accept_fee else None)

    def renew_all(self, who: Private, follower: Follower | None = None) -> RenewAllResult:
        entry = Entry(kind=Kind.RENEW, item="", at=self.clock.now())
        if self._overlaps_one_in_doubt(entry, who):
            raise Unavailable("an earlier renewal of theirs is still in doubt")
        with self.link.client() as client:

            def send(entry: Entry) -> RenewAllResult:
                with client.numbered(entry.sequence):
                    return client.renew_all(who.card or "", pin=who.pin)

            return cast(RenewAllResult, self._online(client, entry, who, send, follower))

    def hold(self, client: SipClient, request: HoldRequest) -> HoldResult:
        who = Private(request.card, request.pin)
        entry = Entry(
            kind=_HOLD_KINDS[request.action],
            item=request.hold.item or request.hold.title or "",
            title=request.title,
            at=self.clock.now(),
            accept_fee=request.accept_fee,
            overridden=request.despite_same_title,
        )
        if self._overlaps_one_in_doubt(entry, who) or not self.forwarder.clear(entry.item):
            raise Unavailable("an earlier change is still in doubt")

        def send(entry: Entry) -> HoldResult:
            with client.numbered(entry.sequence):
                return sending.send_hold(client, request)

        return cast(HoldResult, self._online(client, entry, who, send, request.follower))

    def _overlaps_one_in_doubt(self, entry: Entry, who: Private) -> bool:
        """Whether a renewal or a hold of this patron's that is in doubt may cover the same item.

        A renewal of all loans names no item, and a hold is on every copy of its title.
        """
        if not (entry.kind is Kind.RENEW or entry.kind.is_hold):
            return False
        for earlier in self.store.entries.in_doubt_for(who.card or ""):
            renewals = entry.kind is earlier.kind is Kind.RENEW
            if (renewals and not (entry.item and earlier.item)) or (
                entry.kind.is_hold and earlier.kind.is_hold
            ):
                return True
        return False

    def _is_behind_an_unconfirmed_loan(self, entry: Entry) -> bool:
        """Whether this checkout follows one that the patron was told could not be confirmed."""
        ahead = list(self.store.entries.waiting(entry.item))[-1:]
        unpromised = any(e.kind is Kind.CHECKOUT and not e.is_promised for e in ahead)
        return entry.kind is Kind.CHECKOUT and unpromised

    def _lacks_due_date(self, entry: Entry) -> bool:
        """Whether the due date must be looked up first, to judge a lost reply by."""
        if entry.kind is not Kind.RENEW:
            return entry.kind is Kind.CHECKIN
        return not entry.due or self.store.entries.open_since(entry.item, entry.at - _LONGEST_VISIT)

    def _send(
        self, client: SipClient, who: Private, authority: StaffAuthority | None, entry: Entry
    ) -> Result:
        if authority is not None:
            return self.overrider.send(client, entry, who, authority)
        return sending.send(client, entry, who)

    def _online(
        self,
        client: SipClient,
        entry: Entry,
        who: Private,
        send: Callable[[Entry], Reply],
        follower: Follower | None,
    ) -> Reply:
        """Records and sends an entry. It is sent again only if proved to have come to nothing."""
        settler = self.forwarder.settler
        with self._recorded(client, entry, who) as entry:
            for _ in range(2):
                try:
                    with client.keeping_late_replies():
                        reply = send(entry)
                except OutcomeUnknown as lost:
                    entry, inquiry = self._look_into(entry, who, lost)
                    if inquiry.reply is not None:
                        settler.forget(entry.id)
                        return self._finish(entry, who, inquiry.reply)
                    if inquiry.decision is Decision.HAPPENED:
                        entry = settler.settled_by_records(entry, inquiry)
                        shown = _with_routing_lost(inquiry.finding.as_reply(entry.kind))
                        return self._finish(entry, who, shown)
                    if inquiry.decision is not Decision.NEVER_WILL:
                        return self._leave_in_doubt(entry, who, inquiry, lost, follower)
                    settler.forget(entry.id)
                    entry = sending.about_to_be_sent(entry, client, self.clock.now())
                    with suppress(JournalError):  # It is on disk as sent already.
                        self.store.entries.save(entry)
                else:
                    return self._finish(entry, who, reply)
            raise Unreachable("the server passed the request over twice")

    @contextmanager
    def _recorded(self, client: SipClient, entry: Entry, who: Private) -> Iterator[Entry]:
        with self.store.lock("sending", wait=True):
            entry = sending.about_to_be_sent(entry, client, self.clock.now())
            entry = self.store.entries.add(entry, self._to_keep(who))
            try:
                yield entry
            except SipError as error:
                if not isinstance(error, OutcomeUnknown):
                    self._withdraw(entry)
                raise

    def _look_into(self, entry: Entry, who: Private, lost: OutcomeUnknown) -> tuple[Entry, Inquiry]:
        """Asks the records about a lost reply at once, since the patron is waiting."""
        settler, pause = self.forwarder.settler, pause_after(lost).total_seconds()
        try:
            entry = settler.note_lost(entry, lost)
        except JournalError:
            raise lost from None
        inquiry = settler.inquire(entry, who)
        unsettled = inquiry.decision is Decision.LOOK_AGAIN and not (
            inquiry.reply or inquiry.failure
        )
        has_time = self.deadlines is None or self.deadlines.seconds_left > 2 * pause
        if unsettled and pause and has_time:
            self.clock.sleep(pause)
            inquiry = settler.inquire(entry, who)
        return entry, inquiry

    def _leave_in_doubt(
        self,
        entry: Entry,
        who: Private,
        inquiry: Inquiry,
        lost: OutcomeUnknown,
        follower: Follower | None,
    ) -> Result:
        self.forwarder.outcomes.follow(entry, follower)
        with suppress(JournalError):  # Whatever else happens, it may have been done.
            if self._may_promise(entry, who, inquiry):
                promised, promise = self.offline.promised(entry)
                self.store.entries.save(promised)
                return replace(
                    promise, reference=entry.staff_reference if entry.accept_fee else None
                )
        unconfirmed = replace(entry, unconfirmed=True)
        self.store.entries.write_now_or_later(partial(self.store.entries.save, unconfirmed))
        raise InDoubt(lost, entry.staff_reference) from lost

    def _may_promise(self, entry: Entry, who: Private, inquiry: Inquiry) -> bool:
        """Whether an entry in doubt may be shown as done offline, since no answer will come."""
        if entry.kind not in (Kind.CHECKOUT, Kind.CHECKIN) or not self.offline.is_open:
            return False
        finding = inquiry.finding
        unopposed = entry.kind is Kind.CHECKIN or (
            finding.is_free(entry) and not objection_to(finding.record, fee_accepted=False)
        )
        repeatable = (
            inquiry.exchange is Exchange.CUT and finding.verdict is Verdict.DID_NOT and unopposed
        )
        gone = isinstance(inquiry.failure, Unreachable)
        return (gone or repeatable) and self.offline.refusal(entry, who) is None

    def _finish(self, entry: Entry, who: Private, reply: Reply) -> Reply:
        if self.deadlines:
            self.deadlines.note_result()
        if entry.kind.is_hold and entry.recheck_at is None:
            self._withdraw(entry)
            return reply
        done = replace(
            described(entry, reply),
            stage=Stage.DONE,
            outcome=Outcome.ACCEPTED if reply.ok else Outcome.REFUSED,
            unclaimed=entry.unclaimed and _changes_security(reply),
            finished_at=self.clock.now(),
        )
        without_pin = Private(who.card) if self._to_keep(who).pin else None
        # The unlock need not wait for the disk again: the entry is there, and could be settled.
        self.store.entries.write_now_or_later(
            partial(self.store.entries.save, done, without_pin, durable=not reply.ok)
        )
        if entry.kind is Kind.CHECKOUT and isinstance(reply, LoanResult) and reply.renewed:
            # A server that is set not to compare borrowers renews somebody else's loan.
            log.warning("Entry %d was a checkout, and was taken as a renewal", entry.id)
        if reply.reason is Reason.UNKNOWN_ITEM:
            with suppress(JournalError):
                self.store.database.forget_old_pages()
        return reply

    def _withdraw(self, entry: Entry) -> None:
        self.store.entries.write_now_or_later(partial(self.store.entries.withdraw, entry))

    def _to_keep(self, who: Private) -> Private:
        return who if self.keep_pins else Private(who.card)


def _changes_security(reply: Reply) -> bool:
    if isinstance(reply, LoanResult):
        return reply.unlock
    return isinstance(reply, CheckinResult) and reply.ok and reply.secure


def _with_routing_lost(reply: Reply) -> Reply:
    """Sends a returned item to staff, since the lost reply said where it was to go."""
    return replace(reply, alert=Alert.OTHER) if isinstance(reply, CheckinResult) else reply
