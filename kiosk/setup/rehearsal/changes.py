"""Sends a rehearsal's changes, follows them in the records, and puts them back.

A change with no answer is in doubt until the records show it. It is never sent again.
"""

import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from enum import StrEnum
from functools import partial

from kiosk.setup.findings import Finding, Grade, failed, ok, warning
from kiosk.setup.rehearsal.records import Records, Subjects, read_records
from sip_client import (
    Alert,
    CheckinResult,
    Hold,
    HoldAction,
    HoldResult,
    LoanResult,
    NotAllowed,
    Outcome,
    OutcomeUnknown,
    SipClient,
    SipError,
)

PAUSES = (1.0, 2.0, 4.0, 8.0)
"""Seconds between looks at records that do not show a change yet, or cannot be read."""

_CHECK = "put back"
_CHECK_IN = "check the test item in at the desk if it is on loan to the test card"
_CANCEL = "cancel any hold on the test card in the library system"

Shows = Callable[[Records], bool]


class Change(StrEnum):
    """A kind of change that a rehearsal makes, by its name in the report."""

    LOAN = "loan"
    OFFLINE_LOAN = "backdated loan"
    SECOND_LOAN = "renewal by a second loan"
    RENEWAL = "renewal"
    RETURN = "return"
    HOLD = "hold"
    HOLD_CHANGE = "change of the hold"
    CANCELLATION = "cancellation of the hold"


# What staff must do if one of these takes effect after everything was put back.
_IF_LATE = {
    **dict.fromkeys((Change.LOAN, Change.OFFLINE_LOAN, Change.SECOND_LOAN), _CHECK_IN),
    Change.HOLD: _CANCEL,
}
# The records may stay as they were after a "yes" to these, as with a fixed due date.
_MAY_NOT_SHOW = (Change.RENEWAL, Change.SECOND_LOAN, Change.HOLD_CHANGE)


@dataclass(frozen=True)
class Attempt:
    """A change that was sent."""

    reply: Outcome | None
    """None if it was lost."""
    shown: bool
    """Whether the records show the change."""

    @property
    def accepted(self) -> bool:
        return self.reply is not None and self.reply.ok

    @property
    def refused(self) -> bool:
        return self.reply is not None and not self.reply.ok

    @property
    def names_a_fee(self) -> bool:
        return isinstance(self.reply, LoanResult | HoldResult) and self.reply.fee is not None


