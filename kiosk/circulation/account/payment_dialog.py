"""One payment, as the patron sees it. `kiosk.payments` settles it even if the visit ends."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from kiosk.circulation.account.dialog import Dialog, DialogContext
from kiosk.circulation.items.outcomes import Outcomes
from kiosk.circulation.jobs import Failure
from kiosk.circulation.model.account_view import PaySheet, Stage
from kiosk.circulation.model.events import Action, Handlers
from kiosk.circulation.model.payment import Bill, Ending, Means, Settlement, Step
from kiosk.circulation.model.privacy import for_patrons
from kiosk.circulation.model.view import Row, RowState, Transaction
from kiosk.circulation.patron.session import Session
from kiosk.circulation.ports.payments import PaymentTaker
from sip_client import ListEntry, Money

_STAGES = {Ending.PAID: Stage.DONE, Ending.UNSETTLED: Stage.UNKNOWN}
_ROW_STATES = {Ending.PAID: RowState.DONE, Ending.UNSETTLED: RowState.UNKNOWN}
_WORTH_ANOTHER_TRY = (Ending.DECLINED, Ending.CANCELLED, Ending.UNAVAILABLE)


class PaymentDialog(Dialog):
    """Asks how to pay, shows the payment's progress, and puts its outcome on the receipt."""

    def __init__(
        self,
        context: DialogContext,
        session: Session,
        money: Money,
        *,
        means: Callable[[], tuple[Means, ...]],
        on_ended: Callable[[], None],
        fees: tuple[ListEntry, ...] = (),
        top_ups: tuple[Money, ...] = (),
    ) -> None:
        super().__init__(context)
        self._session = session
        self._money = money
        self._means_on_offer = means
        self._on_ended = on_ended
        self._fees = fees
        self._top_ups = top_ups
        self._kind = Transaction.TOP_UP if top_ups else Transaction.PAYMENT
        self._was_blocked = session.view.block is not None
        self._chosen: Means | None = None
        self._step: Step | None = None
        self._cancelling = False
        self._settlement: Settlement | None = None

    def handlers(self, subject: str) -> Handlers:
        handlers: Handlers = {Action.CANCEL: self.leave}
        if self.stage is Stage.ASKING:
            handlers[Action.CHOOSE] = partial(self._choose_amount, subject)
            if subject in self._means:
                handlers[Action.PAY] = partial(self.take, Means(subject))
        elif self._settlement and self._settlement.ending in _WORTH_ANOTHER_TRY:
            handlers[Action.RETRY] = self._start_over
        return handlers

    def leave(self) -> None:
        self._cancelling = self.stage is Stage.SENDING
        super().leave()

    def take(self, means: Means, taken_by: str | None = None) -> None:
        assert self._kiosk.payments is not None
        bill = Bill(
            card=self._session.card,
            pin=self._session.pin,
            money=self._money,
            means=means,
            fees=self._fees,
            top_up=bool(self._top_ups),
            taken_by=taken_by,
            follower=self._jobs.follower(self._settled),
        )

        def job(payments: PaymentTaker) -> Settlement:
            def progress(step: Step) -> None:
                self._jobs.report(partial(self._reached, step))

            return payments.take(bill, progress, lambda: self._cancelling)

        self.stage, self._chosen, self._step = Stage.SENDING, means, Step.CHECKING
        in_hand = means is Means.CASH
        counted = Outcomes(self._kiosk, self._kind).counting(job)
        self._jobs.send(self._kiosk.payments, counted, self._settled, come_what_may=in_hand)

    def view(self) -> PaySheet:
        too_little = Means.CARD in self._means_on_offer() and Means.CARD not in self._means
        least = Money(self._rules.least_by_card, self._money.currency)
        return PaySheet(
            money=self._money,
            top_ups=self._top_ups,
            means=self._means,
            least_by_card=least if too_little else None,
            deposit=self._session.patron.deposit,
            chosen=self._chosen,
            step=self._step,
            cancelling=self._cancelling,
            settlement=self._settlement,
            unblocked=self._was_blocked and self._session.view.block is None,
        )

    @property
    def _means(self) -> tuple[Means, ...]:
        amount, deposit = self._money.amount, self._session.patron.deposit
        enough = {
            Means.CARD: amount >= self._rules.least_by_card,
            Means.DEPOSIT: not self._top_ups and deposit is not None and amount <= deposit.amount,
        }
        return tuple(means for means in self._means_on_offer() if enough[means])

    def _choose_amount(self, subject: str) -> None:
        self._money = next((m for m in self._top_ups if str(m.amount) == subject), self._money)

    def _start_over(self) -> None:
        self.stage, self._settlement, self._chosen = Stage.ASKING, None, None

    def _reached(self, step: Step) -> None:
        self._step = step

    def _settled(self, outcome: Settlement | Failure) -> None:
        was_in_doubt = self.stage is Stage.UNKNOWN
        unsettled = Settlement(Ending.UNSETTLED, self._money)
        settlement = outcome if isinstance(outcome, Settlement) else unsettled
        self._settlement = replace(settlement, messages=for_patrons(settlement.messages))
        self._step, self._cancelling = None, False
        self._reach(_STAGES.get(settlement.ending, Stage.REFUSED))
        if settlement.ending in _ROW_STATES or was_in_doubt:
            self._record(
                Row(
                    key=settlement.reference or "payment",
                    transaction=self._kind,
                    state=_ROW_STATES.get(settlement.ending, RowState.UNDONE),
                    fee=settlement.money,
                    means=self._chosen,
                    reference=settlement.reference,
                )
            )
        if settlement.ending not in _WORTH_ANOTHER_TRY:
            self._on_ended()
