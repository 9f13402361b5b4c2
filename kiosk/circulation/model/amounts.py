"""Rounds amounts down to a currency's smallest unit, since a fraction of it cannot be paid."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from babel.numbers import get_currency_precision

from drivers.payment import CURRENCIES
from sip_client import ListEntry, Money


def smallest_unit(currency: str) -> Decimal:
    known = CURRENCIES.get(currency)
    return Decimal(1).scaleb(-(known.decimals if known else get_currency_precision(currency)))


def payable_part(money: Money | None, usual_currency: str | None) -> Money | None:
    """Drops any fraction of the smallest unit: Koha keeps fines such as 2.625."""
    if money is None or (currency := money.currency or usual_currency) is None:
        return money
    unit = smallest_unit(currency)
    return replace(money, amount=int(money.amount / unit) * unit) if money.amount % unit else money


def payable_fees(
    fees: Sequence[ListEntry], balance: Money | None, usual_currency: str | None
) -> Iterator[ListEntry]:
    """Yields each fee with its payable part, and leaves out one of which only a fraction remains.

    Koha gives the balance exactly, but rounds each fee: 0.005 is listed as 0.01. The balance shows
    how much that has added, and it is taken off a sole fee or off those of one unit.
    """
    amounts = [payable_part(fee.amount, usual_currency) for fee in fees]
    unit, added = Decimal(0), Decimal(0)
    if balance and (owed := payable_part(balance, usual_currency)) and owed != balance:
        unit = smallest_unit(balance.currency or usual_currency or "")
        added = sum(money.amount for money in amounts if money) - owed.amount
    for fee, money in zip(fees, amounts, strict=True):
        if money and added > 0 and (money.amount == unit or (len(fees) == 1 and added == unit)):
            money, added = replace(money, amount=money.amount - unit), added - unit
        if money == fee.amount or (money and money.amount):
            yield replace(fee, amount=money)