class Changes:
    """The one way by which a rehearsal changes anything. No fee is ever accepted."""

    def __init__(self, client: SipClient, test: Subjects, start: Records) -> None:
        self._client = client
        self._test = test
        self._start = self.records = start
        self._in_doubt: dict[Change, Shows | None] = {}
        self._failed: set[Change] = set()
        self._anything_sent = self._sent_since_look = self._sent_elsewhere = False
        self._fee_stated = False

    @property
    def may_act_late(self) -> bool:
        """Whether a loan or a hold that is in doubt could still appear."""
        return bool(self._in_doubt.keys() & _IF_LATE.keys())

    @property
    def renewal_in_doubt(self) -> bool:
        return Change.RENEWAL in self._in_doubt

    @property
    def fee_charged(self) -> bool:
        return self._fee_stated or self.records.balance > self._start.balance

    def look(self) -> Records:
        """Reads the records again, and settles each change in doubt that they now show."""
        self.records = read_records(self._client, self._test, self._start)
        self._sent_since_look = False
        for change, shows in list(self._in_doubt.items()):
            if shows and shows(self.records):
                del self._in_doubt[change]
        return self.records

    def send(self, change: Change, request: Callable[[], Outcome], shows: Shows | None) -> Attempt:
        """Sends a change once, and reads the records. Without `shows`, they cannot show it."""
        self._in_doubt[change] = shows  # First, in case the wait for the reply is cut short.
        before = self._anything_sent, self._sent_since_look
        self._anything_sent = self._sent_since_look = True
        try:
            reply = request()
        except OutcomeUnknown:
            reply = None
        except SipError:  # These all say that nothing was changed.
            del self._in_doubt[change]
            self._anything_sent, self._sent_since_look = before
            raise
        if isinstance(reply, CheckinResult) and reply.alert is Alert.TRANSFER:
            self._sent_elsewhere = True
        if isinstance(reply, LoanResult | HoldResult) and reply.ok and reply.fee:
            self._fee_stated = True
        if reply is not None and (not reply.ok or change in _MAY_NOT_SHOW):
            del self._in_doubt[change]
        self._look_until(lambda: shows is None or change not in self._in_doubt)
        shown = shows is not None and shows(self.records)
        if reply is not None and not shown:
            self._failed.add(change)
        return Attempt(reply, shown)

    def lend(self) -> Attempt:
        test = self._test
        request = partial(self._client.checkout, test.card, test.item, pin=test.pin)
        return self.send(Change.LOAN, request, lambda records: records.lent)

    def take_back(self) -> Attempt:
        request = partial(self._client.checkin, self._test.item)
        return self.send(Change.RETURN, request, lambda records: not records.on_loan)

    def cancel_hold(self) -> Attempt:
        test, action = self._test, HoldAction.CANCEL
        request = partial(
            self._client.hold, test.card, Hold(item=test.item), action=action, pin=test.pin
        )
        return self.send(Change.CANCELLATION, request, lambda records: not records.held)

    def put_back(self) -> None:
        """Undoes what the records show, as far as that is safe. `remains` tells the rest."""
        if not self._anything_sent:
            return
        self._client.close()  # An interrupted exchange may have left its reply unread.
        with suppress(SipError):
            self._look_until(lambda: True)
            if self.records.held:
                self._unless_tried(Change.CANCELLATION, self.cancel_hold)
            taken = self.records.lent or self.records.wanted_by_others
            if self.records.held and not taken and not self._was_tried(Change.RETURN):
                self._unless_tried(Change.LOAN, self.lend)  # A loan to its holder fills a hold.
            if self.records.lent:
                self._unless_tried(Change.RETURN, self.take_back)

    def remains(self) -> list[Finding]:
        """What was not put back, with what staff should do. It sends nothing."""
        if not self._anything_sent:
            return [ok(_CHECK, "nothing was changed")]
        as_before = "the records show the test card and the test item as they were"
        history = "Any history, statistics and notices of the rehearsal remain"
        return list(self._differences()) or [ok(_CHECK, f"{as_before}. {history}")]

    def _differences(self) -> Iterator[Finding]:
        records, before = self.records, self._start
        for change in sorted(self._in_doubt.keys() & _IF_LATE.keys()):
            detail = f"a {change} was sent, and may yet take effect. It was not sent again"
            fix = f"In an hour, and again tomorrow, {_IF_LATE[change]}"
            yield Finding(_CHECK, Grade.UNREACHABLE, detail, fix)
        if self._sent_since_look:
            detail = "the records were not read after the last change: a loan or hold may remain"
            fix = f"When the library system answers, {_CANCEL}, and {_CHECK_IN}"
            yield Finding(_CHECK, Grade.UNREACHABLE, detail, fix)
        else:
            yield from self._loan_and_hold()
        if self.fee_charged:
            rise = records.balance - before.balance
            detail = f"the test card was charged {rise if rise > 0 else 'a fee'} without consent"
            yield failed(_CHECK, detail, "Waive that fee in the library system")
        moved = records.item.location != before.item.location or not records.on_the_shelf
        if self._sent_elsewhere or (moved and not (records.on_loan or records.held)):
            detail = "the test item may now be in transit, or recorded at another place"
            fix = "Check its place and status in the library system, and cancel any transfer"
            yield warning(_CHECK, detail, fix)

    def _loan_and_hold(self) -> Iterator[Finding]:
        if self.records.held:
            yield self._left("the test card still has the hold", Change.CANCELLATION, _CANCEL)
        if self.records.lent:
            detail = "the test item is still on loan to the test card"
            yield self._left(detail, Change.RETURN, _CHECK_IN)
        elif self.records.on_loan:
            detail = "the test item is on loan, but not to the test card, so it was left alone"
            yield warning(_CHECK, detail, "See in the library system who has it")

    def _left(self, detail: str, undoing: Change, fix: str) -> Finding:
        if undoing not in self._in_doubt:
            return failed(_CHECK, detail, f"Now {fix}")
        detail += f". The {undoing} is in doubt, and was not sent again"
        # A return that takes effect late would end the next patron's loan.
        then = ", and keep it off the shelf until tomorrow" if undoing is Change.RETURN else ""
        return Finding(_CHECK, Grade.UNREACHABLE, detail, f"Now {fix}{then}")

    def _was_tried(self, change: Change) -> bool:
        """Whether the change failed before, or is in doubt."""
        return change in self._failed or change in self._in_doubt

    def _unless_tried(self, change: Change, send: Callable[[], Attempt]) -> None:
        if not self._was_tried(change):
            with suppress(NotAllowed):
                send()

    def _look_until(self, settled: Callable[[], bool]) -> None:
        for pause in PAUSES:
            with suppress(SipError):
                self.look()
                if settled():
                    return
            time.sleep(pause)
        self.look()
