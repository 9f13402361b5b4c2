"""Amounts, exact in whatever way a server spells them."""

import re
from dataclasses import dataclass
from decimal import Decimal

_AMOUNT = re.compile(
    r"(?P<before>[^0-9]{0,6}?)(?P<number>[.,]?[0-9](?:[0-9.,'’\s]{0,20}[0-9])?)(?P<after>[^0-9]{0,6})"
)
_NEGATIVE_AFTER = re.compile(r"\s*(-|CR)\s*")


@dataclass(frozen=True, slots=True)
class Money:
    amount: Decimal
    """Negative for a credit."""
    currency: str | None = None


def read_amount(text: str) -> Decimal | None:
    """Reads `7.5`, `7,50`, `$1,250.00`, `1.250,00 €` or `(2.50)`."""
    found = _AMOUNT.fullmatch(text.strip())
    if found is None:
        return None
    number = re.sub(r"['’\s]", "", found["number"])
    if re.fullmatch(r"[1-9]\d{0,2}(,\d\d)*(,\d{3})+(\.\d+)?", number):
        number = number.replace(",", "")
    elif re.fullmatch(r"[1-9]\d{0,2}((\.\d{3})+,\d+|(\.\d{3}){2,})", number):
        number = number.replace(".", "")
    elif number.startswith(".") and found["before"][-1:].isalpha():
        number = number[1:]  # The stop belongs to "kr." or "Rs.".
    number = number.replace(",", ".")
    if number.count(".") > 1:
        return None
    negative = set(found["before"]) & set("-−(") or _NEGATIVE_AFTER.fullmatch(found["after"])
    return -Decimal(number) if negative else Decimal(number)
