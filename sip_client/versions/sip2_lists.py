"""Reads the lists on a patron's account, whose entries 2.00 leaves as free text."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from sip_client.model.dates import read_date
from sip_client.model.results import ListEntry
from sip_client.profiles import Profile
from sip_client.versions.values import currency_of, money
from sip_client.wire import Message, Tag

_SIGN = r"[-(]?[$£€]?-?"
_ANY_AMOUNT = rf"(?P<amount>{_SIGN}[0-9][0-9,.]{{0,16}}\)?)"
_AMOUNT = rf"(?P<amount>{_SIGN}[0-9,.]{{0,16}}[0-9][.,][0-9]+\)?)"
_SELF_EVIDENT = (
    re.compile(
        rf"Charge-Number: (?P<id>[^,]+), Amount-Due: {_AMOUNT}"
        r"(?:, Fine-Type: (?P<description>[^,]*))?(?:.*?Title: (?P<title>.*))?.*"
    ),
    re.compile(
        rf"(?P<id>[0-9]+) (?=[-(]?\$){_ANY_AMOUNT}"
        r'(?: "(?P<description>[^"]*)")?(?: (?P<title>.*))?'
    ),
)
_POLARIS_3M = re.compile(rf"{_ANY_AMOUNT} (?P<description>\S+)(?: (?P<title>.*))?")
_AMOUNT_FIRST = re.compile(rf"{_AMOUNT}(?: (?P<title>.*))?")
_AMOUNT_LAST = re.compile(rf"(?:(?P<title>.*) )?{_AMOUNT}")
_SHAPES = {
    "amount_first": (_AMOUNT_FIRST,),
    "amount_last": (_AMOUNT_LAST,),
    "barcode": (),
    "any": (_AMOUNT_FIRST, _AMOUNT_LAST),
}

# Each extension repeats a run of fields for every fee. Those with no name only mark its bounds.
_ALMA_FEE = {"EB": "item", "ET": "title", "EC": "", "ED": "description", "EF": "amount", "EK": "id"}
_FOLIO_FEE = {
    "CG": "id",
    "FA": "amount",
    "FB": "item",
    "FC": "since",
    "FD": "title",
    "FE": "",
    "FF": "description",
}


def read_items(lines: Sequence[str], profile: Profile) -> tuple[ListEntry, ...]:
    """A server lists all barcodes or all titles, so one entry with a space settles it."""
    has_words = any(" " in line for line in lines)
    if profile.lists == "titles" or (profile.lists == "either" and has_words):
        return tuple(ListEntry(title=line) for line in lines)
    return tuple(ListEntry(item=line) for line in lines)


def has_alma_fees(reply: Message) -> bool:
    return reply.get("EF") is not None


def read_fees(reply: Message, profile: Profile) -> tuple[ListEntry, ...]:
    currency = currency_of(reply)
    if has_alma_fees(reply):
        return tuple(_fee(parts, currency) for parts in _runs(reply, _ALMA_FEE))
    if reply.get(Tag.FEE_ID) and reply.get("FA"):  # FA alone is Polaris's accrued fines.
        return tuple(_fee(parts, currency) for parts in _runs(reply, _FOLIO_FEE))
    return tuple(_read_fee_line(line, currency, profile) for line in reply.get_all(Tag.FINE_ITEM))


def _read_fee_line(line: str, currency: str | None, profile: Profile) -> ListEntry:
    telling = (*_SELF_EVIDENT, _POLARIS_3M) if profile.vendor_profile == "3M" else _SELF_EVIDENT
    for shape in telling:
        if found := shape.fullmatch(line):
            return _fee(found.groupdict(), currency)
    matches = filter(None, (shape.fullmatch(line) for shape in _SHAPES[profile.fee_lines]))
    readings = {_fee(found.groupdict(), currency) for found in matches}
    if len(readings) == 1:  # With a number at each end, which is the amount would be a guess.
        return readings.pop()
    return ListEntry(title=line) if " " in line else ListEntry(item=line)


def _runs(reply: Message, names: dict[str, str]) -> Iterator[dict[str, str | None]]:
    """A new fee begins where the order of the fields starts over."""
    fields = [(tag, value.strip() or None) for tag, value in reply.fields if tag in names]
    order = _order_of([tag for tag, _ in fields], list(names))
    run: dict[str, str | None] = {}
    last = -1
    for tag, value in fields:
        if order.index(tag) <= last:
            yield run
            run = {}
        run[names[tag]], last = value, order.index(tag)
    yield run


def _order_of(tags: list[str], documented: list[str]) -> list[str]:
    """The documented order, which allows for fees that leave fields out, if the server keeps it."""
    restarts = sum(documented.index(b) <= documented.index(a) for a, b in pairwise(tags))
    fees = max(map(tags.count, documented))
    return documented if restarts + 1 == fees else list(dict.fromkeys(tags))


def _fee(parts: dict[str, str | None], currency: str | None) -> ListEntry:
    since = parts.get("since")
    return ListEntry(
        id=parts.get("id"),
        item=parts.get("item"),
        title=parts.get("title") or None,
        description=parts.get("description") or None,
        amount=money(parts.get("amount"), currency),
        since=read_date(since, "DMY") if since else None,
    )
