"""Lets staff test the printer and the strip unit, and reprint a receipt."""

from collections.abc import Callable

from kiosk.circulation.context import KioskContext
from kiosk.circulation.jobs import Failure, Jobs
from kiosk.circulation.model.receipt import Receipt
from kiosk.circulation.model.view import Printing
from kiosk.circulation.ports.receipts import ReceiptPrinter
from kiosk.journal.audit import Deed
from kiosk.staff.session import StaffSession
from kiosk.staff.view import StaffMessage


class DeviceTests:
    """Runs each test once it is in the audit trail, and shows how it went."""

    def __init__(self, kiosk: KioskContext, jobs: Jobs, session: StaffSession) -> None:
        self._strip = kiosk.strip
        self._jobs = jobs
        self._session = session

    def test_printer(self) -> None:
        self._print(Deed.TEST, lambda printer: printer.print_test())

    def reprint(self, receipt: Receipt | None) -> None:
        if receipt is not None:
            self._print(Deed.REPRINT, lambda printer: printer.print_receipt(receipt))

    def test_strip(self) -> None:
        self._session.note_then(Deed.TEST, self._pulse, "strip unit")

    def _print(self, action: Deed, job: Callable[[ReceiptPrinter], None]) -> None:
        def printed(printing: Printing) -> None:
            self._session.tell(
                StaffMessage.PRINTED if printing is Printing.DONE else StaffMessage.FAILED
            )

        self._session.note_then(action, lambda: self._jobs.use_printer(job, printed), "printer")

    def _pulse(self) -> None:
        def pulsed(error: Failure | None) -> None:
            self._session.tell(
                StaffMessage.FAILED if error else StaffMessage.PULSED, str(error or "")
            )

        if self._strip is not None:
            self._jobs.send(self._strip, lambda unit: unit.desensitize(), pulsed)
