"""Runs work in a child process, which is killed before one of its steps on the disk."""

import os
import signal
import sys
from itertools import count
from pathlib import Path

from tests.harness import forked


def is_killed(step, *arguments):
    """Runs `lendstand ARGUMENTS`. False if it ended well, before reaching that step."""
    command = [sys.executable, "-m", __name__, str(step), *map(str, arguments)]
    ended = forked.run(command)
    assert ended.returncode in (0, -signal.SIGKILL), ended.stderr
    return ended.returncode != 0


def kill_before(step, names=("rename", "unlink", "rmdir", "mkdir")):
    steps = count(1)

    def fused(real):
        def call(path, *arguments, **options):
            if "data" in Path(path).parts and next(steps) == step:
                os.kill(os.getpid(), signal.SIGKILL)
            return real(path, *arguments, **options)

        return call

    for name in names:
        setattr(os, name, fused(getattr(os, name)))


if __name__ == "__main__":
    from kiosk.cli import main

    kill_before(int(sys.argv[1]))
    main(sys.argv[2:], prog_name="lendstand")
