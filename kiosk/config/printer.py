"""`[printer]` and `[receipts]`."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from drivers.printer import CODE_PAGES
from kiosk.config import fields
from kiosk.config.fields import LOWER_CASE, Section
from kiosk.config.pictures import Logo
from kiosk.config.problems import Conflict

_SlipPolicy = Literal["offer", "always", "never"]


class Printer(Section):
    driver: Annotated[Literal["escpos", "none"], LOWER_CASE] = Field(
        default="escpos", description="Without this section there is no printer"
    )
    port: fields.DevicePort | None = Field(default=None, description="Where the printer is")
    baud: fields.Baud = Field(default=9600, description="Its speed, on a serial line")
    columns: int = Field(default=32, ge=16, le=96, description="Characters to a line")
    dots: int | None = Field(
        default=None,
        ge=128,
        le=1024,
        description="Dots to a line, for images and the choice of font. "
        "By default 12 for each column, or 9 above 48",
    )
    code_pages: dict[fields.CodePage, Annotated[int, Field(ge=0, le=255)]] = Field(
        default=dict(CODE_PAGES),
        min_length=1,
        description="The code pages it has, with their numbers",
    )
    ask_status: bool = Field(
        default=True, description="Off for a printer that cannot answer: it then counts as ready"
    )

    @property
    def image_width(self) -> int:
        """In whole bytes' worth of dots. Only the small font gives more than 48 columns."""
        dots = self.dots or self.columns * (12 if self.columns <= 48 else 9)
        return dots - dots % 8

    @model_validator(mode="after")
    def _check_port(self) -> Self:
        if self.driver == "escpos" and self.port is None:
            raise Conflict("port", 'a printer needs one. Add port = "socket://host:9100"')
        return self


class Receipts(Section):
    templates: fields.Folder | None = Field(
        default=None, description="A folder with the library's own `receipt.txt` or `slip.txt`"
    )
    logo: Logo | None = Field(
        default=None, description="A PNG, JPEG, GIF or BMP image for the top of each receipt"
    )
    slips: Annotated[_SlipPolicy, LOWER_CASE] = Field(
        default="offer", description="Routing slips for returns that raise an alert"
    )
