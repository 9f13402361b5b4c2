"""The console's TLS certificate: the library's own, or one that the kiosk makes and keeps."""

import socket
import ssl
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from ipaddress import ip_address
from pathlib import Path

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.x509.oid import ExtendedKeyUsageOID, NameOID
from PySide6.QtNetwork import QNetworkInterface

from kiosk.config import Settings
from kiosk.journal.files import replace_whole

OWN_CERTIFICATE = "console.pem"
# Apple's systems refuse a certificate that lasts for more than 825 days.
_LASTS = timedelta(days=820)
_RENEWED_BEFORE = timedelta(days=30)


def own_names(settings: Settings) -> list[str]:
    """The names by which staff may reach this machine."""
    machine = socket.gethostname().lower()
    short = machine.partition(".")[0]
    listening = [settings.console.listen.host] if settings.console.listen else []
    names = [*settings.console.names, *listening, machine, short, f"{short}.local", "localhost"]
    return list(dict.fromkeys(names))


def url_of(settings: Settings) -> str:
    """What staff type into their browser."""
    assert settings.console.listen is not None
    address = settings.console.listen
    if settings.console.names:
        address = address._replace(host=settings.console.names[0])
    elif address.host in ("0.0.0.0", "::"):
        address = address._replace(host=_network_address())
    return f"https://{address}/"


def tls_context(settings: Settings) -> tuple[ssl.SSLContext, str]:
    """The context to serve with, and its certificate's fingerprint. Raises `OSError`."""
    certificate = settings.console.certificate_file or _own_certificate(settings)
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    context.minimum_version = ssl.TLSVersion.TLSv1_2
    context.set_ciphers("ECDHE+AESGCM:ECDHE+CHACHA20")
    # With a password given, OpenSSL fails on a locked key instead of asking at the terminal.
    context.load_cert_chain(certificate, settings.console.key_file, password="")
    return context, _read(certificate).fingerprint(hashes.SHA256()).hex(":").upper()


def _own_certificate(settings: Settings) -> Path:
    path = settings.data_dir / OWN_CERTIFICATE
    with suppress(OSError, ValueError):
        if _read(path).not_valid_after_utc - datetime.now(UTC) > _RENEWED_BEFORE:
            return path
    pem = _new_certificate([*own_names(settings), _network_address(), "127.0.0.1"])
    replace_whole(path, lambda draft: draft.write_bytes(pem))
    return path


def _read(path: Path) -> x509.Certificate:
    return x509.load_pem_x509_certificate(path.read_bytes())


def _new_certificate(names: list[str]) -> bytes:
    """A private key and its self-signed certificate, as one PEM file."""
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    subject = x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, "Lendstand console")])
    other_names = [_as_name(name) for name in dict.fromkeys(names) if name.isascii()]
    certificate = (
        x509.CertificateBuilder(subject, subject, key.public_key(), x509.random_serial_number())
        .not_valid_before(now - timedelta(days=1))
        .not_valid_after(now + _LASTS)
        .add_extension(x509.SubjectAlternativeName(other_names), critical=False)
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(x509.ExtendedKeyUsage([ExtendedKeyUsageOID.SERVER_AUTH]), critical=False)
        .sign(key, hashes.SHA256())
    )
    pem = serialization.Encoding.PEM
    private = key.private_bytes(
        pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    return private + certificate.public_bytes(pem)


def _as_name(name: str) -> x509.GeneralName:
    try:
        return x509.IPAddress(ip_address(name))
    except ValueError:
        return x509.DNSName(name)


def _network_address() -> str:
    """This machine's address on its network, or its name while it has none."""
    for address in QNetworkInterface.allAddresses():
        if address.isGlobal() and ip_address(address.toString()).version == 4:
            return address.toString()
    return socket.gethostname()
