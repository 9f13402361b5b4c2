"""Starts the real command so that it is killed at a chosen step, or with its clock put forward.

python -m tests.support.launcher SECONDS_AHEAD FUSE ARGUMENTS...

A fuse such as `after:save:2` is a SIGKILL after the second call of `Entries.save`.
"""

import os
import signal
import sys
from datetime import timedelta
from itertools import count

from kiosk.cli import main
from kiosk.journal.entries import Entries
from kiosk.runtime.clock import SystemClock


def lay_fuse(side, method, number):
    real, calls = getattr(Entries, method), count(1)

    def fused(*arguments, **options):
        if next(calls) != int(number):
            return real(*arguments, **options)
        if side == "after":
            real(*arguments, **options)
        return os.kill(os.getpid(), signal.SIGKILL)

    setattr(Entries, method, fused)


def put_clock_forward(seconds):
    real = SystemClock.now
    SystemClock.now = lambda clock: real(clock) + timedelta(seconds=seconds)


if __name__ == "__main__":
    _, seconds, fuse, *arguments = sys.argv
    put_clock_forward(float(seconds))
    if fuse:
        lay_fuse(*fuse.split(":"))
    main(arguments, prog_name="lendstand")
