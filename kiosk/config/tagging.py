"""`[tagging]`: what the tagging station writes on a tag."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from drivers.rfid import DoesNotFit, Model, TagData, TagOrder, encode
from drivers.rfid.formats.encoding import ISIL
from kiosk.config.device_sections import RfidSection
from kiosk.config.fields import LOWER_CASE, Section, shaped
from kiosk.config.problems import Conflict

ISIL_FIX = "write an ISIL of up to 16 characters, such as DK-775100"


class Tagging(Section):
    model: Annotated[Literal["iso28560-2", "iso28560-3"], LOWER_CASE] = Field(
        default="iso28560-2",
        description="The format that new tags get. Choose the one that your other RFID equipment "
        "reads; `iso28560-3` is the Danish model",
    )
    isil: Annotated[str, shaped(ISIL.pattern, ISIL_FIX)] | None = Field(
        default=None,
        description="Your library's ISIL code, such as `DK-775100`, which new tags name as their "
        "owner. Your national library gives these out",
    )
    idle_seconds: float = Field(
        default=300,
        gt=0,
        le=3600,
        description="Tagging at a kiosk ends after this long unused, and staff mode with it",
    )

    @model_validator(mode="after")
    def _check_that_the_isil_fits(self) -> Self:
        try:
            encode(TagData(Model(self.model), "10", isil=self.isil))
        except DoesNotFit as error:
            raise Conflict("isil", f"{error}. Leave it out, or use iso28560-2") from None
        return self

    def order(self, rfid: RfidSection | None) -> TagOrder:
        """What all orders for this library's tags have in common."""
        return TagOrder(model=Model(self.model), isil=self.isil, owners=rfid.owners if rfid else ())
