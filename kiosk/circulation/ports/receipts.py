"""The interfaces through which a visit prints or e-mails a receipt."""

from dataclasses import dataclass
from typing import Protocol

from kiosk.circulation.model.receipt import Receipt


class ReceiptPrinter(Protocol):
    """Prints receipts and routing slips. Each method may raise `DeviceError`."""

    def print_receipt(self, receipt: Receipt) -> None: ...

    def print_slip(self, slip: Receipt) -> None: ...

    def print_test(self) -> None: ...


class ReceiptMailer(Protocol):
    def queue(self, receipt: Receipt, address: str) -> None:
        """Queues a receipt for e-mail. Returns once it is on disk, or raises `DeviceError`."""
        ...


@dataclass(frozen=True)
class MailState:
    """How many e-mails are waiting to be sent, and why."""

    waiting: int = 0
    problem: str | None = None
    """Why the last try failed, until one succeeds. It names nobody."""
