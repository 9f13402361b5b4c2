"""ESC/POS printers behind the system's spooler: CUPS on Linux, and Windows' own."""

from drivers.printer.spooler.cups import Cups
from drivers.printer.spooler.printer import SpooledPrinter
from drivers.printer.spooler.spooler import Job, JobState, QueueProblem, Spooler
from drivers.printer.spooler.windows import WindowsSpooler
from drivers.system import IS_WINDOWS

__all__ = [
    "Cups",
    "Job",
    "JobState",
    "QueueProblem",
    "SpooledPrinter",
    "Spooler",
    "WindowsSpooler",
    "system_spooler",
]


def system_spooler() -> Spooler:
    return WindowsSpooler() if IS_WINDOWS else Cups()
