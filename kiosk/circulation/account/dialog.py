"""A piece of business that takes over the screen until it is done or left."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass

from kiosk.circulation.account.view import Sheet, Stage
from kiosk.circulation.errands import Errands, Failure, Feedback
from kiosk.circulation.events import Handlers
from kiosk.circulation.surroundings import Surroundings
from kiosk.circulation.view import Row, Screen, Sound
from sip_client import OutcomeUnknown

_SOUNDS = {Stage.DONE: Sound.GOOD, Stage.REFUSED: Sound.REFUSED, Stage.NOT_SENT: Sound.REFUSED}


@dataclass(frozen=True)
class DialogContext:
    surroundings: Surroundings
    errands: Errands
    feedback: Feedback
    record: Callable[[Row], None]
    """Puts a deed on the visit's receipt."""


class Dialog(ABC):
    def __init__(self, context: DialogContext) -> None:
        self._surroundings = context.surroundings
        self._rules = context.surroundings.rules.account
        self._errands = context.errands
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
        """The patron has gone back, or gone away."""
        self.over = self.stage is not Stage.SENDING

    def _reach(self, stage: Stage) -> None:
        self.stage = stage
        self._feedback.play(_SOUNDS.get(stage, Sound.ATTENTION))


def stage_after(failure: Failure) -> Stage:
    return Stage.UNKNOWN if isinstance(failure, OutcomeUnknown) else Stage.NOT_SENT
