"""Takes patrons' payments, on a thread of its own since a bank card can take minutes."""

import logging
import secrets
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from drivers import DeviceError
from drivers.payment import AuthorisingTerminal, MaintainedTerminal, Need, Terminal
from kiosk.circulation.model.payment import Bill, Ending, Means, Settlement, Step
from kiosk.circulation.ports.clock import Clock
from kiosk.circulation.ports.worker import Worker
from kiosk.config import Settings
from kiosk.config.visit_rules import least_by_card
from kiosk.journal import JournalError, Store
from kiosk.journal.audit import Deed
from kiosk.journal.payment import Payer, PaymentEntry, PaymentOutcome, PaymentProblem, PaymentStage
from kiosk.payments.accounts import Account, Accounts
from kiosk.payments.authorised_flow import flow_for
from kiosk.payments.calculations import BadBill, is_payable, parts_of
from kiosk.payments.payment_flow import PaymentContext, PaymentFlow
from kiosk.payments.settler import PaymentSettler
from kiosk.payments.terminal import needs_in_words, terminal_from
from kiosk.payments.terminal_maintenance import TerminalMaintenance
from kiosk.service import LibraryService
from sip_client import Feature, Money, SipError

log = logging.getLogger(__name__)

_LOOK_SECONDS = 3.0
_LISTEN_SECONDS = 0.25
_TRIES_WHILE_THEY_WAIT = 3
_RETRY_SECONDS = 1.0
_ENDINGS = {
    PaymentOutcome.PAID: Ending.PAID,
    PaymentOutcome.DECLINED: Ending.DECLINED,
    PaymentOutcome.CANCELLED: Ending.CANCELLED,
    PaymentOutcome.NOT_TAKEN: Ending.UNAVAILABLE,
    PaymentOutcome.REFUSED: Ending.REFUSED,
    PaymentOutcome.REVERSED: Ending.REVERSED,
    None: Ending.UNSETTLED,
}


class _NotBegun(Exception):
    def __init__(self, ending: Ending, why: str) -> None:
        super().__init__(why)
        self.ending = ending


def payment_service_from(
    settings: Settings,
    store: Store,
    clock: Clock,
    library: Worker[LibraryService],
    on_connected: Callable[[bool], None],
    on_needs: Callable[[frozenset[Need]], None] = lambda _needs: None,
) -> "PaymentService | None":
    if not settings.payments.enabled:
        return None
    terminal = terminal_from(settings, clock.monotonic, clock.sleep)
    return PaymentService(
        settings, store, clock, Accounts(library), terminal, on_connected, on_needs
    )


