"""Reads single fields. What cannot be read is None."""

import re
from enum import StrEnum
from typing import TypeVar

from sip_client.model.money import Money, read_amount
from sip_client.wire import Tag
from sip_client.wire.message import Tagged

Member = TypeVar("Member", bound=StrEnum)

_FLAGS = {"Y": True, "1": True, "N": False, "0": False}


def flag(text: str | None) -> bool | None:
    return _FLAGS.get(text or "")


def number(text: str | None) -> int | None:
    return int(text) if text and re.fullmatch(r" *[0-9]{1,9} *", text) else None


def numbered(kind: type[Member], text: str | None) -> Member | None:
    """The member at a position that counts from 1."""
    return dict(enumerate(kind, start=1)).get(number(text) or 0)


def marked(kind: type[Member], marks: str | None) -> frozenset[Member]:
    """The members that have a Y at their position."""
    return frozenset(member for member, mark in zip(kind, marks or "", strict=False) if mark == "Y")


def currency_of(source: Tagged) -> str | None:
    code = source.get(Tag.CURRENCY) or ""
    return code.upper() if re.fullmatch("[A-Za-z]{3}", code) else None


def money(text: str | None, currency: str | None) -> Money | None:
    amount = read_amount(text or "", currency)
    return None if amount is None else Money(amount, currency)


def money_in(source: Tagged, tag: str = Tag.FEE_AMOUNT) -> Money | None:
    return money(source.get(tag), currency_of(source))


def joined(source: Tagged, *tags: str) -> str | None:
    return " ".join(filter(None, map(source.get, tags))) or None
