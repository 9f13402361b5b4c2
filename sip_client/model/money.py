"""Amounts, exact in whatever way a server spells them."""

import re
from dataclasses import dataclass
from decimal import Decimal

_NUMBER = r"[.,]?[0-9](?:[0-9.,'’\s]{0,20}[0-9])?"
# Among words a space also parts two numbers, so it joins only in the form 1 250,00.
UNSPACED_NUMBER = _NUMBER.replace(r"\s", r"\xa0\u202f")
SPACED_NUMBER = r"[1-9][0-9]{0,2}(?: [0-9]{3}){1,3},[0-9]{2}"
_AMOUNT = re.compile(rf"(?P<before>[^0-9]{{0,6}}?)(?P<number>{_NUMBER})(?P<after>[^0-9]{{0,6}})")
_THREE_DECIMALS = ("BHD", "IQD", "JOD", "KWD", "LYD", "OMR", "TND")
_NO_DECIMALS = ("CLP", "ISK", "JPY", "KRW", "PYG", "RWF", "UGX", "VND", "XAF", "XOF", "XPF")
_COMMON_CODES = "AUD BRL CAD CHF CZK DKK EUR GBP HKD HUF INR MXN NOK NZD PLN SEK SGD USD ZAR"
_SIGNS = (r"[A-Z]{0,2}\$", "[£€¥₹₩₪₺₽₴]", r"(?:[Kk]r|Fr|Rs)\.?", "zł", "Kč")
CURRENCY_SIGN = (
    f"(?:{'|'.join((*_SIGNS, *_COMMON_CODES.split(), *_THREE_DECIMALS, *_NO_DECIMALS))})"
)
_NEGATIVE_AFTER = re.compile(r"\s*(-|CR)\s*")


@dataclass(frozen=True, slots=True)
class Money:
    """An exact amount, and its currency if that is known."""

    amount: Decimal
    """Negative for a credit."""
    currency: str | None = None


def amount_pattern(number: str) -> str:
    """A pattern that finds an amount among words, with its signs, for `read_amount` to read."""
    after = rf"\s?{CURRENCY_SIGN}(?!\s?[-−]?[.,]?[0-9])"  # In "417 $ 1.25" it is the second's.
    return rf"[-−(]?(?:{CURRENCY_SIGN}\s?)?[-−]?(?:{number})(?:{after})?[-)]?"


def read_amount(text: str, currency: str | None = None) -> Decimal | None:
    """Reads `7.5`, `7,50`, `$1,250.00`, `1.250,00 €` or `(2.50)`."""
    found = _AMOUNT.fullmatch(text.strip())
    if found is None:
        return None
    number = re.sub(r"['’\s]", "", found["number"])
    if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", number):
        if _groups_thousands(number[-4], found["before"] + found["after"], currency):
            number = number[:-4] + number[-3:]
    elif re.fullmatch(r"[1-9]\d{0,2}(,\d\d)*(,\d{3})+(\.\d+)?", number):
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


def _groups_thousands(mark: str, signs: str, currency: str | None) -> bool:
    """Whether the one mark in 1,250 or 1.250 parts thousands, and not decimals."""
    if currency in _THREE_DECIMALS or any(code in signs for code in _THREE_DECIMALS):
        return False
    if mark == "," or currency in _NO_DECIMALS:
        return True
    # A bare 1.250 is the protocol's own spelling with a zero too many, and so is $1.250.
    return re.search(r"€|[Kk]r|zł|Kč|R\$|₺", signs) is not None
