"""What staff mode needs, and what outlasts it."""

from collections.abc import Callable
from dataclasses import dataclass, field

from drivers.rfid import Model, TagOrder
from kiosk.circulation.model.receipt import Receipt
from kiosk.circulation.ports.receipts import MailState
from kiosk.circulation.ports.worker import Worker
from kiosk.config.model import Staff
from kiosk.config.tagging import Tagging
from kiosk.service import LibraryService
from kiosk.staff.view import ConsoleAddress

_REPRINT_SECONDS = 15 * 60


@dataclass(kw_only=True)
class StaffContext:
    """The staff settings, the library service, and the last receipt, kept for reprinting."""

    rules: Staff
    loan_days: int
    service: Worker[LibraryService]
    is_staff_card: Callable[[str], bool]
    mail: Callable[[], MailState | None] = lambda: None
    console: ConsoleAddress | None = None
    tagging: Tagging = field(default_factory=Tagging.usual)
    tag_order: TagOrder = field(default_factory=lambda: TagOrder(model=Model.ISO_28560_2))
    """What every tag that staff write has in common."""
    tagger: str | None = None
    """Who is at the tagging station, where that runs alone. There is then no other screen."""
    _last_receipt: tuple[Receipt, float] | None = field(default=None, repr=False)

    def keep_for_reprinting(self, receipt: Receipt, now: float) -> None:
        if receipt.rows:
            self._last_receipt = receipt, now + _REPRINT_SECONDS

    def last_receipt(self, now: float) -> Receipt | None:
        if self._last_receipt and now > self._last_receipt[1]:
            self._last_receipt = None
        return self._last_receipt[0] if self._last_receipt else None
