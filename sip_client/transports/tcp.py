"""A plain socket."""

import socket

from sip_client.errors import ConnectionClosed, TransportError

_CHUNK_BYTES = 65536


class SocketTransport:
    # What a read raises when there is merely nothing to read.
    nothing_yet: tuple[type[OSError], ...] = (TimeoutError, BlockingIOError)

    def __init__(self, connected: socket.socket) -> None:
        self._socket = connected

    def send(self, data: bytes, timeout: float) -> None:
        try:
            self._socket.settimeout(timeout)
            self._socket.sendall(data)
        except OSError as error:
            raise ConnectionClosed(f"the connection broke: {describe(error)}") from error

    def receive(self, timeout: float) -> bytes:
        try:
            self._socket.settimeout(timeout)
            data = self._socket.recv(_CHUNK_BYTES)
        except self.nothing_yet:
            return b""
        except OSError as error:
            raise ConnectionClosed(f"the connection broke: {describe(error)}") from error
        if not data:
            raise ConnectionClosed("the server closed the connection")
        return data

    def close(self) -> None:
        self._socket.close()


def open_tcp(host: str, port: int, timeout: float) -> SocketTransport:
    return SocketTransport(connect(host, port, timeout))


def connect(host: str, port: int, timeout: float) -> socket.socket:
    try:
        connected = socket.create_connection((host, port), timeout)
    except (OSError, UnicodeError) as error:
        raise TransportError(f"cannot reach {host}:{port}: {describe(error)}") from error
    connected.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return connected


def describe(error: Exception) -> str:
    return getattr(error, "strerror", None) or str(error)
