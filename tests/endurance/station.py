"""The running kiosk, as seen from in front of it. It is in a process of its own."""

import threading
import time
from collections import Counter
from contextlib import suppress

from kiosk.circulation.model.account_view import Loading
from kiosk.circulation.model.device_state import Device
from kiosk.circulation.model.events import Action, Commanded, Pressed
from kiosk.circulation.model.view import RowState
from tests.endurance.machine.processes import Machine
from tests.endurance.plan import Fault

STUCK_SECONDS = 120
_GLANCE_SECONDS = 0.03
_SECONDS_WITHOUT_NEWS = 0.2
_SECONDS_FOR_A_LOOK = 0.3


class Stuck(Exception):
    """The kiosk never did what it must."""


class SwitchedOff(Exception):
    """In the middle of whatever was being done."""


class Station:
    """What it overhears of the devices only paces the patron. The checks use what was shown."""

    def __init__(self, world, complain):
        self.rows = {}
        """The last that was shown of each result, since this was cleared."""
        self.scans = 0
        self.ended_by = None
        """The fault after which it must be started again."""
        self.discarded = Counter()
        """How many power cuts took something from each file."""
        self.machine = Machine(world.setup)
        self._world, self._complain = world, complain
        self._news = threading.Condition()
        self._pipe = self._reader = self._doom = None

    @property
    def view(self):
        return self.display.view

    @property
    def is_dead(self):
        return self.ended_by in (Fault.SIGKILL, Fault.POWER_CUT)

    def start(self):
        self.connected, self.tags = {}, set()
        if self._pipe is None:
            self.console_listens, self._has_gone = False, False
            self._pipe = self.machine.start_kiosk()
            self._reader = threading.Thread(target=self._read, daemon=True)
            self._reader.start()
        self._order("start")
        self.wait_until(lambda: Device.SCANNER in self.connected, "look for the scanner")

    def stop(self):
        """Carries out what `ended_by` calls for, and clears it. Returns it if it was a death."""
        self.spare()
        if not self.is_dead:
            self._order_and_wait("stop")
        if self.is_dead:
            self.switch_off()
        if self.ended_by is Fault.POWER_CUT:
            with self._world.journal.closed:
                self.discarded.update(self._world.disk.lose_power())
        death, self.ended_by = self.is_dead and self.ended_by, None
        return death

    def switch_off(self):
        with self._news:
            self.ended_by = self.ended_by if self.is_dead else Fault.SIGKILL
        self.machine.kill()
        if self._pipe:
            self._reader.join()
            self._pipe.close()
        self._pipe = None

    def end(self, fault):
        """From any thread. A restart is orderly, and waits until the patron next has to wait."""
        with self._news:
            if self.ended_by is not Fault.POWER_CUT and not (
                self.is_dead and fault is Fault.RESTART
            ):
                self.ended_by = fault
            if self.is_dead:
                self.machine.send_sigkill()

    def doom(self, strike, changes, seconds):
        """Calls `strike` that many seconds after the screen has changed so many times."""
        with self._news:
            self._doom = strike, changes, seconds

    def spare(self):
        with self._news:
            self._doom = None

    def draw(self):
        self._order("draw")

    def poll_the_pad(self):
        self._order("poll_the_pad")

    def press(self, action, subject=""):
        self._order("post", Pressed(self.display.number, Action(action), subject))

    def command(self, command, subject):
        self._order("post", Commanded(self.display.number, command, subject))

    def enter(self, text):
        for character in text:
            self.press("key", character)
        self.press("submit")
        self.settle()

    def pass_time(self, seconds):
        self._world.clock.advance(seconds)
        self._world.server.catch_up()
        self._order_and_wait("catch_up", True)
        self._allow_a_look()

    def settle(self):
        self.wait_until(lambda: not self._is_busy(), "finish what it was doing")

    def wait_until(self, condition, to_do, *, passing=0):
        if not self.hope_for(condition, STUCK_SECONDS, passing=passing):
            self.machine.dump_threads()
            view = self.view
            raise Stuck(f"the kiosk did not {to_do}: it shows {view.screen}, {view.devices}")

    def hope_for(self, condition, seconds, *, passing=0):
        """With `passing`, that many of the kiosk's seconds go by at each glance."""
        deadline = time.monotonic() + seconds
        self._order_and_wait("catch_up", False)
        while not condition():
            if self.ended_by:
                raise SwitchedOff
            if time.monotonic() > deadline:
                return False
            if passing:
                time.sleep(_GLANCE_SECONDS)
                self.pass_time(passing)
                continue
            with self._news:
                self._news.wait_for(lambda: self.ended_by or condition(), _SECONDS_WITHOUT_NEWS)
            self._world.server.catch_up()  # The kiosk's own pauses move the clock too.
            self._order_and_wait("catch_up", False)
        return True

    def _allow_a_look(self):
        """Or the clock would outrun the kiosk, which trusts less in records that it has missed."""
        world, deadline = self._world, time.monotonic() + _SECONDS_FOR_A_LOOK
        while not self.view.offline and world.journal.is_a_look_due(world.clock.now()):
            if time.monotonic() > deadline:
                return
            time.sleep(_GLANCE_SECONDS)

    def _is_busy(self):
        view, staff = self.view, self.display.staff
        loading = view.pages and view.loading is Loading.UNDER_WAY
        return view.waiting or loading or (staff is not None and staff.waiting)

    def _order(self, *order):
        with suppress(ConnectionError):  # The next wait finds that it has gone.
            self._pipe.send(order)

    def _order_and_wait(self, *order):
        """Returns once the display shows all that had happened before the call."""
        self._caught_up = False
        self._order(*order)
        with self._news:
            self._news.wait_for(lambda: self._caught_up or self._has_gone, STUCK_SECONDS)
        if self.is_dead and order[0] != "stop":
            raise SwitchedOff
        if not (self._caught_up or self.is_dead):
            self.machine.dump_threads()
            raise Stuck("the kiosk has crashed" if self._has_gone else "the kiosk does not answer")

    def _read(self):
        with suppress(EOFError, OSError):
            while True:
                news = self._pipe.recv()
                with self._news:
                    self._hear(news)
                    self._news.notify_all()
        with self._news:
            self._has_gone = True
            self._news.notify_all()

    def _hear(self, news):
        match news:
            case "shown", display:
                self.display = display
                for row in display.view.rows:
                    if row.item and row.state is not RowState.LISTED:
                        self.rows[row.item] = row
                self._count_down()
            case ("caught_up",):
                self._caught_up = True
            case ("scanned",):
                self.scans += 1
            case "tags", uids:
                self.tags = uids
            case "connected", device, is_connected:
                self.connected[device] = is_connected
            case ("console_listens",):
                self.console_listens = True
            case "error", text:
                self._complain("error", text)

    def _count_down(self):
        if self._doom:
            strike, changes, seconds = self._doom
            self._doom = (strike, changes - 1, seconds) if changes > 1 else None
            if self._doom is None:
                time.sleep(seconds)
                strike()
