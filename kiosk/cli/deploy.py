"""The `lendstand deploy` command, which sets a Debian machine up as a kiosk."""

import sys
from pathlib import Path

import click

from drivers.system import IS_WINDOWS
from drivers.system.permissions import is_root
from kiosk.cli.common import WrongUsage, config_option, read_settings

_NEEDED = {"cage": "usr/bin/cage", "seatd": "usr/sbin/seatd"}
_NEXT_STEPS = """
Next, as root on the terminal:

    systemd-sysusers && systemd-tmpfiles --create lendstand.conf
    lendstand-admin staff add NAME --card CARD --pin-stdin    # unless staff have accounts
    systemctl enable lendstand && reboot

Only a staff card or SSH leads out of the kiosk. Back up {key} apart from the journal."""


@click.command()
@config_option
@click.option(
    "--root",
    default="/",
    type=click.Path(path_type=Path, file_okay=False, resolve_path=True),
    metavar="DIR",
    help="Write beneath DIR, for a machine image or to read the files first.",
)
@click.option(
    "--program",
    type=click.Path(path_type=Path, readable=False),
    metavar="FILE",
    help="Where the lendstand command is on the terminal. By default, where this one is.",
)
def deploy(config: Path, root: Path, program: Path | None) -> None:
    """Write the files that make Debian a locked-down kiosk.

    It starts nothing, and never changes the settings, the journal or its key.
    """
    if IS_WINDOWS:
        raise WrongUsage("deploy is for Debian. To lock Windows down, see docs/it/windows.md.")
    from kiosk.deploy import DeployError, Machine, make_plan, write_files
    from kiosk.deploy.machine import RECORD

    is_this_machine = root == Path("/")
    if is_this_machine and not is_root():
        raise WrongUsage("only root can set this machine up. Use sudo, or write to --root DIR.")
    machine = Machine(root)
    if machine.here(RECORD).exists():
        raise WrongUsage("this machine was set up by ./install. Run that again instead.")
    settings = read_settings(config)
    program = program or Path(sys.executable).with_name("lendstand")
    if is_this_machine and not program.is_file():
        raise WrongUsage(f"{program} is not there. Name the lendstand command with --program.")
    try:
        plan = make_plan(machine, settings, config, program)
        for outcome, file in write_files(machine, plan):
            click.echo(f"{outcome:10}{file}")
    except DeployError as error:
        raise WrongUsage(f"nothing was written.\n{error}") from None
    except OSError as error:
        where = error.filename or root
        raise WrongUsage(f"{where}: {error.strerror}. Put that right, and try again.") from None
    needed = _NEEDED | ({"wlr-randr": "usr/bin/wlr-randr"} if plan.rotation else {})
    if missing := [package for package, file in needed.items() if not (root / file).exists()]:
        click.echo(f"\nThe terminal still needs: apt-get install {' '.join(missing)}")
    click.echo(_NEXT_STEPS.format(key=plan.key.path))
