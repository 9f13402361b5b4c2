"""What an ESC/POS printer's answers to DLE EOT mean."""

from collections.abc import Callable
from enum import IntEnum, StrEnum, auto


class PrinterState(StrEnum):
    """Whether a printer can print, and if not, why."""

    READY = auto()
    PAPER_LOW = auto()
    PAPER_OUT = auto()
    COVER_OPEN = auto()
    CUTTER_ERROR = auto()
    OFFLINE = auto()
    """The printer says that it is offline, or reports some other error."""
    UNKNOWN = auto()
    """The port opens, but the printer is silent or makes no sense."""
    UNREACHABLE = auto()
    """The port does not open."""

    @property
    def can_print(self) -> bool:
        return self in (PrinterState.READY, PrinterState.PAPER_LOW)


class Question(IntEnum):
    """The n of DLE EOT n."""

    PRINTER = 1
    OFFLINE_CAUSE = 2
    ERROR_CAUSE = 3
    PAPER = 4


# The most useful first: a printer without paper is offline too, and is opened to be refilled.
_SIGNS = (
    (Question.PAPER, 0x60, PrinterState.PAPER_OUT),
    (Question.OFFLINE_CAUSE, 0x20, PrinterState.PAPER_OUT),
    (Question.OFFLINE_CAUSE, 0x04, PrinterState.COVER_OPEN),
    (Question.ERROR_CAUSE, 0x08, PrinterState.CUTTER_ERROR),
    (Question.ERROR_CAUSE, 0x64, PrinterState.OFFLINE),
    (Question.OFFLINE_CAUSE, 0x40, PrinterState.OFFLINE),
    (Question.PRINTER, 0x28, PrinterState.OFFLINE),
    (Question.PAPER, 0x0C, PrinterState.PAPER_LOW),
)


def is_answer(data: bytes) -> bool:
    return len(data) == 1 and data[0] & 0x93 == 0x12


def find_state(ask: Callable[[Question], int | None]) -> PrinterState:
    """Finds the state by asking each question once at most, until one gets no answer."""
    answers: dict[Question, int] = {}
    for question, mask, state in _SIGNS:
        if question not in answers:
            if (answer := ask(question)) is None:
                return PrinterState.UNKNOWN
            answers[question] = answer
        if answers[question] & mask:
            return state
    return PrinterState.READY
