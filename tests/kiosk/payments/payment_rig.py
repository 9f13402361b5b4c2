"""The real cashier, driver, client and journal, between a terminal and a library that are watched.

python -m tests.kiosk.payments.payment_rig SETTINGS SIDE NUMBER

takes one payment on the real threads, and is killed before or after that write to the journal.
"""

import os
import signal
import sys
from contextlib import ExitStack, contextmanager
from decimal import Decimal
from itertools import count
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import patch

import requests

from drivers import DeviceError
from drivers.links import open_link
from drivers.simulators.card_terminal import TerminalSimulator
from drivers.simulators.stripe_service import StripeSimulator
from kiosk.circulation.model.payment import Bill, Ending, Means
from kiosk.config import load_settings
from kiosk.journal import Fault, JournalError, Store
from kiosk.journal.payments import Payments
from kiosk.payments import payment_service_from
from kiosk.runtime.threads import WorkerThread
from kiosk.service import LibraryService
from sip_client import ListEntry, Money
from sip_client.simulator import HABITS, Account, Fee, Library
from sip_client.simulator.library import Refused
from tests.support.library import OWING, PIN, FakeClock
from tests.support.network import Crash, Mishap, Network
from tests.support.stepped_kiosk import SteppedKiosk, settings_for

FEES = {"81": Decimal("4.00"), "82": Decimal("2.50"), "83": Decimal("6.00")}
OWED, DEPOSIT = sum(FEES.values()), Decimal("20.00")
_BEFORE = (Mishap.REQUEST_LOST, Mishap.CUT_BEFORE, Mishap.CRASH_BEFORE)
_CRASHES = (Mishap.CRASH_BEFORE, Mishap.CRASH_AFTER)


class LenientLibrary(Library):
    """Like Koha, it takes more than is owed, so only the kiosk stands in the way."""

    def __init__(self, accounts, copies, now):
        super().__init__(accounts, copies, now)
        self.credits = []
        self.refuses = set()
        """Fees by their identifiers, or "all"."""

    def pay(self, account, amount, fee_ids):
        if self.refuses & {"all", *fee_ids}:
            raise Refused("Payments are closed")
        self.credits.append(amount)
        owed = sum(fee.amount for fee in account.fees if not fee_ids or fee.id in fee_ids)
        super().pay(account, min(amount, owed), fee_ids)


class Fuse:
    """One mishap, at the step with that number."""

    def __init__(self, number=0, mishap=None):
        self._number, self._mishap, self._steps = number, mishap, count(1)
        self.blown = False

    def step(self):
        if next(self._steps) != self._number:
            return None
        self.blown = True
        return self._mishap


class PaymentRig:
    def __init__(self, server, terminal, network, settings):
        self.server, self.terminal, self.network = server, terminal, network
        self.settings, self.clock, self.library = settings, network.clock, server.library
        self.fuses = {"journal": Fuse(), "terminal": Fuse(), "server": Fuse()}
        self.steps, self.connected = [], []
        self._cards = (f"P{number:06}" for number in count(1))
        self.next_patron()
        self._start()

    @classmethod
    @contextmanager
    def opened(cls, server, folder, system="generic", currency="GBP", driver="zvt", **sections):
        server.policy.habits, server.policy.currency = HABITS[system], currency
        old = server.library
        server.library = LenientLibrary(old.accounts.values(), old.copies.values(), old.now)
        with ExitStack() as stack:
            clock = FakeClock()
            terminal = stack.enter_context(
                StripeSimulator(currency, automatic=True, monotonic=clock.monotonic)
                if driver == "stripe"
                else TerminalSimulator(currency, automatic=True)
            )
            network = stack.enter_context(Network(clock, server).installed())
            usual = {"payments": {"enabled": True}, "terminal": section_for(terminal)}
            ils = {"profile": system, "timeout": 30}
            settings = settings_for(server, folder, ils, **usual | sections)
            rig = cls(server, terminal, network, settings)
            stack.callback(rig.close)
            planned = network.mishap_for
            network.mishap_for = lambda request: planned(request) or rig.fuses["server"].step()
            stack.enter_context(patch("drivers.payment.zvt.open_link", rig._open_line))
            stack.enter_context(_fused_requests(rig))
            stack.enter_context(fused_journal(lambda: rig.fuses["journal"].step(), _crash))
            yield rig

    @property
    def journal(self):
        return self.kiosk.store.payments

    @property
    def last(self):
        return self.journal.all()[-1]

    @property
    def held(self):
        """What is only held on cards. A ZVT terminal takes the money at once."""
        return getattr(self.terminal, "held", 0)

    @property
    def charged(self):
        """What the patrons cannot spend: it is taken, or held."""
        return self.terminal.takings + self.held

    def next_patron(self):
        fees = [Fee("Overdue", amount, f"B{fee}", fee) for fee, amount in FEES.items()]
        self.account = Account(next(self._cards), "Petra Lisle", PIN, fees, deposit=DEPOSIT)
        self.library.accounts[self.account.card] = self.account

    def take(self, amount=None, means="card", *, fees=(), cancelled=lambda: False, **more):
        chosen = tuple(ListEntry(id=fee, amount=Money(FEES[fee])) for fee in fees)
        amount = Decimal(amount or sum(FEES[fee] for fee in fees) or OWED)
        usual = {"card": self.account.card, "pin": PIN, "money": Money(amount)}
        usual["taken_by"] = "Ada" if means == "cash" else None
        bill = Bill(means=Means(means), fees=chosen, **usual | more)
        return self.payment_service.take(bill, self.steps.append, cancelled)

    def crashing(self, act, *arguments, **options):
        """None if it crashed, and was started again."""
        try:
            return act(*arguments, **options)
        except Crash:
            self.restart()
            return None

    def restart(self):
        self.close()
        self._start()

    def idle(self, seconds=0):
        self.clock.advance(seconds)
        self.kiosk.look_at_server()
        self.payment_service.idle()

    def settle(self):
        """Until whatever is on its way has arrived, and the watch is over."""
        for seconds in (0, 2, 40, 600):
            self.clock.advance(seconds)
            self.kiosk.service.link.late_replies.listen()
            self.idle()
        self.idle()  # A credit that has just been checked again is captured.

    def close(self):
        self.payment_service.close()
        self.kiosk.close()

    def _start(self):
        self.kiosk = SteppedKiosk(self.settings, self.clock)
        at_once = SimpleNamespace(submit=lambda job: job(self.kiosk.service))
        self.payment_service = payment_service_from(
            self.settings, self.kiosk.store, self.clock, at_once, self.connected.append
        )

    def _open_line(self, port, **options):
        return _TerminalLine(self, open_link(port, **options))


