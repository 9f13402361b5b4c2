"""A socket under TLS. The server is always verified, by an authority or by a fingerprint."""

import hashlib
import socket
import ssl
from pathlib import Path

from sip_client.errors import TransportError, Untrusted
from sip_client.settings import TlsSettings
from sip_client.transports.tcp import SocketTransport, connect, describe

# OpenSSL's X509_V_ERR numbers.
_OUT_OF_DATE = (9, 10)
_WRONG_NAME = (62, 64)


class TlsTransport(SocketTransport):
    nothing_yet = (*SocketTransport.nothing_yet, ssl.SSLWantReadError)

    def __init__(self, secured: ssl.SSLSocket) -> None:
        super().__init__(secured)
        self.certificate = secured.getpeercert(binary_form=True) or b""
        """The server's, in DER."""


def open_tls(host: str, port: int, tls: TlsSettings, timeout: float) -> TlsTransport:
    context = make_context(tls)
    try:
        with connect(host, port, timeout) as plain:
            return secure(plain, host, tls, context)
    except OSError as error:
        raise TransportError(
            f"no TLS connection to {host}:{port}: {describe(error)}. "
            'If that port is not encrypted, set transport to "tcp"'
        ) from error


def secure(
    plain: socket.socket, host: str, tls: TlsSettings, context: ssl.SSLContext
) -> TlsTransport:
    """Shakes hands and verifies the server. Raises `Untrusted`, or `OSError`."""
    try:
        secured = context.wrap_socket(plain, server_hostname=host)
    except ssl.SSLCertVerificationError as error:
        fix = (
            fix_with_authority(error, "ca_file", "host")
            if tls.ca_file
            else "For a private authority set ca_file, "
            "and for a self-signed certificate set certificate_sha256"
        )
        why = error.verify_message.rstrip(".")
        raise Untrusted(f"the certificate of {host} is not trusted: {why}. {fix}") from error

    transport = TlsTransport(secured)
    found = hashlib.sha256(transport.certificate).hexdigest()
    if tls.certificate_sha256 and found != tls.certificate_sha256.replace(":", "").lower():
        secured.close()
        raise Untrusted(
            f"the certificate of {host} is not the pinned one: its SHA-256 is {found}. "
            "If it has been renewed, put that in certificate_sha256"
        )
    return transport


def verifying_context(ca_file: str | Path | None) -> ssl.SSLContext:
    """Checks the chain, the dates and the name, with any Python. Raises `OSError`."""
    context = ssl.create_default_context(cafile=ca_file)
    # From 3.13 the default also demands extensions that `openssl req -x509` does not write.
    context.verify_flags &= ~ssl.VERIFY_X509_STRICT
    return context


def fix_with_authority(error: ssl.SSLCertVerificationError, ca_setting: str, host: str) -> str:
    """What to do about an untrusted certificate when an authority is set already."""
    if error.verify_code in _WRONG_NAME:
        return f"Check that {host} has a name that is on the certificate"
    if error.verify_code in _OUT_OF_DATE:
        return "Check this machine's clock, and the dates of the certificate and its authority"
    return f"Check that {ca_setting} holds the authority that signed it, and any above that"


def make_context(tls: TlsSettings) -> ssl.SSLContext:
    try:
        context = verifying_context(tls.ca_file)
    except OSError as error:
        raise TransportError("ca_file does not hold a certificate in PEM form") from error
    if tls.certificate_sha256 and not tls.ca_file:
        # The fingerprint takes the place of both checks, before a byte of SIP is sent.
        context.check_hostname = False
        context.verify_mode = ssl.CERT_NONE
    if tls.client_certificate:
        try:
            # The empty password keeps OpenSSL from prompting for one.
            context.load_cert_chain(tls.client_certificate, tls.client_key, password="")
        except OSError as error:
            raise TransportError(
                "client_certificate and client_key are not a matching pair in PEM form, "
                "or the key has a passphrase"
            ) from error
    return context
