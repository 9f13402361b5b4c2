"""How far a long job on the journal has got, and the means of stopping it."""

from collections.abc import Callable
from contextlib import suppress


class Stopped(BaseException):
    """Somebody has stopped a job. As with `KeyboardInterrupt`, no handler of errors takes it."""


class Progress:
    """A job says how far it is. Whoever watches is told, and may raise `Stopped` in return."""

    def __init__(self, watcher: Callable[["Progress"], None] = lambda _progress: None) -> None:
        self.percent = 0
        self.can_stop = True
        self._watcher = watcher
        self._step = 0, 0

    def begin_step(self, ends_at: int) -> None:
        """Ends a step, and begins one that leads on to that percentage."""
        self.reach(1, 1)
        self._step = self.percent, max(ends_at, self.percent)

    def reach(self, done: float, total: float) -> None:
        """Says how much of the step is done. It is cheap enough to call for every row."""
        start, end = self._step
        percent = start + int((end - start) * done / total) if done < total else end
        if percent > self.percent:
            self.percent = percent
            self._tell()

    def commit(self) -> None:
        """Gives the last chance to stop. What follows would leave things half done."""
        self._tell()
        self.can_stop = False
        self._tell()

    def _tell(self) -> None:
        with suppress(*(() if self.can_stop else (Stopped,))):
            self._watcher(self)
