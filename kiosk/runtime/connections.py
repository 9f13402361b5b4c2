"""Outgoing connections that end by a deadline, or when the kiosk stops."""

import socket
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress

_CONNECT_SECONDS = 5.0


class Connection:
    """A connection that is cut at its deadline: a socket's timeout starts anew with each byte."""

    def __init__(self, seconds: float) -> None:
        self.is_cut = threading.Event()
        self._seconds = seconds
        self._handles: list[socket.socket] = []
        self._deadline = threading.Timer(seconds, self.cut)
        self._deadline.daemon = True
        self._deadline.start()

    def connect(self, host: str, port: int) -> socket.socket:
        """Opens a socket. Unlike `create_connection`, it can be cut while it waits."""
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


class Connections:
    """The connections under way, so that `close` can cut them all. Any thread may use it."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._under_way: set[Connection] = set()
        self.closed = False

    @contextmanager
    def place(self, seconds: float) -> Iterator[Connection]:
        """Gives a connection that is cut after `seconds`, and closes it afterwards."""
        connection = Connection(seconds)
        with self._lock:
            self._under_way.add(connection)
            if self.closed:
                connection.cut()
        try:
            yield connection
        finally:
            connection.close()
            with self._lock:
                self._under_way.remove(connection)

    def close(self) -> None:
        """Makes whatever is under way fail now, and whatever comes later."""
        with self._lock:
            self.closed = True
            for connection in self._under_way:
                connection.cut()
