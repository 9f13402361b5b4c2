"""Keeps the console's process running, and passes its requests to the agent."""

import logging
import subprocess
import sys
import threading
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from functools import partial
from queue import SimpleQueue
from typing import IO, Any

from drivers import DeviceError
from drivers.system.processes import in_its_own_group
from kiosk.supervisor import protocol
from kiosk.supervisor.protocol import Reply, Request, RequestFailed
from sip_client import SipError

log = logging.getLogger(__name__)

_PAUSES_SECONDS = (1, 2, 5, 15, 60)
_STOP_SECONDS = 3
# -P keeps the working folder, which could hold anything, off the console's import path.
_COMMAND = (sys.executable, "-P", "-m", "kiosk.console")


class ConsoleProcess:
    """Starts the console again whenever it ends. No thread of the kiosk's ever waits for it."""

    def __init__(self, answer: Callable[[Request], Future[Any]]) -> None:
        self._answer = answer
        self._stopping = threading.Event()
        self._starting = threading.Lock()
        self._process: subprocess.Popen[bytes] | None = None
        self._failures = 0
        self._thread = threading.Thread(target=self._keep_running, name="console", daemon=True)

    def start(self) -> None:
        self._thread.start()

    def stop(self) -> None:
        with self._starting:
            self._stopping.set()
            if self._process:
                self._process.kill()  # It keeps nothing that is not on disk already.
        self._thread.join(_STOP_SECONDS)

    def note_listening(self) -> None:
        self._failures = 0

    def _keep_running(self) -> None:
        while True:
            try:
                self._run_once()
            except OSError as error:
                log.error("The console cannot be started: %s", error.strerror)
            pause = _PAUSES_SECONDS[min(self._failures, len(_PAUSES_SECONDS) - 1)]
            self._failures += 1
            if self._stopping.wait(pause):
                return
            log.warning("The console has ended, and is being started again")

    def _run_once(self) -> None:
        with self._starting:
            if self._stopping.is_set():
                return
            # In a group of its own, so that Ctrl+C reaches only the kiosk, which then stops it.
            process = self._process = subprocess.Popen(
                _COMMAND, stdin=subprocess.PIPE, stdout=subprocess.PIPE, **in_its_own_group()
            )
        assert process.stdin and process.stdout  # noqa: PT018
        replies: SimpleQueue[Reply | None] = SimpleQueue()
        writer = threading.Thread(
            target=_write, args=(process.stdin, replies), name="console replies", daemon=True
        )
        writer.start()
        with suppress(OSError), process:  # Its pipe breaks as it ends.
            while request := protocol.receive(process.stdout):
                self._answer(request).add_done_callback(partial(_reply, request, replies))
            process.kill()
            replies.put(None)
            writer.join()


def _reply(request: Request, replies: SimpleQueue[Reply | None], done: Future[Any]) -> None:
    error = done.exception()
    if error is None:
        replies.put(Reply(request.number, done.result(), None))
    elif isinstance(error, RequestFailed):
        replies.put(Reply(request.number, None, error))
    elif isinstance(error, SipError | DeviceError):
        replies.put(Reply(request.number, None, RequestFailed(str(error))))
    else:
        log.error("Unexpected error in the console's %s", request.method, exc_info=error)
        replies.put(Reply(request.number, None, RequestFailed("")))


def _write(pipe: IO[bytes], replies: SimpleQueue[Reply | None]) -> None:
    while reply := replies.get():
        with suppress(OSError):
            protocol.send(pipe, reply)
