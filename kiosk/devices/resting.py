"""Polls the devices less often while nobody is at the kiosk."""

import math
import time
from collections.abc import Callable
from typing import TypeVar

_Device = TypeVar("_Device")
_REST_AFTER_SECONDS = 10.0


class Resting:
    """Knows whether the kiosk has stood unused for a while. One thread tells it, and any asks."""

    def __init__(self, monotonic: Callable[[], float] = time.monotonic) -> None:
        self._monotonic = monotonic
        self._from = math.inf

    def follow(self, *, is_in_use: bool) -> None:
        soonest = self._monotonic() + _REST_AFTER_SECONDS
        self._from = math.inf if is_in_use else min(self._from, soonest)

    def slowing(
        self, poll: Callable[[_Device], float], seconds: float
    ) -> Callable[[_Device], float]:
        """Makes a poll's pauses at least this long at rest. Work that is due now is not put off."""

        def slowed(device: _Device) -> float:
            pause = poll(device)
            return max(pause, seconds) if pause and self._monotonic() >= self._from else pause

        return slowed
