"""A kiosk in a process of its own, seen from outside: its frames, memory and processor time."""

import json
import os
import subprocess
import sys
import threading
import time
from pathlib import Path
from queue import SimpleQueue

from kiosk.setup.settings_file import settings_text

_PATIENCE_SECONDS = 60
_SCREEN = {"name": "kiosk", "x": 0, "y": 0, "width": 1920, "height": 1080}


class Process:
    """Runs a benchmark's module. It draws off screen, unless QT_QPA_PLATFORM asks for a display."""

    def __init__(self, folder, module, *arguments):
        screens = folder / "screens.json"
        screens.write_text(json.dumps({"screens": [_SCREEN]}))
        environment = {"QT_QPA_PLATFORM": f"offscreen:configfile={screens}", **os.environ}
        environment.pop("PYTHONDONTWRITEBYTECODE", None)  # An installed program has its bytecode.
        self._log = folder / "stderr.txt"
        self._lines = SimpleQueue()
        self.started = time.monotonic()
        with self._log.open("w") as log:
            self._process = subprocess.Popen(
                [sys.executable, "-m", f"tests.benchmarks.{module}", *arguments],
                env=environment,
                stdout=subprocess.PIPE,
                stderr=log,
                text=True,
            )
        threading.Thread(target=self._listen, daemon=True).start()

    def __enter__(self):
        return self

    def __exit__(self, failure, *_):
        self._process.terminate()
        self._process.wait(_PATIENCE_SECONDS)
        if failure:
            print(self._log.read_text(), file=sys.stderr)

    def line(self, patience=_PATIENCE_SECONDS):
        line = self._lines.get(timeout=patience)
        assert line is not None, "the process has ended"
        return line

    def frame(self, screen, count=0):
        """Waits for the first frame that shows this, and returns its time."""
        while (words := self.line().split())[1:] != [screen, str(count)]:
            pass
        return float(words[0])

    def send_signal(self, number):
        self._process.send_signal(number)

    def megabytes(self):
        return resident_megabytes(self._process.pid)

    def processor_seconds(self):
        return processor_seconds(self._process.pid)

    def _listen(self):
        with self._process.stdout as lines:
            for line in lines:
                self._lines.put(line)
        self._lines.put(None)


def processor_seconds(process):
    """Those of all its threads and of all its descendants, whether or not they have ended."""
    folder = Path(f"/proc/{process}")
    fields = (folder / "stat").read_text().rpartition(")")[2].split()
    own_and_ended = sum(map(int, fields[11:15])) / os.sysconf("SC_CLK_TCK")
    children = " ".join(path.read_text() for path in folder.glob("task/*/children")).split()
    return own_and_ended + sum(map(processor_seconds, children))


def resident_megabytes(process="self"):
    pages = int(Path(f"/proc/{process}/statm").read_text().split()[1])
    return pages * os.sysconf("SC_PAGE_SIZE") / 1e6


def connection_to(server):
    account = {"user": server.policy.user, "password": server.policy.password}
    return {"host": "127.0.0.1", "port": server.port, "transport": "tcp", **account}


def write_settings(folder, sections):
    answers = {"data_dir": str(folder / "data")} | {
        f"{section}.{name}": value
        for section, values in sections.items()
        for name, value in values.items()
    }
    path = folder / "lendstand.toml"
    path.write_text(settings_text(answers))
    return path


def run_kiosk(folder, sections, module="watched"):
    return Process(folder, module, "run", "--config", write_settings(folder, sections))
