"""What passes between the kiosk and its console, over the console's standard input and output.

The console sends a `Request`, and the kiosk answers each with a `Reply`, in any order. Both
processes are this program, run by one user, so the messages are pickled.
"""

import pickle
from dataclasses import dataclass
from enum import StrEnum, auto
from pathlib import Path
from typing import IO, Any, NamedTuple

from kiosk.circulation.model.view import View
from kiosk.circulation.ports.receipts import MailState
from kiosk.staff.view import Snapshot


class Request(NamedTuple):
    number: int
    method: str
    """One of the public methods of `ConsoleAgent`."""
    arguments: tuple[Any, ...]


class Reply(NamedTuple):
    number: int
    value: Any
    error: "RequestFailed | None"


class RequestFailed(Exception):
    """The kiosk could not do what the console asked. The text is fit to show to staff."""


class KioskAway(RequestFailed):
    """The kiosk is starting, or does not answer."""


class ChangedElsewhere(RequestFailed):
    """The settings file is no longer the one that a change was based on."""


class Progress(StrEnum):
    """How far the last change of settings, or other work between visits, has got."""

    WAITING = auto()
    """For the patron at the kiosk to finish."""
    STARTING = auto()
    DONE = auto()
    FAILED = auto()
    """The kiosk has gone back to what it had before."""


@dataclass(frozen=True)
class LastChange:
    progress: Progress
    problem: str = ""


@dataclass(frozen=True, repr=False)
class SettingsInUse:
    """The settings that the kiosk was last started on, whatever the file has now."""

    start: int
    """Counts the starts."""
    path: Path
    text: str
    is_first_run: bool = False
    """The text names no library system yet, so no kiosk is running."""


@dataclass(frozen=True, kw_only=True, repr=False)
class KioskStatus:
    start: int
    last_change: LastChange | None = None
    view: View | None = None
    """None, like all that follows, while the kiosk is not running."""
    snapshot: Snapshot | None = None
    """It is a moment old, and older while the library system keeps the kiosk waiting."""
    mail: MailState | None = None
    staff_are_called: bool = False
    patron_is_stuck: bool = False


def send(pipe: IO[bytes], message: Request | Reply) -> None:
    pipe.write(pickle.dumps(message))
    pipe.flush()


def receive(pipe: IO[bytes]) -> Any:
    """The next message, or None when the other process has gone."""
    try:
        return pickle.load(pipe)
    except (EOFError, OSError, ValueError, pickle.UnpicklingError):
        return None
