"""The loans that "Renew all" has yet to send, one at a time."""

from collections import deque
from collections.abc import Sequence

from kiosk.circulation.model.view import Row
from kiosk.circulation.ports.clock import Clock

# Showing a list costs time for each of its rows. Doing that for every reply would be quadratic.
_SHOWINGS = 30
_LONGEST_UNSHOWN_SECONDS = 1.0


class RenewalRun:
    """The queue of one "Renew all", which also limits how often the list is redrawn."""

    def __init__(self, rows: Sequence[Row], clock: Clock) -> None:
        self.unsent = deque(rows)
        """The rows still to send, as they were before the run."""
        self.sent: str | None = None
        """The key of the loan whose reply is awaited."""
        self._clock = clock
        self._replies_per_showing = len(rows) // _SHOWINGS
        self._unshown = 0
        self._shown_at = clock.monotonic()

    def note_reply(self) -> bool:
        """Returns whether it is time to show the list afresh."""
        self._unshown += 1
        now = self._clock.monotonic()
        is_stale = now - self._shown_at >= _LONGEST_UNSHOWN_SECONDS
        if self._unshown < self._replies_per_showing and not is_stale:
            return False
        self._unshown, self._shown_at = 0, now
        return True
