"""Slow work done for one visit, and the feedback that the patron gets on it."""

import logging
from collections.abc import Callable
from itertools import count
from typing import Any, TypeVar

from drivers import DeviceError
from drivers.printer import CutShort
from kiosk.circulation.events import Answered
from kiosk.circulation.library import Library
from kiosk.circulation.surroundings import ReceiptPrinter, Surroundings, Worker
from kiosk.circulation.view import Notice, Printing, Sound
from sip_client import SipError

log = logging.getLogger(__name__)

Device = TypeVar("Device")
Result = TypeVar("Result")
_SOUND_NUMBERS = count(1)
Failure = SipError | DeviceError


class Errands:
    """`job` runs on a worker and must not touch the visit. `then` runs on the desk's thread."""

    def __init__(self, visit: int, surroundings: Surroundings) -> None:
        self._visit = visit
        self._surroundings = surroundings
        self._called_off = False
        self._awaited = 0
        self._followers: list[Callable[[Any], None]] = []
        self.language: str | None = None

    @property
    def under_way(self) -> bool:
        return self._awaited > 0

    def call_off(self) -> None:
        """Errands that have not begun never will."""
        self._called_off = True
        self._followers.clear()

    def report(self, news: Callable[[], None]) -> None:
        """For a job that has something to show before it is done."""
        self._surroundings.post(Answered(self._visit, news))

    def follower(self, then: Callable[[Result], None]) -> Callable[[Result], None]:
        """Lets a worker bring news long after its job. It keeps nothing of a visit that is over."""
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
        """`if_unheard` runs on the worker, for a result that comes after the visit has ended."""
        language = self.language

        def in_their_language(library: Library) -> Result:
            with library.answering_in(language):
                result = job(library)
            if self._called_off and if_unheard:
                if_unheard(library, result)
            return result

        self.send(self._surroundings.library, in_their_language, then, awaited=awaited)

    def use_printer(
        self, job: Callable[[ReceiptPrinter], None], then: Callable[[Printing], None]
    ) -> None:
        if self._surroundings.printer is None:
            then(Printing.FAILED)
        else:
            self.send(self._surroundings.printer, job, lambda error: then(_printing(error)))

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
            self._surroundings.post(Answered(self._visit, lambda: deliver(outcome)))

        def deliver(outcome: Result | Exception) -> None:
            self._awaited -= awaited
            if isinstance(outcome, Failure):
                log.warning("%s: %s", type(outcome).__name__, outcome)
            elif isinstance(outcome, Exception):
                raise outcome  # A fault of ours, which the desk answers by ending the visit.
            then(outcome)

        self._awaited += awaited
        worker.submit(run)


def _printing(error: Failure | None) -> Printing:
    if isinstance(error, CutShort):
        return Printing.CUT_SHORT
    return Printing.FAILED if error else Printing.DONE


class Feedback:
    def __init__(self) -> None:
        self.notice: Notice | None = None
        self.sound: tuple[int, Sound] | None = None

    def say(self, notice: Notice, sound: Sound | None = Sound.ATTENTION) -> None:
        self.notice = notice
        if sound is not None:
            self.play(sound)

    def play(self, sound: Sound) -> None:
        self.sound = next(_SOUND_NUMBERS), sound
