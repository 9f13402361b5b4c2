"""A reader of the system's PC/SC service, with a deadline on every call."""

import json
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import Any

from drivers.errors import DeviceError, blaming
from drivers.extras import import_extra
from drivers.rfid.pcsc import pyscard_process
from drivers.rfid.pcsc.names import choose
from drivers.rfid.pcsc.problems import PcscError, Problem
from drivers.rfid.pcsc.slot import CardLost
from drivers.system.processes import in_its_own_group

# Python has to start, and systemd may have to start pcscd.
_STARTING_SECONDS = 5.0
# Each try costs a process, so a reader that is missing for days is not looked for every second.
_RETRY_SECONDS = 3.0
_PROBLEMS = {
    0x80100009: Problem.NO_READER,  # SCARD_E_UNKNOWN_READER
    0x8010000B: Problem.BUSY,  # SCARD_E_SHARING_VIOLATION
    0x80100013: Problem.NO_SERVICE,  # SCARD_F_COMM_ERROR
    0x80100017: Problem.NO_READER,  # SCARD_E_READER_UNAVAILABLE
    0x8010001D: Problem.NO_SERVICE,  # SCARD_E_NO_SERVICE
    0x8010001E: Problem.NO_SERVICE,  # SCARD_E_SERVICE_STOPPED
    0x8010002E: Problem.NO_READER,  # SCARD_E_NO_READERS_AVAILABLE
    0x8010006A: Problem.REFUSED,  # SCARD_W_SECURITY_VIOLATION, which is polkit's no
}


class _Process:
    """A running `pyscard_process`, and what it has said."""

    def __init__(self) -> None:
        with blaming("PC/SC"):
            self._child = subprocess.Popen(
                [sys.executable, "-P", pyscard_process.__file__],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                **in_its_own_group(),  # Ctrl+C must not end it in mid-session.
            )
        self.said: SimpleQueue[tuple[str, Any]] = SimpleQueue()
        self._listener = threading.Thread(target=self._listen, name="pcsc", daemon=True)
        self._listener.start()

    def tell(self, line: str) -> None:
        assert self._child.stdin
        with suppress(OSError):  # If it has ended, the listener says so.
            self._child.stdin.write(f"{line}\n".encode())
            self._child.stdin.flush()

    def kill(self) -> None:
        self._child.kill()
        self._listener.join()
        with suppress(OSError), self._child:  # Closes the pipes, and reaps it.
            pass

    def _listen(self) -> None:
        for line in self._child.stdout or ():
            with suppress(ValueError, TypeError):  # pyscard prints some complaints of its own.
                kind, value = json.loads(line)
                self.said.put((kind, value))
        self.said.put(("ended", None))


class ServiceSlot:
    """The contactless slot of the reader with `wanted` in its name, or of the one ACR1552U."""

    def __init__(
        self,
        wanted: str | None = None,
        *,
        timeout: float,
        clock: Callable[[], float] = time.monotonic,
    ) -> None:
        self._wanted = wanted
        self._timeout = timeout
        self._clock = clock
        self._process: _Process | None = None
        self._atr = b""
        self._heard_at = 0.0
        self._last_failure: tuple[DeviceError, float] | None = None

    def open(self) -> str:
        if self._last_failure and self._clock() < self._last_failure[1] + _RETRY_SECONDS:
            raise self._last_failure[0].with_traceback(None)
        try:
            import_extra("smartcard.scard", "pcsc")
            self._process = _Process()
            patience = self._timeout + _STARTING_SECONDS
            name = choose(self._wait_for(("readers",), patience)[1], self._wanted)
            self._process.tell(json.dumps(name))
            self._wait_for(("atr",), patience)
        except DeviceError as error:
            self.close()
            self._last_failure = error, self._clock()
            raise
        return name

    def close(self) -> None:
        process, self._process = self._process, None
        if process is not None:
            process.kill()

    def atr(self) -> bytes:
        """Asks nothing of PC/SC, which reports each change by itself."""
        while self._hear(0):
            pass
        if self._clock() - self._heard_at > 2 * pyscard_process.HEARTBEAT_SECONDS + self._timeout:
            raise self._give_up(PcscError(Problem.SILENT))
        return self._atr

    def transmit(self, apdu: bytes) -> bytes:
        self._running().tell(apdu.hex())
        kind, value = self._wait_for(("reply", "failed"), self._timeout)
        if kind == "reply" and value:
            return bytes.fromhex(value)
        # Drivers have many codes for a card that leaves, so any that is not known is taken for one.
        raise self._give_up(_error(value)) if value in _PROBLEMS else CardLost

    def _wait_for(self, kinds: tuple[str, ...], seconds: float) -> tuple[str, Any]:
        deadline = time.monotonic() + seconds
        while said := self._hear(max(0.0, deadline - time.monotonic())):
            if said[0] in kinds:
                return said
        raise self._give_up(PcscError(Problem.SILENT))

    def _hear(self, seconds: float) -> tuple[str, Any] | None:
        try:
            kind, value = self._running().said.get(timeout=seconds)
        except Empty:
            return None
        self._heard_at = self._clock()
        if kind == "ended":
            raise self._give_up(_error(value))
        if kind == "atr":
            self._atr = bytes.fromhex(value)
        return kind, value

    def _running(self) -> _Process:
        if self._process is None:
            raise DeviceError("PC/SC: the reader is not connected")
        return self._process

    def _give_up(self, error: DeviceError) -> DeviceError:
        self.close()  # So no late reply is ever taken for another APDU's.
        return error


def _error(code: int | None) -> DeviceError:
    if code is None:
        return DeviceError("PC/SC: the process that calls pyscard has ended")
    if code in _PROBLEMS:
        return PcscError(_PROBLEMS[code])
    return DeviceError(f"PC/SC: error {code:08X}")
