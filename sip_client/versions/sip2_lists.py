"""Reads the lists on a patron's account, whose entries 2.00 leaves as free text."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import combinations, groupby, pairwise, permutations

from sip_client.model.dates import read_date
from sip_client.model.money import CURRENCY_SIGN, SPACED_NUMBER, UNSPACED_NUMBER, amount_pattern
from sip_client.model.results import ListEntry
from sip_client.profiles import Profile
from sip_client.versions.values import currency_of, money
from sip_client.wire import Message, Tag
from sip_client.wire.message import Field

# These are compiled when first used: they are slow to compile, and most visits list no fees.
_AMOUNT = f"(?P<amount>{amount_pattern(UNSPACED_NUMBER)})"
_LAST_AMOUNT = f"(?P<amount>{amount_pattern(f'{SPACED_NUMBER}|{UNSPACED_NUMBER}')})"
_ID, _TITLE = "(?P<id>[0-9]+) ", "(?: (?P<title>.*))?"
_LABELLED = (
    rf"Charge-Number: (?P<id>[^,]+), Amount-Due: {_AMOUNT}(?![^,])"
    r"(?:, Fine-Type: (?P<description>[^,]*))?(?:.*?Title: (?P<title>.*))?.*"
)
_QUOTED = rf'{_ID}{_AMOUNT} "(?P<description>[^"]*)"{_TITLE}'
_ID_AND_SIGN = rf"{_ID}(?=[-−(]?{CURRENCY_SIGN}){_AMOUNT}{_TITLE}"
# Not "1 250,00", which could as well be one amount.
_ID_FIRST = rf"(?!{SPACED_NUMBER}){_ID}{_AMOUNT}{_TITLE}"
_POLARIS_3M = rf"{_AMOUNT} (?P<description>\S+){_TITLE}"
_AMOUNT_FIRST = rf"{_AMOUNT},?{_TITLE}"
_AMOUNT_LAST = rf"(?:(?P<title>.*?) )??{_LAST_AMOUNT}"
# In these, a whole number with no sign could as well be part of a title.
_LOOSE = (_ID_FIRST, _AMOUNT_FIRST, _AMOUNT_LAST)
_LIKE_MONEY = rf"[.,][0-9]|{CURRENCY_SIGN}"
# The profile's own shape comes first. The shapes within one rank must agree on the amount.
_RANKS: dict[str, tuple[tuple[str, ...], ...]] = {
    "3M": ((_ID_AND_SIGN,), (_POLARIS_3M,), (_AMOUNT_FIRST,)),
    "amount_first": ((_AMOUNT_FIRST,), (_ID_FIRST,)),
    "amount_last": ((_AMOUNT_LAST,), (_ID_AND_SIGN,)),
    "barcode": ((_ID_AND_SIGN,),),
    "any": ((_ID_AND_SIGN, _AMOUNT_FIRST, _AMOUNT_LAST),),
}
_SPACED_BARCODE = r"(?=.{8})[A-Z]{0,2} ?[0-9][0-9 ]*X?"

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
    """Reads a list of items. A server lists all barcodes or all titles, so one title settles it."""
    lines = [line for line in lines if line.strip("0")]  # Some send a 0 for an empty list.
    if profile.lists == "titles" or (profile.lists == "either" and any(map(_is_title, lines))):
        return tuple(ListEntry(title=line) for line in lines)
    return tuple(ListEntry(item=line) for line in lines)


def has_alma_fees(reply: Message) -> bool:
    return bool(reply.get_all("EF") or reply.get_all("EK"))


def read_fees(reply: Message, profile: Profile) -> tuple[ListEntry, ...]:
    currency = currency_of(reply)
    if has_alma_fees(reply):
        return _extended_fees(reply, _ALMA_FEE)
    if reply.get_all(Tag.FEE_ID) and reply.get_all("FA"):  # FA alone is Polaris's accrued fines.
        return _extended_fees(reply, _FOLIO_FEE)
    return tuple(_read_fee_line(line, currency, profile) for line in reply.get_all(Tag.FINE_ITEM))


def _is_title(line: str) -> bool:
    """Whether an entry is a title, and not a barcode.

    A barcode is in capitals or has digits, and only its digits may be spaced out.
    """
    if " " in line:
        return not re.fullmatch(_SPACED_BARCODE, line)
    digits = sum(map(str.isdigit, line))
    if digits == 0:
        return not (line.isascii() and line.isupper())
    return digits < 4 and re.match("[A-Z][a-z]{2}", line) is not None  # Such as Catch-22.


def _read_fee_line(line: str, currency: str | None, profile: Profile) -> ListEntry:
    tidy = re.sub("  +", " ", line)
    ranks = _RANKS["3M" if profile.vendor_profile == "3M" else profile.fee_lines]
    for shapes in ((_LABELLED,), (_QUOTED,), *ranks):
        readings = [fee for shape in shapes if (fee := _reading(shape, tidy, currency))]
        if len({fee.amount for fee in readings}) > 1:
            break  # With a number at each end, which is the amount would be a guess.
        if readings:
            return readings[0]
    return ListEntry(title=line) if _is_title(line) else ListEntry(item=line)


def _reading(shape: str, line: str, currency: str | None) -> ListEntry | None:
    found = re.fullmatch(shape, line)
    if found is None or (shape in _LOOSE and not re.search(_LIKE_MONEY, found["amount"])):
        return None
    fee = _fee(found.groupdict(), currency)
    return fee if fee.amount else None


def _extended_fees(reply: Message, names: dict[str, str]) -> tuple[ListEntry, ...]:
    fields = [(tag, value.strip()) for tag, value in reply.fields if tag in names]
    runs = _by_column(fields) or _runs(fields, list(names))
    parts = ({names[tag]: value or None for tag, value in run} for run in runs)
    return tuple(_fee(fee, currency_of(reply)) for fee in parts if any(fee.values()))


def _by_column(fields: list[Field]) -> list[tuple[Field, ...]]:
    """Groups fields into fees where all the amounts come together, then all the ids, and so on."""
    columns = [list(column) for _, column in groupby(fields, lambda field: field[0])]
    # Whom a shorter column's values belong to cannot be told.
    full = [column for column in columns if len(column) == max(map(len, columns))]
    if len(columns) > len(dict(fields)) or len(full) < 2:
        return []
    return list(zip(*full, strict=True))


def _runs(fields: list[Field], documented: list[str]) -> Iterator[list[Field]]:
    """Groups fields into fees. A new fee begins where the order of the fields starts over."""
    order = _order_of([tag for tag, _ in fields], documented)
    run: list[Field] = []
    for tag, value in fields:
        if run and order.index(tag) <= order.index(run[-1][0]):
            yield run
            run = []
        run.append((tag, value))
    yield run


def _order_of(tags: list[str], documented: list[str]) -> tuple[str, ...]:
    """The order that makes the fewest fees, and of those the nearest to the documented one."""
    steps = Counter(pairwise(tags))

    def cost(order: tuple[str, ...]) -> tuple[int, int]:
        restarts = sum(n for (a, b), n in steps.items() if order.index(b) <= order.index(a))
        swaps = sum(documented.index(b) < documented.index(a) for a, b in combinations(order, 2))
        return restarts, swaps

    return min(permutations(tag for tag in documented if tag in tags), key=cost)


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
