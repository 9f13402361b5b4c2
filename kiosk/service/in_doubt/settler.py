"""Settles the entries that are in doubt, by their late replies or by the records.

`doubt.py` has the rule. This gathers the evidence, and does what the rule decides.
"""

import logging
from contextlib import ExitStack
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from pathlib import Path

from kiosk.circulation.model.privacy import masked_card
from kiosk.circulation.ports.clock import Clock
from kiosk.journal import Entry, Kind, Private, Problem, Stage, Store
from kiosk.journal.locks import locked
from kiosk.service import sending
from kiosk.service.in_doubt import doubt
from kiosk.service.in_doubt.doubt import Decision
from kiosk.service.in_doubt.late_replies import Awaited
from kiosk.service.in_doubt.records import (
    Finding,
    Verdict,
    find_out,
    is_on_loan,
    is_still_lent_as,
    is_unrouted,
)
from kiosk.service.outcomes import OutcomeRecorder, problem_with, words_of
from kiosk.service.server_link import ServerLink
from sip_client import Outcome as Reply
from sip_client import OutcomeUnknown, SipClient, SipError, Unreachable
from sip_client.errors import OutOfTime
from sip_client.late_reply import Exchange, ReplyOverdue

log = logging.getLogger(__name__)

MOST_ATTEMPTS = 5
# Unwatched for longer, an item could have been returned and lent again until the same date.
_LONGEST_UNWATCHED = timedelta(seconds=10)


@dataclass(frozen=True)
class Inquiry:
    """The evidence from one look at an entry in doubt, and the decision that follows from it."""

    decision: Decision
    exchange: Exchange
    finding: Finding
    reply: Reply | None = None
    """The late reply itself, which outweighs all the rest."""
    failure: SipError | None = None
    """Why the records could not be read."""


