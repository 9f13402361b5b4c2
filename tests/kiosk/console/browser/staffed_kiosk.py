"""The real kiosk on a desktop of its own, so that a patron can use its touchscreen."""

import subprocess
import sys
from contextlib import contextmanager

from drivers.simulators import ScannerSimulator
from sip_client.simulator import Policy, Simulator
from tests.support.console import ROOT, RunningConsole
from tests.support.desktop import Desktop, ScreenReader, missing_parts
from tests.support.library import INES, eventually, small_library
from tests.support.machine import do_without

SETTINGS = """[library]
name = "Elm Street Library"
[patrons]
pin = false
idle_seconds = 3600
[offline]
enabled = true
patrons = "any"
[receipts]
templates = "own"
[screen]
sound = false
"""


class StaffedKiosk(RunningConsole):
    def start_on(self, desktop):
        command = [sys.executable, "-m", "kiosk", "run", "--config", self.config]
        self.process = desktop.start(*command, cwd=ROOT, stderr=subprocess.DEVNULL)
        self.screen = ScreenReader(desktop)
        eventually(self.is_listening, 60)
        self.browser().wait_for("/", "Online.")

    @contextmanager
    def visit(self, *items):
        """Ines is at the kiosk, and has scanned these."""
        self.scanner.scan(INES)
        self.screen.wait_for("Scan your first item")
        for item in items:
            self.scanner.scan(item)
        try:
            yield
        finally:
            self.screen.press("Finish")
            self.screen.wait_until(lambda tree: "Finish" not in tree.names())

    def borrower_of(self, item):
        loan = self.server.library.copies[item].loan
        return loan and loan.card


@contextmanager
def staffed_kiosk(folder):
    """It speaks SIP 3.0, whose overrides ask staff for a PIN on a page that updates by itself."""
    if missing := missing_parts():
        do_without(", ".join(missing))
    (folder / "own").mkdir()
    with (
        Simulator(small_library(), Policy("3.00")) as server,
        ScannerSimulator() as scanner,
        Desktop() as desktop,
    ):
        kiosk = StaffedKiosk(folder, server, scanner, SETTINGS)
        kiosk.start_on(desktop.open())
        yield kiosk
        kiosk.stop()
        assert "Unexpected error" not in kiosk.log
