"""Currencies as terminals know them, by ISO 4217.

Babel has no numbers for them, and its decimals are those of everyday use: none for the forint.
"""

from collections.abc import Mapping
from typing import NamedTuple


class Currency(NamedTuple):
    """A currency's ISO 4217 number, and the decimals of its minor unit."""

    number: int
    decimals: int


CURRENCIES: Mapping[str, Currency] = {
    "AED": Currency(784, 2),
    "AUD": Currency(36, 2),
    "BAM": Currency(977, 2),
    "BGN": Currency(975, 2),
    "BHD": Currency(48, 3),
    "BRL": Currency(986, 2),
    "CAD": Currency(124, 2),
    "CHF": Currency(756, 2),
    "CLP": Currency(152, 0),
    "CNY": Currency(156, 2),
    "CZK": Currency(203, 2),
    "DKK": Currency(208, 2),
    "EUR": Currency(978, 2),
    "GBP": Currency(826, 2),
    "HKD": Currency(344, 2),
    "HUF": Currency(348, 2),
    "ILS": Currency(376, 2),
    "INR": Currency(356, 2),
    "ISK": Currency(352, 0),
    "JOD": Currency(400, 3),
    "JPY": Currency(392, 0),
    "KRW": Currency(410, 0),
    "KWD": Currency(414, 3),
    "MXN": Currency(484, 2),
    "MYR": Currency(458, 2),
    "NOK": Currency(578, 2),
    "NZD": Currency(554, 2),
    "OMR": Currency(512, 3),
    "PLN": Currency(985, 2),
    "QAR": Currency(634, 2),
    "RON": Currency(946, 2),
    "RSD": Currency(941, 2),
    "SAR": Currency(682, 2),
    "SEK": Currency(752, 2),
    "SGD": Currency(702, 2),
    "TND": Currency(788, 3),
    "TRY": Currency(949, 2),
    "TWD": Currency(901, 2),
    "UAH": Currency(980, 2),
    "USD": Currency(840, 2),
    "ZAR": Currency(710, 2),
}
