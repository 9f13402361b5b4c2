"""The `lendstand` command, with a module for each group of subcommands.

This is the top layer: it may use any other package, and only `kiosk.__main__` uses it. A
subcommand's module is imported only when that subcommand is run.
"""

import io
import sys

import click

from drivers.system.processes import use_utf8_in_pipes
from kiosk.cli.loading import Subcommands


@click.group(
    commands=Subcommands(
        run="screen",
        demo="screen",
        init="setup",
        doctor="setup",
        deploy="deploy",
        alerts="alerts",
        sip="sip",
        journal="records",
        stats="stats",
        staff="records",
        blocks="records",
        backup="backup",
        restore="backup",
        tag="tag",
        terminal="terminal",
    ),
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(package_name="lendstand")
def main() -> None:
    """A self-check kiosk for libraries."""
    use_utf8_in_pipes()
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A title that the terminal cannot show must not hide the outcome of a loan.
        sys.stdout.reconfigure(errors="backslashreplace")
