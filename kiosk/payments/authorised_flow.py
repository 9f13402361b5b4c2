"""Takes a card payment on a terminal that holds the money first: authorise, credit, capture.

The money is captured only as far as the account is certainly credited, and released only when it
is certain that nothing was. In between it stays held, until there is evidence or staff decide.
"""

import logging
from collections.abc import Callable
from dataclasses import replace
from datetime import datetime, timedelta

from drivers import DeviceError
from drivers.payment import Attendant, Prompt
from drivers.payment.authorising import USUAL_VALIDITY, Authorisation, AuthorisingTerminal, Funds
from kiosk.circulation.model.payment import Step
from kiosk.journal.payment import Payer, PaymentEntry
from kiosk.journal.payment import PaymentOutcome as Outcome
from kiosk.journal.payment import PaymentProblem as Problem
from kiosk.journal.payment import PaymentStage as Stage
from kiosk.payments.payment_flow import NO_CHARGE, PaymentContext, PaymentFlow

log = logging.getLogger(__name__)

# The journal's times are local, and the clocks may go back or forward during a hold.
_MARGIN = timedelta(hours=1)


def flow_for(
    context: PaymentContext,
    payment: PaymentEntry,
    payer: Payer,
    progress: Callable[[Step], None] | None = None,
    cancelled: Callable[[], bool] = lambda: True,
) -> PaymentFlow:
    """The flow that a payment began in, whichever terminal the settings name now."""
    kind = AuthorisedFlow if payment.is_authorised_first else PaymentFlow
    return kind(context, payment, payer, progress, cancelled)


def authorising_terminal(context: PaymentContext) -> AuthorisingTerminal:
    if not isinstance(context.terminal, AuthorisingTerminal):
        raise DeviceError("the card terminal that began this payment is not in the settings")
    return context.terminal


def after_capture(payment: PaymentEntry, found: Authorisation, now: datetime) -> PaymentEntry:
    if found.funds is Funds.HELD:
        return replace(payment, stage=Stage.ATTENTION, problem=Problem.NOT_CAPTURED)
    if found.funds is Funds.RELEASED:
        return _ended(payment, Problem.LAPSED)
    if (found.amount, found.currency) != (payment.credited, payment.currency):
        return _ended(payment, Problem.OTHER_AMOUNT)
    return _ended(payment, None, outcome=Outcome.PAID, finished_at=now)


def after_release(payment: PaymentEntry, found: Authorisation, now: datetime) -> PaymentEntry:
    if found.funds is Funds.HELD:
        return replace(payment, stage=Stage.ATTENTION, problem=Problem.REVERSAL_UNKNOWN)
    if found.funds is Funds.CAPTURED:
        return _ended(payment, Problem.NOT_CREDITED)
    return _ended(payment, None, outcome=Outcome.REVERSED, finished_at=now)


def after_look(payment: PaymentEntry, found: Authorisation) -> PaymentEntry:
    """For a payment that waits for staff, who may have acted at the provider instead."""
    if found.funds is Funds.HELD:
        return payment
    return _ended(payment, Problem.LAPSED if found.funds is Funds.RELEASED else payment.problem)


def _ended(
    payment: PaymentEntry,
    problem: Problem | None,
    outcome: Outcome | None = None,
    finished_at: datetime | None = None,
) -> PaymentEntry:
    """The payment once no money is held for it any more."""
    return replace(
        payment,
        stage=Stage.ATTENTION if problem else Stage.DONE,
        problem=problem,
        outcome=outcome or payment.outcome,
        finished_at=finished_at,
        held_until=None,
    )


class AuthorisedFlow(PaymentFlow):
    """It credits as `PaymentFlow` does. The payment's `receipt` is the terminal's intent."""

    def charge(self) -> None:
        payment, terminal = self.payment, authorising_terminal(self._context)
        intent = terminal.prepare(payment.amount, payment.reference, payment.request_key or "")
        self._save(Stage.CHARGING, receipt=intent, held_until=self._lapse_after(USUAL_VALIDITY))

        def prompted(prompt: Prompt) -> None:
            self._progress(Step.PRESENT_CARD if prompt is Prompt.PRESENT_CARD else Step.WAITING)

        self._act_on_authorisation(terminal.authorise(intent, Attendant(prompted, self._cancelled)))

    def carry_on(self) -> None:
        if self.payment.stage is Stage.TAKEN and not self._attended:
            self._check_still_held()
        while self.payment.is_waiting:
            match self.payment.stage:
                case Stage.CHARGING if self.payment.receipt is None:
                    self._finish(Outcome.NOT_TAKEN)  # The reader was never started.
                case Stage.CHARGING:
                    self._progress(Step.WAITING)
                    self._act_on_authorisation(self._find())
                case Stage.TAKEN | Stage.CREDITING:
                    if not self._credit_the_parts():
                        return
                case Stage.CAPTURING if self.payment.recheck_at:
                    return  # Only the account shows the credit, which could be the desk's.
                case Stage.CAPTURING:
                    self._capture()
                case _:
                    self._release()

    def hand_to_staff(self, problem: Problem | None = None) -> None:
        payment = self.payment
        if problem is None and payment.stage is Stage.TAKEN:
            self._give_back(Outcome.NOT_TAKEN)  # What was credited is known, so staff need not say.
            return
        if problem is None and payment.stage is Stage.CAPTURING:
            problem = Problem.CREDIT_UNKNOWN if payment.recheck_at else Problem.NOT_CAPTURED
        self.payment = replace(payment, recheck_at=None)
        super().hand_to_staff(problem)

    def _act_on_authorisation(self, found: Authorisation) -> None:
        if found.funds is Funds.RELEASED:
            self._finish(NO_CHARGE.get(found.verdict, Outcome.NOT_TAKEN), held_until=None)
        elif (found.amount, found.currency) != (self.payment.amount, self.payment.currency):
            log.warning("Payment %s was authorised for another amount", self.payment.reference)
            self._save(Stage.REVERSING)
        else:
            self._save(Stage.TAKEN, held_until=self._lapse_after(found.valid_for))

    def _check_still_held(self) -> None:
        """The kiosk may have been off for days, and must not credit money that has gone."""
        if self._find().funds is Funds.RELEASED:
            self._give_back(Outcome.NOT_TAKEN)

    def _finish_paid(self, **changes: object) -> None:
        self._save(Stage.CAPTURING, outcome=Outcome.PAID, **changes)

    def _give_back(self, _outcome: Outcome, /) -> None:
        """Unlike a charge, a hold can be taken in part."""
        if not self.payment.credited:
            self._save(Stage.REVERSING)
        elif self.payer.unproved:
            self.hand_to_staff(Problem.CREDIT_UNKNOWN)
        else:
            self._finish_paid()

    def _capture(self) -> None:
        terminal = authorising_terminal(self._context)
        found = terminal.capture(self._intent, self.payment.credited)
        self._become(after_capture(self.payment, found, self._context.clock.now()))

    def _release(self) -> None:
        self._progress(Step.REVERSING)
        found = authorising_terminal(self._context).release(self._intent)
        self._become(after_release(self.payment, found, self._context.clock.now()))

    def _find(self) -> Authorisation:
        return authorising_terminal(self._context).find(self._intent)

    def _become(self, payment: PaymentEntry) -> None:
        self._store(payment)
        if payment.problem:
            log.warning("Payment %s needs attention: %s", payment.reference, payment.problem)

    def _lapse_after(self, valid_for: timedelta) -> datetime:
        return self.payment.at + valid_for - _MARGIN

    @property
    def _intent(self) -> str:
        return self.payment.receipt or ""
