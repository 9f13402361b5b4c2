"""Which features of a patron's account the library has turned on."""

from dataclasses import dataclass
from decimal import Decimal

from kiosk.circulation.model.form_fields import Field
from kiosk.circulation.model.payment import Means


@dataclass(frozen=True, kw_only=True)
class AccountRules:
    """The account settings. A feature is offered only if the library system supports it too."""

    renewals: bool = True
    shows_holds: bool = True
    shows_fees: bool = True
    manages_holds: bool = False
    pickup_places: tuple[str, ...] = ()
    changes_pin: bool = False
    changes_contact: bool = False
    languages: tuple[str, ...] = ()
    registers: bool = False
    registration_asks: tuple[Field, ...] = ()
    """The fields of the registration form, besides the names and the PIN."""
    registration_needs: tuple[Field, ...] = ()
    """The fields that a new patron may not leave empty."""
    shortest_pin: int = 4
    means: frozenset[Means] = frozenset()
    least_by_card: Decimal = Decimal(0)
    """The smallest amount that can be paid by bank card."""
    top_ups: tuple[Decimal, ...] = ()
    """The amounts that a patron may add to a deposit account."""
