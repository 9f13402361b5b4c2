"""Forwarding a backlog, beside the same requests over a plain socket."""

import multiprocessing
import socket
import sys
import time
from contextlib import closing
from datetime import timedelta
from functools import partial
from types import SimpleNamespace
from unittest.mock import patch

from kiosk.journal import Entry, Kind, Private, Store
from kiosk.journal.entry import Outcome
from kiosk.runtime.clock import SystemClock
from kiosk.service import LibraryService
from sip_client import SipClient
from sip_client.simulator import HABITS, Account, Copy, Library, Loan, Policy, Simulator
from tests.benchmarks.figures import folder_on_disk, ratio_of, replay, report
from tests.support.stepped_kiosk import SteppedWorker, settings_for

SERVER_SECONDS = 0.005
ENTRIES_A_TURN = 50
CARDS = [f"C{number}" for number in range(100)]
CLOCK = SystemClock(None)


def serve(policy, count, pipe):
    """Two servers with the same records, in a process that shares no lock with the kiosk."""

    def simulator():
        due = CLOCK.now() + timedelta(days=3)
        copies = [Copy(f"B{n}", "Bees", Loan("C0", due) if n % 2 else None) for n in range(count)]
        library = Library([Account(card, "Ines Varga", "1") for card in CARDS], copies)
        return Simulator(library, policy, delay=SERVER_SECONDS)

    with simulator() as ours, simulator() as bare:
        pipe.send((ours.port, bare.port))
        pipe.recv()


def fill(store, count):
    """Fills the journal with offline loans and returns, by turns."""
    now = CLOCK.now()
    for n in range(count):
        kind, due = (Kind.CHECKIN, None) if n % 2 else (Kind.CHECKOUT, now + timedelta(days=14))
        entry = Entry(kind=kind, item=f"B{n}", at=now, due=due, offline=True)
        store.entries.add(entry, Private(due and CARDS[n % len(CARDS)]))


def race(settings, count, bare_port):
    """The seconds of each turn: the kiosk's, and a bare socket's. A busy moment slows both."""
    requests, ours, bare = [], [], []

    def note(direction, frame):
        if direction == "sent":
            requests.append(frame)

    store = Store(settings.data_dir)
    fill(store, count)
    with patch("kiosk.service.library_service.SipClient", partial(SipClient, tap=note)):
        service = LibraryService(settings, store, CLOCK, SteppedWorker(None), lambda _state: None)
    with closing(service), socket.create_connection(("127.0.0.1", bare_port)) as line:
        while store.entries.any_waiting():
            started = time.perf_counter()
            for _ in range(ENTRIES_A_TURN):
                service.idle()
            halfway = time.perf_counter()
            replay(line, requests)
            bare.append(time.perf_counter() - halfway)
            ours.append(halfway - started)
            # The simulator searches its whole catalogue for a patron's list.
            assert not any(request.startswith((b"63", b"27")) for request in requests)
            requests.clear()
        assert [entry.outcome for entry in store.entries.all()] == [Outcome.ACCEPTED] * count
    return ours, bare


def measure(protocol, count):
    policy, (pipe, far_end) = Policy(protocol, HABITS["koha"]), multiprocessing.Pipe()
    server = multiprocessing.Process(target=serve, args=(policy, count, far_end), daemon=True)
    server.start()
    port, bare_port = pipe.recv()
    with folder_on_disk() as folder:
        address = SimpleNamespace(port=port, policy=policy)
        settings = settings_for(address, folder, {"profile": "koha", "timeout": 10})
        ours, bare = race(settings, count, bare_port)
    pipe.send("stop")
    server.join()
    return ours, bare


def main(protocol="2.00", count="10000"):
    few, _ = measure(protocol, int(count) // 10)
    ours, bare = measure(protocol, int(count))
    figure = f"Forwarding {int(count):,} entries in {protocol}"
    detail = f"{sum(ours):.1f} s; the bare exchanges {sum(bare):.1f} s"
    report(figure, ratio_of(ours, bare, sum), 1.3, detail)
    in_tens = [sum(ours[turn :: len(few)]) for turn in range(len(few))]
    detail = f"{sum(ours):.1f} s; a tenth as many {sum(few):.1f} s"
    report(figure, ratio_of(in_tens, few, sum), 11, detail)


if __name__ == "__main__":
    main(*sys.argv[1:])