class _TerminalLine:
    def __init__(self, rig, link):
        self._rig, self._link, self._dead = rig, link, False
        self.close = link.close

    def write(self, data, timeout):
        mishap = self._rig.fuses["terminal"].step()
        if mishap not in _BEFORE and not self._dead:
            self._link.write(data, timeout)
        if mishap in _CRASHES:
            raise Crash
        if mishap in (Mishap.CUT_BEFORE, Mishap.CUT_AFTER):
            raise DeviceError("the line was cut")
        self._dead |= mishap is not None

    def read(self, timeout):
        if not self._dead:
            return self._link.read(timeout)
        self._rig.clock.advance(timeout and 10)
        return b""


def section_for(terminal):
    if isinstance(terminal, StripeSimulator):
        return terminal.settings
    return {"port": terminal.port, "currency": terminal.currency}


def _fused_requests(rig):
    """Each request to Stripe is a step."""
    real = requests.adapters.HTTPAdapter.send

    def send(*arguments, **options):
        mishap = rig.fuses["terminal"].step()
        reply = None if mishap in _BEFORE else real(*arguments, **options)
        if mishap is None:
            return reply
        if reply is not None:
            reply.close()
        if mishap in _CRASHES:
            raise Crash
        if mishap in (Mishap.CUT_BEFORE, Mishap.CUT_AFTER):
            raise requests.ConnectionError
        rig.clock.advance(options["timeout"])
        raise requests.Timeout

    return patch("requests.adapters.HTTPAdapter.send", send)


@contextmanager
def fused_journal(next_mishap, die):
    """A cut is a write that reports an error, and may have reached the disk all the same."""

    def fused(real):
        def write(*arguments):
            mishap = next_mishap()
            result = None if mishap in _BEFORE else real(*arguments)
            if mishap in _CRASHES:
                die()
            if mishap:
                raise JournalError(Fault.DISK_FULL, "the disk is full")
            return result

        return write

    with patch.multiple(Payments, add=fused(Payments.add), save=fused(Payments.save)):
        yield


def lose_the_reply_and_the_server(rig, mishap=Mishap.CUT_AFTER, **bill):
    rig.network.plan(mishap, ["37", "31"], then_down=True)
    assert rig.take("4.00", **bill).ending is Ending.UNSETTLED
    rig.network.down = False


def _crash():
    raise Crash


def _pay_and_be_killed(path, side, number):
    settings, clock = load_settings(Path(path)), FakeClock()
    store = Store(settings.data_dir)
    library = WorkerThread(
        "library", LibraryService(settings, store, clock, None, lambda _state: None)
    )
    library.start()
    payment_service = payment_service_from(settings, store, clock, library, lambda _connected: None)
    bill = Bill(card=OWING, pin=PIN, money=Money(Decimal("12.50")), means=Means.CARD)
    fuse = Fuse(int(number), Mishap(f"crash_{side}"))
    with fused_journal(fuse.step, lambda: os.kill(os.getpid(), signal.SIGKILL)):
        payment_service.take(bill, lambda _step: None, lambda: False)


if __name__ == "__main__":
    _pay_and_be_killed(*sys.argv[1:])
