"""A mail server on loopback, which keeps what it is sent and passes nothing on."""

import asyncio
import logging
import socket
import ssl
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from email import message_from_bytes, policy
from ipaddress import ip_address
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from aiosmtpd.smtp import SMTP, Envelope
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

from drivers.simulators.loopback import LoopbackDevice

_HOST = "127.0.0.1"


class Message(NamedTuple):
    """An e-mail that the mailbox has received."""

    recipient: str
    subject: str
    text: str


class Mailbox(LoopbackDevice):
    """A simulated SMTP server that requires STARTTLS.

    `on_message` is called on the server's thread. The certificate is written to `folder`.
    """

    def __init__(
        self, folder: Path, on_message: Callable[[str, str, str], None] = lambda *_: None
    ) -> None:
        super().__init__()
        self.messages: list[Message] = []
        self.on_message = on_message
        self._ca_file = folder.absolute() / "mailbox.pem"
        self._tls = _self_signed(self._ca_file)
        logging.getLogger("mail.log").setLevel(logging.ERROR)  # aiosmtpd logs every address.

    @property
    def settings(self) -> dict[str, Any]:
        """The `[mail]` settings that reach this server, once it has started."""
        return {
            "host": _HOST,
            "port": self._port_number,
            "ca_file": str(self._ca_file),
            "sender": "receipts@library.example",
        }

    async def handle_DATA(self, _server: SMTP, _session: object, envelope: Envelope) -> str:
        parsed = message_from_bytes(envelope.original_content or b"", policy=policy.default)
        text = parsed.get_content().replace("\r\n", "\n")
        for recipient in envelope.rcpt_tos:
            self.messages.append(message := Message(recipient, str(parsed["Subject"]), text))
            self.on_message(*message)
        return "250 OK"

    def _serve(self, peer: socket.socket) -> None:
        asyncio.run(converse(peer, self, tls_context=self._tls, require_starttls=True))


async def converse(
    peer: socket.socket, handler: object, implicit_tls: ssl.SSLContext | None = None, **options: Any
) -> None:
    """Lets aiosmtpd talk to one client, until either hangs up."""
    over = asyncio.Event()

    class Server(SMTP):
        def connection_lost(self, error: Exception | None) -> None:
            super().connection_lost(error)
            over.set()

    server = Server(handler, hostname="mailbox.example", **options)
    loop = asyncio.get_running_loop()
    transport, _ = await loop.connect_accepted_socket(lambda: server, peer.dup(), ssl=implicit_tls)
    await over.wait()
    transport.abort()


def _self_signed(certificate_file: Path) -> ssl.SSLContext:
    key = ec.generate_private_key(ec.SECP256R1())
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, "Lendstand demo")])
    now = datetime.now(UTC)
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), x509.random_serial_number())
        .not_valid_before(now - timedelta(days=1))
        .not_valid_after(now + timedelta(days=365))
        .add_extension(x509.SubjectAlternativeName([x509.IPAddress(ip_address(_HOST))]), False)
        .sign(key, hashes.SHA256())
    )
    pem = serialization.Encoding.PEM
    certificate_file.parent.mkdir(parents=True, exist_ok=True)
    certificate_file.write_bytes(certificate.public_bytes(pem))
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    with TemporaryDirectory() as folder:
        key_file = Path(folder, "key.pem")
        key_file.write_bytes(
            key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
        )
        context.load_cert_chain(certificate_file, key_file)
    return context
