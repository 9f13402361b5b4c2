"""Writes down what a release promises: its names, commands, settings, routes and metrics.

To add a release, unpack it and run this from the top of today's checkout:

    mkdir /tmp/release && git archive COMMIT | tar -x -C /tmp/release
    python -m tests.releases.snapshot /tmp/release COMMIT

In the new folder tests/releases/COMMIT, put a kiosk.toml that uses every section: start from the
last release's. Commit the folder and never edit it. test_snapshots.py finds it, and holds every
later version to it. For a new stored format, see stored_formats/write_formats.py.
"""

import sys
from importlib import import_module
from pathlib import Path

import click

from tests.releases.promised import commands, monitoring, names, settings

PACKAGES = ("assets", "drivers", "kiosk", "sip_client")


@click.command(help=__doc__)
@click.argument("checkout", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.argument("release")
def main(checkout, release):
    checkout = checkout.resolve()
    sys.path.insert(0, str(checkout))
    for package in PACKAGES:
        if not Path(import_module(package).__file__).is_relative_to(checkout):
            raise click.ClickException(f"{checkout} has no package {package}")
    files = {
        "names.txt": names.describe(checkout, PACKAGES),
        "commands.txt": commands.describe(import_module("kiosk.cli").main),
        "settings.txt": settings.describe(import_module("kiosk.config").Settings),
    }
    with monitoring.running_kiosk(checkout) as get:
        files["monitoring.txt"] = monitoring.describe(get)
    folder = Path(__file__).with_name(release)
    folder.mkdir(exist_ok=True)
    for name, lines in files.items():
        (folder / name).write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")
        click.echo(f"{folder / name}: {len(lines)} lines")


if __name__ == "__main__":
    main()
