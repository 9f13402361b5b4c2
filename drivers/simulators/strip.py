"""An LCUS relay board that remembers its pulses."""

import socket
import time
from collections.abc import Callable
from typing import NamedTuple

from drivers.simulators.loopback import LoopbackDevice

_START = 0xA0
_FRAME_BYTES = 4


class Pulse(NamedTuple):
    """One time that a relay was switched on and off again."""

    channel: int
    seconds: float


class RelaySimulator(LoopbackDevice):
    """A relay board with its own power, so its relays stay as they are when it is unplugged.

    `on_change` gets the channel and whether it is now on, on the simulator's thread.
    """

    def __init__(self, on_change: Callable[[int, bool], None] | None = None) -> None:
        super().__init__()
        self.pulses: list[Pulse] = []
        self.on_change = on_change
        self._on_since: dict[int, float] = {}

    @property
    def on(self) -> set[int]:
        return set(self._on_since)

    def _serve(self, peer: socket.socket) -> None:
        pending = b""
        while data := peer.recv(64):
            pending += data
            while len(pending) >= _FRAME_BYTES:
                start, channel, state, checksum = pending[:_FRAME_BYTES]
                if start == _START and state <= 1 and checksum == (start + channel + state) % 256:
                    self._turn(channel, on=bool(state))
                    pending = pending[_FRAME_BYTES:]
                else:
                    pending = pending[1:]

    def _turn(self, channel: int, *, on: bool) -> None:
        if on == (channel in self._on_since):
            return
        if on:
            self._on_since[channel] = time.monotonic()
        else:
            self.pulses.append(Pulse(channel, time.monotonic() - self._on_since.pop(channel)))
        if self.on_change:
            self.on_change(channel, on)
