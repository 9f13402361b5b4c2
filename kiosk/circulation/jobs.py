"""Runs slow work on a worker's thread, and hands the result back to the visit as one event."""

import logging
from collections.abc import Callable
from typing import Any, TypeVar

from drivers import DeviceError
from drivers.printer import CutShort
from kiosk.circulation.context import KioskContext
from kiosk.circulation.model.events import Answered
from kiosk.circulation.model.view import Printing
from kiosk.circulation.ports.library import Library
from kiosk.circulation.ports.receipts import ReceiptPrinter
from kiosk.circulation.ports.worker import Worker
from sip_client import SipError

log = logging.getLogger(__name__)

Device = TypeVar("Device")
Result = TypeVar("Result")
Failure = SipError | DeviceError


class Jobs:
    """One visit's requests to the library, the printer and the other devices.

    Each `job` runs on a worker, and must not touch the visit. Its `then` runs on the dispatcher's
    thread, and only if the visit is still going on.
    """

    def __init__(self, visit: int, kiosk: KioskContext) -> None:
        self._visit = visit
        self._kiosk = kiosk
        self._called_off = False
        self._awaited = 0
        self._followers: list[Callable[[Any], None]] = []
        self.language: str | None = None

    @property
    def under_way(self) -> bool:
        return self._awaited > 0

    def call_off(self) -> None:
        """Cancels the jobs that have not begun."""
        self._called_off = True
        self._followers.clear()

    def report(self, news: Callable[[], None]) -> None:
        """Has the visit run `news`, for a job that has something to show before it is done."""
        self._kiosk.post(Answered(self._visit, news))

    def follower(self, then: Callable[[Result], None]) -> Callable[[Result], None]:
        """Wraps `then` for a worker to call long after its job, without keeping the visit."""
        position = len(self._followers)
        self._followers.append(then)
        return lambda news: self.report(lambda: self._followers[position](news))

    def ask_library(
        self,
        job: Callable[[Library], Result],
        then: Callable[[Result | Failure], None],
        *,
        awaited: bool = True,
        if_unheard: Callable[[Library, Result], None] | None = None,
    ) -> None:
        """Runs a job on the library's thread, in the patron's language.

        `if_unheard` runs there too, for a result that comes after the visit has ended.
        """
        language = self.language

        def in_their_language(library: Library) -> Result:
            with library.answering_in(language):
                result = job(library)
            if self._called_off and if_unheard:
                if_unheard(library, result)
            return result

        self.send(self._kiosk.library, in_their_language, then, awaited=awaited)

    def use_printer(
        self, job: Callable[[ReceiptPrinter], None], then: Callable[[Printing], None]
    ) -> None:
        if self._kiosk.printer is None:
            then(Printing.FAILED)
        else:
            self.send(self._kiosk.printer, job, lambda error: then(_printing(error)))

    def send(
        self,
        worker: Worker[Device],
        job: Callable[[Device], Result],
        then: Callable[[Result | Failure], None],
        *,
        awaited: bool = True,
        come_what_may: bool = False,
    ) -> None:
        def run(device: Device) -> None:
            if self._called_off and not come_what_may:
                return
            outcome: Result | Exception
            try:
                outcome = job(device)
            except Exception as error:
                outcome = error
            self._kiosk.post(Answered(self._visit, lambda: deliver(outcome)))

        def deliver(outcome: Result | Exception) -> None:
            self._awaited -= awaited
            if isinstance(outcome, Failure):
                log.warning("%s: %s", type(outcome).__name__, outcome)
            elif isinstance(outcome, Exception):
                raise outcome  # A fault of ours, which the dispatcher answers by ending the visit.
            then(outcome)

        self._awaited += awaited
        worker.submit(run)


def _printing(error: Failure | None) -> Printing:
    if isinstance(error, CutShort):
        return Printing.CUT_SHORT
    return Printing.FAILED if error else Printing.DONE
