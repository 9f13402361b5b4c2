"""The settings that the `relay` and `line` strip units share."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from drivers.strip.lines import Line
from kiosk.config import fields
from kiosk.config.device_sections import StripSection
from kiosk.config.fields import LOWER_CASE
from kiosk.config.problems import Conflict


class Strip(StripSection):
    port: Annotated[str, AfterValidator(str.strip)] = Field(
        description="Where the relay board or the serial port is, such as `/dev/ttyUSB0`"
    )
    baud: fields.Baud = Field(
        default=9600, description="A relay board's speed, which its data sheet gives"
    )
    desensitize_channel: int = Field(
        default=1, ge=1, le=8, description="The relay that is wired to unlock (desensitize) an item"
    )
    resensitize_channel: int | None = Field(
        default=None,
        ge=1,
        le=8,
        description="The relay that is wired to lock (resensitize) a return, if one is",
    )
    desensitize_line: Annotated[Line, LOWER_CASE] = Field(
        default="dtr", description="The serial port's line that is wired to unlock an item"
    )
    resensitize_line: Annotated[Line | None, LOWER_CASE] = Field(
        default=None, description="The line that is wired to lock a return, if one is"
    )
    polarity: Annotated[Literal["normal", "inverted"], LOWER_CASE] = Field(
        default="normal",
        description="Which way round the unit is wired. `inverted` holds the relay or line at "
        "rest, and releases it for a pulse",
    )

    @model_validator(mode="after")
    def _check_wiring(self) -> Self:
        if self.resensitize_channel == self.desensitize_channel:
            raise Conflict("resensitize_channel", "that relay desensitizes. Use another")
        if self.resensitize_line == self.desensitize_line:
            raise Conflict("resensitize_line", "that line desensitizes. Use the other")
        return self

    def refuse_unused_keys(self, whose: str) -> None:
        """Raises `Conflict` for wiring that only the other driver would follow."""
        for name in self.table_entry.unused_keys:
            if getattr(self, name) != Strip.model_fields[name].default:
                raise Conflict(name, f'this is for driver = "{whose}". Remove it')
