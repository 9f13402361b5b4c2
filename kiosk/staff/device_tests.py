"""Staff's own use of the printer and the strip unit."""

from collections.abc import Callable

from kiosk.circulation.errands import Errands, Failure
from kiosk.circulation.surroundings import Receipt, ReceiptPrinter, Surroundings
from kiosk.circulation.view import Printing
from kiosk.journal.audit import Deed
from kiosk.staff.clerk import Clerk
from kiosk.staff.view import Told


class Equipment:
    def __init__(self, surroundings: Surroundings, errands: Errands, clerk: Clerk) -> None:
        self._strip = surroundings.strip
        self._errands = errands
        self._clerk = clerk

    def test_printer(self) -> None:
        self._print(Deed.TEST, lambda printer: printer.print_test())

    def reprint(self, receipt: Receipt | None) -> None:
        if receipt is not None:
            self._print(Deed.REPRINT, lambda printer: printer.print_receipt(receipt))

    def test_strip(self) -> None:
        self._clerk.note_then(Deed.TEST, self._pulse, "strip unit")

    def _print(self, deed: Deed, job: Callable[[ReceiptPrinter], None]) -> None:
        def printed(printing: Printing) -> None:
            self._clerk.tell(Told.PRINTED if printing is Printing.DONE else Told.FAILED)

        self._clerk.note_then(deed, lambda: self._errands.use_printer(job, printed), "printer")

    def _pulse(self) -> None:
        def pulsed(error: Failure | None) -> None:
            self._clerk.tell(Told.FAILED if error else Told.PULSED, str(error or ""))

        if self._strip is not None:
            self._errands.send(self._strip, lambda unit: unit.desensitize(), pulsed)
