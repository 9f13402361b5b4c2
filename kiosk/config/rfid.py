"""`[rfid]`: the pad that reads and secures item tags."""

from typing import Annotated, Literal

from pydantic import Field

from kiosk.config import fields
from kiosk.config.fields import LOWER_CASE, Section


class Rfid(Section):
    driver: Annotated[Literal["feig", "3m"], LOWER_CASE] = Field(description="Which reader")
    port: fields.DevicePort = Field(description="Where the reader is")
    every_item_tagged: bool = Field(
        default=False, description="A scanned item must also be put on the pad, or is given up"
    )
