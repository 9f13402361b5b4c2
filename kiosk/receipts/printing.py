"""Prints receipts and slips from their templates, on the printer that the settings name."""

from dataclasses import replace
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

from drivers.printer import Bitmap, Line, Printer, PrinterState
from kiosk.circulation.model.receipt import Receipt
from kiosk.circulation.model.view import Route, Row, RowState, Tally, Transaction
from kiosk.config import Settings, SettingsError
from kiosk.config.drivers import DriverContext
from kiosk.receipts.contents import contents_of, slip_contents_of
from kiosk.receipts.images import QtTypesetter, load_logo
from kiosk.receipts.templates import Templates
from kiosk.wording import Formats
from kiosk.wording.paper import trial_heading
from sip_client import LibraryDate, Money

RECEIPT, SLIP = "receipt.txt", "slip.txt"


class TemplatePrinter:
    """A printer together with the templates and the logo that it prints."""

    def __init__(
        self, printer: Printer, templates: Templates, formats: Formats, logo: Bitmap | None = None
    ) -> None:
        self._printer = printer
        self._templates = templates
        self._formats = formats
        self._letterhead = [logo] if logo else []

    def status(self) -> PrinterState:
        return self._printer.status()

    def check(self) -> None:
        self._printer.check()

    def close(self) -> None:
        self._printer.close()

    def print_receipt(self, receipt: Receipt) -> None:
        with self._formats.phrasebooks.speaking(receipt.language):
            lines = self._templates.render(RECEIPT, contents_of(receipt, self._formats))
            self._printer.print([*self._letterhead, *lines])

    def print_slip(self, slip: Receipt) -> None:
        with self._formats.phrasebooks.speaking(None):  # It is staff who read it.
            lines = self._templates.render(SLIP, slip_contents_of(slip, self._formats))
            self._printer.print(lines)

    def print_test(self) -> None:
        ruler = "".join(str(column % 10) for column in range(1, self._templates.columns + 1))
        with self._formats.phrasebooks.speaking(None):
            heading = Line(trial_heading(), large=True, centered=True)
        stamp = Line(self._formats.timestamp(), centered=True)
        letters = Line("ÀÉÎÕÜ ßłő ЖЩЯ £€")
        self._printer.print([*self._letterhead, heading, stamp, Line(ruler), letters])


def printer_from(settings: Settings, formats: Formats) -> TemplatePrinter | None:
    """Raises `SettingsError` for a mistake in the library's templates or logo."""
    wanted = settings.printer
    if not wanted.is_in_use:
        return None
    context = DriverContext(typesetter=QtTypesetter(wanted.image_width, wanted.columns))
    device: Printer = wanted.table_entry.build(wanted, context)
    logo = load_logo(settings.receipts.logo, wanted.image_width) if settings.receipts.logo else None
    return TemplatePrinter(device, templates_from(settings, formats), formats, logo)


def templates_from(settings: Settings, formats: Formats) -> Templates:
    """Raises `SettingsError` now for a mistake that would otherwise spoil a receipt."""
    templates, folder = Templates(settings.printer.columns), settings.receipts.templates
    if folder is None:
        return templates
    samples = {name: sample_contents(name, full_sample(), formats) for name in (RECEIPT, SLIP)}
    found = [path for path in folder.glob("*") if path.name.lower() in samples]
    if not found:
        for path, name in misnamed_templates(folder):
            raise SettingsError(path, f"is not read. Save it as plain text, named {name}")
        raise SettingsError(folder, f"has no {RECEIPT} or {SLIP}. Check receipts.templates")
    for path in found:
        templates.adopt(path, samples[path.name.lower()])
    return templates


def misnamed_templates(folder: Path) -> list[tuple[Path, str]]:
    """Returns each file that an editor gave .rtf or a second .txt, with the name that it needs."""
    paths = sorted(folder.glob("*"))
    missing = {RECEIPT, SLIP} - {path.name.lower() for path in paths}
    meant = ((path, f"{path.name.lower().partition('.')[0]}.txt") for path in paths)
    return [(path, name) for path, name in meant if name in missing]


def sample_contents(name: str, sample: Receipt, formats: Formats) -> dict[str, Any]:
    """The values for either template. A slip is for the sample's first item."""
    if name == SLIP:
        return slip_contents_of(replace(sample, rows=sample.rows[:1]), formats)
    return contents_of(sample, formats)


def full_sample() -> Receipt:
    """Something in every section and field, so that every part of a template is tried."""
    loan = Row(
        key="lent",
        transaction=Transaction.LOAN,
        state=RowState.DONE,
        item="barcode",
        title="Title",
        due=LibraryDate("", date(2030, 1, 1)),
        provisional=True,
        fee=Money(Decimal(1)),
        print_lines=("Line",),
        route=Route.TRANSFER,
        destination="Branch",
        sort_bin="Bin",
        call_number="Shelf mark",
    )
    rows = (
        loan,
        replace(loan, renewed=True),
        replace(loan, transaction=Transaction.RETURN),
        replace(loan, state=RowState.REFUSED),
        replace(loan, key="kept", transaction=Transaction.RENEWAL, state=RowState.LISTED),
        replace(loan, transaction=Transaction.HOLD),
        replace(loan, transaction=Transaction.PAYMENT),
    )
    return Receipt(
        library_name="Library",
        card_numbers=("00",),
        rows=rows,
        tallies={Transaction.LOAN: Tally(done=1)},
        print_lines=("Line",),
    )
