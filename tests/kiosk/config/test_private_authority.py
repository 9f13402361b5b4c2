"""An authority from plain `openssl req -x509` has no key usage, which Python 3.13 demands."""

import ssl
import subprocess
from contextlib import closing
from types import SimpleNamespace

import pytest

from drivers import DeviceError
from kiosk.config.mail import Mail
from kiosk.config.monitoring import Monitoring
from kiosk.mail import MailServer
from kiosk.monitoring.webhook import Webhook
from sip_client import TlsSettings
from sip_client.errors import Untrusted
from sip_client.transports.tls import open_tls
from tests.support.listeners import tls_for
from tests.support.machine import need
from tests.support.monitoring import FaultyHook
from tests.support.oauth import OAuthSmtpServer

NEW_KEY = "-newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes"


@pytest.fixture(autouse=True)
def as_strict_as_python_3_13(monkeypatch):
    usual = ssl.create_default_context

    def strict(*arguments, **options):
        context = usual(*arguments, **options)
        context.verify_flags |= ssl.VERIFY_X509_STRICT | ssl.VERIFY_X509_PARTIAL_CHAIN
        return context

    monkeypatch.setattr(ssl, "create_default_context", strict)


@pytest.fixture(scope="module")
def authority(tmp_path_factory):
    need("openssl")
    folder = tmp_path_factory.mktemp("authority")

    def openssl(line):
        subprocess.run(["openssl", *line.split()], cwd=folder, check=True, capture_output=True)

    def issue(name="IP:127.0.0.1", days=2):
        (folder / "names").write_text(f"subjectAltName={name}")
        signer = "-CA ca.pem -CAkey ca.key -CAcreateserial"
        openssl(f"x509 -req -in s.csr {signer} -days {days} -extfile names -out s.pem")
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        context.load_cert_chain(folder / "s.pem", folder / "s.key")
        return context

    openssl(f"req -x509 {NEW_KEY} -subj /CN=Library -keyout ca.key -out ca.pem")
    openssl(f"req {NEW_KEY} -subj /CN=server -keyout s.key -out s.csr")
    return SimpleNamespace(file=folder / "ca.pem", issue=issue)


def reach_sip(tls, ca_file, folder):
    with FaultyHook(folder) as server:  # No SIP is spoken before the server is verified.
        server.tls = tls
        port = int(server.port.rpartition(":")[2])
        with closing(open_tls("127.0.0.1", port, TlsSettings(ca_file=ca_file), 10)) as transport:
            return transport.certificate


def reach_mail(tls, ca_file, folder):
    with OAuthSmtpServer(folder) as server, server.tokens:
        server.tls = server.tokens.tls = tls
        return MailServer(Mail(**server.settings(ca_file=ca_file))).check()


def reach_webhook(tls, ca_file, folder):
    with FaultyHook(folder) as server:
        server.tls = tls
        return Webhook(Monitoring(webhook=server.url, webhook_ca_file=ca_file)).check()


each_client = pytest.mark.parametrize("reach", [reach_sip, reach_mail, reach_webhook])


def test_strict_verification_would_refuse_it(authority, tmp_path, monkeypatch):
    monkeypatch.setattr(ssl, "VERIFY_X509_STRICT", 0)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.load_verify_locations(authority.file)
    context.verify_flags |= ssl.VerifyFlags.VERIFY_X509_STRICT
    monkeypatch.setattr(ssl, "create_default_context", lambda cafile: context)
    with pytest.raises(Untrusted, match="key usage"):
        reach_sip(authority.issue(), authority.file, tmp_path)


@each_client
def test_it_is_trusted(reach, authority, tmp_path):
    assert reach(authority.issue(), authority.file, tmp_path)


@each_client
@pytest.mark.parametrize(
    ("fault", "fix"),
    [("signer", "holds the authority that signed it"), ("name", "has a name that is on")],
)
def test_a_wrong_certificate_is_still_refused_with_its_cause(
    reach, authority, tmp_path, fault, fix
):
    if fault == "name":
        tls = authority.issue("DNS:other.example")
    else:
        tls = tls_for("127.0.0.1", tmp_path / "other.pem")
    with pytest.raises((DeviceError, Untrusted), match=f"not trusted.*{fix}"):
        reach(tls, authority.file, tmp_path)
