"""Finishes the payments that were still open when payments were switched off."""

from contextlib import suppress

from drivers.payment import AuthorisingTerminal
from kiosk.circulation.ports.clock import Clock
from kiosk.circulation.ports.worker import Worker
from kiosk.config import Settings
from kiosk.journal import JournalError, Store
from kiosk.payments.accounts import Accounts
from kiosk.payments.payment_flow import PaymentContext
from kiosk.payments.settler import PaymentSettler
from kiosk.payments.terminal import terminal_from
from kiosk.service import LibraryService

_LOOK_SECONDS = 3.0


class LeftoverPayments:
    """Settles them as `PaymentService` would, or hands them to staff. It takes no new payment."""

    def __init__(
        self, settings: Settings, store: Store, clock: Clock, library: Worker[LibraryService]
    ) -> None:
        terminal = terminal_from(settings, clock.monotonic, clock.sleep)
        self._context = PaymentContext(
            journal=store.payments,
            accounts=Accounts(library),
            # Any other kind knows only its last charge, and may serve another till by now.
            terminal=terminal if isinstance(terminal, AuthorisingTerminal) else None,
            clock=clock,
            keep_pins=settings.journal.keep_pins,
        )
        self._settler = PaymentSettler(self._context)

    def idle(self) -> float | None:
        """Returns the seconds until there is more to do, or None once nothing is left."""
        journal = self._context.journal
        with suppress(JournalError):  # The library service meets the same error, and reports it.
            if not (journal.waiting() or journal.to_recheck() or journal.held_for_staff()):
                return None
            self._settler.settle()
        return _LOOK_SECONDS

    def close(self) -> None:
        if self._context.terminal:
            self._context.terminal.close()
