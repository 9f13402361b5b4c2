"""Puts the simulated library on a loopback socket, where it can be made late or unreliable.

Before it acts on a request, `delay_next` makes it wait and `drop_next` makes it forget. After it
has acted, `spoil_next` damages the reply. Waiting goes by `Library.now`, so a test with a clock of
its own moves that clock and calls `catch_up`. `Habits.answers_in_order` says whether later requests
on the same connection wait too. Other connections never do.
"""

import socket
import threading
import time
from collections import defaultdict, deque
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import TYPE_CHECKING, Self

from sip_client.errors import ChecksumMismatch, ProtocolError
from sip_client.simulator.cicero_responder import CiceroResponder
from sip_client.simulator.faults import Fault
from sip_client.simulator.library import Library
from sip_client.simulator.policy import Policy
from sip_client.simulator.responder import Responder
from sip_client.simulator.sip2_responder import Sip2Responder
from sip_client.simulator.sip3_responder import Sip3Responder
from sip_client.wire import Code, FrameBuffer, Message

if TYPE_CHECKING:
    import ssl

HOST = "127.0.0.1"
_REMEMBERED_REQUESTS = 10_000
_CLOCK_POLL_SECONDS = 0.02


@dataclass(frozen=True)
class Handling:
    """What the server does with one request."""

    seconds_late: float = 0
    hangs_up_first: bool = False
    acts: bool = True
    fault: Fault | None = None


@dataclass(eq=False)
class Peer:
    """One client's connection."""

    peer: socket.socket
    responder: Responder
    turn: threading.Lock = field(default_factory=threading.Lock)
    """Held while a request is acted on and answered, and while the socket is closed."""
    hung_up: bool = False

    def hang_up(self) -> None:
        self.hung_up = True
        with suppress(OSError):
            self.peer.shutdown(socket.SHUT_RDWR)


@dataclass(eq=False)
class _Request:
    connection: Peer
    frame: bytes
    message: Message | None
    """None if its checksum was wrong."""
    handling: Handling
    due: datetime
    listed: bool = False
    """It is among those that `received` returns."""


