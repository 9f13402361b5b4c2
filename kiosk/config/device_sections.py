"""`[rfid]`: the pad that reads and secures item tags."""

import re
from collections.abc import Callable
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from drivers.rfid import FeigReader, Pad, Security, Tag, TagRules, ThreeMReader
from kiosk.config import fields
from kiosk.config.fields import LOWER_CASE, ONE_OR_MANY, Section
from kiosk.config.problems import Conflict


def _byte(value: object) -> object:
    """Digits alone are decimal, as everywhere in TOML. `C2` can only be hexadecimal."""
    if not isinstance(value, str) or value.strip().isdecimal():
        return value
    try:
        return int(value, 16)
    except ValueError:
        raise ValueError("write one byte, such as 0x07 or 0xC2") from None


_Afi = Annotated[int, Field(ge=0, le=255), BeforeValidator(_byte)]


class Rfid(Section):
    driver: Annotated[Literal["feig", "3m"], LOWER_CASE] = Field(description="Which reader")
    port: fields.DevicePort = Field(description="Where the reader is")
    baud: fields.Baud | None = Field(
        default=None, description="Its speed on a serial line, if not 38400 (FEIG) or 19200 (3M)"
    )
    timeout: float = Field(default=1.5, ge=0.1, le=10, description="Seconds to wait for a reply")
    frames: Annotated[Literal["advanced", "standard"], LOWER_CASE] = Field(
        default="advanced", description="The frames sent to a FEIG reader"
    )
    model: Literal["810", "210"] = Field(default="810", description="Which 3M pad")
    security: Annotated[Literal["afi", "eas", "both"], LOWER_CASE] = Field(
        default="afi", description="What the gates look at. EAS needs a 3M pad"
    )
    afi_secured: _Afi = Field(default=0x07, description="The AFI of a secured item; 7 is `0x07`")
    afi_on_loan: _Afi = Field(default=0xC2, description="The AFI of one on loan; 194 is `0xC2`")
    accept_bad_crc: bool = Field(
        default=False, description="Read Danish tags whose CRC is wrong, and risk a wrong barcode"
    )
    id_pattern: fields.Pattern | None = Field(
        default=None, description="A regular expression. A tag's id that it matches is rewritten"
    )
    id_replacement: str = Field(
        default=r"\1", min_length=1, description="What such an id becomes; `\\1` is the first group"
    )
    owners: Annotated[tuple[fields.SipName, ...], ONE_OR_MANY] = Field(
        default=(), description="This library's ISILs. A tag that names another owner is not used"
    )
    ignore_usage: bool = Field(
        default=False,
        description="Let the library system decide on items that are tagged as not for loan",
    )
    every_item_tagged: bool = Field(
        default=False, description="A scanned item must also be put on the pad, or is given up"
    )

    @model_validator(mode="after")
    def _check_security(self) -> Self:
        if self.driver == "feig" and self.security != "afi":
            raise Conflict("security", 'FEIG\'s EAS commands are not known. Write security = "afi"')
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

    def tag_rules(self) -> TagRules:
        return TagRules(
            accept_bad_crc=self.accept_bad_crc,
            id_pattern=re.compile(self.id_pattern) if self.id_pattern else None,
            id_replacement=self.id_replacement,
            ignore_usage=self.ignore_usage,
        )

    def pad(
        self, *, on_tags: Callable[[tuple[Tag, ...]], None], on_connected: Callable[[bool], None]
    ) -> Pad:
        security = Security(
            marks=("afi", "eas") if self.security == "both" else (self.security,),
            afi_secured=self.afi_secured,
            afi_on_loan=self.afi_on_loan,
        )
        return Pad(
            self._reader(),
            on_tags=on_tags,
            on_connected=on_connected,
            security=security,
            rules=self.tag_rules(),
        )

    def _reader(self) -> FeigReader | ThreeMReader:
        if self.driver == "3m":
            return ThreeMReader(self.port, baud=self.baud, timeout=self.timeout, model=self.model)
        advanced = self.frames == "advanced"
        return FeigReader(self.port, baud=self.baud, timeout=self.timeout, advanced_frames=advanced)
