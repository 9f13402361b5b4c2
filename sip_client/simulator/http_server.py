"""The simulated library behind a web address, as Cicero or Koha-Suomi's plug-in serves it."""

from collections.abc import Iterator
from http.client import HTTPException, parse_headers
from typing import TYPE_CHECKING, Literal

from sip_client.errors import ProtocolError
from sip_client.simulator.faults import http_response
from sip_client.simulator.library import Library
from sip_client.simulator.policy import Policy
from sip_client.simulator.server import HOST, Peer, Simulator
from sip_client.wire.envelope import Envelope, read_envelope, write_envelope

if TYPE_CHECKING:
    import ssl

Dialect = Literal["cicero", "koha"]

_PATHS = {"cicero": "/rest/sip2/DK-700000", "koha": "/api/v1/contrib/kohasuomi/sipmessages"}
_NAMESPACES = {
    "cicero": "http://axiell.com/Schema/sip.xsd",
    "koha": "https://koha-suomi.fi/sipschema.xsd",
}


class HttpSimulator(Simulator):
    """A `Simulator` that takes one POST on each connection.

    The `dialect` decides the path, the envelope and how a login is refused. The SIP inside goes by
    the policy's habits. A fault may give a whole HTTP response in place of the reply.
    """

    def __init__(
        self,
        library: Library,
        policy: Policy | None = None,
        *,
        dialect: Dialect,
        delay: float = 0.0,
        tls: "ssl.SSLContext | None" = None,
    ) -> None:
        super().__init__(library, policy, delay=delay, tls=tls)
        self.dialect = dialect

    @property
    def url(self) -> str:
        return f"{'https' if self._tls else 'http'}://{HOST}:{self.port}{_PATHS[self.dialect]}"

    def _frames(self, connection: Peer) -> Iterator[bytes]:
        with connection.peer.makefile("rb") as stream:
            target = stream.readline().split()[:2]
            try:
                body = stream.read(int(parse_headers(stream)["Content-Length"] or 0))
            except (HTTPException, ValueError):
                return
        if target != [b"POST", _PATHS[self.dialect].encode()]:
            self._write(connection, http_response(404))
            return
        try:
            envelope = read_envelope(body)
        except ProtocolError:
            envelope = Envelope()
        if refusal := self._refusal_of(envelope):
            self._write(connection, refusal)
            return
        connection.responder.logged_in = True
        yield envelope.children["request"].encode()
        connection.peer.recv(1)  # A reply that is lost leaves the connection open.

    def _write(self, connection: Peer, outgoing: bytes) -> None:
        if outgoing:
            is_http = outgoing.startswith(b"HTTP/")
            reply = outgoing.decode("utf-8", "replace").rstrip("\r\n")
            connection.peer.sendall(outgoing if is_http else self._enveloped("response", reply))
            connection.hang_up()

    def _refusal_of(self, envelope: Envelope) -> bytes | None:
        if envelope.namespace != _NAMESPACES[self.dialect] or "request" not in envelope.children:
            return http_response(400, b"Invalid request. Missing SIP Request in XML.")
        user, password = envelope.attributes.get("login"), envelope.attributes.get("password")
        policy = self.policy
        if not policy.login_required or (user, password) == (policy.user, policy.password):
            return None
        if self.dialect == "cicero":
            # Its words for a wrong password have not been seen. These are made up.
            missing = "Required field: LOGIN_PASSWORD must be set!"
            return self._enveloped("error", "Login failed" if password else missing)
        if not (user and password):
            return http_response(400, b"Invalid request. Missing login/pw in XML.")
        if user != policy.user:
            return http_response(400, b"No config found for login device. ")
        return self._enveloped("response", "940")

    def _enveloped(self, child: str, text: str) -> bytes:
        return http_response(200, write_envelope(_NAMESPACES[self.dialect], child, text))
