"""Reads the options that are more than text."""

import re
from collections.abc import Callable
from datetime import datetime
from decimal import Decimal
from enum import StrEnum
from typing import Any

import click
from babel import Locale
from babel.numbers import get_currency_precision, get_territory_currencies

from kiosk.cli.common import WrongUsage
from kiosk.cli.sip.operation import Call, Function
from sip_client import Money, NotAllowed

_NAME_IT = "To do without the look-up, give --currency or set library.currency"
MOMENT = click.DateTime(["%Y-%m-%dT%H:%M:%S", "%Y-%m-%dT%H:%M", "%Y-%m-%d"])


def choice_option(
    flag: str, name: str, kind: type[StrEnum], explained: str, **more: Any
) -> Callable[[Function], Function]:
    choices = [member.replace("_", "-") for member in kind]
    return click.option(
        flag,
        name,
        type=click.Choice(choices, case_sensitive=False),
        callback=lambda _context, _option, text: text and kind(text.replace("-", "_")),
        help=explained,
        **more,
    )


def due_moment(given: datetime) -> datetime:
    """Moves a due date that has no time to the end of its day."""
    return given.replace(hour=23, minute=59) if given.time() == datetime.min.time() else given


def parse_amount(_context: object, _option: object, text: str | None) -> Decimal | None:
    if text is None:
        return None
    # Not 1,250: is that a thousand and more, or one and a quarter?
    if not re.fullmatch(r"[0-9]{1,9}(\.[0-9]{1,3}|,[0-9]{1,2})?", text.strip()):
        raise click.BadParameter("write an amount such as 2.50")
    if not (amount := Decimal(text.replace(",", "."))):
        raise click.BadParameter("it must be more than zero")
    return amount


def money_for(
    call: Call, card: str, pin: str | None, amount: Decimal, currency: str | None
) -> Money:
    currency = (currency or call.settings.library.currency or _currency_of(call, card, pin)).upper()
    exact = amount.quantize(Decimal(10) ** -get_currency_precision(currency))
    if exact != amount:
        raise WrongUsage(f"{amount} has more decimals than {currency} has. Nothing was sent.")
    return Money(exact, currency)


def _currency_of(call: Call, card: str, pin: str | None) -> str:
    """Asks the server for the account's currency, and falls back on the locale's.

    Koha names none and ignores the one it is sent, so the locale's will do.
    """
    try:
        patron = call.client.patron(card, pin=pin)
    except NotAllowed:
        raise WrongUsage(f"the account's currency cannot be asked for. {_NAME_IT}.") from None
    if patron.currency:
        return patron.currency
    if not patron.admitted(pin_required=False):
        raise NotAllowed(f"the card or its PIN was not accepted, so nothing was paid. {_NAME_IT}")
    territory = Locale.parse(call.settings.library.locale).territory or ""
    for currency in get_territory_currencies(territory):
        return str(currency)
    raise WrongUsage(f"the currency is not known. {_NAME_IT}.")
