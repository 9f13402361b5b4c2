"""Brings the planned faults about, and mends them when their time is up."""

import threading
import time
from collections import Counter
from dataclasses import replace
from functools import partial

from kiosk.circulation.model.device_state import Device
from kiosk.staff.view import Command
from tests.endurance.plan import DEATHS, Fault
from tests.endurance.server import MISHAPS, Aim

_SLOW_TO_ACT_SECONDS = 0.1
# Payments are few, and would seldom be hit by chance.
_AIMS = (Aim.ANY_REQUEST, Aim.PAYMENT, *[Aim.CHANGE] * 5)
_ON_THE_PAD = (Fault.LIFTED_EARLY, Fault.LIFTED_MID_WRITE)
_CHANGES_OF_SCREEN_IN_A_VISIT = 16
_SECONDS_IN_A_STEP = 0.02


class FaultInjector:
    def __init__(self, world, station, troubled, librarian):
        self.struck = Counter()
        self._troubled = troubled
        self._world = world
        self._station = station
        self._lock = threading.RLock()
        self._counting = threading.Lock()
        self._visit = None
        self._lurking = []
        self._until = {}
        self._lasting = {
            Fault.SERVER_DOWN: (world.server.stop, world.server.start),
            Fault.SERVER_OFF_LINE: _setting(world.server.policy, "online", False),
            Fault.PAD_HUNG: _setting(world.pad, "hanging", True),
            Fault.PAD_NOISY: _setting(world.pad, "noisy", True),
            Fault.PAD_UNPLUGGED: _plug(world.pad),
            Fault.STRIP_UNPLUGGED: _plug(world.relay),
            Fault.SCANNER_UNPLUGGED: (world.scanner.unplug, self._plug_scanner_in),
            Fault.PRINTER_UNPLUGGED: _plug(world.printer),
            Fault.PRINTER_HUNG: _setting(world.printer, "silent", True),
            Fault.PRINTER_NOISY: _setting(world.printer, "noisy", True),
            Fault.PAPER_OUT: _setting(world.printer, "paper_out", True),
            Fault.FORCED_OFFLINE: (
                partial(librarian.switch, Command.FORCE_OFFLINE),
                partial(librarian.switch, Command.ALLOW_ONLINE),
            ),
        }
        world.server.on_change = self._in_mid_request
        world.server.on_mishap = self._count

    def before(self, visit):
        self._mend(lambda until: until <= visit.number)
        self._visit = visit
        by_staff = [one for one in visit.troubles if one.fault is Fault.FORCED_OFFLINE]
        for trouble in by_staff:
            self._strike(replace(trouble, visits=1))  # Without the lock: it waits for the kiosk.
        with self._lock:
            for trouble in visit.troubles:
                if trouble in by_staff:
                    continue
                if trouble.fault in MISHAPS:
                    self._world.server.mishaps.append((trouble, visit.dice.choice(_AIMS)))
                elif trouble.fault is Fault.TERMINAL_HANGS_UP:
                    self._world.terminal.on_next_payment = self._in_mid_charge
                elif trouble.in_mid_request or trouble.fault in _ON_THE_PAD:
                    self._lurking.append(trouble)
                elif trouble.fault in DEATHS:
                    self._station.doom(
                        partial(self._strike, trouble),
                        visit.dice.randint(1, _CHANGES_OF_SCREEN_IN_A_VISIT),
                        visit.dice.random() ** 2 * _SECONDS_IN_A_STEP,
                    )
                else:
                    self._strike(trouble)

    def mend_everything(self):
        with self._lock:
            self._lurking.clear()
        self._station.spare()
        self._mend(lambda _until: True)
        self._world.server.forget_mishaps()
        self._world.terminal.mend()

    def _in_mid_request(self, change):
        """On the server's thread, before it acts on a change."""
        with self._lock:
            pad = self._world.pad
            for trouble in list(self._lurking):
                if trouble.fault not in _ON_THE_PAD or pad.tags:
                    self._lurking.remove(trouble)
                    self._strike(trouble, change)

    def _in_mid_charge(self):
        self._count(Fault.TERMINAL_HANGS_UP)
        self._troubled.note_charge(Fault.TERMINAL_HANGS_UP)

    def _strike(self, trouble, change=None):
        world, fault = self._world, trouble.fault
        self._count(fault, change)
        match fault:
            case Fault.RESTART | Fault.SIGKILL | Fault.POWER_CUT:
                self._station.end(fault)
            case Fault.SERVER_HANGS_UP:
                world.server.hang_up()
                time.sleep(_SLOW_TO_ACT_SECONDS)  # The kiosk's first question then comes too soon.
            case Fault.LIFTED_EARLY:
                world.pad.lift(*world.pad.tags)
            case Fault.LIFTED_MID_WRITE:
                for tag in world.pad.tags[:1]:
                    tag.leaves_after_write = True
            case Fault.STRIP_NOISY:
                world.relay.babble()
            case Fault.SCANNER_NOISY:
                world.scanner.noisy_scans += trouble.visits
            case _:
                is_new = fault not in self._until
                self._until[fault] = self._visit.number + trouble.visits
                if is_new:
                    self._lasting[fault][0]()

    def _mend(self, is_due):
        for fault in self._lasting:
            # Without the lock, which the server needs while the scanner is being waited for.
            if fault in self._until and is_due(self._until[fault]):
                self._lasting[fault][1]()
                del self._until[fault]

    def _plug_scanner_in(self):
        station, scanner = self._station, self._world.scanner
        if not scanner.is_plugged_in:
            station.wait_until(lambda: not station.connected[Device.SCANNER], "miss the scanner")
            scanner.plug_in()
        station.wait_until(lambda: station.connected[Device.SCANNER], "find the scanner again")

    def _count(self, fault, change=None):
        with self._counting:
            self.struck[fault] += 1
        if change:
            self._troubled.note_request(fault, change)


def _setting(device, name, faulty):
    return partial(setattr, device, name, faulty), partial(setattr, device, name, not faulty)


def _plug(device):
    return device and (device.unplug, device.plug_in)
