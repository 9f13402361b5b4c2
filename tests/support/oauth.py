"""A token server, and a mail server that takes its tokens, after Microsoft's descriptions."""

import json
from contextlib import suppress
from http.server import BaseHTTPRequestHandler
from urllib.parse import parse_qsl

from aiosmtpd.smtp import AuthResult

from drivers.simulators.loopback import LoopbackDevice
from tests.support.mail import SmtpServer

CLIENT_ID, SECRET, MAILBOX = "0000-client", "Qx8~s3cret&=+value", "desk@library.example"


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        form = dict(parse_qsl(self.rfile.read(int(self.headers["Content-Length"])).decode()))
        status, body = self.server.answer(form)
        self.send_response_only(status)
        self.end_headers()
        self.wfile.write(body if isinstance(body, bytes) else json.dumps(body).encode())


class TokenServer(LoopbackDevice):
    """An OAuth token endpoint. `fault` is a status and a body to answer with instead."""

    def __init__(self, tls):
        super().__init__()
        self.tls, self.secret, self.life = tls, SECRET, 3599
        self.fault, self.forms, self.valid = None, [], set()

    @property
    def url(self):
        return f"https://127.0.0.1:{self._port_number}/tenant/oauth2/v2.0/token"

    def answer(self, form):
        self.forms.append(form)
        if self.fault:
            return self.fault
        if (form["client_id"], form["client_secret"]) != (CLIENT_ID, self.secret):
            words = f"{form['client_secret']} is wrong"
            return 401, {"error_codes": [7000215], "error_description": words}
        self.valid.add(token := f"t0ken{len(self.forms)}.{'x' * 600}")
        return 200, {"token_type": "Bearer", "expires_in": self.life, "access_token": token}

    def _serve(self, peer):
        with suppress(OSError), self.tls.wrap_socket(peer.dup(), server_side=True) as secured:
            _Handler(secured, peer.getpeername(), self)


class OAuthSmtpServer(SmtpServer):
    """A mail server that takes the tokens of its own `TokenServer`.

    With `explains`, it gives the reason for a refusal in a challenge, as Gmail does.
    """

    def __init__(self, folder):
        super().__init__(folder, login=("no", "password"))
        self.tokens, self.explains = TokenServer(self.tls), False

    def settings(self, **changes):
        login = {"user": MAILBOX, "oauth_client_id": CLIENT_ID, "oauth_secret": SECRET}
        return super().settings(**{"oauth_url": self.tokens.url, **login, **changes})

    async def auth_XOAUTH2(self, server, arguments):  # noqa: N802
        given = (await server.challenge_auth("")).decode()
        if given in {f"user={MAILBOX}\1auth=Bearer {one}\1\1" for one in self.tokens.valid}:
            return AuthResult(success=True, auth_data=MAILBOX)
        if self.explains:
            await server.challenge_auth('{"status":"401"}')
        return AuthResult(success=False, handled=False, message=f"535 5.7.3 No: {given[-620:-590]}")
