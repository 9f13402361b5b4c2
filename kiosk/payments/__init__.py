"""Takes payments: never twice, and never without crediting them or telling staff.

`PaymentService` implements the visit's `PaymentTaker` interface, on a thread of its own. This
package may use `service` and what lies below it, the payment drivers and the SIP client.
"""

from kiosk.old_names import keep_old_names
from kiosk.payments.leftover_payments import LeftoverPayments
from kiosk.payments.payment_service import PaymentService, payment_service_from
from kiosk.payments.terminal import check_terminal

__all__ = ["LeftoverPayments", "PaymentService", "check_terminal", "payment_service_from"]


keep_old_names(__name__)