class Simulator:
    """A SIP server on loopback. Like a real one, it acts again on a request that is sent again."""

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
        self._handlings: defaultdict[str, deque[Handling]] = defaultdict(deque)
        self._peers: set[Peer] = set()
        self._waiting: list[_Request] = []
        self._catching_up = threading.Lock()
        self._clock_watcher: threading.Thread | None = None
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
        with self._lock:
            self._watch_the_clock()

    def stop(self) -> None:
        """Stops listening and hangs up. Late requests are kept for `start` or `catch_up`."""
        if self._listening is not None:
            (listener, thread), self._listening = self._listening, None
            socket.create_connection((HOST, self.port)).close()  # Wakes the blocked accept().
            thread.join()
            listener.close()
        self.hang_up()

    def hang_up(self) -> None:
        """Closes every connection, as a server does with idle ones."""
        with self._lock:
            for connection in self._peers:
                connection.hang_up()

    def delay_next(self, code: str, seconds: float, *, hang_up: bool = False) -> None:
        """Acts on the next request with this code that long after it arrives.

        With `hang_up`, the connection is closed as the request arrives. Otherwise the reply is
        sent late. Either way it acts, even if the client has gone.
        """
        with self._lock:
            self._handlings[code].append(Handling(seconds, hang_up))

    def drop_next(self, code: str, *, hang_up: bool = False) -> None:
        """Never acts on the next request with this code. It stays silent, or hangs up."""
        with self._lock:
            self._handlings[code].append(Handling(hangs_up_first=hang_up, acts=False))

    def catch_up(self) -> None:
        """Acts on each waiting request whose time has come, and writes its reply, earliest first.

        A running server also does so by itself, a moment later.
        """
        with self._catching_up:
            while request := self._next_due():
                with request.connection.turn:
                    try:
                        self._act(request)
                    finally:
                        with self._lock:
                            self._waiting.remove(request)

    def waiting(self) -> list[Message]:
        """The requests that are late, or behind a late one, oldest first."""
        with self._lock:
            return [request.message for request in self._waiting if request.message]

    def spoil_next(self, code: str, fault: Fault) -> None:
        """Applies a fault to the reply to the next request with this code."""
        with self._lock:
            self._faults[code].append(fault)

    def received(self, *codes: str) -> list[Message]:
        """The requests so far, late and dropped ones too: all, or those with these codes."""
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
            connection = Peer(peer, self._responder())
            with self._lock:
                self._peers.add(connection)
            threading.Thread(target=self._serve, args=(connection,), daemon=True).start()

    def _responder(self) -> Responder:
        if self.policy.protocol == "3.00":
            return Sip3Responder(self.library, self.policy)
        kind = CiceroResponder if self.policy.habits.packs_fields else Sip2Responder
        return kind(self.library, self.policy)

    def _serve(self, connection: Peer) -> None:
        try:
            with suppress(OSError, ProtocolError):
                for frame in self._frames(connection):
                    self._receive(connection, frame)
                # A client that has only stopped sending still gets its replies.
                while self._owes_a_reply(connection):
                    time.sleep(_CLOCK_POLL_SECONDS)
        finally:
            with connection.turn, self._lock:
                connection.hung_up = True
                connection.peer.close()
                self._peers.discard(connection)

    def _frames(self, connection: Peer) -> Iterator[bytes]:
        buffer = FrameBuffer()
        connection.peer.settimeout(self.policy.habits.idle_seconds)
        while not connection.hung_up:
            try:
                data = connection.peer.recv(4096)
            except TimeoutError:
                if self._owes_a_reply(connection):
                    continue
                return
            if not data:
                return
            buffer.feed(data)
            while not connection.hung_up and (frame := buffer.next_frame()) is not None:
                yield frame

    def _owes_a_reply(self, connection: Peer) -> bool:
        with self._lock:
            return not connection.hung_up and self._has_waiting(connection)

    def _has_waiting(self, connection: Peer) -> bool:
        return any(request.connection is connection for request in self._waiting)

    def _receive(self, connection: Peer, frame: bytes) -> None:
        try:
            message = connection.responder.codec.decode(frame, any_code=True)
        except ChecksumMismatch:
            message = None
        time.sleep(self.delay if message else 0)
        handling = self._handling_of(message) if message else Handling()
        due = self.library.now() + timedelta(seconds=handling.seconds_late)
        request = _Request(connection, frame, message, handling, due)
        with connection.turn:
            with self._lock:
                behind = self.policy.habits.answers_in_order and self._has_waiting(connection)
                waits = handling.acts and (behind or handling.seconds_late > 0)
                if waits or not handling.acts:
                    self._list(request)
                if waits:
                    self._waiting.append(request)
                    self._watch_the_clock()
            if handling.hangs_up_first:
                connection.hang_up()
            if handling.acts and not waits:
                self._act(request)

    def _handling_of(self, message: Message) -> Handling:
        with self._lock:
            handlings = self._handlings[message.code]
            return handlings.popleft() if handlings else Handling()

    def _list(self, request: _Request) -> None:
        if request.message and not request.listed:
            request.listed = True
            self._requests.append(request.message)

    def _act(self, request: _Request) -> None:
        connection = request.connection
        try:
            outgoing = self._reply_to(request)
            if outgoing is None:
                connection.hang_up()
            elif not connection.hung_up:
                self._write(connection, outgoing)
        except (OSError, ProtocolError):
            connection.hang_up()

    def _write(self, connection: Peer, outgoing: bytes) -> None:
        connection.peer.sendall(outgoing)

    def _reply_to(self, request: _Request) -> bytes | None:
        """Acts on a request and returns the bytes to send, or None to hang up."""
        responder, fault = request.connection.responder, request.handling.fault
        if request.message is None:
            return responder.encode(Message(Code.REQUEST_SC_RESEND), request.frame)
        with self._lock:
            reply = responder.respond(request.message)
            if reply is None:
                return None
            self._list(request)
            if faults := self._faults[request.message.code]:
                fault = faults.popleft()
        encoded = responder.encode(reply, request.frame)
        return fault(encoded) if fault else encoded

    def _next_due(self) -> _Request | None:
        now, in_order = self.library.now(), self.policy.habits.answers_in_order
        with self._lock:
            first = {request.connection: request for request in reversed(self._waiting)}
            free = [r for r in self._waiting if not in_order or first[r.connection] is r]
        return min((r for r in free if r.due <= now), key=lambda r: r.due, default=None)

    def _watch_the_clock(self) -> None:
        """Starts the thread that acts on late requests, if it is needed. The lock is held."""
        if self._waiting and not self._clock_watcher:
            self._clock_watcher = threading.Thread(target=self._act_when_due, daemon=True)
            self._clock_watcher.start()

    def _act_when_due(self) -> None:
        # It polls, since the library's clock may jump.
        while True:
            time.sleep(_CLOCK_POLL_SECONDS)
            with self._lock:
                if not self._waiting or self._listening is None:
                    self._clock_watcher = None
                    return
            self.catch_up()
