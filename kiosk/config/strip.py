"""`[strip]`: the unit that works security strips."""

from typing import Annotated, Literal

from pydantic import Field

from kiosk.config import fields
from kiosk.config.fields import LOWER_CASE, Section


class Strip(Section):
    driver: Annotated[Literal["relay", "line"], LOWER_CASE] = Field(
        description="What switches the unit"
    )
    port: fields.DevicePort = Field(description="Where that is")
    unknown_media: Annotated[Literal["staff", "fire"], LOWER_CASE] = Field(
        default="staff",
        description="What to do with an item that may be magnetic, as any may be offline",
    )
