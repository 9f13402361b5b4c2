"""The one rule for a change that has had no reply: a loan, return, renewal, hold or payment.

The library system's records can show that a change has happened. That it never will is
shown only by the records together with proof that the request is over. Time passing
proves nothing: it only decides when the kiosk stops looking and tells staff.
"""

from datetime import datetime, timedelta
from enum import StrEnum, auto

from kiosk.journal import Entry, Kind
from kiosk.journal.payment import PaymentEntry
from sip_client import Exchange, OutcomeUnknown

WATCH = timedelta(minutes=10)
"""For how long a late reply is waited for, and the library system's records are watched."""
BEFORE_A_HARMLESS_REPEAT = timedelta(seconds=45)
"""How long to wait before repeating a change that does no harm if it is made twice."""
FIRST_LOOK = timedelta(seconds=1)
"""How soon after a request its effect is first looked for."""
_BETWEEN_LOOKS_AT_A_RETURN = timedelta(seconds=5)
"""Short, because a loan that a late return ends leaves no trace: it must be seen while it stands.
"""
_LONGEST_BETWEEN_LOOKS = timedelta(seconds=30)


class Records(StrEnum):
    """What the library system's records show of the change."""

    DONE = auto()
    NOT_DONE = auto()
    UNCLEAR = auto()


class Decision(StrEnum):
    """What to conclude, or to do next, about a change that has had no reply."""

    HAPPENED = auto()
    NEVER_WILL = auto()
    """Proved not to happen, so the change may be sent again, or its money given back."""
    REPEAT = auto()
    """Nothing is proved, but it does no harm if the first request arrives afterwards."""
    LOOK_AGAIN = auto()
    ASK_STAFF = auto()


def decide(
    exchange: Exchange, records: Records, age: timedelta, repeat_after: timedelta | None = None
) -> Decision:
    """Decides about a change from the state of its request, the records and its age.

    The state of the `exchange` must have been taken before the `records` were read.

    `repeat_after` is given only for a change that costs nobody anything if it is made twice.
    """
    if records is Records.DONE:
        return Decision.HAPPENED
    if exchange is Exchange.OPEN:
        return Decision.LOOK_AGAIN
    # Any later, the change may have been made and then undone at the desk.
    if exchange is Exchange.OVER and age <= WATCH:
        return Decision.NEVER_WILL if records is Records.NOT_DONE else Decision.ASK_STAFF
    if repeat_after is not None and records is Records.NOT_DONE and age >= repeat_after:
        return Decision.REPEAT
    return Decision.LOOK_AGAIN if age < WATCH else Decision.ASK_STAFF


def pause_after(lost: OutcomeUnknown) -> timedelta:
    """The pause before the first look. A silent server has already had the whole timeout."""
    return timedelta() if lost.may_still_act else FIRST_LOOK


def next_look(change: Entry | PaymentEntry, now: datetime) -> datetime:
    """When to look again: at growing intervals, and whenever time alone changes the decision."""
    sent_at = change.sent_at or change.at
    longest = _BETWEEN_LOOKS_AT_A_RETURN if _is_a_return(change) else _LONGEST_BETWEEN_LOOKS
    usual = now + min(max(now - sent_at, FIRST_LOOK), longest)
    turning_points = sent_at + BEFORE_A_HARMLESS_REPEAT, sent_at + WATCH
    return min([usual, *(moment for moment in turning_points if moment > now)])


def recheck_time(change: Entry | PaymentEntry, now: datetime) -> datetime:
    """When to check again what was settled without proof."""
    if _is_a_return(change):
        return now + _BETWEEN_LOOKS_AT_A_RETURN
    watched_until = (change.sent_at or change.at) + WATCH
    return watched_until if watched_until - now > _LONGEST_BETWEEN_LOOKS else now + WATCH


def is_due(planned: datetime | None, now: datetime) -> bool:
    """Whether a planned time has come. One beyond the watch means that the clock was set back."""
    return planned is None or not now < planned <= now + WATCH


def _is_a_return(change: Entry | PaymentEntry) -> bool:
    return isinstance(change, Entry) and change.kind is Kind.CHECKIN
