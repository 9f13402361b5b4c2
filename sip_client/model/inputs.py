"""What some operations take besides a card and an item."""

from dataclasses import dataclass, field
from datetime import date, datetime

from sip_client.model.codes import FeeType, HoldType, PaymentType
from sip_client.model.money import Money


@dataclass(frozen=True, kw_only=True)
class Override:
    """A member of staff's override of a refusal. 3.0 has fields for it; 2.00 only "no block"."""

    requestor: str | None = None
    password: str | None = field(default=None, repr=False)
    refused_sequence: int | None = None
    """The `sequence` of the result that is overridden."""
    due: datetime | None = None
    """Needed for a loan or a renewal in 2.00, where the terminal names the due date."""


@dataclass(frozen=True, kw_only=True)
class Hold:
    """A hold on an item or on a title. Polaris takes a record's number as the title."""

    item: str | None = None
    title: str | None = None
    pickup_location: str | None = None
    expires: date | None = None
    type: HoldType | None = None


@dataclass(frozen=True)
class Payment:
    """Money that has been taken, and what it is for."""

    money: Money
    """It must name its currency."""
    type: PaymentType = PaymentType.CASH
    fee_ids: tuple[str, ...] = ()
    """Which fees to pay, where not the balance as a whole. 2.00 takes one at most."""
    fee_type: FeeType = FeeType.OTHER
    reference: str | None = None
    """The payment's own number, such as a card terminal's."""


@dataclass(frozen=True, kw_only=True, repr=False)
class PatronDetails:
    """A patron's name and addresses. In an update, what is None or empty is left as it is."""

    name_prefix: str | None = None
    first_name: str | None = None
    middle_name: str | None = None
    last_name: str | None = None
    name_suffix: str | None = None
    address: tuple[str, ...] = ()
    city: str | None = None
    state: str | None = None
    postal_code: str | None = None
    country: str | None = None
    emails: tuple[str, ...] = ()
    phones: tuple[str, ...] = ()
    text_addresses: tuple[str, ...] = ()
    birth_date: date | None = None
    language: str | None = None
    """ISO 639-2/B, such as "eng"."""
