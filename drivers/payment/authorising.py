"""What the kiosk needs of a card terminal that first holds the money, and takes it later."""

from dataclasses import dataclass
from datetime import timedelta
from decimal import Decimal
from enum import StrEnum, auto
from typing import Protocol, runtime_checkable

from drivers.payment.terminal import Attendant, Verdict

USUAL_VALIDITY = timedelta(days=2)
"""The shortest time for which the card schemes keep an authorisation made at a terminal."""


class Funds(StrEnum):
    """Where the money of an intent is."""

    HELD = auto()
    CAPTURED = auto()
    RELEASED = auto()
    """None is held, none was taken, and none ever can be."""


@dataclass(frozen=True)
class Authorisation:
    """What the terminal's provider has on record for one intent."""

    funds: Funds
    amount: Decimal
    """How much is held, or was captured."""
    currency: str
    valid_for: timedelta = USUAL_VALIDITY
    """How long a hold lasts, from when the card was presented."""
    verdict: Verdict = Verdict.APPROVED
    """For released funds: whether the card was declined, the patron cancelled, or neither."""


@runtime_checkable
class AuthorisingTerminal(Protocol):
    """A card terminal whose payments are authorised, and then captured or released.

    A driver builds this or a `Terminal`. It is used from one thread. An *intent* is the provider's
    id for one payment, by which it can be asked about at any time. After a `DeviceError`, what was
    asked may or may not have been done. All but `authorise` must be safe to repeat.
    """

    @property
    def currency(self) -> str: ...

    def check(self) -> None:
        """Raises `DeviceError` unless the terminal is there. It is called every few seconds."""
        ...

    def prepare(self, amount: Decimal, reference: str, request_key: str) -> str:
        """Makes an intent, which no card can pay yet. No other payment has that `request_key`."""
        ...

    def authorise(self, intent: str, attendant: Attendant) -> Authorisation:
        """Asks for a card. If none is authorised, the intent is closed for good."""
        ...

    def find(self, intent: str) -> Authorisation:
        """What became of an intent. One that is not authorised by now is closed for good."""
        ...

    def capture(self, intent: str, amount: Decimal) -> Authorisation:
        """Takes that much, and releases any rest. If the provider refuses, the funds stay held."""
        ...

    def release(self, intent: str) -> Authorisation:
        """Ends the hold, unless the money has been captured."""
        ...

    def close(self) -> None: ...
