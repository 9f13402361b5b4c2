"""Limits how often a long list is shown afresh while replies about its rows come in."""

from kiosk.circulation.ports.clock import Clock

_SHOWINGS = 30
_ROWS_A_SECOND = 500


class Pace:
    """Showing a list costs time for each of its rows, so doing that for every reply is quadratic.

    A quick server's replies are shown in 30 steps. A slow server's are shown every second, or on a
    list of over 500 rows that much less often.
    """

    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._unshown = 0
        self._shown_at = clock.monotonic()

    def note_reply(self, rows: int) -> bool:
        """Returns whether it is time to show the list, which has that many rows."""
        self._unshown += 1
        now = self._clock.monotonic()
        is_stale = now - self._shown_at >= max(1, rows / _ROWS_A_SECOND)
        if self._unshown < step_of(rows) and not is_stale:
            return False
        self._unshown, self._shown_at = 0, now
        return True


def step_of(rows: int) -> int:
    """How many replies are shown together, at most."""
    return max(1, rows // _SHOWINGS)
