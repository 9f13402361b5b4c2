"""The webhook behind an HTTP proxy on loopback."""

import select
import socket
from contextlib import suppress
from datetime import datetime
from http.server import BaseHTTPRequestHandler

import pytest

from drivers import DeviceError
from kiosk.config.monitoring import Monitoring
from kiosk.mail.errors import Unconfirmed
from kiosk.monitoring.alert_store import Alert
from kiosk.monitoring.incidents import News
from kiosk.monitoring.webhook import Webhook
from tests.support.listeners import Listener
from tests.support.monitoring import SECRET, FaultyHook

ALERT = Alert(kiosk="Hall", at=datetime(2027, 3, 1), **News("paper_out", "No paper.")._asdict())


class Tunnel(BaseHTTPRequestHandler):
    def do_CONNECT(self):
        self.server.seen += self.raw_requestline + bytes(self.headers)
        if self.server.status is None:
            return
        self.send_response_only(self.server.status)
        self.end_headers()
        if self.server.status == 200:
            host, port = self.path.split(":")
            with socket.create_connection((host, int(port))) as far, suppress(OSError):
                self._relay({self.connection: far, far: self.connection})

    def _relay(self, other_end):
        while data := (ready := select.select(other_end, [], [])[0][0]).recv(65536):
            self.server.seen += data
            other_end[ready].sendall(data)


@pytest.fixture
def proxy():
    with Listener(Tunnel) as listener:
        listener.status, listener.seen = 200, b""
        yield listener


@pytest.fixture
def hook(tmp_path):
    with FaultyHook(tmp_path) as server:
        yield server


def through(proxy, hook, **settings):
    address = f"http://127.0.0.1:{proxy.port}/"
    return Webhook(Monitoring(webhook=hook.url, webhook_proxy=address, **settings))


def test_an_alert_gets_through_and_the_proxy_learns_no_secret(proxy, hook):
    through(proxy, hook, webhook_ca_file=hook.ca_file).send(ALERT)
    assert hook.told == [("paper_out", "raised")]
    assert proxy.seen.startswith(b"CONNECT 127.0.0.1:")
    assert SECRET.encode() not in proxy.seen


def test_the_far_end_is_still_verified(proxy, hook):
    with pytest.raises(DeviceError, match="is not trusted"):
        through(proxy, hook).send(ALERT)
    assert hook.requests == []


@pytest.mark.parametrize(("status", "said"), [(407, "answered 407"), (None, "does not answer")])
def test_a_failing_proxy_is_named_and_the_alert_is_known_to_be_unsent(proxy, hook, status, said):
    proxy.status = status
    with pytest.raises(DeviceError, match=f"the proxy 127.0.0.1:{proxy.port} {said}") as caught:
        through(proxy, hook, webhook_ca_file=hook.ca_file).send(ALERT)
    assert not isinstance(caught.value, Unconfirmed)
