"""`[payments]` and `[terminal]`."""

import re
from datetime import time
from decimal import Decimal
from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator, Field

from drivers.payment import CURRENCIES
from kiosk.config import fields
from kiosk.config.fields import LOWER_CASE, ONE_OR_MANY, Section

_Amount = Annotated[Decimal, Field(gt=0, le=1_000_000_000, decimal_places=3)]
_MeansName = Annotated[Literal["card", "cash", "deposit"], LOWER_CASE]


def _known_to_terminals(currency: str) -> str:
    if currency not in CURRENCIES:
        raise ValueError(f"a card terminal can be used in {', '.join(CURRENCIES)}")
    return currency


def _time_of_day(value: object) -> str:
    text = f"{value:%H:%M}" if isinstance(value, time) else str(value).strip().lower()
    if not re.fullmatch("never|([01]?[0-9]|2[0-3]):[0-5][0-9]", text):
        raise ValueError('give a time such as "03:00", or "never"')
    return text.zfill(5)


class Payments(Section):
    enabled: bool = Field(default=False, description="Let patrons pay their fees here")
    means: Annotated[tuple[_MeansName, ...], ONE_OR_MANY] = Field(
        default=("card", "cash", "deposit"),
        min_length=1,
        description="How. A card needs `[terminal]`, cash needs staff, and a deposit needs 3.0",
    )
    card_minimum: _Amount | None = Field(default=None, description="The least that a card may pay")
    top_ups: Annotated[tuple[_Amount, ...], ONE_OR_MANY] = Field(
        default=(),
        max_length=6,
        description="The amounts that patrons may add to a deposit: `[5, 10, 20]`",
    )


class Terminal(Section):
    driver: Annotated[Literal["zvt"], LOWER_CASE] = Field(
        default="zvt", description="The card terminal's protocol"
    )
    port: Annotated[
        fields.DevicePort, fields.shaped("(?i)socket://.*", 'give "socket://host:20007"')
    ] = Field(description="Where it is, such as `socket://192.168.1.40:20007`")
    password: Annotated[str, fields.shaped("[0-9]{6}", "give its six digits, in quotes")] = Field(
        default="000000", repr=False, description="Its password for a till"
    )
    currency: Annotated[fields.Currency, AfterValidator(_known_to_terminals)] | None = Field(
        default=None, description="The one it charges in. By default, `library.currency`, or EUR"
    )
    has_printer: bool = Field(default=False, description="It prints card slips itself")
    end_of_day: Annotated[str, BeforeValidator(_time_of_day)] = Field(
        default="03:00",
        description="When the day's card payments are sent to the bank. With `never`, the kiosk "
        "sends them only when the terminal demands it",
    )
    lock_menus: bool = Field(
        default=True, description="Keep patrons out of the terminal's own menus"
    )

    @property
    def end_of_day_time(self) -> time | None:
        return None if self.end_of_day == "never" else time.fromisoformat(self.end_of_day)
