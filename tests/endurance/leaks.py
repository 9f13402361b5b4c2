"""Counts this process's threads and file handles, as the kernel sees them."""

import threading
import time
from collections import Counter
from contextlib import suppress
from pathlib import Path
from statistics import median_high
from typing import NamedTuple

_LOOKS = 7
_PAUSE_SECONDS = 0.02
_LONGEST_SECONDS = 10


class Held(NamedTuple):
    threads: int
    handles: int

    def exceeds(self, other):
        return self.threads > other.threads or self.handles > other.handles


def usually_held():
    """The median of several looks: the printer's socket, for one, is opened for each poll."""
    looks = [_look() for _ in range(_LOOKS)]
    return Held(*map(median_high, zip(*looks, strict=True)))


def held_once_settled(usual):
    """It goes on looking while there is more than is usual, since a thread takes time to end."""
    deadline = time.monotonic() + _LONGEST_SECONDS
    while (found := usually_held()).exceeds(usual) and time.monotonic() < deadline:
        pass
    return found


def what_is_held():
    names = {str(thread.native_id): thread.name for thread in threading.enumerate()}
    found = Counter()
    for task in Path("/proc/self/task").iterdir():
        with suppress(OSError):
            found[names.get(task.name) or (task / "comm").read_text().strip()] += 1
    for handle in Path("/proc/self/fd").iterdir():
        with suppress(OSError):
            found[handle.readlink().name.rstrip(":[0123456789]")] += 1
    return dict(found)


def _look():
    time.sleep(_PAUSE_SECONDS)
    return [len(list(Path("/proc/self", name).iterdir())) for name in ("task", "fd")]
