"""A read-only HTTP server on one thread.

prometheus-client's own starts a thread for each client, and waits for it for ever.
"""

import asyncio
import errno
import logging
import re
import socket
import threading
from collections.abc import Callable, Mapping
from contextlib import suppress
from http import HTTPStatus
from typing import NamedTuple

from kiosk.config.monitoring import Address
from kiosk.runtime.threads import STOP_SECONDS

log = logging.getLogger(__name__)

_MOST_CLIENTS = 32
_LONGEST_REQUEST = 16384
_REQUEST_LINE = re.compile(rb"(?P<method>[A-Z]+) (?P<path>/[^ ?]*)\S* HTTP/1\.[01]\r?\n")
_END_OF_HEADERS = re.compile(rb"\n\r?\n")
_FIXES: dict[int | None, str] = {
    errno.EADDRINUSE: "Stop the program that has that port, or set another in monitoring.listen",
    errno.EACCES: "Set a port above 1023 in monitoring.listen",
}


class Page(NamedTuple):
    """The response to one GET."""

    status: HTTPStatus
    content_type: str
    body: bytes


class CannotListen(Exception):
    """The address in `monitoring.listen` cannot be used. `fix` says what to do."""

    def __init__(self, address: Address, error: OSError | UnicodeError) -> None:
        why = getattr(error, "strerror", None) or "that is not a host's name"
        super().__init__(f"cannot listen on {address}: {why.partition(' (')[0]}")
        number = getattr(error, "errno", None)
        self.is_taken = number == errno.EADDRINUSE
        self.fix = _FIXES.get(number, "Set one of this machine's addresses in monitoring.listen")


def listen_on(address: Address) -> socket.socket:
    family = socket.AF_INET6 if ":" in address.host else socket.AF_INET
    both = address.host == "::" and socket.has_dualstack_ipv6()
    try:
        place = socket.getaddrinfo(*address, family, socket.SOCK_STREAM)[0][4]
        return socket.create_server(place, family=family, dualstack_ipv6=both)
    except (OSError, UnicodeError) as error:
        raise CannotListen(address, error) from None


class Endpoint:
    """Serves `pages` by path. The functions that make them must not block.

    If it cannot listen on the address, it keeps trying.
    """

    def __init__(
        self,
        address: Address,
        pages: Mapping[str, Callable[[], Page]],
        *,
        caller_seconds: float = 10,
        retry_seconds: float = 10,
    ) -> None:
        self.listening = False
        self._address = address
        self._pages = pages
        self._caller_seconds = caller_seconds
        self._retry_seconds = retry_seconds
        self._clients: dict[asyncio.Task[None], socket.socket] = {}

    def start(self) -> None:
        self._loop = asyncio.new_event_loop()
        self._serving = self._loop.create_task(self._keep_serving())
        self._thread = threading.Thread(target=self._run, name="endpoint", daemon=True)
        self._thread.start()

    def stop(self) -> None:
        with suppress(RuntimeError):  # The loop has already ended.
            self._loop.call_soon_threadsafe(self._serving.cancel)
        self._thread.join(STOP_SECONDS)

    def _run(self) -> None:
        with asyncio.Runner(loop_factory=lambda: self._loop) as runner:
            runner.run(asyncio.wait([self._serving]))

    async def _keep_serving(self) -> None:
        told = None
        while True:
            try:
                with listen_on(self._address) as listener:
                    log.info("/metrics and /health are served on %s", self._address)
                    self.listening, told = True, None
                    await self._accept(listener)
            except CannotListen as error:
                if told != (told := str(error)):
                    log.error("No /metrics or /health: %s. %s", error, error.fix)
            except OSError as error:
                log.warning("/metrics and /health must pause: %s", error.strerror)
            finally:
                self.listening = False
            await asyncio.sleep(self._retry_seconds)

    async def _accept(self, listener: socket.socket) -> None:
        listener.setblocking(False)
        while True:
            client, _ = await self._loop.sock_accept(listener)
            task = asyncio.create_task(self._serve(client))
            self._clients[task] = client
            task.add_done_callback(lambda done: self._clients.pop(done).close())
            await asyncio.sleep(0)
            if len(self._clients) > _MOST_CLIENTS:
                # The oldest gives way, so that stuck clients cannot keep a good one out.
                (oldest := next(iter(self._clients))).cancel()
                await asyncio.wait([oldest])

    async def _serve(self, client: socket.socket) -> None:
        with suppress(OSError):  # Running out of time is one.
            async with asyncio.timeout(self._caller_seconds):
                await self._loop.sock_sendall(client, self._answer(await self._read(client)))
                # Closing with a body still unread would reset the connection, answer and all.
                client.shutdown(socket.SHUT_WR)
                while await self._loop.sock_recv(client, _LONGEST_REQUEST):
                    await asyncio.sleep(0.01)

    async def _read(self, client: socket.socket) -> bytes:
        request = b""
        while not _END_OF_HEADERS.search(request):
            more = await self._loop.sock_recv(client, _LONGEST_REQUEST)
            if not more or len(request) > _LONGEST_REQUEST:
                return b""
            request += more
        return request

    def _answer(self, request: bytes) -> bytes:
        line = _REQUEST_LINE.match(request)
        status, content_type, body = self._page(line)
        head = (
            f"HTTP/1.1 {status.value} {status.phrase}\r\n"
            f"Content-Type: {content_type}\r\nContent-Length: {len(body)}\r\n"
            "Allow: GET, HEAD\r\nCache-Control: no-store\r\nConnection: close\r\n\r\n"
        )
        return head.encode() + (b"" if line and line["method"] == b"HEAD" else body)

    def _page(self, line: re.Match[bytes] | None) -> Page:
        if line is None:
            return self._refusal(HTTPStatus.BAD_REQUEST)
        if line["method"] not in (b"GET", b"HEAD"):
            return self._refusal(HTTPStatus.METHOD_NOT_ALLOWED)
        if (make := self._pages.get(line["path"].decode("latin-1").removesuffix("/"))) is None:
            return self._refusal(HTTPStatus.NOT_FOUND)
        try:
            return make()
        except Exception:
            log.exception("Unexpected error in making a page for monitoring")
            return self._refusal(HTTPStatus.INTERNAL_SERVER_ERROR)

    def _refusal(self, status: HTTPStatus) -> Page:
        text = f"{status.phrase}. You can GET {' and '.join(self._pages)}.\n"
        return Page(status, "text/plain; charset=utf-8", text.encode())
