"""Amounts in a currency's smallest unit, which is all that can be paid."""

from dataclasses import replace
from decimal import Decimal

from babel.numbers import get_currency_precision

from drivers.payment import CURRENCIES
from sip_client import Money


def smallest_unit(currency: str) -> Decimal:
    known = CURRENCIES.get(currency)
    return Decimal(1).scaleb(-(known.decimals if known else get_currency_precision(currency)))


def payable_part(money: Money | None, usual_currency: str | None) -> Money | None:
    """Drops any fraction of the smallest unit: Koha keeps fines such as 2.625."""
    if money is None or (currency := money.currency or usual_currency) is None:
        return money
    unit = smallest_unit(currency)
    return replace(money, amount=int(money.amount / unit) * unit) if money.amount % unit else money
