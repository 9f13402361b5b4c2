"""The real process is killed at each step of a loan and of forwarding, and then started again."""

import os
import signal
import sys
import time
import tty
from contextlib import ExitStack, closing
from datetime import datetime, timedelta
from pathlib import Path

import pytest

from kiosk.journal import Entry, Kind, Private, Stage, Store
from kiosk.journal.entry import Outcome
from sip_client.simulator import HABITS
from tests.harness import forked
from tests.support.branch import PAST_THE_WATCH
from tests.support.library import INES, OSKAR, eventually, write_settings
from tests.support.network import CHANGES
from tests.support.watched_library import WatchedLibrary

ROOT = Path(__file__).parents[2]
RUN, FORWARD = ("run",), ("journal", "forward")
# For each step: the entry's stage that the kill leaves on disk, and whether the library has acted.
STEPS = {
    "not written": (None, False),
    "written, not sent": (Stage.SENT, False),
    "sent, not acted on": (Stage.SENT, False),
    "acted on, no reply": (Stage.SENT, True),
    "answered, outcome not written": (Stage.SENT, True),
    "finished": (Stage.DONE, True),
}
LOAN_FUSES = {
    "not written": "before:add:1",
    "written, not sent": "after:add:1",
    "answered, outcome not written": "before:save:1",
    "finished": "after:save:1",
}
FORWARDING_FUSES = {
    "not written": "before:save:1",
    "written, not sent": "after:save:1",
    "answered, outcome not written": "before:save:2",
    "finished": "after:save:2",
}
# One item changes hands, so a repeat or a swap would show.
BACKLOGS = {
    "loan": [("lend", "B1", INES), ("return", "B1", None), ("lend", "B1", OSKAR)],
    "return": [("return", "THEIRS", None), ("lend", "THEIRS", INES), ("return", "THEIRS", None)],
}


class Site:
    def __init__(self, server, folder, stack):
        self.server, self._stack = server, stack
        server.library.now = datetime.now
        self._scanner, port = os.openpty()
        for descriptor in (self._scanner, port):
            stack.callback(os.close, descriptor)
        tty.setraw(port)
        sections = (
            'profile = "koha"\n[patrons]\npin = false\n[screen]\nsound = false\n'
            f'[scanner]\ndriver = "serial"\nport = "{os.ttyname(port)}"\n'
        )
        self._config = write_settings(folder, server, sections)
        self._log = folder / "data" / "lendstand.log"
        self.entries = stack.enter_context(closing(Store(folder / "data"))).entries

    def start(self, command, *, fuse="", seconds_ahead=0):
        self.server.library.now = lambda: datetime.now() + timedelta(seconds=seconds_ahead)
        launcher = [sys.executable, "-m", "tests.support.launcher", str(seconds_ahead), fuse]
        process = forked.Popen([*launcher, *command, "--config", self._config], cwd=ROOT)
        self._stack.enter_context(process)
        self._stack.callback(process.kill)
        return process

    def start_doomed(self, command, step, fuses):
        def kill(_reply=None):
            process.kill()
            process.wait()
            raise ConnectionError  # The simulator drops what it was doing, and hangs up.

        if step == "sent, not acted on":
            self.server.library.before_next.append(kill)
        elif step == "acted on, no reply":
            for code in CHANGES:
                self.server.spoil_next(code, lambda reply: reply if process.poll() else kill())
        process = self.start(command, fuse=fuses.get(step, ""))
        return process

    def scan(self, barcode):
        os.write(self._scanner, f"{barcode}\r".encode())

    def sign_in(self):
        """Again and again, because what is scanned before the port is open is lost."""

        def signed_in():
            self.scan(INES)
            time.sleep(0.1)
            return self.server.received("63")

        eventually(signed_in, 60)

    def restart(self, command):
        """After the watch, by its clock, so that it need not wait for a request on its way."""
        self._log.unlink(missing_ok=True)
        logins = len(self.server.received("93"))
        process = self.start(command, seconds_ahead=PAST_THE_WATCH)
        if command == RUN:
            eventually(lambda: self._log.exists() and "is running" in self._log.read_text(), 60)
            eventually(lambda: len(self.server.received("93")) > logins, 60)
            eventually(lambda: not self.entries.any_waiting(), 60)
            process.terminate()
        assert process.wait(60) == 0


@pytest.fixture
def site(server, tmp_path, protocol):
    server.policy.protocol, server.policy.habits = protocol, HABITS["koha"]
    server.library = WatchedLibrary.like(server.library)
    with ExitStack() as stack:
        yield Site(server, tmp_path, stack)


@pytest.mark.parametrize("protocol", ["2.00"])
@pytest.mark.parametrize("step", STEPS)
def test_a_kill_during_a_loan(site, server, step):
    (stage, acted), loan = STEPS[step], ("lend", "B1", INES)
    kiosk = site.start_doomed(RUN, step, LOAN_FUSES)
    site.sign_in()
    site.scan("B1")

    assert kiosk.wait(60) == -signal.SIGKILL
    assert [entry.stage for entry in site.entries.all()] == ([stage] if stage else [])
    assert server.library.deeds == ([loan] if acted else [])

    site.restart(RUN)
    # The patron never got the item, so the loan is not sent afterwards.
    assert server.library.deeds == ([loan] if acted else [])
    outcome = Outcome.ACCEPTED if acted else Outcome.NOT_DONE
    assert [entry.outcome for entry in site.entries.all()] == ([outcome] if stage else [])


@pytest.mark.parametrize(
    ("command", "protocol", "first"),
    [
        pytest.param(RUN, "2.00", "return", id="kiosk-2.00-return"),
        pytest.param(RUN, "3.00", "loan", id="kiosk-3.00-loan"),
        pytest.param(FORWARD, "2.00", "loan", id="command-2.00-loan"),
        pytest.param(FORWARD, "3.00", "return", id="command-3.00-return"),
    ],
)
@pytest.mark.parametrize("step", STEPS)
def test_a_kill_during_forwarding(site, server, step, command, first):
    (stage, acted), backlog, now = STEPS[step], BACKLOGS[first], datetime.now()
    # No loan made since could be overdue, so it is safe to send this return a second time.
    server.library.copies["THEIRS"].loan.due = now - timedelta(days=2)
    for _, item, card in backlog:
        kind, due = (Kind.CHECKOUT, now + timedelta(days=14)) if card else (Kind.CHECKIN, None)
        site.entries.add(Entry(kind=kind, item=item, at=now, due=due, offline=True), Private(card))

    assert site.start_doomed(command, step, FORWARDING_FUSES).wait(60) == -signal.SIGKILL
    stages = [entry.stage for entry in site.entries.all()]
    assert stages == [stage or Stage.QUEUED, Stage.QUEUED, Stage.QUEUED]
    assert server.library.deeds == (backlog[:1] if acted else [])

    site.restart(command)
    assert server.library.deeds == backlog
    assert [entry.outcome for entry in site.entries.all()] == [Outcome.ACCEPTED] * 3
