"""A Stripe account with one reader: its intents, and where their money really is."""

import secrets
import time
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal
from enum import Enum, auto
from typing import Any

from drivers.payment import CURRENCIES
from drivers.payment.stripe_objects import SMALLEST_CHARGES, in_minor_units

READER = "tmr_SimulatedReader"
PAIRING_CODE = "simulated-wpe"
CARDHOLDER = "PETRA LISLE"
"""It is in each charge, as at Stripe, to show up any leak."""

Json = dict[str, Any]
Form = dict[str, str]
_EPOCH = 1_800_000_000


class Refusal(Exception):
    """An error, as Stripe's API gives it."""

    def __init__(
        self, code: str | None, status: int = 400, kind: str = "invalid_request_error"
    ) -> None:
        self.status = status
        self.error = {"type": kind, "message": "It was refused."} | ({"code": code} if code else {})


class CardEvent(Enum):
    """What happens at the reader while it asks for a card."""

    APPROVED = auto()
    DECLINED = auto()
    CANCEL_PRESSED = auto()
    CONNECTION_ERROR = auto()
    APPROVED_WITH_CONNECTION_ERROR = auto()
    APPROVED_AND_STUCK = auto()
    """The reader drops out, and its action stays in progress."""


_FAILURES = {
    CardEvent.DECLINED: "card_declined",
    CardEvent.CANCEL_PRESSED: "customer_canceled",
    CardEvent.CONNECTION_ERROR: "connection_error",
    CardEvent.APPROVED_WITH_CONNECTION_ERROR: "connection_error",
}
_APPROVALS = (
    CardEvent.APPROVED,
    CardEvent.APPROVED_WITH_CONNECTION_ERROR,
    CardEvent.APPROVED_AND_STUCK,
)


@dataclass
class Intent:
    """One PaymentIntent. Its amounts are in minor units."""

    units: int
    currency: str
    created: int
    capture_method: str = "manual"
    id: str = field(default_factory=lambda: f"pi_{secrets.token_hex(12)}")
    status: str = "requires_payment_method"
    captured: int = 0
    authorised_at: int | None = None

    @property
    def amount(self) -> Decimal:
        return self.in_major_units(self.units)

    def in_major_units(self, units: int) -> Decimal:
        return Decimal(units).scaleb(-CURRENCIES[self.currency].decimals)


