"""Works out what may be paid, and whether an account shows a payment. It does no I/O."""

from collections.abc import Sequence
from decimal import Decimal

from kiosk.circulation.model.amounts import smallest_unit
from kiosk.circulation.model.payment import Bill, Means
from kiosk.journal.payment import Part, PaymentEntry, Standing

_MOST = Decimal(10) ** 9


class BadBill(ValueError):
    """A bill that cannot be paid as it stands. The message is safe to log."""


def parts_of(bill: Bill, currency: str, *, one_fee_each: bool) -> tuple[Part, ...]:
    """Splits a bill into the requests that will credit it. Raises `BadBill`."""
    whole = _exact(bill.money.amount, currency)
    if bill.money.currency not in (None, currency):
        raise BadBill(f"it is in {bill.money.currency}, and the account in {currency}")
    if bill.top_up and (bill.fees or bill.means is Means.DEPOSIT):
        raise BadBill("a top-up pays no fee, and cannot come from the deposit")
    if not bill.fees:
        return (Part(whole),)
    fees = {f.id: _exact(f.amount.amount, currency) for f in bill.fees if f.id and f.amount}
    if len(fees) != len(bill.fees) or sum(fees.values()) != whole:
        raise BadBill("its fees must each have an identifier of their own, and add up to it")
    if one_fee_each:
        return tuple(Part(amount, (fee,)) for fee, amount in fees.items())
    return (Part(whole, tuple(fees)),)


def is_payable(payment: PaymentEntry, parts: Sequence[Part], now: Standing) -> bool:
    """Whether the account still owes this much. Koha would accept more than is owed."""
    if payment.top_up:
        return True
    total = sum(part.amount for part in parts)
    in_funds = payment.means != Means.DEPOSIT or total <= (now.deposit or 0)
    fees_stand = all(part.amount <= _owed_on(part, now) for part in parts if part.fee_ids)
    return in_funds and fees_stand and total <= (now.balance or 0)


def shows_credit(payment: PaymentEntry, part: Part, before: Standing, now: Standing) -> bool:
    """Whether everything that the part would move has moved by just its amount."""
    if payment.top_up:
        return _fell_by(-part.amount, before.deposit, now.deposit)
    moved = [(before.balance, now.balance)]
    if payment.means == Means.DEPOSIT:
        moved.append((before.deposit, now.deposit))
    if part.fee_ids:
        moved.append((_owed_on(part, before), _owed_on(part, now)))
    return all(_fell_by(part.amount, *pair) for pair in moved)


def shows_nothing(payment: PaymentEntry, before: Standing, now: Standing) -> bool:
    """Whether the account is unchanged, its fees too: a new fee could hide a payment."""
    return now == before and (now.deposit if payment.top_up else now.balance) is not None


def _fell_by(amount: Decimal, before: Decimal | None, now: Decimal | None) -> bool:
    return before is not None and now is not None and before - now == amount


def _owed_on(part: Part, standing: Standing) -> Decimal:
    return sum((standing.fees.get(fee, Decimal(0)) for fee in part.fee_ids), Decimal(0))


def _exact(amount: Decimal, currency: str) -> Decimal:
    unit = smallest_unit(currency)
    if not (amount.is_finite() and 0 < amount <= _MOST and amount == amount.quantize(unit)):
        raise BadBill(f"{amount} is not an amount that can be paid in {currency}")
    return amount.quantize(unit)
