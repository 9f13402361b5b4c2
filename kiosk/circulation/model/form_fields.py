"""The fields of the account's forms, and the checks on what a patron types in them."""

import re
from contextlib import suppress
from datetime import date
from enum import StrEnum, auto

from kiosk.circulation.model.email_address import usable_address

LONGEST_VALUE = 80
_OLDEST = 125
_PHONE = re.compile(r"\+?[0-9 ()./-]+")
_NEVER_IN_AN_ADDRESS = re.compile(r'@.*@|[ ,;:<>()"]')
_PHONE_DIGITS = range(5, 16)


class Field(StrEnum):
    CURRENT_PIN = auto()
    NEW_PIN = auto()
    PIN_AGAIN = auto()
    FIRST_NAME = auto()
    LAST_NAME = auto()
    BIRTH_DATE = auto()
    EMAIL = auto()
    PHONE = auto()
    STREET = auto()
    CITY = auto()
    POSTAL_CODE = auto()

    @property
    def is_secret(self) -> bool:
        return self in (Field.CURRENT_PIN, Field.NEW_PIN, Field.PIN_AGAIN)


class Flaw(StrEnum):
    """What is wrong with the value of one field."""

    EMPTY = auto()
    CANNOT_BE_REMOVED = auto()
    TOO_LONG = auto()
    BAD_CHARACTER = auto()
    NOT_A_NAME = auto()
    NOT_AN_ADDRESS = auto()
    NOT_A_PHONE_NUMBER = auto()
    NOT_A_DATE = auto()
    NOT_A_BIRTH_DATE = auto()
    SHORT_PIN = auto()
    PINS_DIFFER = auto()
    WRONG_PIN = auto()
    PIN_REFUSED = auto()
    ADDRESS_REFUSED = auto()


def flaw_so_far(field: Field, text: str) -> Flaw | None:
    """Checks a value while it is being typed, for a flaw that more typing cannot put right."""
    if len(text) > LONGEST_VALUE:
        return Flaw.TOO_LONG
    if "|" in text or not text.isprintable():
        return Flaw.BAD_CHARACTER
    if field is Field.PHONE and not _PHONE.fullmatch(f"{text.strip()}0"):
        return Flaw.NOT_A_PHONE_NUMBER
    if field is Field.EMAIL and _NEVER_IN_AN_ADDRESS.search(text.strip()):
        return Flaw.NOT_AN_ADDRESS
    if field is Field.BIRTH_DATE and not re.fullmatch("[0-9]{0,8}", text):
        return Flaw.NOT_A_DATE
    return None


def flaw_in(field: Field, text: str, today: date) -> Flaw | None:
    """Checks a finished value that is not empty."""
    if flaw := flaw_so_far(field, text):
        return flaw
    match field:
        case Field.FIRST_NAME | Field.LAST_NAME if not any(map(str.isalpha, text)):
            return Flaw.NOT_A_NAME
        case Field.EMAIL if usable_address(text) is None:
            return Flaw.NOT_AN_ADDRESS
        case Field.PHONE if sum(map(str.isdigit, text)) not in _PHONE_DIGITS:
            return Flaw.NOT_A_PHONE_NUMBER
        case Field.BIRTH_DATE:
            if (born := typed_date(text)) is None:
                return Flaw.NOT_A_DATE
            return (
                None
                if today.year - _OLDEST < born.year and born <= today
                else Flaw.NOT_A_BIRTH_DATE
            )
    return None


def typed_date(text: str) -> date | None:
    """Reads a date typed as YYYYMMDD, the one order that nobody takes for another."""
    with suppress(ValueError):
        return date(int(text[:4]), int(text[4:6]), int(text[6:])) if len(text) == 8 else None
    return None
