"""Where the server is, and how to talk to it."""

from dataclasses import dataclass, field
from datetime import tzinfo
from pathlib import Path
from typing import Literal

from sip_client.profiles import PROFILES, Profile
from sip_client.values import DateOrder


@dataclass(frozen=True, kw_only=True)
class TlsSettings:
    """With nothing set, the certificate must be for the host and from a public authority."""

    ca_file: Path | None = None
    """Trust this authority instead of the system's."""
    certificate_sha256: str | None = None
    """Trust the one certificate with this fingerprint, whoever signed it."""
    client_certificate: Path | None = None
    client_key: Path | None = None


@dataclass(frozen=True, kw_only=True)
class ClientSettings:
    host: str
    port: int
    transport: Literal["tls", "tcp"] = "tls"
    tls: TlsSettings = field(default_factory=TlsSettings)
    profile: Profile = PROFILES["generic"]
    user: str | None = None
    """Without a user there is no login."""
    password: str = field(default="", repr=False)
    terminal_password: str = field(default="", repr=False)
    institution: str | None = None
    """By default, the one that the server's status names."""
    location: str | None = None
    encoding: str | None = None
    """By default, the profile's."""
    date_order: DateOrder | None = None
    """By default, the profile's."""
    timezone: tzinfo | None = None
    """The server's. By default, this machine's."""
    timeout: float | None = None
    """Seconds to wait for a reply. By default, what the server's status asks for."""
    keepalive: float = 45.0
    """Seconds of silence after which `keep_alive` speaks. Evergreen hangs up after 60."""
    checksums: bool = True
    print_width: int = 0
