"""The commands for the kiosk's own records. They work while the kiosk is running."""

import json
import shutil
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass
from functools import partial, wraps
from itertools import chain
from pathlib import Path
from tempfile import SpooledTemporaryFile, TemporaryFile
from typing import Any

import click

from drivers.system.permissions import open_privately
from kiosk.cli.common import (
    Exit,
    WrongUsage,
    command_user,
    config_option,
    json_option,
    read_secret,
    read_settings_for_journal,
    reporting_settings_errors,
)
from kiosk.cli.long_jobs import long_job
from kiosk.config import Settings
from kiosk.journal import JournalError, Store, export
from kiosk.journal.audit import Deed
from kiosk.journal.progress import Progress as JobProgress
from kiosk.runtime.clock import SystemClock
from kiosk.service.block_lists.reading import BlockList, is_item_barcode
from kiosk.service.block_lists.tasks import replace_block_list
from kiosk.service.draining import drain
from kiosk.service.forwarder import Progress
from kiosk.staff import credentials
from sip_client import SipError

_LIST_UNCHANGED = "The block list is as it was."
_LARGEST_TABLE_IN_MEMORY = 1_000_000
_WHY_NOT_EMPTY = {
    Progress.NEEDS_CONFIRMATION: "The backlog is old, or comes from a backup or a copy, and could "
    "undo what has been done at the desk since. To send it all the same, add --confirm.",
    Progress.BUSY: "Another process is forwarding.",
    Progress.PAUSED: "What is left has to wait. The kiosk will send it, or try again later.",
}


@dataclass(frozen=True)
class Records:
    """The settings, the journal and the clock that a command works on."""

    settings: Settings
    store: Store
    clock: SystemClock

    @property
    def exist(self) -> bool:
        """Whether there is a journal. Reading must not create one, which the reader would own."""
        return self.store.database.path.exists()

    def note(self, deed: Deed, detail: str = "") -> None:
        self.store.audit.note(self.clock.now(), command_user(), deed, detail)


def with_records(act: Callable[..., None]) -> Callable[..., None]:
    """Gives a command the `--config` option, and the open `Records` as its first argument."""

    @config_option
    @wraps(act)
    def command(config: Path, **options: Any) -> None:
        settings = read_settings_for_journal(config)
        clock = SystemClock(settings.client_settings().timezone)
        try:
            with closing(Store(settings.data_dir, settings.journal.key_file)) as store:
                act(Records(settings, store, clock), **options)
        except JournalError as error:
            raise WrongUsage(f"{error}.") from None

    return command


@click.group()
def journal() -> None:
    """See and forward the kiosk's transactions."""


@journal.command("list")
@with_records
@json_option
def list_entries(records: Records, as_json: bool) -> None:
    """List the entries and the payments, oldest first. No patron is shown."""
    rows = map(export.as_values, export.each_transaction(records.store) if records.exist else ())
    columns = "id", "at", "kind", "item", "amount", "state", "outcome", "problem"
    _print(rows, columns, as_json=as_json)


@journal.command()
@with_records
@click.option("--confirm", is_flag=True, help="Send an old or a restored backlog too.")
@json_option
def forward(records: Records, confirm: bool, as_json: bool) -> None:
    """Send what is waiting to the library system.

    Exit status: 0 nothing is left waiting, 1 something is, 3 the server is unreachable.
    """
    entries, status, remark = records.store.entries, Exit.DONE, None
    before = entries.count_waiting() if records.exist else 0
    if before:
        records.note(Deed.CONFIRM_BACKLOG if confirm else Deed.FORWARD, f"{before} waiting")
        if confirm:
            entries.confirm_waiting()
        try:
            remark = _WHY_NOT_EMPTY.get(drain(records.settings, records.store, records.clock))
            status = Exit.REFUSED if remark else Exit.DONE
        except SipError as error:
            status, remark = Exit.UNREACHABLE, f"The library system is not available: {error}."
    waiting = entries.count_waiting() if records.exist else 0
    attention = entries.count_needing_attention() if records.exist else 0
    if as_json:
        counts = {"waiting": waiting, "attention": attention}
        click.echo(json.dumps({"ok": not remark, **counts, "messages": [remark] if remark else []}))
    else:
        click.echo(f"Waiting: {waiting}, of {before}. Needs attention: {attention}.")
    if remark:
        click.echo(remark, err=True)
    sys.exit(status)


