"""The driver for Stripe Terminal's readers, which it works through Stripe's API.

Only the intent says whether a card was authorised: a reader can report a failure, or nothing, when
it was. A payment that did not succeed is made certain by cancelling its intent.
"""

import logging
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from drivers.errors import DeviceError
from drivers.payment.authorising import Authorisation, Funds
from drivers.payment.stripe_api import StripeApi, StripeFault
from drivers.payment.stripe_objects import (
    SMALLEST_CHARGES,
    ReaderAction,
    ReaderState,
    authorisation_from,
    in_minor_units,
    reader_from,
)
from drivers.payment.terminal import Attendant, Prompt, Verdict

log = logging.getLogger(__name__)

_POLL_SECONDS = 1.0
_POLLS_PER_LOOK_AT_THE_INTENT = 5
_CARD_SECONDS = 120.0
_AUTHORISING_SECONDS = 30.0
_SILENCE_SECONDS = 20.0
_ABANDONED_SECONDS = 300.0
# The first check loads Stripe's package, which would slow the kiosk's start.
_FIRST_CHECK_SECONDS = 10.0
_CHECK_SECONDS = 300.0
_FIRST_RECHECK_SECONDS, _LONGEST_RECHECK_SECONDS = 10.0, 120.0
_DECLINES = ("card_declined", "expired_card", "incorrect_number")


class ReaderOffline(DeviceError):
    """Stripe can be reached, but its reader cannot."""


