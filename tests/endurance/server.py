"""A library system that notes what it really did, at the end of a line that fails on cue."""

from collections import Counter, deque
from contextlib import ExitStack
from functools import partial

from sip_client.simulator import Simulator, faults
from tests.endurance.plan import Fault
from tests.support.deeds import WatchedLibrary
from tests.support.network import CHANGES

_CHANGES = (*CHANGES, "37")
_GARBAGE = b"\xfe\x00<html>502 Bad Gateway</html>\r"
_SPOILED = {
    Fault.REPLY_LOST: faults.lose,
    Fault.REPLY_CORRUPT: faults.corrupt,
    Fault.REPLY_GARBAGE: lambda _reply: _GARBAGE,
}
MISHAPS = (*_SPOILED, Fault.REQUEST_LOST, Fault.CUT_BEFORE_ACTING, Fault.CUT_AFTER_ACTING)


class RecordingLibrary(WatchedLibrary):
    most_renewals = 1_000_000

    def __init__(self, accounts, copies, now):
        super().__init__(accounts, copies, now)
        self.credits = Counter()
        """By amount. A repeat counts, even if nothing was left to pay."""
        self.on_loan_undone = lambda _item: None

    def undo(self, copy):
        super().undo(copy)
        self.deeds.append(("undo", copy.barcode, None))
        if copy.loan is None:
            self.on_loan_undone(copy.barcode)

    def pay(self, account, amount, fee_ids):
        self.credits[amount] += 1
        super().pay(account, amount, fee_ids)


class FailingServer(Simulator):
    def __init__(self, library, policy, clock):
        super().__init__(library, policy)
        self._clock = clock
        self.mishaps = deque()
        """(fault, whether it waits for a request that changes a record)."""
        self.on_change = lambda: None
        self.on_mishap = lambda _fault: None

    @property
    def has_a_client(self):
        return bool(self._peers)

    def forget_mishaps(self):
        with self._lock:
            self.mishaps.clear()

    def _converse(self, peer):
        with ExitStack() as at_work:
            super()._converse(_Line(peer, partial(self._arrived, at_work), at_work.close))

    def _arrived(self, at_work, request):
        """Returns the mishap, if there is one for this request."""
        is_change = request[:2].decode() in _CHANGES
        if is_change:
            # Or the second that the kiosk allows a server could pass while this thread is asleep.
            at_work.enter_context(self._clock.stopped)
            self.on_change()
        with self._lock:
            if not self.mishaps or (self.mishaps[0][1] and not is_change):
                return None
            fault, _ = self.mishaps.popleft()
        self.on_mishap(fault)
        return fault


class _Line:
    def __init__(self, peer, on_request, on_done):
        self.settimeout = peer.settimeout
        self._peer = peer
        self._on_request = on_request
        self._on_done = on_done
        self._mishap = None

    def recv(self, size):
        while True:
            self._on_done()
            if not (request := self._peer.recv(size)):
                return b""
            self._mishap = self._on_request(request)
            if self._mishap is not Fault.REQUEST_LOST:
                return b"" if self._mishap is Fault.CUT_BEFORE_ACTING else request

    def sendall(self, reply):
        if self._mishap is Fault.CUT_AFTER_ACTING:
            raise ConnectionAbortedError
        self._peer.sendall(_SPOILED.get(self._mishap, bytes)(reply))
