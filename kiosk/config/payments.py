"""`[payments]` and `[terminal]`."""

from pydantic import Field

from kiosk.config import fields
from kiosk.config.fields import Section


class Payments(Section):
    enabled: bool = Field(default=False, description="Let patrons pay their fees here")


class Terminal(Section):
    port: fields.DevicePort = Field(description="Where the card terminal is")
