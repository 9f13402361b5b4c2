"""The commands for setting a kiosk up."""

import json
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict
from itertools import chain
from pathlib import Path

import click

from drivers.system.desktop import has_display
from drivers.system.permissions import create_private, may_write_in
from drivers.system.processes import HANG_UP_SIGNALS, STOP_SIGNALS
from kiosk.cli.common import (
    Exit,
    WrongUsage,
    config_option,
    json_option,
    read_secret,
    read_settings,
)
from kiosk.config import Settings
from kiosk.config.scanner import Scanner
from kiosk.setup.examination import examine_library_system
from kiosk.setup.findings import Evidence, Finding, Grade
from kiosk.setup.interview import Interview
from kiosk.setup.local_checks import check_devices, check_settings
from kiosk.setup.rehearsal import PLAN
from kiosk.setup.scanner_checks import check_keys, check_line, no_scan
from kiosk.setup.settings_file import settings_text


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
    if not may_write_in(config.absolute().parent):
        raise WrongUsage(f"{config} cannot be written. Check that its folder exists and is yours.")
    interview = Interview(config)
    if data_dir:
        interview.answers["data_dir"] = str(data_dir.absolute())
    interview.hold()
    try:
        create_private(config)  # It holds a password.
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
@click.option(
    "--rehearse",
    "rehearsing",
    is_flag=True,
    help="Really lend, renew, return and reserve the test item, and then put it back.",
)
@click.option("--item", metavar="ID", help="The test item to rehearse with.")
@click.option("--yes", is_flag=True, help="Rehearse without asking first.")
@click.option(
    "--scan",
    "label",
    metavar="LABEL",
    help="Test the keyboard wedge with one scan of a label. Give what is printed on it.",
)
@json_option
def doctor(
    config: Path,
    card: str | None,
    pin_stdin: bool,
    wrong_pin: bool,
    as_json: bool,
    rehearsing: bool = False,
    item: str | None = None,
    yes: bool = False,
    label: str | None = None,
) -> None:
    """Check the settings, the library system and the devices. Only --rehearse changes anything.

    Exit status: 0 nothing failed, 1 something did, 2 wrong usage or settings, 3 unreachable.
    """
    if card is None and (pin_stdin or wrong_pin):
        raise click.UsageError("give the test card with --patron")
    if rehearsing and not (card and card.strip() and item and item.strip()):
        raise click.UsageError("give the test card with --patron, and the test item with --item")
    if not rehearsing and (item is not None or yes):
        raise click.UsageError("--item and --yes go with --rehearse")
    if label is not None and not label.strip():
        raise click.UsageError("give --scan the text that is printed on the label")
    pin = read_secret("PIN") if pin_stdin else None
    settings = read_settings(config)
    wedge = settings.scanner.keyboard
    if label and not wedge:
        raise WrongUsage("--scan is for a keyboard wedge. A serial scanner has no layout to test.")
    if rehearsing:
        click.echo(PLAN, err=True)
        if not yes:
            _ask_to_go_ahead()
    scan_findings = _try_a_scan(wedge, label.strip()) if label and wedge else []
    findings = []
    for finding in chain(_examine(settings, card, pin, item, wrong_pin=wrong_pin), scan_findings):
        findings.append(finding)
        if not as_json:
            click.echo(_as_text(finding))
    grades = {finding.grade for finding in findings}
    status = Exit.REFUSED if Grade.FAILED in grades else Exit.DONE
    status = Exit.UNREACHABLE if Grade.UNREACHABLE in grades else status
    if as_json:
        click.echo(json.dumps({"ok": status is Exit.DONE, "checks": list(map(asdict, findings))}))
    sys.exit(status)


def _ask_to_go_ahead() -> None:
    """Asks on standard error, so that standard output holds only the report."""
    click.echo("Go ahead? [y/N] ", nl=False, err=True)
    answer = ""
    with suppress(OSError, ValueError):
        answer = sys.stdin.readline() if sys.stdin else ""
    if not answer:
        raise WrongUsage("no answer could be read, and nothing was changed. Add --yes to go ahead.")
    if answer.strip().lower() not in ("y", "yes"):
        raise click.ClickException("you did not say yes, so nothing was changed.")


def _try_a_scan(scanner: Scanner, label: str) -> list[Finding]:
    """Takes one test scan and judges it.

    It uses a window where there is a display, since only a window learns where the keys are.
    """
    if not has_display():
        click.echo("Scan the label now. If nothing follows, press Enter: ", nl=False, err=True)
        line = ""
        with suppress(OSError, ValueError):
            line = sys.stdin.readline() if sys.stdin else ""
        return list(check_line(scanner, label, line.strip("\r\n\t")))
    click.echo("Scan the label into the window that opens.", err=True)
    # Python's own handler would not run until Qt's loop had ended.
    before = signal.signal(signal.SIGINT, signal.SIG_DFL)
    try:
        from kiosk.ui.scan_window import take_scan  # This loads Qt.

        scan = take_scan(scanner)
    except ImportError as error:
        raise WrongUsage(f"Qt cannot start: {error}. Unset DISPLAY to scan here.") from None
    finally:
        signal.signal(signal.SIGINT, before)
    if scan is None:
        return [no_scan()]
    return list(check_keys(scanner, label, scan.text, scan.keys, has_suffix=scan.has_suffix))


@contextmanager
def _deferring_signals() -> Iterator[Callable[[], bool]]:
    """Gives a function that says whether Ctrl-C, `kill` or a closed terminal has asked to stop.

    Stopping at once would leave a change without its reply, and a loan not put back.
    """
    received: list[int] = []

    def note(number: int, _frame: object) -> None:
        received.append(number)
        with suppress(OSError, RuntimeError):
            click.echo("\nStopping. Wait while the changes are put back.", err=True)

    numbers = (*STOP_SIGNALS, *HANG_UP_SIGNALS)
    before = {number: signal.signal(number, note) for number in numbers}
    try:
        yield lambda: bool(received)
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)


def _examine(
    settings: Settings, card: str | None, pin: str | None, item: str | None, *, wrong_pin: bool
) -> Iterator[Finding]:
    yield from check_settings(settings)
    stops: list[Callable[[], bool]] = []

    @contextmanager
    def interruptible() -> Iterator[Callable[[], bool]]:
        with _deferring_signals() as interrupted:
            stops.append(interrupted)
            yield interrupted

    yield from examine_library_system(
        settings, card, pin, item, wrong_pin=wrong_pin, interruptible=interruptible
    )
    if not any(interrupted() for interrupted in stops):
        yield from check_devices(settings)


def _as_text(finding: Finding) -> str:
    grade: str = finding.grade if finding.grade in (Grade.OK, Grade.WARNING) else "FAILED"
    if (finding.grade, finding.evidence) == (Grade.OK, Evidence.NOT_TRIED):
        grade = "skipped"
    line = f"{grade:9}{finding.check:13}{finding.detail}"
    return f"{line}\n{'':22}Fix: {finding.fix}." if finding.fix else line
