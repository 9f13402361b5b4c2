"""`[account]`: what patrons may do besides borrowing and returning."""

from typing import Annotated, Literal

from pydantic import Field

from kiosk.config import fields
from kiosk.config.fields import LOWER_CASE, ONE_OR_MANY, Section

_Detail = Literal["birth_date", "email", "phone", "street", "city", "postal_code"]
_Details = Annotated[tuple[Annotated[_Detail, LOWER_CASE], ...], ONE_OR_MANY]


class Account(Section):
    """Each feature also needs a library system that supports it."""

    renewals: bool = Field(default=True, description="Let patrons renew their loans")
    show_holds: bool = Field(default=True, description="List their holds")
    show_fees: bool = Field(default=True, description="List their fees one by one")
    manage_holds: bool = Field(default=False, description="Let them place, change and cancel holds")
    pickup_places: Annotated[tuple[fields.SipName, ...], ONE_OR_MANY] = Field(
        default=(),
        description="The codes of the branches where holds can be collected, the usual one first. "
        "By default, this branch",
    )
    change_pin: bool = Field(
        default=False, description="Let them change their PIN. This needs SIP 3.0"
    )
    change_contact: bool = Field(
        default=False,
        description="Let them change their e-mail, phone and address. This needs SIP 3.0",
    )
    languages: Annotated[tuple[fields.Language, ...], ONE_OR_MANY] = Field(
        default=(),
        description='The languages that they may put on their record, such as `["en", "fr"]`. '
        "This needs SIP 3.0",
    )
    registration: bool = Field(
        default=False, description="Let people register for a card. This needs SIP 3.0"
    )
    registration_asks: _Details = Field(
        default=("email", "phone"),
        description="What the registration form asks for, besides a name and a PIN",
    )
    registration_needs: _Details = Field(default=(), description="Which answers are compulsory")
    shortest_pin: int = Field(default=4, ge=1, le=32, description="The least length of a new PIN")