class Settler:
    """Holds the late replies of entries in doubt, and settles them, on the library's thread."""

    def __init__(
        self, store: Store, link: ServerLink, outcomes: OutcomeRecorder, clock: Clock
    ) -> None:
        self._store = store
        self._entries = store.entries
        self._link = link
        self._outcomes = outcomes
        self._clock = clock
        self._awaited: dict[int, tuple[Awaited, ExitStack]] = {}

    def close(self) -> None:
        for number in list(self._awaited):
            self.forget(number)

    def note_lost(self, entry: Entry, lost: OutcomeUnknown) -> Entry:
        """Notes a lost reply, and keeps its connection. The caller must save the entry returned."""
        log.warning("Asking what became of entry %d: %s", entry.id, lost)
        self.forget(entry.id)
        if isinstance(lost, ReplyOverdue):
            reply_lock = ExitStack()
            self._awaited[entry.id] = self._link.late_replies.keep(lost.late_reply), reply_lock
            reply_lock.enter_context(locked(path := self._reply_lock(entry)))
            reply_lock.callback(path.unlink, missing_ok=True)
        return sending.after_losing(entry, lost, self._clock.now())

    def forget(self, number: int) -> None:
        if number in self._awaited:
            awaited, reply_lock = self._awaited.pop(number)
            awaited.reply.close()
            reply_lock.close()

    def inquire(self, entry: Entry, who: Private) -> Inquiry:
        """Gathers the evidence on an entry and applies the rule, without filing anything."""
        exchange, reply = self._listen_for(entry)
        finding, failure = Finding(Verdict.CANNOT_TELL), None
        if reply is None:
            try:
                with self._link.client() as client:
                    finding = self.find_out(client, entry, who)
            except SipError as error:
                failure = error
                # The proof will keep until the records can be read.
                exchange = Exchange.CUT if exchange is Exchange.OVER else exchange
            _, reply = self._listen_for(entry)
        age = self._clock.now() - (entry.sent_at or entry.at)
        decision = doubt.decide(exchange, finding.records, age, self._repeat_after(entry, finding))
        return Inquiry(decision, exchange, finding, reply, failure)

    def find_out(self, client: SipClient, entry: Entry, who: Private) -> Finding:
        """What the records show, with what the journal knows of the loan that a return ends."""
        finding = find_out(client, entry, who)
        if entry.kind is Kind.CHECKIN and finding.verdict is Verdict.CANNOT_TELL:
            loan = self._entries.before(entry)
            if loan and is_still_lent_as(client, loan, self._entries.private(loan), finding.record):
                return replace(finding, verdict=Verdict.DID_NOT)
        return finding

    def settled_by_records(self, entry: Entry, inquiry: Inquiry) -> Entry:
        """Plans a later check of an entry that the records show as done, unless it is proved.

        Staff may have made the same change at the desk, with the kiosk's request still to arrive.
        """
        if inquiry.exchange is Exchange.OVER:
            self.forget(entry.id)
            return entry
        if entry.id in self._awaited:
            self._awaited[entry.id][0].needed = False
        now = self._clock.now()
        # A change seen at once can hardly have been made at the desk. But the record proves nothing
        # about the return of an item that was not on loan.
        at_once = (now - (entry.sent_at or entry.at)).total_seconds() <= self._link.timeout + 2
        shows_nothing = at_once and entry.kind is Kind.CHECKIN and entry.due is None
        under_way = inquiry.exchange is Exchange.OPEN and (
            self._link.is_busy_while_silent or not at_once
        )
        holds_item = (under_way or shows_nothing) and not entry.kind.is_hold
        return replace(entry, recheck_at=doubt.recheck_time(entry, now), holds_item=holds_item)

    def file_late_replies(self) -> None:
        """Files the late replies that have come. It works offline, on their own connections."""
        self._link.late_replies.listen()
        for number, (awaited, _) in list(self._awaited.items()):
            if awaited.reply.exchange is Exchange.OPEN:
                continue
            entry, reply = self._entries.get(number), awaited.reply.result
            if entry is None or entry.stage is not Stage.SENT:
                if entry and awaited.reply.exchange is Exchange.OVER:
                    self._compare(entry, reply)
                self.forget(number)
            elif reply is not None:
                who = self._entries.private(entry)
                self._outcomes.conclude(entry, who, reply, _harm_done(entry, reply))
                self.forget(number)

    def next_due(self, item: str | None = None) -> Entry | None:
        now = self._clock.now()
        for entry in self._entries.in_doubt():
            wanted = item is None or entry.item.casefold() == item.casefold()
            if wanted and doubt.is_due(entry.not_before, now) and self._is_ours(entry):
                return entry
        return None

    def settle(self, entry: Entry) -> None:
        """Takes one look, and then files the entry, queues it again, or plans the next look."""
        who, now = self._entries.private(entry), self._clock.now()
        entry = _as_of(entry, now)
        inquiry = self.inquire(entry, who)
        if inquiry.reply is not None:
            self._outcomes.conclude(entry, who, inquiry.reply, _harm_done(entry, inquiry.reply))
        elif inquiry.failure is not None:
            self._after_failed_look(entry, who, inquiry)
            return
        elif inquiry.decision is Decision.HAPPENED:
            self._file_as_shown(entry, who, inquiry)
            return
        elif inquiry.decision is Decision.LOOK_AGAIN:
            self._look_again(_with_any_later_loan(entry, inquiry.finding))
            return
        elif inquiry.decision is Decision.ASK_STAFF:
            self._give_up(entry, who, inquiry.finding)
        elif _is_still_wanted(entry):
            self._queue_again(entry, proved=inquiry.decision is Decision.NEVER_WILL)
        else:
            self._close_as_not_done(entry, who, inquiry.finding)
        self.forget(entry.id)

    def _file_as_shown(self, entry: Entry, who: Private, inquiry: Inquiry) -> None:
        finding, age = inquiry.finding, self._clock.now() - (entry.sent_at or entry.at)
        unrouted = entry.kind is Kind.CHECKIN and is_unrouted(finding.record, self._link.branch)
        if unrouted and inquiry.exchange is Exchange.OPEN and age < doubt.BEFORE_A_HARMLESS_REPEAT:
            self._look_again(entry)  # The reply would say where it must go.
            return
        reply = finding.as_reply(entry.kind)
        problem = _harm_done(entry, reply) or (Problem.ROUTING_UNKNOWN if unrouted else None)
        self._outcomes.conclude(self.settled_by_records(entry, inquiry), who, reply, problem)

    def _look_again(self, entry: Entry) -> None:
        planned = doubt.next_look(entry, self._clock.now())
        self._entries.save(replace(entry, not_before=planned), durable=False)

    def _after_failed_look(self, entry: Entry, who: Private, inquiry: Inquiry) -> None:
        if isinstance(inquiry.failure, OutOfTime):
            raise inquiry.failure
        log.info("Entry %d could not be looked into: %s", entry.id, inquiry.failure)
        overdue = inquiry.decision is Decision.ASK_STAFF
        if overdue and entry.attempts + 1 >= MOST_ATTEMPTS:
            self._outcomes.hand_to_staff(entry, who, Problem.UNKNOWN)
            self.forget(entry.id)
        else:
            self._look_again(replace(_unwatched(entry), attempts=entry.attempts + overdue))
        if isinstance(inquiry.failure, Unreachable):
            raise inquiry.failure

    def _give_up(self, entry: Entry, who: Private, finding: Finding) -> None:
        entry = replace(entry, title=finding.title or entry.title)
        if entry.kind is Kind.CHECKOUT and not _is_still_wanted(entry) and finding.is_free(entry):
            # Nobody has the item and nobody is owed anything, unless a later look finds the loan.
            planned = doubt.recheck_time(entry, self._clock.now())
            self._close_as_not_done(replace(entry, recheck_at=planned), who, finding)
        else:
            self._outcomes.hand_to_staff(entry, who, finding.why_unsettled(entry))

    def _close_as_not_done(self, entry: Entry, who: Private, finding: Finding) -> None:
        no_item = finding.record is not None and not finding.record.known
        if no_item:  # It could be the next patron's card.
            entry = replace(entry, item=masked_card(entry.item), recheck_at=None)
        self._outcomes.close_as_not_done(entry, who)
        if no_item:
            self._store.database.forget_old_pages()

    def _repeat_after(self, entry: Entry, finding: Finding) -> timedelta | None:
        """How long until an entry may be repeated without proof, or None if it never may.

        A repeat waits out the watch if the first request could still do harm after it. A repeated
        return frees the item for a loan that the first would end. A second loan can count as a
        renewal.
        """
        if entry.repeated or entry.restored or entry.overridden or not _is_still_wanted(entry):
            return None
        if entry.kind is Kind.CHECKIN:
            return doubt.WATCH
        if entry.kind is not Kind.CHECKOUT or not finding.is_free(entry):
            return None
        renews = self._link.profile.repeated_checkout_renews
        return doubt.WATCH if renews else doubt.BEFORE_A_HARMLESS_REPEAT

    def _queue_again(self, entry: Entry, *, proved: bool) -> None:
        if not proved:
            now = self._clock.now()
            watched = now - (entry.sent_at or entry.at) < doubt.WATCH
            planned = doubt.recheck_time(entry, now)
            entry = replace(entry, repeated=True, holds_item=watched, recheck_at=planned)
        self._entries.save(replace(entry, stage=Stage.QUEUED, not_before=None))

    def _compare(self, entry: Entry, reply: Reply | None) -> None:
        """Compares the reply to a request that is over with what the records had shown."""
        if entry.recheck_at is None or entry.repeated:
            return
        entry = replace(entry, holds_item=False)
        problem = (_harm_done(entry, reply) or problem_with(entry, reply)) if reply else None
        if (
            reply
            and problem
            and (entry.stage is Stage.DONE or entry.problem is Problem.ROUTING_UNKNOWN)
        ):
            problem = problem if problem.is_recorded else Problem.CONTRADICTED
            self._outcomes.hand_to_staff(
                entry, self._entries.private(entry), problem, words_of(reply)
            )
        else:
            self._entries.save(replace(entry, recheck_at=self._clock.now()))

    def _listen_for(self, entry: Entry) -> tuple[Exchange, Reply | None]:
        if entry.id not in self._awaited:
            return Exchange.CUT, None
        self._link.late_replies.listen()
        reply = self._awaited[entry.id][0].reply
        return reply.exchange, reply.result

    def _is_ours(self, entry: Entry) -> bool:
        """Whether no other process is sending the entry, or awaiting its reply.

        The command line can run beside the kiosk.
        """
        if entry.id in self._awaited:
            return True
        with self._store.lock("sending") as idle:
            if not (idle and self._entries.get(entry.id) == entry):
                return False
        if not (path := self._reply_lock(entry)).exists():
            return True
        with locked(path) as left_by_a_crash:
            if left_by_a_crash:
                path.unlink(missing_ok=True)
            return left_by_a_crash

    def _reply_lock(self, entry: Entry) -> Path:
        return self._store.database.path.with_name(f"reply-{entry.id}.lock")


