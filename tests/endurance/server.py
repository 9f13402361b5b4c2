"""A library system that notes what it really did, at the end of a line that fails on cue."""

from collections import Counter
from contextlib import nullcontext
from dataclasses import replace
from enum import Enum, auto

from sip_client.simulator import Library, Simulator, faults
from sip_client.simulator.library import FeeNotAccepted
from sip_client.simulator.server import Handling
from sip_client.wire import Code, Tag
from tests.endurance.plan import LATE, Fault
from tests.support.network import CHANGES
from tests.support.watched_library import WatchedLibrary

_CHANGES = (*CHANGES, Code.RENEW_ALL, Code.FEE_PAID)
_LOANS = (Code.CHECKOUT, Code.OFFLINE_CHECKOUT)
_GARBAGE = b"\xfe\x00<html>502 Bad Gateway</html>\r"
MISHAPS = {
    Fault.REQUEST_LOST: Handling(acts=False),
    Fault.CUT_BEFORE_ACTING: Handling(acts=False, hangs_up_first=True),
    Fault.CUT_AFTER_ACTING: Handling(fault=faults.hang_up),
    Fault.REPLY_LOST: Handling(fault=faults.lose),
    Fault.REPLY_CORRUPT: Handling(fault=faults.corrupt),
    Fault.REPLY_GARBAGE: Handling(fault=lambda _reply: _GARBAGE),
    Fault.LATE_REPLY: Handling(),
    Fault.LATE_THEN_CUT: Handling(fault=faults.hang_up),
    Fault.CUT_THEN_LATE: Handling(hangs_up_first=True),
}
EVERY_LOAN = ""
"""In place of an item, for the single message that renews them all."""


class Aim(Enum):
    ANY_REQUEST = auto()
    CHANGE = auto()
    PAYMENT = auto()


class RecordingLibrary(WatchedLibrary):
    most_renewals = 1_000_000
    fee_limit = 1_000_000

    def __init__(self, accounts, copies, now):
        super().__init__(accounts, copies, now)
        self.credits = Counter()
        """By amount. A repeat counts, even if nothing was left to pay."""
        self.on_loan_undone = lambda _item: None
        self.rentals = {}
        """The card and the item of each rental fee that it has charged, by the fee's number."""

    def lend(self, account, copy, **terms):
        if copy.rental and not terms["fee_accepted"]:
            raise FeeNotAccepted  # Koha 19.05 asks even about a loan that was made offline.
        loan = super().lend(account, copy, **terms)
        self._note_rentals(account)
        return loan

    def renew(self, account, copy, **terms):
        loan = super().renew(account, copy, **terms)
        self._note_rentals(account)
        return loan

    def renew_all(self, account, **terms):
        first = len(self.deeds)
        outcomes = super().renew_all(account, **terms)
        self.deeds[first:] = [("renew", EVERY_LOAN, account.card)]
        return outcomes

    def take_back(self, copy):
        if copy.loan is None:
            self.deeds.append(("shelve", copy.barcode, None))  # A return that ends no loan.
            return Library.take_back(self, copy)
        return super().take_back(copy)

    def undo(self, copy):
        super().undo(copy)
        self.deeds.append(("undo", copy.barcode, None))
        if copy.loan is None:
            self.on_loan_undone(copy.barcode)

    def pay(self, account, amount, fee_ids):
        self.credits[amount] += 1
        super().pay(account, amount, fee_ids)

    def _note_rentals(self, account):
        self.rentals |= {fee.id: (account.card, fee.barcode) for fee in account.fees if fee.barcode}


class FailingServer(Simulator):
    def __init__(self, library, policy, clock):
        super().__init__(library, policy)
        self._clock = clock
        self.mishaps = []
        """(trouble, the request that it waits for)."""
        self.loan_requests = Counter()
        """By item, whatever became of them."""
        self.late_items = set()
        self.on_change = lambda _request: None
        self.on_mishap = lambda _fault, _change: None

    @property
    def has_a_client(self):
        return bool(self._peers)

    def forget_mishaps(self):
        with self._lock:
            self.mishaps.clear()

    def _receive(self, connection, frame):
        # Or minutes of the kiosk's could pass while this thread is asleep.
        with self._clock.stopped() if frame[:2].decode() in _CHANGES else nullcontext():
            super()._receive(connection, frame)

    def _handling_of(self, message):
        change = message if message.code in _CHANGES else None
        if change:
            self.on_change(change)
        with self._lock:
            self.loan_requests[message.get(Tag.ITEM)] += message.code in _LOANS
            mishap = next((m for m in self.mishaps if self._is_hit(message, m[1])), None)
            if mishap is None:
                return Handling()
            self.mishaps.remove(mishap)
        trouble, _ = mishap
        self.on_mishap(trouble.fault, change)
        if trouble.fault not in LATE:
            return MISHAPS[trouble.fault]
        if change:
            self.late_items.add(change.get(Tag.ITEM))
        return replace(MISHAPS[trouble.fault], seconds_late=trouble.seconds)

    def _is_hit(self, message, aim):
        if aim is not Aim.CHANGE:
            return aim is Aim.ANY_REQUEST or message.code == Code.FEE_PAID
        copy = self.library.copies.get(message.get(Tag.ITEM))
        if message.code in (Code.CHECKOUT, Code.RENEW) and copy and copy.rental:
            return message.get(Tag.FEE_ACKNOWLEDGED) == "Y"  # The first only learns of the fee.
        return message.code in _CHANGES
