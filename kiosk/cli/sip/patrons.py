"""The commands about patrons, their holds and their fees."""

from collections.abc import Callable
from datetime import datetime
from decimal import Decimal
from functools import wraps
from typing import Any

import click

from kiosk.cli.sip import reports
from kiosk.cli.sip.operation import (
    Call,
    fee_option,
    operation,
    patron_option,
    pin_option,
    secret_option,
)
from kiosk.cli.sip.options import MOMENT, choice_option, money_for, parse_amount
from kiosk.cli.sip.reports import Report
from sip_client import (
    FeeType,
    Hold,
    HoldAction,
    HoldType,
    ItemList,
    PatronDetails,
    Payment,
    PaymentType,
)

_SINGLE_DETAILS = (
    *("name_prefix", "first_name", "middle_name", "last_name", "name_suffix"),
    *("city", "state", "postal_code", "country", "language"),
)
_REPEATED_DETAILS = {
    "address": "--address",
    "emails": "--email",
    "phones": "--phone",
    "text_addresses": "--text-address",
}
_currency_option = click.option("--currency", help="By default, the library's or the account's.")
_type_option = choice_option("--type", "paid_by", PaymentType, "How it was paid.", default="cash")
_payment_number_option = click.option("--reference", help="The payment's own number.")


def _details_options(ask: Callable[..., Report]) -> Callable[..., Report]:
    @click.option("--birth-date", type=click.DateTime(["%Y-%m-%d"]))
    @wraps(ask)
    def detailed(call: Call, birth_date: datetime | None, **options: Any) -> Report:
        given = {name: options.pop(name) for name in (*_SINGLE_DETAILS, *_REPEATED_DETAILS)}
        details = PatronDetails(birth_date=birth_date.date() if birth_date else None, **given)
        return ask(call, details=details, **options)

    for name, flag in reversed(_REPEATED_DETAILS.items()):
        click.option(flag, name, multiple=True, help="May be repeated.")(detailed)
    for name in reversed(_SINGLE_DETAILS):
        click.option(f"--{name.replace('_', '-')}")(detailed)
    return detailed


@operation(reports.BLANK_PATRON)
@patron_option
@pin_option
@choice_option("--list", "listing", ItemList, "Also show this list.")
def patron(call: Call, card: str, pin: str | None, listing: ItemList | None) -> Report:
    """Look a patron up, and check their PIN."""
    pin_required = call.settings.patrons.pin
    if pin_required and pin is None:
        click.echo("PINs are on, so this cannot be OK without --pin-stdin.", err=True)
    if listing is None:
        return reports.patron_report(
            call.client.patron(card, pin=pin, fields=call.fields), pin_required=pin_required
        )
    found = call.client.patron_list(card, listing, pin=pin, fields=call.fields)
    entries = [reports.entry_report(entry) for entry in found.entries]
    return {**reports.patron_report(found, pin_required=pin_required), "items": entries}


@operation(reports.BLANK_PATRON)
@patron_option
@pin_option
def patron_status(call: Call, **who: Any) -> Report:
    """Look a patron up with the older message, 23."""
    found = call.client.patron_status(fields=call.fields, **who)
    return reports.patron_report(found, pin_required=call.settings.patrons.pin)


@operation()
@patron_option
@click.option("--reason", required=True, help="Why, for staff to read.")
@click.option("--card-retained", is_flag=True, help="The card was kept.")
def block_patron(call: Call, **block: Any) -> Report:
    """Block a card."""
    return reports.outcome_report(call.client.block_patron(fields=call.fields, **block))


@operation()
@patron_option
@pin_option
def enable_patron(call: Call, **who: Any) -> Report:
    """Lift a block. The protocol means this for testing only."""
    return reports.outcome_report(call.client.enable_patron(fields=call.fields, **who))


@operation()
@patron_option
@pin_option
def end_session(call: Call, **who: Any) -> Report:
    """Tell the server that a patron has finished."""
    return reports.outcome_report(call.client.end_session(fields=call.fields, **who))


@operation()
@click.option("--patron", "card", metavar="ID", help="A card to suggest.")
@pin_option
@_details_options
def create_patron(call: Call, **new: Any) -> Report:
    """Register a patron (3.0)."""
    return reports.record_report(call.client.create_patron(fields=call.fields, **new))


@operation()
@patron_option
@pin_option
@secret_option("--new-pin-stdin", "new_pin", "new PIN")
@click.option("--deposit", callback=parse_amount, metavar="2.00", help="Add to their deposit.")
@_currency_option
@_type_option
@_payment_number_option
@_details_options
def update_patron(
    call: Call,
    card: str,
    deposit: Decimal | None,
    currency: str | None,
    paid_by: PaymentType,
    reference: str | None,
    **changes: Any,
) -> Report:
    """Change a patron's details or PIN, or top up their deposit (3.0)."""
    if deposit is not None:
        money = money_for(call, card, changes["pin"], deposit, currency)
        changes["deposit"] = Payment(money, paid_by, reference=reference)
    return reports.record_report(call.client.update_patron(card, fields=call.fields, **changes))


@operation()
@patron_option
@pin_option
@choice_option("--action", "action", HoldAction, "What to do with the hold.", default="place")
@click.option("--item", metavar="ID", help="The item's barcode.")
@click.option("--title", help="The title, or its record's number.")
@click.option("--pickup", "pickup_location", metavar="PLACE", help="Where it is to be collected.")
@click.option("--expires", type=MOMENT, help="When it is no longer wanted.")
@choice_option("--type", "type", HoldType, "Which copies will do.")
@fee_option
def hold(
    call: Call, card: str, pin: str | None, action: HoldAction, accept_fee: bool, **wanted: Any
) -> Report:
    """Place, change or cancel a hold."""
    result = call.client.hold(
        card, Hold(**wanted), action=action, pin=pin, accept_fee=accept_fee, fields=call.fields
    )
    return reports.hold_report(result)


@operation()
@patron_option
@pin_option
@click.option("--amount", required=True, callback=parse_amount, metavar="2.00", help="How much.")
@click.option("--fee", "fee_ids", multiple=True, metavar="ID", help="Pay this fee of the list.")
@choice_option("--fee-type", "fee_type", FeeType, "What kind of fee it is.", default="other")
@_currency_option
@_type_option
@_payment_number_option
def pay(
    call: Call,
    card: str,
    pin: str | None,
    amount: Decimal,
    currency: str | None,
    paid_by: PaymentType,
    **about: Any,
) -> Report:
    """Record a payment. Sending it twice credits it twice."""
    payment = Payment(money_for(call, card, pin, amount, currency), paid_by, **about)
    return reports.outcome_report(call.client.pay(card, payment, pin=pin, fields=call.fields))
