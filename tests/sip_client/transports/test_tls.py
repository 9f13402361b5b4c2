import hashlib
import ssl

import pytest
import trustme

from sip_client import TlsSettings, Unavailable
from sip_client.simulator import Simulator
from tests.support.library import INES, small_library

authority = trustme.CA()
certificate = authority.issue_cert("127.0.0.1")
FINGERPRINT = hashlib.sha256(
    ssl.PEM_cert_to_DER_cert(certificate.cert_chain_pems[0].bytes().decode())
).hexdigest()


def tls_server(certificate, client_authority=None):
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    certificate.configure_cert(context)
    if client_authority:
        client_authority.configure_trust(context)
        context.verify_mode = ssl.CERT_REQUIRED
    return Simulator(small_library(), tls=context)


@pytest.fixture
def ca_file(tmp_path):
    authority.cert_pem.write_to_path(tmp_path / "ca.pem")
    return tmp_path / "ca.pem"


@pytest.fixture
def secure(connect):
    return lambda server, **tls: connect(server, transport="tls", tls=TlsSettings(**tls), timeout=2)


def test_a_private_authority_is_trusted_when_named(secure, ca_file):
    with tls_server(certificate) as server:
        client = secure(server, ca_file=ca_file)
        assert client.checkout(INES, "B1").ok
        assert client.checkout(INES, "B2").ok
        assert len(server.received("93")) == 1
        server.hang_up()
        assert client.checkout(INES, "B3").ok


def test_an_unknown_authority_is_refused_by_default(secure):
    with tls_server(certificate) as server:
        with pytest.raises(Unavailable, match=r"not trusted.*ca_file"):
            secure(server).status()
        assert server.received() == []


def test_a_certificate_for_another_host_is_refused(secure, ca_file):
    with (
        tls_server(authority.issue_cert("library.example")) as server,
        pytest.raises(Unavailable, match="not trusted"),
    ):
        secure(server, ca_file=ca_file).status()


def test_a_pinned_certificate_needs_no_authority(secure):
    with tls_server(certificate) as server:
        assert secure(server, certificate_sha256=FINGERPRINT.upper()).status().online


@pytest.mark.parametrize("with_authority", [False, True])
def test_a_pin_rules_out_every_other_certificate(secure, ca_file, with_authority):
    trust = {"certificate_sha256": FINGERPRINT, "ca_file": ca_file if with_authority else None}
    with tls_server(authority.issue_cert("127.0.0.1")) as server:
        with pytest.raises(Unavailable, match="not the pinned one"):
            secure(server, **trust).status()
        assert server.received() == []


def test_a_client_certificate(secure, ca_file, tmp_path):
    own = authority.issue_cert("kiosk.example")
    own.cert_chain_pems[0].write_to_path(tmp_path / "own.pem")
    own.private_key_pem.write_to_path(tmp_path / "own.key")
    pair = {"client_certificate": tmp_path / "own.pem", "client_key": tmp_path / "own.key"}
    with tls_server(certificate, authority) as server:
        assert secure(server, ca_file=ca_file, **pair).status().online
        with pytest.raises(Unavailable):
            secure(server, ca_file=ca_file).status()


def test_a_plain_port_gets_a_hint_and_no_password(secure, server):
    with pytest.raises(Unavailable, match='set transport to "tcp"'):
        secure(server).status()
    assert server.received() == []
