"""The values that describe a payment: what is to be paid, its progress and its outcome."""

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import StrEnum, auto

from sip_client import ListEntry, Money


class Means(StrEnum):
    """How a patron pays: by bank card, in cash to staff, or from a deposit account."""

    CARD = auto()
    CASH = auto()
    DEPOSIT = auto()


@dataclass(frozen=True, kw_only=True, repr=False)
class Bill:
    """A request to take one payment from a patron."""

    card: str
    """The number of the library card."""
    pin: str | None
    money: Money
    means: Means
    fees: tuple[ListEntry, ...] = ()
    """The chosen fees, each with its `id`, adding up to `money`. Empty to pay off the balance."""
    top_up: bool = False
    """Whether the money goes into the deposit account, and pays no fee."""
    taken_by: str | None = None
    """The member of staff who has the cash."""
    follower: "Callable[[Settlement], None] | None" = None
    """Called on the payment thread with the final outcome, if the first was `UNSETTLED`."""


class Step(StrEnum):
    """What a payment under way is doing, for the patron's screen."""

    CHECKING = auto()
    PRESENT_CARD = auto()
    WAITING = auto()
    CREDITING = auto()
    REVERSING = auto()


class Ending(StrEnum):
    """How a payment ended. Only after `PAID` and `UNSETTLED` can the patron be out of pocket."""

    PAID = auto()
    DECLINED = auto()
    CANCELLED = auto()
    UNAVAILABLE = auto()
    BALANCE_CHANGED = auto()
    EARLIER_PAYMENT_OPEN = auto()
    REFUSED = auto()
    """The library system refused it, and no bank card was charged. Cash is to be handed back."""
    REVERSED = auto()
    """The card was charged, the library system did not take it, and the charge was undone."""
    UNSETTLED = auto()
    """The outcome is not known. It will be settled or go to staff: the patron must not pay again.
    """


@dataclass(frozen=True)
class Settlement:
    """The outcome of a `Bill`."""

    ending: Ending
    money: Money
    """The bill's amount, or less if a deposit paid some chosen fees and the next was refused."""
    reference: str | None = None
    """The payment's reference, as in the journal, in the library system and on the receipt."""
    messages: tuple[str, ...] = field(default=(), repr=False)
    """The library system's words."""
