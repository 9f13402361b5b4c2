"""The commands for setting a kiosk up."""

import json
import os
import sys
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path

import click

from kiosk.cli.common import (
    Exit,
    WrongUsage,
    config_option,
    json_option,
    read_secret,
    read_settings,
)
from kiosk.config import Settings
from kiosk.setup.findings import Finding, Grade
from kiosk.setup.interview import Interview
from kiosk.setup.local_checks import check_devices, check_settings
from kiosk.setup.server_checks import check_card, check_server
from kiosk.setup.settings_file import settings_text
from sip_client import SipClient


@click.command()
@click.option(
    "--config",
    default="lendstand.toml",
    show_default=True,
    type=click.Path(path_type=Path, dir_okay=False),
    metavar="FILE",
    help="The file to write.",
)
@click.option(
    "--data-dir",
    type=click.Path(path_type=Path, file_okay=False),
    metavar="DIR",
    help="Where the kiosk is to keep its journal and its log.",
)
def init(config: Path, data_dir: Path | None) -> None:
    """Ask a few questions, and write a commented settings file."""
    if config.exists():
        raise WrongUsage(f"{config} exists. Move it away, or name another file with --config.")
    if not os.access(config.absolute().parent, os.W_OK):
        raise WrongUsage(f"{config} cannot be written. Check that its folder exists and is yours.")
    interview = Interview(config)
    if data_dir:
        interview.answers["data_dir"] = str(data_dir.absolute())
    interview.hold()
    try:
        config.touch(mode=0o600, exist_ok=False)  # It holds a password.
        config.write_text(settings_text(interview.answers), encoding="utf-8")
    except OSError as error:
        raise WrongUsage(f"{config} cannot be written: {error.strerror}.") from None
    click.echo(f"\nWritten. Now check it with: lendstand doctor --config {config}")


@click.command()
@config_option
@click.option("--patron", "card", metavar="ID", help="Also look this test card up.")
@click.option("--pin-stdin", is_flag=True, help="Read the card's PIN from standard input.")
@click.option(
    "--wrong-pin",
    is_flag=True,
    help="Send one wrong PIN for the card, which must be refused. The server may count it.",
)
@json_option
def doctor(config: Path, card: str | None, pin_stdin: bool, wrong_pin: bool, as_json: bool) -> None:
    """Check the settings, the library system and the devices. It changes nothing.

    Exit status: 0 nothing failed, 1 something did, 2 wrong usage or settings, 3 unreachable.
    """
    if card is None and (pin_stdin or wrong_pin):
        raise click.UsageError("give the test card with --patron")
    pin = read_secret("PIN") if pin_stdin else None
    findings = []
    for finding in _examine(read_settings(config), card, pin, wrong_pin=wrong_pin):
        findings.append(finding)
        if not as_json:
            click.echo(_as_text(finding))
    grades = {finding.grade for finding in findings}
    status = Exit.REFUSED if Grade.FAILED in grades else Exit.DONE
    status = Exit.UNREACHABLE if Grade.UNREACHABLE in grades else status
    if as_json:
        click.echo(json.dumps({"ok": status is Exit.DONE, "checks": list(map(asdict, findings))}))
    sys.exit(status)


def _examine(
    settings: Settings, card: str | None, pin: str | None, *, wrong_pin: bool
) -> Iterator[Finding]:
    yield from check_settings(settings)
    with SipClient(settings.client_settings()) as client:
        online = False
        for finding in check_server(settings, client):
            online |= (finding.check, finding.grade) == ("status", Grade.OK)
            yield finding
        if online and card is not None:
            yield from check_card(settings, client, card, pin, try_wrong_pin=wrong_pin)
    yield from check_devices(settings)


def _as_text(finding: Finding) -> str:
    grade = finding.grade if finding.grade in (Grade.OK, Grade.WARNING) else "FAILED"
    line = f"{grade:9}{finding.check:13}{finding.detail}"
    return f"{line}\n{'':22}Fix: {finding.fix}." if finding.fix else line