class StripeAccount:
    """The state behind `StripeSimulator`. Its attributes set its faults, and may be changed."""

    def __init__(
        self, currency: str, automatic: bool, monotonic: Callable[[], float] = time.monotonic
    ) -> None:
        self.currency = currency
        self.automatic = automatic
        """Approves without waiting for `present_card`."""
        self.is_online = True
        self.is_authorising = False
        """A card is in the reader, which is then too busy to abort or to start again."""
        self.tip = Decimal(0)
        self.valid_seconds = 2 * 86400
        self.tells_validity = True
        self.locations = {"tml_ElmStreet": "Elm Street"}
        self.intents: dict[str, Intent] = {}
        self.action: Json | None = None
        self._label = "Entrance hall"
        self._monotonic = monotonic
        self._events: deque[CardEvent] = deque()

    @property
    def charges(self) -> list[Intent]:
        """The intents for which a card was ever authorised."""
        return [one for one in list(self.intents.values()) if one.authorised_at is not None]

    @property
    def takings(self) -> Decimal:
        return sum((one.in_major_units(one.captured) for one in self.charges), Decimal(0))

    @property
    def held(self) -> Decimal:
        holds = (one for one in self.charges if one.status == "requires_capture")
        return sum((one.amount for one in holds), Decimal(0))

    @property
    def asking_for(self) -> Decimal | None:
        """The amount on the reader's display, while it waits for a card."""
        intent = self._intent_in_progress()
        return intent.amount if intent else None

    def present_card(self, *, approve: bool = True) -> None:
        """Presents a bank card to the payment that is waiting, or else to the next."""
        self.happen(CardEvent.APPROVED if approve else CardEvent.DECLINED)

    def happen(self, event: CardEvent) -> None:
        self._events.append(event)

    def start_another_tills_payment(self) -> Intent:
        intent = Intent(999, self.currency, self._now())
        self.intents[intent.id] = intent
        self._begin_action(intent)
        return intent

    def catch_up(self) -> None:
        """Lets what has happened at the reader, and the time that has passed, take effect."""
        waiting = self._intent_in_progress()
        if waiting and waiting.status == "requires_payment_method" and not self.is_authorising:
            if self._events:
                self._end_action(waiting, self._events.popleft())
            elif self.automatic:
                self._end_action(waiting, CardEvent.APPROVED)
        for intent in self.charges:
            age = self._now() - (intent.authorised_at or 0)
            if intent.status == "requires_capture" and age >= self.valid_seconds:
                intent.status = "canceled"

    def create_intent(self, form: Form) -> Json:
        units, currency = int(form["amount"]), form["currency"].upper()
        if currency != self.currency or form["allowed_payment_method_types[0]"] != "card_present":
            raise Refusal(None)
        if units < in_minor_units(SMALLEST_CHARGES[currency], currency):
            raise Refusal("amount_too_small")
        intent = Intent(units, currency, self._now(), form.get("capture_method", "automatic"))
        self.intents[intent.id] = intent
        return self.show_intent({}, intent.id)

    def show_intent(self, form: Form, number: str) -> Json:
        intent = self._intent(number)
        charge = self._charge_of(intent)
        is_expanded = form.get("expand[0]") == "latest_charge"
        return {
            "id": intent.id,
            "object": "payment_intent",
            "amount": intent.units,
            "amount_capturable": intent.units if intent.status == "requires_capture" else 0,
            "amount_received": intent.captured,
            "capture_method": intent.capture_method,
            "confirmation_method": "automatic",
            "created": intent.created,
            "currency": intent.currency.lower(),
            "latest_charge": charge["id"] if charge and not is_expanded else charge,
            "livemode": False,
            "status": intent.status,
        }

    def capture(self, form: Form, number: str) -> Json:
        intent = self._intent(number)
        if intent.status != "requires_capture":
            raise Refusal("payment_intent_unexpected_state")
        if (units := int(form.get("amount_to_capture", intent.units))) > intent.units:
            raise Refusal("amount_too_large")
        intent.status, intent.captured = "succeeded", units
        return self.show_intent(form, number)

    def cancel(self, form: Form, number: str) -> Json:
        intent = self._intent(number)
        if intent.status in ("succeeded", "canceled"):
            raise Refusal("payment_intent_unexpected_state")
        intent.status = "canceled"
        return self.show_intent(form, number)

    def show_reader(self, _form: Form, number: str) -> Json:
        if number != READER:
            raise Refusal("resource_missing", 404)
        return {
            "id": READER,
            "object": "terminal.reader",
            "action": self.action,
            "device_type": "simulated_wisepos_e",
            "label": self._label,
            "livemode": False,
            "metadata": {},
            "serial_number": "SIMULATED-1",
            "status": "online" if self.is_online else "offline",
        }

    def process(self, form: Form, reader: str) -> Json:
        self._reach(reader)
        intent = self._intent(form["payment_intent"])
        if intent.status != "requires_payment_method":
            raise Refusal("intent_invalid_state")
        self._begin_action(intent)  # It replaces a payment for which no card has been presented.
        return self.show_reader(form, reader)

    def cancel_action(self, form: Form, reader: str) -> Json:
        self._reach(reader)
        self.action = None
        return self.show_reader(form, reader)

    def present_payment_method(self, form: Form, reader: str) -> Json:
        if self._intent_in_progress() is None:
            raise Refusal(None)
        self.present_card(approve=not form.get("card_present[number]", "").endswith("0002"))
        self.catch_up()
        return self.show_reader(form, reader)

    def register(self, form: Form) -> Json:
        if form["registration_code"] != PAIRING_CODE or form["location"] not in self.locations:
            raise Refusal(None)
        self._label = form.get("label", PAIRING_CODE)
        return self.show_reader(form, READER)

    def list_locations(self, _form: Form) -> Json:
        usual = {"object": "terminal.location", "address": {}, "livemode": False, "metadata": {}}
        data = [{"id": id_, "display_name": name, **usual} for id_, name in self.locations.items()]
        return {"object": "list", "data": data, "has_more": False, "url": "/v1/terminal/locations"}

    def _reach(self, reader: str) -> None:
        self.show_reader({}, reader)
        if not self.is_online:
            raise Refusal("terminal_reader_offline")
        if self.is_authorising:
            raise Refusal("terminal_reader_busy")

    def _begin_action(self, intent: Intent) -> None:
        self.action = {
            "type": "process_payment_intent",
            "process_payment_intent": {"payment_intent": intent.id},
            "status": "in_progress",
            "failure_code": None,
            "failure_message": None,
        }

    def _end_action(self, intent: Intent, event: CardEvent) -> None:
        assert self.action is not None
        if event in _APPROVALS:
            intent.units += in_minor_units(self.tip, intent.currency)
            intent.status, intent.authorised_at = "requires_capture", self._now()
            if intent.capture_method != "manual":
                self.capture({}, intent.id)
        if failure := _FAILURES.get(event):
            self.action |= {"status": "failed", "failure_code": failure, "failure_message": "No."}
        elif event is CardEvent.APPROVED:
            self.action |= {"status": "succeeded"}

    def _intent_in_progress(self) -> Intent | None:
        action = self.action
        if action is None or action["status"] != "in_progress":
            return None
        return self.intents[action["process_payment_intent"]["payment_intent"]]

    def _charge_of(self, intent: Intent) -> Json | None:
        if intent.authorised_at is None:
            return None
        card: Json = {"cardholder_name": CARDHOLDER, "last4": "4242"}
        if self.tells_validity:
            card["capture_before"] = intent.authorised_at + self.valid_seconds
        return {
            "id": intent.id.replace("pi_", "ch_"),
            "object": "charge",
            "created": intent.authorised_at,
            "payment_method_details": {"type": "card_present", "card_present": card},
        }

    def _intent(self, number: str) -> Intent:
        if number not in self.intents:
            raise Refusal("resource_missing", 404)
        return self.intents[number]

    def _now(self) -> int:
        return _EPOCH + int(self._monotonic())