@journal.command("export")
@with_records
@click.option(
    "--output", type=click.Path(dir_okay=False, path_type=Path), help="Write to this file."
)
@click.option("--with-patrons", is_flag=True, help="Add each card that has not been erased.")
def export_entries(records: Records, output: Path | None, with_patrons: bool) -> None:
    """Write the entries as CSV, in which no cell can become a formula."""
    columns = [*export.COLUMNS, *(["patron"] if with_patrons else [])]

    def rows(progress: JobProgress | None = None) -> Iterator[dict[str, Any]]:
        for entry in export.each_transaction(records.store, progress) if records.exist else ():
            patron = {"patron": export.card_of(records.store, entry)} if with_patrons else {}
            yield export.as_values(entry) | patron

    if with_patrons and records.exist:
        records.note(Deed.EXPORT, "with patrons")
    if output is None:
        export.write_csv(columns, rows(), sys.stdout)
        return
    if records.store.owns(output):
        raise WrongUsage(f"{output} is one of the kiosk's own files. Choose another.")
    with long_job("Exporting", "Nothing was written.") as progress:
        try:
            # Gathered first, so that a stop or a damaged entry leaves no part of a table.
            with TemporaryFile("w+", encoding="utf-8", newline="") as whole:
                whole.writelines(export.csv_pieces(columns, rows(progress)))
                progress.commit()
                whole.seek(0)
                with open(output, "w", encoding="utf-8", newline="", opener=open_privately) as file:
                    shutil.copyfileobj(whole, file)
        except OSError as error:
            raise WrongUsage(f"cannot write {output}: {error.strerror}.") from None


@click.group()
def staff() -> None:
    """Say who may use staff mode, and see what they did."""


@staff.command("add")
@click.argument("name")
@with_records
@click.option("--card", required=True, metavar="ID", help="Their staff card.")
@click.option(
    "--pin-stdin", is_flag=True, expose_value=False, help="Read the PIN from standard input."
)
def add_staff(records: Records, name: str, card: str) -> None:
    """Add a member of staff, with a card that they do not borrow on.

    Somebody who has only a password keeps it, and gains the card.
    """
    name, card, pin = name.strip(), card.strip(), read_secret("PIN")
    for what, text in (("name", name), ("card", card), ("PIN", pin)):
        if not credentials.is_sendable(text):
            raise WrongUsage(f"the {what} is empty, or has a '|' or a control character in it.")
    if credentials.pin_flaw(pin):
        shortest = credentials.SHORTEST_PIN
        raise WrongUsage(f"the PIN needs at least {shortest} digits or letters from A to Z.")
    accounts = records.store.staff
    member = accounts.member(name, records.clock.now())
    lacks_card = member is not None and not member.has_card
    if not (accounts.set_card if lacks_card else accounts.add)(name, card, pin):
        raise WrongUsage("that name or that card is taken. Remove its account first.")
    records.note(Deed.SET_CARD if lacks_card else Deed.ADD_STAFF, name)
    click.echo(f"{name} can now use staff mode.")


@staff.command("password")
@click.argument("name")
@with_records
@click.option(
    "--password-stdin",
    is_flag=True,
    expose_value=False,
    help="Read the password from standard input.",
)
@click.option(
    "--admin/--no-admin",
    default=None,
    help="Whether they may change settings, staff and backups. By default, as before.",
)
def set_password(records: Records, name: str, admin: bool | None) -> None:
    """Give a member of staff a password for the console, and end their sessions there."""
    name, password = name.strip(), read_secret("password")
    if credentials.password_flaw(password, name):
        lengths = f"{credentials.SHORTEST_PASSWORD} to {credentials.LONGEST_PASSWORD} characters"
        raise WrongUsage(f"the password needs {lengths}, and must not be easy to guess.")
    staff, is_possible = records.store.staff, name.isprintable() and records.exist
    if not (is_possible and staff.set_password(name, password, administrator=admin)):
        raise WrongUsage(f"nobody is called {name!r}. Add them with `lendstand staff add` first.")
    records.note(Deed.SET_PASSWORD, f"{name}, as an administrator" if admin else name)
    click.echo(f"{name} can now sign in to the console.")


