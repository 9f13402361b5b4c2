"""Runs the branches side by side, each in a process whose threads and handles are its own."""

import faulthandler
import logging
import os
import sys
import threading
import warnings
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack
from dataclasses import dataclass, field
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.endurance.fault_injector import FaultInjector
from tests.endurance.leaks import Held, held_once_settled, usually_held, what_is_held
from tests.endurance.oracle import Oracle
from tests.endurance.patron import Patron
from tests.endurance.plan import BRANCHES, plan
from tests.endurance.station import Stuck, SwitchedOff, switched_on
from tests.endurance.troubled import Troubled
from tests.endurance.world import World

_VISITS_BETWEEN_AUDITS = 50
_LONGEST_VISIT_SECONDS = 100
_SECONDS_AT_A_GLANCE = 10


@dataclass
class Report:
    branch: str
    visits: Counter = field(default_factory=Counter)
    counts: Counter = field(default_factory=Counter)
    faults: Counter = field(default_factory=Counter)
    with_staff: Counter = field(default_factory=Counter)
    troubled: Counter = field(default_factory=Counter)
    """By the kind of trouble. See `Troubled.count`."""
    troubled_with_staff: Counter = field(default_factory=Counter)
    before: Held | None = None
    after: Held | None = None
    complaints: list = field(default_factory=list)
    """(the check that failed, what was found)."""


def endure(visits, seed):
    shares = [len(range(number, visits, len(BRANCHES))) for number in range(len(BRANCHES))]
    with ProcessPoolExecutor(len(BRANCHES), get_context("spawn"), max_tasks_per_child=1) as pool:
        return list(pool.map(_endure_at, BRANCHES, shares, [seed] * len(BRANCHES)))


def _endure_at(branch, visits, seed):
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    faulthandler.dump_traceback_later(_LONGEST_VISIT_SECONDS, exit=True, file=sys.__stderr__)
    with ExitStack() as running:
        folder = Path(running.enter_context(TemporaryDirectory(prefix="lendstand-endurance-")))
        world = World(branch, folder, running)
        oracle = Oracle(world)
        _complain_of_errors(oracle)
        run = _Run(world, running.enter_context(switched_on(world)), oracle)
        try:
            run.through(plan(branch, seed, visits))
        except Stuck as stuck:
            oracle.complain("stuck", str(stuck))
    return run.report


class _Run:
    def __init__(self, world, station, oracle):
        self._world, self._station, self._oracle = world, station, oracle
        self._troubled = Troubled(world.journal)
        self._faults = FaultInjector(world, station, self._troubled)
        self.report = Report(
            world.branch.name,
            counts=oracle.counts,
            faults=self._faults.struck,
            complaints=oracle.complaints,
        )

    def through(self, visits):
        self._close_for_audit()
        for visit in visits:
            faulthandler.dump_traceback_later(
                _LONGEST_VISIT_SECONDS, exit=True, file=sys.__stderr__
            )
            self._serve(visit)
            if visit.number % _VISITS_BETWEEN_AUDITS == 0:
                self._close_for_audit()
                if self.report.complaints:
                    return
        self._close_for_audit()

    def _serve(self, visit):
        station, oracle = self._station, self._oracle
        oracle.begin(visit)
        self._in_spite_of_restarts(lambda: self._faults.before(visit))
        self._restart_if_due()
        station.rows = {}
        patron = Patron(visit, self._world, station, oracle)
        try:
            patron.visit()
        except SwitchedOff:
            self._restart_if_due(meanwhile=patron.pick_everything_up)
        oracle.note_shown(patron.card, dict(station.rows))
        self.report.visits[visit.purpose] += 1

    def _close_for_audit(self):
        report = self.report
        self._in_spite_of_restarts(self._recover)
        self._oracle.audit()
        report.with_staff = self._world.journal.with_staff()
        report.troubled, report.troubled_with_staff = self._troubled.count()
        report.before = report.before or usually_held()
        report.after = held_once_settled(report.before)
        if report.after.exceeds(report.before):
            grown = f"it began with {report.before}, and has {report.after}"
            self._oracle.complain("leak", f"{grown}: {what_is_held()}")

    def _recover(self):
        station = self._station
        self._faults.mend_everything()
        self._restart_if_due()
        station.wait_until(self._has_caught_up, "send its backlog", passing=_SECONDS_AT_A_GLANCE)
        station.wait_until(self._has_every_device, "find every device again")

    def _has_caught_up(self):
        server = self._world.server
        online = server.has_a_client and not self._station.view.offline
        return online and not (self._world.journal.is_anything_waiting() or server.waiting())

    def _has_every_device(self):
        station, devices = self._station, self._station.view.devices
        return devices.can_print and all(map(station.connected.get, devices.connected))

    def _in_spite_of_restarts(self, step):
        """A restart can fall due while a backlog is sent, with nobody at the kiosk."""
        while True:
            try:
                return step()
            except SwitchedOff:
                self._restart_if_due()

    def _restart_if_due(self, meanwhile=lambda: None):
        if self._station.must_restart:
            self._station.stop()
            meanwhile()
            self._station.start()


def _complain_of_errors(oracle):
    """The kiosk survives an error of its own, but no fault here is an excuse for one."""

    class Complaining(logging.Handler):
        def emit(self, record):
            if record.exc_info:
                oracle.complain("error", self.format(record))

    def log(*exception):
        logging.error("Nothing caught this", exc_info=exception)

    logging.getLogger().addHandler(Complaining(logging.ERROR))
    warnings.simplefilter("error", ResourceWarning)  # A handle that only the collector closed.
    sys.excepthook = log
    threading.excepthook = sys.unraisablehook = lambda failure: log(
        failure.exc_type, failure.exc_value, failure.exc_traceback
    )
