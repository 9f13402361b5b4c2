"""The supervisor's cases that no settings file can bring about, in a process of their own."""

import os
import socket
import subprocess
import sys

from sip_client.simulator import Simulator
from tests.support.console import ROOT
from tests.support.library import small_library, write_settings

SCRIPT = """
import os, signal, socket, sys, threading, time
from contextlib import suppress
from pathlib import Path
from kiosk.app import Kiosk
from kiosk.supervisor.protocol import LastChange, Progress
from kiosk.supervisor.supervisor import Supervisor
from kiosk.supervisor.trial import digest_of
from kiosk.ui.application import start_qt

config, systemd = Path(sys.argv[1]), socket.socket(fileno=int(sys.argv[2]))

class FailsToStart(Kiosk):
    def __enter__(self):
        self.touchscreen.close()
        raise RuntimeError

def build(settings):
    return (FailsToStart if settings.patrons.pin_tries == 9 else Kiosk)(settings)

def long_job():
    with suppress(BlockingIOError):
        while True:
            systemd.recv(99, socket.MSG_DONTWAIT)
    print(*(systemd.recv(99).decode() for _each in range(2)))
    os.kill(os.getpid(), signal.SIGTERM)

def drive():
    while supervisor.kiosk is None:
        time.sleep(0.01)
    text = config.read_text()
    supervisor.change_settings(text + "[patrons]\\npin_tries = 9\\n", digest_of(text.encode()))
    while supervisor.last_change.progress != "failed" or supervisor.kiosk is None:
        time.sleep(0.01)
    print(supervisor.last_change.problem, config.read_text() == text)
    supervisor.between_visits(long_job)

supervisor = Supervisor(start_qt(), config, build)
supervisor.last_change = LastChange(Progress.DONE)
threading.Thread(target=drive, daemon=True).start()
supervisor.run()
"""


def test_it_survives_a_failed_start_and_feeds_the_watchdog_and_stops_during_a_job(tmp_path):
    with (
        Simulator(small_library()) as server,
        socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as systemd,
    ):
        systemd.bind(str(tmp_path / "s"))
        config = write_settings(tmp_path, server, "[speech]\nenabled = false\n")
        given = {"NOTIFY_SOCKET": str(tmp_path / "s"), "WATCHDOG_USEC": "40000"}
        done = subprocess.run(
            [sys.executable, "-c", SCRIPT, config, str(systemd.fileno())],
            env=os.environ | given | {"PYTHONPATH": str(ROOT), "QT_QPA_PLATFORM": "offscreen"},
            pass_fds=[systemd.fileno()],
            capture_output=True,
            text=True,
            timeout=120,
            check=False,
        )
    assert (done.returncode, done.stdout) == (0, "RuntimeError True\nWATCHDOG=1 WATCHDOG=1\n"), (
        done.stderr
    )
