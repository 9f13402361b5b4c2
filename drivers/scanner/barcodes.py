"""What a scan says, once the scanner's decorations are off and its check digit is checked."""

import re
from dataclasses import dataclass, field
from enum import StrEnum, auto
from typing import Literal

CheckDigit = Literal["none", "mod10", "mod43"]

LONGEST_BARCODE = 64
_AIM_PREFIX = re.compile(r"\][A-Za-z][0-9A-Za-z]")
_MOD43_ALREADY_REMOVED = ("]A3", "]A7")
_CODE39 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%"
_CODABAR = re.compile("[A-Da-d]([0-9]+)[A-Da-d]")
_ISBN = re.compile("(97[789][0-9]{10})(?:[0-9]{2}|[0-9]{5})?")


class BarcodeKind(StrEnum):
    """What a barcode is taken to be."""

    CARD = auto()
    ITEM = auto()
    EITHER = auto()
    """The rules do not tell a card from an item."""
    ISBN = auto()
    """The publisher's barcode, scanned in place of the library's."""
    FOREIGN = auto()
    """Read well, but not one of this library's."""
    MISREAD = auto()


@dataclass(frozen=True, slots=True)
class Barcode:
    """A scan's number, without prefixes or framing, and its kind."""

    kind: BarcodeKind
    value: str = field(default="", repr=False)


@dataclass(frozen=True, kw_only=True)
class BarcodeRules:
    """A library's settings for reading its barcodes, and for telling cards from items."""

    prefixes: tuple[str, ...] = ()
    codabar: bool = False
    check_digit: CheckDigit = "none"
    card_pattern: re.Pattern[str] | None = None
    item_pattern: re.Pattern[str] | None = None

    def read_scan(self, scan: str) -> Barcode:
        text = self._without_prefix(scan).strip(" ")
        aim = text[:3] if _AIM_PREFIX.match(text) else ""
        text = text.removeprefix(aim)
        if self.codabar and (framed := _CODABAR.fullmatch(text)):
            text = framed[1]
        if self.check_digit == "mod43" and aim not in _MOD43_ALREADY_REMOVED and not _is_isbn(text):
            if not _passes_mod43(text):
                return Barcode(BarcodeKind.MISREAD)
            text = text[:-1]
        return self.read_typed(text)

    def read_typed(self, text: str) -> Barcode:
        """Reads a number as it is printed under the bars."""
        if not could_be_barcode(text):
            return Barcode(BarcodeKind.MISREAD)
        is_card, is_item = _matches(self.card_pattern, text), _matches(self.item_pattern, text)
        if _is_isbn(text) and not (is_card or is_item):
            return Barcode(BarcodeKind.ISBN, text)
        if self.check_digit == "mod10" and not _passes_mod10(text):
            return Barcode(BarcodeKind.MISREAD)
        return Barcode(_kind(is_card, is_item), text)

    def matches_a_pattern(self, text: str) -> bool:
        return bool(_matches(self.card_pattern, text) or _matches(self.item_pattern, text))

    def _without_prefix(self, scan: str) -> str:
        found = [prefix for prefix in self.prefixes if scan.startswith(prefix)]
        return scan.removeprefix(max(found, key=len, default=""))


def could_be_barcode(text: str) -> bool:
    """Whether text is safe to send as a barcode. Anyone can print one, or write a tag."""
    return 0 < len(text) <= LONGEST_BARCODE and text.isprintable() and "|" not in text


def _is_isbn(text: str) -> bool:
    found = _ISBN.fullmatch(text)
    if found is None:
        return False
    digits = [int(digit) for digit in found[1]]
    return (sum(digits[0::2]) + 3 * sum(digits[1::2])) % 10 == 0


def _matches(pattern: re.Pattern[str] | None, text: str) -> bool | None:
    return None if pattern is None else pattern.fullmatch(text) is not None


def _kind(is_card: bool | None, is_item: bool | None) -> BarcodeKind:
    """A card or an item. With one pattern set, whatever does not match it is of the other kind."""
    if is_card == is_item:
        return BarcodeKind.FOREIGN if is_card is False else BarcodeKind.EITHER
    if is_card is None:
        return BarcodeKind.ITEM if is_item else BarcodeKind.CARD
    return BarcodeKind.CARD if is_card else BarcodeKind.ITEM


def _passes_mod10(text: str) -> bool:
    """Luhn's check, which 14-digit library barcodes end in."""
    if not (text.isascii() and text.isdigit()):
        return False
    from_the_right = [int(digit) for digit in reversed(text)]
    doubled = (sum(divmod(2 * digit, 10)) for digit in from_the_right[1::2])
    return (sum(from_the_right[0::2]) + sum(doubled)) % 10 == 0


def _passes_mod43(text: str) -> bool:
    values = [_CODE39.find(character) for character in text]
    return len(values) > 1 and -1 not in values and sum(values[:-1]) % 43 == values[-1]
