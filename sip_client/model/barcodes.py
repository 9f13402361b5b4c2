"""Decides whether two barcodes stand for the same item, or the same patron.

A server may pad a barcode with zeros, give it a prefix, strip either off, or change its case.
"""

import re
from collections import defaultdict
from collections.abc import Iterable

_SEPARATORS = re.compile(r"[\W_]+")
_PADDING = re.compile(r"(?<![0-9])0+(?=[0-9])")
# With fewer digits in front, it could well be a neighbour in the same numbering.
_SHORTEST_NUMERIC_PREFIX = 3
_SHORTEST_TO_AFFIX = 3
_SHORTEST_WITH_A_CHECK_DIGIT = 8


def barcode_key(barcode: str) -> str:
    """A key that is the same for each spelling of a barcode: any case, separators or padding."""
    folded = barcode.casefold()
    return _PADDING.sub("", _SEPARATORS.sub("", folded)) or folded


def is_same_barcode(one: str, other: str) -> bool:
    return one == other or barcode_key(one) == barcode_key(other)


def may_be_same_barcode(one: str, other: str) -> bool:
    """Whether they are the same, or one is the other with a prefix, a suffix or a check digit."""
    if is_same_barcode(one, other):
        return True
    short, long = sorted((barcode_key(one), barcode_key(other)), key=len)
    if len(short) < _SHORTEST_TO_AFFIX:
        return False
    before, found, after = long.rpartition(short)
    if not found or not any(map(str.isdigit, short)):
        return False
    joined_in_front = re.search("[0-9]*$", before) if short[0].isdigit() else None
    digits = len(joined_in_front[0]) if joined_in_front else 0
    is_check_digit = len(after) == 1 and len(short) >= _SHORTEST_WITH_A_CHECK_DIGIT
    fits_behind = not after or is_check_digit or (len(after) == 1 and after.isalpha())
    return fits_behind and not 0 < digits < _SHORTEST_NUMERIC_PREFIX


class BarcodeSet:
    """Finds the barcodes that may be the same as another, without comparing it with them all."""

    def __init__(self, barcodes: Iterable[str] = ()) -> None:
        self._by_key: defaultdict[str, set[str]] = defaultdict(set)
        self._by_core: defaultdict[str, list[str]] = defaultdict(list)
        for barcode in barcodes:
            self.add(barcode)

    def add(self, barcode: str) -> None:
        key = barcode_key(barcode)
        self._by_key[key].add(barcode)
        for core in _cores(key):
            self._by_core[core].append(barcode)

    def like(self, barcode: str) -> set[str]:
        if not self._by_key:
            return set()
        key = barcode_key(barcode)
        found = set(self._by_core.get(key, ()))
        for core in _cores(key):
            found.update(self._by_key.get(core, ()))
        return {other for other in found if may_be_same_barcode(barcode, other)}


def _cores(key: str) -> set[str]:
    """The key, and all that is left of it without a prefix, its last character or both."""
    wholes = key, key[:-1]
    return {key, *(w[n:] for w in wholes for n in range(len(w) - _SHORTEST_TO_AFFIX + 1))}
