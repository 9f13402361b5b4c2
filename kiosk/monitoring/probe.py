"""Finds out how the kiosk is, and never waits for any part of it."""

from datetime import datetime

from kiosk.circulation.surroundings import MailState, ReceiptMailer, Surroundings, Worker
from kiosk.journal import JournalError, Store
from kiosk.mail import Outbox
from kiosk.monitoring.condition import Backlog, Condition
from kiosk.pulse import Pulse
from kiosk.service import Service

_HUNG_SECONDS = 30
# Its queue may hold a hundred renewals for a slow server.
_LIBRARY_HUNG_SECONDS = 300


class Probe:
    def __init__(
        self,
        surroundings: Surroundings,
        desk: Worker[object],
        screen: Worker[object],
        library: Worker[Service],
    ) -> None:
        monotonic = surroundings.clock.monotonic
        self._surroundings = surroundings
        self._backlog: Backlog | None = Backlog()
        self._pulses = {
            "desk": Pulse(desk, _HUNG_SECONDS, monotonic),
            "screen": Pulse(screen, _HUNG_SECONDS, monotonic),
            # On the library's own thread, so that no loan ever waits for the journal's lock.
            "library": Pulse(library, _LIBRARY_HUNG_SECONDS, monotonic, self._read_journal),
        }
        outbox = surroundings.outbox
        self._mail = MailState() if outbox else None
        self._mail_pulse = outbox and Pulse(outbox, _HUNG_SECONDS, monotonic, self._read_mail)

    def ask(self) -> None:
        """Call it about once a second, from one thread."""
        for pulse in self._pulses.values():
            pulse.ask()
        if self._mail_pulse:
            self._mail_pulse.ask()

    def condition(self) -> Condition:
        """From any thread: the desk replaces these values whole, and never changes one."""
        return Condition(
            service=self._surroundings.service,
            devices=self._surroundings.devices,
            has_printer=self._surroundings.printer is not None,
            backlog=self._backlog,
            mail=self._mail,
            responding={name: pulse.responding for name, pulse in self._pulses.items()},
        )

    def _read_mail(self, mailer: ReceiptMailer) -> None:
        if isinstance(mailer, Outbox):
            self._mail = mailer.state()

    def _read_journal(self, service: Service) -> None:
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
    return Backlog(
        waiting=entries.count_waiting() + len(payments),
        oldest_seconds=max((age(first.at) for first in firsts if first), default=0),
        attention=entries.count_needing_attention() + len(store.payments.needing_attention()),
        offline_seconds=age(datetime.fromisoformat(offline_since)) if offline_since else 0,
    )
