"""Gets the waiting entries into the library system: in order, and each at most once."""

import logging
from collections.abc import Iterable
from dataclasses import replace
from datetime import timedelta
from enum import StrEnum, auto

from kiosk.circulation.clock import Clock
from kiosk.circulation.library import Authority
from kiosk.journal import Entry, JournalError, Kind, Private, Problem, Stage, Store
from kiosk.journal.entry import Outcome
from kiosk.service import sending
from kiosk.service.link import Link
from kiosk.service.overriding import Overrider
from kiosk.service.settling import Finding, Result, Verdict, find_out, is_on_loan, look_up
from sip_client import (
    CheckinResult,
    InvalidValue,
    NotAllowed,
    OutcomeUnknown,
    Reason,
    SipClient,
    SipError,
    Unreachable,
    Unsupported,
)

log = logging.getLogger(__name__)

_MOST_ATTEMPTS = 5
_AFTER_A_FAILURE = timedelta(seconds=2)
_AFTER_AN_OUTAGE = timedelta(seconds=15)
_UNTIL_ALLOWED_SECONDS = 60.0
# No entry is put off for longer, so a later time means that the clock has been set back.
_LONGEST_WAIT = timedelta(minutes=5)


class Progress(StrEnum):
    MOVED = auto()
    EMPTY = auto()
    PAUSED = auto()
    """What is left must wait a little."""
    NEEDS_CONFIRMATION = auto()
    BUSY = auto()
    """Another process is forwarding."""


class Forwarder:
    def __init__(
        self, store: Store, link: Link, overrider: Overrider, clock: Clock, confirm_after: timedelta
    ) -> None:
        self._store = store
        self._entries = store.entries
        self._link = link
        self._overrider = overrider
        self._clock = clock
        self._confirm_after = confirm_after
        self._not_allowed_until: dict[Kind, float] = {}

    def step(self, item: str | None = None) -> Progress:
        """Takes one entry forward: the next of all, or the next for one item."""
        self._entries.catch_up()
        if not self._entries.any_waiting(item):
            return Progress.EMPTY
        with self._store.lock("forwarding") as mine:
            entry = self._choose(self._entries.waiting(item)) if mine else Progress.BUSY
            if isinstance(entry, Progress):
                return entry
            with self._link.client() as client:
                if not client.keep_alive().online:  # An outage is not to count against the entry.
                    raise Unreachable("the server says that it is off-line")
                try:
                    self._advance(client, entry)
                except (SipError, JournalError):
                    raise
                except Exception:
                    log.exception("Unexpected error in forwarding entry %d", entry.id)
                    client.close()
                    entry = self._entries.get(entry.id) or entry
                    self._give_up(entry, self._entries.private(entry))
        return Progress.MOVED

    def clear(self, item: str) -> bool:
        """Forwards what is waiting for one item, and says whether that was all of it."""
        while (progress := self.step(item)) is Progress.MOVED:
            pass
        return progress is Progress.EMPTY

    def needs_confirmation(self) -> bool:
        return self._choose(self._entries.waiting()) is Progress.NEEDS_CONFIRMATION

    def force(self, entry: Entry, authority: Authority) -> None:
        """Sends an entry that needs attention as an override, whoever has the item now."""
        who = self._entries.private(entry)
        with self._link.client() as client, self._store.lock("sending", wait=True):
            if entry.kind is Kind.CHECKOUT:
                finding = find_out(client, entry, who)
                if finding.verdict is Verdict.HAPPENED:  # At the desk, and this would renew it.
                    self._conclude(entry, who, finding.as_result(entry.kind))
                    return
            forced = replace(entry, overridden=True, confirmed=True)
            forced = self._entries.save(sending.about_to_be_sent(forced, client, self._clock.now()))
            try:
                self._conclude(forced, who, self._overrider.send(client, forced, who, authority))
            except OutcomeUnknown as lost:
                self._entries.save(sending.after_losing(forced, lost, self._clock.now()))
            except SipError:
                self._entries.save(entry)
                raise

    def _conclude(self, entry: Entry, who: Private, result: Result) -> None:
        """Files the library system's answer, of which the patron is no longer there to hear."""
        entry = replace(entry, title=result.title or entry.title)
        if problem := _problem_with(entry, result):
            self._hand_to_staff(entry, who, problem, _words_of(result))
            return
        if entry.problem is Problem.SECURITY_UNCHANGED:  # Noted while it was still waiting.
            self._hand_to_staff(entry, Private(who.card), entry.problem)
            return
        now, kept = self._clock.now(), Private(who.card)
        done = replace(
            entry, stage=Stage.DONE, outcome=Outcome.ACCEPTED, problem=None, finished_at=now
        )
        # Should a power cut lose this, the entry is merely settled once more.
        self._entries.save(done, None if who == kept else kept, durable=False)

    def _choose(self, waiting: Iterable[Entry]) -> Entry | Progress:
        now, passed_over = self._clock.now(), set()
        for entry in waiting:
            if (entry.restored or now - entry.at > self._confirm_after) and not entry.confirmed:
                return Progress.NEEDS_CONFIRMATION
            if entry.item.casefold() in passed_over:
                continue
            if self._clock.monotonic() < self._not_allowed_until.get(entry.kind, 0):
                passed_over.add(entry.item.casefold())
                continue
            if not (entry.not_before and now < entry.not_before <= now + _LONGEST_WAIT):
                return self._unless_in_flight(entry)
            if entry.attempts < 2:
                return Progress.PAUSED  # One mishap is no reason to give up the order.
            passed_over.add(entry.item.casefold())
        return Progress.PAUSED if passed_over else Progress.EMPTY

    def _unless_in_flight(self, entry: Entry) -> Entry | Progress:
        """The kiosk may be waiting for this very reply, while this is the command line."""
        if entry.stage is not Stage.SENT:
            return entry
        with self._store.lock("sending") as idle:
            return entry if idle and self._entries.get(entry.id) == entry else Progress.PAUSED

    def _advance(self, client: SipClient, entry: Entry) -> None:
        who = self._entries.private(entry)
        if entry.attempts + 1 >= _MOST_ATTEMPTS:
            self._rule_out_an_outage(client, entry)
        try:
            finding = Finding(Verdict.DID_NOT)
            if entry.stage is Stage.SENT or entry.kind is Kind.CHECKOUT:
                finding = find_out(client, entry, who)
        except SipError as error:
            self._put_off(entry, who, error)
            return
        if finding.verdict is Verdict.HAPPENED:
            self._conclude(entry, who, finding.as_result(entry.kind))
        elif problem := _obstacle(entry, finding):
            titled = replace(entry, title=finding.record.title if finding.record else entry.title)
            self._hand_to_staff(titled, who, problem)
        else:
            self._send(client, entry, who, may_force=finding.verdict is Verdict.DID_NOT)

    def _rule_out_an_outage(self, client: SipClient, entry: Entry) -> None:
        """A server whose database hangs still gives its status, and would fail every entry."""
        harmless = self._entries.last_accepted_item(other_than=entry.item)
        try:
            if harmless is not None:
                look_up(client, harmless)
        except Unreachable:
            self._entries.save(replace(entry, not_before=self._clock.now() + _AFTER_AN_OUTAGE))
            raise
        except SipError as error:
            log.info("The library system answers, though not well: %s", error)

    def _send(self, client: SipClient, entry: Entry, who: Private, *, may_force: bool) -> None:
        entry = self._entries.save(sending.about_to_be_sent(entry, client, self._clock.now()))
        send = sending.send_as_of_then if entry.offline and may_force else sending.send
        try:
            result = send(client, entry, who)
        except OutcomeUnknown as lost:
            log.warning("Entry %d has an unknown outcome: %s", entry.id, lost)
            self._entries.save(sending.after_losing(entry, lost, self._clock.now()))
        except Unsupported:
            # No refusal. The client now knows better, so the next try is another request.
            again = replace(entry, stage=Stage.QUEUED, sequence=None, not_before=None)
            self._entries.save(replace(again, attempts=entry.attempts + 1))
        except SipError as error:
            self._put_off(replace(entry, stage=Stage.QUEUED), who, error)
        else:
            self._conclude(entry, who, result)

    def _put_off(self, entry: Entry, who: Private, error: SipError) -> None:
        log.warning("Entry %d could not be forwarded: %s", entry.id, error)
        now = self._clock.now()
        if isinstance(error, NotAllowed):
            # It is not this entry's fault. Its whole kind waits, and the other kinds go on.
            self._not_allowed_until[entry.kind] = self._clock.monotonic() + _UNTIL_ALLOWED_SECONDS
            self._entries.save(replace(entry, not_before=None))
        elif isinstance(error, InvalidValue) or entry.attempts + 1 >= _MOST_ATTEMPTS:
            self._give_up(entry, who, str(error))
        else:
            later = replace(entry, attempts=entry.attempts + 1, not_before=now + _AFTER_A_FAILURE)
            self._entries.save(later)
        if isinstance(error, Unreachable):
            raise error

    def _give_up(self, entry: Entry, who: Private, message: str | None = None) -> None:
        problem = Problem.UNKNOWN if entry.stage is Stage.SENT else Problem.KEEPS_FAILING
        self._hand_to_staff(entry, who, problem, message)

    def _hand_to_staff(
        self, entry: Entry, who: Private, problem: Problem, message: str | None = None
    ) -> None:
        log.warning("Entry %d needs attention: %s", entry.id, problem)
        flagged = replace(entry, stage=Stage.ATTENTION, problem=problem)
        self._entries.save(flagged, replace(who, message=message))


