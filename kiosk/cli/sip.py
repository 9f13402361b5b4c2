"""`lendstand sip`: one exchange with the library system, for setting up and for finding faults."""

import json
import sys
from collections.abc import Callable
from functools import wraps
from getpass import getpass
from pathlib import Path
from typing import Any

import click

from kiosk.cli import reports
from kiosk.cli.common import Exit, WrongUsage, config_option, read_settings
from kiosk.cli.reports import Report
from kiosk.config import Settings
from sip_client import (
    InvalidValue,
    ItemList,
    LoginRefused,
    NotAllowed,
    OutcomeUnknown,
    SipClient,
    SipError,
)


@click.group()
def sip() -> None:
    """Send one request to the library system.

    Exit status: 0 done, 1 refused, 2 wrong usage or settings, 3 unreachable or outcome unknown.
    """


def _read_pin(_context: object, _option: object, wanted: bool) -> str | None:
    if not wanted:
        return None
    return getpass("PIN: ") if sys.stdin.isatty() else sys.stdin.readline().rstrip("\r\n")


patron_option = click.option("--patron", required=True, metavar="ID", help="The card's number.")
item_option = click.option("--item", required=True, metavar="ID", help="The item's barcode.")
pin_option = click.option(
    "--pin-stdin", "pin", is_flag=True, callback=_read_pin, help="Read the PIN from standard input."
)
fee_option = click.option("--accept-fee", is_flag=True, help="The patron agrees to any fee.")


def operation(ask: Callable[..., Report]) -> click.Command:
    """Makes a command of a function that takes the client, the settings and its own options."""

    @sip.command()
    @config_option
    @click.option("--json", "as_json", is_flag=True, help="Print one JSON value.")
    @wraps(ask)
    def command(config: Path, as_json: bool, **options: Any) -> None:
        settings = read_settings(config)
        try:
            with SipClient(settings.client_settings()) as client:
                report = ask(client, settings, **options)
        except SipError as error:
            status, problem = _explain(error, config)
            if as_json:
                ok = None if isinstance(error, OutcomeUnknown) else False
                click.echo(json.dumps({"ok": ok, "error": problem, "messages": [problem]}))
            click.echo(f"Error: {problem}", err=True)
            sys.exit(status)
        click.echo(json.dumps(report) if as_json else reports.as_text(report))
        if report.get("online") is False:
            sys.exit(Exit.UNREACHABLE)
        sys.exit(Exit.DONE if report["ok"] else Exit.REFUSED)

    return command


def _explain(error: SipError, config: Path) -> tuple[Exit, str]:
    match error:
        case InvalidValue():
            raise WrongUsage(f"{error}. Nothing was sent.")
        case LoginRefused():
            return Exit.WRONG_USAGE, f"{error}. Check ils.user and ils.password in {config}."
        case NotAllowed():
            return Exit.REFUSED, f"{error}."
        case OutcomeUnknown():
            advice = "Look the item up before you try again"
            return Exit.UNREACHABLE, f"the outcome is unknown: {error}. {advice}."
    return Exit.UNREACHABLE, f"{error}."


@operation
def status(client: SipClient, _settings: Settings) -> Report:
    """Log in, and show what the server allows."""
    return reports.status_report(client.status())


@operation
@patron_option
@pin_option
@click.option(
    "--list",
    "listing",
    type=click.Choice([kind.value for kind in ItemList], case_sensitive=False),
    help="Also show this list.",
)
def patron(
    client: SipClient, settings: Settings, patron: str, pin: str | None, listing: str | None
) -> Report:
    """Look a patron up, and check their PIN."""
    if settings.patrons.pin and pin is None:
        click.echo("PINs are on, so this cannot be OK without --pin-stdin.", err=True)
    if listing is None:
        found = client.patron(patron, pin=pin)
    else:
        found = client.patron_list(patron, ItemList(listing), pin=pin)
    return reports.patron_report(found, pin_required=settings.patrons.pin, listed=bool(listing))


@operation
@item_option
def item(client: SipClient, _settings: Settings, item: str) -> Report:
    """Look an item up."""
    return reports.item_report(client.item(item))


@operation
@patron_option
@pin_option
@item_option
@fee_option
def checkout(client: SipClient, _settings: Settings, patron: str, **loan: Any) -> Report:
    """Lend an item. Most servers do so whatever the PIN."""
    return reports.loan_report(client.checkout(patron, **loan))


@operation
@patron_option
@pin_option
@item_option
@fee_option
def renew(client: SipClient, _settings: Settings, patron: str, **loan: Any) -> Report:
    """Renew a loan."""
    return reports.loan_report(client.renew(patron, **loan))


@operation
@item_option
def checkin(client: SipClient, _settings: Settings, item: str) -> Report:
    """Return an item."""
    return reports.checkin_report(client.checkin(item))
