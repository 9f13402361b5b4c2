"""Records outcomes that come after the patron's wait, and tells the visit or else staff."""

import logging
from collections.abc import Iterable

from kiosk.circulation.model.copying import replace
from kiosk.circulation.model.privacy import masked_card
from kiosk.circulation.ports.clock import Clock
from kiosk.circulation.ports.library import Follower
from kiosk.journal import Entry, Kind, Private, Problem, Stage
from kiosk.journal.entries import Entries
from kiosk.journal.entry import Outcome
from sip_client import Alert, CheckinResult, LoanResult, Reason, Unavailable
from sip_client import Outcome as Reply

log = logging.getLogger(__name__)


class OutcomeRecorder:
    """Finishes entries or hands them to staff, and calls the followers that visits have left."""

    def __init__(self, entries: Entries, clock: Clock) -> None:
        self._entries = entries
        self._clock = clock
        self._followers: dict[int, Follower] = {}

    def follow(self, entry: Entry, follower: Follower | None) -> None:
        """Has the follower told how the entry ends, if that is before `end_visit`."""
        if follower is not None:
            self._followers[entry.id] = follower

    def conclude(
        self, entry: Entry, who: Private, reply: Reply, problem: Problem | None = None
    ) -> None:
        """Files the library system's answer, with a `problem` that the answer does not show."""
        followed, entry = entry.id in self._followers, described(entry, reply)
        problem = problem_with(entry, reply) or problem
        if problem in (Problem.REFUSED, Problem.FEE_NOT_ACCEPTED) and _refusal_is_harmless(entry):
            self._finish(entry, who, Outcome.REFUSED)
        elif problem is not None:
            fee = reply.fee if isinstance(reply, LoanResult) else None
            self.hand_to_staff(replace(entry, fee=fee), who, problem, words_of(reply))
        elif entry.problem is Problem.SECURITY_UNCHANGED:  # Noted while it was still waiting.
            self.hand_to_staff(entry, Private(who.card), entry.problem)
        elif entry.is_promised:
            self._finish(entry, who, Outcome.ACCEPTED)
        else:
            unclaimed = entry.unclaimed or (entry.kind is Kind.CHECKOUT and entry.unconfirmed)
            entry = self._finish(replace(entry, unclaimed=unclaimed), who, Outcome.ACCEPTED)
            if unclaimed and not followed:
                self._flag_unclaimed(entry)
        # An item whose return may arrive again, or whose routing is lost, is not for the shelf.
        unsure = entry.holds_item or problem is Problem.ROUTING_UNKNOWN
        if isinstance(reply, CheckinResult) and unsure and reply.alert is None:
            reply = replace(reply, alert=Alert.OTHER, sort_bin=None)
        self._tell(entry, reply)

    def close_as_not_done(self, entry: Entry, who: Private) -> None:
        self._finish(entry, who, Outcome.NOT_DONE)
        self._tell(entry, Unavailable("the library system never acted on it"))

    def hand_to_staff(
        self, entry: Entry, who: Private, problem: Problem, message: str | None = None
    ) -> None:
        log.warning("Entry %d needs attention: %s", entry.id, problem)
        flagged = replace(entry, stage=Stage.ATTENTION, problem=problem, unclaimed=False)
        self._entries.save(flagged, replace(who, message=message))
        if problem is Problem.ON_LOAN_TO_OTHER:
            self._tell(
                entry, LoanResult(ok=False, reason=Reason.ON_LOAN_TO_OTHER, title=entry.title)
            )

    def end_visit(self, claimed: Iterable[str]) -> None:
        """Drops the followers, and gives staff each item whose security was left unchanged."""
        self._followers.clear()
        for item in claimed:
            self._entries.claim(item)
        for entry in self._entries.unclaimed():
            if entry.stage is Stage.DONE:
                self._flag_unclaimed(entry)
            elif entry.offline and entry.stage is not Stage.ATTENTION:
                # It must still be forwarded, and goes to staff after that.
                noted = replace(entry, problem=Problem.SECURITY_UNCHANGED, unclaimed=False)
                self._entries.save(noted)

    def _flag_unclaimed(self, entry: Entry) -> None:
        """Gives staff an item that no visit unlocked or secured, unless it has moved on since."""
        if self._entries.is_overtaken(entry):
            self._entries.save(replace(entry, unclaimed=False))
            return
        left = entry.kind is Kind.CHECKOUT and entry.unconfirmed
        problem = Problem.LEFT_BEHIND if left else Problem.SECURITY_UNCHANGED
        self.hand_to_staff(entry, self._entries.private(entry), problem)

    def _finish(self, entry: Entry, who: Private, outcome: Outcome) -> Entry:
        accepted, kept = outcome is Outcome.ACCEPTED, Private(who.card)
        done = replace(
            entry,
            stage=Stage.DONE,
            outcome=outcome,
            problem=None,
            unclaimed=entry.unclaimed and accepted,
            finished_at=self._clock.now(),
        )
        # Should a power cut lose a success, the entry is merely settled once more.
        return self._entries.save(done, None if who == kept else kept, durable=not accepted)

    def _tell(self, entry: Entry, news: Reply | Unavailable) -> None:
        if follower := self._followers.pop(entry.id, None):
            follower(news)


def described(entry: Entry, reply: Reply) -> Entry:
    """Returns the entry with the title and the due date from the reply."""
    due = reply.due.moment if isinstance(reply, LoanResult) and reply.due else None
    entry = replace(entry, title=getattr(reply, "title", None) or entry.title, recorded_due=due)
    # A barcode that is no item could be the next patron's card. Staff need it in full only if the
    # patron was promised the transaction.
    no_item = reply.reason is Reason.UNKNOWN_ITEM and not entry.is_promised
    return replace(entry, item=masked_card(entry.item)) if no_item else entry


def problem_with(entry: Entry, reply: Reply) -> Problem | None:
    """What in the reply staff must hear of, where the patron is no longer waiting for it."""
    if isinstance(reply, CheckinResult):
        if not (reply.ok or reply.reason is Reason.NOT_ON_LOAN):
            return Problem.REFUSED
        # Koha raises a bare alert for whatever was not on loan.
        routed = reply.alert is not None and (reply.ok or reply.destination is not None)
        return Problem.NEEDS_ROUTING if routed else None
    if not isinstance(reply, LoanResult):
        return None if reply.ok else Problem.REFUSED
    if not (reply.ok or reply.reason is Reason.ALREADY_ON_LOAN):
        return Problem.FEE_NOT_ACCEPTED if reply.fee_consent_needed else Problem.REFUSED
    given, recorded = entry.due if entry.offline else None, reply.due.day if reply.due else None
    return Problem.EARLIER_DUE_DATE if given and recorded and recorded < given.date() else None


def words_of(reply: Reply) -> str | None:
    """The library system's message, and the fact that staff will need: the place, or the date."""
    fact = reply.destination if isinstance(reply, CheckinResult) else None
    if isinstance(reply, LoanResult) and reply.due and reply.due.day:
        fact = reply.due.day.isoformat()
    return " · ".join(filter(None, [*reply.messages, fact])) or None


def _refusal_is_harmless(entry: Entry) -> bool:
    """Whether a refusal leaves nothing to put right: no promise, and no item left with staff."""
    return not (entry.is_promised or entry.kind is Kind.CHECKIN)
