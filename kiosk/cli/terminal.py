"""`lendstand terminal`."""

import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

import click

from drivers import DeviceError
from drivers.extras import MissingExtra
from drivers.payment.stripe_api import StripeApi
from drivers.payment.stripe_setup import (
    SetupRefused,
    StripeAccess,
    present_test_card,
    register_reader,
)
from kiosk.cli.common import Exit, WrongUsage, config_option, read_settings


@click.group()
def terminal() -> None:
    """Set up and try a Stripe reader."""


@terminal.command()
@click.argument("code")
@click.option(
    "--location", default="", help="Its location's name or id at Stripe, if you have several."
)
@click.option("--label", default="", help="What to call the reader in Stripe's Dashboard.")
@config_option
def register(code: str, location: str, label: str, config: Path) -> None:
    """Register the reader that shows the pairing code CODE.

    With a test key, the code simulated-wpe gives a reader that needs no hardware.
    """
    with _stripe(_section_in(config)) as api:
        reader = register_reader(api, code, location, label)
    click.echo(f'It is registered. Add this under [terminal]:\n\nreader = "{reader.id}"')


@terminal.command("present-card")
@click.option("--declined", is_flag=True, help="Present a card that the bank declines.")
@config_option
def present_card(declined: bool, config: Path) -> None:
    """Present a test card to a simulated reader, while the kiosk asks for one."""
    section = _section_in(config)
    if section.reader is None:
        raise WrongUsage("there is no reader under [terminal]. Run lendstand terminal register.")
    with _stripe(section) as api:
        present_test_card(api, section.reader, declined=declined)
    click.echo("The card was presented.")


def _section_in(config: Path) -> StripeAccess:
    section = read_settings(config).terminal
    if not isinstance(section, StripeAccess):
        raise WrongUsage('this needs driver = "stripe" and its api_key under [terminal].')
    return section


@contextmanager
def _stripe(section: StripeAccess) -> Iterator[StripeApi]:
    try:
        with closing(section.api()) as api:
            yield api
    except MissingExtra as error:
        raise WrongUsage(str(error)) from None
    except DeviceError as error:
        click.echo(f"Error: {error}.", err=True)
        sys.exit(Exit.REFUSED if isinstance(error, SetupRefused) else Exit.UNREACHABLE)
