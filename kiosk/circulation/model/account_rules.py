"""What the library has turned on. Each also needs a server that supports it."""

from dataclasses import dataclass
from decimal import Decimal

from kiosk.circulation.account.fields import Field
from kiosk.circulation.till import Means


@dataclass(frozen=True, kw_only=True)
class AccountRules:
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
    registration_needs: tuple[Field, ...] = ()
    shortest_pin: int = 4
    means: frozenset[Means] = frozenset()
    least_by_card: Decimal = Decimal(0)
    top_ups: tuple[Decimal, ...] = ()
