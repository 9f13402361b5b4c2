"""`[strip]`: the unit that works security strips."""

from collections.abc import Callable
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from drivers.links import is_port
from drivers.strip import ControlLines, RelayBoard, StripUnit
from drivers.strip.lines import Line, may_have_lines
from drivers.strip.switch import Switch
from kiosk.config import fields
from kiosk.config.fields import LOWER_CASE, Section
from kiosk.config.problems import Conflict

_OWN_SETTINGS = {
    "relay": ("desensitize_channel", "resensitize_channel", "baud"),
    "line": ("desensitize_line", "resensitize_line"),
}


class Strip(Section):
    driver: Annotated[Literal["relay", "line"], LOWER_CASE] = Field(
        description="What switches the unit: an LCUS relay board, or a serial port's DTR and RTS"
    )
    port: Annotated[str, AfterValidator(str.strip)] = Field(description="Where that is")
    baud: fields.Baud = Field(default=9600, description="A relay board's speed")
    desensitize_channel: int = Field(
        default=1, ge=1, le=8, description="The relay that desensitizes"
    )
    resensitize_channel: int | None = Field(
        default=None, ge=1, le=8, description="The relay that resensitizes, if one does"
    )
    desensitize_line: Annotated[Line, LOWER_CASE] = Field(
        default="dtr", description="The line that desensitizes"
    )
    resensitize_line: Annotated[Line | None, LOWER_CASE] = Field(
        default=None, description="The line that resensitizes, if one does"
    )
    # A worker thread has three seconds to stop, and must not be abandoned in mid-pulse.
    pulse_ms: int = Field(default=300, ge=50, le=1000, description="How long the unit is on")
    polarity: Annotated[Literal["normal", "inverted"], LOWER_CASE] = Field(
        default="normal",
        description="`inverted` holds the relay or line at rest, and releases it for a pulse",
    )
    unknown_media: Annotated[Literal["staff", "fire"], LOWER_CASE] = Field(
        default="staff",
        description="What to do with an item that may be magnetic, as any may be offline",
    )

    @model_validator(mode="after")
    def _check_port(self) -> Self:
        if self.driver == "line" and not may_have_lines(self.port):
            raise Conflict(
                "port", 'control lines need a path such as "/dev/ttyS0", or "rfc2217://host:port"'
            )
        # A board is a serial adapter, whose speed raw USB would leave unset.
        if self.driver == "relay" and (not is_port(self.port) or self.port.lower()[:4] == "usb:"):
            raise Conflict("port", 'give a path such as "/dev/ttyUSB0", or "socket://host:port"')
        return self

    @model_validator(mode="after")
    def _check_wiring(self) -> Self:
        for driver, names in _OWN_SETTINGS.items():
            for name in names:
                if (
                    driver != self.driver
                    and getattr(self, name) != Strip.model_fields[name].default
                ):
                    raise Conflict(name, f'this is for driver = "{driver}". Remove it')
        if self.resensitize_channel == self.desensitize_channel:
            raise Conflict("resensitize_channel", "that relay desensitizes. Use another")
        if self.resensitize_line == self.desensitize_line:
            raise Conflict("resensitize_line", "that line desensitizes. Use the other")
        return self

    def unit(self, on_connected: Callable[[bool], None] = lambda _connected: None) -> StripUnit:
        return StripUnit(
            self._switch(), pulse_seconds=self.pulse_ms / 1000, on_connected=on_connected
        )

    def _switch(self) -> Switch:
        inverted = self.polarity == "inverted"
        if self.driver == "line":
            return ControlLines(
                self.port,
                desensitize=self.desensitize_line,
                resensitize=self.resensitize_line,
                inverted=inverted,
            )
        return RelayBoard(
            self.port,
            desensitize=self.desensitize_channel,
            resensitize=self.resensitize_channel,
            inverted=inverted,
            baud=self.baud,
        )
