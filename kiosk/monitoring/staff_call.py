"""The Call staff button. However often it is pressed, there is one call at a time."""

from kiosk.circulation.ports.clock import Clock
from kiosk.monitoring.incidents import News

CALL_STAFF = "call_staff"
# Staff often help without signing in, and the next patron must be able to call again.
_CALL_SECONDS = 300


class StaffCall:
    """A patron's call for staff, which is open until staff come or five minutes pass."""

    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._made_at: float | None = None

    @property
    def is_open(self) -> bool:
        made_at = self._made_at
        return made_at is not None and self._clock.monotonic() - made_at < _CALL_SECONDS

    def make(self) -> News | None:
        if self.is_open:
            return None
        self._made_at = self._clock.monotonic()
        return News(CALL_STAFF, "A patron is asking for help at the kiosk.")

    def answer(self) -> News | None:
        if not self.is_open:
            return None
        self._made_at = None
        return News(CALL_STAFF, "A member of staff has come to the kiosk.", cleared=True)
