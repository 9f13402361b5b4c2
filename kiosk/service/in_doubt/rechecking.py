"""Checks again what was settled without proof, while a late request could still arrive."""

import logging
from dataclasses import replace
from datetime import datetime, timedelta

from kiosk.circulation.ports.clock import Clock
from kiosk.journal import Entry, Kind, Problem, Stage
from kiosk.journal.entries import Entries
from kiosk.journal.entry import Outcome
from kiosk.service.in_doubt import doubt
from kiosk.service.in_doubt.records import (
    Verdict,
    find_out,
    is_in_the_library,
    is_on_loan,
    look_up,
    patron_has,
)
from kiosk.service.outcomes import OutcomeRecorder
from sip_client import Item, OutOfTime, SipClient, SipError, Unreachable

log = logging.getLogger(__name__)

_MOST_FAILURES = 5
_AFTER_A_FAILURE = timedelta(minutes=1)
_ONLY_ABOUT_THE_ITEM = (Problem.SECURITY_UNCHANGED, Problem.ROUTING_UNKNOWN)


class Rechecker:
    """Looks again at entries that were settled without proof, and flags any that were wrong."""

    def __init__(self, entries: Entries, outcomes: OutcomeRecorder, clock: Clock) -> None:
        self._entries = entries
        self._outcomes = outcomes
        self._clock = clock
        self._failures: dict[int, int] = {}

    def next_due(self) -> Entry | None:
        now = self._clock.now()
        finished = (entry for entry in self._entries.to_recheck() if entry.state != "waiting")
        return next((entry for entry in finished if doubt.is_due(entry.recheck_at, now)), None)

    def recheck(self, client: SipClient, entry: Entry) -> None:
        """Raises `Unreachable`, with the next try planned."""
        try:
            entry, problem = self._examined(client, entry)
        except OutOfTime:
            raise
        except SipError as error:
            self._after_a_failure(entry, error)
            if isinstance(error, Unreachable):
                raise
            return
        self._failures.pop(entry.id, None)
        if problem:
            self._flag(entry, problem)
        else:
            planned = self._next_check(entry)
            checked = replace(
                entry, recheck_at=planned, holds_item=entry.holds_item and bool(planned)
            )
            self._entries.save(checked, durable=False)

    def _examined(self, client: SipClient, entry: Entry) -> tuple[Entry, Problem | None]:
        # Staff who have only been asked to secure or route an item must still hear of worse.
        still_watched = entry.kind is Kind.CHECKIN and entry.problem in _ONLY_ABOUT_THE_ITEM
        if entry.kind.is_hold or not (entry.stage is Stage.DONE or still_watched):
            return entry, None
        who, latest = self._entries.private(entry), self._entries.overtaker_of(entry)
        if entry.outcome is Outcome.NOT_DONE:
            arrived = not latest and find_out(client, entry, who).verdict is Verdict.HAPPENED
            return entry, Problem.LEFT_BEHIND if arrived else None
        if not (entry.outcome is Outcome.ACCEPTED or still_watched):
            return entry, None
        record = look_up(client, entry.item)
        if latest is not None:
            wrong = self._has_undone(client, entry, latest, record)
        elif entry.kind is Kind.CHECKIN:
            entry, wrong = _watched_return(entry, record)
        else:
            moved = _due_date_has_moved(entry, record)
            wrong = moved and not self._entries.has_renewed_all_since(entry)
            wrong = wrong and bool(patron_has(client, entry, who, record)[0])
        return entry, Problem.CONTRADICTED if wrong else None

    def _has_undone(
        self, client: SipClient, entry: Entry, later: Entry, record: Item | None
    ) -> bool:
        """Whether the item is as the entry would leave it, and not as a later one here did."""
        if later.stage is not Stage.DONE:
            return False
        if entry.kind is Kind.CHECKIN:
            return later.kind is not Kind.CHECKIN and is_in_the_library(record)
        back_on_loan = later.kind is Kind.CHECKIN and is_on_loan(record)
        return back_on_loan and bool(
            patron_has(client, entry, self._entries.private(entry), record)[0]
        )

    def _next_check(self, entry: Entry) -> datetime | None:
        """When to check next. A return is checked often: a loan that it ends leaves no trace."""
        now = self._clock.now()
        watched = timedelta() <= now - (entry.sent_at or entry.at) < doubt.WATCH
        return doubt.recheck_time(entry, now) if entry.kind is Kind.CHECKIN and watched else None

    def _after_a_failure(self, entry: Entry, error: SipError) -> None:
        log.warning("Entry %d could not be checked again: %s", entry.id, error)
        self._failures[entry.id] = self._failures.get(entry.id, 0) + 1
        if self._failures[entry.id] < _MOST_FAILURES:
            self._entries.save(replace(entry, recheck_at=self._clock.now() + _AFTER_A_FAILURE))
        else:
            del self._failures[entry.id]
            self._flag(entry, Problem.NOT_RECHECKED)

    def _flag(self, entry: Entry, problem: Problem) -> None:
        checked = replace(entry, recheck_at=None, holds_item=False)
        self._outcomes.hand_to_staff(checked, self._entries.private(entry), problem)


def _watched_return(entry: Entry, record: Item | None) -> tuple[Entry, bool]:
    """Notes a loan made at the desk since a return, and says whether that loan has ended again."""
    if record is not None and is_on_loan(record):
        due = record.due.moment if record.due else None
        return replace(entry, recorded_due=due or entry.at), False
    return entry, entry.has_seen_later_loan and is_in_the_library(record)


def _due_date_has_moved(entry: Entry, record: Item | None) -> bool:
    """Whether the due day has changed. A reply and a record need not agree on the time."""
    due = record.due.day if record and record.due and is_on_loan(record) else None
    return due is not None and entry.recorded_due is not None and due != entry.recorded_due.date()
