"""What the benchmarks share: where they write, their baselines and how they report."""

import socket
import time
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from random import Random
from statistics import median, quantiles
from tempfile import TemporaryDirectory

from sip_client import SipClient
from tests.support.library import client_settings

# Koha takes 110 to 160 ms over a checkout.
SERVER_SECONDS = 0.1
_RESAMPLES = 1000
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


@dataclass(frozen=True)
class Ratio:
    """A figure over its baseline, and the range that holds nine in ten of its estimates."""

    value: float
    low: float
    high: float


def percentile_95(samples):
    return quantiles(samples, n=20, method="inclusive")[-1]


def ratio_of(ours, baseline, figure=median, baselines_figure=None):
    """Compares samples that were taken by turns, one of each in every turn.

    The spread comes from drawing whole turns at random, so a busy moment stays on both sides.
    """

    def estimate(turns):
        mine, theirs = zip(*turns, strict=True)
        return figure(mine) / (baselines_figure or figure)(theirs)

    turns, chance = list(zip(ours, baseline, strict=True)), Random(0)
    estimates = [estimate(chance.choices(turns, k=len(turns))) for _ in range(_RESAMPLES)]
    low, *_, high = quantiles(estimates, n=20)
    return Ratio(estimate(turns), low, high)


def report(figure, ratio, most, detail):
    """Prints a `Ratio` with its spread. A plain number is a single reading, which has none."""
    if isinstance(ratio, Ratio):
        value, spread = ratio.value, f"({ratio.low:.3f} to {ratio.high:.3f})"
    else:
        value, spread = ratio, "(one reading)"
    verdict = "met" if value <= most else "MISSED"
    print(
        f"{figure:50} {value:6.3f}× {spread:18} at most {most:<5} {verdict:6}  {detail}", flush=True
    )
