"""Takes one payment through its stages: charge the card, credit the account, or reverse.

Each stage is on disk before what it allows is done, so a restart goes on from the same place as a
lost reply does. A charge is asked for once, each part is sent once, and a charge is reversed only
when it is proved that nothing will be credited.
"""

import logging
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Any

from drivers import DeviceError
from drivers.payment import Answer, Attendant, AuthorisingTerminal, Prompt, Terminal, Verdict
from kiosk.circulation.model.payment import Means, Step
from kiosk.circulation.ports.clock import Clock
from kiosk.journal.payment import Payer, PaymentEntry, Standing
from kiosk.journal.payment import PaymentOutcome as Outcome
from kiosk.journal.payment import PaymentProblem as Problem
from kiosk.journal.payment import PaymentStage as Stage
from kiosk.journal.payments import Payments
from kiosk.payments.accounts import Accounts
from kiosk.payments.calculations import is_payable, shows_credit, shows_nothing
from kiosk.service.in_doubt import doubt
from kiosk.service.in_doubt.doubt import Decision, Records, pause_after
from sip_client import Outcome as Reply
from sip_client import OutcomeUnknown, SipError, Unreachable
from sip_client.late_reply import Exchange

log = logging.getLogger(__name__)

# After this long, the patron may have paid the same amount at the desk.
_EVIDENCE_LASTS = timedelta(minutes=5)
NO_CHARGE = {
    Verdict.DECLINED: Outcome.DECLINED,
    Verdict.CANCELLED: Outcome.CANCELLED,
    Verdict.NOT_CHARGED: Outcome.NOT_TAKEN,
}
_PROBLEM_IF_STUCK = {
    Stage.CHARGING: Problem.CHARGE_UNKNOWN,
    Stage.TAKEN: Problem.NOT_CREDITED,
    Stage.CREDITING: Problem.CREDIT_UNKNOWN,
    Stage.REVERSING: Problem.REVERSAL_UNKNOWN,
}


@dataclass(frozen=True, kw_only=True)
class PaymentContext:
    """What every payment uses."""

    journal: Payments
    accounts: Accounts
    terminal: Terminal | AuthorisingTerminal | None
    clock: Clock
    keep_pins: bool

    def to_keep(self, payment: PaymentEntry, payer: Payer) -> Payer:
        return payer if self.keep_pins and payment.is_waiting else replace(payer, pin=None)


