"""Settles, in the background, the payments that could not be finished while the patron waited."""

import logging
import math
from collections.abc import Callable
from dataclasses import replace
from datetime import datetime, timedelta

from drivers import DeviceError
from kiosk.journal.payment import Payer, PaymentEntry, PaymentProblem, PaymentStage, Standing
from kiosk.payments.authorised_flow import flow_for
from kiosk.payments.held_payments import HeldPayments
from kiosk.payments.payment_flow import PaymentContext, PaymentFlow
from kiosk.service.in_doubt import doubt
from sip_client import SipError
from sip_client.late_reply import Exchange

log = logging.getLogger(__name__)

_GIVE_UP_SECONDS = doubt.WATCH.total_seconds()
_LONGEST_BETWEEN_REQUESTS = 30.0
_RECHECK_MAY_BE_LATE_BY = timedelta(hours=1)


class PaymentSettler:
    """Retries and rechecks payments, on the payment thread. It may raise `JournalError`."""

    def __init__(self, context: PaymentContext) -> None:
        self._context = context
        self._journal = context.journal
        self._accounts = context.accounts
        self._clock = context.clock
        self._held = HeldPayments(context)
        self._stuck_since: dict[int, float] = {}
        self._next_request: dict[int, float] = {}
        self._next_look: dict[int, tuple[datetime, Exchange]] = {}
        self._followers: dict[int, Callable[[PaymentFlow], None]] = {}

    @property
    def awaits_a_reply(self) -> bool:
        return any(awaited.needed for awaited in list(self._accounts.late_replies.values()))

    def follow(self, payment: PaymentEntry, on_settled: Callable[[PaymentFlow], None]) -> None:
        self._followers[payment.id] = on_settled

    def settle(self, *, patron_waits: bool = False) -> None:
        """While a patron waits, it leaves what could not be in the way of their payment."""
        waiting = self._journal.waiting()
        # A terminal repeats only its last result, which another payment's reversal would replace.
        charging = [
            p for p in waiting if p.stage is PaymentStage.CHARGING and not p.is_authorised_first
        ]
        for payment in charging or waiting:
            if not (patron_waits and payment.stage is PaymentStage.CAPTURING):
                self._carry_on(payment)
        rechecked = self._journal.to_recheck()
        for payment in rechecked:
            self._recheck(payment)
        self._forget_all_but({payment.id for payment in (*waiting, *rechecked)})
        if not patron_waits:
            self._held.look_at_one()

    def _carry_on(self, payment: PaymentEntry) -> None:
        payer = self._journal.payer(payment)
        flow = flow_for(self._context, payment, payer or Payer(card=""))
        since = self._stuck_since.setdefault(payment.id, self._clock.monotonic())
        if payment.restored:
            flow.hand_to_staff(PaymentProblem.RESTORED)
        elif payer is not None and self._is_time_to_look(payment):
            self._try(flow, since)
        if flow.payment.is_waiting and (payer is None or self._is_stuck(flow.payment, since)):
            flow.hand_to_staff()
        if not flow.payment.is_waiting or flow.payment.recheck_at:
            del self._stuck_since[payment.id]  # A capture that comes later gets its own time.
        is_known = flow.payment.outcome is not None or not flow.payment.is_waiting
        if is_known and (follower := self._followers.pop(payment.id, None)):
            follower(flow)

    def _try(self, flow: PaymentFlow, since: float) -> None:
        try:
            flow.carry_on()
        except (DeviceError, SipError):
            if flow.payment.is_authorised_first:  # Its provider is not to be asked every moment.
                now = self._clock.monotonic()
                pause = min(now - since, _LONGEST_BETWEEN_REQUESTS)
                self._next_request[flow.payment.id] = now + pause

    def _is_stuck(self, payment: PaymentEntry, since: float) -> bool:
        if payment.recheck_at:
            return self._clock.now() - payment.recheck_at >= _RECHECK_MAY_BE_LATE_BY
        return self._clock.monotonic() - since >= _GIVE_UP_SECONDS

    def _is_time_to_look(self, payment: PaymentEntry) -> bool:
        """Paces the looks at a credit in doubt: ever slower, but at once if its reply has news."""
        if payment.stage is not PaymentStage.CREDITING:
            return self._clock.monotonic() >= self._next_request.get(payment.id, -math.inf)
        now, exchange = self._clock.now(), self._exchange_of(payment)
        planned, as_it_was = self._next_look.get(payment.id, (None, None))
        if exchange is as_it_was and not doubt.is_due(planned, now):
            return False
        self._next_look[payment.id] = doubt.next_look(payment, now), exchange
        return True

    def _recheck(self, payment: PaymentEntry) -> None:
        """Rechecks a credit that only the account showed: it may have been paid at the desk."""
        replies = (late.reply.result for late in self._accounts.earlier_replies.get(payment.id, ()))
        contradicted = any(reply is not None and not reply.ok for reply in replies)
        if not (contradicted or doubt.is_due(payment.recheck_at, self._clock.now())):
            return
        payer, account = self._journal.payer(payment), None
        if payer and not (contradicted or self._journal.has_paid_since(payment)):
            try:
                account = self._accounts.look_up(payer.card, payer.pin)
            except SipError:
                return
            contradicted = account is not None and _contradicts(payment, payer, account.standing)
        checked = replace(payment, recheck_at=None)
        # Money that is only held is never captured without the check.
        if contradicted or (account is None and payment.held_until):
            problem = PaymentProblem.CONTRADICTED if contradicted else PaymentProblem.CREDIT_UNKNOWN
            log.warning("Payment %s needs attention: %s", payment.reference, problem)
            checked = replace(checked, stage=PaymentStage.ATTENTION, problem=problem)
        self._journal.save(checked, payer)

    def _exchange_of(self, payment: PaymentEntry) -> Exchange:
        awaited = self._accounts.late_replies.get(payment.id)
        return awaited.reply.exchange if awaited else Exchange.CUT

    def _forget_all_but(self, numbers: set[int]) -> None:
        for number in self._accounts.late_replies.keys() - numbers:
            self._accounts.late_replies.pop(number).needed = False
        for kept in (
            self._stuck_since,
            self._next_look,
            self._next_request,
            self._followers,
            self._accounts.earlier_replies,
        ):
            for number in kept.keys() - numbers:
                del kept[number]


def _contradicts(payment: PaymentEntry, payer: Payer, now: Standing) -> bool:
    """Whether the unproved amount has been credited once more, or has gone again."""
    if payer.before is None or not (payer.parts and payer.unproved):
        return False
    before, latest = (s.deposit if payment.top_up else s.balance for s in (payer.before, now))
    if before is None or latest is None:
        return False
    last_part = payer.parts[0].amount
    expected = before + last_part if payment.top_up else before - last_part
    return abs(latest - expected) == payer.unproved
