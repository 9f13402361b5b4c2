"""Plays the visits at one branch, and stops for an audit every so often."""

import sqlite3
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field

from kiosk.staff.view import Command
from tests.endurance.fault_injector import FaultInjector
from tests.endurance.leaks import Held, LogReader, held_once_settled, usually_held, what_is_held
from tests.endurance.librarian import Librarian
from tests.endurance.oracle import Oracle
from tests.endurance.patron import Patron
from tests.endurance.station import Station, Stuck, SwitchedOff
from tests.endurance.troubled import Troubled

_VISITS_BETWEEN_AUDITS = 50
_SECONDS_AT_A_GLANCE = 10
_MOST_LOOKS_AT_THE_LIST = 20


@dataclass
class Report:
    branch: str
    visits: Counter = field(default_factory=Counter)
    counts: Counter = field(default_factory=Counter)
    faults: Counter = field(default_factory=Counter)
    console: Counter = field(default_factory=Counter)
    payments: Counter = field(default_factory=Counter)
    with_staff: Counter = field(default_factory=Counter)
    troubled: Counter = field(default_factory=Counter)
    """By the kind of trouble. See `Troubled.count`."""
    troubled_with_staff: Counter = field(default_factory=Counter)
    causes: Counter = field(default_factory=Counter)
    processor_seconds: float = 0
    before: Held | None = None
    after: Held | None = None
    complaints: list = field(default_factory=list)
    """(the check that failed, what was found)."""


class BranchRun:
    def __init__(self, world):
        self._world, self.oracle = world, Oracle(world)
        self._station = station = Station(world, self.oracle.complain)
        self._troubled, self._log = Troubled(world.journal), LogReader(world.setup.output)
        self._librarian = Librarian(world, station)
        self._faults = FaultInjector(world, station, self._troubled, self._librarian)
        self._deaths = 0
        self.report = Report(
            world.branch.name,
            counts=self.oracle.counts,
            faults=self._faults.struck,
            console=self._librarian.actions,
            causes=self._troubled.causes,
            complaints=self.oracle.complaints,
        )

    def through(self, visits):
        """Yields the report so far after each audit."""
        try:
            self._station.start()
            self._in_spite_of_restarts(self._recover)
            self._station.draw()
            self._look_for_leaks()
            for visit in visits:
                self._serve(visit)
                if visit.number % _VISITS_BETWEEN_AUDITS == 0:
                    yield self._close_for_audit()
            if self.report.visits.total() % _VISITS_BETWEEN_AUDITS:
                yield self._close_for_audit()
        except Stuck as stuck:
            self.oracle.complain("stuck", str(stuck))
        except sqlite3.Error as error:
            self.oracle.complain("lost", f"the journal cannot be read: {error}")
        finally:
            self._station.switch_off()
            self.report.processor_seconds = self._station.machine.processor_seconds

    def _serve(self, visit):
        station, oracle = self._station, self.oracle
        oracle.begin(visit)
        self._in_spite_of_restarts(lambda: self._faults.before(visit))
        self._restart_if_due()
        station.rows, deaths = {}, self._deaths
        patron = Patron(visit, self._world, station, oracle, self._librarian)
        try:
            patron.visit()
        except SwitchedOff:
            self._restart_if_due(meanwhile=patron.pick_everything_up)
        oracle.note_shown(patron.card, dict(station.rows), cut_short=self._deaths > deaths)
        self.report.visits[visit.purpose] += 1

    def _close_for_audit(self):
        report, troubled = self.report, self._troubled
        self._in_spite_of_restarts(self._recover)
        self.oracle.audit()
        troubled.note_those_with_staff()
        report.with_staff = Counter(troubled.with_staff.values())
        report.troubled, report.troubled_with_staff = troubled.count()
        report.payments = Counter({self._world.branch.terminal: report.counts["pay"]})
        report.counts["journal cut"] = self._station.discarded["journal.sqlite-wal"]
        self._see_to_what_needs_attention()
        self._look_for_leaks()
        return report

    def _see_to_what_needs_attention(self):
        """With the kiosk closed, and no fault under way."""
        librarian, journal, oracle = self._librarian, self._world.journal, self.oracle
        sent_again = []

        def is_wanted(number):
            entry = journal.row("entries", number)
            sent_again.extend([entry] if entry["item"] and number % 2 else [])
            return entry in sent_again

        librarian.switch(Command.CLOSE_KIOSK)
        librarian.read_the_records()
        librarian.send_again(is_wanted)
        librarian.decide_about_held_money(lambda number: journal.amount(number) in oracle.credited)
        self._recover()
        oracle.audit_remedies(sent_again)
        for _ in range(_MOST_LOOKS_AT_THE_LIST):  # It shows only so many, and lags a little.
            if journal.with_staff():
                librarian.dismiss_the_rest()
        if left := journal.with_staff():
            raise Stuck(f"the console does not let staff dismiss {left}")
        librarian.switch(Command.OPEN_KIOSK)
        self._station.pass_time(_SECONDS_AT_A_GLANCE)

    def _look_for_leaks(self):
        report, pid = self.report, self._station.machine.processes["kiosk"].pid
        report.before = report.before or usually_held(pid)
        report.after = held_once_settled(pid, report.before)
        if report.after.exceeds(report.before):
            grown = f"it began with {report.before}, and has {report.after}"
            self.oracle.complain("leak", f"{grown}: {what_is_held(pid)}")
        for line in self._log.new_private_lines():
            self.oracle.complain("private", line)
        report.counts["log line"] = self._log.lines_read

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
        station = self._station
        while station.ended_by:
            if death := station.stop():
                self._deaths += 1
                self._troubled.note_death(death)
            meanwhile()
            with suppress(SwitchedOff):
                station.start()
