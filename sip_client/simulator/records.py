"""What the simulated library keeps."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta
from decimal import Decimal
from itertools import count

_FEE_IDS = count(501)


@dataclass
class Fee:
    description: str
    amount: Decimal
    barcode: str | None = None
    id: str = field(default_factory=lambda: str(next(_FEE_IDS)))


@dataclass
class Account:
    """A patron's record."""

    card: str
    name: str
    pin: str
    fees: list[Fee] = field(default_factory=list)
    expired: bool = False
    card_lost: bool = False
    blocked_because: str | None = None
    email: str | None = None
    deposit: Decimal = Decimal(0)
    details: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """The rest of what 3.0 keeps, by tag."""

    @property
    def balance(self) -> Decimal:
        return sum((fee.amount for fee in self.fees), Decimal(0))

    @property
    def first_and_last_name(self) -> tuple[str, str]:
        last, comma, first = self.name.partition(", ")
        if not comma:
            first, _, last = self.name.rpartition(" ")
        return first, last


@dataclass
class Loan:
    card: str
    due: datetime
    renewals: int = 0


@dataclass
class HoldTerms:
    """Where a hold is to be collected, and until when it is wanted."""

    pickup_location: str | None = None
    expires: datetime | None = None


@dataclass
class Copy:
    """One item, with its loan, its holds and its loan rules."""

    barcode: str
    title: str
    loan: Loan | None = None
    held_for: str | None = None
    """The card at the head of its queue."""
    queue: list[str] = field(default_factory=list)
    """The cards behind that one."""
    hold_terms: dict[str, HoldTerms] = field(default_factory=dict)
    hold_fee: Decimal | None = None
    recalled: bool = False
    home_branch: str | None = None
    """Set only if the copy belongs elsewhere."""
    rental: Decimal | None = None
    lendable: bool = True
    loan_period: timedelta = timedelta(days=21)
    desk_note: str | None = None
    """Staff must see the copy when it comes back."""
    print_line: str | None = None
    properties: str | None = None
    magnetic: bool = False
    in_house: bool = False
    """It is lent, but stays secured."""
    fixed_due: datetime | None = None
    """The end of term. Every loan and renewal is due then, whatever the loan period."""

    @property
    def holders(self) -> list[str]:
        return [self.held_for, *self.queue] if self.held_for else []

    def drop_hold(self, card: str) -> None:
        others = [holder for holder in self.holders if holder != card]
        self.held_for, self.queue = next(iter(others), None), others[1:]
        self.hold_terms.pop(card, None)
