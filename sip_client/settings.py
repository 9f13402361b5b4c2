"""Where the server is, and how to talk to it."""

from dataclasses import dataclass, field, replace
from datetime import tzinfo
from pathlib import Path
from typing import Literal

from sip_client.model.codes import Feature
from sip_client.profiles import PROFILES, Profile

TransportName = Literal["tls", "tcp", "telnet", "ssh", "serial", "http"]
ProtocolVersion = Literal["2.00", "3.00"]


@dataclass(frozen=True, kw_only=True)
class TlsSettings:
    """How to verify a TLS server. By default, by its host's name and a public authority."""

    ca_file: Path | None = None
    """Trust this authority instead of the system's."""
    certificate_sha256: str | None = None
    """Trust the one certificate with this fingerprint, whoever signed it."""
    client_certificate: Path | None = None
    client_key: Path | None = None


@dataclass(frozen=True, kw_only=True)
class SshSettings:
    """How to verify an SSH server and sign in. By default, its key is in `~/.ssh/known_hosts`."""

    host_key: str | None = None
    """Its fingerprint as OpenSSH shows it: `SHA256:...`."""
    known_hosts: Path | None = None
    key: Path | None = None
    """A private key to sign in with, instead of a password."""
    command: str | None = None
    """What to run there, if the account's own shell does not speak SIP."""


@dataclass(frozen=True, kw_only=True)
class SerialSettings:
    """The serial line to a server. `framing` is its data bits, parity and stop bits."""

    device: str = ""
    """A path, or `socket://host:port`."""
    baud: int = 9600
    framing: str = "8N1"


@dataclass(frozen=True, kw_only=True)
class ClientSettings:
    """Everything that `SipClient` needs in order to reach one server and log in."""

    host: str = ""
    port: int = 0
    url: str = ""
    """For `http`, in place of the host and the port. It is `https`, or `http` to loopback."""
    transport: TransportName = "tls"
    tls: TlsSettings = field(default_factory=TlsSettings)
    ssh: SshSettings = field(default_factory=SshSettings)
    serial: SerialSettings = field(default_factory=SerialSettings)
    protocol: ProtocolVersion = "2.00"
    """Never probed: Koha and Evergreen answer an offer of 3.00 by falling back to 1.00."""
    profile: Profile = PROFILES["generic"]
    user: str | None = None
    """Without a user there is no login."""
    password: str = field(default="", repr=False)
    transport_user: str | None = None
    """For SSH and for telnet's prompts, if they do not take `user` and `password`."""
    transport_password: str = field(default="", repr=False)
    terminal_password: str = field(default="", repr=False)
    institution: str | None = None
    """By default, the one that the server's status names."""
    location: str | None = None
    timezone: tzinfo | None = None
    """The server's. By default, this machine's."""
    timeout: float | None = None
    """Seconds to wait for a reply. By default 10, or more if the server's status asks for it."""
    keepalive: float = 45.0
    """Seconds of silence after which `keep_alive` speaks. Evergreen hangs up after 60."""
    checksums: bool = True
    print_width: int = 0

    def __post_init__(self) -> None:
        if self.transport == "http":
            # Each request has a connection of its own. So the answer to a later one proves
            # nothing about it, and there is no last reply to ask for again.
            lacks = self.profile.lacks | {Feature.RESEND}
            profile = replace(self.profile, answers_in_order=False, lacks=lacks, encoding="utf-8")
            object.__setattr__(self, "profile", profile)

    @property
    def has_one_connection(self) -> bool:
        return self.transport == "serial" or self.profile.single_connection

    @property
    def transport_account(self) -> tuple[str | None, str]:
        if self.transport_user is not None:
            return self.transport_user, self.transport_password
        return self.user, self.password
