"""What a template may print. It is plain text only, and never the patron's name or whole card."""

from collections.abc import Callable
from typing import Any

from drivers.printer.layout import printable
from kiosk.circulation.model.privacy import masked_card, masking_cards
from kiosk.circulation.model.receipt import Receipt
from kiosk.circulation.model.view import Row, RowState, Transaction
from kiosk.wording import Formats
from kiosk.wording.paper import slip_heading, template_words
from kiosk.wording.rows import describe_row, shortfall_text
from kiosk.wording.titles import plain_title
from kiosk.wording.totals import achievements, shortfalls
from sip_client import BarcodeSet

_SECTIONS = ("borrowed", "renewed", "returned", "not_done", "on_loan", "holds", "payments")
_ACCOUNT_SECTIONS = {
    Transaction.HOLD: "holds",
    Transaction.PAYMENT: "payments",
    Transaction.TOP_UP: "payments",
}


def contents_of(receipt: Receipt, formats: Formats) -> dict[str, Any]:
    """The values for a receipt's template."""
    clean = _cleaner(receipt.card_numbers)
    contents: dict[str, Any] = {
        "library": clean(receipt.library_name),
        "date": formats.timestamp(),
        "card": clean(masked_card(receipt.card_numbers[0])) if receipt.card_numbers else "",
        "print_lines": [clean(line) for line in dict.fromkeys(receipt.print_lines)],
        "totals": [*achievements(receipt.tallies), *shortfalls(receipt.tallies)],
        "offline": any(row.provisional and row.due for row in receipt.rows),
        "words": template_words(),
        **{section: [] for section in _SECTIONS},
    }
    scanned = BarcodeSet(r.key for r in receipt.rows if r.transaction is not Transaction.RENEWAL)
    for row in receipt.rows:
        if row.transaction in _ACCOUNT_SECTIONS:
            words = describe_row(row, formats)
            entry = {"title": clean(words.title), "details": clean(words.status)}
            contents[_ACCOUNT_SECTIONS[row.transaction]].append(entry)
        elif row.state is not RowState.LISTED or not scanned.like(row.key):
            contents[_section_of(row)].append(_item(row, formats, clean))
    return contents


def slip_contents_of(slip: Receipt, formats: Formats) -> dict[str, Any]:
    """The values for a routing slip's template."""
    (row,) = slip.rows
    clean = _cleaner(())
    return {
        "library": clean(slip.library_name),
        "date": formats.timestamp(),
        "heading": slip_heading(row.route),
        "item": _item(row, formats, clean),
    }


def _section_of(row: Row) -> str:
    if row.state is RowState.LISTED:
        return "on_loan"
    if row.state is not RowState.DONE:
        return "not_done"
    if row.transaction is Transaction.RETURN:
        return "returned"
    return "renewed" if row.renewed else "borrowed"


def _item(row: Row, formats: Formats, clean: Callable[[str | None], str]) -> dict[str, Any]:
    # What the server has not shown to be an item may be somebody's card.
    doubtful = row.state not in (RowState.DONE, RowState.LISTED)
    number = masked_card(row.item or "") if doubtful else row.item
    return {
        "title": clean(plain_title(row.title) or number),
        "barcode": clean(row.item if row.title else None),
        "due": clean(_due(row, formats)),
        "fee": clean(formats.money(row.fee) if row.fee and not row.failed else None),
        "problem": clean(shortfall_text(row, formats)),
        "destination": clean(formats.branch(row.destination) if row.destination else None),
        "sort_bin": clean(row.sort_bin),
        "call_number": clean(row.call_number),
        "print_lines": [clean(line) for line in row.print_lines],
    }


def _due(row: Row, formats: Formats) -> str | None:
    """The due date, marked here if provisional, so that no template can pass it off as firm."""
    due = formats.due_on_paper(row.due) if row.due else None
    return f"{due} {template_words()['provisional']}" if due and row.provisional else due


def _cleaner(card_numbers: tuple[str, ...]) -> Callable[[str | None], str]:
    """Removes control characters, and masks the card wherever the server repeats it."""
    return lambda text: masking_cards(printable(text or ""), card_numbers)
