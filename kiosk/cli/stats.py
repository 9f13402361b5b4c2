"""`lendstand stats`."""

import sys

import click

from kiosk.cli.common import WrongUsage
from kiosk.cli.records import Records, with_records
from kiosk.journal.export import write_csv
from kiosk.journal.usage import MOST_DAYS, usage


@click.command()
@with_records
@click.option(
    "--by", type=click.Choice(["day", "hour"]), default="day", help="What each row is for."
)
@click.option(
    "--days", type=click.IntRange(1, MOST_DAYS), default=14, help="How many, up to today."
)
def stats(records: Records, by: str, days: int) -> None:
    """Print how much the kiosk has been used, as CSV. It holds nothing about patrons."""
    if not records.exist:
        raise WrongUsage(f"no kiosk has run with {records.settings.data_dir} as its data_dir yet.")
    counted = usage(records.store.database, records.clock.now().date(), days)
    write_csv(*counted.table(by), sys.stdout)