def _obstacle(entry: Entry, finding: Finding) -> Problem | None:
    """Why an entry that is not in the library system may not be sent there now."""
    unsure = finding.verdict is Verdict.CANNOT_TELL
    if entry.stage is Stage.SENT and (unsure or entry.overridden):
        return Problem.UNKNOWN if unsure else Problem.KEEPS_FAILING
    if finding.verdict is Verdict.ON_LOAN_TO_OTHER or (unsure and is_on_loan(finding.record)):
        return Problem.ON_LOAN_TO_OTHER
    return Problem.KEEPS_FAILING if entry.attempts >= _MOST_ATTEMPTS else None


def _problem_with(entry: Entry, result: Result) -> Problem | None:
    if isinstance(result, CheckinResult):
        if not (result.ok or result.reason is Reason.NOT_ON_LOAN):
            return Problem.REFUSED
        # Koha raises a bare alert for whatever was not on loan.
        routed = result.alert is not None and (result.ok or result.destination is not None)
        return Problem.NEEDS_ROUTING if routed else None
    if not (result.ok or result.reason is Reason.ALREADY_ON_LOAN):
        return Problem.REFUSED
    given, recorded = entry.due if entry.offline else None, result.due.day if result.due else None
    return Problem.EARLIER_DUE_DATE if given and recorded and recorded < given.date() else None


def _words_of(result: Result) -> str | None:
    """The library system's message, and the fact that staff will need: the place, or the date."""
    if isinstance(result, CheckinResult):
        fact = result.destination
    else:
        fact = result.due.day.isoformat() if result.due and result.due.day else None
    return " · ".join(filter(None, [*result.messages, fact])) or None
