"""Posts an alert as JSON. The URL is a secret, so no error quotes it, or the server's words."""

import json
import re
import socket
import ssl
from collections.abc import Iterator
from contextlib import closing, contextmanager
from http.client import HTTPConnection, HTTPException, HTTPResponse, HTTPSConnection
from urllib.parse import SplitResult

from drivers import DeviceError
from kiosk.config.monitoring import Address, Monitoring, WebhookFormat
from kiosk.config.problems import Conflict
from kiosk.mail.errors import Unconfirmed
from kiosk.monitoring.alert_store import Alert
from kiosk.monitoring.webhook_formats import body_of, format_of
from kiosk.runtime.connections import Connection, Connections
from sip_client.transports.tls import fix_with_authority, verifying_context

_HEADERS = {"Content-Type": "application/json", "User-Agent": "Lendstand", "Connection": "close"}
_LONGEST_ANSWER = 2000
# Teams's older connectors report a failure in the body of a 200.
_TEAMS_FAILURE = re.compile(rb"returned HTTP error ([0-9]{3})|delivery failed")


class Webhook:
    """The channel that posts alerts to the URL in `monitoring.webhook`."""

    kind = key = "webhook"

    def __init__(self, settings: Monitoring, seconds: float = 15) -> None:
        self._settings = settings
        self._seconds = seconds
        self._connections = Connections()

    @property
    def format(self) -> WebhookFormat:
        return format_of(self._url(), self._settings.webhook_format)

    def check(self) -> str:
        """Connects, and posts nothing."""
        url = self._url()
        with (
            self._connections.place(self._seconds) as connection,
            closing(self._connect(url, connection)),
        ):
            return (
                "its server is verified by TLS" if url.scheme == "https" else "its server answers"
            )

    def send(self, alert: Alert) -> None:
        url = self._url()
        target = (url.path or "/") + (f"?{url.query}" if url.query else "")
        chosen = self._settings.webhook_format
        body = json.dumps(body_of(alert, url, chosen)).encode()
        with (
            self._connections.place(self._seconds) as connection,
            closing(self._connect(url, connection)) as http,
            _failing_as(Unconfirmed, connection),
        ):
            http.request("POST", target, body, _HEADERS)
            with http.getresponse() as response:
                status = response.status
                is_connector = status == 200 and format_of(url, chosen) == "teams"
                said = response.read(_LONGEST_ANSWER) if is_connector else b""
        if failure := _TEAMS_FAILURE.search(said):
            code = f" ({int(failure[1])})" if failure[1] else ""
            raise DeviceError(f"the webhook answered 200, but Teams did not take the alert{code}")
        if status // 100 != 2:
            fix = ". Check the URL" if status < 500 and status != 429 else ""
            fix += " and monitoring.webhook_format" if status in (400, 415, 422) else ""
            raise DeviceError(f"the webhook answered {status}{fix}")

    def close(self) -> None:
        self._connections.close()

    def _url(self) -> SplitResult:
        try:
            return self._settings.webhook_url()
        except Conflict as error:
            raise DeviceError(f"monitoring.{error.key}: {error}") from None

    def _connect(self, url: SplitResult, connection: Connection) -> HTTPConnection:
        host, context = url.hostname or "", self._tls() if url.scheme == "https" else None
        http = (
            HTTPSConnection(host, url.port or 443, context=context)
            if context
            else HTTPConnection(host, url.port or 80)
        )
        target, proxy = Address(host, http.port), self._settings.webhook_proxy
        with _failing_as(
            DeviceError, connection, has_authority=bool(self._settings.webhook_ca_file)
        ):
            plain = _tunnel(connection, proxy, target) if proxy else connection.connect(*target)
            http.sock = context.wrap_socket(plain, server_hostname=host) if context else plain
        return http

    def _tls(self) -> ssl.SSLContext:
        try:
            return verifying_context(self._settings.webhook_ca_file)
        except OSError:
            raise DeviceError("monitoring.webhook_ca_file holds no usable certificate") from None


def _tunnel(connection: Connection, proxy: Address, target: Address) -> socket.socket:
    fix = "Check monitoring.webhook_proxy, and that it allows the webhook's host"
    try:
        with connection.connect(*proxy) as plain, HTTPResponse(plain, method="CONNECT") as answer:
            plain.sendall(f"CONNECT {target} HTTP/1.1\r\nHost: {target}\r\n\r\n".encode())
            answer.begin()
            if answer.status // 100 == 2:
                return plain.dup()
    except (OSError, ValueError, HTTPException):
        raise DeviceError(f"the proxy {proxy} does not answer. {fix}") from None
    raise DeviceError(f"the proxy {proxy} answered {answer.status}. {fix}")


@contextmanager
def _failing_as(
    kind: type[DeviceError], connection: Connection, *, has_authority: bool = False
) -> Iterator[None]:
    try:
        yield
    except (OSError, ValueError, HTTPException) as error:
        late = connection.is_cut.is_set() or isinstance(error, TimeoutError)
        cause = "did not answer in time" if late else _cause(error, has_authority=has_authority)
        raise kind(f"the webhook {cause}") from None


def _cause(error: Exception, *, has_authority: bool) -> str:
    match error:
        case ssl.SSLCertVerificationError():
            why = error.verify_message.partition(",")[0]  # The rest would name the host.
            fix = "Check the URL, or set monitoring.webhook_ca_file"
            if has_authority:
                fix = fix_with_authority(error, "monitoring.webhook_ca_file", "the URL")
            return f"is not trusted: {why}. {fix}"
        case ssl.SSLError():
            return f"failed in TLS ({error.reason}). Check the URL"
        case HTTPException():
            return "gave no answer in HTTP. Check the URL"
    why = getattr(error, "strerror", None) or "that is not a host's name"
    return f"cannot be reached: {why}. Check the URL and the network"