def _is_still_wanted(entry: Entry) -> bool:
    """Whether to send it again. A hold, or a loan that the patron was not promised, never is."""
    return not entry.kind.is_hold and (entry.is_promised or entry.kind is not Kind.CHECKOUT)


def _as_of(entry: Entry, now: datetime) -> Entry:
    """Allows for a clock that has been set back, and for a gap in the watch."""
    if entry.sent_at is None or entry.sent_at > now:
        return replace(_unwatched(entry), sent_at=now)
    on_time = entry.not_before is not None and now - entry.not_before <= _LONGEST_UNWATCHED
    return entry if on_time else _unwatched(entry)


def _unwatched(entry: Entry) -> Entry:
    """Drops a return's earlier due date, which is no evidence after a gap in the watch."""
    return replace(entry, due=None) if entry.kind is Kind.CHECKIN else entry


def _with_any_later_loan(entry: Entry, finding: Finding) -> Entry:
    """Notes a loan made at the desk while a return is in doubt."""
    record = finding.record
    if entry.kind is not Kind.CHECKIN or finding.verdict is not Verdict.CANNOT_TELL:
        return entry
    due = record.due.moment if record and record.due and is_on_loan(record) else None
    # Without the due date from before the return, this may be the very loan that it is to end.
    return replace(entry, recorded_due=due) if due and entry.due else entry


def _harm_done(entry: Entry, reply: Reply) -> Problem | None:
    """Finds the harm in a success, if there is any.

    A return that succeeds after a later loan was seen may have ended that loan.
    """
    return Problem.CONTRADICTED if entry.has_seen_later_loan and reply.ok else None
