"""What the benchmarks share: where they write, their baselines and how they report."""

import socket
import time
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from sip_client import SipClient
from tests.support.library import client_settings

# Koha takes 110 to 160 ms over a checkout.
SERVER_SECONDS = 0.1
# Beside the code, because the system's temporary folder may be in memory.
_BUILD = Path(__file__).parents[2] / "build"


@contextmanager
def folder_on_disk():
    _BUILD.mkdir(exist_ok=True)
    with TemporaryDirectory(dir=_BUILD) as folder:
        yield Path(folder)


def replay(line, requests):
    for request in requests:
        line.sendall(request + b"\r")
        while not line.recv(4096).endswith((b"\r", b"\n")):
            pass


@contextmanager
def bare_checkout(server, card, item):
    """Yields a function that sends one ready-made checkout, and returns the seconds it took."""
    frames = []
    with SipClient(client_settings(server), tap=lambda *sent: frames.append(sent)) as client:
        client.checkout(card, item)
    login, _status, checkout = (frame for direction, frame in frames if direction == "sent")

    def timed():
        started = time.monotonic()
        replay(line, [checkout])
        return time.monotonic() - started

    with socket.create_connection(("127.0.0.1", server.port)) as line:
        replay(line, [login])
        yield timed


def report(figure, ratio, most, detail):
    verdict = "met" if ratio <= most else "MISSED"
    print(f"{figure:50} {ratio:6.3f}×  at most {most:<5} {verdict:6}  {detail}", flush=True)
