"""Calls a function in a process of its own, which ends if it takes too much time or memory.

A picture's decoder can crash, and a template can loop, and neither can be stopped in a thread.
"""

import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from typing import TypeVar, cast

from drivers.system.processes import limit_this_process
from kiosk.config.limits import MB
from kiosk.runtime.loading import loading

Result = TypeVar("Result")

_COMMAND = (sys.executable, "-P", "-m", "kiosk.console.look.child")
_PATIENCE_SECONDS = 60
_AT_ONCE = threading.BoundedSemaphore(2)


class Overran(Exception):
    """The process went past a limit, or crashed."""


def call_in_child(
    function: Callable[..., Result], *arguments: object, cpu_seconds: float, megabytes: int
) -> Result:
    """The limit is on the processor's time, so a busy machine does not change the answer."""
    request = pickle.dumps((function, arguments, cpu_seconds, megabytes * MB))
    try:
        with _AT_ONCE:
            done = subprocess.run(
                _COMMAND,
                input=request,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env=os.environ | {"QT_QPA_PLATFORM": "offscreen"},
                timeout=_PATIENCE_SECONDS,
                check=True,
            )
    except subprocess.SubprocessError:
        raise Overran from None
    return cast(Result, pickle.loads(done.stdout))


def _answer() -> None:
    with loading():  # Unpickling the function imports its module.
        function, arguments, cpu_seconds, memory = pickle.load(sys.stdin.buffer)
    limit_this_process(memory, cpu_seconds)
    pickle.dump(function(*arguments), sys.stdout.buffer)
    sys.stdout.flush()
    os._exit(0)  # Taking Qt down in order would only keep the page waiting.


if __name__ == "__main__":
    _answer()
