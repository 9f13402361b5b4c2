"""The settings of the barcode scanner, which the screen also needs for a keyboard wedge."""

import re
from typing import Annotated, Self

from pydantic import Field, model_validator

from drivers.scanner import BarcodeRules, CheckDigit
from drivers.scanner.camera.symbologies import USUAL, Symbology
from drivers.scanner.layouts import Layout
from kiosk.config import fields
from kiosk.config.drivers import DeviceSection, DriverName
from kiosk.config.fields import LOWER_CASE, ONE_OR_MANY
from kiosk.config.problems import Conflict


class ScannerSection(DeviceSection):
    """`[scanner]`: what every scanner has. Its driver builds a `Listener`, or None for a wedge."""

    device_kind = "scanner"

    driver: DriverName = Field(
        default="keyboard",
        description="How the barcode scanner is connected. Most type like a `keyboard`, and are "
        "called keyboard wedges",
    )
    prefixes: Annotated[tuple[str, ...], ONE_OR_MANY] = Field(
        default=(),
        description="Characters to remove, if the scanner sends any in front of a barcode. Scan "
        "into a text editor to see",
    )
    codabar: bool = Field(
        default=False,
        description="Remove the letters A to D that some scanners send around the digits of a "
        "Codabar label",
    )
    check_digit: Annotated[CheckDigit, LOWER_CASE] = Field(
        default="none",
        description="Catches misread labels by their check digit. Ask whoever prints your labels. "
        "A `mod10` digit is kept; a `mod43` character is removed",
    )
    card_pattern: fields.Pattern | None = Field(
        default=None,
        description="Tells a library card from an item: a regular expression that matches a whole "
        "card number. `lendstand init` learns it from a sample",
    )
    item_pattern: fields.Pattern | None = Field(
        default=None, description="The same for an item's barcode"
    )

    @property
    def wedge(self) -> "Scanner | None":
        """The settings to read scans from the keyboard with, if that is where they arrive."""
        return None

    @property
    def keyboard(self) -> "Scanner | None":
        """Like `wedge`, but also for one that may be plugged in beside the scanner."""
        return self.wedge

    def barcode_rules(self) -> BarcodeRules:
        return BarcodeRules(
            prefixes=self.prefixes,
            codabar=self.codabar,
            check_digit=self.check_digit,
            card_pattern=re.compile(self.card_pattern) if self.card_pattern else None,
            item_pattern=re.compile(self.item_pattern) if self.item_pattern else None,
        )


class Scanner(ScannerSection):
    """The settings that the `keyboard` and `serial` drivers share."""

    port: fields.DevicePort | None = Field(
        default=None, description="Where a serial scanner is plugged in, such as `/dev/ttyACM0`"
    )
    baud: fields.Baud = Field(
        default=9600, description="A serial scanner's speed, which its manual gives"
    )
    idle_ms: int | None = Field(
        default=None,
        ge=10,
        le=1000,
        description="For a scanner that sends no Enter or Tab: the pause that ends a scan, in "
        "milliseconds",
    )
    key_gap_ms: int = Field(
        default=80,
        ge=10,
        le=500,
        description="Tells a wedge from a person typing: keys that come within this many "
        "milliseconds are a scan",
    )
    layout: Annotated[Layout, LOWER_CASE] = Field(
        default="auto",
        description="The keyboard that a wedge types as. `lendstand doctor --scan` finds out",
    )

    @property
    def wedge(self) -> "Scanner | None":
        return self if self.port is None else None

    @property
    def idle_seconds(self) -> float | None:
        return self.idle_ms / 1000 if self.idle_ms else None


class Camera(ScannerSection):
    """The settings of the `camera` driver."""

    camera: str | None = Field(
        default=None,
        min_length=1,
        description="Which camera to use, if there are several: a part of its name, or its "
        "device file. `lendstand doctor` lists them",
    )
    symbologies: Annotated[tuple[Symbology, ...], ONE_OR_MANY] = Field(
        default=USUAL,
        min_length=1,
        description="The kinds of barcode that a camera reads. The fewer, the faster and the "
        "surer it is",
    )
    shortest: int = Field(
        default=5,
        ge=1,
        le=64,
        description="A camera ignores a barcode with fewer characters than this, since a pattern "
        "on a cover can look like a short one",
    )
    picture_height: int = Field(
        default=720,
        ge=240,
        le=2160,
        description="The height of a camera's picture, in dots. More reads smaller labels, and "
        "takes longer",
    )

    @property
    def keyboard(self) -> Scanner:
        return Scanner(**self.model_dump(include=set(ScannerSection.model_fields) - {"driver"}))

    @model_validator(mode="after")
    def _check_symbologies(self) -> Self:
        if {"telepen", "telepen_numeric"} <= set(self.symbologies):
            fix = "a label reads as both 'telepen' and 'telepen_numeric'. Keep one of them"
            raise Conflict("symbologies", fix)
        if "itf" in self.symbologies and not (self.card_pattern or self.item_pattern):
            fix = "a part of an 'itf' label reads as a shorter number. Set item_pattern or "
            raise Conflict("symbologies", f"{fix}card_pattern, with the exact length")
        return self
