"""The interface through which a visit takes a payment. `kiosk.payments` implements it."""

from collections.abc import Callable
from typing import Protocol

from kiosk.circulation.model.payment import Bill, Settlement, Step


class PaymentTaker(Protocol):
    def take(
        self, bill: Bill, progress: Callable[[Step], None], cancelled: Callable[[], bool]
    ) -> Settlement:
        """Takes one payment, and blocks until it has an outcome.

        It never raises for a failure of a device, the server or the journal. `cancelled` is polled,
        and asks the terminal to abort, though it may be too late for that. Cash is already in hand,
        so for cash it means that nobody will be told to hand it back.
        """
        ...
