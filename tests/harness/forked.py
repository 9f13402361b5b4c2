"""Stands in for `subprocess`, to start `python -m` or `python -c` with the kiosk already imported.

Importing is most of the cost of a start. The process is still one of its own, which can be killed.
A test of what a start imports, or of what Python reads as it starts, needs `subprocess` itself.
"""

import atexit
import os
import pickle
import signal
import socket
import subprocess
import sys
import threading
import time
from contextlib import suppress
from functools import cache
from pathlib import Path
from tempfile import TemporaryFile

ROOT = Path(__file__).parents[2]
_LONGEST_NUMBER = 16
# Taken before any test has changed it.
_STARTING_ENVIRONMENT = os.environ | {"PYDANTIC_DISABLE_PLUGINS": "1"}


class Forked:
    """As much of `subprocess.Popen` as the tests use. Its input is empty."""

    def __init__(self, command, *, cwd=None, env=None, stdout=None, stderr=None):
        python, *arguments = self.args = [*map(str, command)]
        assert (python, arguments[0]) in ((sys.executable, "-m"), (sys.executable, "-c"))
        self.returncode = None
        self._reading = threading.Lock()  # A simulator's thread may wait for it too.
        self._watcher, theirs = _pair()
        with theirs, Path(os.devnull).open("w") as nowhere:
            outputs = [
                usual
                if file is None
                else (nowhere if file == subprocess.DEVNULL else file).fileno()
                for usual, file in ((1, stdout), (2, stderr))
            ]
            socket.send_fds(_fork_server(), [b"."], [theirs.fileno(), *outputs])
        environment = dict(os.environ if env is None else env)
        self._watcher.send(pickle.dumps((arguments, Path(cwd or ".").resolve(), environment)))
        self.pid = int(self._watcher.recv(_LONGEST_NUMBER))

    def __enter__(self):
        return self

    def __exit__(self, *_exception):
        self.wait()

    def poll(self):
        with self._reading, suppress(BlockingIOError):
            if self.returncode is None:
                self.returncode = int(self._watcher.recv(_LONGEST_NUMBER, socket.MSG_DONTWAIT))
                self._watcher.close()
        return self.returncode

    def wait(self, timeout=None):
        began = time.monotonic()
        while self.poll() is None:
            if timeout is not None and time.monotonic() - began > timeout:
                raise subprocess.TimeoutExpired(self.args, timeout)
            time.sleep(0.005)
        return self.returncode

    def send_signal(self, number):
        if self.poll() is None:
            os.kill(self.pid, number)

    def terminate(self):
        self.send_signal(signal.SIGTERM)

    def kill(self):
        self.send_signal(signal.SIGKILL)


# Elsewhere it is not safe to fork once Qt is loaded.
Popen = Forked if sys.platform == "linux" else subprocess.Popen


def run(command, *, timeout=100, **options):
    """Like `subprocess.run`, with the output captured as text."""
    with TemporaryFile("w+") as stdout, TemporaryFile("w+") as stderr:
        with Popen(command, stdout=stdout, stderr=stderr, **options) as process:
            try:
                status = process.wait(timeout)
            finally:
                process.kill()
        stdout.seek(0)
        stderr.seek(0)
        return subprocess.CompletedProcess(command, status, stdout.read(), stderr.read())


def _pair():
    return socket.socketpair(type=socket.SOCK_SEQPACKET)


@cache
def _fork_server():
    ours, theirs = _pair()
    with theirs:
        command = [sys.executable, "-m", "tests.harness.fork_server"]
        server = subprocess.Popen(command, cwd=ROOT, stdin=theirs, env=_STARTING_ENVIRONMENT)
    atexit.register(server.wait)
    atexit.register(ours.close)
    return ours
