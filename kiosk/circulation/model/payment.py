"""What a visit, or a member of staff, needs in order to take money."""

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import StrEnum, auto
from typing import Protocol

from sip_client import ListEntry, Money


class Means(StrEnum):
    CARD = auto()
    CASH = auto()
    DEPOSIT = auto()


@dataclass(frozen=True, kw_only=True, repr=False)
class Bill:
    card: str
    """The library card."""
    pin: str | None
    money: Money
    means: Means
    fees: tuple[ListEntry, ...] = ()
    """Each with its `id`, and adding up to `money`. With none, it goes towards the balance."""
    top_up: bool = False
    """It goes into the deposit account, and pays no fee."""
    taken_by: str | None = None
    """The member of staff who has the cash."""
    follower: "Callable[[Settlement], None] | None" = None
    """Is told, on the till's thread, how a payment ended that was `UNSETTLED` at first."""


class Step(StrEnum):
    CHECKING = auto()
    PRESENT_CARD = auto()
    WAITING = auto()
    CREDITING = auto()
    REVERSING = auto()


class Ending(StrEnum):
    """Only after `PAID` and `UNSETTLED` can the patron be out of pocket."""

    PAID = auto()
    DECLINED = auto()
    CANCELLED = auto()
    UNAVAILABLE = auto()
    BALANCE_CHANGED = auto()
    EARLIER_PAYMENT_OPEN = auto()
    REFUSED = auto()
    """By the library system, with no bank card involved. Cash is to be handed back."""
    REVERSED = auto()
    """The card was charged, the library system did not take it, and the charge was undone."""
    UNSETTLED = auto()
    """It will be settled, or staff have been told. The patron must not pay again."""


@dataclass(frozen=True)
class Settlement:
    ending: Ending
    money: Money
    """The bill's. Less only if a deposit paid some of the chosen fees, and the next was refused."""
    reference: str | None = None
    """For the receipt. It is in the journal, and was sent to the library system."""
    messages: tuple[str, ...] = field(default=(), repr=False)
    """The library system's words."""


class Till(Protocol):
    def take(
        self, bill: Bill, progress: Callable[[Step], None], cancelled: Callable[[], bool]
    ) -> Settlement:
        """Blocks, and never raises for a failure of a device, the server or the journal.

        `cancelled` is polled, and asks the terminal to abort. It may be too late for that.
        Cash is already in hand, so for cash it means that nobody will be told to hand it back.
        """
        ...
