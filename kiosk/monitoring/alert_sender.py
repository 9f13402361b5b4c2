"""Gets the alerts through one channel, in order, however many tries that takes."""

import logging
from datetime import timedelta

from drivers import DeviceError
from kiosk.circulation.ports.clock import Clock
from kiosk.mail.errors import Unconfirmed
from kiosk.monitoring.alert_store import Alert, AlertStore
from kiosk.monitoring.channels import Channel
from kiosk.monitoring.staff_call import CALL_STAFF

log = logging.getLogger(__name__)

_FIRST_PAUSE = 5.0
_LONGEST_PAUSE = 300.0
_MOST_COPIES = 3
_ALERT_LIFETIME = timedelta(days=3)  # Over a weekend.
_STAFF_CALL_LIFETIME = timedelta(minutes=15)


class AlertSender:
    """Sends one channel's alerts. It waits for servers, so each has a thread of its own."""

    def __init__(self, channel: Channel, store: AlertStore, clock: Clock) -> None:
        self.channel = channel
        self.problem: str | None = None
        """Why the oldest alert is still waiting."""
        self._store = store
        self._clock = clock
        self._pause = 0.0
        self._next_try = 0.0
        self._copies = 0
        self._closed = False

    @property
    def waiting(self) -> int:
        return len(self._store.waiting(self.channel.key))

    def hurry(self) -> None:
        """Ends the pause between tries, since a new alert is worth a try at once."""
        self._next_try = 0.0

    def close(self) -> None:
        self._closed = True
        self.channel.close()

    def work(self) -> float | None:
        """Tries one alert at most. Returns the seconds until there may be more to do."""
        alert = next(iter(self._store.waiting(self.channel.key)), None)
        if alert is None or self._closed:
            self.problem, self._pause = None, 0.0
            return None
        lifetime = _STAFF_CALL_LIFETIME if alert.name == CALL_STAFF else _ALERT_LIFETIME
        if self._clock.now() - alert.at > lifetime:
            self._give_up(alert, "it is out of date")
        elif (wait := self._next_try - self._clock.monotonic()) > 0:
            return wait
        else:
            self._try(alert)
        return 0.0

    def _try(self, alert: Alert) -> None:
        try:
            self.channel.send(alert)
        except DeviceError as error:
            self._put_off(str(error))
            self._copies += isinstance(error, Unconfirmed)
            if self._copies >= _MOST_COPIES and not self._closed:
                self._give_up(alert, f"it was sent {self._copies} times, and never confirmed")
        except Exception:
            log.exception("Unexpected error in sending an alert")
            self._put_off("it met an unexpected error")
        else:
            self.problem, self._pause = None, 0.0
            self._remove(alert)

    def _put_off(self, problem: str) -> None:
        if problem != self.problem and not self._closed:
            log.warning("An alert by %s has to wait: %s", self.channel.kind, problem)
        self.problem = problem
        self._pause = min(max(2 * self._pause, _FIRST_PAUSE), _LONGEST_PAUSE)
        self._next_try = self._clock.monotonic() + self._pause

    def _give_up(self, alert: Alert, why: str) -> None:
        log.warning("An alert by %s (%s) was given up: %s", self.channel.kind, alert.name, why)
        self._remove(alert)

    def _remove(self, alert: Alert) -> None:
        self._copies = 0
        self._store.strike(self.channel.key, alert)
