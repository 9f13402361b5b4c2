"""`/metrics`. Every label's values are fixed here, and every series is there from the start."""

import logging
import math
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from http import HTTPStatus
from importlib.metadata import version
from typing import get_args

from prometheus_client import (
    CollectorRegistry,
    Counter,
    Gauge,
    Histogram,
    Metric,
    disable_created_metrics,
    generate_latest,
)
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector

from kiosk.circulation.model.service_state import Closure
from kiosk.circulation.model.view import RowState, Transaction
from kiosk.monitoring.alert_sender import AlertSender
from kiosk.monitoring.condition import Backlog, Condition, Paper
from kiosk.monitoring.endpoint import Page
from kiosk.monitoring.staff_call import StaffCall

_CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8"
# As `lendstand journal list` names them.
_KINDS = {
    Transaction.LOAN: "checkout",
    Transaction.RETURN: "checkin",
    Transaction.RENEWAL: "renew",
    Transaction.HOLD: "hold",
    Transaction.PAYMENT: "payment",
    Transaction.TOP_UP: "top_up",
}
_TIMED = (Transaction.LOAN, Transaction.RETURN, Transaction.RENEWAL)
_OFFLINE = "offline"
_OUTCOMES = {
    RowState.DONE: "done",
    RowState.REFUSED: "refused",
    RowState.FEE_DECLINED: "cancelled",
    RowState.NOT_SENT: "not_sent",
    RowState.UNKNOWN: "unknown",
}
_BUCKETS = (0.05, 0.1, 0.15, 0.25, 0.5, 1, 2, 5, 10, 30)


class Metrics:
    """The Prometheus registry: counters that visits add to, and gauges read at each scrape."""

    def __init__(
        self,
        condition: Callable[[], Condition],
        staff_call: StaffCall,
        senders: Sequence[AlertSender],
        offline_minutes: float,
    ) -> None:
        disable_created_metrics()  # type: ignore[no-untyped-call]
        self._registry = registry = CollectorRegistry()
        self._transactions = Counter(
            "lendstand_transactions", "Transactions", ["kind", "outcome"], registry=registry
        )
        self._waits = Histogram(
            "lendstand_transaction_duration_seconds",
            "How long a patron waited for an item's result",
            ["kind"],
            buckets=_BUCKETS,
            registry=registry,
        )
        self._staff_calls = Counter("lendstand_staff_calls", "Calls for staff", registry=registry)
        errors = Counter("lendstand_errors", "Unexpected errors", ["where"], registry=registry)
        self._visit_errors = errors.labels("visit")
        self.error_log: logging.Handler = _ErrorLog(errors.labels("background"))
        for kind in _KINDS.values():
            for outcome in (*_OUTCOMES.values(), _OFFLINE):
                self._transactions.labels(kind, outcome)
        for timed in _TIMED:
            self._waits.labels(_KINDS[timed])

        build = Gauge("lendstand_build_info", "The version", ["version"], registry=registry)
        build.labels(version("lendstand")).set(1)
        started = Gauge("lendstand_start_time_seconds", "When it started", registry=registry)
        started.set(time.time())
        limit = Gauge("lendstand_offline_limit_seconds", "How long is too long", registry=registry)
        limit.set(60 * offline_minutes)
        registry.register(_State(condition, staff_call, senders))

    def page(self) -> Page:
        return Page(HTTPStatus.OK, _CONTENT_TYPE, generate_latest(self._registry))

    def transacted(self, kind: Transaction, outcome: RowState, *, offline: bool) -> None:
        self._transactions.labels(_KINDS[kind], _OFFLINE if offline else _OUTCOMES[outcome]).inc()

    def answered(self, kind: Transaction, seconds: float) -> None:
        self._waits.labels(_KINDS[kind]).observe(seconds)

    def staff_called(self) -> None:
        self._staff_calls.inc()

    def faulted(self) -> None:
        self._visit_errors.inc()


class _ErrorLog(logging.Handler):
    """Counts log records with a traceback, which is how each thread reports an unexpected error."""

    def __init__(self, errors: Counter) -> None:
        super().__init__(logging.ERROR)
        self._errors = errors

    def emit(self, record: logging.LogRecord) -> None:
        if record.exc_info and record.name != "kiosk.dispatcher":  # That counts its own.
            self._errors.inc()


class _State(Collector):
    """The gauges. They are read at each scrape, so that they cost nothing in between."""

    def __init__(
        self,
        condition: Callable[[], Condition],
        staff_call: StaffCall,
        senders: Sequence[AlertSender],
    ) -> None:
        self._condition = condition
        self._staff_call = staff_call
        self._senders = senders

    def collect(self) -> Iterator[Metric]:
        now = self._condition()
        closures = {str(reason): reason is now.service.closure for reason in Closure}
        papers = {state: state == now.paper for state in get_args(Paper)} if now.paper else {}
        unsent = dict.fromkeys((one.channel.kind for one in self._senders), 0)
        for sender in self._senders:
            unsent[sender.channel.kind] += sender.waiting
        yield _gauge("server_up", "Whether the library system answers", now.online)
        yield _gauge("clock_error_seconds", "How far ahead the clock is", now.service.clock_error)
        yield _gauge("staff_wanted", "Whether a call for staff is open", self._staff_call.is_open)
        yield _gauge("mail_stuck", "Whether receipts wait after a failed try", now.mail_is_stuck)
        yield _gauges("closed", "Why the kiosk takes no transactions", "reason", closures)
        yield _gauges("thread_up", "Whether a vital thread responds", "thread", now.responding)
        yield _gauges("device_up", "Whether a device works", "device", now.devices_up)
        yield _gauges("terminal_needs", "What the card terminal needs", "need", now.terminal_needs)
        yield _gauges("paper_state", "The printer's paper", "state", papers)
        yield _gauges("alerts_waiting", "Alerts that are not yet sent", "channel", unsent)
        yield from _journal_gauges(now.backlog)


def _journal_gauges(backlog: Backlog | None) -> Iterator[Metric]:
    for name, field, meaning in (
        ("offline_seconds", "offline_seconds", "How long the kiosk has been offline"),
        ("queue_entries", "waiting", "Entries that wait to be sent"),
        ("queue_age_seconds", "oldest_seconds", "The age of the oldest entry that waits"),
        ("attention_entries", "attention", "Entries that need attention"),
        ("lapsing_payments", "lapsing", "Payments whose hold on the card lapses within a day"),
    ):
        yield _gauge(name, meaning, getattr(backlog, field) if backlog else math.nan)


def _gauge(name: str, meaning: str, value: float) -> Metric:
    return GaugeMetricFamily(f"lendstand_{name}", meaning, value)


def _gauges(name: str, meaning: str, label: str, values: Mapping[str, float]) -> Metric:
    family = GaugeMetricFamily(f"lendstand_{name}", meaning, labels=[label])
    for key, value in values.items():
        family.add_metric([key], value)
    return family