class StripeTerminal:
    """An `AuthorisingTerminal`. Stripe gets an amount and a reference, and nothing of a patron."""

    def __init__(
        self,
        api: StripeApi,
        reader: str | None,
        currency: str,
        monotonic: Callable[[], float] = time.monotonic,
        sleep: Callable[[float], None] = time.sleep,
    ) -> None:
        self.currency = currency
        self._api = api
        self._reader_id = reader
        self._monotonic = monotonic
        self._sleep = sleep
        self._next_check = monotonic() + _FIRST_CHECK_SECONDS
        self._recheck_seconds = _FIRST_RECHECK_SECONDS
        self._trouble: str | None = None
        self._last_action: ReaderAction | None = None
        self._last_action_since = 0.0

    def check(self) -> None:
        """Asks Stripe only now and then, and otherwise repeats what it last found."""
        if self._monotonic() >= self._next_check:
            try:
                self.ready_reader()
                self._trouble, self._recheck_seconds = None, _FIRST_RECHECK_SECONDS
                pause = _CHECK_SECONDS
            except DeviceError as error:
                self._trouble, pause = str(error), self._recheck_seconds
                self._recheck_seconds = min(2 * pause, _LONGEST_RECHECK_SECONDS)
            self._next_check = self._monotonic() + pause
        if self._trouble:
            raise DeviceError(self._trouble)

    def ready_reader(self) -> ReaderState:
        """Asks Stripe about the reader now. Raises `DeviceError` unless it could take a card."""
        self._check_currency()
        if (reader := self._reader()).is_offline:
            raise ReaderOffline("Stripe has not heard from the reader for two minutes")
        return reader

    def prepare(self, amount: Decimal, reference: str, request_key: str) -> str:
        self._check_currency()
        units = self._units(amount)
        try:
            return self._api.change(
                f"{request_key}-create",
                lambda client, options: (
                    client.v1.payment_intents.create(
                        {
                            "amount": units,
                            "currency": self.currency.lower(),
                            "capture_method": "manual",
                            "allowed_payment_method_types": ["card_present"],
                            "description": f"Library payment {reference}",
                            "metadata": {"reference": reference},
                        },
                        options,
                    ).id
                ),
            )
        except DeviceError:
            self._check_soon()
            raise

    def authorise(self, intent: str, attendant: Attendant) -> Authorisation:
        try:
            self._make_way(intent)
            self._start(intent, attendant)
        except DeviceError as error:
            log.warning("The card reader did not ask for a card: %s", error)
            self._check_soon()
            return self.find(intent)
        attendant.prompted(Prompt.PRESENT_CARD)
        was_cancelled = self._await_card(intent, attendant)
        found = self.find(intent)
        is_called_off = was_cancelled and found.verdict is Verdict.NOT_CHARGED
        return replace(found, verdict=Verdict.CANCELLED) if is_called_off else found

    def find(self, intent: str) -> Authorisation:
        found = self._look_up(intent)
        if found and found.funds is not Funds.RELEASED:
            return found
        found = found or self._cancel(intent)
        if found.funds is not Funds.RELEASED:
            return found
        return replace(found, verdict=_verdict_of(self._clear_reader_of(intent)))

    def capture(self, intent: str, amount: Decimal) -> Authorisation:
        units = self._units(amount)
        try:
            found = self._api.change(
                f"{intent}-capture-{units}",
                lambda client, options: authorisation_from(
                    client.v1.payment_intents.capture(intent, {"amount_to_capture": units}, options)
                ),
            )
        except StripeFault as fault:
            if not fault.is_refusal:
                raise
            log.warning("%s was not captured now: %s", intent, fault)
            return self.find(intent)
        if found is None:
            raise DeviceError("Stripe has not finished the capture")
        return found

    def release(self, intent: str) -> Authorisation:
        found = self._cancel(intent)
        self._clear_reader_of(intent)
        return found

    def close(self) -> None:
        self._api.close()

    def _make_way(self, intent: str) -> None:
        """Stripe would let this payment replace another till's, so that is refused here."""
        action = self._reader().action
        if action is None or not action.is_in_progress:
            return
        is_abandoned = self._monotonic() - self._last_action_since >= _ABANDONED_SECONDS
        if not (is_abandoned or (action.intent and self._look_up(action.intent))):
            raise DeviceError("another till is using it")
        self._abort(f"{intent}-make-way")

    def _start(self, intent: str, attendant: Attendant) -> None:
        for is_last_try in (False, True):
            try:
                self._process(intent)
                return
            except DeviceError as error:
                if _is_final(error):
                    raise
                if self._reader().action_on(intent):  # It has started all the same.
                    return
                if is_last_try or attendant.cancelled():
                    raise

    def _process(self, intent: str) -> None:
        reader = self._registered_id()
        self._api.change(
            f"{intent}-process",
            lambda client, options: client.v1.terminal.readers.process_payment_intent(
                reader,
                {
                    "payment_intent": intent,
                    "process_config": {"skip_tipping": True, "enable_customer_cancellation": True},
                },
                options,
            ),
        )

    def _await_card(self, intent: str, attendant: Attendant) -> bool:
        """Waits until the reader is done, or has had long enough. True if the kiosk cancelled."""
        heard_at, polls, was_cancelled = self._monotonic(), 0, False
        abort_at = heard_at + _CARD_SECONDS
        while (now := self._monotonic()) < abort_at + _AUTHORISING_SECONDS:
            if attendant.cancelled():
                abort_at, was_cancelled = min(abort_at, now), True
            polls += 1
            try:
                if self._is_over(intent, asks_intent=polls % _POLLS_PER_LOOK_AT_THE_INTENT == 0):
                    break
                if now >= abort_at:
                    if self._abort(f"{intent}-abort"):
                        break
                    attendant.prompted(Prompt.WAIT)
                heard_at = now
            except DeviceError:
                if self._monotonic() - heard_at >= _SILENCE_SECONDS:
                    self._check_soon()
                    raise
            self._sleep(_POLL_SECONDS)
        return was_cancelled

    def _is_over(self, intent: str, *, asks_intent: bool) -> bool:
        """A reader that drops out stays in progress, even if the card was authorised."""
        action = self._reader().action_on(intent)
        if action is None or not action.is_in_progress:
            return True
        return asks_intent and self._look_up(intent) is not None

    def _abort(self, name: str) -> bool:
        """Returns False if it is too late, because a card is being authorised."""
        reader = self._registered_id()
        try:
            self._api.change(
                name,
                lambda client, options: client.v1.terminal.readers.cancel_action(
                    reader, options=options
                ),
            )
        except StripeFault as fault:
            if not fault.is_refusal:
                raise
            return fault.code != "terminal_reader_busy"
        return True

    def _clear_reader_of(self, intent: str) -> ReaderAction | None:
        """Takes a closed intent off the reader. If this fails, the next payment replaces it."""
        with suppress(DeviceError):
            action = self._reader().action_on(intent)
            if action and action.is_in_progress:
                self._abort(f"{intent}-abort")
            return action
        return None

    def _cancel(self, intent: str) -> Authorisation:
        try:
            found = self._api.change(
                f"{intent}-cancel",
                lambda client, options: authorisation_from(
                    client.v1.payment_intents.cancel(intent, options=options)
                ),
            )
        except StripeFault as fault:
            if not fault.is_refusal:
                raise
            found = self._look_up(intent)
        if found is None:
            raise DeviceError("Stripe has not cancelled the payment")
        return found

    def _look_up(self, intent: str) -> Authorisation | None:
        return self._api.ask(
            lambda client: authorisation_from(
                client.v1.payment_intents.retrieve(intent, {"expand": ["latest_charge"]})
            )
        )

    def _reader(self) -> ReaderState:
        number = self._registered_id()
        reader = self._api.ask(
            lambda client: reader_from(client.v1.terminal.readers.retrieve(number))
        )
        if reader.action != self._last_action:
            self._last_action, self._last_action_since = reader.action, self._monotonic()
        return reader

    def _registered_id(self) -> str:
        if self._reader_id is None:
            raise DeviceError("no reader has been registered")
        return self._reader_id

    def _check_currency(self) -> None:
        if self.currency not in SMALLEST_CHARGES:
            raise DeviceError("the settings name no currency that a Stripe reader can charge in")

    def _units(self, amount: Decimal) -> int:
        try:
            return in_minor_units(amount, self.currency)
        except (KeyError, ValueError):
            raise DeviceError(f"{amount} {self.currency} cannot be charged") from None

    def _check_soon(self) -> None:
        self._next_check = self._monotonic()


def _is_final(error: DeviceError) -> bool:
    """Whether the reader has certainly not started, and asking again would not help."""
    if not isinstance(error, StripeFault):
        return False
    return error.is_refusal and error.code != "terminal_reader_timeout"


def _verdict_of(action: ReaderAction | None) -> Verdict:
    failure = action.failure if action else None
    if failure == "customer_canceled":
        return Verdict.CANCELLED
    return Verdict.DECLINED if failure in _DECLINES else Verdict.NOT_CHARGED
