"""Serves the console over HTTPS, until the kiosk that started it has gone."""

import logging
import os
import socket
import ssl
import threading
import time
from contextlib import suppress
from typing import IO, Any

from cheroot import wsgi
from cheroot.makefile import MakeFile
from cheroot.ssl import Adapter

from kiosk.config import Settings
from kiosk.console.certificate import tls_context, url_of
from kiosk.console.kiosk_client import KioskClient
from kiosk.console.site import CurrentSite
from kiosk.console.web import create_app
from kiosk.runtime.logs import start_logging
from kiosk.staff.view import ConsoleAddress
from kiosk.supervisor.protocol import KioskAway

log = logging.getLogger(__name__)

CONSOLE_LOG = "console.log"
_THREADS = 16
_MOST_WAITING = 64
_SILENCE_SECONDS = 10
_LONGEST_HEADERS = 16_384
_ADDRESS_LASTS_SECONDS = 3
_PIECE_BYTES = 65_536


def serve(from_kiosk: IO[bytes], to_kiosk: IO[bytes]) -> int:
    kiosk = KioskClient(from_kiosk, to_kiosk, on_end=lambda: os._exit(0))
    current = CurrentSite(kiosk)
    settings = current().settings
    start_logging(settings.data_dir, settings.log_level, CONSOLE_LOG)
    try:
        server, fingerprint = _listening_server(settings, create_app(current))
    except (OSError, ValueError) as error:
        kiosk.ask("cannot_listen", _explained(error, settings))
        os._exit(1)  # The thread that reads from the kiosk would hold up a normal exit.
    threading.Thread(target=_announce, args=(kiosk, settings, fingerprint), daemon=True).start()
    server.serve()
    return 0


def _announce(kiosk: KioskClient, settings: Settings, fingerprint: str) -> None:
    """Tells the kiosk where the console is, and again if the network gives another address."""
    told = None
    while True:
        if (url := url_of(settings)) != told:
            with suppress(KioskAway):
                kiosk.ask("listening", ConsoleAddress(url, fingerprint))
                told = url
        time.sleep(_ADDRESS_LASTS_SECONDS)


def _listening_server(settings: Settings, app: Any) -> tuple[wsgi.Server, str]:
    assert settings.console.listen is not None
    context, fingerprint = tls_context(settings)
    server = _QuietServer(
        tuple(settings.console.listen),
        app,
        numthreads=_THREADS,
        server_name="Lendstand",
        request_queue_size=_MOST_WAITING,
        timeout=_SILENCE_SECONDS,
        accepted_queue_size=_MOST_WAITING,
        accepted_queue_timeout=0,
    )
    server.gateway = _BoundedGateway
    server.max_request_header_size = _LONGEST_HEADERS
    server.ssl_adapter = _Tls(context)
    server.prepare()
    return server, fingerprint


def _explained(error: OSError | ValueError, settings: Settings) -> str:
    if isinstance(error, ssl.SSLError | ValueError):
        return "console.certificate_file: it and its key_file must be a matching pair, as PEM"
    if error.filename:
        return f"{error.filename}: {error.strerror}"
    return f"console.listen: {settings.console.listen} is in use, or is not this machine's"


class _QuietServer(wsgi.Server):
    def error_log(self, msg: str = "", level: int = logging.INFO, traceback: bool = False) -> None:
        """Its messages are about broken connections, with which anyone could fill the log."""


class _BoundedGateway(wsgi.Gateway_10):
    """Cheroot reads a chunk of any size into memory, and likewise a body that no page has read."""

    def respond(self) -> None:
        if self.req.chunked_read:  # No browser sends a form in chunks.
            self.req.close_connection = True
            self.start_response("411 Length Required", [("Content-Length", "0")])
        else:
            super().respond()

    def start_response(self, status: str, headers: Any, exc_info: Any = None) -> Any:
        # A browser reads no answer until it has sent everything. After a 413, Cheroot hangs up.
        while status[:3] not in ("411", "413") and self.req.rfile.remaining > 0:
            if not self.req.rfile.read(_PIECE_BYTES):
                self.req.close_connection = True
                break
        return super().start_response(status, headers, exc_info)


class _Tls(Adapter):
    """Leaves the handshake to a worker. Cheroot's own lets one silent client hold up all others."""

    def __init__(self, context: ssl.SSLContext) -> None:
        self.context = context

    def bind(self, sock: socket.socket) -> socket.socket:
        return sock

    def wrap(self, sock: socket.socket) -> tuple[socket.socket, dict[str, str]]:
        wrapped = self.context.wrap_socket(sock, server_side=True, do_handshake_on_connect=False)
        return wrapped, self.get_environ()

    def get_environ(self) -> dict[str, str]:
        return {"wsgi.url_scheme": "https", "HTTPS": "on"}

    def makefile(self, sock: socket.socket, mode: str = "r", bufsize: int = -1) -> Any:
        return MakeFile(sock, mode, bufsize)
