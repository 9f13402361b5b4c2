"""Tells staff of each incident, through every channel."""

import logging
from collections.abc import Iterable, Sequence
from pathlib import Path

from kiosk.circulation.clock import Clock
from kiosk.monitoring.alerts import Alert, AlertBook
from kiosk.monitoring.channels import Channel
from kiosk.monitoring.incidents import Incidents, News
from kiosk.monitoring.messenger import Messenger
from kiosk.monitoring.troubles import Trouble
from kiosk.threads import WorkerThread

log = logging.getLogger(__name__)


class Alerter:
    """`look` and `tell` write to the disk, so they are for the monitor's thread."""

    def __init__(self, kiosk: str, channels: Sequence[Channel], file: Path, clock: Clock) -> None:
        self._kiosk = kiosk
        self._clock = clock
        self._book = AlertBook(file, [channel.key for channel in channels])
        self._incidents = Incidents(self._book.open)
        self.messengers = [Messenger(channel, self._book, clock) for channel in channels]
        self._threads = [WorkerThread("alerts", one, Messenger.work) for one in self.messengers]

    @property
    def gets_through(self) -> bool:
        return any(messenger.problem is None for messenger in self.messengers)

    def start(self) -> None:
        for thread in self._threads:
            thread.start()

    def stop(self) -> None:
        """What is unsent waits for the next run."""
        for messenger in self.messengers:
            messenger.close()
        for thread in self._threads:
            thread.stop()

    def look(self, troubles: Iterable[Trouble]) -> None:
        self.tell(self._incidents.look(troubles, self._clock.monotonic()))

    def tell(self, news: Sequence[News]) -> None:
        if not (news and self.messengers):
            return
        now = self._clock.now()
        alerts = [Alert(kiosk=self._kiosk, at=now, **one._asdict()) for one in news]
        self._book.enter(alerts, self._incidents.open)
        for alert in alerts:
            log.info("Alert: %s", alert.text)
        for thread in self._threads:
            thread.submit(Messenger.hurry)
