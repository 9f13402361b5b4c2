"""The running kiosk, as seen from in front of it."""

import faulthandler
import sys
import threading
import time
from contextlib import ExitStack, contextmanager
from unittest.mock import patch

from kiosk.app import Kiosk
from kiosk.circulation.model.account_view import Loading
from kiosk.circulation.model.device_state import Device
from kiosk.circulation.model.events import DeviceChanged, Scanned, TagsChanged
from kiosk.circulation.model.view import RowState
from kiosk.ui.application import start_qt

_STUCK_SECONDS = 30
_GLANCE_SECONDS = 0.02
_SECONDS_FOR_A_LOOK = 0.15
# Pauses between polls, which pass in real time. No deadline and no rule is among them.
_SHORTER_PAUSES = {
    "drivers.rfid.pad._EMPTY_INTERVAL": 0.02,
    "drivers.rfid.pad._LOADED_INTERVAL": 0.02,
    "drivers.rfid.pad._RECONNECT_SECONDS": 0.05,
    "drivers.scanner.serial_scanner._RETRY_SECONDS": 0.05,
    "drivers.strip.relay._GAP_SECONDS": 0.005,
    "drivers.strip.unit._POLL_SECONDS": 0.1,
    "drivers.strip.unit._RETRY_SECONDS": 0.05,
    "kiosk.payments.payment_service._LOOK_SECONDS": 0.25,
    "kiosk.devices.running._PRINTER_POLL_SECONDS": 0.25,
    "kiosk.service.library_service._LOOK_SECONDS": 0.05,
}


class Stuck(Exception):
    """The kiosk never did what it must."""


class SwitchedOff(Exception):
    """In the middle of a visit."""


class _OverheardKiosk(Kiosk):
    def __init__(self, settings, clock, overhear, see):
        self._overhear, self._see = overhear, see
        super().__init__(settings, clock=clock)

    def post(self, event):
        def handle(dispatcher):
            dispatcher.handle(event)
            self._see(dispatcher.display())  # The screen skips a view if the next is quick enough.

        self.vital_threads[0].submit(handle)
        self._overhear(event)


class Station:
    """What it overhears of the devices only paces the patron. The checks use what was shown."""

    def __init__(self, world):
        self.rows = {}
        """The last that was shown of each result, since this was cleared."""
        self.scans = 0
        self.must_restart = False
        self._world = world
        self._qt = start_qt()
        self._running = ExitStack()
        self._news, self._caught_up = threading.Event(), threading.Event()

    @property
    def view(self):
        return self.display.view

    def start(self):
        self.connected, self.tags, self.must_restart = {}, (), False
        self._asked, self._drawn = False, None
        kiosk = self._kiosk = _OverheardKiosk(
            self._world.settings, self._world.clock, self._hear, self._note_rows
        )
        self._present, kiosk.presenter.show = kiosk.presenter.show, self._show
        self._running.enter_context(kiosk)
        self.wait_until(lambda: Device.SCANNER in self.connected, "look for the scanner")

    def stop(self):
        self._running.close()

    def draw(self):
        """The screens skip to the newest view. Drawing each would double the time of a run."""
        self._drawn = self.display.number
        self._qt.processEvents()

    def press(self, action, subject=""):
        self._presenter.press(action, subject)

    def command(self, command, subject):
        self._presenter.command(command, subject)

    def enter(self, text):
        for character in text:
            self.press("key", character)
        self.press("submit")
        self.settle()

    def pass_time(self, seconds):
        self._world.clock.advance(seconds)
        self._world.server.catch_up()
        if seconds:
            self._allow_a_look()
        self._catch_up()

    def settle(self):
        self.wait_until(lambda: not self._is_busy(), "finish what it was doing")

    def wait_until(self, condition, to_do, *, passing=0):
        if not self.hope_for(condition, _STUCK_SECONDS, passing=passing):
            view = self.view
            raise Stuck(f"the kiosk did not {to_do}: it shows {view.screen}, {view.devices}")

    def hope_for(self, condition, seconds, *, passing=0):
        """With `passing`, that many of the kiosk's seconds go by at each glance."""
        deadline = time.monotonic() + seconds
        self._catch_up()
        while not condition():
            if self.must_restart:
                raise SwitchedOff
            if time.monotonic() > deadline:
                return False
            self._news.wait(_GLANCE_SECONDS)
            self.pass_time(passing)
        return True

    @property
    def _presenter(self):
        if self._drawn != self.display.number:  # A press belongs to the visit that was drawn.
            self.draw()
        return self._kiosk.presenter

    def _allow_a_look(self):
        """Or the clock would outrun the kiosk, which trusts less in records that it has missed."""
        world, deadline = self._world, time.monotonic() + _SECONDS_FOR_A_LOOK
        while not self.view.offline and world.journal.is_a_look_due(world.clock.now()):
            if time.monotonic() > deadline:
                return
            time.sleep(_GLANCE_SECONDS / 4)

    def _is_busy(self):
        view, staff = self.view, self.display.staff
        loading = view.pages and view.loading is Loading.UNDER_WAY
        return view.waiting or loading or (staff is not None and staff.waiting)

    def _catch_up(self):
        """Returns once the display shows all that had happened before the call."""
        self._caught_up.clear()
        dispatcher, _library = self._kiosk.vital_threads
        dispatcher.submit(lambda _dispatcher: setattr(self, "_asked", True))
        if not self._caught_up.wait(_STUCK_SECONDS):
            faulthandler.dump_traceback(sys.__stderr__)  # To show what it is waiting for.
            raise Stuck("the dispatcher does not answer")

    def _show(self, display):
        self._present(display)
        self.display = display
        self._note_rows(display)
        if self._asked:
            self._asked = False
            self._news.clear()
            self._caught_up.set()
        else:
            self._news.set()

    def _note_rows(self, display):
        for row in display.view.rows:
            if row.item and row.state is not RowState.LISTED:
                self.rows[row.item] = row

    def _hear(self, event):
        match event:
            case Scanned():
                self.scans += 1
            case TagsChanged(tags):
                self.tags = tags
            case DeviceChanged(device, connected):
                self.connected[device] = connected


@contextmanager
def switched_on(world):
    with ExitStack() as running:
        for name, seconds in _SHORTER_PAUSES.items():
            running.enter_context(patch(name, seconds))
        station = Station(world)
        running.callback(station.stop)
        station.start()
        yield station
