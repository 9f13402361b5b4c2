"""A scraper, a webhook with faults to order, and Prometheus's own tools."""

import socket
import subprocess
import time
from contextlib import closing, suppress
from http.client import HTTPConnection

from prometheus_client.parser import text_string_to_metric_families

from kiosk.demo.webhook_receiver import WebhookReceiver
from tests.support.listeners import tls_for
from tests.support.machine import need

SECRET = "T0KEN-s3cret"
DRIP = "drip"


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def fetch(port, path, method="GET", body=None, host="127.0.0.1"):
    with closing(HTTPConnection(host, port, timeout=10)) as connection:
        connection.request(method, path, body)
        with connection.getresponse() as response:
            return response.status, response.read().decode()


def samples_in(page):
    """The values on a metrics page, by name and label values, such as "device_up pad"."""
    return {
        " ".join([sample.name.removeprefix("lendstand_"), *sample.labels.values()]): sample.value
        for family in text_string_to_metric_families(page)
        for sample in family.samples
    }


def promtool(*arguments, given=None):
    need("promtool")
    done = subprocess.run(
        ["promtool", *map(str, arguments)], input=given, capture_output=True, text=True, timeout=50
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout + done.stderr


class FaultyHook(WebhookReceiver):
    """A webhook receiver that can be made to fail.

    `fault` is a status, or DRIP for an answer that never ends. With a folder, it uses TLS.
    """

    def __init__(self, folder=None, name="127.0.0.1"):
        super().__init__()
        self.fault, self.requests, self.tls = None, [], None
        if folder:
            self.ca_file = folder / "hook-ca.pem"
            self.tls = tls_for(name, self.ca_file)

    @property
    def url(self):
        return f"{super().url.replace('http', 'https' if self.tls else 'http')}?key={SECRET}"

    @property
    def told(self):
        return [(alert["alert"], alert["state"]) for alert in self.alerts]

    def receive(self, request):
        self.requests.append((request.path, request.headers["Content-Type"]))
        if self.fault is None:
            return super().receive(request)
        request.rfile.read(int(request.headers["Content-Length"]))
        while self.fault == DRIP:
            request.wfile.write(b"H")
            time.sleep(0.02)
        return self.fault

    def _serve(self, peer):
        if self.tls is None:
            super()._serve(peer)
            return
        with suppress(OSError), self.tls.wrap_socket(peer.dup(), server_side=True) as secured:
            super()._serve(secured)


class RecordingObserver:
    """An `Observer` that keeps what it is told."""

    def __init__(self, reaches_staff=True):
        self.reaches_staff = reaches_staff
        self.outcomes, self.waits, self.events = [], [], []

    def transacted(self, kind, outcome, *, offline):
        self.outcomes.append((kind, "offline" if offline else outcome))

    def answered(self, kind, seconds):
        self.waits.append((kind, seconds))

    def staff_called(self):
        self.events.append("called")

    def staff_came(self):
        self.events.append("came")

    def faulted(self):
        self.events.append("faulted")


def observe(kiosk, **options):
    kiosk.context.observer = RecordingObserver(**options)
    return kiosk.context.observer
