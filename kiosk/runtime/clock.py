"""The real clock."""

import time
from datetime import datetime, tzinfo


class SystemClock:
    """Tells the library's local time, which is what due dates are in."""

    def __init__(self, zone: tzinfo | None) -> None:
        self._zone = zone

    def monotonic(self) -> float:
        return time.monotonic()

    def now(self) -> datetime:
        return datetime.now(self._zone).replace(tzinfo=None)

    def sleep(self, seconds: float) -> None:
        time.sleep(seconds)
