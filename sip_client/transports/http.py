"""SIP over HTTP: each message is one POST, on a connection of its own.

No connection is used twice, so a request is never sent into a stale one, and a failure to connect
proves that nothing was sent. Nothing here repeats a request, follows a redirect or uses a proxy.
"""

import re
import socket
import time
from contextlib import suppress

from sip_client.errors import ConnectionClosed, NotSent, TransportError
from sip_client.settings import ClientSettings
from sip_client.transports.http_response import Response, ResponseBuffer, sip_reply_in
from sip_client.transports.tcp import SocketTransport, connect, describe
from sip_client.transports.tls import make_context, secure
from sip_client.transports.web_address import WebAddress
from sip_client.wire.envelope import write_envelope
from sip_client.wire.framing import TERMINATOR

# What has arrived already is read even after the deadline, but a steady stream is not.
_CATCHING_UP_SECONDS = 0.1


class HttpTransport:
    """Posts each frame that it is sent, and gives the response back as one frame.

    A `receive` that ends with nothing leaves the POST open, so a late reply can still be read.
    """

    def __init__(self, settings: ClientSettings, timeout: float) -> None:
        try:
            self._address = WebAddress.read(settings.url)
        except ValueError as error:
            raise TransportError(f"the url cannot be used: {error}") from None
        self._settings = settings
        self._context = make_context(settings.tls) if self._address.secure else None
        self._peer: str | None = None
        self._awaited: ResponseBuffer | None = None
        self.certificate = b""
        """The server's, in DER."""
        self._socket: SocketTransport | None = self._connect(time.monotonic() + timeout)

    def send(self, data: bytes, timeout: float) -> None:
        deadline, request = time.monotonic() + timeout, self._post(data.removesuffix(TERMINATOR))
        if self._awaited is not None:
            self.close()
        try:
            self._socket = self._socket or self._connect(deadline)
            left = self._time_left(deadline)
        except TransportError as error:
            raise NotSent(str(error)) from error
        self._awaited = ResponseBuffer()
        self._socket.send(request, left)

    def receive(self, timeout: float) -> bytes:
        if self._socket is None or self._awaited is None:
            return b""
        response = _read(self._socket, self._awaited, time.monotonic() + timeout)
        if response is None:
            return b""
        self.close()
        return re.sub("[\r\n]+", " ", sip_reply_in(response)).encode() + TERMINATOR

    def close(self) -> None:
        if self._socket is not None:
            self._socket.close()
        self._socket = self._awaited = None

    def _post(self, message: bytes) -> bytes:
        settings = self._settings
        body = write_envelope(
            settings.profile.xml_namespace,
            "request",
            message.decode(),
            login=settings.user or "",
            password=settings.password,
        )
        head = (
            f"POST {self._address.path} HTTP/1.1",
            f"Host: {self._address.authority}",
            "User-Agent: Lendstand",
            "Content-Type: application/xml",
            f"Content-Length: {len(body)}",
            "Accept-Encoding: identity",
            "Connection: close",
        )
        return "\r\n".join((*head, "", "")).encode() + body

    def _connect(self, deadline: float) -> SocketTransport:
        host, port = self._address.host, self._address.port
        # A name's look-up has no deadline, so it is made only until a failure ends this transport.
        plain = connect(self._peer or host, port, self._time_left(deadline))
        try:
            self._peer = plain.getpeername()[0]
            plain.settimeout(self._time_left(deadline))
            return self._secured(plain)
        except OSError as error:
            plain.close()
            raise TransportError(f"no connection to {host}:{port}: {describe(error)}") from error
        except TransportError:
            plain.close()
            raise

    def _secured(self, plain: socket.socket) -> SocketTransport:
        if self._context is None:
            return SocketTransport(plain)
        secured = secure(plain, self._address.host, self._settings.tls, self._context)
        self.certificate = secured.certificate
        return secured

    def _time_left(self, deadline: float) -> float:
        if (left := deadline - time.monotonic()) <= 0:
            raise TransportError(f"cannot reach {self._address.authority}: timed out")
        return left


def _read(source: SocketTransport, buffer: ResponseBuffer, deadline: float) -> Response | None:
    """Reads until the response is whole, or until nothing more has come by the deadline."""
    with suppress(ConnectionClosed):
        while data := source.receive(max(0, deadline - time.monotonic())):
            buffer.feed(data)
            if response := buffer.response():
                return response
            if time.monotonic() > deadline + _CATCHING_UP_SECONDS:
                break
        return None
    if response := buffer.response(ended=True):
        return response
    raise ConnectionClosed("the server hung up before its response was whole")
