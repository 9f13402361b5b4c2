"""The settings that every driver of one kind of device has, and what such a driver must build.

A driver's own model extends one of these. The scanner's is in `scanner.py`.
"""

import re
from collections.abc import Callable
from datetime import time
from decimal import Decimal
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from drivers.rfid import Obstacle, Pad, Security, Tag, TagRules
from drivers.strip import StripUnit
from kiosk.config import fields
from kiosk.config.drivers import DeviceSection, DriverContext, DriverName, ignore
from kiosk.config.fields import LOWER_CASE, ONE_OR_MANY
from kiosk.config.problems import Conflict

NO_PRINTER = "none"


def _byte(value: object) -> object:
    """Digits alone are decimal, as everywhere in TOML. `C2` can only be hexadecimal."""
    if not isinstance(value, str) or value.strip().isdecimal():
        return value
    try:
        return int(value, 16)
    except ValueError:
        raise ValueError("write one byte, such as 0x07 or 0xC2") from None


def _time_of_day(value: object) -> str:
    text = f"{value:%H:%M}" if isinstance(value, time) else str(value).strip().lower()
    if not re.fullmatch("never|([01]?[0-9]|2[0-3]):[0-5][0-9]", text):
        raise ValueError('give a time such as "03:00", or "never"')
    return text.zfill(5)


_Afi = Annotated[int, Field(ge=0, le=255), BeforeValidator(_byte)]


class RfidSection(DeviceSection):
    """`[rfid]`: the pad for item tags. Its driver builds a `drivers.rfid.reader.Reader`."""

    device_kind = "rfid"

    driver: DriverName = Field(
        description="The make of the pad that reads and secures item tags. Its label or its "
        "supplier tells you"
    )
    security: Annotated[Literal["afi", "eas", "both"], LOWER_CASE] = Field(
        default="afi",
        description="Which mark on a tag sets off your gates. Ask the gates' supplier. EAS needs "
        "a 3M pad or an ACR1552U",
    )
    afi_secured: _Afi = Field(
        default=0x07,
        description="The AFI value that sets off the gates. Ask their supplier; 7 is `0x07`",
    )
    afi_on_loan: _Afi = Field(
        default=0xC2, description="The AFI value that lets an item on loan pass; 194 is `0xC2`"
    )
    accept_bad_crc: bool = Field(
        default=False,
        description="Read Danish-model tags that were written with a wrong checksum (CRC), and "
        "risk a wrong barcode",
    )
    id_pattern: fields.Pattern | None = Field(
        default=None,
        description="For tags whose id is not the item's barcode: a regular expression for the "
        "ids to rewrite. Ask whoever tagged your stock",
    )
    id_replacement: str = Field(
        default=r"\1",
        min_length=1,
        description="The barcode that such an id becomes; `\\1` is the first group",
    )
    owners: Annotated[tuple[fields.SipName, ...], ONE_OR_MANY] = Field(
        default=(),
        description="Your library's ISIL codes, so that another library's tag is not taken for "
        "one of yours",
    )
    ignore_usage: bool = Field(
        default=False,
        description="Let the library system decide on items that are tagged as not for loan",
    )
    every_item_tagged: bool = Field(
        default=False,
        description="Set this if all your stock is tagged. A scanned item must then also be put "
        "on the pad, or is given up",
    )

    @model_validator(mode="after")
    def _check_afi(self) -> Self:
        if self.afi_secured == self.afi_on_loan:
            raise Conflict("afi_on_loan", "it is the same as afi_secured. Use 0x07 and 0xC2")
        return self

    @model_validator(mode="after")
    def _check_rewriting(self) -> Self:
        if self.id_pattern is None:
            if self.id_replacement != type(self).model_fields["id_replacement"].default:
                raise Conflict("id_pattern", "id_replacement needs one. Try '10([0-9]{14})'")
            return self
        try:
            re.sub(self.id_pattern, self.id_replacement, "")
        except (re.error, IndexError) as error:
            fix = "Put the part to keep in brackets in id_pattern, as in '10([0-9]{14})'"
            raise Conflict("id_replacement", f"{error}. {fix}") from None
        return self

    @property
    def reads_one_tag(self) -> bool:
        """Whether patrons must be asked for one item at a time, and for a set part by part."""
        return False

    def tag_rules(self) -> TagRules:
        return TagRules(
            accept_bad_crc=self.accept_bad_crc,
            id_pattern=re.compile(self.id_pattern) if self.id_pattern else None,
            id_replacement=self.id_replacement,
            ignore_usage=self.ignore_usage,
        )

    def pad(
        self,
        *,
        on_tags: Callable[[tuple[Tag, ...]], None],
        on_connected: Callable[[bool], None],
        on_obstacle: Callable[[Obstacle | None], None] = ignore,
    ) -> Pad:
        security = Security(
            marks=("afi", "eas") if self.security == "both" else (self.security,),
            afi_secured=self.afi_secured,
            afi_on_loan=self.afi_on_loan,
        )
        return Pad(
            self.table_entry.build(self, DriverContext()),
            on_tags=on_tags,
            on_connected=on_connected,
            on_obstacle=on_obstacle,
            security=security,
            rules=self.tag_rules(),
        )


