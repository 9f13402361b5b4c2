"""What the kiosk needs of a spooler."""

from enum import Enum, auto
from typing import NamedTuple, Protocol

from drivers.errors import DeviceError
from drivers.printer.status import PrinterState


class JobState(Enum):
    WAITING = auto()
    """None of it has been sent to the printer."""
    PRINTING = auto()
    PRINTED = auto()
    """The printer has taken all of it."""
    FAILED = auto()


class Job(NamedTuple):
    number: int
    state: JobState


class QueueProblem(DeviceError):
    """The spooler answers, and says that a queue cannot print."""

    def __init__(self, queue: str, why: str, fix: str, state: PrinterState) -> None:
        super().__init__(f"{queue}: {why}")
        self.fix = fix
        self.state = state


class Spooler(Protocol):
    """The system's print queues. Every call has a deadline, and may raise `DeviceError`."""

    def queues(self) -> list[str]: ...

    def state(self, queue: str) -> PrinterState:
        """Ready or low on paper. For anything else it raises `QueueProblem`."""
        ...

    def submit(self, queue: str, title: str, data: bytes, seconds: float) -> int:
        """Queues bytes to be sent as they are, within `seconds`. Returns the job's number."""
        ...

    def jobs(self, queue: str, title: str) -> list[Job]:
        """The jobs of this title that the spooler still knows."""
        ...

    def remove(self, queue: str, number: int) -> None:
        """Cancels a job if it is unfinished, and erases it. One that has gone is no error."""
        ...
