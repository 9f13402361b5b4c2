"""A network that fails on cue, between the real client and the real socket.

Its silences pass on the fake clock, so that a timeout costs a test no time.
"""

from contextlib import contextmanager
from enum import StrEnum, auto
from unittest.mock import patch

from sip_client.errors import ConnectionClosed, TransportError
from sip_client.transports import open_transport
from tests.support.library import eventually

CHANGES = ("11", "09", "29", "07", "05")
QUESTIONS = ("17", "63", "27")
_STRAGGLER_SECONDS = 0.3


class Mishap(StrEnum):
    """What can go wrong with one request."""

    REQUEST_LOST = auto()
    REPLY_LOST = auto()
    CUT_BEFORE = auto()
    CUT_AFTER = auto()
    LATE = auto()
    """The server acts, and replies, long after the kiosk has stopped waiting."""
    CUT_AND_LATE = auto()
    CRASH_BEFORE = auto()
    CRASH_AFTER = auto()
    CRASH_AND_LATE = auto()


LATE = (Mishap.LATE, Mishap.CUT_AND_LATE, Mishap.CRASH_AND_LATE)


class Crash(BaseException):
    """The process is dead: no handler for ordinary errors gets to run."""


class Network:
    """Stands in for the client's transport, and applies the mishaps that a test has planned."""

    def __init__(self, clock, server):
        self.clock = clock
        self.server = server
        self.down = False
        self.planned = []
        self.mishaps = 0
        self.late_seconds = 35
        self.longest_silence = 5
        """A wait that gets no reply ends after this long, if its own timeout is longer."""
        self.sent = []
        """Every request that left the kiosk, whether or not it arrived."""
        self.lines = set()
        """The connections that the kiosk has open."""
        self.late_until = []

    @contextmanager
    def installed(self):
        advance = self.clock.advance

        def pass_time(seconds):
            advance(seconds)
            if any(due <= self.clock.monotonic() for due in self.late_until):
                self.late_until = [due for due in self.late_until if due > self.clock.monotonic()]
                self.server.catch_up()

        self.server.library.now = self.clock.now
        with (
            patch("sip_client.connection.open_transport", self._open),
            patch.multiple(self.clock, advance=pass_time, sleep=pass_time),
        ):
            yield self

    def plan(self, mishap, codes=CHANGES, *, then_down=False):
        """Plans a mishap for the next request with one of these codes."""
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

    def _open(self, settings, timeout):
        if self.down:
            raise TransportError("no route to the server")
        return _Line(self, open_transport(settings, timeout))


@contextmanager
def put_on_a_network(kiosk, server):
    with Network(kiosk.clock, server).installed() as network:
        kiosk.look_at_server()
        yield network


class _Line:
    def __init__(self, network, socket):
        self._network = network
        self._socket = socket
        self._reply_is_coming = False
        self._stalled_until = 0
        network.lines.add(self)

    def send(self, request, timeout):
        network = self._network
        mishap, self._reply_is_coming = network.mishap_for(request), False
        in_order = network.server.policy.habits.answers_in_order
        if mishap in (Mishap.REQUEST_LOST, Mishap.CUT_BEFORE, Mishap.CRASH_BEFORE):
            pass
        elif mishap in LATE:
            network.server.delay_next(request[:2].decode(), network.late_seconds)
            self._stalled_until = network.clock.monotonic() + network.late_seconds
            network.late_until.append(self._stalled_until)
            self._send_to_wait(request)
        elif in_order and network.clock.monotonic() < self._stalled_until:
            self._send_to_wait(request)
        elif mishap is None:
            self._socket.send(request, timeout)
            self._reply_is_coming = True
        else:
            self._socket.send(request, 10)
            assert self._socket.receive(10), "the simulator did not answer"
        if mishap in (Mishap.CUT_BEFORE, Mishap.CUT_AFTER, Mishap.CUT_AND_LATE):
            raise ConnectionClosed("the connection was cut")
        if mishap in (Mishap.CRASH_BEFORE, Mishap.CRASH_AFTER, Mishap.CRASH_AND_LATE):
            raise Crash

    def receive(self, timeout):
        if self._network.down:
            raise ConnectionClosed("the connection was cut")
        if self._reply_is_coming:
            data = self._socket.receive(10)
            self._reply_is_coming = not data.endswith((b"\r", b"\n"))
            return data
        # The simulator has written all that is due, so only the passing of time can bring more.
        if (data := self._socket.receive(0)) or timeout <= _STRAGGLER_SECONDS:
            return data
        self._network.clock.advance(min(timeout, self._network.longest_silence))
        if data := self._socket.receive(0):
            return data
        raise TransportError("no reply came")

    def close(self):
        self._network.lines.discard(self)
        self._socket.close()

    def _send_to_wait(self, request):
        waiting = self._network.server.waiting
        before = len(waiting())
        self._socket.send(request, 10)
        eventually(lambda: len(waiting()) > before)
