"""An LCUS relay board. It takes four-byte commands, and acknowledges none."""

import time

from drivers.errors import DeviceError
from drivers.links import Link, open_link
from drivers.strip.switch import TIMEOUT, Action, wiring

_START = 0xA0
# Nothing would show that the board had missed a command, so commands are never run together.
_GAP_SECONDS = 0.05
_MOST_READS = 256


class RelayBoard:
    """A `Switch` on relays. With `inverted`, a relay rests held in and is released for a pulse."""

    def __init__(
        self,
        port: str,
        *,
        desensitize: int = 1,
        resensitize: int | None = None,
        inverted: bool = False,
        baud: int = 9600,
    ) -> None:
        self.port = port
        self._channels = wiring(desensitize, resensitize)
        self.actions = tuple(self._channels)
        self._inverted = inverted
        self._baud = baud
        self._link: Link | None = None
        self._quiet_until = 0.0

    def open(self) -> None:
        self._link = open_link(self.port, baud=self._baud, timeout=TIMEOUT)

    def turn(self, action: Action, *, on: bool) -> None:
        command = bytes([_START, self._channels[action], on != self._inverted])
        if (too_soon := self._quiet_until - time.monotonic()) > 0:
            time.sleep(too_soon)
        self._opened().write(command + bytes([sum(command) % 256]), TIMEOUT)
        self._quiet_until = time.monotonic() + _GAP_SECONDS

    def probe(self) -> None:
        # A hang-up shows only behind whatever was sent before it.
        for _ in range(_MOST_READS):
            if not self._opened().read(0):
                return

    def close(self) -> None:
        link, self._link = self._link, None
        if link:
            link.close()

    def _opened(self) -> Link:
        if self._link is None:
            raise DeviceError(f"{self.port}: the port is not open")
        return self._link
