"""Asks the running kiosk, on behalf of the console's pages."""

import threading
import time
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from itertools import count
from typing import IO, Any

from kiosk.supervisor import protocol
from kiosk.supervisor.protocol import KioskAway, KioskStatus, Request, RequestFailed

_PATIENCE_SECONDS = 45
_STATUS_LASTS_SECONDS = 1.0
_SNAPSHOT_PATIENCE_SECONDS = 1.5
_LOOK_LASTS_SECONDS = 3.0


class KioskClient:
    """Any thread may use it. `ConsoleAgent` has the methods that can be asked for."""

    def __init__(self, replies: IO[bytes], requests: IO[bytes], on_end: Callable[[], None]) -> None:
        self._requests = requests
        self._numbers = count()
        self._awaited: dict[int, Future[Any]] = {}
        self._sending, self._asking_status = threading.Lock(), threading.Lock()
        self._statuses: dict[bool, tuple[float, KioskStatus]] = {}
        self._looked_at = -float("inf")
        threading.Thread(target=self._read, args=(replies, on_end), daemon=True).start()

    def ask(self, method: str, *arguments: object, seconds: float = _PATIENCE_SECONDS) -> Any:
        """Raises `RequestFailed`. After `KioskAway`, the kiosk may still do what was asked."""
        request, reply = Request(next(self._numbers), method, arguments), Future[Any]()
        self._awaited[request.number] = reply
        try:
            with self._sending:
                protocol.send(self._requests, request)
            return reply.result(seconds)
        except OSError:  # A timeout too.
            raise KioskAway from None
        finally:
            del self._awaited[request.number]

    def status(self, *, watched: bool = True) -> KioskStatus:
        """How the kiosk is. However many browsers are open, it is asked about once a second."""
        with self._asking_status:
            asked_at, status = self._statuses.get(watched, (0.0, None))
            if status is None or time.monotonic() - asked_at >= _STATUS_LASTS_SECONDS:
                if watched and time.monotonic() - asked_at > 5 * _STATUS_LASTS_SECONDS:
                    self._refresh()
                status = self.ask("status", watched)
                self._statuses[watched] = time.monotonic(), status
            return status

    def note_look(self) -> None:
        """Tells the kiosk that a page is open on which a call for staff would show."""
        if (now := time.monotonic()) - self._looked_at >= _LOOK_LASTS_SECONDS:
            self._looked_at = now
            self.ask("note_look")

    def note_change(self) -> None:
        """Makes the next status show what has just been done."""
        self._statuses = {}

    def _refresh(self) -> None:
        # The kiosk may be waiting for the library system, and an older snapshot must then do.
        with suppress(RequestFailed):
            self.ask("refresh", seconds=_SNAPSHOT_PATIENCE_SECONDS)

    def _read(self, replies: IO[bytes], on_end: Callable[[], None]) -> None:
        while reply := protocol.receive(replies):
            if (awaited := self._awaited.get(reply.number)) is None:
                continue
            if reply.error:
                awaited.set_exception(reply.error)
            else:
                awaited.set_result(reply.value)
        on_end()
