"""aiosmtpd on loopback under TLS, with faults to order."""

import asyncio
from email import message_from_bytes, policy

from aiosmtpd.smtp import AuthResult

from drivers.simulators.loopback import LoopbackDevice
from kiosk.demo.mailbox import converse
from tests.support.listeners import tls_for

ADDRESS = "mira.oakhollow@example.org"
HANG, HANG_UP = "hang", "hang up"


class SmtpServer(LoopbackDevice):
    """A mail server. `faults` maps "MAIL", "DATA" or a recipient to a reply, HANG or HANG_UP."""

    def __init__(self, folder, security="starttls", name="127.0.0.1", login=None):
        super().__init__()
        self.security, self.login = security, login
        self.faults, self.envelopes, self.logins = {}, [], []
        self.connections, self.hanging = 0, False
        self.ca_file = folder / "mail-ca.pem"
        self.tls = tls_for(name, self.ca_file)

    def settings(self, **changes):
        return {
            "host": "127.0.0.1",
            "port": self._port_number,
            "security": self.security or "starttls",
            "ca_file": str(self.ca_file),
            "sender": "desk@library.example",
            **changes,
        }

    @property
    def messages(self):
        return [message_from_bytes(one.content, policy=policy.default) for one in self.envelopes]

    async def handle_MAIL(self, server, session, envelope, address, options):  # noqa: N802
        envelope.mail_from = address
        return await self._answer(server, "MAIL")

    async def handle_RCPT(self, server, session, envelope, address, options):  # noqa: N802
        envelope.rcpt_tos.append(address)
        return await self._answer(server, address)

    async def handle_DATA(self, server, session, envelope):  # noqa: N802
        if self.faults.get("DATA") in (None, HANG, HANG_UP):
            self.envelopes.append(envelope)
        return await self._answer(server, "DATA")

    async def _answer(self, server, step):
        fault = self.faults.get(step)
        if fault == HANG_UP:
            server.transport.abort()
        if fault in (HANG, HANG_UP):
            self.hanging = True
            await asyncio.Event().wait()
        return fault or "250 OK"

    def _authenticate(self, server, session, envelope, mechanism, given):
        self.logins.append((given.login.decode(), given.password.decode()))
        return AuthResult(success=self.logins[-1] == self.login, handled=False)

    def _serve(self, peer):
        self.connections += 1
        options = {
            "starttls": {"tls_context": self.tls, "auth_required": bool(self.login)},
            "tls": {"implicit_tls": self.tls, "auth_require_tls": False},
            None: {"auth_require_tls": False},
        }[self.security]
        asyncio.run(converse(peer, self, authenticator=self._authenticate, **options))
