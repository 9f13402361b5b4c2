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

from kiosk.circulation.surroundings import Worker

log = logging.getLogger(__name__)

_BEATS_IN_A_PERIOD = 4
_STANDARD_ERROR = 2
_DESK_PATIENCE = 10.0
# The library's thread waits on the server, for a whole stack of items and then some.
_SLOWEST_REPLIES = 30
_LEAST_LIBRARY_PATIENCE = 300.0


class Pulse:
    """Asks a thread for a sign of life: one question at a time, behind its other jobs."""

    def __init__(
        self,
        name: str,
        thread: Worker[Any],
        patience: float,
        clock: Callable[[], float] = time.monotonic,
    ) -> None:
        self._name = name
        self._thread = thread
        self._patience = patience
        self._clock = clock
        self._asked_at: float | None = None
        self._reported = False

    def is_alive(self) -> bool:
        if (asked_at := self._asked_at) is None:
            self._asked_at, self._reported = self._clock(), False
            self._thread.submit(self._answer)
        elif self._clock() - asked_at > self._patience:
            if not self._reported:
                self._reported = True
                log.error("The %s thread has not answered for %d s", self._name, self._patience)
            return False
        return True

    def _answer(self, _owned: object) -> None:
        self._asked_at = None


def pulses_of(
    vital_threads: tuple[Worker[Any], ...],
    reply_timeout: float | None,
    clock: Callable[[], float] = time.monotonic,
) -> list[Pulse]:
    desk, library = vital_threads
    patience = max(_LEAST_LIBRARY_PATIENCE, _SLOWEST_REPLIES * (reply_timeout or 0))
    return [Pulse("desk", desk, _DESK_PATIENCE, clock), Pulse("library", library, patience, clock)]


@contextmanager
def watchdog(pulses: list[Pulse]) -> Iterator[None]:
    """Goes around Qt's event loop. Its timers run there, so a screen that hangs says nothing."""
    # Taken out, so that no child such as speech-dispatcher speaks for the kiosk.
    names = ("NOTIFY_SOCKET", "WATCHDOG_USEC", "WATCHDOG_PID")
    given = {name: os.environ.pop(name, "") for name in names}
    if not given["NOTIFY_SOCKET"]:
        yield
        return
    with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as channel:
        tell = _Notifier(channel, given["NOTIFY_SOCKET"]).tell

        def beat() -> None:
            alive = [pulse.is_alive() for pulse in pulses]
            if all(alive):
                tell("WATCHDOG=1")

        ready, beats = QTimer(singleShot=True), QTimer()
        ready.timeout.connect(lambda: tell("READY=1"))
        beats.timeout.connect(beat)
        ready.start(0)
        if milliseconds := _period_in_milliseconds(given):
            beats.start(math.ceil(milliseconds / _BEATS_IN_A_PERIOD))
            if not faulthandler.is_enabled():
                # systemd ends a hung kiosk with SIGABRT. This shows where, without any values.
                faulthandler.enable(_STANDARD_ERROR)
        try:
            yield
        finally:
            ready.stop()
            beats.stop()
            tell("STOPPING=1")


def _period_in_milliseconds(given: Mapping[str, str]) -> float:
    """0 if there is no watchdog. It may be set on a parent, such as cage, that only starts us."""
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