class StripSection(DeviceSection):
    """`[strip]`: the security strip unit. Its driver builds a `drivers.strip.switch.Switch`."""

    device_kind = "strip"

    driver: DriverName = Field(
        description="What switches the unit for security strips: an LCUS relay board, or a serial "
        "port's DTR and RTS lines. Ask whoever wired it"
    )
    # A worker thread has three seconds to stop, and must not be abandoned in mid-pulse.
    pulse_ms: int = Field(
        default=300,
        ge=50,
        le=1000,
        description="How many milliseconds the unit is on for each item. Ask its supplier",
    )
    unknown_media: Annotated[Literal["staff", "fire"], LOWER_CASE] = Field(
        default="staff",
        description="Whether an item that may be a magnetic tape or disk, as any may be offline, "
        "goes to staff or has the unit fired at it",
    )

    def unit(self, on_connected: Callable[[bool], None] = ignore) -> StripUnit:
        switch = self.table_entry.build(self, DriverContext())
        return StripUnit(switch, pulse_seconds=self.pulse_ms / 1000, on_connected=on_connected)


class CardReaderSection(DeviceSection):
    """`[card_reader]`: the reader of contactless patron cards. Its driver builds a `Listener`."""

    device_kind = "card_reader"

    driver: DriverName = Field(
        default="nfc",
        description="The kind of reader for contactless library cards. `nfc` is any that nfcpy "
        "supports",
    )

    @property
    def is_on_raw_usb(self) -> bool:
        """Whether `deploy` must keep the kernel's own NFC drivers away from the reader."""
        return False


class PrinterSection(DeviceSection):
    """`[printer]`: the receipt printer. Its driver builds a `drivers.printer.Printer`."""

    device_kind = "printer"

    driver: DriverName = Field(
        default="escpos",
        description="The receipt printer's command language, which its manual names. Without this "
        "section there is no printer",
    )
    columns: int = Field(
        default=32,
        ge=16,
        le=96,
        description="How many characters fit on a line of the paper. The printer's self-test page "
        "shows it",
    )
    dots: int | None = Field(
        default=None,
        ge=128,
        le=1024,
        description="How many dots fit on a line, for images and the choice of font. See the "
        "printer's manual. By default 12 for each column, or 9 above 48",
    )

    @property
    def is_in_use(self) -> bool:
        return self.driver != NO_PRINTER

    @property
    def image_width(self) -> int:
        """In whole bytes' worth of dots. Only the small font gives more than 48 columns."""
        dots = self.dots or self.columns * (12 if self.columns <= 48 else 9)
        return dots - dots % 8


class TerminalSection(DeviceSection):
    """`[terminal]`: the card terminal.

    Its driver builds a `drivers.payment.Terminal`, or an `AuthorisingTerminal`.
    """

    device_kind = "terminal"

    driver: DriverName = Field(
        default="zvt",
        description="The protocol that the card terminal speaks to a till. Ask its provider",
    )
    currency: fields.Currency | None = Field(
        default=None, description="The currency that it charges in. By default, `library.currency`"
    )
    end_of_day: Annotated[str, BeforeValidator(_time_of_day)] = Field(
        default="03:00",
        description="When the day's card payments are sent to the bank. With `never`, the kiosk "
        "sends them only when the terminal demands it",
    )

    @property
    def end_of_day_time(self) -> time | None:
        return None if self.end_of_day == "never" else time.fromisoformat(self.end_of_day)

    def smallest_charge(self, _usual_currency: str | None, /) -> Decimal:
        """The least that its provider will charge, given the library's currency."""
        return Decimal(0)
