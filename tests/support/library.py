"""The library that most tests run against."""

import re
import time
from datetime import datetime, timedelta
from decimal import Decimal

from drivers.scanner import BarcodeRules
from sip_client import ClientSettings
from sip_client.simulator import Account, Copy, Fee, Library, Loan

NOW = datetime(2027, 3, 1, 10, 15)
DUE_SOON = datetime(2027, 3, 5, 23, 59)
PIN = "7391"
INES, OSKAR, OWING, EXPIRED, LOST = "C100001", "C100002", "C100003", "C100004", "C100005"
TELLS_CARDS = BarcodeRules(card_pattern=re.compile(r"C\d{6}"))


def small_library():
    accounts = [
        Account(INES, "Ines Varga", PIN),
        Account(OSKAR, "Thornquist, Oskar", PIN),
        Account(OWING, "Petra Lisle", PIN, fees=[Fee("Lost item", Decimal("12.50"), "GONE", "77")]),
        Account(EXPIRED, "Hugo Marsh", PIN, expired=True),
        Account(LOST, "Nell Garrow", PIN, card_lost=True),
    ]
    copies = [
        Copy("B1", "Winter Bees"),
        Copy("B2", "Тихая гавань", print_line="Book club meets on Friday"),
        Copy("B3", "Nuts | <b>Bolts</b>"),
        Copy("RENTAL", "The Long Tide (DVD)", rental=Decimal("2.50")),
        Copy("REFERENCE", "Parish Maps", lendable=False),
        Copy("HELD", "Paper Boats", held_for=OSKAR),
        Copy("MINE", "Clay and Kiln", Loan(INES, DUE_SOON)),
        Copy("MAXED", "Slow Trains", Loan(INES, NOW - timedelta(days=3), renewals=2)),
        Copy("THEIRS", "Owl Pellets", Loan(OSKAR, DUE_SOON)),
        Copy("WANTED", "Ferry Tales", Loan(OWING, DUE_SOON), held_for=OSKAR),
        Copy("AWAY", "Far Fields", Loan(OWING, DUE_SOON), home_branch="ASH"),
        Copy("FRAGILE", "Star Globe", Loan(OWING, DUE_SOON), desk_note="Count the parts"),
    ]
    return Library(accounts, copies, now=lambda: NOW)


def client_settings(server, **changes):
    base = {"host": "127.0.0.1", "transport": "tcp", "user": "kiosk", "password": "secret"}
    protocol = server.policy.protocol if hasattr(server, "policy") else "2.00"
    return ClientSettings(**{**base, "port": server.port, "protocol": protocol, **changes})


class FakeClock:
    """A clock that moves only when a test advances it."""

    def __init__(self):
        self.seconds = 0.0

    def monotonic(self):
        return self.seconds

    def now(self):
        return NOW + timedelta(seconds=self.seconds)

    def advance(self, seconds):
        self.seconds += seconds

    sleep = advance


def eventually(condition, seconds=10):
    """Waits for another thread. The limit only keeps a failure from hanging."""
    began = time.monotonic()
    while not condition():
        waited = time.monotonic() - began
        assert waited < seconds, "it never happened"
        # Ever less often, since asking takes processor time from what is waited for.
        time.sleep(min(0.001 + waited / 5, 0.1))


def sent(server, code, tag="AB"):
    """One field of each request with this code that the simulator has had."""
    return [request.get(tag) for request in server.received(code)]


def write_settings(folder, server, more=""):
    """Writes a settings file for this server. `more` goes at the end of the [ils] section."""
    path = folder / "kiosk.toml"
    transport = "" if "transport" in more else 'transport = "tcp"\n'
    path.write_text(
        f'data_dir = "data"\n[ils]\nhost = "127.0.0.1"\nport = {server.port}\n{transport}'
        f'protocol = "{server.policy.protocol}"\nuser = "kiosk"\npassword = "secret"\n{more}'
    )
    return path
