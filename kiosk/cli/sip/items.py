"""The commands about items, loans and returns."""

from collections.abc import Callable
from datetime import datetime
from functools import wraps
from typing import Any

import click

from kiosk.cli.sip import reports
from kiosk.cli.sip.operation import (
    Call,
    fee_option,
    item_option,
    operation,
    patron_option,
    pin_option,
    secret_option,
)
from kiosk.cli.sip.options import MOMENT, due_moment
from kiosk.cli.sip.reports import Report
from sip_client import Override

_at_option = click.option("--at", required=True, type=MOMENT, help="When it happened.")
_reference_option = click.option("--reference", help="The reference of what is to be undone.")


def _override_options(ask: Callable[..., Report]) -> Callable[..., Report]:
    @click.option(
        "--override", "staff", metavar="STAFF", help="Override a refusal, as this person."
    )
    @secret_option("--override-password-stdin", "password", "staff password")
    @click.option("--refused", type=int, metavar="N", help="The refusal's sequence number (3.0).")
    @click.option("--due", type=MOMENT, help="The due date of an overridden loan (2.00).")
    @wraps(ask)
    def overriding(
        call: Call,
        staff: str | None,
        password: str | None,
        refused: int | None,
        due: datetime | None,
        **options: Any,
    ) -> Report:
        if staff is None and (password or refused or due):
            raise click.UsageError("these options need --override")
        override = Override(
            requestor=staff,
            password=password,
            refused_sequence=refused,
            due=due and due_moment(due),
        )
        return ask(call, override=None if staff is None else override, **options)

    return overriding


@operation(reports.BLANK_ITEM)
@item_option
def item(call: Call, item: str) -> Report:
    """Look an item up."""
    return reports.item_report(call.client.item(item, fields=call.fields))


@operation()
@item_option
@click.option("--properties", required=True, help="The text to store with the item.")
def update_item(call: Call, **update: Any) -> Report:
    """Store an item's properties."""
    return reports.outcome_report(call.client.update_item(fields=call.fields, **update))


@operation(reports.BLANK_LOAN)
@patron_option
@pin_option
@item_option
@fee_option
@_override_options
def checkout(call: Call, **loan: Any) -> Report:
    """Lend an item. Most servers do so whatever the PIN."""
    return reports.loan_report(call.client.checkout(fields=call.fields, **loan))


@operation(reports.BLANK_LOAN)
@patron_option
@pin_option
@item_option
@fee_option
@click.option("--current-due", type=MOMENT, help="The due date that it has now (3.0).")
@click.option("--third-party", is_flag=True, help="It may be on loan to someone else (2.00).")
@_override_options
def renew(call: Call, **loan: Any) -> Report:
    """Renew a loan."""
    return reports.loan_report(call.client.renew(fields=call.fields, **loan))


@operation()
@patron_option
@pin_option
@fee_option
@_override_options
def renew_all(call: Call, **loans: Any) -> Report:
    """Renew all of a patron's loans."""
    return reports.renew_all_report(call.client.renew_all(fields=call.fields, **loans))


@operation(reports.BLANK_CHECKIN)
@item_option
@_override_options
def checkin(call: Call, **returned: Any) -> Report:
    """Return an item."""
    return reports.checkin_report(call.client.checkin(fields=call.fields, **returned))


@operation(reports.BLANK_LOAN)
@patron_option
@pin_option
@item_option
@fee_option
@_at_option
@click.option("--due", required=True, type=MOMENT, help="The due date that was given.")
def offline_checkout(call: Call, due: datetime, **loan: Any) -> Report:
    """Record a loan that was made earlier."""
    result = call.client.offline_checkout(due=due_moment(due), fields=call.fields, **loan)
    return reports.loan_report(result)


@operation(reports.BLANK_CHECKIN)
@item_option
@_at_option
def offline_checkin(call: Call, **returned: Any) -> Report:
    """Record a return that was made earlier."""
    return reports.checkin_report(call.client.offline_checkin(fields=call.fields, **returned))


@operation(takes_fields=False)
@patron_option
@item_option
@_reference_option
def undo_checkout(call: Call, **undo: Any) -> Report:
    """Undo a loan, where the server really can."""
    return reports.outcome_report(call.client.undo_checkout(**undo))


@operation(takes_fields=False)
@click.option("--patron", "card", metavar="ID", help="Who had the item. 2.00 needs this.")
@item_option
@_reference_option
def undo_checkin(call: Call, **undo: Any) -> Report:
    """Undo a return, where the server really can."""
    return reports.outcome_report(call.client.undo_checkin(**undo))
