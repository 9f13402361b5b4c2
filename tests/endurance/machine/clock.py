"""One simulated clock for a kiosk's process and for all that surrounds it."""

import fcntl
import mmap
import threading
from contextlib import contextmanager
from datetime import timedelta

from tests.support.library import NOW


class SharedClock:
    """It stands still unless it is moved, so a slow machine runs out no timer of a visit's."""

    def __init__(self, path):
        self._file = path.open("a+b")
        self._file.truncate(8)
        self._seconds = memoryview(mmap.mmap(self._file.fileno(), 8)).cast("d")
        self._threads = threading.Lock()

    def close(self):
        self._file.close()

    def monotonic(self):
        return self._seconds[0]

    def now(self):
        return NOW + timedelta(seconds=self.monotonic())

    def advance(self, seconds):
        with self.stopped():
            self._seconds[0] += seconds

    sleep = advance

    @contextmanager
    def stopped(self):
        with self._threads:
            fcntl.flock(self._file, fcntl.LOCK_EX)  # A process that is killed lets go of it.
            try:
                yield
            finally:
                fcntl.flock(self._file, fcntl.LOCK_UN)
