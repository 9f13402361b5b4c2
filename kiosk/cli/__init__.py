"""The `lendstand` command. Only the commands that use Qt or a simulator import them."""

import io
import sys

import click

from kiosk.cli.deploy import deploy
from kiosk.cli.records import blocks, journal, staff
from kiosk.cli.screen import demo, run
from kiosk.cli.setup import doctor, init
from kiosk.cli.sip import sip
from kiosk.cli.stats import stats
from kiosk.cli.tag import tag


@click.group(context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="lendstand")
def main() -> None:
    """A self-check kiosk for libraries."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A title that the terminal cannot show must not hide the outcome of a loan.
        sys.stdout.reconfigure(errors="backslashreplace")


main.add_command(run)
main.add_command(demo)
main.add_command(init)
main.add_command(doctor)
main.add_command(deploy)
main.add_command(sip)
main.add_command(journal)
main.add_command(stats)
main.add_command(staff)
main.add_command(blocks)
main.add_command(tag)
