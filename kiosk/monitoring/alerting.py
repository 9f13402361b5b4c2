"""Tells staff of each incident, through every channel."""

import logging
from collections.abc import Iterable, Sequence
from pathlib import Path

from kiosk.circulation.ports.clock import Clock
from kiosk.monitoring.alert_causes import AlertCause
from kiosk.monitoring.alert_sender import AlertSender
from kiosk.monitoring.alert_store import Alert, AlertStore
from kiosk.monitoring.channels import Channel
from kiosk.monitoring.incidents import Incidents, News
from kiosk.runtime.threads import WorkerThread

log = logging.getLogger(__name__)


class Alerting:
    """Turns causes into alerts, and runs a sender for each channel.

    `look` and `tell` write to the disk, so they are for the monitor's thread.
    """

    def __init__(self, kiosk: str, channels: Sequence[Channel], file: Path, clock: Clock) -> None:
        self._kiosk = kiosk
        self._clock = clock
        self._store = AlertStore(file, [channel.key for channel in channels])
        self._incidents = Incidents(self._store.open)
        self.senders = [AlertSender(channel, self._store, clock) for channel in channels]
        self._threads = [WorkerThread("alerts", one, AlertSender.work) for one in self.senders]

    @property
    def gets_through(self) -> bool:
        return any(sender.problem is None for sender in self.senders)

    def start(self) -> None:
        for thread in self._threads:
            thread.start()

    def stop(self) -> None:
        """Stops the senders. What is unsent waits for the next run."""
        for sender in self.senders:
            sender.close()
        for thread in self._threads:
            thread.stop()

    def look(self, causes: Iterable[AlertCause]) -> None:
        """Raises and clears alerts by the causes as they are now."""
        self.tell(self._incidents.look(causes, self._clock.monotonic()))

    def tell(self, news: Sequence[News]) -> None:
        if not (news and self.senders):
            return
        now = self._clock.now()
        alerts = [Alert(kiosk=self._kiosk, at=now, **one._asdict()) for one in news]
        self._store.enter(alerts, self._incidents.open)
        for alert in alerts:
            log.info("Alert: %s", alert.text)
        for thread in self._threads:
            thread.submit(AlertSender.hurry)
