"""What every command shares: the exit statuses and the settings file."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from enum import IntEnum
from getpass import getpass, getuser
from pathlib import Path

import click

from kiosk.config import Settings, SettingsError, load_settings
from kiosk.config.device_sections import RfidSection


class Exit(IntEnum):
    """The exit statuses of every command."""

    DONE = 0
    REFUSED = 1
    WRONG_USAGE = 2
    UNREACHABLE = 3


class WrongUsage(click.ClickException):
    """A mistake in the arguments or the settings, shown as one line with exit status 2."""

    exit_code = Exit.WRONG_USAGE


config_option = click.option(
    "--config",
    required=True,
    type=click.Path(path_type=Path, readable=False),
    metavar="FILE",
    help="The settings file.",
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON value.")


@contextmanager
def reporting_settings_errors() -> Iterator[None]:
    try:
        yield
    except SettingsError as error:
        raise WrongUsage(str(error)) from None


def read_settings(path: Path) -> Settings:
    with reporting_settings_errors():
        return load_settings(path)


def read_settings_for_journal(path: Path, already_read: Settings | None = None) -> Settings:
    """Reads the settings for a command that opens the journal.

    It refuses if a deployed kiosk's key is out of reach, since a new journal would get another key
    and shut the kiosk out.
    """
    from kiosk.journal import JournalError
    from kiosk.journal.replacement import finish_replacing
    from kiosk.journal.vault import key_path

    settings, folder = already_read or read_settings(path), path.resolve().parent
    if folder.match("etc/lendstand/settings"):  # Where the installer keeps them.
        folder = folder.parent
    is_deployed = folder.match("etc/lendstand") and any(
        (folder / name).exists() for name in ("key", "key.cred")
    )
    key_file = settings.journal.key_file
    if is_deployed and not (key_file or os.access(key_path(None, settings.data_dir), os.F_OK)):
        raise WrongUsage(
            "this kiosk is deployed, and only systemd hands out its key. "
            "Use lendstand-admin with no --config, or systemctl start lendstand."
        )
    with suppress(JournalError):  # Opening the journal tries again, and reports it.
        finish_replacing(settings.data_dir)
    return settings


def pad_settings(settings: Settings) -> RfidSection:
    if settings.rfid is None:
        raise WrongUsage("the settings name no reader. Add [rfid], with its driver and port.")
    return settings.rfid


def command_user() -> str:
    """Names whoever runs a command, for the audit trail."""
    with suppress(KeyError, OSError, ImportError):
        return f"command line ({getuser()})"
    return "command line"


def read_secret(what: str) -> str:
    """Reads a PIN or a password from the terminal or from standard input.

    A secret is never an argument, which any user of the machine could see.
    """
    try:
        if sys.stdin is None:
            raise EOFError
        secret = getpass(f"{what}: ") if sys.stdin.isatty() else sys.stdin.readline()
        secret.encode()  # Some locales pass a bad byte on as a lone surrogate.
    except UnicodeError:
        raise WrongUsage(f"the {what} is not text in this terminal's character set.") from None
    except (OSError, ValueError, EOFError):
        raise WrongUsage(f"the {what} cannot be read, as standard input is closed.") from None
    return secret.rstrip("\r\n")
