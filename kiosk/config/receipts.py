"""The settings of what receipts and slips look like: `[receipts]`."""

from typing import Annotated, Literal

from pydantic import Field

from kiosk.config import fields
from kiosk.config.fields import LOWER_CASE, Section
from kiosk.config.pictures import Logo

_SlipPolicy = Literal["offer", "always", "never"]


class Receipts(Section):
    templates: fields.Folder | None = Field(
        default=None, description="A folder with the library's own `receipt.txt` or `slip.txt`"
    )
    logo: Logo | None = Field(
        default=None, description="A PNG, JPEG, GIF or BMP image for the top of each receipt"
    )
    slips: Annotated[_SlipPolicy, LOWER_CASE] = Field(
        default="offer",
        description="When to print a slip for a return that is wanted for a hold, another branch "
        "or staff",
    )
