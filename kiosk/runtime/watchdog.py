"""Tells systemd that the kiosk is up, and goes on telling it only while it could serve a patron."""

import faulthandler
import logging
import math
import os
import socket
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from PySide6.QtCore import QTimer

from kiosk.circulation.ports.worker import Worker
from kiosk.runtime.heartbeat import Heartbeat

log = logging.getLogger(__name__)

_BEATS_IN_A_PERIOD = 4
_STANDARD_ERROR = 2
_ASK_AGAIN_MILLISECONDS = 20
_DISPATCHER_PATIENCE = 10.0
# The library's thread waits on the server, for a whole stack of items and then some.
_SLOWEST_REPLIES = 30
_LEAST_LIBRARY_PATIENCE = 300.0


def heartbeats_of(
    dispatcher: Worker[Any],
    library: Worker[Any],
    reply_timeout: float | None,
    clock: Callable[[], float] = time.monotonic,
) -> dict[str, Heartbeat]:
    """A heartbeat for each thread that the kiosk cannot serve without, by the thread's name."""
    patience = max(_LEAST_LIBRARY_PATIENCE, _SLOWEST_REPLIES * (reply_timeout or 0))
    return {
        # The dispatcher. "desk" is its released thread name.
        "desk": Heartbeat(dispatcher, _DISPATCHER_PATIENCE, clock),
        "library": Heartbeat(library, patience, clock),
    }


@contextmanager
def watchdog(
    heartbeats: Mapping[str, Heartbeat], is_ready: Callable[[], bool] = lambda: True
) -> Iterator[None]:
    """Notifies systemd while Qt's event loop runs inside it.

    Its timers run on that loop, so a screen that hangs stops the notifications too. The first
    waits for `is_ready`, since the loop also runs for the first frame, before all has started.
    """
    # Taken out, so that no child such as speech-dispatcher speaks for the kiosk.
    names = ("NOTIFY_SOCKET", "WATCHDOG_USEC", "WATCHDOG_PID")
    given = {name: os.environ.pop(name, "") for name in names}
    if not given["NOTIFY_SOCKET"]:
        yield
        return
    with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as channel:
        tell = _Notifier(channel, given["NOTIFY_SOCKET"]).tell
        hung: set[str] = set()

        def beat() -> None:
            nonlocal hung
            known, hung = (
                hung,
                {name for name, heartbeat in heartbeats.items() if not heartbeat.responding},
            )
            for name in hung - known:
                log.error("The %s thread has not answered in time", name)
            for heartbeat in heartbeats.values():
                heartbeat.ask()
            if not hung:
                tell("WATCHDOG=1")

        def begin() -> None:
            if not is_ready():
                ready.start(_ASK_AGAIN_MILLISECONDS)
                return
            tell("READY=1")
            if milliseconds:
                beats.start(math.ceil(milliseconds / _BEATS_IN_A_PERIOD))

        milliseconds = _period_in_milliseconds(given)
        ready, beats = QTimer(singleShot=True), QTimer()
        ready.timeout.connect(begin)
        beats.timeout.connect(beat)
        ready.start(0)
        if milliseconds and not faulthandler.is_enabled():
            # systemd ends a hung kiosk with SIGABRT. This shows where, without any values.
            faulthandler.enable(_STANDARD_ERROR)
        try:
            yield
        finally:
            ready.stop()
            beats.stop()
            tell("STOPPING=1")


def _period_in_milliseconds(given: Mapping[str, str]) -> float:
    """The watchdog's period, or 0 if there is none.

    The watchdog may be set on a parent, such as cage, that only starts us.
    """
    is_ours = given["WATCHDOG_PID"] in ("", str(os.getpid()), str(os.getppid()))
    period = given["WATCHDOG_USEC"]
    return min(int(period) / 1000, 3_600_000) if is_ours and period.isdecimal() else 0


class _Notifier:
    def __init__(self, channel: socket.socket, address: str) -> None:
        channel.setblocking(False)
        self._channel = channel
        self._address = "\0" + address[1:] if address.startswith("@") else address
        self._failing = False

    def tell(self, state: str) -> None:
        try:
            self._channel.sendto(state.encode(), self._address)
        except OSError as error:
            if not self._failing:
                log.warning("systemd cannot be told that the kiosk is well: %s", error)
            self._failing = True
        else:
            self._failing = False
