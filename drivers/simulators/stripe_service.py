"""Stripe's API on a loopback port, as far as Terminal needs it, with its idempotency and faults."""

import json
import re
import socket
import time
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, replace
from http.client import parse_headers
from typing import NamedTuple
from urllib.parse import parse_qsl

from drivers.simulators.loopback import LoopbackDevice
from drivers.simulators.stripe_account import READER, Form, Json, Refusal, StripeAccount

TEST_KEY = "sk_test_simulated"

_KEYS_LAST_SECONDS = 24 * 3600
_ROUTES = {
    "POST /v1/payment_intents": "create_intent",
    "GET /v1/payment_intents/{}": "show_intent",
    "POST /v1/payment_intents/{}/capture": "capture",
    "POST /v1/payment_intents/{}/cancel": "cancel",
    "GET /v1/terminal/locations": "list_locations",
    "POST /v1/terminal/readers": "register",
    "GET /v1/terminal/readers/{}": "show_reader",
    "POST /v1/terminal/readers/{}/process_payment_intent": "process",
    "POST /v1/terminal/readers/{}/cancel_action": "cancel_action",
    "POST /v1/test_helpers/terminal/readers/{}/present_payment_method": "present_payment_method",
}


class Reply(NamedTuple):
    status: int
    body: bytes
    is_replayed: bool = False


@dataclass
class Request:
    """One request, as it arrived."""

    route: str
    """Its method and path, with `{}` for an id."""
    operation: str
    """The method of `StripeAccount` that serves it."""
    ids: tuple[str, ...]
    form: Form
    headers: dict[str, str]
    reply: Reply | None = None


@dataclass(frozen=True)
class Fault:
    """What goes wrong with one request."""

    acts: bool = False
    """Whether the request takes effect all the same."""
    error: Refusal | None = None
    """It is stored under the request's key, as Stripe stores its errors."""
    sent_instead: bytes | None = None
    """What the kiosk gets in place of the reply. Empty is a hang-up."""


class StripeSimulator(StripeAccount, LoopbackDevice):
    """Stripe, with one reader. Unplugging it cuts the kiosk off from Stripe."""

    def __init__(
        self,
        currency: str = "EUR",
        *,
        automatic: bool = False,
        monotonic: Callable[[], float] = time.monotonic,
    ) -> None:
        StripeAccount.__init__(self, currency, automatic, monotonic)
        LoopbackDevice.__init__(self)
        self.key = TEST_KEY
        self.requests: deque[Request] = deque(maxlen=1000)
        self._faults: dict[str, deque[Fault]] = {}
        self._stored: dict[str, tuple[float, Request]] = {}

    @property
    def url(self) -> str:
        return self.port.replace("socket://", "http://")

    @property
    def settings(self) -> dict[str, str]:
        """The `[terminal]` section of a kiosk that uses it."""
        where = {"driver": "stripe", "simulator_url": self.url, "api_key": self.key}
        return where | {"reader": READER, "currency": self.currency}

    def spoil_next(self, operation: str, *faults: Fault) -> None:
        self._faults.setdefault(operation, deque()).extend(faults)

    def received(self, operation: str) -> list[Request]:
        return [request for request in list(self.requests) if request.operation == operation]

    def _serve(self, peer: socket.socket) -> None:
        if (request := _read_request(peer)) is None:
            return
        self.requests.append(request)
        self.catch_up()
        planned = self._faults.get(request.operation)
        reply = self._without_acting(request)
        fault = planned.popleft() if planned and reply is None else Fault(acts=True)
        request.reply = reply or self._act(request, fault)
        if fault.sent_instead is not None:
            peer.sendall(fault.sent_instead)
        elif request.reply:
            peer.sendall(_as_http(request.reply))

    def _without_acting(self, request: Request) -> Reply | None:
        """The reply to a request that is turned away, or that has been answered before."""
        if (offered := request.headers.get("authorization", "")) != f"Bearer {self.key}":
            refusal = Refusal(None, 401)
            refusal.error["message"] = f"Invalid API Key provided: {offered}"
            return _refusing(refusal)
        if not request.operation:
            return _refusing(Refusal(None, 404))
        stored_at, first = self._stored.get(request.headers.get("idempotency-key", ""), (0, None))
        if first is None or self._monotonic() - stored_at > _KEYS_LAST_SECONDS:
            return None
        if (first.route, first.ids, first.form) != (request.route, request.ids, request.form):
            return _refusing(Refusal(None, kind="idempotency_error"))
        return first.reply and first.reply._replace(is_replayed=True)

    def _act(self, request: Request, fault: Fault) -> Reply | None:
        reply = None
        try:
            if fault.acts:
                reply = _json(200, getattr(self, request.operation)(request.form, *request.ids))
        except Refusal as refusal:
            reply = _refusing(refusal)
        except (KeyError, ValueError):
            return _refusing(Refusal("parameter_missing"))  # Stripe does not store these.
        reply = _refusing(fault.error) if fault.error else reply
        if reply and reply.status != 429 and (key := request.headers.get("idempotency-key")):
            self._stored[key] = self._monotonic(), replace(request, reply=reply)
        return reply


def _read_request(peer: socket.socket) -> Request | None:
    with peer.makefile("rb") as stream:
        if not (line := re.match(r"(\w+) ([^ ?]+)\??(\S*)", stream.readline().decode("latin-1"))):
            return None
        headers = {name.lower(): value for name, value in parse_headers(stream).items()}
        body = stream.read(int(headers.get("content-length", 0))).decode()
    asked, form = f"{line[1]} {line[2]}", dict(parse_qsl(body or line[3]))
    for route, operation in _ROUTES.items():
        if found := re.fullmatch(route.format(r"(\w+)"), asked):
            return Request(route, operation, found.groups(), form, headers)
    return Request(asked, "", (), form, headers)


def _json(status: int, body: Json) -> Reply:
    return Reply(status, json.dumps(body).encode())


def _refusing(refusal: Refusal) -> Reply:
    return _json(refusal.status, {"error": refusal.error})


def _as_http(reply: Reply) -> bytes:
    lines = [
        f"HTTP/1.1 {reply.status} Simulated",
        "Content-Type: application/json",
        f"Content-Length: {len(reply.body)}",
        "Connection: close",
        *(["Idempotent-Replayed: true"] if reply.is_replayed else []),
    ]
    return "\r\n".join([*lines, "", ""]).encode() + reply.body
