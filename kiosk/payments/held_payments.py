"""Goes on with the payments that need attention while money is held for them."""

import logging
from contextlib import suppress

from drivers import DeviceError
from kiosk.journal.payment import PaymentEntry, PaymentProblem
from kiosk.payments.authorised_flow import (
    after_capture,
    after_look,
    after_release,
    authorising_terminal,
)
from kiosk.payments.payment_flow import PaymentContext

log = logging.getLogger(__name__)

_LOOK_SECONDS = 300.0


class HeldPayments:
    """Retries a capture or a release that is already decided, and otherwise only watches.

    A payment that it finishes leaves Needs attention. It may raise `JournalError`.
    """

    def __init__(self, context: PaymentContext) -> None:
        self._context = context
        self._next_look: dict[int, float] = {}

    def look_at_one(self) -> None:
        """One at a time, since a patron who wants to pay waits for this thread."""
        now = self._context.clock.monotonic()
        held = self._context.journal.held_for_staff()
        self._next_look = {payment.id: self._next_look.get(payment.id, now) for payment in held}
        if payment := next((one for one in held if self._next_look[one.id] <= now), None):
            self._next_look[payment.id] = now + _LOOK_SECONDS
            with suppress(DeviceError):
                changed = self._moved_on(payment)
                if changed != payment and self._context.journal.save_if_flagged(changed):
                    state = changed.problem or changed.outcome
                    log.info("The hold of payment %s has ended: %s", payment.reference, state)

    def _moved_on(self, payment: PaymentEntry) -> PaymentEntry:
        terminal, intent = authorising_terminal(self._context), payment.receipt or ""
        now = self._context.clock.now()
        if payment.awaits_decision:
            return after_look(payment, terminal.find(intent))
        if payment.problem is PaymentProblem.NOT_CAPTURED:
            return after_capture(payment, terminal.capture(intent, payment.credited), now)
        return after_release(payment, terminal.release(intent), now)
