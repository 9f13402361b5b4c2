"""Windows' print spooler. Its calls have no time limit of their own, so each runs on a thread."""

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import TypeVar

from drivers.errors import DeviceError, blaming
from drivers.printer.spooler.spooler import Job, JobState, QueueProblem
from drivers.printer.status import PrinterState
from drivers.system.winspool import JobStatus, PrinterStatus, UnknownPrinter, Winspool

Result = TypeVar("Result")

_SECONDS = 5.0
# The most useful first.
_TROUBLES = (
    (PrinterStatus.PAPER_OUT, PrinterState.PAPER_OUT, "the paper is out", "See to it"),
    (PrinterStatus.DOOR_OPEN, PrinterState.COVER_OPEN, "the cover is open", "See to it"),
    (PrinterStatus.PAUSED, PrinterState.OFFLINE, "the queue is paused", "Resume it in Windows"),
    (
        PrinterStatus.OFFLINE | PrinterStatus.NOT_AVAILABLE,
        PrinterState.OFFLINE,
        "the printer is offline",
        "Check its power and its cable, and that Use Printer Offline is off",
    ),
    (
        PrinterStatus.ERROR | PrinterStatus.PAPER_JAM | PrinterStatus.USER_INTERVENTION,
        PrinterState.OFFLINE,
        "the printer reports an error",
        "See to it",
    ),
)
_STUCK = JobStatus.ERROR | JobStatus.OFFLINE | JobStatus.PAPER_OUT | JobStatus.BLOCKED


class WindowsSpooler:
    """A `Spooler`."""

    def __init__(self, winspool: Winspool | None = None, seconds: float = _SECONDS) -> None:
        self._winspool = winspool or Winspool()
        self._seconds = seconds
        self._thread: threading.Thread | None = None
        self._is_given_up = False

    def queues(self) -> list[str]:
        return self._call("the spooler", self._winspool.printers)

    def state(self, queue: str) -> PrinterState:
        status = self._call(queue, lambda: self._winspool.status(queue))
        for signs, state, why, fix in _TROUBLES:
            if status & signs:
                raise QueueProblem(queue, why, fix, state)
        return PrinterState.READY

    def submit(self, queue: str, title: str, data: bytes, seconds: float) -> int:
        def send() -> int:
            return self._winspool.print_raw(queue, title, data, lambda: not self._is_given_up)

        return self._call(queue, send, seconds)

    def jobs(self, queue: str, title: str) -> list[Job]:
        listed = self._call(queue, lambda: self._winspool.jobs(queue))
        return [Job(job.number, _state_of(job.status)) for job in listed if job.title == title]

    def remove(self, queue: str, number: int) -> None:
        self._call(queue, lambda: self._winspool.delete(queue, number))

    def _call(self, queue: str, call: Callable[[], Result], seconds: float = 0) -> Result:
        """While one call hangs, the rest fail. So a job that is queued late is still found."""
        outcome = Future[Result]()

        def run() -> None:
            try:
                outcome.set_result(call())
            except Exception as error:
                outcome.set_exception(error)

        if not (self._is_given_up and self._thread and self._thread.is_alive()):
            self._is_given_up = False
            self._thread = threading.Thread(target=run, name="spooler", daemon=True)
            self._thread.start()
            self._is_given_up = not wait([outcome], seconds or self._seconds).done
        if self._is_given_up:
            raise DeviceError(f"{queue}: Windows' print spooler does not answer")
        if isinstance(outcome.exception(), UnknownPrinter):
            fix = "Set queue under [printer] to a name that Printers & scanners lists"
            raise QueueProblem(queue, "Windows has no such printer", fix, PrinterState.UNREACHABLE)
        with blaming(queue):
            return outcome.result()


def _state_of(status: JobStatus) -> JobState:
    if status & (JobStatus.PRINTED | JobStatus.COMPLETE) and not status & _STUCK:
        return JobState.PRINTED
    if status & (_STUCK | JobStatus.DELETING | JobStatus.DELETED):
        return JobState.FAILED
    return JobState.PRINTING if status & JobStatus.PRINTING else JobState.WAITING