@staff.command("list")
@with_records
@json_option
def list_staff(records: Records, as_json: bool) -> None:
    """List the staff, whether wrong PINs have locked them out, and how they can sign in."""
    members = records.store.staff.members(records.clock.now()) if records.exist else []
    rows = [
        {
            "name": member.name,
            "locked": member.is_locked,
            "touchscreen": member.has_card,
            "console": member.has_password,
            "administrator": member.is_administrator,
        }
        for member in members
    ]
    _print(rows, ("name", "locked", "touchscreen", "console", "administrator"), as_json=as_json)


@staff.command("remove")
@click.argument("name")
@with_records
def remove_staff(records: Records, name: str) -> None:
    """Remove a member of staff."""
    if not (name.isprintable() and records.exist and records.store.staff.remove(name)):
        raise WrongUsage(f"nobody is called {name!r}. See `lendstand staff list`.")
    records.note(Deed.REMOVE_STAFF, name)
    click.echo(f"{name} has been removed.")


@staff.command()
@with_records
@json_option
def audit(records: Records, as_json: bool) -> None:
    """Show who did what and when, oldest first."""
    lines = records.store.audit.oldest_first() if records.exist else ()
    _print(map(export.audit_values, lines), export.AUDIT_COLUMNS, as_json=as_json)


@click.group()
def blocks() -> None:
    """Keep the list of cards that may not borrow offline."""


@blocks.command("import")
@click.argument("file", type=click.Path(path_type=Path, readable=False))
@with_records
@click.option("--column", help="The heading or the number of the column with the cards.")
@click.option("--sheet", help="The name of the sheet with the cards.")
@click.option("--dry-run", is_flag=True, help="Say what would be taken, and change nothing.")
@json_option
def import_blocks(
    records: Records,
    file: Path,
    column: str | None,
    sheet: str | None = None,
    dry_run: bool = False,
    as_json: bool = False,
) -> None:
    """Replace the imported list with the cards in FILE.

    FILE is text, CSV, .xlsx, .ods or Evergreen's offline list.
    """
    is_item = partial(is_item_barcode, records.settings.scanner.barcode_rules())
    source = BlockList(file, column, sheet, is_item)
    doing = "Reading" if dry_run else "Importing"
    with reporting_settings_errors(), long_job(doing, _LIST_UNCHANGED) as progress:
        if dry_run:
            report = source.preview(progress=progress)
        else:
            who = command_user()
            report = replace_block_list(records.store, source, who, records.clock, progress)
    if as_json:
        click.echo(json.dumps({"dry_run": dry_run, **report.as_values()}))
        return
    # Scripts read the count, so an import prints nothing else on standard output.
    click.echo("\n".join(report.sentences()), err=not dry_run)
    if dry_run:
        click.echo(f"Nothing was changed. Cards that would be on the block list: {report.cards}.")
    else:
        click.echo(f"Cards on the imported block list: {report.cards}.")


@blocks.command("clear")
@with_records
def clear_blocks(records: Records) -> None:
    """Empty the imported list. Cards that staff blocked at the kiosk stay blocked."""
    with long_job("Clearing", _LIST_UNCHANGED) as progress:
        replace_block_list(records.store, None, command_user(), records.clock, progress)
    click.echo("Cards on the imported block list: 0.")


def _print(rows: Iterable[dict[str, Any]], columns: tuple[str, ...], *, as_json: bool) -> None:
    """Prints nothing until it has every row, but keeps a long table out of memory."""
    heading = [column.upper() for column in columns]
    widths = [*map(len, heading)]
    with SpooledTemporaryFile(_LARGEST_TABLE_IN_MEMORY, "w+") as kept:
        for row in rows:
            cells = [] if as_json else [_cell(row[column]) for column in columns]
            widths = [*map(max, widths, map(len, cells))] or widths
            kept.write(f"{json.dumps(row if as_json else cells)}\n")
        kept.seek(0)
        if as_json:
            values = (f"{', ' if n else ''}{line[:-1]}" for n, line in enumerate(kept))
            sys.stdout.writelines(chain("[", values, "]\n"))
            return
        for cells in chain([heading], map(json.loads, kept)):
            click.echo("  ".join(map(str.ljust, cells, widths)).rstrip())


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "" if value is None else str(value)
