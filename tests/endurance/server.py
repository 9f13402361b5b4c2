"""A library system that notes what it really did, at the end of a line that fails on cue."""

from collections import Counter, deque
from contextlib import nullcontext

from sip_client.simulator import Simulator, faults
from sip_client.simulator.server import Handling
from tests.endurance.plan import Fault
from tests.support.deeds import WatchedLibrary
from tests.support.network import CHANGES

_CHANGES = (*CHANGES, "37")
_GARBAGE = b"\xfe\x00<html>502 Bad Gateway</html>\r"
MISHAPS = {
    Fault.REQUEST_LOST: Handling(acts=False),
    Fault.CUT_BEFORE_ACTING: Handling(acts=False, hangs_up_first=True),
    Fault.CUT_AFTER_ACTING: Handling(fault=faults.hang_up),
    Fault.REPLY_LOST: Handling(fault=faults.lose),
    Fault.REPLY_CORRUPT: Handling(fault=faults.corrupt),
    Fault.REPLY_GARBAGE: Handling(fault=lambda _reply: _GARBAGE),
}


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

    def _receive(self, connection, frame):
        is_change = frame[:2].decode() in _CHANGES
        # Or the second that the kiosk allows a server could pass while this thread is asleep.
        with self._clock.stopped if is_change else nullcontext():
            if is_change:
                self.on_change()
            super()._receive(connection, frame)

    def _handling_of(self, message):
        with self._lock:
            if not self.mishaps or (self.mishaps[0][1] and message.code not in _CHANGES):
                return Handling()
            fault, _ = self.mishaps.popleft()
        self.on_mishap(fault)
        return MISHAPS[fault]
