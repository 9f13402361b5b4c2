"""`[scanner]`."""

import re
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from drivers.scanner import BarcodeRules, CheckDigit
from drivers.scanner.layouts import Layout
from kiosk.config import fields
from kiosk.config.fields import LOWER_CASE, ONE_OR_MANY, Section
from kiosk.config.problems import Conflict


class Scanner(Section):
    driver: Annotated[Literal["keyboard", "serial"], LOWER_CASE] = Field(
        default="keyboard", description="`keyboard` is a keyboard wedge"
    )
    port: fields.DevicePort | None = Field(default=None, description="Where a serial scanner is")
    baud: fields.Baud = Field(default=9600, description="Its speed")
    idle_ms: int | None = Field(
        default=None,
        ge=10,
        le=1000,
        description="The pause that ends a scan, if no CR, LF or Tab does",
    )
    key_gap_ms: int = Field(
        default=80, ge=10, le=500, description="Keys that come faster are a wedge's, not a person's"
    )
    layout: Annotated[Layout, LOWER_CASE] = Field(
        default="auto",
        description="The keyboard that a wedge types as. `lendstand doctor --scan` finds out",
    )
    prefixes: Annotated[tuple[str, ...], ONE_OR_MANY] = Field(
        default=(), description="What the scanner sends in front of a barcode"
    )
    codabar: bool = Field(default=False, description="Remove the letters A to D from around digits")
    check_digit: Annotated[CheckDigit, LOWER_CASE] = Field(
        default="none", description="A `mod10` digit is kept; a `mod43` character is removed"
    )
    card_pattern: fields.Pattern | None = Field(
        default=None, description="A regular expression that matches a whole card number"
    )
    item_pattern: fields.Pattern | None = Field(
        default=None, description="The same for an item's barcode"
    )

    @model_validator(mode="after")
    def _check_port(self) -> Self:
        if self.driver == "serial" and self.port is None:
            raise Conflict("port", 'a serial scanner needs one. Add port = "/dev/ttyACM0"')
        if self.driver == "keyboard" and self.port is not None:
            raise Conflict("driver", 'a port is set, so write driver = "serial", or remove it')
        return self

    @property
    def idle_seconds(self) -> float | None:
        return self.idle_ms / 1000 if self.idle_ms else None

    def barcode_rules(self) -> BarcodeRules:
        return BarcodeRules(
            prefixes=self.prefixes,
            codabar=self.codabar,
            check_digit=self.check_digit,
            card_pattern=re.compile(self.card_pattern) if self.card_pattern else None,
            item_pattern=re.compile(self.item_pattern) if self.item_pattern else None,
        )
