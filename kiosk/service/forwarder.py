"""Gets the waiting entries into the library system: in order, and each at most once."""

import logging
from collections.abc import Iterable
from datetime import timedelta
from enum import StrEnum, auto

from kiosk.circulation.model.copying import replace
from kiosk.circulation.ports.clock import Clock
from kiosk.circulation.ports.library import StaffAuthority
from kiosk.journal import Entry, JournalError, Kind, Private, Problem, Stage, Store
from kiosk.service import sending
from kiosk.service.in_doubt import doubt
from kiosk.service.in_doubt.rechecking import Rechecker
from kiosk.service.in_doubt.records import (
    Finding,
    Verdict,
    find_out,
    is_on_loan,
    is_unrouted,
    look_up,
    with_due_date_before,
)
from kiosk.service.in_doubt.settler import MOST_ATTEMPTS, Settler
from kiosk.service.outcomes import OutcomeRecorder
from kiosk.service.overriding import Overrider
from kiosk.service.server_link import ServerLink
from sip_client import (
    InvalidValue,
    NotAllowed,
    OutcomeUnknown,
    SipClient,
    SipError,
    Unreachable,
    Unsupported,
    may_be_same_barcode,
)
from sip_client.errors import OutOfTime

log = logging.getLogger(__name__)

_AFTER_A_FAILURE = timedelta(seconds=2)
_AFTER_AN_OUTAGE = timedelta(seconds=15)
_UNTIL_ALLOWED_SECONDS = 60.0
# A server that answers no change must not get the whole backlog into doubt.
_MOST_IN_DOUBT = 3


class Progress(StrEnum):
    """What one step of forwarding came to."""

    MOVED = auto()
    EMPTY = auto()
    PAUSED = auto()
    """What is left must wait a little."""
    NEEDS_CONFIRMATION = auto()
    """The next entry is old, or from a copy of the journal, so staff must confirm it."""
    BUSY = auto()
    """Another process is forwarding."""


