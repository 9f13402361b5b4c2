"""The commands that copy a kiosk into one file, and put it back."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from datetime import datetime
from pathlib import Path

import click

from kiosk.backup import Backup, BackupError, Refused, checked_backup, make_backup
from kiosk.backup.archive import ALERTS, OUTBOX, SETTINGS
from kiosk.backup.errors import reporting
from kiosk.backup.restoring import Replaced
from kiosk.backup.sealing import is_sealed, unseal
from kiosk.cli.common import (
    WrongUsage,
    command_user,
    config_option,
    read_secret,
    read_settings_for_journal,
)
from kiosk.cli.long_jobs import long_job
from kiosk.config import Settings
from kiosk.journal.files import replace_whole
from kiosk.runtime.clock import SystemClock

_NOT_RESTORED = "Nothing was restored."
_file_argument = click.argument("file", type=click.Path(path_type=Path, readable=False))


@click.command()
@_file_argument
@config_option
def backup(file: Path, config: Path) -> None:
    """Copy the kiosk's records and settings into FILE. The kiosk may be running.

    The journal's key goes in too, unless it is kept outside data_dir.
    """
    settings = read_settings_for_journal(config)
    with _reporting_errors(), long_job("Backing up", "No backup was written.") as progress:
        made = make_backup(file, settings, config, command_user(), _now(settings), progress)
    _say(f"The backup {file} has been written. It holds:", *_contents(made))
    if made.holds_key:
        _say("The key is in the backup, so whoever has this file can read the cards in it.")
    elif made.journal.key_fingerprint:
        _say(f"The key is NOT in the backup. A restore needs {made.key_was_at}: keep a copy apart.")
    else:
        _say("The journal has no key yet, so a restore needs none.")
    if made.secrets_left_out:
        _say("These secret files are not in it either:", *(f"  {p}" for p in made.secrets_left_out))
    for warning in made.warnings:
        click.echo(f"Warning: {warning}.", err=True)


@click.command()
@_file_argument
@config_option
@click.option("--yes", is_flag=True, help="Do not ask first.")
@click.option(
    "--unseal-to",
    type=click.Path(path_type=Path, readable=False),
    metavar="FILE",
    help="Restore nothing, but write a sealed backup out as a plain one.",
)
def restore(file: Path, config: Path, yes: bool, unseal_to: Path | None = None) -> None:
    """Put the records in the backup FILE in place of those of a stopped kiosk.

    What they replace is kept aside. What was waiting in the backup then waits for staff.
    A backup from the console is sealed: type its passphrase, or give it on standard input.

    Exit status: 0 restored, 1 refused with nothing changed, 2 wrong usage or settings.
    """
    if unseal_to:
        _unseal(file, unseal_to)
        return
    settings = read_settings_for_journal(config)
    with _reporting_errors(), ExitStack() as unpacked:
        passphrase = _passphrase_of(file)
        with long_job("Checking", _NOT_RESTORED) as progress:
            checking = checked_backup(file, settings, passphrase, progress=progress)
            checked = unpacked.enter_context(checking)
            found, present = checked.backup, checked.preview()
        _say(f"The backup {file} is from {found.made_at:%Y-%m-%d %H:%M}. It holds:")
        _say(*_contents(found))
        if checked.supplies_key:
            _say(f"The key is in the backup, and goes to {checked.key}.")
        elif checked.moves_to_key:
            _say(f"The backup has another key. Its journal will open with {checked.key}.")
        elif found.journal.key_fingerprint:
            _say(f"The key is {checked.key}, which is the right one and stays as it is.")
        if not yes:
            if present.has_journal:
                _say(f"The journal in {settings.data_dir} will be set aside.", *_losses(present))
            if not click.confirm(f"Restore it into {settings.data_dir}?"):
                raise Refused("nothing was restored")
        with long_job("Restoring", _NOT_RESTORED) as progress:
            replaced = checked.apply(command_user(), _now(settings), progress)
    _say(f"Restored into {settings.data_dir}. The settings in use have not been changed.")
    if replaced.aside:
        _say(f"What it replaced is kept in {replaced.aside}.", *_losses(replaced))
    if found.letters and not replaced.keeps_outbox:
        _say("The backup's e-mail receipts will not be sent, since they may have been already.")
    if waiting := len(found.journal.waiting):
        _say(
            f"Held for staff, since they may have been sent after the backup was made: {waiting}.",
            "See the Queue page of staff mode, or use: lendstand journal forward --confirm",
        )


def _passphrase_of(file: Path) -> str:
    with reporting(f"{file} cannot be checked"):
        return read_secret("passphrase") if file.is_file() and is_sealed(file) else ""


def _unseal(file: Path, plain: Path) -> None:
    with _reporting_errors(), reporting(f"nothing was written to {plain}"):
        if not (file.is_file() and is_sealed(file)):
            raise BackupError(f"{file} is not a sealed backup. Check the path")
        if plain.exists():
            raise BackupError(f"{plain} exists. Choose another name")
        passphrase = _passphrase_of(file)

        def fill(draft: Path) -> None:
            with draft.open("wb") as content:
                unseal(file, passphrase, content)

        replace_whole(plain, fill)
    _say(f"{plain} has been written. It holds the key and the settings' passwords, unsealed.")


def _contents(held: Backup) -> Iterator[str]:
    journal = held.journal
    yield (
        f"  the journal (entries: {journal.entries}, payments: {journal.payments}, "
        f"waiting: {len(journal.waiting)}, in need of attention: {len(journal.needing_attention)})"
    )
    yield (
        f"  staff accounts ({journal.staff}), blocked cards ({journal.blocked_cards}), "
        "known cards and the audit trail"
    )
    if OUTBOX in held.members:
        yield f"  the outbox (unsent e-mail receipts: {held.letters})"
    if ALERTS in held.members:
        yield "  the state of alerts"
    if names := [name for name in held.members if name.startswith(SETTINGS)]:
        yield f"  the settings, with any password written in them: {', '.join(names)}"


def _losses(replaced: Replaced) -> Iterator[str]:
    if replaced.unfinished is None:
        yield "Warning: that journal cannot be read, and may have waiting entries of its own."
    elif replaced.unfinished:
        yield (
            "Warning: that journal has waiting entries or payments, or ones in need of attention, "
            f"that the backup lacks: {replaced.unfinished}. The restored kiosk does not send them. "
            "docs/it/backups.md says how to."
        )


def _say(*lines: str) -> None:
    click.echo("\n".join(lines))


def _now(settings: Settings) -> datetime:
    return SystemClock(settings.client_settings().timezone).now()


@contextmanager
def _reporting_errors() -> Iterator[None]:
    try:
        yield
    except Refused as error:
        raise click.ClickException(f"{error}.") from None
    except BackupError as error:
        raise WrongUsage(f"{error}.") from None
