"""The desk, with the real client and simulator, and workers that run when a test lets them."""

from collections import deque

import pytest

from drivers import DeviceError
from kiosk.circulation.desk import Desk
from kiosk.circulation.events import Action, Pressed, Scanned
from kiosk.circulation.surroundings import Rules, Surroundings
from kiosk.server_watch import ServerWatch
from sip_client import SipClient
from tests.support.library import INES, PIN, FakeClock, client_settings


class SteppedWorker:
    def __init__(self, device):
        self.device = device
        self.jobs = deque()

    def submit(self, job):
        self.jobs.append(job)

    def step(self):
        self.jobs.popleft()(self.device)


class RecordingPrinter:
    def __init__(self):
        self.working = True
        self.receipts = []
        self.slips = []

    def check(self):
        if not self.working:
            raise DeviceError("unplugged")

    def print_receipt(self, receipt):
        self.check()
        self.receipts.append(receipt)

    def print_slip(self, slip):
        self.check()
        self.slips.append(slip)


class Counter:
    def __init__(self, server, rules):
        self.clock = FakeClock()
        self.events = deque()
        self.client = SipClient(client_settings(server, timeout=1))
        self.library = SteppedWorker(self.client)
        self.printer = RecordingPrinter()
        self._printing = SteppedWorker(self.printer)
        self._watch = ServerWatch(self.events.append)
        self.slow = False
        """While set, the library system answers nothing."""
        self.desk = Desk(
            Surroundings(
                rules=rules,
                clock=self.clock,
                post=self.events.append,
                library=self.library,
                printer=self._printing,
            )
        )
        self.look_at_server()

    @property
    def view(self):
        return self.desk.view()

    @property
    def states(self):
        return [(row.item, row.state) for row in self.view.rows]

    def row(self, item):
        return next(row for row in self.view.rows if row.item == item)

    def look_at_server(self):
        self.client.close()
        self._watch.look(self.client)
        self._settle()

    def scan(self, *barcodes):
        for barcode in barcodes:
            self.events.append(Scanned(barcode))
            self._settle()

    def press(self, action, subject=""):
        self.events.append(Pressed(self.view.visit, Action(action), subject))
        self._settle()

    def enter(self, text):
        for character in text:
            self.press("key", character)
        self.press("submit")

    def sign_in(self, card=INES, task="borrow"):
        self.press(task)
        self.scan(card)
        self.enter(PIN)

    def wait(self, seconds):
        self.clock.advance(seconds)
        self.desk.tick()
        self._settle()

    def catch_up(self):
        self.slow = False
        self._settle()

    def _settle(self):
        while True:
            if self.events:
                self.desk.handle(self.events.popleft())
            elif self._printing.jobs:
                self._printing.step()
            elif self.library.jobs and not self.slow:
                self.library.step()
            else:
                return


@pytest.fixture(params=["2.00", "3.00"])
def protocol(request):
    return request.param


@pytest.fixture
def open_counter(server, protocol):
    server.policy.protocol = protocol
    opened = []
    yield lambda **rules: opened.append(Counter(server, Rules(**rules))) or opened[-1]
    for counter in opened:
        counter.client.close()


@pytest.fixture
def counter(open_counter):
    return open_counter()
