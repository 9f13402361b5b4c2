"""The settings of how patrons may pay their fees: `[payments]`."""

from decimal import Decimal
from typing import Annotated, Literal

from pydantic import Field

from kiosk.config.fields import LOWER_CASE, ONE_OR_MANY, Section
from kiosk.old_names import keep_old_names

_Amount = Annotated[Decimal, Field(gt=0, le=1_000_000_000, decimal_places=3)]
_MeansName = Annotated[Literal["card", "cash", "deposit"], LOWER_CASE]


class Payments(Section):
    enabled: bool = Field(default=False, description="Let patrons pay their fees here")
    means: Annotated[tuple[_MeansName, ...], ONE_OR_MANY] = Field(
        default=("card", "cash", "deposit"),
        min_length=1,
        description="How they may pay. A card needs `[terminal]`, cash needs staff, and a deposit "
        "needs SIP 3.0",
    )
    card_minimum: _Amount | None = Field(
        default=None, description="The smallest amount that may be paid by card"
    )
    top_ups: Annotated[tuple[_Amount, ...], ONE_OR_MANY] = Field(
        default=(),
        max_length=6,
        description="The amounts that patrons may add to a deposit: `[5, 10, 20]`",
    )


keep_old_names(__name__)
