"""Takes receipts at once, and sends them from a thread of its own."""

from datetime import timedelta

from drivers import DeviceError
from kiosk.circulation.model.email_address import usable_address
from kiosk.circulation.model.receipt import Receipt
from kiosk.circulation.ports.clock import Clock
from kiosk.circulation.ports.receipts import MailState
from kiosk.config import Settings
from kiosk.config.mail import Mail
from kiosk.journal import JournalError, Store
from kiosk.mail.delivery import MailDelivery
from kiosk.mail.receipts import ReceiptWriter
from kiosk.mail.server import MailServer
from kiosk.mail.spool import Spool
from kiosk.runtime.threads import WorkerThread
from kiosk.wording import Formats


class Outbox:
    """The queue of e-mailed receipts, as a visit sees it."""

    def __init__(self, settings: Mail, writer: ReceiptWriter, spool: Spool, clock: Clock) -> None:
        self._writer = writer
        self._spool = spool
        self._clock = clock
        self._server = MailServer(settings)
        patience = timedelta(hours=settings.keep_trying_hours)
        self._delivery = MailDelivery(spool, self._server, clock, patience)
        self._thread = WorkerThread("mail", self._delivery, when_idle=MailDelivery.work)
        self._started = False

    def start(self) -> None:
        self._thread.start()
        self._started = True

    def stop(self) -> None:
        """Stops the thread, and cuts a send short. What is unsent waits for the next run."""
        self._server.close()
        if self._started:
            self._thread.stop()
        self._spool.close()

    def queue(self, receipt: Receipt, address: str) -> None:
        """Stores a receipt for sending, or raises `DeviceError`. It uses no network."""
        recipient = usable_address(address)
        if recipient is None:
            raise DeviceError("the account has no usable e-mail address")
        try:
            self._spool.add(self._writer.letter(receipt, recipient), self._clock.now())
        except JournalError as error:
            raise DeviceError(str(error)) from error
        self._thread.submit(lambda _delivery: None)  # Wakes it.

    def state(self) -> MailState:
        """How many e-mails wait, and why. It never blocks.

        What an earlier run left is counted just after `start`.
        """
        return MailState(self._spool.count, self._delivery.problem)


def outbox_from(settings: Settings, store: Store, formats: Formats, clock: Clock) -> Outbox | None:
    """Builds the outbox, or returns None if receipts are not e-mailed.

    Raises `SettingsError` for a mistake in the library's templates.
    """
    if settings.mail is None or not settings.mail.receipts:
        return None
    spool = Spool(settings.data_dir / "outbox.sqlite", store.vault, store)
    return Outbox(settings.mail, ReceiptWriter(settings, formats), spool, clock)
