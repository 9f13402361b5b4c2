"""The kiosk's computer: its processes, which can be killed, and its disk, which can lose power."""

import os
import signal
import socket
import threading
import time
from contextlib import suppress
from dataclasses import dataclass
from multiprocessing import forkserver, get_context
from pathlib import Path
from unittest.mock import patch

from tests.endurance.machine.disk import compile_library
from tests.endurance.machine.sabotage import Sabotage

_ROOT = Path(__file__).parents[3]
_FORKS = get_context("forkserver")


@dataclass(frozen=True)
class Setup:
    settings: Path
    data_dir: Path
    clock: Path
    output: Path
    """It takes all that the kiosk and its console log or print, and outlasts a power cut."""
    environment: dict
    sabotage: Sabotage | None


class Machine:
    def __init__(self, setup):
        self._setup = setup
        self.processes = {}
        self._changing = threading.Lock()
        self._for_console = None
        _start_fork_server(setup.settings.parent)
        self._start("enrol").join()
        self.kill()

    @property
    def processor_seconds(self):
        """Of this process, and of all that it has started and that have ended."""
        status = Path(f"/proc/{forkserver._forkserver._forkserver_pid}/stat").read_text()
        ticks = sum(map(int, status.rpartition(")")[2].split()[11:15]))
        return time.process_time() + ticks / os.sysconf("SC_CLK_TCK")

    def start_kiosk(self):
        """Returns the pipe to it."""
        ours, theirs = _FORKS.Pipe()
        self._for_console, to_console = socket.socketpair()
        with theirs, to_console:
            self._start("kiosk", theirs, to_console)
        return ours

    def start_console(self):
        """Only when staff want it, since most starts of the kiosk would pay for it in vain."""
        if "console" not in self.processes:
            self._start("console", self._for_console)

    def send_sigkill(self):
        """From any thread."""
        with self._changing:
            for process in self.processes.values():
                process.kill()

    def kill(self):
        """Returns once every process is dead."""
        self.send_sigkill()
        with self._changing:
            while self.processes:
                _, process = self.processes.popitem()
                process.join()
                process.close()
        if self._for_console:
            self._for_console.close()

    def dump_threads(self):
        """Into the output, to show what the kiosk is waiting for."""
        with suppress(KeyError, ProcessLookupError):
            os.kill(self.processes["kiosk"].pid, signal.SIGUSR1)

    def _start(self, program, *arguments):
        process = _FORKS.Process(target=_run, args=(program, self._setup, *arguments), daemon=True)
        with self._changing:
            process.start()
            self.processes[program] = process
        return process


def _start_fork_server(folder):
    """Importing is most of the cost of a start, so it is done once."""
    _FORKS.set_forkserver_preload(["tests.endurance.machine.programs", __name__])
    environment = {
        "LD_PRELOAD": str(compile_library(folder)),
        "PYTHONPATH": str(_ROOT),
        "QT_QPA_PLATFORM": "offscreen",
    }
    with patch.dict(os.environ, environment):
        forkserver.ensure_running()


def _run(*arguments):
    from tests.endurance.machine.programs import run  # Only the fork server loads Qt.

    run(*arguments)
