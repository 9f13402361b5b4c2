"""Puts the simulated library on a loopback socket."""

import socket
import threading
import time
from collections import defaultdict, deque
from collections.abc import Iterator
from contextlib import suppress
from typing import TYPE_CHECKING, Self

from sip_client.errors import ChecksumMismatch, ProtocolError
from sip_client.simulator.faults import Fault
from sip_client.simulator.library import Library
from sip_client.simulator.policy import Policy
from sip_client.simulator.sip2_responder import Sip2Responder
from sip_client.simulator.sip3_responder import Sip3Responder
from sip_client.wire import Code, FrameBuffer, Message

if TYPE_CHECKING:
    import ssl

HOST = "127.0.0.1"
_REMEMBERED_REQUESTS = 10_000


class Simulator:
    """Like a real server, it acts again on a request that is sent again."""

    def __init__(
        self,
        library: Library,
        policy: Policy | None = None,
        *,
        delay: float = 0.0,
        tls: "ssl.SSLContext | None" = None,
    ) -> None:
        self.library = library
        self.policy = policy or Policy()
        self.delay = delay
        self.port = 0
        self._tls = tls
        self._lock = threading.Lock()
        self._requests: deque[Message] = deque(maxlen=_REMEMBERED_REQUESTS)
        self._faults: defaultdict[str, deque[Fault]] = defaultdict(deque)
        self._peers: set[socket.socket] = set()
        self._listening: tuple[socket.socket, threading.Thread] | None = None

    def __enter__(self) -> Self:
        self.start()
        return self

    def __exit__(self, *_exception: object) -> None:
        self.stop()

    def start(self) -> None:
        """Listens on a free port, or on the same one as before."""
        listener = socket.create_server((HOST, self.port))
        self.port = listener.getsockname()[1]
        thread = threading.Thread(target=self._accept, args=(listener,), daemon=True)
        self._listening = listener, thread
        thread.start()

    def stop(self) -> None:
        if self._listening is not None:
            (listener, thread), self._listening = self._listening, None
            socket.create_connection((HOST, self.port)).close()  # Wakes the blocked accept().
            thread.join()
            listener.close()
        self.hang_up()

    def hang_up(self) -> None:
        """Closes every connection, as a server does with idle ones."""
        with self._lock:
            for peer in self._peers:
                with suppress(OSError):
                    peer.shutdown(socket.SHUT_RDWR)

    def spoil_next(self, code: str, fault: Fault) -> None:
        """Applies a fault to the reply to the next request with this code."""
        with self._lock:
            self._faults[code].append(fault)

    def received(self, *codes: str) -> list[Message]:
        """The requests so far, oldest first: all, or those with these codes."""
        with self._lock:
            return [request for request in self._requests if not codes or request.code in codes]

    def _accept(self, listener: socket.socket) -> None:
        while True:
            peer, _ = listener.accept()
            if self._listening is None:
                peer.close()
                return
            if self._tls:
                peer = self._tls.wrap_socket(peer, server_side=True, do_handshake_on_connect=False)
            with self._lock:
                self._peers.add(peer)
            threading.Thread(target=self._serve, args=(peer,), daemon=True).start()

    def _serve(self, peer: socket.socket) -> None:
        with peer, suppress(OSError, ProtocolError):
            self._converse(peer)
        with self._lock:
            self._peers.discard(peer)

    def _converse(self, peer: socket.socket) -> None:
        kind = Sip3Responder if self.policy.protocol == "3.00" else Sip2Responder
        responder = kind(self.library, self.policy)
        peer.settimeout(self.policy.habits.idle_seconds)
        for frame in _frames(peer):
            try:
                request = responder.codec.decode(frame, any_code=True)
            except ChecksumMismatch:
                peer.sendall(responder.encode(Message(Code.REQUEST_SC_RESEND), frame))
                continue
            time.sleep(self.delay)
            with self._lock:
                reply = responder.respond(request)
                if reply is None:
                    return
                self._requests.append(request)
                faults = self._faults[request.code]
                fault = faults.popleft() if faults else None
            encoded = responder.encode(reply, frame)
            outgoing = fault(encoded) if fault else encoded
            if outgoing is None:
                return
            peer.sendall(outgoing)


def _frames(peer: socket.socket) -> Iterator[bytes]:
    buffer = FrameBuffer()
    while data := peer.recv(4096):
        buffer.feed(data)
        while (frame := buffer.next_frame()) is not None:
            yield frame
