"""The trials that change something: loans, renewals, returns, overrides and holds."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from datetime import date, datetime, time, timedelta
from functools import partial

from kiosk.circulation.model.service_state import own_branch
from kiosk.config import Settings
from kiosk.setup.findings import Finding, Grade
from kiosk.setup.rehearsal.changes import Attempt, Change, Changes
from kiosk.setup.rehearsal.records import Records, Subjects
from kiosk.setup.rehearsal.verdicts import (
    answer_to,
    did_not_work,
    judged,
    not_tried,
    turn_off,
    worked,
)
from sip_client import (
    Feature,
    Hold,
    HoldAction,
    LoanResult,
    Outcome,
    Override,
    Reason,
    SipClient,
)

CHECKS = (
    *("lend", "renew", "override", "return", "offline loan", "loan date"),
    *("place hold", "change hold", "cancel hold"),
)
MOST_RENEWALS = 12
BACKDATED_BY = timedelta(days=3)
_BY_THE_RULES = (Reason.TOO_EARLY, Reason.RENEWAL_LIMIT)
_ASK_WHY = "Try `lendstand sip {} --trace` to see why"
_STAYED = "the server said yes, but the due date stayed, so the records cannot confirm it"
_OTHER_ITEM = "Rehearse with an item whose loans can be renewed at once, to a later date"


class Stopped(Exception):
    """The remaining trials must not be made. The text says why."""


class Trials:
    """Tries each feature in turn, and judges it by the records.

    Each trial starts from the state in which the one before left the records.
    """

    def __init__(
        self,
        settings: Settings,
        client: SipClient,
        test: Subjects,
        changes: Changes,
        interrupted: Callable[[], bool],
    ) -> None:
        self._settings = settings
        self._connection = settings.client_settings()
        self._client = client
        self._test = test
        self._changes = changes
        self._interrupted = interrupted
        self._server = client.keep_alive()
        self._now = datetime.now(self._connection.timezone).replace(tzinfo=None)
        self._usual_due: date | None = None
        self._refusal: Outcome | None = None
        self._fee_named = False

    def run(self) -> Iterator[Finding]:
        """Yields a finding for each trial. Raises `Stopped` or a `SipError` if it cannot go on."""
        yield self._lend()
        if not self._records.lent:
            raise Stopped("the test item was not lent")
        yield self._not_offered("renew", Feature.RENEW) or self._renew()
        yield self._not_offered("override", Feature.OVERRIDE) or self._override()
        self._check_safe(lent=True)
        attempt = self._changes.take_back()
        yield judged("return", attempt, "that the loan has ended", _ASK_WHY.format("checkin"))
        if not attempt.shown:
            raise Stopped("the test item was not returned")
        if skipped := self._not_offered("offline loan", Feature.OFFLINE_CHECKOUT):
            yield from (skipped, not_tried("loan date", "no offline loan was sent"))
        else:
            yield from self._offline_loan()
        yield self._not_offered("place hold", Feature.PLACE_HOLD) or self._place_hold()
        if not self._records.held:
            yield from (not_tried(check, "no hold was placed") for check in CHECKS[-2:])
            return
        yield self._not_offered("change hold", Feature.CHANGE_HOLD) or self._change_hold()
        yield self._not_offered("cancel hold", Feature.CANCEL_HOLD) or self._cancel_hold()

    @property
    def _records(self) -> Records:
        return self._changes.records

    def _check_safe(self, *, lent: bool) -> None:
        """Raises `Stopped` unless the next change is safe.

        `lent` says whether the test card should have the item now.
        """
        if self._interrupted():
            raise Stopped("the rehearsal was interrupted")
        if self._fee_named or self._changes.fee_charged:
            raise Stopped("a fee came up, and a rehearsal accepts none")
        if self._changes.may_act_late:
            raise Stopped("an earlier change is in doubt")
        if self._records.wanted_by_others:
            raise Stopped("somebody else has borrowed or reserved the test item")
        if self._records.lent != lent:
            raise Stopped(f"the test item is {'no longer' if lent else 'still'} on loan")

    def _noting_fee(self, attempt: Attempt) -> Attempt:
        self._fee_named |= attempt.names_a_fee
        if attempt.names_a_fee and not attempt.shown:
            raise Stopped("the server asks a fee for the test item, and a rehearsal accepts none")
        return attempt

    def _not_offered(self, check: str, feature: Feature) -> Finding | None:
        if feature in self._server.features:
            return None
        if feature in (self._settings.ils.quirks.lacks or ()):
            return not_tried(check, f'"{feature}" is in ils.quirks.lacks')
        if feature in self._connection.profile.lacks:
            how = f'To try it, add "{feature}" to ils.quirks.also_supports'
            return not_tried(check, f"the profile says that this system lacks it. {how}")
        return not_tried(check, "neither the server nor the profile claims it")

    def _lend(self) -> Finding:
        self._check_safe(lent=False)
        attempt = self._noting_fee(self._changes.lend())
        self._usual_due = self._due
        return judged("lend", attempt, f"the loan{self._until}", _ASK_WHY.format("checkout"))

    @property
    def _due(self) -> date | None:
        return self._records.due.day if self._records.due else None

    @property
    def _until(self) -> str:
        return f", due on {self._due}" if self._due else ""

    def _extend(self, change: Change, override: Override | None = None) -> Attempt:
        """Renews the loan, by the message for a renewal or by that for a loan."""
        self._check_safe(lent=True)
        test, before = self._test, self._records.due
        act = self._client.renew if change is Change.RENEWAL else self._client.checkout
        request = partial(act, test.card, test.item, pin=test.pin, override=override)
        attempt = self._changes.send(change, request, lambda now: now.lent and now.due != before)
        if override is None and change is Change.RENEWAL:
            self._refusal = attempt.reply if attempt.refused and not attempt.shown else None
        return self._noting_fee(attempt)

    def _renew(self) -> Finding:
        attempt = self._extend(Change.RENEWAL)
        if self._refusal and self._refusal.reason in _BY_THE_RULES:
            return not_tried("renew", answer_to(attempt), _OTHER_ITEM)
        reply = attempt.reply
        if isinstance(reply, LoanResult) and reply.ok and not attempt.shown:
            promised = reply.due.day if reply.due else None
            if self._due is None or promised in (None, self._due):
                return not_tried("renew", _STAYED, _OTHER_ITEM)
        return judged("renew", attempt, f"the renewal{self._until}", turn_off(Feature.RENEW))

    def _override(self) -> Finding:
        """Renews until the server refuses, which gives it something to override."""
        staff = self._settings.staff
        by_no_block = Feature.OVERRIDE_SETS_DUE_DATE in self._server.features
        if not (by_no_block or staff.override_user):
            fix = "To try it, set override_user and override_password under [staff]"
            return not_tried("override", "it needs a staff account of the library system", fix)
        if Feature.RENEW not in self._server.features:
            return not_tried("override", "it is tried on a renewal, and renewals are not offered")
        for _ in range(MOST_RENEWALS - 1):
            if self._changes.renewal_in_doubt:
                return not_tried("override", "a renewal is in doubt", "Rehearse again")
            if self._refusal:
                break
            self._extend(Change.RENEWAL)
        if self._refusal is None:
            fix = f"Rehearse with an item that can be renewed fewer than {MOST_RENEWALS} times"
            return not_tried("override", "no renewal was refused, to be overridden", fix)
        due = datetime.combine((self._due or self._now.date()) + timedelta(days=5), time(23, 59))
        override = Override(
            requestor=staff.override_user,
            password=staff.override_password,
            refused_sequence=self._refusal.sequence,
            due=due,
        )
        attempt = self._extend(Change.RENEWAL, override)
        # Some servers heed it only on a loan. That counts if they refuse the same loan without it.
        plain = self._extend(Change.SECOND_LOAN).reply if attempt.refused else None
        if plain and not plain.ok:
            override = replace(override, refused_sequence=plain.sequence)
            attempt = self._extend(Change.SECOND_LOAN, override)
        return self._verdict_on_override(attempt, by_no_block=by_no_block)

    def _verdict_on_override(self, attempt: Attempt, *, by_no_block: bool) -> Finding:
        claimed = self._connection.profile.no_block_forces or not by_no_block
        if attempt.shown:
            fix = None if claimed else "Set ils.quirks.no_block_forces = true to let staff override"
            return worked("override", f"a refused renewal went through{self._until}", fix)
        if attempt.accepted:
            return not_tried("override", _STAYED, _OTHER_ITEM)
        detail = f"a refused renewal was sent as an override, and {answer_to(attempt)}"
        if attempt.reply is None:
            return not_tried("override", detail, "Rehearse again")
        if not by_no_block:
            fix = f"Check override_user under [staff]. {turn_off(Feature.OVERRIDE)}"
            return did_not_work("override", detail, fix)
        if self._settings.staff.override_user:
            detail += ". The login in staff.override_user was not tried"
        if not claimed:
            return did_not_work("override", f"{detail}. The profile does not claim it", None)
        fix = "The profile claims it. Set ils.quirks.no_block_forces = false"
        return did_not_work("override", detail, fix)

    def _offline_loan(self) -> Iterator[Finding]:
        self._check_safe(lent=False)
        test, at = self._test, self._now - BACKDATED_BY
        # No loan rule gives this date, whether it counts from today or from the day of the loan.
        day = (self._usual_due or self._now.date()) + timedelta(days=11)
        due = datetime.combine(day, time(23, 59))
        request = partial(
            self._client.offline_checkout, test.card, test.item, at=at, due=due, pin=test.pin
        )
        attempt = self._changes.send(Change.OFFLINE_LOAN, request, lambda now: now.lent)
        self._noting_fee(attempt)
        if not attempt.shown:
            yield judged("offline loan", attempt, "it", turn_off(Feature.OFFLINE_CHECKOUT))
            yield not_tried("loan date", "the offline loan was not recorded")
            return
        yield from (self._verdict_on_due_date(day), self._verdict_on_loan_date(at.date()))
        self._check_safe(lent=True)
        self._changes.take_back()

    def _verdict_on_due_date(self, asked: date) -> Finding:
        if self._due is None:
            why = "it was recorded, but the records give no due date that can be read"
            return not_tried("offline loan", why, "Check date_order under [ils]")
        if self._due == asked:
            return worked("offline loan", f"the records kept its due date, {asked}")
        detail = f"it was recorded, but as due on {self._due} and not on {asked}"
        fix = "Set offline.loan_days to the usual loan period, so that receipts are nearly right"
        if self._connection.profile.no_block_forces and self._connection.protocol == "2.00":
            fix += ". This also speaks against ils.quirks.no_block_forces"
        return did_not_work("offline loan", detail, fix, Grade.WARNING)

    def _verdict_on_loan_date(self, asked: date) -> Finding:
        """Judges by the due date whether the loan was backdated. SIP has no field for that."""
        if self._usual_due and self._due == self._usual_due - BACKDATED_BY:
            return worked("loan date", f"the due date was counted from {asked}, as sent")
        why = "SIP does not show the day of a loan"
        if self._usual_due and self._due == self._usual_due:
            why += ". It got the due date of one made today, so the day was probably not kept"
        fix = f"Look in the test item's history for a loan dated {asked}"
        return not_tried("loan date", why, fix)

    @property
    def _places(self) -> tuple[str | None, ...]:
        """The pickup places. Koha hangs up on a hold that names none."""
        here = own_branch(self._connection.location, self._connection.institution, self._server)
        return self._settings.account.pickup_places or (here,)

    def _hold(self, action: HoldAction, hold: Hold) -> Callable[[], Outcome]:
        self._check_safe(lent=False)
        return partial(self._client.hold, self._test.card, hold, action=action, pin=self._test.pin)

    def _place_hold(self) -> Finding:
        hold = Hold(item=self._test.item, pickup_location=self._places[0])
        request = self._hold(HoldAction.PLACE, hold)
        attempt = self._noting_fee(self._changes.send(Change.HOLD, request, lambda now: now.held))
        fix = f"Check account.pickup_places. {turn_off(Feature.PLACE_HOLD)}"
        return judged("place hold", attempt, "the hold", fix)

    def _change_hold(self) -> Finding:
        first, place = self._places[0], self._places[-1]
        expires = self._now.date() + timedelta(days=30)
        hold = Hold(item=self._test.item, pickup_location=place, expires=expires)

        def places_in(records: Records) -> set[str | None]:
            return {records.item.location, *(entry.pickup_location for entry in records.holds)}

        visible = place != first and place not in places_in(self._records)
        shows = (lambda records: place in places_in(records)) if visible else None
        attempt = self._changes.send(Change.HOLD_CHANGE, self._hold(HoldAction.CHANGE, hold), shows)
        unmoved = place != first and any(e.pickup_location == first for e in self._records.holds)
        if attempt.accepted and not (attempt.shown or unmoved):
            why = "the server said yes, but the records cannot confirm it"
            fix = "List two branches in account.pickup_places" if place == first else None
            return not_tried("change hold", why, fix)
        return judged("change hold", attempt, "the new pickup place", turn_off(Feature.CHANGE_HOLD))

    def _cancel_hold(self) -> Finding:
        self._check_safe(lent=False)
        attempt = self._changes.cancel_hold()
        return judged("cancel hold", attempt, "no hold", turn_off(Feature.CANCEL_HOLD))