class Forwarder:
    """Sends the journal's waiting entries one step at a time, and settles those in doubt."""

    def __init__(
        self,
        store: Store,
        link: ServerLink,
        overrider: Overrider,
        clock: Clock,
        confirm_after: timedelta,
    ) -> None:
        self._store = store
        self._entries = store.entries
        self._link = link
        self._overrider = overrider
        self._clock = clock
        self._confirm_after = confirm_after
        self._not_allowed_until: dict[Kind, float] = {}
        self.entries_tried = 0
        self.outcomes = OutcomeRecorder(store.entries, clock)
        self._rechecker = Rechecker(store.entries, self.outcomes, clock)
        self.settler = Settler(store, link, self.outcomes, clock)

    def step(self, item: str | None = None) -> Progress:
        """Takes one entry forward: the next of all, or the next for one item."""
        self._entries.catch_up()
        self.settler.file_late_replies()
        if item is None and self._recheck_one():
            return Progress.MOVED
        if not self._entries.any_waiting(item):
            return Progress.EMPTY
        with self._store.lock("forwarding") as mine:
            if not mine:
                return Progress.BUSY
            entry = self.settler.next_due(item) or self._choose(self._entries.waiting(item))
            if isinstance(entry, Progress):
                return entry
            with self._link.client() as client:
                status = self._link.status = client.keep_alive()
                if not status.online:  # An outage is not to count against the entry.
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
        """Forwards what is waiting for one item, and says whether a new change to it may go."""
        self._entries.catch_up()
        # A renewal goes by the server's spelling of a barcode, and a return by the label's.
        for spelling in self._entries.spellings_waiting(item):
            while (progress := self.step(spelling)) is Progress.MOVED:
                pass
            if progress is not Progress.EMPTY:
                return False
        return not _is_among(item, self._entries.items_held_back())

    def needs_confirmation(self) -> bool:
        return self._choose(self._entries.waiting()) is Progress.NEEDS_CONFIRMATION

    def force(self, entry: Entry, authority: StaffAuthority) -> None:
        """Sends an entry that needs attention as an override, whoever has the item now."""
        who = self._entries.private(entry)
        with self._link.client() as client, self._store.lock("sending", wait=True):
            forced = replace(entry, overridden=True, confirmed=True)
            if entry.kind is Kind.CHECKOUT:
                finding = find_out(client, entry, who)
                # It was lent at the desk, and sending this would renew it.
                if finding.verdict is Verdict.HAPPENED:
                    found = replace(entry, confirmed=True)
                    self.outcomes.conclude(found, who, finding.as_result(entry.kind))
                    return
            else:
                forced = with_due_date_before(client, forced)
            forced = self._entries.save(sending.about_to_be_sent(forced, client, self._clock.now()))
            try:
                with client.keeping_late_replies():
                    result = self._overrider.send(client, forced, who, authority)
            except OutcomeUnknown as lost:
                self._entries.save(self.settler.note_lost(forced, lost))
            except SipError:
                self._entries.save(entry)
                raise
            else:
                self.outcomes.conclude(forced, who, result)

    def _recheck_one(self) -> bool:
        if (entry := self._rechecker.next_due()) is None:
            return False
        with self._store.lock("forwarding") as mine, self._link.client() as client:
            if mine and self._entries.get(entry.id) == entry:
                self._rechecker.recheck(client, entry)
            return mine

    def _choose(self, waiting: Iterable[Entry]) -> Entry | Progress:
        """Picks the next entry to send. One that is passed over holds up its item's later ones."""
        now, passed_over = self._clock.now(), self._entries.items_held_back()
        progress, in_doubt = Progress.EMPTY, 0
        for entry in waiting:
            progress = Progress.PAUSED
            if entry.stage is Stage.SENT:
                in_doubt += entry.offline
                just_sent = timedelta() <= now - (entry.sent_at or entry.at) <= doubt.FIRST_LOOK
                if just_sent or in_doubt >= _MOST_IN_DOUBT:
                    break
            elif (entry.restored or now - entry.at > self._confirm_after) and not entry.confirmed:
                return Progress.NEEDS_CONFIRMATION
            elif self._is_allowed(entry.kind) and not _is_among(entry.item, passed_over):
                if doubt.is_due(entry.not_before, now):
                    return entry
                if entry.attempts < 2:
                    break  # One failure is no reason to let later entries go first.
            passed_over.add(entry.item)
        return progress

    def _is_allowed(self, kind: Kind) -> bool:
        return self._clock.monotonic() >= self._not_allowed_until.get(kind, 0)

    def _advance(self, client: SipClient, entry: Entry) -> None:
        if entry.attempts + 1 >= MOST_ATTEMPTS:
            self._rule_out_an_outage(client, entry)
        if entry.stage is Stage.SENT:
            self.settler.settle(entry)
            return
        self.entries_tried += 1
        who = self._entries.private(entry)
        if entry.kind is Kind.CHECKOUT and entry.unconfirmed and not entry.offline:
            self.outcomes.close_as_not_done(entry, who)  # An earlier release would have sent it.
            return
        try:
            entry, finding = self._check_records(client, entry, who)
        except SipError as error:
            self._postpone(entry, who, error)
            return
        if finding.verdict is Verdict.HAPPENED:
            self._file_as_recorded(entry, who, finding)
        elif problem := _obstacle(entry, finding):
            self.outcomes.hand_to_staff(
                replace(entry, title=finding.title or entry.title), who, problem
            )
        else:
            self._send(client, entry, who, may_force=finding.verdict is Verdict.DID_NOT)

    def _check_records(
        self, client: SipClient, entry: Entry, who: Private
    ) -> tuple[Entry, Finding]:
        """What the records show of an entry that is about to be sent."""
        if entry.kind is not Kind.CHECKOUT and not entry.may_have_been_sent:
            return with_due_date_before(client, entry), Finding(Verdict.DID_NOT)
        return entry, self.settler.find_out(client, entry, who)

    def _file_as_recorded(self, entry: Entry, who: Private, finding: Finding) -> None:
        lost_routing = entry.kind is Kind.CHECKIN and entry.sent_at is not None
        unrouted = lost_routing and is_unrouted(finding.record, self._link.branch)
        problem = Problem.ROUTING_UNKNOWN if unrouted else None
        self.outcomes.conclude(entry, who, finding.as_result(entry.kind), problem)

    def _rule_out_an_outage(self, client: SipClient, entry: Entry) -> None:
        """Raises `Unreachable` if the server cannot even look up an item that went through before.

        A server whose database hangs still gives its status, and would fail every entry.
        """
        harmless = self._entries.last_accepted_item(other_than=entry.item)
        try:
            if harmless is not None:
                look_up(client, harmless)
        except Unreachable:
            self._entries.save(replace(entry, not_before=self._clock.now() + _AFTER_AN_OUTAGE))
            raise
        except SipError as error:
            log.info("The library system answers, though not well: %s", error)

    def _send(self, client: SipClient, unsent: Entry, who: Private, *, may_force: bool) -> None:
        entry = self._entries.save(sending.about_to_be_sent(unsent, client, self._clock.now()))
        send = sending.send_as_of_then if entry.offline and may_force else sending.send
        try:
            with client.keeping_late_replies():
                result = send(client, entry, who)
        except OutcomeUnknown as lost:
            self._entries.save(self.settler.note_lost(entry, lost))
        except Unsupported:
            # No refusal. The client now knows better, so the next try is another request.
            again = replace(unsent, sequence=None, not_before=None)
            self._entries.save(replace(again, attempts=entry.attempts + 1))
        except SipError as error:
            self._postpone(replace(unsent, sequence=entry.sequence), who, error)
        else:
            self.outcomes.conclude(entry, who, result)

    def _postpone(self, entry: Entry, who: Private, error: SipError) -> None:
        if isinstance(error, OutOfTime):
            self._entries.save(entry)
            raise error
        log.warning("Entry %d could not be forwarded: %s", entry.id, error)
        now = self._clock.now()
        if isinstance(error, NotAllowed):
            # It is not this entry's fault. Its whole kind waits, and the other kinds go on.
            self._not_allowed_until[entry.kind] = self._clock.monotonic() + _UNTIL_ALLOWED_SECONDS
            self._entries.save(replace(entry, not_before=None))
        elif isinstance(error, InvalidValue) or entry.attempts + 1 >= MOST_ATTEMPTS:
            self._give_up(entry, who, str(error))
        else:
            later = replace(entry, attempts=entry.attempts + 1, not_before=now + _AFTER_A_FAILURE)
            self._entries.save(later)
        if isinstance(error, Unreachable):
            raise error

    def _give_up(self, entry: Entry, who: Private, message: str | None = None) -> None:
        problem = Problem.UNKNOWN if entry.may_have_been_sent else Problem.KEEPS_FAILING
        self.outcomes.hand_to_staff(entry, who, problem, message)


def _is_among(item: str, others: set[str]) -> bool:
    return item in others or any(may_be_same_barcode(item, other) for other in others)


def _obstacle(entry: Entry, finding: Finding) -> Problem | None:
    """Why an entry that is not in the library system may not be sent there now."""
    unsure = finding.verdict is Verdict.CANNOT_TELL
    if entry.may_have_been_sent and unsure:
        return finding.why_unsettled(entry)
    if entry.restored and entry.kind is Kind.CHECKOUT and finding.costs(entry):
        return Problem.UNKNOWN  # It may have been lent, charged for and returned.
    if finding.verdict is Verdict.ON_LOAN_TO_OTHER or (unsure and is_on_loan(finding.record)):
        return Problem.ON_LOAN_TO_OTHER
    # An override goes only with the member of staff who gave it.
    failing = entry.attempts >= MOST_ATTEMPTS or (entry.overridden and entry.may_have_been_sent)
    return Problem.KEEPS_FAILING if failing else None
