"""`[payments]` and `[terminal]`."""

from decimal import Decimal
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from drivers.payment import CURRENCIES
from kiosk.config import fields
from kiosk.config.fields import LOWER_CASE, ONE_OR_MANY, Section

_Amount = Annotated[Decimal, Field(gt=0, le=1_000_000_000, decimal_places=3)]
_MeansName = Annotated[Literal["card", "cash", "deposit"], LOWER_CASE]


def _known_to_terminals(currency: str) -> str:
    if currency not in CURRENCIES:
        raise ValueError(f"a card terminal can be used in {', '.join(CURRENCIES)}")
    return currency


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
