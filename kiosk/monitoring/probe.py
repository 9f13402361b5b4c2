"""Finds out how the kiosk is, and never waits for any part of it."""

from datetime import datetime, timedelta

from kiosk.circulation.context import KioskContext
from kiosk.circulation.ports.receipts import MailState, ReceiptMailer
from kiosk.circulation.ports.worker import Worker
from kiosk.journal import JournalError, Store
from kiosk.mail import Outbox
from kiosk.monitoring.condition import Backlog, Condition
from kiosk.runtime.heartbeat import Heartbeat
from kiosk.service import LibraryService

_HUNG_SECONDS = 30
# Its queue may hold a hundred renewals for a slow server.
_LIBRARY_HUNG_SECONDS = 300
_LAPSE_WARNING = timedelta(days=1)


class Probe:
    """Gathers the kiosk's `Condition`, by heartbeats on its threads."""

    def __init__(
        self,
        kiosk: KioskContext,
        dispatcher: Worker[object],
        screen: Worker[object],
        library: Worker[LibraryService],
    ) -> None:
        monotonic = kiosk.clock.monotonic
        self._kiosk = kiosk
        self._backlog: Backlog | None = Backlog()
        self._heartbeats = {
            # The dispatcher. "desk" is its released metric label.
            "desk": Heartbeat(dispatcher, _HUNG_SECONDS, monotonic),
            "screen": Heartbeat(screen, _HUNG_SECONDS, monotonic),
            # On the library's own thread, so that no loan ever waits for the journal's lock.
            "library": Heartbeat(library, _LIBRARY_HUNG_SECONDS, monotonic, self._read_journal),
        }
        outbox = kiosk.outbox
        self._mail = MailState() if outbox else None
        self._mail_heartbeat = outbox and Heartbeat(
            outbox, _HUNG_SECONDS, monotonic, self._read_mail
        )

    def ask(self) -> None:
        """Sends each thread a heartbeat. Call it about once a second, from one thread."""
        for heartbeat in self._heartbeats.values():
            heartbeat.ask()
        if self._mail_heartbeat:
            self._mail_heartbeat.ask()

    def condition(self) -> Condition:
        """The latest state, for any thread: the dispatcher replaces these values whole."""
        return Condition(
            service=self._kiosk.service,
            devices=self._kiosk.devices,
            has_printer=self._kiosk.printer is not None,
            backlog=self._backlog,
            mail=self._mail,
            responding={name: heartbeat.responding for name, heartbeat in self._heartbeats.items()},
        )

    def _read_mail(self, mailer: ReceiptMailer) -> None:
        if isinstance(mailer, Outbox):
            self._mail = mailer.state()

    def _read_journal(self, service: LibraryService) -> None:
        try:
            self._backlog = _backlog_in(service.store, service.clock.now())
        except JournalError:  # The service meets it too, and says so.
            self._backlog = None


def _backlog_in(store: Store, now: datetime) -> Backlog:
    def age(moment: datetime) -> float:
        return max(0, (now - moment).total_seconds())

    entries, payments = store.entries, store.payments.waiting()
    firsts = (next(entries.waiting(), None), next(iter(payments), None))
    offline_since = store.fact("offline_since")
    hold_ends = (payment.held_until for payment in store.payments.held_for_staff())
    return Backlog(
        waiting=entries.count_waiting() + len(payments),
        oldest_seconds=max((age(first.at) for first in firsts if first), default=0),
        attention=entries.count_needing_attention() + len(store.payments.needing_attention()),
        lapsing=sum(end - now <= _LAPSE_WARNING for end in hold_ends if end),
        offline_seconds=age(datetime.fromisoformat(offline_since)) if offline_since else 0,
    )
