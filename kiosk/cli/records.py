"""The commands for the kiosk's own records. They work while the kiosk is running."""

import getpass
import json
import os
import sys
from collections.abc import Callable
from contextlib import closing, suppress
from dataclasses import asdict, dataclass
from functools import partial, wraps
from pathlib import Path
from typing import Any

import click

from drivers.scanner import BarcodeKind, BarcodeRules
from kiosk.cli.common import (
    Exit,
    WrongUsage,
    config_option,
    json_option,
    read_secret,
    read_settings_for_journal,
    reporting_settings_errors,
)
from kiosk.clock import SystemClock
from kiosk.config import Settings
from kiosk.journal import JournalError, Store, export
from kiosk.journal.audit import Deed
from kiosk.service.block_list import BlockList
from kiosk.service.draining import drain
from kiosk.service.forwarder import Progress
from sip_client import SipError

_SHORTEST_PIN = 4
_WHY_NOT_EMPTY = {
    Progress.NEEDS_CONFIRMATION: "The backlog is old, or comes from a backup or a copy, and could "
    "undo what has been done at the desk since. To send it all the same, add --confirm.",
    Progress.BUSY: "Another process is forwarding.",
    Progress.PAUSED: "What is left has to wait. The kiosk will send it, or try again later.",
}


@dataclass(frozen=True)
class Records:
    settings: Settings
    store: Store
    clock: SystemClock

    @property
    def exist(self) -> bool:
        """Looking must not make them: they would belong to whoever looked."""
        return self.store.database.path.exists()

    def note(self, deed: Deed, detail: str = "") -> None:
        who = "command line"
        with suppress(KeyError, OSError):
            who += f" ({getpass.getuser()})"
        self.store.audit.note(self.clock.now(), who, deed, detail)


def with_records(act: Callable[..., None]) -> Callable[..., None]:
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
    rows = map(export.as_values, export.transactions(records.store) if records.exist else ())
    columns = "id", "at", "kind", "item", "amount", "state", "outcome", "problem"
    _print(list(rows), columns, as_json=as_json)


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
    listed = export.transactions(records.store) if records.exist else []
    columns, rows = [*export.COLUMNS], [export.as_values(entry) for entry in listed]
    if with_patrons:
        columns.append("patron")
        for entry, row in zip(listed, rows, strict=True):
            row["patron"] = export.card_of(records.store, entry)
        if records.exist:
            records.note(Deed.EXPORT, "with patrons")
    if output is None:
        export.write_csv(columns, rows, sys.stdout)
        return
    if records.store.owns(output):
        raise WrongUsage(f"{output} is one of the kiosk's own files. Choose another.")
    try:
        with open(output, "w", encoding="utf-8", newline="", opener=_privately) as file:
            export.write_csv(columns, rows, file)
    except OSError as error:
        raise WrongUsage(f"cannot write {output}: {error.strerror}.") from None


def _privately(path: str, flags: int) -> int:
    return os.open(path, flags, 0o600)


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
    """Add a member of staff, with a card that they do not borrow on."""
    name, card, pin = name.strip(), card.strip(), read_secret("PIN")
    for what, text in (("name", name), ("card", card), ("PIN", pin)):
        if not text.strip() or not text.isprintable() or "|" in text:
            raise WrongUsage(f"the {what} is empty, or has a '|' or a control character in it.")
    if len(pin) < _SHORTEST_PIN or not pin.isascii():
        raise WrongUsage(f"the PIN needs at least {_SHORTEST_PIN} digits or letters from A to Z.")
    if not records.store.staff.add(name, card, pin):
        raise WrongUsage("that name or that card is taken. Remove its account first.")
    records.note(Deed.ADD_STAFF, name)
    click.echo(f"{name} can now use staff mode.")


@staff.command("list")
@with_records
@json_option
def list_staff(records: Records, as_json: bool) -> None:
    """List the staff, and whether wrong PINs have locked them out."""
    locks = records.store.staff.locks_by_name(records.clock.now()) if records.exist else {}
    rows = [{"name": name, "locked": locked} for name, locked in locks.items()]
    _print(rows, ("name", "locked"), as_json=as_json)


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
    lines = reversed(records.store.audit.newest()) if records.exist else ()
    rows = [{**asdict(line), "at": line.at.isoformat(timespec="seconds")} for line in lines]
    _print(rows, ("at", "who", "deed", "detail"), as_json=as_json)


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
    is_item = partial(_is_item, records.settings.scanner.barcode_rules())
    source = BlockList(file, column, sheet, is_item)
    with reporting_settings_errors():
        report = source.preview() if dry_run else source.import_into(records.store.cards)
    if not dry_run:
        records.note(Deed.IMPORT_BLOCK_LIST, f"{report.cards} cards")
    if as_json:
        click.echo(json.dumps({"dry_run": dry_run, **report.as_values()}))
        return
    # Scripts read the count, so an import prints nothing else on standard output.
    click.echo("\n".join(report.sentences()), err=not dry_run)
    if dry_run:
        click.echo(f"Nothing was changed. Cards that would be on the block list: {report.cards}.")
    else:
        click.echo(f"Cards on the imported block list: {report.cards}.")


def _is_item(rules: BarcodeRules, text: str) -> bool:
    """Only by the items' own pattern: a card that has lost its leading zeros fits neither."""
    fits = rules.item_pattern is not None and rules.item_pattern.fullmatch(text) is not None
    return fits and rules.read_typed(text).kind is BarcodeKind.ITEM


@blocks.command("clear")
@with_records
def clear_blocks(records: Records) -> None:
    """Empty the imported list. Cards that staff blocked at the kiosk stay blocked."""
    records.store.cards.replace_imported([])
    records.note(Deed.IMPORT_BLOCK_LIST, "0 cards")
    click.echo("Cards on the imported block list: 0.")


def _print(rows: list[dict[str, Any]], columns: tuple[str, ...], *, as_json: bool) -> None:
    if as_json:
        click.echo(json.dumps(rows))
        return
    cells = ([_cell(row[column]) for column in columns] for row in rows)
    table = [[column.upper() for column in columns], *cells]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for line in table:
        click.echo("  ".join(map(str.ljust, line, widths)).rstrip())


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "" if value is None else str(value)
