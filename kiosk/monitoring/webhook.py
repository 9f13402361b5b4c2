"""Posts an alert as JSON. The URL is a secret, so no error quotes it, or the server's words."""

import json
import socket
import ssl
from collections.abc import Iterator
from contextlib import closing, contextmanager
from http.client import HTTPConnection, HTTPException, HTTPResponse, HTTPSConnection
from urllib.parse import SplitResult

from drivers import DeviceError
from kiosk.calls import Call, Calls
from kiosk.config.monitoring import Address, Monitoring
from kiosk.config.problems import Conflict
from kiosk.mail.errors import Unconfirmed
from kiosk.monitoring.alerts import Alert

_HEADERS = {"Content-Type": "application/json", "User-Agent": "Lendstand", "Connection": "close"}


class Webhook:
    kind = key = "webhook"

    def __init__(self, settings: Monitoring, seconds: float = 15) -> None:
        self._settings = settings
        self._seconds = seconds
        self._calls = Calls()

    def check(self) -> str:
        """Connects, and posts nothing."""
        url = self._url()
        with self._calls.place(self._seconds) as call, closing(self._connect(url, call)):
            return (
                "its server is verified by TLS" if url.scheme == "https" else "its server answers"
            )

    def send(self, alert: Alert) -> None:
        url = self._url()
        target = (url.path or "/") + (f"?{url.query}" if url.query else "")
        with (
            self._calls.place(self._seconds) as call,
            closing(self._connect(url, call)) as connection,
            _failing_as(Unconfirmed, call),
        ):
            connection.request("POST", target, _body(alert), _HEADERS)
            with connection.getresponse() as response:
                status = response.status
        if status // 100 != 2:
            fix = ". Check the URL" if status < 500 and status != 429 else ""
            raise DeviceError(f"the webhook answered {status}{fix}")

    def close(self) -> None:
        self._calls.close()

    def _url(self) -> SplitResult:
        try:
            return self._settings.webhook_url()
        except Conflict as error:
            raise DeviceError(f"monitoring.{error.key}: {error}") from None

    def _connect(self, url: SplitResult, call: Call) -> HTTPConnection:
        host, context = url.hostname or "", self._tls() if url.scheme == "https" else None
        connection = (
            HTTPSConnection(host, url.port or 443, context=context)
            if context
            else HTTPConnection(host, url.port or 80)
        )
        target, proxy = Address(host, connection.port), self._settings.webhook_proxy
        with _failing_as(DeviceError, call):
            line = _tunnel(call, proxy, target) if proxy else call.connect(*target)
            connection.sock = context.wrap_socket(line, server_hostname=host) if context else line
        return connection

    def _tls(self) -> ssl.SSLContext:
        try:
            return ssl.create_default_context(cafile=self._settings.webhook_ca_file)
        except OSError:
            raise DeviceError("monitoring.webhook_ca_file holds no usable certificate") from None


def _tunnel(call: Call, proxy: Address, target: Address) -> socket.socket:
    fix = "Check monitoring.webhook_proxy, and that it allows the webhook's host"
    try:
        with call.connect(*proxy) as line, HTTPResponse(line, method="CONNECT") as answer:
            line.sendall(f"CONNECT {target} HTTP/1.1\r\nHost: {target}\r\n\r\n".encode())
            answer.begin()
            if answer.status // 100 == 2:
                return line.dup()
    except (OSError, ValueError, HTTPException):
        raise DeviceError(f"the proxy {proxy} does not answer. {fix}") from None
    raise DeviceError(f"the proxy {proxy} answered {answer.status}. {fix}")


def _body(alert: Alert) -> bytes:
    fields = {
        "text": alert.headline,
        "kiosk": alert.kiosk,
        "alert": alert.name,
        "state": "cleared" if alert.cleared else "raised",
        "at": alert.at.isoformat(timespec="seconds"),
        "id": alert.identifier,
    }
    return json.dumps(fields).encode()


@contextmanager
def _failing_as(kind: type[DeviceError], call: Call) -> Iterator[None]:
    try:
        yield
    except (OSError, ValueError, HTTPException) as error:
        late = call.is_cut.is_set() or isinstance(error, TimeoutError)
        raise kind(f"the webhook {'did not answer in time' if late else _cause(error)}") from None


def _cause(error: Exception) -> str:
    match error:
        case ssl.SSLCertVerificationError():
            why = error.verify_message.partition(",")[0]  # The rest would name the host.
            return f"is not trusted: {why}. Check the URL, or set monitoring.webhook_ca_file"
        case ssl.SSLError():
            return f"failed in TLS ({error.reason}). Check the URL"
        case HTTPException():
            return "gave no answer in HTTP. Check the URL"
    why = getattr(error, "strerror", None) or "that is not a host's name"
    return f"cannot be reached: {why}. Check the URL and the network"
