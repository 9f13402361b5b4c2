"""The base of the account's dialogs, each of which has the screen until it is done or left."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass

from kiosk.circulation.context import KioskContext
from kiosk.circulation.jobs import Failure, Jobs
from kiosk.circulation.model.account_view import Sheet, Stage
from kiosk.circulation.model.events import Handlers
from kiosk.circulation.model.feedback import Feedback
from kiosk.circulation.model.view import Row, Screen, Sound
from sip_client import OutcomeUnknown

_SOUNDS = {Stage.DONE: Sound.GOOD, Stage.REFUSED: Sound.REFUSED, Stage.NOT_SENT: Sound.REFUSED}


@dataclass(frozen=True)
class DialogContext:
    """The parts of a visit that a dialog uses."""

    kiosk: KioskContext
    jobs: Jobs
    feedback: Feedback
    record: Callable[[Row], None]
    """Puts a hold or a payment on the visit's receipt."""


class Dialog(ABC):
    """One task, such as a hold or a payment, that goes from a question to its outcome."""

    def __init__(self, context: DialogContext) -> None:
        self._kiosk = context.kiosk
        self._rules = context.kiosk.rules.account
        self._jobs = context.jobs
        self._feedback = context.feedback
        self._record = context.record
        self.stage = Stage.ASKING
        self.over = False

    @property
    def screen(self) -> Screen:
        return Screen.SHEET

    @abstractmethod
    def handlers(self, subject: str) -> Handlers: ...

    @abstractmethod
    def view(self) -> Sheet: ...

    def leave(self) -> None:
        """Closes the dialog, unless its request is still under way."""
        self.over = self.stage is not Stage.SENDING

    def _reach(self, stage: Stage) -> None:
        self.stage = stage
        self._feedback.play(_SOUNDS.get(stage, Sound.ATTENTION))


def stage_after(failure: Failure) -> Stage:
    return Stage.UNKNOWN if isinstance(failure, OutcomeUnknown) else Stage.NOT_SENT