class PaymentFlow:
    """Moves one payment on. After a `DeviceError`, `SipError` or `JournalError` it still waits."""

    def __init__(
        self,
        context: PaymentContext,
        payment: PaymentEntry,
        payer: Payer,
        progress: Callable[[Step], None] | None = None,
        cancelled: Callable[[], bool] = lambda: True,
    ) -> None:
        """`progress` and `cancelled` are given only while the patron is at the kiosk."""
        self.payment = payment
        self.payer = payer
        self._context = context
        self._attended = progress is not None
        self._progress = progress or (lambda _step: None)
        self._cancelled = cancelled
        self._pause = timedelta()

    def charge(self) -> None:
        def prompted(prompt: Prompt) -> None:
            self._progress(Step.PRESENT_CARD if prompt is Prompt.PRESENT_CARD else Step.WAITING)

        self._progress(Step.PRESENT_CARD)  # Not every terminal says so.
        attendant = Attendant(prompted, self._cancelled)
        self._act_on_terminal_answer(self._terminal.charge(self.payment.amount, attendant))

    def carry_on(self) -> None:
        """Takes the payment as far as it can go now. One whose credit is in doubt stays waiting."""
        while self.payment.is_waiting:
            match self.payment.stage:
                case Stage.CHARGING:
                    self._progress(Step.WAITING)
                    self._act_on_terminal_answer(
                        self._terminal.find(self.payment.amount, self.payment.bookmark or "")
                    )
                case Stage.TAKEN | Stage.CREDITING:
                    if not self._credit_the_parts():
                        return
                case _:
                    self._reverse(if_refused=Problem.REVERSAL_UNKNOWN)

    def hand_to_staff(self, problem: Problem | None = None) -> None:
        problem = problem or _PROBLEM_IF_STUCK[self.payment.stage]
        if problem is Problem.NOT_CREDITED and self.payment.means == Means.DEPOSIT:
            self._finish(Outcome.PAID if self.payment.credited else Outcome.NOT_TAKEN)
            return  # The rest is still in the deposit.
        self._save(Stage.ATTENTION, problem=problem)
        log.warning("Payment %s needs attention: %s", self.payment.reference, problem)

    def _act_on_terminal_answer(self, answer: Answer) -> None:
        if answer.verdict is Verdict.APPROVED:
            self._save(Stage.TAKEN, receipt=answer.receipt)
        elif answer.verdict in NO_CHARGE:
            self._finish(NO_CHARGE[answer.verdict])
        elif answer.verdict is Verdict.DOUBTFUL and answer.receipt:
            self._save(Stage.REVERSING, receipt=answer.receipt)
            self._reverse(if_refused=Problem.CHARGE_UNKNOWN)
        else:
            self.hand_to_staff(Problem.CHARGE_UNKNOWN)

    def _credit_the_parts(self) -> bool:
        """Credits each part in turn. Returns False if one is left in doubt."""
        with self._context.accounts.as_one_wait():
            while self.payment.stage in (Stage.TAKEN, Stage.CREDITING):
                if self.payment.stage is Stage.TAKEN:
                    self._credit()
                elif not self._settle_credit():
                    return False
        return True

    def _credit(self) -> None:
        if not (self._attended or self.payment.means == Means.CARD or self.payment.credited):
            self._give_back(Outcome.NOT_TAKEN)  # They may have been told that it had failed.
            return
        self._progress(Step.CREDITING)
        try:
            # Read again: staff may have taken the money while the terminal waited for the card.
            before = self._standing()
        except SipError:
            if self.payment.credited or not self._attended:
                raise
            self._give_back(Outcome.NOT_TAKEN)
            return
        if before is None or not is_payable(self.payment, self.payer.parts, before):
            self._give_back(Outcome.REFUSED)
            return
        self.payer = replace(self.payer, before=before)
        # An earlier part's reply must not be taken for this one's.
        self._context.accounts.stop_awaiting(self.payment)
        self._save(Stage.CREDITING, sent_at=self._context.clock.now())
        self._send()

    def _send(self) -> None:
        try:
            reply = self._context.accounts.credit(self.payment, self.payer)
        except OutcomeUnknown as lost:
            log.warning("Asking what became of payment %s: %s", self.payment.reference, lost)
            self._pause = pause_after(lost)
        except SipError as error:
            if self.payment.credited and isinstance(error, Unreachable):
                self._save(Stage.TAKEN)  # Nothing was sent, and a part cannot be given back.
                raise
            log.warning("Payment %s was not credited: %s", self.payment.reference, error)
            self._give_back(Outcome.NOT_TAKEN)
        else:
            self._act_on_reply(reply)

    def _act_on_reply(self, reply: Reply) -> None:
        self.payer = replace(self.payer, messages=reply.remarks)
        if reply.ok:
            self._note_credit()
        else:
            self._give_back(Outcome.REFUSED)

    def _settle_credit(self) -> bool:
        """Returns whether the doubt is over. After a hang-up it looks twice for a patron."""
        if self._look_for_credit():
            return True
        pause, self._pause = self._pause, timedelta()
        if not pause:
            return False
        self._context.clock.sleep(pause.total_seconds())
        return self._look_for_credit()

    def _look_for_credit(self) -> bool:
        awaited = self._context.accounts.late_replies.get(self.payment.id)
        exchange = awaited.reply.exchange if awaited else Exchange.CUT
        if awaited and (reply := awaited.reply.result):
            self._act_on_reply(reply)
            return True
        try:
            now = self._standing()
        except SipError as error:
            log.info("Payment %s could not be looked into: %s", self.payment.reference, error)
            self._pause = timedelta()
            return False
        age = abs(self._context.clock.now() - (self.payment.sent_at or self.payment.at))
        decision = doubt.decide(exchange, self._shown_on(now, age), age)
        if decision is Decision.HAPPENED:
            self._note_credit(proved=exchange is Exchange.OVER)
        elif decision is Decision.NEVER_WILL:
            self._give_back(Outcome.NOT_TAKEN)
        elif decision is Decision.ASK_STAFF:
            self.hand_to_staff(Problem.CREDIT_UNKNOWN)
        return decision is not Decision.LOOK_AGAIN

    def _shown_on(self, now: Standing | None, age: timedelta) -> Records:
        before = self.payer.before
        if before is None or now is None:
            return Records.UNCLEAR
        if age <= _EVIDENCE_LASTS and shows_credit(self.payment, self.payer.parts[0], before, now):
            return Records.DONE
        return Records.NOT_DONE if shows_nothing(self.payment, before, now) else Records.UNCLEAR

    def _note_credit(self, *, proved: bool = True) -> None:
        part, *rest = self.payer.parts
        credited, unproved = self.payment.credited + part.amount, self.payer.unproved
        unproved = unproved if proved else part.amount
        # The last part stays, with the account as it was before it, for the later check.
        parts = tuple(rest) or ((part,) if unproved else ())
        before = self.payer.before if unproved and not rest else None
        self.payer = replace(self.payer, parts=parts, before=before, unproved=unproved)
        if rest:
            self._save(Stage.TAKEN, credited=credited)
        else:
            self._finish_paid(credited=credited, recheck_at=self._recheck_time())
        self._context.accounts.stop_awaiting(self.payment)

    def _recheck_time(self) -> datetime | None:
        now = self._context.clock.now()
        return doubt.recheck_time(self.payment, now) if self.payer.unproved else None

    def _finish_paid(self, **changes: object) -> None:
        self._finish(Outcome.PAID, **changes)

    def _give_back(self, outcome: Outcome, /) -> None:
        """Returns money that was certainly not credited, or else hands the payment to staff.

        A terminal reverses all of a charge or none.
        """
        payment = self.payment
        if payment.credited:
            self.hand_to_staff(Problem.NOT_CREDITED)
        elif payment.means == Means.CARD and payment.receipt:
            self._save(Stage.REVERSING)
            self._reverse(if_refused=Problem.NOT_CREDITED)
        elif payment.means == Means.DEPOSIT or (
            payment.means == Means.CASH and not self._cancelled()
        ):
            self._finish(outcome)
        else:
            self.hand_to_staff(Problem.NOT_CREDITED)

    def _reverse(self, *, if_refused: Problem) -> None:
        self._progress(Step.REVERSING)
        # With the payer gone, a terminal that asks for the card would be asking the next patron.
        prompts: list[Prompt] = []
        attendant = Attendant(
            prompts.append, lambda: prompts[-1:] == [Prompt.PRESENT_CARD] and self._cancelled()
        )
        if self._terminal.reverse(self.payment.receipt or "", attendant):
            self._finish(Outcome.REVERSED)
        else:
            self.hand_to_staff(if_refused)

    def _standing(self) -> Standing | None:
        account = self._context.accounts.look_up(self.payer.card, self.payer.pin)
        return account.standing if account else None

    @property
    def _terminal(self) -> Terminal:
        terminal = self._context.terminal
        if terminal is None or isinstance(terminal, AuthorisingTerminal):
            raise DeviceError("the card terminal that began this payment is not in the settings")
        return terminal

    def _finish(self, outcome: Outcome, **changes: Any) -> None:
        self._save(Stage.DONE, outcome=outcome, finished_at=self._context.clock.now(), **changes)

    def _save(self, stage: Stage, **changes: Any) -> None:
        self._store(replace(self.payment, stage=stage, **changes))

    def _store(self, payment: PaymentEntry) -> None:
        self._context.journal.save(payment, self._context.to_keep(payment, self.payer))
        self.payment = payment
