"""Prints through a spooler, and takes back whatever does not print at once.

A spooler keeps a job on disk, and tries again for as long as it takes. That would hand one patron's
receipt to another.
"""

import socket
import time
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress

from drivers.errors import DeviceError
from drivers.printer.bitmap import Bitmap, Typesetter
from drivers.printer.escpos import CODE_PAGES, CutShort, renderer_for
from drivers.printer.layout import Line
from drivers.printer.spooler.spooler import JobState, QueueProblem, Spooler
from drivers.printer.status import PrinterState

_POLL_SECONDS = 0.05
# Half of a usual printer's 200 mm a second.
_DOTS_PER_SECOND = 800
# A spooler learns of a fault only from a job, and forgets it with the job.
_FAULT_LASTS_SECONDS = 60


class SpooledPrinter:
    """A `Printer` that speaks ESC/POS to a queue. A job gets `timeout`, and its paper's time."""

    def __init__(
        self,
        spooler: Spooler,
        queue: str,
        *,
        columns: int,
        code_pages: Mapping[str, int] = CODE_PAGES,
        typesetter: Typesetter | None = None,
        dots: int | None = None,
        timeout: float = 8.0,
        monotonic: Callable[[], float] = time.monotonic,
    ) -> None:
        self._spooler = spooler
        self._queue = queue
        self._renderer = renderer_for(columns, code_pages, typesetter, dots)
        self._timeout = timeout
        self._monotonic = monotonic
        # The same for every job: it says nothing of a patron, and finds what a crash left behind.
        self._title = f"Lendstand on {socket.gethostname()}"
        self._is_clear = False
        self._has_submitted = False
        self._faulty_until = 0.0

    def status(self) -> PrinterState:
        try:
            self._clear()
            state = self._spooler.state(self._queue)
        except QueueProblem as problem:
            return problem.state
        except DeviceError:
            return PrinterState.UNREACHABLE
        return PrinterState.OFFLINE if self._monotonic() < self._faulty_until else state

    def check(self) -> None:
        self._spooler.state(self._queue)

    def print(self, lines: Sequence[Line | Bitmap]) -> None:
        pieces = self._renderer.pieces(lines)
        seconds = self._timeout + sum(piece.dots for piece in pieces) / _DOTS_PER_SECOND
        self._clear()
        self.check()
        self._is_clear, self._has_submitted = False, True
        try:
            self._send(b"".join(piece.data for piece in pieces), seconds)
            self._faulty_until = 0.0
        except DeviceError:
            self._faulty_until = self._monotonic() + _FAULT_LASTS_SECONDS
            raise
        finally:
            self.close()

    def close(self) -> None:
        if self._has_submitted:  # Or it is `doctor`'s, and any job there is a running kiosk's.
            with suppress(DeviceError):  # `status` tries again, and is not ready until it has.
                self._clear()

    def _send(self, data: bytes, seconds: float) -> None:
        deadline = self._monotonic() + seconds
        number = self._spooler.submit(self._queue, self._title, data, seconds)
        has_begun = False
        while (state := self._state_of(number)) is not JobState.PRINTED:
            has_begun |= state is JobState.PRINTING
            if state is JobState.FAILED or self._monotonic() > deadline:
                failure = CutShort if has_begun else DeviceError
                raise failure(f"{self._queue}: it did not print at once, and was cancelled")
            time.sleep(_POLL_SECONDS)

    def _state_of(self, number: int) -> JobState:
        """Windows forgets a job as soon as it has printed."""
        states = dict(self._spooler.jobs(self._queue, self._title))
        return states.get(number, JobState.PRINTED)

    def _clear(self) -> None:
        """Removes this kiosk's jobs, printed ones too, of which the spooler may keep a copy."""
        if not self._is_clear:
            for job in self._spooler.jobs(self._queue, self._title):
                self._spooler.remove(self._queue, job.number)
            self._is_clear = True
