"""Reads the lists on a patron's account, whose entries 2.00 leaves as free text."""

import re
from collections.abc import Sequence

from sip_client.results import ListEntry
from sip_client.values import Money, read_amount

_AMOUNT = r"(?P<amount>-?[$£€]?-?\d[\d,.]{0,16}[.,]\d+)"
_FEE_SHAPES = tuple(
    re.compile(shape)
    for shape in (
        rf"Charge-Number: (?P<id>[^,]+), Amount-Due: {_AMOUNT},.*?(?:Title: (?P<title>.*))?",
        rf'(?P<id>\d+) (?=-?\$){_AMOUNT}(?: "[^"]*")?(?: (?P<title>.*))?',
        rf"(?:(?P<title>.*) )?{_AMOUNT}",
        rf"{_AMOUNT} (?P<title>.*)",
    )
)


def read_items(lines: Sequence[str], *, barcodes: bool) -> tuple[ListEntry, ...]:
    """A server lists all barcodes or all titles, so one entry with a space settles it."""
    if barcodes or not any(" " in line for line in lines):
        return tuple(ListEntry(item=line) for line in lines)
    return tuple(ListEntry(title=line) for line in lines)


def read_fees(lines: Sequence[str], currency: str | None) -> tuple[ListEntry, ...]:
    return tuple(_read_fee(line, currency) for line in lines)


def _read_fee(line: str, currency: str | None) -> ListEntry:
    for shape in _FEE_SHAPES:
        found = shape.fullmatch(line)
        if found and (amount := read_amount(found["amount"])) is not None:
            parts = found.groupdict()
            return ListEntry(
                id=parts.get("id"), title=parts["title"], amount=Money(amount, currency)
            )
    return ListEntry(title=line) if " " in line else ListEntry(item=line)
