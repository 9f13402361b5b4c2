"""A webhook on loopback, which keeps what is posted to it."""

import json
import socket
from collections.abc import Callable
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from typing import Any

from drivers.simulators.loopback import LoopbackDevice


class WebhookReceiver(LoopbackDevice):
    """A simulated webhook. `on_alert` is called on its thread, with each alert's text."""

    def __init__(self) -> None:
        super().__init__()
        self.alerts: list[dict[str, str]] = []
        self.on_alert: Callable[[str], None] = lambda _text: None

    @property
    def url(self) -> str:
        return self.port.replace("socket:", "http:") + "/alerts"

    def receive(self, request: BaseHTTPRequestHandler) -> int:
        alert = json.loads(request.rfile.read(int(request.headers["Content-Length"])))
        self.alerts.append(alert)
        self.on_alert(alert["text"])
        return HTTPStatus.NO_CONTENT

    def _serve(self, peer: socket.socket) -> None:
        server: Any = self
        _Handler(peer, peer.getpeername(), server)


class _Handler(BaseHTTPRequestHandler):
    server: Any

    def do_POST(self) -> None:
        self.send_response_only(self.server.receive(self))
        self.end_headers()
