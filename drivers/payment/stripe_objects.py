"""The little that the kiosk reads of Stripe's objects. It reads nothing about a card."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import timedelta
from decimal import Decimal
from typing import Any

from drivers.errors import DeviceError
from drivers.payment.authorising import USUAL_VALIDITY, Authorisation, Funds
from drivers.payment.currencies import CURRENCIES

SMALLEST_CHARGES: Mapping[str, Decimal] = {
    **dict.fromkeys(("AUD", "CAD", "CHF", "EUR", "NZD", "SGD", "USD"), Decimal("0.50")),
    **dict.fromkeys(("AED", "MYR", "PLN", "RON"), Decimal("2.00")),
    **dict.fromkeys(("NOK", "SEK"), Decimal("3.00")),
    "CZK": Decimal("15.00"),
    "DKK": Decimal("2.50"),
    "GBP": Decimal("0.30"),
    "HKD": Decimal("4.00"),
    "HUF": Decimal("175.00"),
    "JPY": Decimal(50),
    "MXN": Decimal("10.00"),
}
"""The currencies that the driver charges in. Stripe counts each of these in its ISO 4217 minor
unit, which it does not do for every currency."""

_FUNDS = {"requires_capture": Funds.HELD, "succeeded": Funds.CAPTURED, "canceled": Funds.RELEASED}


@dataclass(frozen=True)
class ReaderAction:
    """What a reader is doing, or did last."""

    intent: str | None
    """None if the action is not a payment."""
    is_in_progress: bool
    failure: str | None


@dataclass(frozen=True)
class ReaderState:
    id: str
    label: str
    model: str
    is_offline: bool
    action: ReaderAction | None

    def action_on(self, intent: str) -> ReaderAction | None:
        """Another till may have given the reader an action of its own."""
        return self.action if self.action and self.action.intent == intent else None


def in_minor_units(amount: Decimal, currency: str) -> int:
    """Raises `ValueError` rather than round."""
    units = amount.scaleb(CURRENCIES[currency].decimals)
    if units != units.to_integral_value():
        raise ValueError(f"{amount} has too many decimals for {currency}")
    return int(units)


def reader_from(reply: Any) -> ReaderState:
    reader = reply.to_dict()
    action = reader.get("action")
    return ReaderState(
        id=reader["id"],
        label=reader["label"],
        model=reader["device_type"],
        is_offline=reader.get("status") == "offline",
        action=_action_from(action) if action else None,
    )


def authorisation_from(reply: Any) -> Authorisation | None:
    """None for an intent that a card could still pay."""
    intent = reply.to_dict()
    if intent["status"] == "processing":
        raise DeviceError("Stripe is still processing the payment")
    if (funds := _FUNDS.get(intent["status"])) is None:
        return None
    currency = intent["currency"].upper()
    units = intent["amount_received" if funds is Funds.CAPTURED else "amount_capturable"]
    decimals = CURRENCIES[currency].decimals if currency in CURRENCIES else 2
    amount = Decimal(units).scaleb(-decimals)
    return Authorisation(funds, amount, currency, _validity_of(intent.get("latest_charge")))


def _action_from(action: dict[str, Any]) -> ReaderAction:
    # A refund names an intent too, which has ended although the refund has not.
    details = {} if action["type"] == "refund_payment" else action.get(action["type"]) or {}
    return ReaderAction(
        intent=details.get("payment_intent"),
        is_in_progress=action["status"] == "in_progress",
        failure=action.get("failure_code"),
    )


def _validity_of(charge: object) -> timedelta:
    """Both times are Stripe's, so the kiosk's clock need not agree with it."""
    if isinstance(charge, dict):
        card = (charge.get("payment_method_details") or {}).get("card_present") or {}
        if lapses := card.get("capture_before"):
            return timedelta(seconds=lapses - charge["created"])
    return USUAL_VALIDITY
