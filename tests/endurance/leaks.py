"""Looks for what must not build up or get out: threads, file handles, and private data in logs."""

import re
import time
from collections import Counter
from contextlib import suppress
from pathlib import Path
from statistics import median_high
from typing import NamedTuple

from drivers.simulators.stripe_account import CARDHOLDER
from drivers.simulators.stripe_service import TEST_KEY
from tests.endurance.world import PATRON_NAME, SIP_PASSWORD
from tests.support.console import PASSWORD
from tests.support.library import PIN
from tests.support.staff import CARD, STAFF_PIN

_LOOKS = 5
_PAUSE_SECONDS = 0.02
_LONGEST_SECONDS = 30
_WORDS = (*PATRON_NAME.split(), *CARDHOLDER.split(), CARD, PASSWORD, SIP_PASSWORD, TEST_KEY)
# An entry's number, or a part of a reference, can be the same as a PIN.
_PINS = rf"(?<!ntry )(?<![\d-])(?<!-E)({PIN}|{STAFF_PIN})(?!\d)"
_PRIVATE = re.compile("|".join([r"C\d{6}", _PINS, *map(re.escape, _WORDS)]))


class Held(NamedTuple):
    threads: int
    handles: int

    def exceeds(self, other):
        return self.threads > other.threads or self.handles > other.handles


def usually_held(pid):
    """The median of several looks: the printer's socket, for one, is opened for each poll."""
    looks = [_look(pid) for _ in range(_LOOKS)]
    return Held(*map(median_high, zip(*looks, strict=True)))


def held_once_settled(pid, usual):
    """It goes on looking while there is more than is usual, since a thread takes time to end."""
    deadline = time.monotonic() + _LONGEST_SECONDS
    while (found := usually_held(pid)).exceeds(usual) and time.monotonic() < deadline:
        pass
    return found


def what_is_held(pid):
    found = Counter()
    for task in Path(f"/proc/{pid}/task").iterdir():
        with suppress(OSError):
            found[(task / "comm").read_text().strip()] += 1
    for handle in Path(f"/proc/{pid}/fd").iterdir():
        with suppress(OSError):
            found[handle.readlink().name.rstrip(":[0123456789]")] += 1
    return dict(found)


class LogReader:
    def __init__(self, path):
        self.lines_read = 0
        self._path, self._position = path, 0

    def new_private_lines(self):
        with self._path.open("rb") as log:
            log.seek(self._position)
            lines = [line for line in log if line.endswith(b"\n")]
        self._position += sum(map(len, lines))
        self.lines_read += len(lines)
        return list(filter(_PRIVATE.search, (line.decode(errors="replace") for line in lines)))


def _look(pid):
    time.sleep(_PAUSE_SECONDS)
    return [len(list(Path(f"/proc/{pid}", name).iterdir())) for name in ("task", "fd")]
