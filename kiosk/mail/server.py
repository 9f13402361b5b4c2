"""The library's mail server, with a connection for each letter."""

import socket
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING

from kiosk.config.mail import Mail
from kiosk.mail.letter import Letter

if TYPE_CHECKING:
    from kiosk.mail.smtp import Conversation

_CONNECT_SECONDS = 5.0


class MailServer:
    """Any thread may use it. Every failure is one of `kiosk.mail.errors`."""

    def __init__(self, settings: Mail) -> None:
        self._settings = settings
        self._lock = threading.Lock()
        self._calls: set[_Call] = set()
        self.closed = False

    def check(self, seconds: float = 15) -> str:
        """Connects and logs in, and sends nothing."""
        with self._conversation(seconds) as conversation:
            return conversation.summary()

    def send(
        self, letter: Letter, handing_over: Callable[[], None] = lambda: None, seconds: float = 60
    ) -> None:
        """`handing_over` is called at the last moment when the letter cannot have arrived."""
        with self._conversation(seconds) as conversation:
            conversation.deliver(letter, handing_over)

    def close(self) -> None:
        """Makes whatever is under way fail now, and whatever comes later."""
        with self._lock:
            self.closed = True
            for call in self._calls:
                call.cut()

    @contextmanager
    def _conversation(self, seconds: float) -> Iterator["Conversation"]:
        from kiosk.mail.smtp import Conversation  # smtplib, ssl and email would slow the start.

        call = _Call(seconds)
        with self._lock:
            self._calls.add(call)
            if self.closed:
                call.cut()
        conversation = Conversation(self._settings, call.connect, call.is_cut.is_set)
        try:
            conversation.begin()
            yield conversation
        finally:
            conversation.end()
            call.close()
            with self._lock:
                self._calls.remove(call)


class _Call:
    """A connection that is cut at its deadline: a socket's timeout starts anew with each byte."""

    def __init__(self, seconds: float) -> None:
        self.is_cut = threading.Event()
        self._seconds = seconds
        self._handles: list[socket.socket] = []
        self._deadline = threading.Timer(seconds, self.cut)
        self._deadline.daemon = True
        self._deadline.start()

    def connect(self, host: str, port: int) -> socket.socket:
        """Unlike `create_connection`, it can be cut while it waits."""
        failure: OSError = TimeoutError()
        for family, kind, _, _, address in socket.getaddrinfo(host, port, type=socket.SOCK_STREAM):
            try:
                self._handles.append(handle := socket.socket(family, kind))
                if self.is_cut.is_set():
                    break
                handle.settimeout(_CONNECT_SECONDS)
                handle.connect(address)
            except OSError as error:
                failure = error
            else:
                handle.settimeout(self._seconds)
                return handle.dup()  # TLS takes over the socket that it is given.
        raise failure

    def cut(self) -> None:
        self.is_cut.set()
        for handle in self._handles:
            with suppress(OSError):
                handle.shutdown(socket.SHUT_RDWR)

    def close(self) -> None:
        self._deadline.cancel()
        self._deadline.join()
        for handle in self._handles:
            handle.close()
