"""Runs the metrics, the health page and the alerts."""

import logging
from contextlib import ExitStack
from typing import TYPE_CHECKING

from kiosk.circulation.model.view import RowState, Transaction
from kiosk.circulation.ports.clock import Clock
from kiosk.config import Settings
from kiosk.monitoring.alert_causes import alert_causes_in
from kiosk.monitoring.alerting import Alerting
from kiosk.monitoring.channels import channels_from
from kiosk.monitoring.endpoint import Endpoint, Page
from kiosk.monitoring.health import health_page
from kiosk.monitoring.incidents import News
from kiosk.monitoring.probe import Probe
from kiosk.monitoring.staff_call import StaffCall
from kiosk.runtime.threads import WorkerThread

if TYPE_CHECKING:
    from kiosk.monitoring.prometheus import Metrics

_LOOK_SECONDS = 1.0


class Monitor:
    """The `Observer` that visits report to, with a thread that checks the kiosk each second."""

    def __init__(self, settings: Settings, probe: Probe, clock: Clock) -> None:
        assert settings.monitoring is not None
        self._settings = monitoring = settings.monitoring
        self._probe = probe
        self._staff_call = StaffCall(clock)
        name, channels = monitoring.kiosk_name, list(channels_from(settings))
        self._alerting = Alerting(name, channels, settings.data_dir / "alerts.json", clock)
        self._thread = WorkerThread("monitor", self._alerting, self._check)
        self._metrics: Metrics | None = None
        self._endpoint: Endpoint | None = None
        if monitoring.listen:
            from kiosk.monitoring import prometheus  # prometheus-client is slow to load.

            self._metrics = prometheus.Metrics(
                probe.condition,
                self._staff_call,
                self._alerting.senders,
                monitoring.offline_minutes,
            )
            pages = {"/metrics": self._metrics.page, "/health": self._health}
            self._endpoint = Endpoint(monitoring.listen, pages)

    def start(self) -> None:
        self._running = ExitStack()
        for part in (self._alerting, self._thread, self._endpoint):
            if part:
                part.start()
                self._running.callback(part.stop)
        if self._metrics:
            (logger := logging.getLogger("kiosk")).addHandler(self._metrics.error_log)
            self._running.callback(logger.removeHandler, self._metrics.error_log)

    def stop(self) -> None:
        self._running.close()

    @property
    def reaches_staff(self) -> bool:
        is_scraped = self._endpoint is not None and self._endpoint.listening
        return self._settings.call_staff and (is_scraped or self._alerting.gets_through)

    def transacted(self, kind: Transaction, outcome: RowState, *, offline: bool) -> None:
        if self._metrics:
            self._metrics.transacted(kind, outcome, offline=offline)

    def answered(self, kind: Transaction, seconds: float) -> None:
        if self._metrics:
            self._metrics.answered(kind, seconds)

    def staff_called(self) -> None:
        if news := self._staff_call.make():
            self._tell(news)
            if self._metrics:
                self._metrics.staff_called()

    def staff_came(self) -> None:
        if news := self._staff_call.answer():
            self._tell(news)

    def faulted(self) -> None:
        if self._metrics:
            self._metrics.faulted()

    def _tell(self, news: News) -> None:
        self._thread.submit(lambda alerting: alerting.tell([news]))

    def _check(self, alerting: Alerting) -> float:
        alerting.look(alert_causes_in(self._probe.condition(), self._settings.offline_minutes))
        self._probe.ask()
        return _LOOK_SECONDS

    def _health(self) -> Page:
        condition = self._probe.condition()
        return health_page(condition, alert_causes_in(condition, self._settings.offline_minutes))
