"""A network that fails on cue, between the real client and the real socket.

Its silences pass on the fake clock, so that a timeout costs a test no time.
"""

from contextlib import contextmanager
from enum import StrEnum, auto
from unittest.mock import patch

from sip_client.errors import ConnectionClosed, TransportError
from sip_client.transports import open_transport

CHANGES = ("11", "09", "29", "07", "05")
QUESTIONS = ("17", "63", "27")
_SILENCE_SECONDS = 5
_LATE_SECONDS = 12


class Mishap(StrEnum):
    REQUEST_LOST = auto()
    REPLY_LOST = auto()
    CUT_BEFORE = auto()
    CUT_AFTER = auto()
    LATE = auto()
    """The server acts some time after the kiosk has given up."""
    CRASH_BEFORE = auto()
    CRASH_AFTER = auto()
    CRASH_AND_LATE = auto()


class Crash(BaseException):
    """The process is dead: no handler for ordinary errors gets to run."""


class Network:
    def __init__(self, clock):
        self.clock = clock
        self.down = False
        self.planned = []
        self.mishaps = 0
        self.sent = []
        """Every request that left the kiosk, whether or not it arrived."""
        self._on_their_way = []

    @contextmanager
    def installed(self):
        advance = self.clock.advance

        def pass_time(seconds):
            advance(seconds)
            self._deliver(self.clock.monotonic())

        with (
            patch("sip_client.connection.open_transport", self._open),
            patch.multiple(self.clock, advance=pass_time, sleep=pass_time),
        ):
            try:
                yield self
            finally:
                self._deliver(float("inf"))

    def plan(self, mishap, codes=CHANGES, *, then_down=False):
        """For the next request with one of these codes."""
        self.planned.append((codes, mishap, then_down))

    def mishap_for(self, request):
        self.sent.append(request)
        for plan in self.planned:
            codes, mishap, then_down = plan
            if request[:2].decode() in codes:
                self.planned.remove(plan)
                self.mishaps += 1
                self.down |= then_down
                return mishap
        return None

    def deliver_late(self, socket, request):
        self._on_their_way.append((self.clock.monotonic() + _LATE_SECONDS, socket, request))

    def _deliver(self, now):
        while self._on_their_way and self._on_their_way[0][0] <= now:
            _, socket, request = self._on_their_way.pop(0)
            _send_unheard(socket, request)
            socket.close()

    def _open(self, settings, timeout):
        if self.down:
            raise TransportError("no route to the server")
        return _Line(self, open_transport(settings, timeout))


class _Line:
    def __init__(self, network, socket):
        self._network = network
        self._socket = socket
        self._answered = False

    def send(self, request, timeout):
        mishap, self._answered = self._network.mishap_for(request), False
        if mishap is None:
            self._socket.send(request, timeout)
            return
        if mishap in (Mishap.REPLY_LOST, Mishap.CUT_AFTER, Mishap.CRASH_AFTER):
            _send_unheard(self._socket, request)
        elif mishap in (Mishap.LATE, Mishap.CRASH_AND_LATE):
            self._network.deliver_late(self._socket, request)
            self._socket = None
        if mishap in (Mishap.CUT_BEFORE, Mishap.CUT_AFTER):
            raise ConnectionClosed("the connection was cut")
        if mishap in (Mishap.CRASH_BEFORE, Mishap.CRASH_AFTER, Mishap.CRASH_AND_LATE):
            raise Crash
        self._network.clock.advance(_SILENCE_SECONDS)
        raise TransportError("no reply came")

    def receive(self, timeout):
        if self._network.down:
            raise ConnectionClosed("the connection was cut")
        # The simulator has nothing to add to a whole reply, however long the client waits.
        if self._answered and timeout > 1:
            self._network.clock.advance(_SILENCE_SECONDS)
            raise TransportError("no reply came")
        data = self._socket.receive(0 if self._answered else timeout)
        self._answered |= data.endswith((b"\r", b"\n"))
        return data

    def close(self):
        if self._socket is not None:
            self._socket.close()


def _send_unheard(socket, request):
    socket.send(request, 10)
    assert socket.receive(10), "the simulator did not answer"