class PaymentService:
    """Takes payments. Between them it settles unfinished ones, and maintains the terminal."""

    def __init__(
        self,
        settings: Settings,
        store: Store,
        clock: Clock,
        accounts: Accounts,
        terminal: Terminal | AuthorisingTerminal | None,
        on_connected: Callable[[bool], None],
        on_needs: Callable[[frozenset[Need]], None] = lambda _needs: None,
    ) -> None:
        lacking = {Means.CARD: terminal is None, Means.DEPOSIT: settings.ils.protocol == "2.00"}
        self._means = {m for m in map(Means, settings.payments.means) if not lacking.get(m)}
        self._settings = settings
        self._store = store
        self._clock = clock
        self._terminal = terminal
        self._on_connected = on_connected
        self._context = PaymentContext(
            journal=store.payments,
            accounts=accounts,
            terminal=terminal,
            clock=clock,
            keep_pins=settings.journal.keep_pins,
        )
        self._connected: bool | None = None
        self._unsettled = PaymentSettler(self._context)
        self._on_needs = on_needs
        self._needs: frozenset[Need] = frozenset()
        self._maintenance: TerminalMaintenance | None = None
        if isinstance(terminal, MaintainedTerminal):
            daily_at = settings.terminal.end_of_day_time if settings.terminal else None
            self._maintenance = TerminalMaintenance(terminal, store, clock, daily_at)

    def close(self) -> None:
        if self._terminal:
            self._terminal.close()

    def idle(self) -> float:
        """Does the background work, and returns the seconds until there is more."""
        self._watch_terminal()
        with suppress(JournalError):  # The library service meets the same error, and reports it.
            self._unsettled.settle()
        self._maintain_terminal()
        listening = self._unsettled.awaits_a_reply or (
            self._maintenance and self._maintenance.is_running
        )
        return _LISTEN_SECONDS if listening else _LOOK_SECONDS

    def take(
        self, bill: Bill, progress: Callable[[Step], None], cancelled: Callable[[], bool]
    ) -> Settlement:
        settlement = self._take_once(bill, progress, cancelled)
        # With a reference, the terminal was asked, and this payment is over with nothing charged.
        not_taken = settlement.ending is Ending.UNAVAILABLE and settlement.reference is not None
        maintenance = self._maintenance
        if not_taken and bill.means is Means.CARD and maintenance and maintenance.is_demanded:
            progress(Step.CHECKING)
            if maintenance.put_right(cancelled):
                return self._take_once(bill, progress, cancelled)
        return settlement

    def _take_once(
        self, bill: Bill, progress: Callable[[Step], None], cancelled: Callable[[], bool]
    ) -> Settlement:
        progress(Step.CHECKING)
        try:
            payment, payer = self._begin(bill, cancelled)
        except (_NotBegun, BadBill, DeviceError, JournalError, SipError) as error:
            log.warning("A payment was not begun: %s", error)
            if bill.means is Means.CASH and cancelled():
                return self._flag_cash(bill)
            ending = error.ending if isinstance(error, _NotBegun) else Ending.UNAVAILABLE
            return Settlement(ending, bill.money)
        flow = flow_for(self._context, payment, payer, progress, cancelled)
        try:
            self._run_while_patron_waits(flow)
        except JournalError as error:
            about = f"{payment.reference}, of {payment.amount} {payment.currency}"
            log.error("Payment %s, waits for the journal: %s", about, error)
        if flow.payment.is_waiting and not flow.payment.outcome and (follower := bill.follower):
            self._unsettled.follow(payment, lambda settled: follower(_settlement_of(settled)))
        return _settlement_of(flow)

    def _begin(self, bill: Bill, cancelled: Callable[[], bool]) -> tuple[PaymentEntry, Payer]:
        """Checks the bill and records the payment in the journal, before any money is taken."""
        self._check_allowed(bill)
        if (
            bill.means is Means.CARD
            and self._maintenance
            and not self._maintenance.make_way(cancelled)
        ):
            raise _NotBegun(Ending.UNAVAILABLE, "the terminal is busy with its upkeep")
        with self._context.accounts.as_one_wait():
            self._unsettled.settle(patron_waits=True)
            if self._store.payments.is_open_for(bill.card):
                raise _NotBegun(Ending.EARLIER_PAYMENT_OPEN, "an earlier one is open")
            account = self._account_for(bill)
        payment, payer = self._new_payment(bill, account)
        if bill.means is Means.CARD:
            payment = self._ready_to_charge(payment)
        if bill.means is not Means.CASH and cancelled():
            raise _NotBegun(Ending.CANCELLED, "it was cancelled")
        return self._record(payment, payer, account.number), payer

    def _record(self, payment: PaymentEntry, payer: Payer, account: str) -> PaymentEntry:
        if payment.means == Means.CASH:
            detail = f"{payment.amount} {payment.currency}"
            self._store.audit.note(payment.at, payment.taken_by or "", Deed.TAKE_CASH, detail)
        return self._store.payments.add(payment, self._context.to_keep(payment, payer), account)

    def _flag_cash(self, bill: Bill) -> Settlement:
        payment = PaymentEntry(
            at=self._clock.now(),
            amount=bill.money.amount,
            currency=bill.money.currency or self._usual_currency or "",
            means=bill.means,
            taken_by=bill.taken_by,
            stage=PaymentStage.ATTENTION,
            problem=PaymentProblem.NOT_CREDITED,
        )
        try:
            self._record(payment, Payer(card=bill.card), bill.card)
        except JournalError as error:
            log.error("Cash of %s was taken, and is on no record: %s", payment.amount, error)
        return Settlement(Ending.UNSETTLED, bill.money)

    @property
    def _usual_currency(self) -> str | None:
        """The currency to assume if the server names none, as Koha may not."""
        terminal = self._settings.terminal
        return self._settings.library.currency or (terminal.currency if terminal else None)

    def _check_allowed(self, bill: Bill) -> None:
        if bill.means not in self._means or (bill.top_up and Means.DEPOSIT not in self._means):
            raise BadBill("that way of paying is not on")
        if bill.means is Means.CASH and not bill.taken_by:
            raise BadBill("cash needs a member of staff")

    def _account_for(self, bill: Bill) -> Account:
        account = self._context.accounts.look_up(bill.card, bill.pin)
        if account is None:
            raise _NotBegun(Ending.REFUSED, "the library system does not admit the patron")
        if self._store.payments.is_open_for(account.number):
            raise _NotBegun(Ending.EARLIER_PAYMENT_OPEN, "an earlier one is open")
        if (Feature.UPDATE_PATRON if bill.top_up else Feature.FEE_PAID) not in account.features:
            raise _NotBegun(Ending.UNAVAILABLE, "the library system does not offer it")
        if account.standing.balance is None and not bill.top_up:
            raise _NotBegun(Ending.UNAVAILABLE, "the library system gives no balance")
        return account

    def _new_payment(self, bill: Bill, account: Account) -> tuple[PaymentEntry, Payer]:
        settings = self._settings
        if (currency := account.currency or self._usual_currency) is None:
            raise BadBill("its currency is not known. Set library.currency")
        parts = parts_of(bill, currency, one_fee_each=settings.ils.protocol == "2.00")
        payment = PaymentEntry(
            at=self._clock.now(),
            amount=Decimal(sum(part.amount for part in parts)),
            currency=currency,
            means=bill.means,
            top_up=bill.top_up,
            taken_by=bill.taken_by,
            stage=PaymentStage.TAKEN,
        )
        if bill.means is Means.CARD and payment.amount < least_by_card(settings):
            raise BadBill("it is less than a card may pay")
        if not is_payable(payment, parts, account.standing):
            raise _NotBegun(Ending.BALANCE_CHANGED, "it is more than is owed, or is on deposit")
        return payment, Payer(card=bill.card, pin=bill.pin, parts=parts)

    def _ready_to_charge(self, payment: PaymentEntry) -> PaymentEntry:
        terminal, charging = self._terminal, replace(payment, stage=PaymentStage.CHARGING)
        assert terminal is not None
        if terminal.currency != payment.currency:
            raise BadBill(f"it is in {payment.currency}, and the terminal in {terminal.currency}")
        if isinstance(terminal, AuthorisingTerminal):
            return replace(charging, request_key=secrets.token_hex(16))
        return replace(charging, bookmark=self._bookmark(terminal))

    def _bookmark(self, terminal: Terminal) -> str:
        # A terminal repeats only its last result, so it serves one payment at a time.
        waiting = self._store.payments.waiting()
        others = (p for p in waiting if p.means == Means.CARD and not p.is_authorised_first)
        if any(payment.stage is not PaymentStage.CREDITING for payment in others):
            raise _NotBegun(Ending.UNAVAILABLE, "another card payment is still being settled")
        return terminal.bookmark()

    def _run_while_patron_waits(self, flow: PaymentFlow) -> None:
        for attempt in range(_TRIES_WHILE_THEY_WAIT):
            try:
                if attempt:
                    self._clock.sleep(_RETRY_SECONDS)
                elif flow.payment.stage is PaymentStage.CHARGING:
                    flow.charge()
                flow.carry_on()
                return
            except (DeviceError, SipError) as error:
                log.warning("Payment %s is not settled: %s", flow.payment.reference, error)
                if isinstance(error, SipError):
                    return  # The patron has waited for the library system long enough.
                if flow.payment.outcome:
                    return  # It is credited, and they need not wait for the capture.

    def _maintain_terminal(self) -> None:
        if self._maintenance is None:
            return
        if self._connected or self._maintenance.is_running:
            self._maintenance.work()
        if (needs := self._maintenance.needs) != self._needs:
            self._needs = needs
            if needs:
                log.warning("%s", needs_in_words(needs))
            self._on_needs(needs)

    def _watch_terminal(self) -> None:
        if self._terminal is None:
            return
        try:
            self._terminal.check()
            connected = True
        except DeviceError as error:
            connected = False
            if self._connected is not False:
                log.warning("The card terminal is not available: %s", error)
        if connected != self._connected:
            self._connected = connected
            self._on_connected(connected)


def _settlement_of(flow: PaymentFlow) -> Settlement:
    payment = flow.payment
    ending = _ENDINGS[payment.outcome]
    money = Money(payment.credited if ending is Ending.PAID else payment.amount, payment.currency)
    return Settlement(ending, money, payment.reference, flow.payer.messages)
