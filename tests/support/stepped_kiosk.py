"""The dispatcher, with the real client and journal, and workers that run when a test lets them."""

import math
from collections import deque
from dataclasses import replace

from drivers.printer import PrinterState
from kiosk.circulation.context import KioskContext
from kiosk.circulation.model.events import (
    Action,
    Commanded,
    Pressed,
    PrinterChanged,
    Scanned,
    ServiceChanged,
)
from kiosk.config import Settings
from kiosk.config.visit_rules import rules_from
from kiosk.dispatcher import Dispatcher
from kiosk.journal import Store
from kiosk.service import LibraryService
from kiosk.service.deadlines import TimedWorker
from kiosk.staff.context import StaffContext
from sip_client import SipClient
from tests.support.library import INES, PIN, FakeClock


def settings_for(server, folder, ils=None, **sections):
    connection = {"host": "127.0.0.1", "port": server.port, "transport": "tcp", "timeout": 1}
    if hasattr(server, "url"):
        connection = {"url": server.url, "transport": "http", "timeout": 1}
    account = {"protocol": server.policy.protocol, "user": "kiosk", "password": "secret"}
    return Settings.model_validate(
        {"data_dir": str(folder), "ils": {**connection, **account, **(ils or {})}, **sections}
    )


class SteppedWorker:
    """A worker with no thread. `step` runs its next job."""

    def __init__(self, device):
        self.device = device
        self.jobs = deque()

    def submit(self, job):
        self.jobs.append(job)

    def step(self):
        self.jobs.popleft()(self.device)


class RecordingPrinter:
    def __init__(self):
        self.failure = None
        self.receipts = []
        self.slips = []
        self.tests = 0

    def check(self):
        if self.failure:
            raise self.failure

    def print_receipt(self, receipt):
        self.check()
        self.receipts.append(receipt)

    def print_slip(self, slip):
        self.check()
        self.slips.append(slip)

    def print_test(self):
        self.check()
        self.tests += 1


class SteppedKiosk:
    """A kiosk with no screen and no threads. Each action runs until nothing is left to do."""

    def __init__(self, settings, clock=None, **rules):
        self.clock = clock or FakeClock()
        self.events = deque()
        self.store = Store(settings.data_dir, settings.journal.key_file)
        self._prober = SteppedWorker(SipClient(settings.client_settings()))
        self.service = LibraryService(
            settings, self.store, self.clock, self._prober, self._announce
        )
        self.library = SteppedWorker(self.service)
        self.printer = RecordingPrinter()
        self._workers = {"printer": SteppedWorker(self.printer)}
        self.paused = set()
        """The devices whose jobs wait, by name."""
        self.slow = False
        """While set, the library system answers nothing."""
        self.context = context = KioskContext(
            rules=replace(rules_from(settings), **rules),
            clock=self.clock,
            post=self.events.append,
            library=self.library,
            printer=self._workers["printer"],
        )
        staff_context = StaffContext(
            rules=settings.staff,
            loan_days=settings.offline.loan_days,
            service=self.library,
            is_staff_card=self.store.is_staff_card,
            tagging=settings.tagging,
            tag_order=settings.tagging.order(settings.rfid),
        )
        self.dispatcher = Dispatcher(context, staff_context)
        self.printer_says("ready")
        self.look_at_server()

    def close(self):
        self.service.close()

    @property
    def view(self):
        return self.dispatcher.display().view

    @property
    def staff(self):
        return self.dispatcher.display().staff

    @property
    def states(self):
        return [(row.item, row.state) for row in self.view.rows]

    @property
    def entries(self):
        return list(self.store.entries.all())

    def row(self, item):
        return next(row for row in self.view.rows if row.item == item)

    def attach(self, name, device):
        self._workers[name] = SteppedWorker(device)
        setattr(self.context, name, self._workers[name])

    def time_patrons_waits(self):
        """Limits how long a patron waits, as the running kiosk does, but by this clock."""
        self.service.deadlines.monotonic = self.clock.monotonic
        self.context.library = TimedWorker(self.library, self.service.deadlines)

    def printer_says(self, state):
        self.events.append(PrinterChanged(PrinterState(state)))
        self._settle()

    def look_at_server(self):
        """Connects afresh, and forwards nothing."""
        with self.service.guarded():
            self.service.link.close()
            self.service.link.look_now()
        self._settle()

    def work_in_background(self, seconds=0):
        """What the library's thread does between jobs, over this many seconds."""
        end = self.clock.monotonic() + seconds
        while True:
            pause = self.service.idle()
            while self._prober.jobs:
                self._prober.step()
            if pause and self.clock.monotonic() >= end:
                break
            self.clock.advance(math.ceil(pause))
        self.wait(0)

    def scan(self, *barcodes):
        for barcode in barcodes:
            self.events.append(Scanned(barcode))
            self._settle()

    def press(self, action, subject=""):
        self.events.append(Pressed(self.dispatcher.display().number, Action(action), subject))
        self._settle()

    def command(self, command, subject=""):
        self.events.append(Commanded(self.dispatcher.display().number, command, str(subject)))
        self._settle()

    def enter(self, text):
        for character in text:
            self.press("key", character)
        self.press("submit")

    def sign_in(self, card=INES, task="borrow", pin=PIN):
        self.press(task)
        self.scan(card)
        self.enter(pin)

    def walk_away(self):
        for _ in range(3):
            self.wait(70)

    def wait(self, seconds):
        self.clock.advance(seconds)
        self.dispatcher.tick()
        self._settle()

    def catch_up(self):
        self.slow = False
        self.paused.clear()
        self._settle()

    def _announce(self, state):
        self.events.append(ServiceChanged(state))

    def _settle(self):
        while True:
            busy = [w for name, w in self._workers.items() if w.jobs and name not in self.paused]
            if self.events:
                self.dispatcher.handle(self.events.popleft())
            elif busy:
                busy[0].step()
            elif self.library.jobs and not self.slow:
                self.library.step()
            else:
                return
